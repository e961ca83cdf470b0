"""Mixtures on CoolProp, whose solvers can land on false roots: a cubic guides and checks them."""

import math
from contextlib import suppress
from typing import Any

import attrs
from CoolProp import CoolProp

from workbench import (
    STATE_LABELS,
    Message,
    Phase,
    PhaseName,
    PropertyError,
    State,
    _,
)
from workbench_properties import answers
from workbench_properties.cubic.cautions import on_freezing
from workbench_properties.cubic.model import CubicModel
from workbench_properties.databank.matching import Mixture
from workbench_properties.reference.coolprop import CoolPropModel
from workbench_properties.transport import Blend, surface_tension, transport

#: A root whose density is not within this factor of the cubic's is a false one.
_DENSITY_FACTOR = 1.35


class MixtureModel(CoolPropModel):
    def __init__(self, mixture: Mixture) -> None:
        super().__init__(mixture)
        self._guide = CubicModel("peng-robinson", mixture)

    def flash(self, temperature: float, pressure: float) -> State:
        self._range.require(temperature, pressure)
        expected = _without_free_water(self._guide.flash(temperature, pressure))
        state = self._split(temperature, pressure) or self._whole(expected)
        messages = list(on_freezing(self._mixture, temperature))
        agrees = (state.phase == "two-phase") == (expected.phase == "two-phase")
        if not agrees:
            text = _(
                "CoolProp finds the fluid {found}, but Peng-Robinson finds it {expected}. "
                "It is near a phase boundary, or one of the two is wrong.",
                found=STATE_LABELS[state.phase],
                expected=STATE_LABELS[expected.phase],
            )
            messages.append(Message("warning", "phase-uncertain", text))
        return attrs.evolve(state, phase_checked=agrees, messages=tuple(messages))

    def saturate(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> State:
        self._range.require(temperature, pressure)
        expected = _without_free_water(self._guide.saturate(vapor_fraction, temperature, pressure))
        arguments = self._saturated(vapor_fraction, temperature, pressure)
        for guesses in (self._guesses(expected), None):
            with suppress(ValueError, RuntimeError, PropertyError):
                state = self._new_state()
                if guesses:
                    state.update_with_guesses(*arguments, guesses)
                else:
                    state.update(*arguments)
                found = self._two_phases(state, vapor_fraction)
                if _is_like(found, expected) and self._is_balanced(found):
                    return found
        raise answers.no_saturation(vapor_fraction, temperature, pressure)

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        self._range.require(temperature, pressure)
        expected = self._guide.phase(name, temperature, pressure)
        guesses = CoolProp.PyGuessesStructure()
        guesses.rhomolar = _molar_density(expected)
        state = self._new_state()
        # Told that it is a gas, CoolProp would reject a dense one. This leaves it to the guess.
        state.specify_phase(CoolProp.iphase_supercritical)
        with answers.solving(temperature, pressure):
            state.update_with_guesses(CoolProp.PT_INPUTS, pressure, temperature, guesses)
            phase = self._describe(state, name, pressure)
        if not _is_as_dense(phase, expected):
            raise answers.no_solution(temperature, pressure)
        return phase

    def _split(self, temperature: float, pressure: float) -> State | None:
        """The two phases that CoolProp finds, if it finds two that are credible."""
        with suppress(ValueError, RuntimeError, PropertyError):
            state = self._new_state()
            state.update(CoolProp.PT_INPUTS, pressure, temperature)
            if state.phase() == CoolProp.iphase_twophase and 0 < state.Q() < 1:
                found = self._two_phases(state, state.Q())
                if self._is_balanced(found) and self._has_true_roots(found):
                    return found
        return None

    def _whole(self, expected: State) -> State:
        """The fluid as one phase, unless the cubic has it well inside the two-phase region."""
        temperature, pressure = expected.temperature, expected.pressure
        name: PhaseName = "gas" if expected.vapor_fraction > 0.5 else "liquid"
        if 0.05 < expected.vapor_fraction < 0.95:
            raise answers.no_solution(temperature, pressure)
        phase = self.phase(name, temperature, pressure)
        return answers.one_phase(name, phase, temperature, pressure)

    def _has_true_roots(self, found: State) -> bool:
        def is_true(name: PhaseName, phase: Phase) -> bool:
            guide = CubicModel("peng-robinson", self._mixture.with_composition(phase.fractions))
            return _is_as_dense(phase, guide.phase(name, found.temperature, found.pressure))

        gas, liquid = found.gas, found.liquid
        return bool(gas and liquid and is_true("gas", gas) and is_true("liquid", liquid))

    def _is_balanced(self, found: State) -> bool:
        """Whether the two phases differ, and together make up the feed."""
        if not (found.gas and found.liquid) or _is_as_dense(found.gas, found.liquid, 1.01):
            return False
        gas, liquid, share = found.gas.fractions, found.liquid.fractions, found.vapor_fraction
        return all(
            abs(share * gas[each.name] + (1 - share) * liquid[each.name] - each.fraction) < 1e-5
            for each in self.components
        )

    def _guesses(self, expected: State) -> Any:
        guesses = CoolProp.PyGuessesStructure()
        guesses.T, guesses.p = expected.temperature, expected.pressure
        if expected.gas and expected.liquid:
            guesses.y = self._mixture.with_composition(expected.gas.fractions).fractions
            guesses.x = self._mixture.with_composition(expected.liquid.fractions).fractions
            guesses.rhomolar_vap = _molar_density(expected.gas)
            guesses.rhomolar_liq = _molar_density(expected.liquid)
        return guesses

    def _describe(self, state: Any, name: PhaseName, pressure: float) -> Phase:
        """With the cubics' transport correlations, for CoolProp's own fail on mixtures."""
        blend = Blend(self._mixture.species, state.get_mole_fractions())
        found = transport(blend, name, state.T(), pressure, 1 / state.rhomolar())
        return attrs.evolve(
            super()._describe(state, name, pressure),
            viscosity=found.viscosity,
            thermal_conductivity=found.thermal_conductivity,
            surface_tension=surface_tension(blend, state.T()) if name == "liquid" else None,
        )


def _without_free_water(state: State) -> State:
    if any(message.code == "free-water" for message in state.messages):
        raise PropertyError(
            _("Free water separates here, which CoolProp cannot describe. Use peng-robinson.")
        )
    return state


def _molar_density(phase: Phase) -> float:
    return (phase.density or math.nan) / (phase.molar_mass or math.nan)


def _is_as_dense(first: Phase, second: Phase, factor: float = _DENSITY_FACTOR) -> bool:
    return 1 / factor < (first.density or math.nan) / (second.density or math.nan) < factor


def _is_like(found: State, expected: State) -> bool:
    pairs = ((found.gas, expected.gas), (found.liquid, expected.liquid))
    is_near = abs(found.temperature / expected.temperature - 1) < 0.05
    return is_near and all(one and other and _is_as_dense(one, other) for one, other in pairs)
