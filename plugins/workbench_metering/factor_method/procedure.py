"""The calculation of an orifice meter by the factor method."""

import math

from workbench import Value, Worksheet, _, kinds
from workbench_metering.factor_method.chart import flow_chart
from workbench_metering.factor_method.declarations import Inputs, Results
from workbench_metering.factor_method.factors import work_coefficients, work_rating
from workbench_metering.factor_method.limits import check_beta, check_limits, work_uncertainty
from workbench_metering.factor_method.meter import Meter
from workbench_metering.factor_method.properties import work_gas_factors
from workbench_metering.gas.site import work_atmosphere
from workbench_metering.orifice.sketch import plate_sketch
from workbench_metering.orifice.solving import (
    record_selected_differential,
    record_solved,
    require_differential,
    solve_bore,
    solve_differential,
    work_selected_bore,
)


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    text = _("The factor method of 1985 is superseded. Rate new meters with orifice.aga3.")
    sheet.note("superseded-method", text)
    pressure, differential = _work_pressures(inputs, sheet)
    atmosphere = work_atmosphere(sheet, inputs)
    gas = work_gas_factors(inputs, sheet, pressure)
    meter = Meter(inputs, sheet, pressure)
    bore, differential = _work_unknown(meter, differential)
    rating = work_rating(inputs, sheet, bore, differential)
    mass_flow = sheet.step(_("Mass flow"), "W = Q_b * rho_b", kinds.MASS_FLOW)
    is_beta_in_range = check_beta(inputs, sheet, _("Diameter ratio"), rating.beta)
    selected_bore, selected_differential = _work_selection(meter, bore, rating.standard_flow)
    check_limits(inputs, sheet, rating)
    results = Results(
        **gas._asdict(),
        **rating.corrections._asdict(),
        **work_coefficients(inputs, sheet, rating.beta)._asdict(),
        standard_flow=inputs.standard_flow or rating.standard_flow,
        mass_flow=mass_flow,
        bore_diameter=bore,
        selected_bore_diameter=selected_bore,
        differential_pressure=differential,
        selected_differential_pressure=selected_differential,
        pressure=pressure,
        atmospheric_pressure=atmosphere,
        beta=rating.beta,
        basic_orifice_factor=rating.basic_orifice_factor,
        reynolds_factor=rating.reynolds_factor,
        expansion_factor=rating.expansion_factor,
        orifice_flow_constant=rating.orifice_flow_constant,
        pressure_extension=rating.pressure_extension,
        flow_uncertainty=work_uncertainty(inputs, sheet, is_beta_in_range),
    )
    sheet.figure(plate_sketch, inputs.pipe_diameter, selected_bore or bore, inputs.taps)
    sheet.figure(flow_chart, meter, results)
    return results


def _work_pressures(inputs: Inputs, sheet: Worksheet) -> tuple[float, float | None]:
    """The static pressure, and the differential unless it is the unknown."""
    chart, differential = inputs.chart, inputs.differential_pressure
    _require_range(sheet, "chart.static_range", chart.static_reading)
    _require_range(sheet, "chart.differential_range", chart.differential_reading)
    recorder = sheet.part(_("Recorder chart"), "chart")
    pressure = inputs.pressure or recorder.step(
        _("Pressure"), "P = P_max * (r_P / 10)**2", kinds.PRESSURE
    )
    if chart.differential_reading is not None:
        differential = recorder.step(
            _("Differential pressure"), "dP = dP_max * (r_h / 10)**2", kinds.METER_DIFFERENTIAL
        )
    sheet.heading(_("Process conditions"))
    sheet.define(P=pressure)
    sheet.step(_("Pressure in psia"), "P_psia = P / 6894.757")
    return pressure, differential


def _require_range(sheet: Worksheet, field: str, reading: float | None) -> None:
    if reading is not None and sheet.origin(field) is None:
        raise sheet.refuse(field, _("It is missing. A chart reading needs its range."))
    if reading is not None and sheet.is_gauge(field):
        raise sheet.refuse(field, _("The chart starts from a vacuum. Give an absolute range."))
    # A case may give a pressure in place of the item's reading, and leave its range idle.
    if reading is None and sheet.design is None:
        sheet.unused(field)


def _work_unknown(meter: Meter, differential: float | None) -> tuple[float, float]:
    """The bore and the differential, solving for whichever is missing."""
    sheet, bore, flow = meter.sheet, meter.inputs.bore_diameter, meter.inputs.standard_flow
    require_differential(sheet, differential, meter.highest_differential)
    if bore is not None:
        _require_bore(meter, bore)
    if flow and differential:
        bore = solve_bore(
            sheet, meter.equation, flow, differential, meter.bore_bracket, "standard_flow"
        )
        record_solved(sheet, _("Bore"), "d", bore, kinds.DIAMETER)
    elif flow and bore:
        differential = _solve_differential(meter, flow, bore)
        record_solved(
            sheet, _("Differential pressure"), "dP", differential, kinds.METER_DIFFERENTIAL
        )
    assert bore and differential  # the rules let only one be missing
    return bore, differential


def _solve_differential(meter: Meter, flow: float, bore: float) -> float:
    highest = meter.highest_differential
    return solve_differential(meter.sheet, meter.equation, flow, bore, highest, "standard_flow")


def _require_bore(meter: Meter, bore: float) -> None:
    low, high = meter.bore_bracket
    if not low * (1 - 1e-9) <= bore <= high * (1 + 1e-9):
        text = _(
            "It is {bore}, and in this pipe the method needs from {low} to {high}.",
            bore=Value(bore, kinds.DIAMETER),
            low=Value(low, kinds.DIAMETER),
            high=Value(high, kinds.DIAMETER),
        )
        raise meter.sheet.refuse("bore_diameter", text)


def _work_selection(
    meter: Meter, bore: float, flow: float
) -> tuple[float, float] | tuple[None, None]:
    """The bore rounded up, and its differential at the same flow."""
    inputs, sheet = meter.inputs, meter.sheet
    if inputs.bore_increment is None or inputs.bore_diameter is not None:
        if sheet.design is None:
            sheet.unused("bore_increment")
        return None, None
    largest = meter.bore_bracket[1] * (1 + 1e-9)
    selected = work_selected_bore(sheet, bore, inputs.bore_increment, largest)
    check_beta(
        inputs, sheet, _("Diameter ratio of the selected bore"), selected / inputs.pipe_diameter
    )
    if not math.isclose(selected, bore):
        text = _("The design factors are those of the calculated bore, not of the selected bore.")
        sheet.note("calculated-bore-factors", text)
    differential = _solve_differential(meter, flow, selected)
    return selected, record_selected_differential(sheet, differential, selected)
