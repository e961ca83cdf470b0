"""The calculation of a non-Newtonian line."""

from functools import partial

import attrs

from workbench import InputError, Value, Worksheet, _, kinds
from workbench_piping import line
from workbench_piping.ends import liquid_at, require_possible_rise, with_drop_limit, work_drop
from workbench_piping.friction import colebrook
from workbench_piping.losses import work_density
from workbench_piping.non_newtonian.bore import work_bore
from workbench_piping.non_newtonian.chart import drop_chart
from workbench_piping.non_newtonian.declarations import RHEOLOGIES, Inputs, Results
from workbench_piping.non_newtonian.losses import work_losses
from workbench_piping.pipes import read_schedule
from workbench_piping.sizing import check_limits, given_bore, require_size_or_limit, size_line

_CONSTANTS = {
    "power-law": ("consistency_index", "pipe_consistency_index", "flow_index"),
    "bingham": ("yield_stress", "plastic_viscosity"),
}


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_possible_rise(sheet, inputs.elevation_change, inputs.length)
    _work_rheology(inputs, sheet)
    liquid = liquid_at(sheet, inputs.fluid, inputs.temperature, inputs)
    density = work_density(sheet, inputs.specific_gravity, liquid)
    volume_flow, stated = line.work_flows(sheet, inputs.volume_flow, inputs.mass_flow)
    inputs = with_drop_limit(sheet, inputs, inputs)
    require_size_or_limit(sheet, inputs, "max_pressure_drop")
    rate = partial(_rate, inputs, density)
    if sheet.design or given_bore(sheet, inputs):
        results = line.size_for_flow(sheet, inputs, rate, volume_flow, stated)
    else:
        results = _size_exactly(inputs, sheet, rate, volume_flow, stated)
    _check_method(inputs, sheet, results)
    _note_rheology(sheet, results)
    sheet.figure(drop_chart, inputs, sheet, results)
    sheet.product(
        "outlet",
        fluid=inputs.fluid,
        temperature=inputs.temperature,
        pressure=results.outlet_pressure,
        mass_flow=results.mass_flow,
        density=density if sheet.origin("density") != "package" else None,
    )
    return results


def _work_rheology(inputs: Inputs, sheet: Worksheet) -> None:
    """Require this rheology's constants, and refuse the other's."""
    (other,) = _CONSTANTS.keys() - {inputs.rheology}
    for name in _CONSTANTS[other]:
        if sheet.origin(name) not in (None, "project"):
            text = _(
                "It belongs to another rheology, '{other}'. Remove it, or change rheology.",
                other=RHEOLOGIES[other],
            )
            raise sheet.refuse(name, text)
    sheet.unused(*_CONSTANTS[other])
    consistency = "pipe_consistency_index" if inputs.pipe_consistency_index else "consistency_index"
    is_bingham = inputs.rheology == "bingham"
    for name in _CONSTANTS["bingham"] if is_bingham else (consistency, "flow_index"):
        if getattr(inputs, name) is None:
            raise sheet.refuse(name, _("It is missing, and this rheology needs it."))
    if not is_bingham:
        sheet.unused("method", "roughness")
    elif inputs.method == "darby":
        sheet.unused("roughness")
    if not is_bingham and inputs.consistency_index:
        sheet.step(_("Pipe consistency index K′, Pa·sⁿ"), "K_p = K_c * ((3 * n + 1) / (4 * n))**n")


def _size_exactly(
    inputs: Inputs, sheet: Worksheet, rate: line.Rate[Results], volume_flow: float, stated: Value
) -> Results:
    """The results of the exact bore, beside the standard sizes that could be bought."""
    schedule = read_schedule(sheet, inputs.schedule)
    diameter = work_bore(inputs, sheet, volume_flow)
    exact = attrs.evolve(inputs, inside_diameter=diameter)
    results = line.size_for_flow(sheet, exact, rate, volume_flow, stated)
    try:
        standard = size_line(sheet.trial(), inputs, partial(rate, volume_flow))
    except InputError:
        text = _("The bore is exact. No pipe of schedule {schedule} will do.", schedule=schedule)
        sheet.note("size-selected", text)
        return results
    text = _(
        "The bore is exact. The smallest standard pipe within the limits is {size}, schedule "
        "{schedule}: give that nominal size to rate it.",
        size=standard.nominal_size,
        schedule=schedule,
    )
    sheet.note("size-selected", text)
    return attrs.evolve(results, sizes=standard.sizes)


def _rate(
    inputs: Inputs, density: float, volume_flow: float, sheet: Worksheet, diameter: float
) -> Results:
    losses = work_losses(inputs, sheet, volume_flow, diameter)
    results = Results(
        volume_flow=volume_flow,
        mass_flow=inputs.mass_flow or density * volume_flow,
        regime=losses.friction.regime,
        wall_shear_stress=losses.wall_shear_stress,
        nominal_shear_rate=losses.shear_rate,
        inside_diameter=diameter,
        velocity=losses.velocity,
        pressure_gradient=losses.pressure_gradient,
        fittings_loss_coefficient=losses.loss_coefficient,
        pipe_pressure_drop=losses.pipe,
        fittings_pressure_drop=losses.fittings,
        elevation_pressure_drop=losses.static,
        **losses.friction._asdict(),
        **work_drop(sheet, inputs)._asdict(),
        restart_pressure=_work_restart_pressure(inputs, sheet),
    )
    check_limits(sheet, inputs, results)
    return results


def _work_restart_pressure(inputs: Inputs, sheet: Worksheet) -> float | None:
    if inputs.rheology != "bingham":
        return None
    return sheet.step(_("Restart pressure"), "dP_r = 4 * tau_y * L / D", kinds.PRESSURE_DIFFERENCE)


def _check_method(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    if results.regime == "laminar":
        return
    reynolds_number = results.reynolds_number
    sheet.check(
        "transitional-flow",
        _("Reynolds number over critical"),
        reynolds_number / results.critical_reynolds_number,
        at_least=2,
        advice=_("The flow is transitional, and its friction is uncertain."),
    )
    if inputs.rheology == "power-law" and inputs.flow_index:
        advice = _("Dodge and Metzner's data do not reach this far.")
        for label, value, low, high in (
            (_("Flow index"), inputs.flow_index, 0.36, 1),
            (_("Reynolds number"), reynolds_number, 2900, 36000),
        ):
            sheet.check(
                "correlation-range", label, value, at_least=low, at_most=high, advice=advice
            )
    elif inputs.method == "darby":
        sheet.check(
            "below-newtonian",
            _("Friction over that of a Newtonian liquid in smooth pipe"),
            results.friction_factor / colebrook(reynolds_number, 0),
            kinds.FRACTION,
            at_least=0.9,
            field="method",
            advice=_('Darby\'s equation reads low here. Use method = "hedstrom".'),
        )


def _note_rheology(sheet: Worksheet, results: Results) -> None:
    text = _(
        "The rheology must have been measured near the nominal shear rate, {rate}.",
        rate=Value(results.nominal_shear_rate, kinds.RATE),
    )
    sheet.note("shear-rate", text)
    if results.restart_pressure is not None:
        sheet.note("restart", _("The restart pressure excludes static head and gelling."))
