"""Pure fluids on CoolProp's reference equations.

Every answer comes from a new CoolProp state, for a used one starts from its last solution.
"""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

import attrs
from CoolProp import CoolProp

from workbench import (
    Envelope,
    FluidModel,
    Phase,
    PhaseName,
    PropertyError,
    State,
    _,
    gas_density,
    linear_grid,
)
from workbench_properties import answers, names
from workbench_properties.databank.matching import Mixture
from workbench_properties.databank.species import Species

_IMPOSED = {"gas": CoolProp.iphase_gas, "liquid": CoolProp.iphase_liquid}
#: A pressure this near the vapor pressure, relatively, serves for either phase.
_SATURATION_SLACK = 2e-6
#: Of CoolProp's aliases only these are taken, for others, such as "Butene", are ambiguous.
_REFRIGERANT = re.compile(r"R\d+[a-z]?")


def read_mixture(composition: Mapping[str, float]) -> Mixture:
    """The composition, in which CoolProp's own names, such as R134a, are known too."""
    numbers = {
        names.squeeze(alias): cas
        for cas, name in _fluids().items()
        for alias in CoolProp.get_aliases(name)
        if _REFRIGERANT.fullmatch(alias)
    } | {names.squeeze(name): cas for cas, name in _fluids().items()}
    own = [name for name in composition if not names.canonical_name(name)]
    synonyms = {name: cas for name in own if (cas := numbers.get(names.squeeze(name)))}
    mixture = Mixture(composition, synonyms=synonyms)
    mixture.require_known(lambda species: species.cas in _fluids())
    return mixture


