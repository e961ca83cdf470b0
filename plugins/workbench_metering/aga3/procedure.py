"""The calculation of an orifice meter to API MPMS 14.3."""

from typing import NamedTuple

import attrs

from workbench import PhaseName, Worksheet, _, kinds
from workbench_metering.aga3.chart import flow_chart
from workbench_metering.aga3.declarations import Inputs, Results
from workbench_metering.aga3.limits import check_range, check_selected_bore, check_service
from workbench_metering.aga3.meter import Meter
from workbench_metering.aga3.properties import (
    work_downstream_factor,
    work_energy_flow,
    work_properties,
)
from workbench_metering.aga3.uncertainty import total, work_budget
from workbench_metering.aga3.unknowns import (
    MAX_BETA,
    find_differential,
    require_possible,
    upstream_pressure,
    work_bore,
    work_flow,
)
from workbench_metering.orifice.coefficients import work_api_coefficient
from workbench_metering.orifice.flow import work_loss_ratio
from workbench_metering.orifice.pipe_taps import work_pipe_tap_coefficient
from workbench_metering.orifice.properties import phase_name
from workbench_metering.orifice.rates import work_mass_flow, work_rates
from workbench_metering.orifice.run import (
    Run,
    bore_increment,
    require_fixed_bore,
    work_beta,
    work_run,
)
from workbench_metering.orifice.sketch import plate_sketch
from workbench_metering.orifice.solving import (
    record_selected_differential,
    record_solved,
    work_selected_bore,
)
from workbench_metering.orifice.sources import API_1992


class _Factors(NamedTuple):
    beta: float
    approach: float
    reynolds_number: float
    coefficient: float
    expansion: float


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_fixed_bore(sheet, inputs.bore_diameter)
    name = (
        phase_name(sheet, inputs, upstream_pressure(inputs, inputs.differential_pressure)) or "gas"
    )
    sheet.heading(_("Meter run"))
    run = work_run(sheet, inputs, inputs.temperature)
    require_possible(sheet, inputs, name, run)
    sheet.heading(_("Flowing conditions"))
    differential = inputs.differential_pressure or record_solved(
        sheet,
        _("Differential pressure"),
        "dP",
        find_differential(sheet, inputs, name, run, sheet.take("bore_diameter", None)),
        kinds.METER_DIFFERENTIAL,
    )
    meter = _work_meter(inputs, sheet, name, run, differential)
    properties = meter.properties
    mass_flow = work_mass_flow(sheet, inputs, properties.base_density) or work_flow(
        sheet, meter, sheet.take("bore_diameter", None), differential
    )
    bore = inputs.bore_diameter or work_bore(sheet, meter, mass_flow, differential)
    factors = _work_flow_equation(sheet, meter, bore)
    sheet.heading(_("Other results"))
    rates = work_rates(sheet, inputs, mass_flow, properties.base_density, is_gas=name == "gas")
    selected_bore, selected_differential = _work_selection(sheet, meter, name, bore)
    results = Results(
        phase=name,
        pipe_diameter=run.reference_diameter,
        bore_diameter=bore,
        selected_bore_diameter=selected_bore,
        flowing_bore_diameter=bore * run.growth,
        flowing_pipe_diameter=run.pipe_diameter,
        beta=factors.beta,
        standard_flow=rates.standard_flow,
        mass_flow=mass_flow,
        volume_flow=rates.volume_flow,
        energy_flow=work_energy_flow(sheet, inputs, properties, rates),
        differential_pressure=differential,
        selected_differential_pressure=selected_differential,
        upstream_pressure=meter.upstream_pressure,
        pressure_drop=_work_loss(inputs, sheet, factors),
        differential_ratio=meter.differential_ratio(differential),
        approach_factor=factors.approach,
        discharge_coefficient=factors.coefficient,
        expansion_factor=factors.expansion,
        downstream_expansion_factor=work_downstream_factor(
            sheet, inputs, meter.upstream_pressure - differential
        )
        if name == "gas" and meter.upstream_pressure
        else 1.0,
        reynolds_number=factors.reynolds_number,
        velocity=sheet.step(_("Velocity in the pipe"), "V = 4 * Q / (pi * D**2)", kinds.VELOCITY),
        density=properties.density,
        base_density=properties.base_density,
        isentropic_exponent=properties.isentropic_exponent,
        compressibility=properties.compressibility,
        base_compressibility=properties.base_compressibility,
        supercompressibility=sheet.step(_("Supercompressibility"), "F_pv = sqrt(Z_b / Z)")
        if properties.compressibility and properties.base_compressibility
        else None,
    )
    results = _with_checks(sheet, meter, results)
    sheet.figure(flow_chart, meter, rates, results)
    sheet.figure(plate_sketch, run.reference_diameter, selected_bore or bore, inputs.taps)
    return results


