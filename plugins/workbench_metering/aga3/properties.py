"""The fluid at the upstream tap of an AGA 3 meter."""

import math
from contextlib import suppress
from typing import NamedTuple

from workbench import Phase, PhaseName, PropertyError, Value, Worksheet, _, kinds
from workbench.constants import AIR_MOLAR_MASS
from workbench_metering.aga3.declarations import Inputs
from workbench_metering.gas.heating import COMBUSTION_TEMPERATURE_RANGE, molar_heating_values
from workbench_metering.gas.sources import ISO_6976
from workbench_metering.orifice.properties import (
    check_custody_compressibility,
    take_base_compressibility,
    take_liquid_base_density,
    work_gas_base_density,
    work_gas_density,
)
from workbench_metering.orifice.rates import Rates
from workbench_metering.orifice.sources import API_1992

#: Z of air at 14.73 psia and 60 degF.
_AIR_COMPRESSIBILITY = 0.99959


class Properties(NamedTuple):
    """A liquid has no `isentropic_exponent`, and a typed density no `compressibility`."""

    density: float
    viscosity: float
    base_density: float | None
    isentropic_exponent: float | None = None
    compressibility: float | None = None
    base_compressibility: float | None = None
    molar_mass: float | None = None


def work_properties(
    sheet: Worksheet, inputs: Inputs, name: PhaseName, phase: Phase | None, pressure: float | None
) -> Properties:
    """The properties at the upstream `pressure`, where the fluid, if one is named, is `phase`."""
    if name == "liquid":
        return _liquid(sheet, inputs, phase)
    if pressure is None:
        raise sheet.refuse("pressure", _('Give the pressure of a gas, or set phase = "liquid".'))
    sheet.unused("vapor_pressure")
    base_compressibility = take_base_compressibility(sheet, inputs)
    molar_mass = _work_molar_mass(sheet, inputs, phase, base_compressibility)
    sheet.define(P_1=pressure)
    density, compressibility = work_gas_density(sheet, inputs, phase, molar_mass, "P_1")
    check_custody_compressibility(sheet, inputs.fluid)
    gives_base_density = molar_mass and base_compressibility and not inputs.base_density
    if not (compressibility or gives_base_density or inputs.fluid):
        sheet.unused("molar_mass", "relative_density", "base_compressibility")
    properties = Properties(
        density,
        sheet.take("viscosity", phase),
        work_gas_base_density(sheet, inputs, molar_mass, base_compressibility),
        sheet.take("isentropic_exponent", phase),
        compressibility,
        base_compressibility,
        molar_mass,
    )
    for code, field, text in (
        (
            "viscosity-assumed",
            "viscosity",
            _("The viscosity is assumed: that of a typical natural gas."),
        ),
        (
            "exponent-assumed",
            "isentropic_exponent",
            _("The isentropic exponent is assumed: that of a typical natural gas."),
        ),
    ):
        if sheet.origin(field) == "default":
            sheet.warn(code, text, field)
    return properties


def _liquid(sheet: Worksheet, inputs: Inputs, liquid: Phase | None) -> Properties:
    sheet.unused("isentropic_exponent", "relative_density", "molar_mass")
    sheet.unused("compressibility", "base_compressibility")
    density, viscosity = sheet.take("density", liquid), sheet.take("viscosity", liquid)
    if sheet.origin("viscosity") == "default":
        raise sheet.refuse("viscosity", _("A liquid's viscosity is never assumed. Type it."))
    return Properties(density, viscosity, take_liquid_base_density(sheet, inputs))


def _work_molar_mass(
    sheet: Worksheet, inputs: Inputs, gas: Phase | None, base_compressibility: float | None
) -> float | None:
    if inputs.relative_density is None:
        return sheet.take("molar_mass", gas, required=False)
    if base_compressibility is None:
        text = _(
            "A real relative_density gives the molar mass only with base_compressibility. Type "
            "that too, or give molar_mass instead."
        )
        raise sheet.refuse("relative_density", text)
    return sheet.step(
        _("Molar mass"),
        "M = G * M_air * Z_b / Z_air",
        kinds.MOLAR_MASS,
        source=API_1992,
        M_air=AIR_MOLAR_MASS,
        Z_air=_AIR_COMPRESSIBILITY,
    )


def work_downstream_factor(sheet: Worksheet, inputs: Inputs, downstream: float) -> float:
    """The expansion factor that goes with the density at the downstream tap, for information."""
    label, found = _("Downstream expansion factor"), None
    if inputs.fluid and sheet.origin("compressibility") == "package":
        with suppress(PropertyError):
            found = inputs.fluid.phase("gas", inputs.temperature, downstream).compressibility
    if found is None:
        return sheet.step(label, "Y_2 = Y_1 * sqrt(P_1 / (P_1 - dP))", source=API_1992)
    method = _("from the fluid's package")
    sheet.record(_("Downstream compressibility"), "Z_2", found, method=method, P_2=downstream)
    return sheet.step(label, "Y_2 = Y_1 * sqrt(P_1 * Z_2 / ((P_1 - dP) * Z))", source=API_1992)


def work_energy_flow(
    sheet: Worksheet, inputs: Inputs, properties: Properties, rates: Rates
) -> float | None:
    """The gross energy flow, from a typed heating value or else from a gas's composition."""
    label = _("Gross energy flow")
    if inputs.gross_heating_value and rates.standard_flow:
        sheet.unused("combustion_temperature")
        return sheet.step(label, "E_g = Q_b * H_v", kinds.HEAT_FLOW)
    temperature = inputs.combustion_temperature or inputs.base_temperature
    low, high = COMBUSTION_TEMPERATURE_RANGE
    values = None
    if inputs.fluid and properties.molar_mass and low - 1e-6 <= temperature <= high + 1e-6:
        values = molar_heating_values(inputs.fluid.components, temperature)
    # Steam has a gross value, its heat of condensation, but it is no fuel.
    if inputs.gross_heating_value or values is None or math.isclose(values[1], 0, abs_tol=1):
        sheet.unused("gross_heating_value", "combustion_temperature")
        return None
    sheet.record(
        _("Molar gross heating value"),
        "H_m",
        values[0],
        kinds.MOLAR_ENERGY,
        method=_(
            "from the composition, burned at {temperature}",
            temperature=Value(temperature, kinds.TEMPERATURE),
        ),
        source=ISO_6976,
    )
    return sheet.step(label, "E_g = W * H_m / M", kinds.HEAT_FLOW)
