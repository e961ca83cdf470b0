"""What the five line calculators have in common, beyond the pipe run that a pump shares too."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

import attrs

from workbench import (
    InputError,
    NoRootError,
    Value,
    Worksheet,
    _,
    find_root,
    kinds,
    number,
    quantity,
    series,
    some_of,
    table,
    text,
)
from workbench_piping.declarations import SIZE, PipeRun, Size
from workbench_piping.ends import OverloadError
from workbench_piping.pipes import line_pipes, read_schedule
from workbench_piping.sizing import given_bore, size_line

#: A mixed line list is one table while all the lines' columns number 14 or fewer.
COLUMNS = (
    *("fluid", "mass_flow", "nominal_size", "schedule", "inside_diameter", "length"),
    *("velocity", "pressure_gradient", "pressure_drop", "inlet_pressure", "outlet_pressure"),
)
#: For a line whose flow is always given: with both pressures, the size is selected.
SIZE_OR_BOTH_PRESSURES = some_of(2, SIZE, "inlet_pressure", "outlet_pressure", required=False)


def temperature_input() -> Any:
    return quantity(kinds.TEMPERATURE, _("Temperature"), default=None)


def mass_flow_input() -> Any:
    return quantity(kinds.MASS_FLOW, _("Mass flow"), default=None, above=0, symbol="W")


def inlet_pressure_input() -> Any:
    return quantity(
        kinds.PRESSURE, _("Inlet pressure"), default=None, symbol="P_1", stream="pressure"
    )


def outlet_pressure_input() -> Any:
    return quantity(
        kinds.PRESSURE,
        _("Outlet pressure"),
        default=None,
        symbol="P_2",
        help="With the flow, the inlet pressure and no size, it limits the pressure drop.",
    )


def density_input() -> Any:
    return quantity(kinds.DENSITY, _("Density"), default=None, above=0, symbol="rho")


def specific_gravity_input() -> Any:
    return number(_("Specific gravity"), default=None, above=0, at_most=25, symbol="S")


def length_input() -> Any:
    return quantity(kinds.LENGTH, _("Length"), above=0, symbol="L", section=_("Pipe"))


def elevation_change_input() -> Any:
    return quantity(
        kinds.LENGTH, _("Elevation change"), default="0 m", symbol="dZ", help="Outlet minus inlet."
    )


def friction_factor_input() -> Any:
    return number(
        _("Friction factor, typed"),
        default=None,
        above=0,
        symbol="f",
        section=_("Criteria"),
        help="Darcy's. It replaces the method.",
    )


@attrs.frozen(kw_only=True, slots=False)
class LineResults:
    """The results of every line. They follow each line's own."""

    nominal_size: str | None = text(
        _("Nominal size"), default=None, key=True, section=_("Size and pressure drop")
    )
    inside_diameter: float = quantity(kinds.DIAMETER, _("Inside diameter"))
    velocity: float = quantity(kinds.VELOCITY, _("Velocity"), key=True)
    pressure_gradient: float = quantity(kinds.PRESSURE_GRADIENT, _("Pressure gradient"))
    fittings_loss_coefficient: float = number(_("Loss coefficient of the fittings"), detail=True)
    pipe_pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Loss in straight pipe"))
    fittings_pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Loss in fittings"))
    elevation_pressure_drop: float | None = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Static head"), default=None
    )
    pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Pressure drop"), key=True)
    inlet_pressure: float | None = quantity(kinds.PRESSURE, _("Inlet pressure"), default=None)
    outlet_pressure: float | None = quantity(kinds.PRESSURE, _("Outlet pressure"), default=None)
    sizes: tuple[Size, ...] | None = series(table(Size, _("Neighboring sizes")), default=None)


Results = TypeVar("Results", bound=LineResults)
#: Rates a flow, on a sheet, in an inside diameter.
Rate = Callable[[float, Worksheet, float], Results]


def equipment(inputs: PipeRun, results: LineResults) -> dict[str, Any]:
    """The pipe that operating cases rate."""
    if results.nominal_size is not None:
        return {"nominal_size": results.nominal_size, "schedule": inputs.schedule}
    return {} if inputs.inside_diameter else {"inside_diameter": results.inside_diameter}