class CoolPropModel(FluidModel):
    """What a pure fluid and a mixture have in common."""

    def __init__(self, mixture: Mixture) -> None:
        self._mixture = mixture
        self.components = mixture.components(_molar_mass)
        try:
            state = self._new_state()
        except ValueError:
            raise PropertyError(
                _("CoolProp has no mixing data for some pair of these. Try peng-robinson.")
            ) from None
        self._range = answers.Range(state.Tmin(), state.Tmax(), state.pmax())

    def _new_state(self, fractions: Sequence[float] | None = None) -> Any:
        fluids = "&".join(_fluids()[each.cas] for each in self._mixture.species)
        state = CoolProp.AbstractState("HEOS", fluids)
        state.set_mole_fractions(list(fractions or self._mixture.fractions))
        return state

    def _saturated(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> tuple[int, float | None, float | None]:
        """The arguments with which CoolProp finds a vapor fraction."""
        if temperature is None:
            return CoolProp.PQ_INPUTS, pressure, vapor_fraction
        return CoolProp.QT_INPUTS, vapor_fraction, temperature

    def _two_phases(self, state: Any, vapor_fraction: float) -> State:
        def part(name: PhaseName, fractions: list[float], read: Callable[[int], float]) -> Phase:
            alone = self._new_state(fractions)
            alone.specify_phase(_IMPOSED[name])
            alone.update(CoolProp.DmolarT_INPUTS, read(CoolProp.iDmolar), state.T())
            return self._describe(alone, name, state.p())

        gas = part("gas", state.mole_fractions_vapor(), state.saturated_vapor_keyed_output)
        liquid = part("liquid", state.mole_fractions_liquid(), state.saturated_liquid_keyed_output)
        return answers.two_phases(gas, liquid, vapor_fraction, state.T(), state.p())

    def _describe(self, state: Any, name: PhaseName, pressure: float) -> Phase:
        """The thermodynamic properties. Each kind of fluid adds the transport properties."""
        density, molar_mass, sound = state.rhomass(), state.molar_mass(), state.speed_sound()
        if not (0 < state.cvmass() <= state.cpmass() < math.inf and sound > 0):
            raise answers.no_solution(state.T(), pressure)
        phase = Phase(
            fractions=self._mixture.named_fractions(state.get_mole_fractions()),
            molar_mass=molar_mass,
            density=density,
            compressibility=gas_density(pressure, state.T(), molar_mass) / density,
            enthalpy=state.hmass(),
            entropy=state.smass(),
            heat_capacity=state.cpmass(),
            ideal_gas_heat_capacity=state.cp0mass(),
            speed_of_sound=sound,
        )
        if name == "liquid":
            return phase
        return attrs.evolve(
            phase,
            heat_capacity_ratio=state.cp0molar() / (state.cp0molar() - state.gas_constant()),
            real_heat_capacity_ratio=state.cpmass() / state.cvmass(),
            isentropic_exponent=density * sound**2 / pressure,
        )


class PureModel(CoolPropModel):
    def flash(self, temperature: float, pressure: float) -> State:
        self._range.require(temperature, pressure)
        boiling = self.vapor_pressure(temperature)
        name: PhaseName = "liquid" if boiling and pressure >= boiling else "gas"
        phase = self.phase(name, temperature, pressure)
        return answers.one_phase(name, phase, temperature, pressure)

    def saturate(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> State:
        self._range.require(temperature, pressure)
        state = self._new_state()
        try:
            state.update(*self._saturated(vapor_fraction, temperature, pressure))
            self._range.require(state.T(), None)
            return self._two_phases(state, vapor_fraction)
        except ValueError as error:
            raise answers.no_saturation(vapor_fraction, temperature, pressure) from error

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        self._range.require(temperature, pressure)
        boiling = self.vapor_pressure(temperature)
        if boiling and abs(pressure / boiling - 1) <= _SATURATION_SLACK:
            phase: Phase = getattr(self.saturate(0.0, temperature, None), name)
            return phase
        if name == "gas" and boiling and pressure > boiling:
            return self._supersaturated(temperature, pressure)
        if name == "liquid" and not (boiling and pressure > boiling):
            raise answers.wrong_phase(name, temperature, pressure)
        state = self._new_state()
        with answers.solving(temperature, pressure):
            state.update(CoolProp.PT_INPUTS, pressure, temperature)
            return self._describe(state, name, pressure)

    def vapor_pressure(self, temperature: float) -> float | None:
        state = self._new_state()
        if not state.Tmin() <= temperature < state.T_critical():
            return None
        with answers.solving(temperature, None):
            state.update(CoolProp.QT_INPUTS, 0.0, temperature)
        return float(state.p())

    def envelope(self) -> Envelope:
        state = self._new_state()
        critical = (state.T_critical(), state.p_critical())
        temperatures = linear_grid(max(state.Tmin(), 0.45 * critical[0]), critical[0])[:-1]
        curve = [(each, found) for each in temperatures if (found := self.vapor_pressure(each))]
        return Envelope(bubble=(*curve, critical), critical_point=critical)

    def _describe(self, state: Any, name: PhaseName, pressure: float) -> Phase:
        return attrs.evolve(
            super()._describe(state, name, pressure),
            viscosity=_optional(state.viscosity),
            thermal_conductivity=_optional(state.conductivity),
            surface_tension=self._surface_tension(state.T()) if name == "liquid" else None,
        )

    def _supersaturated(self, temperature: float, pressure: float) -> Phase:
        """The gas past its dew point, where a compression path can run."""
        state = self._new_state()
        state.update(CoolProp.QT_INPUTS, 1.0, temperature)
        saturated = state.rhomolar()
        state.specify_phase(CoolProp.iphase_gas)

        def pressure_at(density: float) -> float:
            state.update(CoolProp.DmolarT_INPUTS, density, temperature)
            return float(state.p())

        with answers.solving(temperature, pressure):
            pressure_at(
                answers.supersaturated_density(pressure_at, saturated, temperature, pressure)
            )
            return self._describe(state, "gas", pressure)

    def _surface_tension(self, temperature: float) -> float | None:
        state = self._new_state()
        state.update(CoolProp.QT_INPUTS, 0.0, temperature)
        return _optional(state.surface_tension)


@cache
def _fluids() -> dict[str, str]:
    """CoolProp's pure fluids, by CAS number."""
    listed = CoolProp.get_global_param_string("FluidsList").split(",")
    numbers = {CoolProp.get_fluid_param_string(name, "CAS"): name for name in listed}
    return {cas: name for cas, name in numbers.items() if cas.replace("-", "").isdigit()}


def _molar_mass(species: Species) -> float:
    name = _fluids().get(species.cas)
    return float(CoolProp.AbstractState("HEOS", name).molar_mass()) if name else species.molar_mass


def _optional(read: Callable[[], float]) -> float | None:
    """A transport property, which CoolProp lacks for some fluids."""
    with suppress(ValueError):
        if 0 < (value := read()) < math.inf:
            return value
    return None
