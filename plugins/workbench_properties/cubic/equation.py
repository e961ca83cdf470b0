"""The cubic equation of state of a list of species, on thermo."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import thermo

from workbench import PhaseName
from workbench_properties.cubic.interactions import Typed, interaction
from workbench_properties.databank.species import Species
from workbench_properties.transport import Blend

#: V / b at the critical point, near enough for both equations.
CRITICAL_VOLUME_RATIO = 3.9

_MIXTURES = {"peng-robinson": thermo.PRMIX, "srk": thermo.SRKMIX}
_PURE_FLUIDS = {"peng-robinson": thermo.PR, "srk": thermo.SRK}


class Root(NamedTuple):
    """One root of a solved cubic: one phase at a temperature and pressure. SI, per mole."""

    solved: Any  # thermo's equation of state
    suffix: str  # thermo's name for the root: "l" or "g"

    @classmethod
    def of(cls, solved: Any, name: PhaseName | None = None) -> "Root":
        """The root for the phase named, else that of lower Gibbs energy; or the only one."""
        if solved.phase != "l/g":
            return cls(solved, solved.phase)
        return cls(solved, name[0] if name else solved.more_stable_phase)

    def read(self, name: str) -> float:
        """A property by thermo's name for it, such as "H_dep"."""
        return float(getattr(self.solved, f"{name}_{self.suffix}"))

    @property
    def conditions(self) -> tuple[float, float]:
        """The temperature and the pressure."""
        return self.solved.T, self.solved.P

    @property
    def fractions(self) -> list[float]:
        return list(self.solved.zs)

    @property
    def volume(self) -> float:
        return self.read("V")

    @property
    def volume_ratio(self) -> float:
        """V / b: just above 1 for a cold liquid, and large for a gas."""
        return self.volume / float(self.solved.b)

    def log_fugacity_coefficients(self) -> list[float]:
        return list(self.solved.fugacity_coefficients(self.read("Z")))

    def phase_name(self, critical_temperature: float) -> PhaseName:
        """Ours, for thermo calls a dense pipeline gas a liquid."""
        is_dense = self.volume_ratio < CRITICAL_VOLUME_RATIO
        return "liquid" if is_dense and critical_temperature > self.solved.T else "gas"


class Share(NamedTuple):
    """A phase, and its part of the whole by moles: none if it is incipient."""

    root: Root
    amount: float


def solve_pure(method: str, constants: Sequence[float], temperature: float, pressure: float) -> Any:
    """thermo's equation for a critical temperature, critical pressure and acentric factor."""
    return _PURE_FLUIDS[method](*constants, T=temperature, P=pressure)


class System:
    """An equation with its constants, for any composition. Get one from `system_for`."""

    def __init__(
        self, method: str, species: tuple[Species, ...], kij: tuple[tuple[float, ...], ...]
    ) -> None:
        self.method = method
        self.species = species
        self._constants = {
            "Tcs": [each.critical_temperature for each in species],
            "Pcs": [each.critical_pressure for each in species],
            "omegas": [each.acentric_factor for each in species],
            "kijs": [list(row) for row in kij],
        }
        even = [1 / len(species)] * len(species)
        self._template = _MIXTURES[method](T=300.0, P=1e5, zs=even, **self._constants)

    @property
    def has_water(self) -> bool:
        return any(each.is_water for each in self.species)

    def root(
        self,
        fractions: Sequence[float],
        temperature: float,
        pressure: float,
        name: PhaseName | None = None,
    ) -> Root:
        return Root.of(self._template.to_TP_zs_fast(temperature, pressure, list(fractions)), name)

    def wilson_log_ratios(self, temperature: float, pressure: float) -> list[float]:
        """Wilson's estimate of ln K, from which the solvers start."""
        logs = (
            math.log(each.critical_pressure / pressure)
            + 5.373 * (1 + each.acentric_factor) * (1 - each.critical_temperature / temperature)
            for each in self.species
        )
        return [max(each, -200.0) for each in logs]

    def blend(self, root: Root) -> Blend:
        return Blend(self.species, root.fractions)

    def phase_name(self, root: Root) -> PhaseName:
        liquid = self.blend(root).corresponding_liquid(root.solved.T)
        return root.phase_name(liquid.critical_temperature)

    def density(self, root: Root) -> float:
        """By the bare equation, which serves to tell phases apart."""
        return self.blend(root).molar_mass / root.volume

    @cached_property
    def flasher(self) -> Any:
        """thermo's phase split, for two or more species."""
        # The ideal-gas terms cancel in a split, so any heat capacity will do.
        ideal = [thermo.HeatCapacityGas(poly_fit=(1.0, 1e4, [30.0])) for _each in self.species]
        constants = thermo.ChemicalConstantsPackage(
            MWs=[each.molar_mass * 1000 for each in self.species],
            CASs=[each.cas or None for each in self.species],
            **{name: self._constants[name] for name in ("Tcs", "Pcs", "omegas")},
        )
        curves = thermo.PropertyCorrelationsPackage(
            constants, HeatCapacityGases=ideal, skip_missing=True
        )
        gas, liquid = (
            phase(_MIXTURES[self.method], self._constants, HeatCapacityGases=ideal)
            for phase in (thermo.CEOSGas, thermo.CEOSLiquid)
        )
        if self.has_water:  # a two-phase flash would put the free water in the gas
            return thermo.FlashVLN(constants, curves, gas=gas, liquids=[liquid, liquid])
        return thermo.FlashVL(constants, curves, gas=gas, liquid=liquid)


_shared_system = lru_cache(maxsize=128)(System)


def system_for(method: str, species: tuple[Species, ...], typed: Typed) -> System:
    """The system, shared by every fluid of these species and interaction parameters."""
    kij = tuple(tuple(interaction(a, b, typed) or 0.0 for b in species) for a in species)
    return _shared_system(method, species, kij)
