"""The calculation of a gas compressor."""

from collections.abc import Sequence

from workbench import STATE_LABELS, Kind, Phase, Value, Worksheet, _, kinds
from workbench_machines.compressor.average_z import work_average_z
from workbench_machines.compressor.chart import path_chart
from workbench_machines.compressor.declarations import GAS_PROPERTIES, HEAD, Inputs, Results, Stage
from workbench_machines.compressor.gas import Conditions, Gas
from workbench_machines.compressor.real_gas import has_path, work_real_gas
from workbench_machines.compressor.train import work_stage_count, work_stage_ratio, work_stages
from workbench_machines.phases import gas_phase, require_gas, superheated_state
from workbench_piping.sources import GARCIA_GONZALEZ

#: The mechanical loss as a share of the gas power, below each power in W.
_LOSS_SHARES = ((2.5e6, 0.03), (5e6, 0.025), (7.5e6, 0.02), (float("inf"), 0.015))
_SMALLEST_RATIO = 1 + 1e-6  # below it, rounding is all that sets the pressures apart


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    _require_compression(inputs, sheet)
    inlet = _inlet_gas(inputs, sheet)
    method = inputs.method or _default_method(inputs, inlet)
    gas: Gas = (work_real_gas if method == "real-gas" else work_average_z)(inputs, sheet, inlet)
    mass_flow = _work_mass_flow(inputs, sheet, gas)
    pressure_ratio = sheet.step(_("Pressure ratio"), "r_t = P_out / P_in")
    count = work_stage_count(inputs, sheet, gas)
    ratio = work_stage_ratio(inputs, sheet, count)
    stages = tuple(work_stages(inputs, sheet, gas, count, ratio))
    if count == 1:
        _drop_coolers(inputs, sheet)
    sheet.heading(_("Whole machine"))
    polytropic_head = _work_sum(sheet, _("Polytropic head"), "H_p", HEAD, stages, "polytropic_head")
    isentropic_head = _work_sum(sheet, _("Isentropic head"), "H_s", HEAD, stages, "isentropic_head")
    gas_power = _work_sum(sheet, _("Gas power"), "P_g", kinds.POWER, stages, "gas_power")
    results = Results(
        method=method,
        mass_flow=mass_flow,
        molar_mass=gas.molar_mass,
        heat_capacity_ratio=gas.heat_capacity_ratio,
        inlet_volume_flow=stages[0].inlet_volume_flow,
        pressure_ratio=pressure_ratio,
        stage_count=count,
        stage_ratio=ratio,
        outlet_temperature=stages[-1].outlet_temperature,
        polytropic_head=polytropic_head,
        isentropic_head=isentropic_head,
        polytropic_efficiency=inputs.polytropic_efficiency
        or sheet.step(_("Polytropic efficiency"), "eta_p = W * H_p / P_g", kinds.FRACTION),
        isentropic_efficiency=inputs.isentropic_efficiency
        or sheet.step(_("Isentropic efficiency"), "eta_s = W * H_s / P_g", kinds.FRACTION),
        intercooler_duty=_work_sum(
            sheet, _("Intercooler duty"), "q", kinds.HEAT_FLOW, stages[:-1], "intercooler_duty"
        ),
        gas_power=gas_power,
        mechanical_loss=_work_mechanical_loss(inputs, sheet, gas_power),
        shaft_power=sheet.step(_("Shaft power"), "P_sh = P_g + P_loss", kinds.POWER),
        required_driver_power=sheet.step(
            _("Required driver power"), "P_req = P_sh * (1 + m)", kinds.POWER
        ),
        stages=stages,
    )
    _check_limits(inputs, sheet, results)
    _check_outlets(inputs, sheet, stages)
    sheet.figure(path_chart, inputs, results)
    _offer_outlet(inputs, sheet, results)
    return results


def _require_compression(inputs: Inputs, sheet: Worksheet) -> None:
    if inputs.outlet_pressure <= inputs.inlet_pressure * _SMALLEST_RATIO:
        text = _(
            "{outlet} is not above the inlet's {inlet}, so there is nothing to compress.",
            outlet=Value(inputs.outlet_pressure, kinds.PRESSURE),
            inlet=Value(inputs.inlet_pressure, kinds.PRESSURE),
        )
        raise sheet.refuse("outlet_pressure", text)


def _inlet_gas(inputs: Inputs, sheet: Worksheet) -> Phase | None:
    if inputs.fluid is None:
        return None
    temperature, pressure = inputs.inlet_temperature, inputs.inlet_pressure
    state = require_gas(sheet, inputs.fluid, temperature, pressure, "inlet_temperature")
    if not state.phase_checked and "phase-not-checked" not in sheet.warnings:
        text = _("The fluid's package cannot tell whether liquid is present. Check the dew point.")
        sheet.warn("phase-not-checked", text, "fluid")
    return gas_phase(inputs.fluid, temperature, pressure)


def _default_method(inputs: Inputs, inlet: Phase | None) -> str:
    if inlet is None or not has_path(inlet) or inlet.overridden.intersection(GAS_PROPERTIES):
        return "average-z"
    return "average-z" if any(getattr(inputs, name) for name in GAS_PROPERTIES) else "real-gas"


