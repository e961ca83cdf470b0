"""The gas in a line: its properties, typed or from a fluid, and its flow in each measure."""

import math
from typing import NamedTuple

from workbench import Fluid, Phase, PropertyError, Value, Worksheet, _, kinds
from workbench.constants import AIR_MOLAR_MASS, GAS_CONSTANT
from workbench_piping.gas.declarations import Inputs

#: Below this Z at the base, a package has answered for a liquid.
_LEAST_BASE_COMPRESSIBILITY = 0.8


class Gas(NamedTuple):
    """`k` is 1 for isothermal flow."""

    temperature: float
    molar_mass: float
    compressibility: float
    viscosity: float
    k: float

    @property
    def sound_speed(self) -> float:
        """At the inlet."""
        return math.sqrt(
            self.k * self.compressibility * GAS_CONSTANT * self.temperature / self.molar_mass
        )


def gas_phase(
    sheet: Worksheet, fluid: Fluid | None, temperature: float, pressure: float
) -> Phase | None:
    """The fluid taken as a gas, without a flash."""
    try:
        return fluid.phase("gas", temperature, pressure) if fluid else None
    except PropertyError as error:
        raise sheet.refuse("fluid", error.text) from error


def work_gas(inputs: Inputs, sheet: Worksheet, pressure: float) -> Gas:
    """The gas at the pressure that is known."""
    if inputs.fluid and inputs.inlet_pressure:
        sheet.phase(inputs.fluid, "gas", inputs.temperature, pressure)
    phase = gas_phase(sheet, inputs.fluid, inputs.temperature, pressure)
    if inputs.relative_density is None:
        molar_mass = sheet.take("molar_mass", phase)
    else:
        molar_mass = sheet.step(
            _("Molar mass"), "M_w = S * M_air", kinds.MOLAR_MASS, M_air=AIR_MOLAR_MASS
        )
    if inputs.method == "adiabatic":
        k = sheet.take("heat_capacity_ratio", phase)
    else:
        sheet.unused("heat_capacity_ratio")
        k = 1.0
    compressibility, viscosity = (
        sheet.take(name, phase) for name in ("compressibility", "viscosity")
    )
    return Gas(inputs.temperature, molar_mass, compressibility, viscosity, k)


def gas_at(inputs: Inputs, sheet: Worksheet, gas: Gas, pressure: float) -> Gas:
    """The gas with the Z and the viscosity of another pressure, unless they were typed."""
    phase = gas_phase(sheet, inputs.fluid, gas.temperature, pressure)
    return gas._replace(
        compressibility=sheet.take("compressibility", phase),
        viscosity=sheet.take("viscosity", phase),
    )


def work_base_density(inputs: Inputs, sheet: Worksheet) -> float:
    return sheet.step(
        _("Density at base conditions"),
        "rho_b = P_b * M_w / (Z_b * R_u * T_b)",
        kinds.BASE_DENSITY,
        Z_b=_base_compressibility(inputs, sheet),
    )


def work_mass_flow(inputs: Inputs, sheet: Worksheet) -> tuple[float, Value] | None:
    """The mass flow, and the flow as it was stated. None if it is to be found."""
    if inputs.standard_flow is not None:
        mass_flow = sheet.step(_("Mass flow"), "W = rho_b * Q_b", kinds.MASS_FLOW)
        return mass_flow, Value(inputs.standard_flow, kinds.STANDARD_FLOW)
    if inputs.molar_flow is not None:
        mass_flow = sheet.step(_("Mass flow"), "W = n * M_w", kinds.MASS_FLOW)
        return mass_flow, Value(inputs.molar_flow, kinds.MOLAR_FLOW)
    if inputs.mass_flow is not None:
        return inputs.mass_flow, Value(inputs.mass_flow, kinds.MASS_FLOW)
    return None


def _base_compressibility(inputs: Inputs, sheet: Worksheet) -> float:
    if inputs.fluid is None:
        return 1.0
    try:
        found = inputs.fluid.base_compressibility(inputs.base_temperature, inputs.base_pressure)
    except PropertyError:
        found = 0.0
    if found is None:
        return 1.0
    if found < _LEAST_BASE_COMPRESSIBILITY:
        tell = sheet.note if inputs.standard_flow is None else sheet.warn
        text = _("The fluid is no gas at base conditions, so its standard flow is an ideal gas's.")
        tell("ideal-base", text, "standard_flow")
        return 1.0
    return sheet.record(
        _("Compressibility at base conditions"),
        "Z_b",
        found,
        method=_("from the fluid's package"),
        T_b=inputs.base_temperature,
        P_b=inputs.base_pressure,
    )
