"""Compression along the path of a real gas."""

import attrs

from workbench import Fluid, Kind, NoRootError, Phase, Worksheet, _, kinds
from workbench_machines.compressor import path
from workbench_machines.compressor.declarations import GAS_PROPERTIES, HEAD, Inputs
from workbench_machines.compressor.gas import (
    Compression,
    Conditions,
    require_possible_outlet,
    too_hot,
)
from workbench_machines.sources import PTC_10


@attrs.frozen
class RealGas:
    inputs: Inputs
    fluid: Fluid
    molar_mass: float
    heat_capacity_ratio: None = None

    def work_inlet(self, sheet: Worksheet, stage: Conditions) -> float:
        inlet = path.inlet_point(self.fluid, stage.temperature, stage.pressure)
        return _record(sheet, _("Inlet compressibility"), "Z_1", inlet.compressibility, inlet)

    def work_compression(self, sheet: Worksheet, stage: Conditions) -> Compression:
        try:
            return self._work_compression(sheet, stage)
        except NoRootError:
            raise too_hot(self.inputs, sheet) from None

    def work_cooler(self, sheet: Worksheet, temperature: float, pressure: float) -> float:
        cooled = path.inlet_point(self.fluid, temperature, pressure)
        label = _("Enthalpy after the cooler")
        _record(sheet, label, "h_c", cooled.enthalpy, cooled, kinds.SPECIFIC_ENERGY)
        return sheet.step(_("Intercooler duty"), "q = W * (h_2 - h_c)", kinds.HEAT_FLOW)

    def _work_compression(self, sheet: Worksheet, stage: Conditions) -> Compression:
        inputs = self.inputs
        inlet = path.inlet_point(self.fluid, stage.temperature, stage.pressure)
        self.work_inlet(sheet, stage)
        isentropic, head = self._work_isentropic(sheet, inlet, stage.outlet_pressure)
        outlet = self._work_outlet(sheet, inlet, isentropic)
        _record(sheet, _("Outlet compressibility"), "Z_2", outlet.compressibility, outlet)
        sheet.step(_("Work"), "w = h_2 - h_1", HEAD)
        polytropic_efficiency = inputs.polytropic_efficiency or sheet.record(
            _("Polytropic efficiency"),
            "eta_p",
            path.polytropic_efficiency(self.fluid, inlet, isentropic, outlet),
            kinds.FRACTION,
            method=_("for which {count} polytropic steps end at the outlet", count=path.STEP_COUNT),
            source=PTC_10,
            T_2=outlet.temperature,
        )
        isentropic_efficiency = inputs.isentropic_efficiency or sheet.step(
            _("Isentropic efficiency"), "eta_s = H_s / w", kinds.FRACTION
        )
        exponent = sheet.step(
            _("Polytropic exponent"), "n = ln(r) / ln(r * Z_1 * T_1 / (Z_2 * T_2))"
        )
        return Compression(
            outlet.temperature,
            isentropic.temperature,
            inlet.compressibility,
            outlet.compressibility,
            exponent,
            polytropic_efficiency,
            isentropic_efficiency,
            head,
        )

    def _work_isentropic(
        self, sheet: Worksheet, inlet: path.Point, pressure: float
    ) -> tuple[path.Point, float]:
        _record(sheet, _("Inlet enthalpy"), "h_1", inlet.enthalpy, inlet, kinds.SPECIFIC_ENERGY)
        _record(sheet, _("Inlet entropy"), "s_1", inlet.entropy, inlet, kinds.HEAT_CAPACITY)
        end = path.isentropic_outlet(self.fluid, inlet, pressure)
        sheet.record(
            _("Isentropic outlet temperature"),
            "T_2s",
            end.temperature,
            kinds.TEMPERATURE,
            method=_("at which the gas has the inlet's entropy"),
            P=pressure,
            s=inlet.entropy,
        )
        label = _("Isentropic outlet enthalpy")
        _record(sheet, label, "h_2s", end.enthalpy, end, kinds.SPECIFIC_ENERGY)
        return end, sheet.step(_("Isentropic head"), "H_s = h_2s - h_1", HEAD)

    def _work_outlet(
        self, sheet: Worksheet, inlet: path.Point, isentropic: path.Point
    ) -> path.Point:
        """Defines `T_2` and `h_2`."""
        inputs, pressure = self.inputs, isentropic.pressure
        if inputs.outlet_temperature is not None:
            require_possible_outlet(sheet, inputs.outlet_temperature, isentropic.temperature)
            sheet.define(T_2=inputs.outlet_temperature)
            outlet = path.point_at(self.fluid, inputs.outlet_temperature, pressure)
        elif efficiency := inputs.polytropic_efficiency:
            outlet = path.polytropic_outlet(self.fluid, inlet, pressure, efficiency)
            sheet.record(
                _("Outlet temperature"),
                "T_2",
                outlet.temperature,
                kinds.TEMPERATURE,
                method=_(
                    "after {count} steps of equal ratio, in each of which T Δs = (1 − η) Δh",
                    count=path.STEP_COUNT,
                ),
                source=PTC_10,
                eta_p=efficiency,
            )
        else:
            return self._work_outlet_by_enthalpy(sheet, inlet, isentropic)
        _record(sheet, _("Outlet enthalpy"), "h_2", outlet.enthalpy, outlet, kinds.SPECIFIC_ENERGY)
        return outlet

    def _work_outlet_by_enthalpy(
        self, sheet: Worksheet, inlet: path.Point, isentropic: path.Point
    ) -> path.Point:
        enthalpy = sheet.step(
            _("Outlet enthalpy"), "h_2 = h_1 + H_s / eta_s", kinds.SPECIFIC_ENERGY
        )
        outlet = path.outlet_with_enthalpy(self.fluid, inlet, isentropic, enthalpy)
        sheet.record(
            _("Outlet temperature"),
            "T_2",
            outlet.temperature,
            kinds.TEMPERATURE,
            method=_("at which the gas has this enthalpy"),
            P=outlet.pressure,
            h=enthalpy,
        )
        return outlet


def has_path(inlet: Phase) -> bool:
    """Whether the fluid's package gives all that the real-gas method needs."""
    return None not in (inlet.enthalpy, inlet.entropy, inlet.compressibility)


def work_real_gas(inputs: Inputs, sheet: Worksheet, inlet: Phase | None) -> RealGas:
    """Defines `M`."""
    if not (inputs.fluid and inlet and inlet.molar_mass and has_path(inlet)):
        raise sheet.refuse(
            "method",
            _(
                "The real-gas method needs a fluid whose package gives enthalpy and entropy. "
                "Name such a fluid, or use average-z."
            ),
        )
    sheet.unused(*GAS_PROPERTIES)
    method = _("from the fluid's package")
    sheet.record(_("Molar mass"), "M", inlet.molar_mass, kinds.MOLAR_MASS, method=method)
    return RealGas(inputs, inputs.fluid, inlet.molar_mass)


def _record(
    sheet: Worksheet,
    label: str,
    symbol: str,
    value: float,
    point: path.Point,
    kind: Kind = kinds.NUMBER,
) -> float:
    method = _("from the fluid's package")
    return sheet.record(
        label, symbol, value, kind, method=method, T=point.temperature, P=point.pressure
    )
