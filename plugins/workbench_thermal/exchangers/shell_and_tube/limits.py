"""The checks on a shell-and-tube exchanger's flows and proportions."""

from workbench import Value, Worksheet, _, kinds
from workbench_thermal.exchangers.ducts import check_regime
from workbench_thermal.exchangers.shell_and_tube.condensing import CondensateFilm
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.shell_and_tube.geometry import longest_span
from workbench_thermal.exchangers.shell_and_tube.rating import IMPINGEMENT_LIMIT, Exchanger, Rating
from workbench_thermal.exchangers.shell_and_tube.search import LEAST_SPACING

_REYNOLDS_RANGES = {"kern": (2000, 1e6), "bell-delaware": (1, 1e5)}
_LAMINAR_FILM_LIMIT = 1800


def check_flows(inputs: Inputs, sheet: Worksheet, rating: Rating) -> None:
    inside, outside = rating.tube_side, rating.shell_side
    sheet.check(
        "tube-velocity-limit",
        _("Tube velocity"),
        inside.velocity,
        kinds.VELOCITY,
        at_least=inputs.min_tube_velocity,
        at_most=inputs.max_tube_velocity,
        field="tube_passes",
    )
    if not inside.film.side.condenses:
        check_regime(sheet, _("Tube Reynolds number"), inside.film.side, inside.reynolds_number)
    if not outside.film.side.condenses:
        least, most = _REYNOLDS_RANGES[rating.exchanger.construction.method]
        sheet.check(
            "shell-reynolds-range",
            _("Shell Reynolds number"),
            outside.reynolds_number,
            at_least=least,
            at_most=most,
            field="method",
            advice=_("The shell-side method is extrapolated."),
        )
    _check_condensate(sheet, rating)
    _check_impingement(sheet, rating)


def _check_condensate(sheet: Worksheet, rating: Rating) -> None:
    for film in (rating.tube_side.film, rating.shell_side.film):
        if isinstance(film, CondensateFilm) and (
            reynolds_number := film.reynolds_number_at(rating.transfer.wall_temperature)
        ):
            sheet.check(
                "condensate-film-turbulent",
                _("Condensate film Reynolds number"),
                reynolds_number,
                at_most=_LAMINAR_FILM_LIMIT,
                field="hot.mass_flow",
                advice=_("The film is turbulent, so its laminar coefficient is conservative."),
            )


def _check_impingement(sheet: Worksheet, rating: Rating) -> None:
    if rating.momentum_flux is None:
        return
    side = rating.shell_side.film.side
    code, field = "impingement-protection", f"{side.name}.nozzle_diameter"
    if side.condenses:
        sheet.warn(code, _("A saturated vapor needs impingement protection at the inlet."), field)
    else:
        sheet.check(
            code,
            _("Inlet nozzle ρv²"),
            rating.momentum_flux,
            kinds.MOMENTUM_FLUX,
            at_most=IMPINGEMENT_LIMIT,
            field=field,
            advice=_("Specify impingement protection, or a larger nozzle."),
        )


def check_proportions(inputs: Inputs, sheet: Worksheet, exchanger: Exchanger) -> None:
    construction, bundle, baffles = exchanger
    diameter, tube = bundle.size.shell_inside_diameter, inputs.tube_outside_diameter
    sheet.check(
        "baffle-spacing",
        _("Central baffle spacing"),
        baffles.spacing,
        kinds.DIAMETER,
        at_least=max(diameter / 5, LEAST_SPACING),
        at_most=diameter,
        field="baffle_spacing",
        slack=1e-6,
    )
    sheet.check(
        "baffle-cut",
        _("Baffle cut"),
        inputs.baffle_cut,
        kinds.FRACTION,
        at_least=0.15,
        at_most=0.45,
        field="baffle_cut",
    )
    sheet.check(
        "unsupported-span",
        _("Unsupported tube span"),
        2 * baffles.spacing,
        kinds.DIAMETER,
        at_most=longest_span(tube),
        field="baffle_spacing",
        advice=_("The tubes in the windows may sag or vibrate."),
        slack=1e-6,
    )
    sheet.check(
        "tube-pitch",
        _("Tube pitch"),
        construction.pitch,
        kinds.DIAMETER,
        at_least=1.25 * tube,
        field="tube_pitch",
    )
    sheet.check(
        "tube-count",
        _("Tube count"),
        bundle.tube_count,
        at_most=None if inputs.tube_count is None else 1.1 * bundle.usual_count,
        field="tube_count",
        advice=_("So many tubes may not fit this shell."),
    )
    _check_end_spaces(inputs, sheet, exchanger)


def _check_end_spaces(inputs: Inputs, sheet: Worksheet, exchanger: Exchanger) -> None:
    spacing, number, end = exchanger.baffles
    sheet.check(
        "unbaffled-length",
        _("Tube length beyond the baffle spaces"),
        max(0, exchanger.bundle.size.tube_length - (number - 1) * spacing - 2 * end),
        kinds.DIAMETER,
        at_most=None if inputs.end_baffle_spacing is None else spacing,
        field="end_baffle_spacing",
        advice=_("Its area is counted, but not its pressure drop. Check baffle_count."),
    )
    longest = longest_span(inputs.tube_outside_diameter)
    if end > spacing and spacing + end > longest + 1e-6:
        text = _(
            "At the ends, the tubes in the windows span {span}, above the limit of {limit}: they "
            "need a support there.",
            span=Value(spacing + end, kinds.DIAMETER),
            limit=Value(longest, kinds.DIAMETER),
        )
        sheet.note("end-span", text, "end_baffle_spacing")
