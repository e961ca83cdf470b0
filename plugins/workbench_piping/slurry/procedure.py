"""The calculation of a slurry line."""

from functools import partial

import attrs

from workbench import InputError, Value, Worksheet, _, kinds
from workbench_piping import line
from workbench_piping.ends import (
    require_possible_rise,
    with_drop_limit,
    work_drop,
    work_static_head,
)
from workbench_piping.losses import warn_of_regime, work_fittings, work_pipe_and_fittings
from workbench_piping.sizing import check_limits, given_bore, require_size_or_limit, size_line
from workbench_piping.slurry.chart import gradient_chart
from workbench_piping.slurry.declarations import Inputs, Results
from workbench_piping.slurry.gradients import STRATIFIED_RATIO, work_gradients
from workbench_piping.slurry.solids import Solids, work_solids

_HIGH_CONCENTRATION = 0.40
_FINE_PARTICLE = 0.15e-3  # m


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_possible_rise(sheet, inputs.elevation_change, inputs.length)
    line.ignore_friction_method(sheet, inputs.friction_factor)
    sheet.heading(_("Solids"))
    solids = work_solids(inputs, sheet)
    volume_flow, stated = _work_flows(inputs, sheet)
    inputs = with_drop_limit(sheet, inputs, inputs)
    require_size_or_limit(sheet, inputs)
    if inputs.method == "molerus-wellmann" and inputs.slip_ratio is None:
        inputs = _in_likely_bore(inputs, sheet, solids, volume_flow)
    sheet.heading(_("Pressure drop"))
    results = line.size_for_flow(sheet, inputs, partial(_rate, inputs, solids), volume_flow, stated)
    _check_solids(inputs, sheet, solids)
    _account_for_method(inputs, sheet, results)
    sheet.figure(gradient_chart, inputs, sheet, results)
    sheet.product(
        "outlet",
        fluid=inputs.fluid,
        temperature=inputs.temperature,
        pressure=results.outlet_pressure,
        volume_flow=volume_flow,
        density=solids.mixture_density,
        liquid_density=inputs.liquid_density,
        liquid_viscosity=inputs.liquid_viscosity,
    )
    return results


def _work_flows(inputs: Inputs, sheet: Worksheet) -> tuple[float, Value]:
    """The slurry's volume flow, and the flow as it was stated."""
    label = _("Slurry volume flow")
    if inputs.solids_mass_flow is not None:
        volume_flow = sheet.step(label, "Q = W_s / (C * rho_s)", kinds.VOLUME_FLOW)
        stated = Value(inputs.solids_mass_flow, kinds.MASS_FLOW)
    elif inputs.volume_flow is not None:
        volume_flow, stated = inputs.volume_flow, Value(inputs.volume_flow, kinds.VOLUME_FLOW)
    elif inputs.velocity and (diameter := given_bore(sheet, inputs)):
        volume_flow = sheet.step(label, "Q = V * pi * D**2 / 4", kinds.VOLUME_FLOW, D=diameter)
        stated = Value(inputs.velocity, kinds.VELOCITY)
    else:
        text = _("A velocity needs a size. Give one, or give volume_flow or solids_mass_flow.")
        raise sheet.refuse("velocity", text)
    if inputs.solids_mass_flow is None:
        sheet.step(_("Solids mass flow"), "W_s = C * rho_s * Q", kinds.MASS_FLOW)
    sheet.step(_("Mass flow"), "W = rho_m * Q", kinds.MASS_FLOW)
    return volume_flow, stated


def _in_likely_bore(inputs: Inputs, sheet: Worksheet, solids: Solids, volume_flow: float) -> Inputs:
    """With Wilson's size, so that a missing slip ratio is asked for at useful Froude numbers."""
    wilson = attrs.evolve(inputs, method="wilson")
    try:
        sized = size_line(sheet.trial(), wilson, partial(_rate, wilson, solids, volume_flow))
    except InputError:
        return inputs
    return attrs.evolve(inputs, inside_diameter=sized.inside_diameter)


