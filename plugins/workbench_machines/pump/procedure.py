"""The calculation of a centrifugal pump."""

import attrs

from workbench import Worksheet, _, kinds
from workbench_machines.pump.chart import curve_table, curves_chart
from workbench_machines.pump.declarations import Inputs, Results
from workbench_machines.pump.drive import work_drive
from workbench_machines.pump.liquid import work_liquid
from workbench_machines.pump.operation import (
    check_head,
    check_npsh_margin,
    work_operating_point,
    work_shutoff,
)
from workbench_machines.pump.performance import work_performance
from workbench_machines.pump.sketch import system_sketch
from workbench_machines.pump.system import Duty, work_duty, work_supply


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    liquid = work_liquid(inputs, sheet)
    normal_flow = inputs.volume_flow or sheet.step(
        _("Normal flow"), "Q_n = W / rho", kinds.VOLUME_FLOW
    )
    rated_flow = sheet.step(_("Rated flow"), "Q_r = Q_n * (1 + m_Q)", kinds.VOLUME_FLOW)
    supply = work_supply(inputs, sheet, liquid, rated_flow)
    duty = work_duty(inputs, sheet, inputs.discharge, supply) if inputs.discharge else None
    if duty is None:
        sheet.unused("head_margin")
    pump = work_performance(inputs, sheet, liquid, rated_flow, duty)
    npsh_margin = None
    if pump.npsh_required is not None:
        npsh_margin = check_npsh_margin(inputs, sheet, _("NPSH margin"), "M = NPSH_a - NPSH_r")
    check_head(sheet, pump, rated_flow, duty)
    operating = work_operating_point(inputs, sheet, pump, duty)
    shutoff_head, shutoff_pressure = work_shutoff(inputs, sheet, pump.curve, duty)
    drive = work_drive(inputs, sheet, pump, duty, operating.shaft_power)
    parameter, flow_correction, efficiency_correction = pump.correction or (None, None, None)
    results = Results(
        density=liquid.density,
        volume_flow=normal_flow,
        rated_flow=rated_flow,
        suction=supply.side.results,
        suction_pressure=supply.pressure,
        npsh_available=supply.npsh,
        npsh_required=pump.npsh_required,
        npsh_margin=npsh_margin,
        shutoff_head=shutoff_head,
        shutoff_pressure=shutoff_pressure,
        efficiency=pump.efficiency,
        shaft_power=drive.shaft_power,
        motor_power=drive.motor_power,
        electrical_power=drive.electrical_power,
        viscosity_parameter=parameter,
        flow_correction=flow_correction,
        efficiency_correction=efficiency_correction,
        water_flow=pump.water_flow,
        water_head=pump.water_head,
        curve_head=pump.head,
        best_efficiency_flow=pump.best_flow,
        best_efficiency_head=pump.best_head,
        max_curve_power=pump.max_power,
        operating_flow=operating.flow,
        operating_head=operating.head,
        operating_efficiency=operating.efficiency,
        operating_shaft_power=operating.shaft_power,
        operating_npsh_available=operating.npsh_available,
        operating_npsh_required=operating.npsh_required,
    )
    if duty:
        results = _with_duty(results, duty)
    sheet.figure(curves_chart, supply, duty, pump, results)
    sheet.figure(system_sketch, inputs, results)
    sheet.figure(curve_table, inputs, pump)
    _offer_outlet(inputs, sheet, results)
    return results


def _with_duty(results: Results, duty: Duty) -> Results:
    return attrs.evolve(
        results,
        discharge=duty.side.results,
        static_head=duty.static_head,
        head=duty.head,
        differential_pressure=duty.differential_pressure,
        discharge_pressure=duty.discharge_pressure,
        hydraulic_power=duty.hydraulic_power,
        system_curve=duty.system_curve(),
    )


def _offer_outlet(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    """The normal flow at the rated discharge pressure: a margin is no part of a mass balance."""
    sheet.product(
        "outlet",
        fluid=inputs.fluid,
        temperature=inputs.temperature,
        pressure=results.discharge_pressure,
        mass_flow=results.density * results.volume_flow,
        density=results.density if sheet.origin("density") != "package" else None,
        viscosity=inputs.viscosity,
        vapor_pressure=inputs.suction.pressure if inputs.saturated else inputs.vapor_pressure,
    )
