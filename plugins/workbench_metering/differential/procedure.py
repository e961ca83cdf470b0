"""The sizing or rating of a differential-pressure flow element."""

from typing import NamedTuple

import attrs

from workbench import NoRootError, Worksheet, _, kinds
from workbench_metering.differential.chart import scale_chart
from workbench_metering.differential.coefficients import work_coefficient
from workbench_metering.differential.declarations import Inputs, Results
from workbench_metering.differential.devices import Element, read_element
from workbench_metering.differential.expansion import work_expansion_factor
from workbench_metering.differential.geometry import BETA_BRACKET, work_dimensions, work_given_bore
from workbench_metering.differential.limits import check_pressures, check_range
from workbench_metering.differential.losses import work_element_loss_ratio
from workbench_metering.differential.meter import Meter
from workbench_metering.differential.properties import work_properties
from workbench_metering.differential.ranges import Range, range_of
from workbench_metering.differential.sketch import element_sketch
from workbench_metering.differential.sources import MILLER
from workbench_metering.orifice.rates import Rates, flow_field, work_mass_flow, work_rates
from workbench_metering.orifice.run import bore_increment, require_fixed_bore, work_beta, work_run
from workbench_metering.orifice.solving import (
    NO_COEFFICIENT,
    record_selected_differential,
    record_solved,
    require_differential,
    require_expansion,
    solve_bore,
    solve_differential,
    solve_flow,
    work_selected_bore,
)
from workbench_metering.orifice.sources import ISO_5167


class _Duty(NamedTuple):
    mass_flow: float
    bore: float
    differential: float


class _Factors(NamedTuple):
    beta: float
    reynolds_number: float
    coefficient: float
    expansion: float


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    element = read_element(
        sheet, Element(inputs.method, inputs.device, inputs.taps, inputs.eccentric_taps)
    )
    if element.device == "integral-orifice" and inputs.discharge_coefficient is None:
        text = _("An integral orifice has no general equation. Type the vendor's coefficient.")
        raise sheet.refuse("discharge_coefficient", text)
    sheet.heading(_("Flowing conditions"))
    properties = work_properties(sheet, inputs)
    meter = Meter(inputs, element, work_run(sheet, inputs, inputs.temperature), properties)
    given_bore = work_given_bore(sheet, inputs, meter.run)
    require_fixed_bore(sheet, given_bore)
    duty = _solve(sheet, meter, given_bore)
    factors = _work_flow_equation(sheet, meter, duty)
    sheet.heading(_("Other results"))
    rates = work_rates(
        sheet, inputs, duty.mass_flow, properties.base_density, is_gas=properties.is_gas
    )
    limits = range_of(element, round(factors.beta, 9), meter.run.pipe_diameter)
    results = _work_results(sheet, meter, duty, factors, rates, limits)
    if increment := bore_increment(sheet, inputs, is_sized=given_bore is None):
        results = _with_selection(sheet, meter, results, increment)
    check_range(sheet, meter, limits, results, is_sized=given_bore is None)
    check_pressures(sheet, meter, results)
    sheet.figure(scale_chart, meter, rates, results)
    sheet.figure(element_sketch, element, results)
    return results


def _bore_bracket(meter: Meter) -> tuple[float, float]:
    full = meter.run.pipe_diameter / meter.run.growth
    return BETA_BRACKET[0] * full, BETA_BRACKET[1] * full


def _find_differential(sheet: Worksheet, meter: Meter, mass_flow: float, bore: float) -> float:
    highest, field = meter.highest_differential, flow_field(meter.inputs)
    return solve_differential(sheet, meter.passes, mass_flow, bore, highest, field)


def _solve(sheet: Worksheet, meter: Meter, bore: float | None) -> _Duty:
    inputs, differential = meter.inputs, meter.inputs.differential_pressure
    require_differential(sheet, differential, meter.highest_differential)
    mass_flow = work_mass_flow(sheet, inputs, meter.properties.base_density)
    if mass_flow and bore:
        differential = _find_differential(sheet, meter, mass_flow, bore)
        record_solved(
            sheet, _("Differential pressure"), "dP", differential, kinds.METER_DIFFERENTIAL
        )
        return _Duty(mass_flow, bore, differential)
    differential = sheet.take("differential_pressure", None)
    if mass_flow:
        bore = solve_bore(
            sheet, meter.passes, mass_flow, differential, _bore_bracket(meter), flow_field(inputs)
        )
        return _Duty(
            mass_flow, record_solved(sheet, _("Bore"), "d_r", bore, kinds.DIAMETER), differential
        )
    bore = bore or sheet.take("bore_diameter", None)
    require_expansion(sheet, meter.expansion_factor(bore, differential))
    ideal = meter.ideal_flow(bore, differential)
    try:
        mass_flow = solve_flow(meter.passes, bore, differential, (0.2 * ideal, 2 * ideal))
    except NoRootError:
        raise sheet.refuse("viscosity", NO_COEFFICIENT) from None
    return _Duty(
        record_solved(sheet, _("Mass flow"), "W", mass_flow, kinds.MASS_FLOW), bore, differential
    )


