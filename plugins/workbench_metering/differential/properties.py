"""The fluid at the pressure tap of a flow element."""

from typing import NamedTuple

from workbench import Phase, Value, Worksheet, _, kinds
from workbench.constants import PSI
from workbench_metering.differential.declarations import Inputs
from workbench_metering.differential.sources import MILLER
from workbench_metering.orifice.properties import (
    phase_name,
    take_base_compressibility,
    take_liquid_base_density,
    take_vapor_pressure,
    work_gas_base_density,
    work_gas_density,
)
from workbench_piping.losses import work_density


class Properties(NamedTuple):
    """Only a gas has an `isentropic_exponent`; the last two are a liquid's."""

    density: float
    viscosity: float
    base_density: float | None
    isentropic_exponent: float | None = None
    vapor_pressure: float | None = None
    compression: float = 1.0

    @property
    def is_gas(self) -> bool:
        return self.isentropic_exponent is not None


def work_properties(sheet: Worksheet, inputs: Inputs) -> Properties:
    name = phase_name(sheet, inputs, inputs.pressure)
    if name is None:
        raise sheet.refuse("phase", _("Say whether it is a liquid or a gas, or name a fluid."))
    phase = None
    if inputs.fluid:
        phase = sheet.phase(inputs.fluid, name, inputs.temperature, inputs.pressure)
    return _gas(sheet, inputs, phase) if name == "gas" else _liquid(sheet, inputs, phase)


def _gas(sheet: Worksheet, inputs: Inputs, gas: Phase | None) -> Properties:
    if inputs.pressure is None:
        raise sheet.refuse("pressure", _('Give the pressure of a gas, or set phase = "liquid".'))
    if inputs.specific_gravity:
        text = _("This is for a liquid. For a gas give density, or molar_mass and compressibility.")
        raise sheet.refuse("specific_gravity", text)
    sheet.unused("vapor_pressure", "critical_temperature")
    molar_mass = sheet.take("molar_mass", gas, required=False)
    density, compressibility = work_gas_density(sheet, inputs, gas, molar_mass)
    exponent = sheet.take("isentropic_exponent", gas)
    if exponent <= 1:
        text = _(
            "The package gives {exponent}, but this method needs more than 1. Type it.",
            exponent=exponent,
        )
        raise sheet.refuse("isentropic_exponent", text)
    base_compressibility = take_base_compressibility(sheet, inputs)
    base_density = work_gas_base_density(sheet, inputs, molar_mass, base_compressibility)
    if inputs.base_density or base_density is None:
        sheet.unused("base_compressibility")
        if compressibility is None:
            sheet.unused("molar_mass")
    return Properties(density, sheet.take("viscosity", gas), base_density, exponent)


def _liquid(sheet: Worksheet, inputs: Inputs, liquid: Phase | None) -> Properties:
    sheet.unused("isentropic_exponent", "molar_mass", "compressibility", "base_compressibility")
    if inputs.pressure is None:
        if inputs.vapor_pressure is not None and sheet.origin("vapor_pressure") != "stream":
            raise sheet.refuse("pressure", _("Give a pressure to compare vapor_pressure with."))
        sheet.unused("pressure_tap", "vapor_pressure")
    density, compression = work_density(sheet, inputs.specific_gravity, liquid), 1.0
    if sheet.origin("density") == "package":  # it is at the flowing pressure already
        sheet.unused("critical_temperature")
    elif inputs.critical_temperature:
        compression = _work_compression(sheet, inputs, inputs.critical_temperature)
        density = sheet.step(
            _("Flowing density"), "rho = F_p * rho_0", kinds.DENSITY, rho_0=density
        )
    return Properties(
        density,
        sheet.take("viscosity", liquid),
        take_liquid_base_density(sheet, inputs),
        vapor_pressure=take_vapor_pressure(sheet, inputs),
        compression=compression,
    )


def _work_compression(sheet: Worksheet, inputs: Inputs, critical_temperature: float) -> float:
    """Miller's rough factor `F_p`, from the density at low pressure to that in the line."""
    if inputs.temperature is None or inputs.pressure is None:
        text = _("The correction that critical_temperature asks for needs it.")
        raise sheet.refuse("temperature" if inputs.temperature is None else "pressure", text)
    if inputs.temperature >= critical_temperature:
        text = _(
            "The temperature of {temperature} is not below it, so this is no liquid. Check both.",
            temperature=Value(inputs.temperature, kinds.TEMPERATURE),
        )
        raise sheet.refuse("critical_temperature", text)
    sheet.step(_("Reduced temperature"), "T_R = T / T_c")
    sheet.step(
        _("Compression per 1000 psi"),
        "Z_L = max(0, 0.269 * T_R - 0.5163 * T_R**2 + 0.3521 * T_R**3 - 0.0461)",
        source=MILLER,
    )
    label = _("Liquid compressibility factor")
    factor = sheet.step(
        label, "F_p = 1 + Z_L * P_psia / 1000", source=MILLER, P_psia=inputs.pressure / PSI
    )
    sheet.check(
        "liquid-compressibility",
        label,
        factor,
        at_most=1.005,
        field="critical_temperature",
        advice=_("The correction is rough. Give the density at the flowing pressure instead."),
    )
    return factor
