"""What a property package answers with. SI, per mass; None where the package cannot tell."""

from collections.abc import Mapping
from typing import Literal

import attrs

from workbench.constants import GAS_CONSTANT
from workbench.errors import Message
from workbench.phrases import _

PhaseName = Literal["gas", "liquid"]
StateName = Literal["gas", "liquid", "two-phase", "liquid-liquid", "three-phase"]

STATE_LABELS = {
    "gas": _("gas"),
    "liquid": _("liquid"),
    "two-phase": _("two-phase"),
    "liquid-liquid": _("two liquids"),
    "three-phase": _("three-phase"),
}


def gas_density(
    pressure: float, temperature: float, molar_mass: float, compressibility: float = 1.0
) -> float:
    """rho = P M / (Z R T)."""
    return pressure * molar_mass / (compressibility * GAS_CONSTANT * temperature)


@attrs.frozen(kw_only=True)
class Component:
    """One component of a fluid: the user's `name`, and what the package matched it to."""

    name: str
    fraction: float  # by moles
    molar_mass: float
    matched: str = ""
    formula: str = ""
    cas: str = ""


@attrs.frozen(kw_only=True)
class Phase:
    """The properties of one phase."""

    fractions: Mapping[str, float] = attrs.field(factory=dict)  # by moles, under the user's names
    molar_mass: float | None = None
    density: float | None = None
    compressibility: float | None = None
    enthalpy: float | None = None
    entropy: float | None = None
    heat_capacity: float | None = None
    ideal_gas_heat_capacity: float | None = None
    heat_capacity_ratio: float | None = None  # of the ideal gas
    real_heat_capacity_ratio: float | None = None
    isentropic_exponent: float | None = None
    speed_of_sound: float | None = None
    viscosity: float | None = None
    thermal_conductivity: float | None = None
    surface_tension: float | None = None
    #: Where the values came from, for the documents. The core fills these two in.
    package: str = ""
    overridden: frozenset[str] = frozenset()


@attrs.frozen(kw_only=True)
class State:
    """A fluid at equilibrium.

    At a bubble or dew point that was asked for by `vapor_fraction`, the incipient phase is there
    too. `aqueous` is a second, water-rich liquid; a lone liquid is `liquid` even if it is water.
    """

    phase: StateName
    temperature: float
    pressure: float
    vapor_fraction: float  # by moles
    aqueous_fraction: float = 0.0  # by moles
    gas: Phase | None = None
    liquid: Phase | None = None
    aqueous: Phase | None = None
    k_values: Mapping[str, float] | None = None  # where gas and liquid are both there
    phase_checked: bool = True  # False if the package only assumed the phase
    messages: tuple[Message, ...] = ()

    def mass_fractions(self) -> dict[str, float]:
        """The share by mass of "gas", "liquid" and "aqueous", for those that have any."""
        moles = {
            "gas": self.vapor_fraction,
            "liquid": 1 - self.vapor_fraction - self.aqueous_fraction,
            "aqueous": self.aqueous_fraction,
        }
        present = [name for name, share in moles.items() if share > 0 and getattr(self, name)]
        if len(present) == 1:
            return {present[0]: 1.0}
        masses = {name: moles[name] * getattr(self, name).molar_mass for name in present}
        total = sum(masses.values())
        return {name: mass / total for name, mass in masses.items()}

    @property
    def gas_mass_fraction(self) -> float:
        return self.mass_fractions().get("gas", 0.0)

    @property
    def density(self) -> float | None:
        """Total mass over total volume."""
        parts = self._parts("density")
        return 1 / sum(share / density for share, density in parts) if parts else None

    @property
    def enthalpy(self) -> float | None:
        parts = self._parts("enthalpy")
        return sum(share * enthalpy for share, enthalpy in parts) if parts else None

    @property
    def entropy(self) -> float | None:
        parts = self._parts("entropy")
        return sum(share * entropy for share, entropy in parts) if parts else None

    def _parts(self, name: str) -> list[tuple[float, float]]:
        shares = self.mass_fractions().items()
        parts = [(share, getattr(getattr(self, phase), name)) for phase, share in shares]
        return [] if any(value is None for _share, value in parts) else parts


@attrs.frozen(kw_only=True)
class Envelope:
    """A phase envelope as (temperature, pressure) points. A pure fluid has only `bubble`."""

    bubble: tuple[tuple[float, float], ...] = ()
    dew: tuple[tuple[float, float], ...] = ()
    critical_point: tuple[float, float] | None = None
    cricondenbar: float | None = None
    cricondentherm: float | None = None
    water_free: bool = False
