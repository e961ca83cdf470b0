"""Rates a line's size or selects one, and rates its neighbours."""

from collections.abc import Callable
from typing import Generic, NamedTuple, Protocol, TypeVar

from workbench import InputError, Worksheet, _, kinds
from workbench_piping.declarations import PipeRun, Size
from workbench_piping.pipes import Pipe, line_pipes, read_pipe, read_schedule, record_bore

#: The warnings that make a size inadequate, and the input that each speaks for.
LIMITING_WARNINGS = {
    "velocity-limit": "max_velocity",
    "pressure-gradient-limit": "max_pressure_gradient",
    "pressure-drop-limit": "max_pressure_drop",
    "mach-limit": "max_mach_number",
    "choked-flow": "outlet_pressure",
    "erosional-velocity": "erosion_constant",
    "deposition-risk": "min_velocity_ratio",
}


class Rating(Protocol):
    @property
    def velocity(self) -> float: ...
    @property
    def pressure_gradient(self) -> float: ...
    @property
    def pressure_drop(self) -> float: ...


Rated = TypeVar("Rated", bound=Rating)


class Sized(NamedTuple, Generic[Rated]):
    rating: Rated
    inside_diameter: float
    nominal_size: str | None
    sizes: tuple[Size, ...] | None


class _Trial(NamedTuple):
    size: Size
    broken: list[str]  # the limits
    refusal: InputError | None


def size_line(
    sheet: Worksheet,
    run: PipeRun,
    rate: Callable[[Worksheet, float], Rated],
    least_diameter: float = 0.0,
) -> Sized[Rated]:
    """Rate the size that `run` gives, or else the smallest adequate one.

    `rate(sheet, inside_diameter)` makes its checks on that sheet, and refuses a size that cannot
    pass the flow. The search passes over bores below `least_diameter`, known to be inadequate.
    """
    if run.inside_diameter is not None:
        # A bore that was calculated leaves the schedule to the standard sizes beside it.
        if sheet.origin("inside_diameter") not in (None, "design"):
            sheet.unused("schedule")
        return Sized(rate(sheet, run.inside_diameter), run.inside_diameter, None, None)
    schedule = read_schedule(sheet, run.schedule)
    series = line_pipes(schedule)
    candidates = (pipe for pipe in series if pipe.inside_diameter >= least_diameter)
    trials: dict[Pipe, _Trial] = {}

    def tried(pipe: Pipe) -> _Trial:
        if pipe not in trials:
            trials[pipe] = _try(sheet.trial(), pipe, rate)
        return trials[pipe]

    if run.nominal_size is not None:
        chosen = read_pipe(sheet, run.nominal_size, schedule)
    elif found := next((pipe for pipe in candidates if tried(pipe).size.adequate), None):
        chosen = found
        sheet.note("size-selected", _("The size is the smallest that meets every limit."))
    else:
        raise _no_adequate_size(sheet, [tried(pipe) for pipe in series])
    below = [tried(pipe).size for pipe in [each for each in series if each.size < chosen.size][-1:]]
    above = [tried(pipe).size for pipe in [each for each in series if each.size > chosen.size][:1]]
    # A pump's other side may already have put a limit's warning on this sheet.
    apart = tried(chosen) if LIMITING_WARNINGS.keys() & sheet.warnings else None
    rating = rate(sheet, record_bore(sheet, chosen))
    own = (apart or _judge(chosen, rating, sheet.warnings)).size
    return Sized(rating, chosen.inside_diameter, chosen.nominal_size, (*below, own, *above))


def given_bore(sheet: Worksheet, run: PipeRun) -> float | None:
    """The inside diameter of the size that `run` gives, or None if one is to be selected."""
    if run.nominal_size is None:
        return run.inside_diameter
    return read_pipe(sheet, run.nominal_size, run.schedule).inside_diameter


def require_size_or_limit(sheet: Worksheet, run: PipeRun, limit: str = "max_velocity") -> None:
    given = (
        run.inside_diameter,
        run.nominal_size,
        run.max_velocity,
        run.max_pressure_gradient,
        run.max_pressure_drop,
    )
    if all(value is None for value in given):
        raise sheet.refuse(
            limit,
            _(
                "Give nominal_size or inside_diameter to rate the line, or a limit such as "
                "{limit} to select its size.",
                limit=limit,
            ),
        )


def check_limits(sheet: Worksheet, run: PipeRun, rating: Rating) -> None:
    if run.max_velocity is not None:
        sheet.check(
            "velocity-limit",
            _("Velocity"),
            rating.velocity,
            kinds.VELOCITY,
            at_most=run.max_velocity,
            field="max_velocity",
        )
    if run.max_pressure_gradient is not None:
        sheet.check(
            "pressure-gradient-limit",
            _("Pressure gradient"),
            rating.pressure_gradient,
            kinds.PRESSURE_GRADIENT,
            at_most=run.max_pressure_gradient,
            field="max_pressure_gradient",
        )
    if run.max_pressure_drop is not None:
        sheet.check(
            "pressure-drop-limit",
            _("Pressure drop"),
            rating.pressure_drop,
            kinds.PRESSURE_DIFFERENCE,
            at_most=run.max_pressure_drop,
            field="max_pressure_drop",
        )


def refuse_limits(sheet: Worksheet, limits: list[str], text: str) -> InputError:
    """Refuse the first of `limits`, and explain a limit on the drop that nobody typed."""
    has_both_pressures = sheet.origin("inlet_pressure") and sheet.origin("outlet_pressure")
    if "max_pressure_drop" in limits and has_both_pressures:
        advice = _("Here max_pressure_drop is at most inlet_pressure minus outlet_pressure.")
        text = _("{text} {advice}", text=text, advice=advice)
    return sheet.refuse(limits[0], text)


def _try(sheet: Worksheet, pipe: Pipe, rate: Callable[[Worksheet, float], Rating]) -> _Trial:
    try:
        rating = rate(sheet, pipe.inside_diameter)
    except InputError as refusal:
        size = Size(
            nominal_size=pipe.nominal_size, inside_diameter=pipe.inside_diameter, adequate=False
        )
        return _Trial(size, [], refusal)
    return _judge(pipe, rating, sheet.warnings)


def _judge(pipe: Pipe, rating: Rating, warnings: set[str]) -> _Trial:
    broken = [field for code, field in LIMITING_WARNINGS.items() if code in warnings]
    size = Size(
        nominal_size=pipe.nominal_size,
        inside_diameter=pipe.inside_diameter,
        velocity=rating.velocity,
        mach_number=getattr(rating, "mach_number", None),
        pressure_gradient=rating.pressure_gradient,
        pressure_drop=rating.pressure_drop,
        adequate=not broken,
    )
    return _Trial(size, broken, None)


def _no_adequate_size(sheet: Worksheet, trials: list[_Trial]) -> InputError:
    """Name the limits that the nearest sizes miss, or else why the largest passes no flow."""
    rated = [trial.broken for trial in trials if trial.refusal is None]
    if not rated and trials[-1].refusal:
        return trials[-1].refusal
    fewest = min(map(len, rated))
    limits = list(
        dict.fromkeys(
            name for broken in reversed(rated) if len(broken) == fewest for name in broken
        )
    )
    text = _(
        "No size up to {size} meets every limit. Relax {limits}, or give a size.",
        size=trials[-1].size.nominal_size,
        limits=limits,
    )
    return refuse_limits(sheet, limits, text)
