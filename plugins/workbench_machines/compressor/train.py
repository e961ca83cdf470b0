"""Stages in series with coolers between them, and how many are needed."""

from collections.abc import Iterator

import attrs

from workbench import InputError, PropertyError, Value, Worksheet, _, find_root, kinds
from workbench_machines.compressor.declarations import HEAD, MAX_STAGES, Inputs, Stage
from workbench_machines.compressor.gas import Conditions, Gas
from workbench_machines.phases import require_gas

_SLACK = 1 + 1e-9


def stage_ratio(inlet_pressure: float, outlet_pressure: float, drop: float, count: int) -> float:
    """The ratio that `count` equal stages need, with `drop` lost between each and the next."""

    def excess(ratio: float) -> float:
        pressure = inlet_pressure
        for _cooler in range(count - 1):
            pressure = pressure * ratio - drop
        return pressure * ratio - outlet_pressure

    without_drop = float((outlet_pressure / inlet_pressure) ** (1 / count))
    if count == 1 or drop == 0:
        return without_drop
    return find_root(excess, 1, 1.01 * (without_drop + drop / inlet_pressure))


def work_stage_count(inputs: Inputs, sheet: Worksheet, gas: Gas) -> int:
    if inputs.outlet_temperature is not None:
        if inputs.stage_count not in (None, 1):
            text = _(
                "A measured temperature gives the efficiency of one stage, not of {count}. Give an "
                "efficiency, or make each stage an item.",
                count=inputs.stage_count,
            )
            raise sheet.refuse("outlet_temperature", text)
        return 1
    if inputs.stage_count is not None:
        return inputs.stage_count
    count, method = 1, _("one meets the limits on ratio and temperature")
    while count < MAX_STAGES and (objection := _objection(inputs, sheet, gas, count)):
        method = _(
            "the fewest that meet the limits, up to {most}; with {count}, {objection}",
            most=MAX_STAGES,
            count=count,
            objection=objection,
        )
        count += 1
    return sheet.record(_("Number of stages"), "N", count, method=method)


def work_stage_ratio(inputs: Inputs, sheet: Worksheet, count: int) -> float:
    """Defines `r`."""
    drop = inputs.intercooler_pressure_drop
    if count == 1 or drop == 0:
        return sheet.step(_("Stage ratio"), "r = (P_out / P_in)**(1 / N)", N=count)
    ratio = stage_ratio(inputs.inlet_pressure, inputs.outlet_pressure, drop, count)
    if drop >= (ratio - 1) * inputs.inlet_pressure:
        text = _(
            "A cooler that loses {drop} undoes all that the first of {count} stages gains.",
            drop=Value(drop, kinds.PRESSURE_DIFFERENCE),
            count=count,
        )
        raise sheet.refuse("intercooler_pressure_drop", text)
    method = _("solved so that the stages and coolers below end at the outlet pressure")
    return sheet.record(_("Stage ratio"), "r", ratio, method=method, N=count, dP_c=drop)


def work_stages(
    inputs: Inputs, sheet: Worksheet, gas: Gas, count: int, ratio: float
) -> Iterator[Stage]:
    """Each stage in turn, with the cooler that follows it."""
    temperature, pressure = inputs.inlet_temperature, inputs.inlet_pressure
    for number in range(1, count + 1):
        part = sheet.part(_("Stage {number}", number=number))
        part.define(T_1=temperature, P_1=pressure, P_2=inputs.outlet_pressure)
        outlet_pressure = inputs.outlet_pressure
        if number < count:
            outlet_pressure = part.step(_("Outlet pressure"), "P_2 = r * P_1", kinds.PRESSURE)
        stage = _work_stage(part, gas, Conditions(temperature, pressure, outlet_pressure))
        if number < count:
            temperature, pressure = _work_next_inlet(inputs, part, stage)
            stage = attrs.evolve(
                stage, intercooler_duty=gas.work_cooler(part, temperature, pressure)
            )
        yield stage


def _work_stage(sheet: Worksheet, gas: Gas, conditions: Conditions) -> Stage:
    try:
        compression = gas.work_compression(sheet, conditions)
    except PropertyError as error:
        text = _(
            "The gas cannot be followed to this pressure. {why} If it is too hot, use more stages; "
            "if it condenses on the way, raise the inlet temperature.",
            why=error.text,
        )
        raise sheet.refuse("outlet_pressure", text) from error
    return Stage(
        inlet_pressure=conditions.pressure,
        outlet_pressure=conditions.outlet_pressure,
        inlet_temperature=conditions.temperature,
        polytropic_head=sheet.step(_("Polytropic head"), "H_p = eta_p * w", HEAD),
        gas_power=sheet.step(_("Gas power"), "P_g = W * w", kinds.POWER),
        inlet_volume_flow=sheet.step(
            _("Inlet volume flow"), "Q_1 = W * Z_1 * R_u * T_1 / (M * P_1)", kinds.GAS_VOLUME_FLOW
        ),
        outlet_volume_flow=sheet.step(
            _("Outlet volume flow"), "Q_2 = W * Z_2 * R_u * T_2 / (M * P_2)", kinds.GAS_VOLUME_FLOW
        ),
        intercooler_duty=0.0,
        **compression._asdict(),
    )


def _work_next_inlet(inputs: Inputs, sheet: Worksheet, stage: Stage) -> tuple[float, float]:
    temperature = inputs.intercooler_temperature or inputs.inlet_temperature
    if temperature > stage.outlet_temperature * _SLACK:
        text = _(
            "{temperature} is above the {outlet} at which the gas leaves the stage before. "
            "Lower it, or use fewer stages.",
            temperature=Value(temperature, kinds.TEMPERATURE),
            outlet=Value(stage.outlet_temperature, kinds.TEMPERATURE),
        )
        raise sheet.refuse("intercooler_temperature", text)
    pressure = sheet.step(_("Pressure after the cooler"), "P_c = P_2 - dP_c", kinds.PRESSURE)
    if inputs.fluid:
        require_gas(sheet, inputs.fluid, temperature, pressure, "intercooler_temperature")
    return temperature, pressure


def _objection(inputs: Inputs, sheet: Worksheet, gas: Gas, count: int) -> str | None:
    """Why `count` stages are too few, if they are."""
    trial = sheet.trial()
    ratio = work_stage_ratio(inputs, trial, count)
    if ratio > inputs.max_stage_ratio * _SLACK:
        return _("the ratio would be {ratio}", ratio=ratio)
    try:
        for stage in work_stages(inputs, trial, gas, count, ratio):
            if stage.outlet_temperature > inputs.max_outlet_temperature * _SLACK:
                temperature = Value(stage.outlet_temperature, kinds.TEMPERATURE)
                return _("the gas would reach {temperature}", temperature=temperature)
    except InputError as refusal:
        # More stages may keep the gas in range, but they cannot mend a cooler.
        if refusal.message.field == "intercooler_temperature":
            raise
        return _("the gas would leave the range in which its properties are known")
    return None
