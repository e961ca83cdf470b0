"""Compression of a gas with a constant heat capacity and an average compressibility."""

import math

import attrs

from workbench import Fluid, Phase, Value, Worksheet, _, kinds
from workbench.constants import BAR, GAS_CONSTANT
from workbench_machines.compressor.declarations import HEAD, Inputs
from workbench_machines.compressor.gas import (
    HOTTEST,
    Compression,
    Conditions,
    require_possible_outlet,
    too_hot,
)
from workbench_machines.phases import gas_phase
from workbench_machines.sources import COKER

_IDEAL_PRESSURE = 10 * BAR  # above it, a compressibility of 1 is not assumed in silence
_MONATOMIC_RATIO = 1.67  # the highest heat capacity ratio of any ideal gas


@attrs.frozen
class AverageZ:
    """`fluid` gives the compressibilities that are not typed; None if it cannot."""

    inputs: Inputs
    fluid: Fluid | None
    molar_mass: float
    heat_capacity_ratio: float

    def work_inlet(self, sheet: Worksheet, stage: Conditions) -> float:
        label = _("Inlet compressibility")
        return self._work_compressibility(sheet, label, "1", stage.temperature, stage.pressure)

    def work_compression(self, sheet: Worksheet, stage: Conditions) -> Compression:
        inlet_compressibility = self.work_inlet(sheet, stage)
        self._work_heat_capacity_ratio(sheet, stage)
        sheet.step(_("Isentropic temperature exponent"), "a = (k - 1) / k")
        isentropic = sheet.step(
            _("Isentropic outlet temperature"), "T_2s = T_1 * r**a", kinds.TEMPERATURE, source=COKER
        )
        temperature = self._work_outlet_temperature(sheet, stage, isentropic)
        outlet_compressibility = self._work_compressibility(
            sheet, _("Outlet compressibility"), "2", temperature, stage.outlet_pressure
        )
        sheet.step(_("Average compressibility"), "Z = (Z_1 + Z_2) / 2")
        sheet.step(_("Work"), "w = Z * R_u * (T_2 - T_1) / (a * M)", HEAD, source=COKER)
        head = sheet.step(
            _("Isentropic head"), "H_s = Z * R_u * (T_2s - T_1) / (a * M)", HEAD, source=COKER
        )
        polytropic_efficiency = self.inputs.polytropic_efficiency or sheet.step(
            _("Polytropic efficiency"), "eta_p = a * ln(r) / ln(T_2 / T_1)", kinds.FRACTION
        )
        isentropic_efficiency = self.inputs.isentropic_efficiency or sheet.step(
            _("Isentropic efficiency"), "eta_s = H_s / w", kinds.FRACTION
        )
        exponent = sheet.step(_("Polytropic exponent"), "n = 1 / (1 - ln(T_2 / T_1) / ln(r))")
        return Compression(
            temperature,
            isentropic,
            inlet_compressibility,
            outlet_compressibility,
            exponent,
            polytropic_efficiency,
            isentropic_efficiency,
            head,
        )

    def work_cooler(self, sheet: Worksheet, temperature: float, pressure: float) -> float:
        return sheet.step(
            _("Intercooler duty"),
            "q = W * R_u * (T_2 - T_c) / (a * M)",
            kinds.HEAT_FLOW,
            T_c=temperature,
        )

    def _work_heat_capacity_ratio(self, sheet: Worksheet, stage: Conditions) -> None:
        """A fluid's is taken afresh at each stage's inlet."""
        fluid = self.inputs.fluid
        if fluid and sheet.origin("heat_capacity_ratio") == "package":
            gas = gas_phase(fluid, stage.temperature, stage.pressure)
            sheet.record(
                _("Heat capacity ratio"),
                "k",
                gas.heat_capacity_ratio or self.heat_capacity_ratio,
                method=_("of the ideal gas, from the fluid's package"),
                T=stage.temperature,
            )

    def _work_outlet_temperature(
        self, sheet: Worksheet, stage: Conditions, isentropic: float
    ) -> float:
        inputs, label = self.inputs, _("Outlet temperature")
        if inputs.outlet_temperature is not None:
            require_possible_outlet(sheet, inputs.outlet_temperature, isentropic)
            sheet.define(T_2=inputs.outlet_temperature)
            return inputs.outlet_temperature
        if inputs.polytropic_efficiency is None:
            equation = "T_2 = T_1 + (T_2s - T_1) / eta_s"
        else:
            equation = "T_2 = T_1 * r**(a / eta_p)"
            rise = math.log(isentropic / stage.temperature) / inputs.polytropic_efficiency
            if rise > math.log(HOTTEST / stage.temperature):  # the power itself might overflow
                raise too_hot(inputs, sheet)
        temperature = sheet.step(label, equation, kinds.TEMPERATURE, source=COKER)
        if temperature > HOTTEST:
            raise too_hot(inputs, sheet)
        return temperature

    def _work_compressibility(
        self, sheet: Worksheet, label: str, end: str, temperature: float, pressure: float
    ) -> float:
        """`end` is 1 at a stage's inlet and 2 at its outlet."""
        inputs, symbol = self.inputs, f"Z_{end}"
        first = inputs.compressibility or inputs.inlet_compressibility
        last = inputs.compressibility or inputs.outlet_compressibility
        typed = {inputs.inlet_pressure: first, inputs.outlet_pressure: last}.get(pressure)
        if self.fluid and not (typed or (first and last)):
            found = gas_phase(self.fluid, temperature, pressure).compressibility
            if found is not None:
                method = _("from the fluid's package")
                return sheet.record(label, symbol, found, method=method, T=temperature, P=pressure)
        if not first and (not last or pressure == inputs.inlet_pressure):
            return sheet.record(label, symbol, 1.0, method=_("assumed, as for an ideal gas"))
        first = first or 1.0
        if typed or last in (None, first):
            return sheet.record(label, symbol, typed or first, method=_("as typed"))
        equation = f"{symbol} = Z_in + (Z_out - Z_in) * (P_{end} - P_in) / (P_out - P_in)"
        return sheet.step(label, equation, Z_in=first, Z_out=last or first)