def _work_meter(
    inputs: Inputs, sheet: Worksheet, name: PhaseName, run: Run, differential: float
) -> Meter:
    pressure = upstream_pressure(inputs, differential)
    if pressure:
        equation = "P_1 = P + dP" if inputs.pressure_tap == "downstream" else "P_1 = P"
        sheet.step(_("Upstream pressure"), equation, kinds.PRESSURE, value=pressure)
    phase = sheet.phase(inputs.fluid, name, inputs.temperature, pressure) if inputs.fluid else None
    return Meter(inputs, run, work_properties(sheet, inputs, name, phase, pressure), pressure)


def _work_flow_equation(sheet: Worksheet, meter: Meter, bore: float) -> _Factors:
    sheet.heading(_("Flow equation"))
    beta = work_beta(sheet, bore)
    approach = sheet.step(_("Velocity of approach factor"), "E_v = 1 / sqrt(1 - beta**4)")
    reynolds_number = sheet.step(_("Reynolds number"), "Re = 4 * W / (pi * mu * D * F_m)")
    work = work_pipe_tap_coefficient if meter.inputs.taps == "pipe" else work_api_coefficient
    coefficient = work(sheet, beta, meter.run.pipe_diameter, reynolds_number)
    if exponent := meter.properties.isentropic_exponent:
        ratio = sheet.step(_("Differential over upstream pressure"), "x = dP / P_1")
        expansion = meter.expansion.work(sheet, beta, ratio, exponent)
    else:
        expansion = sheet.record(_("Expansion factor"), "Y_1", 1.0, method=_("for a liquid"))
    sheet.step(
        _("Mass flow"),
        "W = F_m * C_d * E_v * Y_1 * pi * d**2 * sqrt(2 * rho * dP) / 4",
        kinds.MASS_FLOW,
        source=API_1992,
    )
    return _Factors(beta, approach, reynolds_number, coefficient, expansion)


def _work_loss(inputs: Inputs, sheet: Worksheet, factors: _Factors) -> float:
    label = _("Permanent pressure loss")
    if inputs.taps == "pipe":  # the downstream tap is past the recovery
        return sheet.step(label, "dP_loss = dP", kinds.PRESSURE_DIFFERENCE)
    work_loss_ratio(sheet, factors.beta, factors.coefficient)
    return sheet.step(label, "dP_loss = r_loss * dP", kinds.PRESSURE_DIFFERENCE)


def _work_selection(
    sheet: Worksheet, meter: Meter, name: PhaseName, bore: float
) -> tuple[float | None, float | None]:
    """The bore rounded up, and its differential at the same flow."""
    inputs, run = meter.inputs, meter.run
    if (increment := bore_increment(sheet, inputs, is_sized=inputs.bore_diameter is None)) is None:
        return None, None
    selected = work_selected_bore(sheet, bore, increment, MAX_BETA * run.reference_diameter)
    differential = find_differential(sheet, inputs, name, run, selected)
    return selected, record_selected_differential(sheet, differential, selected)


def _with_checks(sheet: Worksheet, meter: Meter, results: Results) -> Results:
    """Make the checks, and add the uncertainty if they show that the standard states one."""
    duty = results.bore_diameter, results.differential_pressure, results.reynolds_number
    is_covered = check_range(sheet, meter, *duty)
    if results.selected_bore_diameter:
        check_selected_bore(sheet, meter, results.selected_bore_diameter)
    check_service(sheet, meter, results.differential_pressure)
    if not is_covered:
        return results
    sheet.heading(_("Uncertainty"))
    budget = work_budget(sheet, meter, *duty)
    if sheet.design:
        text = _(
            "The uncertainty is that of a transmitter ranged for the case. The chart gives it "
            "for one ranged for the design case."
        )
        sheet.note("transmitter-range", text)
    return attrs.evolve(results, flow_uncertainty=total(budget), uncertainty_budget=budget)
