"""The calculation of a shell-and-tube exchanger."""

from functools import partial

import attrs

from workbench import Value, Worksheet, _, kinds
from workbench_thermal.exchangers.balance import Service, read_medium, work_balance
from workbench_thermal.exchangers.difference import check_factor
from workbench_thermal.exchangers.limits import check_performance
from workbench_thermal.exchangers.media import Medium, Vapor
from workbench_thermal.exchangers.outlets import offer_outlets
from workbench_thermal.exchangers.shell_and_tube import chart, condensing, geometry, limits
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.shell_and_tube.geometry import Construction, Size
from workbench_thermal.exchangers.shell_and_tube.rating import (
    Exchanger,
    Rating,
    rate,
    results_of,
    work_shell_difference,
)
from workbench_thermal.exchangers.shell_and_tube.results import Alternative, Results
from workbench_thermal.exchangers.shell_and_tube.search import Search
from workbench_thermal.exchangers.zones import check_zones

#: The baffle cut that Kern's shell-side correlations were drawn for.
_KERN_CUT = 0.25


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    _require_velocity_range(inputs, sheet)
    hot, cold = _read_streams(inputs, sheet)
    construction = geometry.work_construction(inputs, sheet)
    alternatives = None
    if inputs.shell_inside_diameter is None:
        service = work_balance(sheet, hot, cold, None)
        exchanger, alternatives = _design(inputs, sheet, service, construction)
    else:
        exchanger = _work_given(inputs, sheet, construction, inputs.shell_inside_diameter)
        service = work_balance(sheet, hot, cold, partial(_capacity, inputs, exchanger))
    rating = _rate(inputs, exchanger, sheet, service)
    _check(inputs, sheet, service, rating)
    _tell_omissions(inputs, sheet, rating)
    sheet.figure(chart.temperature_chart, service)
    sheet.figure(chart.resistance_chart, rating.transfer.resistances)
    offer_outlets(sheet, rating.drops)
    return attrs.evolve(results_of(inputs, service, rating), alternatives=alternatives)


def equipment(inputs: Inputs, results: Results) -> dict[str, float]:
    """The tube and baffle counts follow from these as they did in the design."""
    return {name: getattr(results, name) for name in (*Size._fields, "baffle_spacing")}


def _require_velocity_range(inputs: Inputs, sheet: Worksheet) -> None:
    least, most = inputs.min_tube_velocity, inputs.max_tube_velocity
    if least and most and least > most:
        text = _("It is above max_tube_velocity, {limit}.", limit=Value(most, kinds.VELOCITY))
        raise sheet.refuse("min_tube_velocity", text)


def _read_streams(inputs: Inputs, sheet: Worksheet) -> tuple[Medium | Vapor, Medium]:
    for name in ("hot", "cold"):
        stream = inputs.stream(name)
        if stream.fluid:
            sheet.supply(f"{name}.molar_mass", stream.fluid.molar_mass, stream.fluid)
        if stream.phase_change == "none":
            sheet.unused(*(f"{name}.{each}" for each in condensing.VAPOR + condensing.CONDENSATE))
    hot: Medium | Vapor
    if inputs.hot.phase_change == "condensing":
        hot = condensing.read_vapor(inputs, sheet)
    else:
        hot = read_medium(sheet, "hot", inputs.hot, inputs.cold)
    return hot, read_medium(sheet, "cold", inputs.cold, inputs.hot)


def _work_given(
    inputs: Inputs, sheet: Worksheet, construction: Construction, diameter: float
) -> Exchanger:
    if inputs.tube_length is None or inputs.baffle_spacing is None:
        text = _("It is missing. Give it, or leave out shell_inside_diameter for a design.")
        raise sheet.refuse("baffle_spacing" if inputs.tube_length else "tube_length", text)
    geometry.require_buildable(inputs, sheet, construction, inputs.tube_passes)
    condensing.require_one_pass(inputs, sheet, inputs.tube_passes)
    size = Size(diameter, inputs.tube_length, inputs.tube_passes, inputs.shells_in_series)
    return _work_exchanger(inputs, sheet, construction, size, inputs.baffle_spacing)


