"""The properties of one phase: the ideal gas, the cubic's departures, and the correlations."""

import math
from collections.abc import Mapping

import attrs

from workbench import Phase, PhaseName, gas_density
from workbench.constants import ATMOSPHERE, GAS_CONSTANT
from workbench_properties.answers import DATUM_TEMPERATURE
from workbench_properties.cubic.equation import Root
from workbench_properties.transport import Blend, surface_tension, transport


def describe(blend: Blend, root: Root, name: PhaseName, fractions: Mapping[str, float]) -> Phase:
    """The phase of `root`. `fractions` are those of `blend`, under the user's names."""
    temperature, pressure = root.conditions
    molar_mass = blend.molar_mass
    volume, viscosity, conductivity = transport(blend, name, temperature, pressure, root.volume)
    phase = Phase(
        fractions=fractions,
        molar_mass=molar_mass,
        density=molar_mass / volume,
        compressibility=gas_density(pressure, temperature, molar_mass) * volume / molar_mass,
        viscosity=viscosity,
        thermal_conductivity=conductivity,
        surface_tension=surface_tension(blend, temperature) if name == "liquid" else None,
    )
    ideal = _ideal_gas(blend, temperature, pressure)
    if ideal is None:
        return phase
    ideal_heat_capacity, enthalpy, entropy = ideal
    heat_capacity = ideal_heat_capacity + root.read("Cp_dep")
    phase = attrs.evolve(
        phase,
        enthalpy=(enthalpy + root.read("H_dep")) / molar_mass,
        entropy=(entropy + root.read("S_dep")) / molar_mass,
        heat_capacity=heat_capacity / molar_mass,
        ideal_gas_heat_capacity=ideal_heat_capacity / molar_mass,
    )
    if name == "liquid":  # a cubic is far out on how a liquid compresses
        return phase
    ratio = heat_capacity / (ideal_heat_capacity - GAS_CONSTANT + root.read("Cv_dep"))
    exponent = -ratio * volume / pressure * root.read("dP_dV")
    return attrs.evolve(
        phase,
        heat_capacity_ratio=ideal_heat_capacity / (ideal_heat_capacity - GAS_CONSTANT),
        real_heat_capacity_ratio=ratio,
        isentropic_exponent=exponent,
        speed_of_sound=math.sqrt(exponent * pressure * volume / molar_mass),
    )


def _ideal_gas(
    blend: Blend, temperature: float, pressure: float
) -> tuple[float, float, float] | None:
    """The molar heat capacity, enthalpy and entropy; None if a species has no heat capacity."""
    heat_capacity = enthalpy = 0.0
    entropy = -GAS_CONSTANT * math.log(pressure / ATMOSPHERE)
    for species, share in zip(*blend, strict=True):
        curve = species.ideal_gas_heat_capacity
        if curve is None:
            return None
        here, datum = curve.integrals(temperature), curve.integrals(DATUM_TEMPERATURE)
        heat_capacity += share * curve(temperature)
        enthalpy += share * (here[0] - datum[0])
        entropy += share * (here[1] - datum[1] - GAS_CONSTANT * math.log(share or 1.0))
    return heat_capacity, enthalpy, entropy