def size_for_flow(
    sheet: Worksheet,
    run: PipeRun,
    rate: Rate[Results],
    flow: float,
    stated: Value,
    least_diameter: float = 0.0,
) -> Results:
    """Rate or select the size. A flow that it cannot pass is refused with the most that it can.

    `stated` is the flow as the user gave it, which is how the refusal words that capacity.
    """
    if sheet.design and run.inside_diameter is None and run.nominal_size is None:
        raise sheet.refuse(
            "outlet_pressure",
            _("An operating case rates the design's pipe, so give only one of the two pressures."),
        )
    try:
        sized = size_line(sheet, run, partial(rate, flow), least_diameter)
    except OverloadError as overload:
        diameter = given_bore(sheet, run) or _largest_bore(sheet, run)
        share = _passable_share(lambda share: rate(share * flow, sheet.trial(), diameter))
        raise _with_capacity(
            overload, diameter, Value(share * stated.number, stated.kind)
        ) from None
    if sized.sizes is None:
        return sized.rating
    return attrs.evolve(sized.rating, nominal_size=sized.nominal_size, sizes=sized.sizes)


def work_flows(
    sheet: Worksheet, volume_flow: float | None, mass_flow: float | None
) -> tuple[float, Value]:
    """A liquid's `Q` from its `W`, or the reverse. Returns the volume flow, and the one stated."""
    if volume_flow is None:
        volume_flow = sheet.step(_("Volume flow"), "Q = W / rho", kinds.VOLUME_FLOW)
    if mass_flow is not None:
        return volume_flow, Value(mass_flow, kinds.MASS_FLOW)
    sheet.step(_("Mass flow"), "W = rho * Q", kinds.MASS_FLOW)
    return volume_flow, Value(volume_flow, kinds.VOLUME_FLOW)


def find_flow(
    sheet: Worksheet, mismatch: Callable[[float], float], low: float, high: float
) -> float:
    """The root that stands for an unknown flow, where `mismatch` is relative to the losses."""
    try:
        root = find_root(mismatch, low, high)
    except NoRootError:
        reason = _("No credible flow gives this pressure drop. Check the pressures and the size.")
        raise sheet.refuse("outlet_pressure", reason) from None
    # Brent's method closes on Colebrook's jump at transition just as it does on a root.
    if abs(mismatch(root)) > 1e-4:
        raise sheet.refuse(
            "friction_method",
            _("The flow falls in the jump between laminar and turbulent friction. Use churchill."),
        )
    return root


def least_bore(run: PipeRun, volume_flow: float) -> float:
    """A little less than the bore in which an incompressible flow reaches `max_velocity`."""
    if run.max_velocity is None:
        return 0.0
    return 0.999 * math.sqrt(4 * volume_flow / (math.pi * run.max_velocity))


def ignore_friction_method(sheet: Worksheet, typed_factor: float | None) -> None:
    if typed_factor is not None:
        sheet.unused("friction_method", "roughness")


def _largest_bore(sheet: Worksheet, run: PipeRun) -> float:
    return line_pipes(read_schedule(sheet, run.schedule))[-1].inside_diameter


def _passable_share(rate: Callable[[float], LineResults]) -> float:
    """The largest share of the flow that can be rated, or 0 if not even a billionth can."""

    def passes(share: float) -> bool:
        try:
            rate(share)
        except InputError:
            return False
        return True

    # From above, and in small steps: a slurry's drop rises again as its flow falls.
    shares = [0.8**count for count in range(1, 94)]
    low = next(filter(passes, shares), 0.0)
    high = low / 0.8
    while high - low > 1e-6 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low


def _with_capacity(overload: OverloadError, diameter: float, capacity: Value) -> InputError:
    bore = Value(diameter, kinds.DIAMETER)
    if capacity.number:
        advice = _(
            "A bore of {bore} passes at most {capacity} from this inlet pressure. "
            "Lower the flow, raise the pressure or enlarge the line.",
            bore=bore,
            capacity=capacity,
        )
    else:
        advice = _("A bore of {bore} passes no flow from this inlet pressure. Raise it.", bore=bore)
    return InputError(overload.field, _("{text} {advice}", text=overload.text, advice=advice))