def _work_flow_equation(sheet: Worksheet, meter: Meter, duty: _Duty) -> _Factors:
    sheet.heading(_("Flow equation"))
    beta = work_beta(sheet, duty.bore)
    reynolds_number = sheet.step(_("Reynolds number"), "Re = 4 * W / (pi * mu * D)")
    coefficient = meter.inputs.discharge_coefficient or work_coefficient(
        sheet, meter.element, beta, meter.run.pipe_diameter, reynolds_number
    )
    expansion = _work_expansion(sheet, meter, beta)
    sheet.step(
        _("Mass flow"),
        "W = C_d * Y * pi * d**2 * sqrt(2 * rho * dP / (1 - beta**4)) / 4",
        kinds.MASS_FLOW,
        source=MILLER if meter.element.method == "miller" else ISO_5167,
        Y=expansion,
    )
    return _Factors(beta, reynolds_number, coefficient, expansion)


def _work_expansion(sheet: Worksheet, meter: Meter, beta: float) -> float:
    exponent = meter.properties.isentropic_exponent
    if exponent is None:
        return sheet.record(_("Expansion factor"), "Y", 1.0, method=_("for a liquid"))
    equation = "x = dP / (P + dP)" if meter.is_read_downstream else "x = dP / P"
    ratio = sheet.step(_("Differential over upstream pressure"), equation)
    factor = work_expansion_factor(sheet, meter.element, beta, ratio, exponent)
    if meter.is_read_downstream:
        return sheet.step(_("Downstream expansion factor"), "Y_2 = Y_1 * sqrt(1 + dP / P)")
    return factor


def _work_results(
    sheet: Worksheet, meter: Meter, duty: _Duty, factors: _Factors, rates: Rates, limits: Range
) -> Results:
    inputs, element = meter.inputs, meter.element
    cone, segment = inputs.cone_diameter, inputs.segment_height
    if not (cone or segment):
        cone, segment = work_dimensions(sheet, element.device, duty.bore)
    work_element_loss_ratio(
        sheet, element, factors.beta, factors.coefficient, inputs.divergent_angle
    )
    loss = sheet.step(
        _("Permanent pressure loss"), "dP_loss = r_loss * dP", kinds.PRESSURE_DIFFERENCE
    )
    normal_flow = sheet.step(_("Normal mass flow"), "W_n = f_n * W", kinds.MASS_FLOW)
    return Results(
        phase="gas" if meter.properties.is_gas else "liquid",
        taps=element.taps,
        pipe_diameter=meter.run.reference_diameter,
        bore_diameter=duty.bore,
        cone_diameter=cone,
        segment_height=segment,
        beta=factors.beta,
        mass_flow=duty.mass_flow,
        volume_flow=rates.volume_flow,
        standard_flow=rates.standard_flow,
        differential_pressure=duty.differential,
        normal_mass_flow=normal_flow,
        normal_differential_pressure=sheet.record(
            _("Differential at normal flow"),
            "dP_n",
            _find_differential(sheet, meter, normal_flow, duty.bore),
            kinds.METER_DIFFERENTIAL,
            method=_("the flow equation, solved again"),
            W_n=normal_flow,
        ),
        normal_reynolds_number=sheet.step(_("Reynolds number at normal flow"), "Re_n = f_n * Re"),
        pressure_drop=loss,
        power_loss=sheet.step(_("Power lost"), "N_loss = dP_loss * Q", kinds.POWER),
        discharge_coefficient=factors.coefficient,
        discharge_coefficient_uncertainty=limits.percent
        and sheet.record(
            _("Uncertainty of the coefficient"),
            "u_C",
            limits.percent / 100,
            kinds.FRACTION,
            method=_("tabulated for this element, uncalibrated"),
            beta=factors.beta,
            D=meter.run.pipe_diameter,
        ),
        expansion_factor=factors.expansion,
        sizing_factor=sheet.step(
            _("Sizing factor"), "S_M = 4 * W / (pi * D**2 * sqrt(2 * rho * dP))", source=MILLER
        ),
        thermal_expansion_factor=sheet.step(_("Thermal expansion factor"), "F_a = G_d**2"),
        liquid_compressibility_factor=meter.properties.compression,
        reynolds_number=factors.reynolds_number,
        density=meter.properties.density,
        velocity=sheet.step(_("Velocity in the pipe"), "V = 4 * Q / (pi * D**2)", kinds.VELOCITY),
    )


def _with_selection(sheet: Worksheet, meter: Meter, results: Results, increment: float) -> Results:
    sheet.heading(_("Selected bore"))
    bore = work_selected_bore(sheet, results.bore_diameter, increment, _bore_bracket(meter)[1])
    cone, segment = work_dimensions(sheet, meter.element.device, bore)
    differential = _find_differential(sheet, meter, results.mass_flow, bore)
    return attrs.evolve(
        results,
        selected_bore_diameter=bore,
        selected_cone_diameter=cone,
        selected_segment_height=segment,
        selected_differential_pressure=record_selected_differential(sheet, differential, bore),
    )


def equipment(inputs: Inputs, results: Results) -> dict[str, float]:
    """The dimension that the shop cuts."""
    if results.cone_diameter:
        return {"cone_diameter": results.selected_cone_diameter or results.cone_diameter}
    if results.segment_height:
        return {"segment_height": results.selected_segment_height or results.segment_height}
    return {"bore_diameter": results.selected_bore_diameter or results.bore_diameter}