def _rate(
    inputs: Inputs, solids: Solids, volume_flow: float, sheet: Worksheet, diameter: float
) -> Results:
    if inputs.particle_diameter >= diameter / 3:
        text = _(
            "Particles of {particle} can block a bore of {bore}. They must be under a third of it.",
            particle=Value(inputs.particle_diameter, kinds.DIAMETER),
            bore=Value(diameter, kinds.DIAMETER),
        )
        raise sheet.refuse("particle_diameter", text)
    velocity = sheet.step(
        _("Velocity"), "V = 4 * Q / (pi * D**2)", kinds.VELOCITY, Q=volume_flow, D=diameter
    )
    gradients = work_gradients(inputs, sheet, velocity, diameter)
    reynolds_number = gradients.reynolds_number
    coefficient = work_fittings(sheet, inputs, inputs.fittings_method, diameter, reynolds_number)
    pipe, fittings = work_pipe_and_fittings(sheet, "rho_m")
    results = Results(
        volume_flow=volume_flow,
        mass_flow=solids.mixture_density * volume_flow,
        solids_mass_flow=solids.solids_volume_fraction * inputs.solids_density * volume_flow,
        inside_diameter=diameter,
        velocity=velocity,
        fittings_loss_coefficient=coefficient,
        pipe_pressure_drop=pipe,
        fittings_pressure_drop=fittings,
        elevation_pressure_drop=work_static_head(sheet, "rho_m"),
        **work_drop(sheet, inputs)._asdict(),
        **solids._asdict(),
        **gradients._asdict(),
        velocity_ratio=sheet.step(_("Velocity over deposition velocity"), "R_V = V / V_d"),
    )
    sheet.check(
        "deposition-risk",
        _("Velocity over deposition velocity"),
        results.velocity_ratio,
        at_least=inputs.min_velocity_ratio,
        field="min_velocity_ratio",
        advice=_("Solids can settle into a bed. Use a smaller line or more flow."),
    )
    check_limits(sheet, inputs, results)
    warn_of_regime(sheet, inputs, inputs, reynolds_number)
    return results


def _check_solids(inputs: Inputs, sheet: Worksheet, solids: Solids) -> None:
    sheet.check(
        "high-concentration",
        _("Solids by volume"),
        solids.solids_volume_fraction,
        kinds.FRACTION,
        at_most=_HIGH_CONCENTRATION,
        field="solids_volume_fraction" if inputs.solids_volume_fraction else "solids_mass_fraction",
        advice=_("The methods are not meant for so dense a slurry."),
    )
    sheet.check(
        "fine-particles",
        _("Particle diameter (d50)"),
        inputs.particle_diameter,
        kinds.PARTICLE_SIZE,
        at_least=_FINE_PARTICLE,
        field="particle_diameter",
        advice=_("The deposition velocity comes out too low, and the slurry may be non-Newtonian."),
    )


def _account_for_method(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    """Set aside the other methods' inputs, and say where a chart reading stops being true."""
    if inputs.method != "wilson":
        sheet.unused("grading_exponent")
    elif inputs.particle_diameter / results.inside_diameter > STRATIFIED_RATIO:
        text = _("In this bore the flow is fully stratified, so the grading plays no part.")
        sheet.note("fully-stratified", text, "grading_exponent")
    if inputs.method != "durand":
        sheet.unused("durand_coefficient")
    if inputs.method != "molerus-wellmann":
        sheet.unused("slip_ratio")
        return
    design = sheet.design
    if (
        design
        and design.inputs.slip_ratio == inputs.slip_ratio
        and abs(results.particle_froude_number / design.results.particle_froude_number - 1) > 0.01
    ):
        text = _(
            "The slip ratio is the design case's. Read this case's own, at a particle Froude "
            "number of {particle}.",
            particle=results.particle_froude_number,
        )
        sheet.warn("slip-ratio-reused", text, "slip_ratio")
    elif not design:
        text = _(
            "The slip ratio must be the chart's at a particle Froude number of {particle} and a "
            "settling Froude number of {settling}. It does not hold for other sizes.",
            particle=results.particle_froude_number,
            settling=results.settling_froude_number,
        )
        sheet.note("slip-ratio-reading", text, "slip_ratio")
