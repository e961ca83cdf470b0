"""A fluid on a cubic equation of state."""

import math
from contextlib import suppress
from functools import cached_property

import attrs

from workbench import Envelope, FluidModel, Phase, PhaseName, PropertyError, State
from workbench.constants import BAR
from workbench_properties import answers
from workbench_properties.cubic import cautions
from workbench_properties.cubic.equation import CRITICAL_VOLUME_RATIO, Root, System, system_for
from workbench_properties.cubic.interactions import Typed
from workbench_properties.cubic.phases import describe
from workbench_properties.cubic.saturation import MixtureSaturation, PureSaturation
from workbench_properties.cubic.split import Split, split
from workbench_properties.databank.library import GAS_RANGE
from workbench_properties.databank.matching import Mixture

_HIGHEST_PRESSURE = 3000 * BAR
_TRACE = 1e-30  # thermo gives a wrong fugacity coefficient at a fraction of exactly zero
_LOWEST_REDUCED_TEMPERATURE = 0.2  # below the triple point of any compound


class CubicModel(FluidModel):
    def __init__(self, method: str, mixture: Mixture, typed: Typed | None = None) -> None:
        self.mixture = mixture
        self._typed = typed or {}
        self._system = system_for(method, mixture.species, self._typed)
        self.components = mixture.components()
        self.messages = tuple(cautions.on_fluid(mixture, self._typed))
        critical = sum(share * each.critical_temperature for each, share in mixture.totals.items())
        coldest = max(GAS_RANGE[0], _LOWEST_REDUCED_TEMPERATURE * critical)
        self._range = answers.Range(coldest, GAS_RANGE[1], _HIGHEST_PRESSURE)

    def flash(self, temperature: float, pressure: float) -> State:
        self._range.require(temperature, pressure)
        with answers.solving(temperature, pressure):
            return self._state(split(self._system, self.mixture.fractions, temperature, pressure))

    def saturate(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> State:
        self._range.require(temperature, pressure)
        with answers.solving(temperature, pressure):
            is_fraction = 0 <= vapor_fraction <= 1
            found = is_fraction and self._saturation.find(vapor_fraction, temperature, pressure)
            if not found:
                raise answers.no_saturation(vapor_fraction, temperature, pressure)
            self._range.require(found.temperature, None)
            return self._state(found)

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        self._range.require(temperature, pressure)
        with answers.solving(temperature, pressure):
            root = self._system.root(self.mixture.fractions, temperature, pressure, name)
            is_dense = root.volume_ratio < CRITICAL_VOLUME_RATIO
            if not (is_dense if name == "liquid" else self._system.phase_name(root) == "gas"):
                raise answers.wrong_phase(name, temperature, pressure)
            return self._describe(root, name)

    def envelope(self) -> Envelope | None:
        if not self.mixture.is_wet:
            return _traced(self._saturation)
        totals = self.mixture.totals
        species = tuple(each for each in self.mixture.species if not each.is_water)
        total = sum(totals[each] for each in species)
        dry = system_for(self._system.method, species, self._typed)
        envelope = _traced(_saturation_of(dry, [totals[each] / total for each in species]))
        # Even a failed trace tells the basis, which the bubble and dew points share.
        return attrs.evolve(envelope or Envelope(), water_free=True)

    @cached_property
    def _saturation(self) -> PureSaturation | MixtureSaturation:
        return _saturation_of(self._system, self.mixture.fractions)

    def _describe(self, root: Root, name: PhaseName) -> Phase:
        fractions = self.mixture.named_fractions(root.fractions)
        return describe(self._system.blend(root), root, name, fractions)

    def _state(self, found: Split) -> State:
        phases = {
            name: self._describe(share.root, "gas" if name == "gas" else "liquid")
            for name, share in found.phases.items()
        }
        return State(
            phase=found.name,
            temperature=found.temperature,
            pressure=found.pressure,
            vapor_fraction=found.amount("gas"),
            aqueous_fraction=found.amount("aqueous"),
            gas=phases.get("gas"),
            liquid=phases.get("liquid"),
            aqueous=phases.get("aqueous"),
            k_values=self._k_values(found) if {"gas", "liquid"} <= phases.keys() else None,
            messages=tuple(cautions.on_state(self.mixture, self._system, found)),
        )

    def _k_values(self, found: Split) -> dict[str, float]:
        """As ratios of fugacity coefficients, which even an absent species has."""
        named = tuple(self.mixture.totals)
        system = system_for(self._system.method, named, self._typed)

        def coefficients(name: PhaseName) -> list[float]:
            root = found.phases[name].root
            shares = dict(zip(self.mixture.species, root.fractions, strict=True))
            fractions = [shares.get(each) or _TRACE for each in named]
            solved = system.root(fractions, *root.conditions, name)
            return solved.log_fugacity_coefficients()

        logs = zip(named, coefficients("liquid"), coefficients("gas"), strict=True)
        return self.mixture.named_ratios(
            {each: math.exp(liquid - gas) for each, liquid, gas in logs}
        )


def _traced(saturation: PureSaturation | MixtureSaturation) -> Envelope | None:
    with suppress(PropertyError), answers.solving(None, None):
        return saturation.envelope()
    return None


def _saturation_of(system: System, feed: list[float]) -> PureSaturation | MixtureSaturation:
    return PureSaturation(system) if len(feed) == 1 else MixtureSaturation(system, feed)
