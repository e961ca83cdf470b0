"""Volume and transport properties of one phase of a mixture, from its species' own curves."""

from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import NamedTuple

from chemicals import thermal_conductivity, viscosity

from workbench import PhaseName
from workbench.constants import ATMOSPHERE, CENTIPOISE, GAS_CONSTANT
from workbench_properties import costald
from workbench_properties.databank.curves import Curve
from workbench_properties.databank.species import Species

_HOTTEST_LIQUID = costald.REDUCED_RANGE[1]  # reduced temperature


class Transport(NamedTuple):
    volume: float  # per mole
    viscosity: float | None
    thermal_conductivity: float | None


class Blend(NamedTuple):
    """Species, and their mole fractions in one phase."""

    species: Sequence[Species]
    fractions: Sequence[float]

    def mean(self, values: Iterable[float]) -> float:
        return sum(share * value for share, value in zip(self.fractions, values, strict=True))

    @property
    def molar_mass(self) -> float:
        return self.mean(each.molar_mass for each in self.species)

    def corresponding_liquid(self, temperature: float) -> costald.Liquid:
        """The pure liquid that stands for the blend, and so its pseudo-critical point."""
        liquids = [
            costald.Liquid(
                each.critical_temperature,
                each.critical_pressure,
                each.acentric_factor,
                each.characteristic_volume(temperature),
            )
            for each in self.species
        ]
        return costald.mix(liquids, self.fractions)


def transport(
    blend: Blend, name: PhaseName, temperature: float, pressure: float, volume: float
) -> Transport:
    """`volume` is the equation of state's, which a liquid keeps only near its critical point."""
    critical = blend.corresponding_liquid(temperature).critical_temperature
    if name == "gas" or temperature >= critical:
        return _gas(blend, temperature, volume)
    liquid = _liquid(blend, min(temperature, _HOTTEST_LIQUID * critical), pressure)
    share = (temperature / critical - _HOTTEST_LIQUID) / (1 - _HOTTEST_LIQUID)
    if share <= 0:
        return liquid
    # Tait's equation fails from here on, so pass gradually to the dense gas.
    gas = _gas(blend, temperature, volume)

    def between(first: float | None, second: float | None) -> float | None:
        return first and second and first + share * (second - first)

    return Transport(
        liquid.volume + share * (gas.volume - liquid.volume),
        between(liquid.viscosity, gas.viscosity),
        between(liquid.thermal_conductivity, gas.thermal_conductivity),
    )


def surface_tension(blend: Blend, temperature: float) -> float | None:
    """The mole average, in which a species above its critical temperature counts as zero."""
    tensions = _values((each.surface_tension for each in blend.species), repeat(temperature))
    return (blend.mean(tensions) or None) if tensions else None


def jossi_stiel_thodos(
    reduced_density: float, critical_temperature: float, critical_pressure: float, molar_mass: float
) -> float:
    """What its density adds to the viscosity of a gas."""
    coefficients = (0.1023, 0.023364, 0.058533, -0.040758, 0.0093324)
    series = sum(each * reduced_density**power for power, each in enumerate(coefficients))
    inverse_viscosity = critical_temperature ** (1 / 6) / (
        (molar_mass * 1000) ** 0.5 * (critical_pressure / ATMOSPHERE) ** (2 / 3)
    )
    return float((series**4 - coefficients[0] ** 4) / inverse_viscosity * CENTIPOISE)


def _gas(blend: Blend, temperature: float, volume: float) -> Transport:
    species, fractions = blend
    masses = [each.molar_mass * 1000 for each in species]
    critical = blend.mean(each.critical_temperature for each in species)
    critical_pressure = blend.mean(each.critical_pressure for each in species)
    critical_volume = blend.mean(each.critical_volume for each in species)
    mixed_viscosity = conductivity = None
    if values := _values((each.gas_viscosity for each in species), repeat(temperature)):
        mixed_viscosity = viscosity.Herning_Zipperer(
            fractions, values, masses
        ) + jossi_stiel_thodos(
            critical_volume / volume, critical, critical_pressure, blend.molar_mass
        )
    if values := _values((each.gas_thermal_conductivity for each in species), repeat(temperature)):
        conductivity = thermal_conductivity.Stiel_Thodos_dense(
            T=temperature,
            MW=blend.mean(masses),
            Tc=critical,
            Pc=critical_pressure,
            Vc=critical_volume,
            Zc=critical_pressure * critical_volume / (GAS_CONSTANT * critical),
            Vm=volume,
            kg=thermal_conductivity.Wassiljewa_Herning_Zipperer(fractions, values, masses),
        )
    return Transport(volume, mixed_viscosity, conductivity)


def _liquid(blend: Blend, temperature: float, pressure: float) -> Transport:
    species, fractions = blend
    liquid = blend.corresponding_liquid(temperature)
    boiling = liquid.vapor_pressure(temperature)
    mixed_viscosity = conductivity = None
    # A dissolved gas counts with the properties that it has just below its critical point.
    held = [min(temperature, _HOTTEST_LIQUID * each.critical_temperature) for each in species]
    if values := _values((each.liquid_viscosity for each in species), held):
        saturated = blend.mean(value ** (1 / 3) for value in values) ** 3
        mixed_viscosity = viscosity.Lucas(
            temperature, max(pressure, boiling), *liquid[:3], boiling, saturated
        )
    if values := _values((each.liquid_thermal_conductivity for each in species), held):
        molar_mass = blend.molar_mass
        parts = zip(fractions, species, strict=True)
        by_mass = [share * each.molar_mass / molar_mass for share, each in parts]
        conductivity = thermal_conductivity.DIPPR9H(by_mass, values)
    return Transport(liquid.volume(temperature, pressure), mixed_viscosity, conductivity)


def _values(curves: Iterable[Curve | None], temperatures: Iterable[float]) -> list[float]:
    """Every curve's value, or none at all if a curve is missing."""
    listed = list(zip(curves, temperatures, strict=False))
    values = [curve(temperature) for curve, temperature in listed if curve]
    return values if len(values) == len(listed) else []
