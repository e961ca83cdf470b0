"""Liquid volumes by corresponding states: COSTALD, with Tait's equation for pressure."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.constants import GAS_CONSTANT

#: The reduced temperatures between which the equations were fitted.
REDUCED_RANGE = (0.25, 0.95)


class Liquid(NamedTuple):
    """The constants of a pure liquid, or of the one that stands for a mixture."""

    critical_temperature: float
    critical_pressure: float
    acentric_factor: float
    characteristic_volume: float

    def vapor_pressure(self, temperature: float) -> float:
        """Lee and Kesler (1975)."""
        from chemicals.vapor_pressure import Lee_Kesler

        return float(Lee_Kesler(temperature, *self[:3]))

    def volume(self, temperature: float, pressure: float) -> float:
        """The molar volume, which is the saturated one at or below the vapor pressure."""
        from chemicals.volume import COSTALD, COSTALD_compressed

        saturated = COSTALD(
            temperature, self.critical_temperature, self.characteristic_volume, self.acentric_factor
        )
        boiling = self.vapor_pressure(temperature)
        return float(
            COSTALD_compressed(temperature, max(pressure, boiling), boiling, *self[:3], saturated)
        )


def critical_compressibility(acentric_factor: float) -> float:
    return 0.291 - 0.08 * acentric_factor


def estimated_volume(temperature: float, pressure: float, acentric_factor: float) -> float:
    """The critical or the characteristic volume, from the critical point alone."""
    return critical_compressibility(acentric_factor) * GAS_CONSTANT * temperature / pressure


def fitted_volume(
    volume: float, temperature: float, critical_temperature: float, acentric_factor: float
) -> float:
    """The characteristic volume with which COSTALD gives a known saturated `volume`."""
    from chemicals.volume import COSTALD

    return volume / float(COSTALD(temperature, critical_temperature, 1.0, acentric_factor))


def mix(liquids: Sequence[Liquid], fractions: Sequence[float]) -> Liquid:
    """The mixing rules of Hankinson and Thomson (1979)."""
    parts = list(zip(fractions, liquids, strict=True))

    def mean(power: float, temperature_power: float = 0.0) -> float:
        return sum(
            share * each.characteristic_volume**power * each.critical_temperature**temperature_power
            for share, each in parts
        )

    volume = (mean(1) + 3 * mean(2 / 3) * mean(1 / 3)) / 4
    temperature = mean(0.5, 0.5) ** 2 / volume
    acentric_factor = sum(share * each.acentric_factor for share, each in parts)
    pressure = critical_compressibility(acentric_factor) * GAS_CONSTANT * temperature / volume
    return Liquid(temperature, pressure, acentric_factor, volume)