def _work_mass_flow(inputs: Inputs, sheet: Worksheet, gas: Gas) -> float:
    label = _("Mass flow")
    if inputs.standard_flow is not None:
        _work_base_compressibility(inputs, sheet)
        return sheet.step(label, "W = Q_b * P_b * M / (Z_b * R_u * T_b)", kinds.MASS_FLOW)
    sheet.unused("base_pressure", "base_temperature")
    if inputs.volume_flow is not None:
        sheet.define(P_1=inputs.inlet_pressure)
        gas.work_inlet(
            sheet,
            Conditions(inputs.inlet_temperature, inputs.inlet_pressure, inputs.outlet_pressure),
        )
        return sheet.step(label, "W = Q * P_in * M / (Z_1 * R_u * T_in)", kinds.MASS_FLOW)
    return inputs.mass_flow or sheet.step(label, "W = F * M", kinds.MASS_FLOW)


def _work_base_compressibility(inputs: Inputs, sheet: Worksheet) -> None:
    label, found = _("Base compressibility"), None
    if inputs.fluid:
        found = inputs.fluid.base_compressibility(inputs.base_temperature, inputs.base_pressure)
    method = _("from the fluid's package") if found else _("assumed, as for an ideal gas")
    sheet.record(label, "Z_b", found or 1.0, method=method)


def _drop_coolers(inputs: Inputs, sheet: Worksheet) -> None:
    """Coolers typed in case the search should need them are no mistake."""
    is_searched = (sheet.design.inputs if sheet.design else inputs).stage_count is None
    for name in ("intercooler_temperature", "intercooler_pressure_drop"):
        if not is_searched or sheet.origin(name) in ("default", "project"):
            sheet.unused(name)


def _work_sum(
    sheet: Worksheet, label: str, symbol: str, kind: Kind, stages: Sequence[Stage], name: str
) -> float:
    terms = {f"{symbol}_{number}": getattr(stage, name) for number, stage in enumerate(stages, 1)}
    if len(terms) > 1:
        return sheet.step(label, f"{symbol} = {' + '.join(terms)}", kind, **terms)
    total = float(sum(terms.values()))
    sheet.define(**{symbol: total})
    return total


def _work_mechanical_loss(inputs: Inputs, sheet: Worksheet, gas_power: float) -> float:
    label = _("Mechanical loss")
    if inputs.mechanical_efficiency is not None:
        return sheet.step(label, "P_loss = P_g * (1 - eta_m) / eta_m", kinds.POWER)
    sheet.record(
        _("Share lost in bearings and seals"),
        "f_m",
        next(share for below, share in _LOSS_SHARES if gas_power < below),
        kinds.FRACTION,
        method=_("typical of a machine of this gas power"),
        source=GARCIA_GONZALEZ,
        P_g=gas_power,
    )
    return sheet.step(label, "P_loss = f_m * P_g", kinds.POWER)


def _check_limits(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    sheet.check(
        "outlet-temperature-limit",
        _("Highest outlet temperature"),
        max(stage.outlet_temperature for stage in results.stages),
        kinds.TEMPERATURE,
        at_most=inputs.max_outlet_temperature,
        field="max_outlet_temperature",
        advice=_("Use more stages, or colder gas."),
    )
    sheet.check(
        "stage-ratio-limit",
        _("Stage ratio"),
        results.stage_ratio,
        at_most=inputs.max_stage_ratio,
        field="max_stage_ratio",
        advice=_("Use more stages."),
    )
    if results.method == "average-z":
        ends = [
            each
            for stage in results.stages
            for each in (stage.inlet_compressibility, stage.outlet_compressibility)
        ]
        sheet.check(
            "real-gas-advised",
            _("Compressibility farthest from 1"),
            max(ends, key=lambda compressibility: abs(compressibility - 1)),
            at_least=0.9,
            at_most=1.1,
            field="method",
            advice=_("The gas is far from ideal: name a fluid, and use the real-gas method."),
        )


def _check_outlets(inputs: Inputs, sheet: Worksheet, stages: Sequence[Stage]) -> None:
    """A heavy vapor can condense as it is compressed."""
    if inputs.fluid is None:
        return
    for number, stage in enumerate(stages, 1):
        state = superheated_state(
            sheet, inputs.fluid, stage.outlet_temperature, stage.outlet_pressure, "outlet_pressure"
        )
        if state.phase != "gas":
            text = _(
                "The fluid is {found} at the outlet of stage {number}, where it was taken as gas. "
                "Superheat it more at the inlet.",
                found=STATE_LABELS[state.phase],
                number=number,
            )
            sheet.warn("outlet-condensation", text, "inlet_temperature")


def _offer_outlet(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    """What was typed of the gas goes with it; what its package gave is found again downstream."""
    is_typed = results.method == "average-z"
    has_ratio = inputs.heat_capacity_ratio or inputs.ideal_gas_heat_capacity
    compressibility = inputs.compressibility or inputs.outlet_compressibility
    if inputs.fluid is None:
        compressibility = compressibility or inputs.inlet_compressibility
    sheet.product(
        "outlet",
        fluid=inputs.fluid,
        temperature=results.outlet_temperature,
        pressure=inputs.outlet_pressure,
        mass_flow=results.mass_flow,
        molar_mass=inputs.molar_mass if is_typed else None,
        heat_capacity_ratio=results.heat_capacity_ratio if has_ratio else None,
        compressibility=compressibility if is_typed else None,
    )