def work_average_z(inputs: Inputs, sheet: Worksheet, inlet: Phase | None) -> AverageZ:
    """Defines `M` and `k`."""
    molar_mass = sheet.take("molar_mass", inlet)
    if inputs.ideal_gas_heat_capacity is None:
        ratio = sheet.take("heat_capacity_ratio", inlet)
    elif inputs.ideal_gas_heat_capacity > GAS_CONSTANT / molar_mass:
        ratio = sheet.step(_("Heat capacity ratio"), "k = c_p / (c_p - R_u / M)")
    else:
        text = _(
            "It must be above the gas's own constant, {least}. Check its unit and the molar mass.",
            least=Value(GAS_CONSTANT / molar_mass, kinds.HEAT_CAPACITY),
        )
        raise sheet.refuse("ideal_gas_heat_capacity", text)
    if ratio <= 1:
        text = _("The fluid's is {ratio}, but it must be above 1.", ratio=ratio)
        raise sheet.refuse("heat_capacity_ratio", text)
    if ratio > _MONATOMIC_RATIO:
        text = _(
            "No ideal gas has a heat capacity ratio of {ratio}. The method takes the ideal gas's, "
            "not the real gas's.",
            ratio=ratio,
        )
        sheet.warn("heat-capacity-ratio-range", text, "heat_capacity_ratio")
    fluid = inputs.fluid if inlet and inlet.compressibility else None
    typed = inputs.compressibility or inputs.inlet_compressibility or inputs.outlet_compressibility
    if not (fluid or typed) and inputs.outlet_pressure > _IDEAL_PRESSURE:
        text = _(
            "The gas is taken as ideal up to {pressure}. Type a compressibility, or name a fluid.",
            pressure=Value(inputs.outlet_pressure, kinds.PRESSURE),
        )
        sheet.warn("ideal-gas-assumed", text, "compressibility")
    return AverageZ(inputs, fluid, molar_mass, ratio)