def _work_exchanger(
    inputs: Inputs, sheet: Worksheet, construction: Construction, size: Size, spacing: float
) -> Exchanger:
    bundle = geometry.work_bundle(inputs, sheet, construction, size)
    return Exchanger(construction, bundle, geometry.work_baffles(inputs, sheet, bundle, spacing))


def _rate(inputs: Inputs, exchanger: Exchanger, sheet: Worksheet, service: Service) -> Rating:
    size = exchanger.bundle.size
    difference = work_shell_difference(
        inputs, sheet, service, exchanger.construction, size.tube_passes, size.shells_in_series
    )
    return rate(inputs, sheet, service, exchanger, difference)


def _capacity(inputs: Inputs, exchanger: Exchanger, sheet: Worksheet, service: Service) -> float:
    rating = _rate(inputs, exchanger, sheet, service)
    return service.duty * rating.area / rating.required_area


def _design(
    inputs: Inputs, sheet: Worksheet, service: Service, construction: Construction
) -> tuple[Exchanger, tuple[Alternative, ...]]:
    for name in ("tube_count", "baffle_count"):
        if getattr(inputs, name) is not None:
            text = _("A design finds it. Leave it out, or give shell_inside_diameter.")
            raise sheet.refuse(name, text)
    best, *others = Search(inputs, sheet, service, construction).best()
    size, spacing = best.exchanger.bundle.size, best.exchanger.baffles.spacing
    diameter, length, passes, shells = size
    sheet.heading(_("Selection"))
    method = _("of the feasible standard design of least area")
    for name, label, symbol, value, kind in (
        ("shells_in_series", _("Shells in series"), "n", shells, kinds.NUMBER),
        ("shell_inside_diameter", _("Shell inside diameter"), "D_s", diameter, kinds.DIAMETER),
        ("tube_length", _("Tube length"), "L", length, kinds.LENGTH),
        ("tube_passes", _("Tube passes"), "n_p", passes, kinds.NUMBER),
        ("baffle_spacing", _("Central baffle spacing"), "B", spacing, kinds.DIAMETER),
    ):
        if sheet.origin(name) in (None, "default"):
            sheet.unused(name)
            sheet.record(label, symbol, value, kind, method=method)
    alternatives = tuple(_alternative(results_of(inputs, service, rating)) for rating in others)
    return _work_exchanger(inputs, sheet, construction, size, spacing), alternatives


def _alternative(results: Results) -> Alternative:
    return Alternative(**{name: getattr(results, name) for name in attrs.fields_dict(Alternative)})


def _check(inputs: Inputs, sheet: Worksheet, service: Service, rating: Rating) -> None:
    construction, bundle, _baffles = rating.exchanger
    overdesign, wall_temperature = rating.margin.overdesign, rating.transfer.wall_temperature
    check_performance(sheet, inputs, service, overdesign, rating.drops, wall_temperature)
    shell = geometry.shell_of(inputs, construction, bundle.size.tube_passes)
    factor = rating.difference.correction_factor
    check_factor(sheet, service.terminals, shell, factor, inputs.min_correction_factor)
    check_zones(sheet, service, rating.difference.lmtd)
    limits.check_flows(inputs, sheet, rating)
    limits.check_proportions(inputs, sheet, rating.exchanger)


def _tell_omissions(inputs: Inputs, sheet: Worksheet, rating: Rating) -> None:
    """What the rating takes no account of."""
    is_kern, inside = rating.exchanger.construction.method == "kern", rating.tube_side.film.side
    if is_kern:
        sheet.unused("shell_baffle_clearance", "tube_hole_clearance")
    if is_kern and (inputs.sealing_strip_pairs or inputs.baffle_cut != _KERN_CUT):
        text = _("Kern's method rates every bundle as one with a 25 % cut and no sealing strips.")
        sheet.note("kern-bundle", text, "method")
    if inside.condenses or inside.stream.film_coefficient:
        sheet.unused("tube_method")
    if inside.condenses or inputs.stream(inside.name).nozzle_diameter is None:
        sheet.note("no-nozzle-loss", _("The tube side's pressure drop leaves out its nozzles."))
    if not is_kern and rating.momentum_flux is None:
        sheet.note("no-nozzle-loss", _("The shell side's pressure drop leaves out its nozzles."))
    text = _("Thermal rating only: tube vibration and the mechanical design are by the vendor.")
    sheet.note("thermal-only", text)
