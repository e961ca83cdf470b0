"""Water and steam by IAPWS-95, with the IAPWS releases on transport and surface tension."""

import math
from collections.abc import Mapping

import attrs
from chemicals import iapws, k_IAPWS, mu_IAPWS, sigma_IAPWS

from workbench import (
    Component,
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
from workbench.constants import BAR, ZERO_CELSIUS
from workbench_properties import answers
from workbench_properties.databank.species import WATER
from workbench_properties.names import canonical_name

_MOLAR_MASS = iapws.iapws95_MW / 1000
_CRITICAL_TEMPERATURE, _CRITICAL_PRESSURE = iapws.iapws95_Tc, iapws.iapws95_Pc
_TRIPLE_TEMPERATURE = ZERO_CELSIUS + 0.01
#: From the coldest that the liquid can be at any pressure.
_RANGE = answers.Range(251.165, 1273.15, 3000 * BAR)
#: A pressure this near the vapor pressure, relatively, serves for either phase.
_SATURATION_SLACK = 1e-6


class WaterModel(FluidModel):
    def __init__(self, composition: Mapping[str, float]) -> None:
        present = [name for name, share in composition.items() if share > 0] or ["water"]
        if len(present) > 1 or canonical_name(present[0]) != "water":
            raise PropertyError(
                _(
                    "The package water is for pure water. For {names}, choose another.",
                    names=present,
                )
            )
        self._name = present[0]
        self.components = (
            Component(
                name=self._name,
                fraction=1.0,
                molar_mass=_MOLAR_MASS,
                matched="water",
                formula="H2O",
                cas=WATER,
            ),
        )

    def flash(self, temperature: float, pressure: float) -> State:
        _RANGE.require(temperature, pressure)
        boiling = self.vapor_pressure(temperature)
        name: PhaseName = "liquid" if boiling and pressure >= boiling else "gas"
        phase = self.phase(name, temperature, pressure)
        return self._cautioned(answers.one_phase(name, phase, temperature, pressure))

    def saturate(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> State:
        _RANGE.require(temperature, pressure)
        lowest = iapws.iapws95_Psat(_RANGE.min_temperature)
        if temperature is not None and temperature < _CRITICAL_TEMPERATURE:
            pressure = float(iapws.iapws95_Psat(temperature))
        elif pressure is not None and lowest < pressure < _CRITICAL_PRESSURE:
            temperature = float(iapws.iapws95_Tsat(pressure))
        else:
            raise answers.no_saturation(vapor_fraction, temperature, pressure)
        gas = self.phase("gas", temperature, pressure)
        liquid = self.phase("liquid", temperature, pressure)
        return self._cautioned(
            answers.two_phases(gas, liquid, vapor_fraction, temperature, pressure)
        )

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        _RANGE.require(temperature, pressure)
        boiling = self.vapor_pressure(temperature)
        # The library picks the phase by the side of the saturation line that it is asked on.
        if boiling is None:
            held = pressure if name == "gas" else math.inf
        elif name == "gas":
            held = min(pressure, boiling * (1 - 1e-10))
        else:
            held = max(pressure, boiling * (1 + 1e-10))
        if abs(held / pressure - 1) > _SATURATION_SLACK:
            raise answers.wrong_phase(name, temperature, pressure)
        with answers.solving(temperature, pressure):
            return self._describe(name, temperature, held)

    def vapor_pressure(self, temperature: float) -> float | None:
        if _RANGE.min_temperature <= temperature < _CRITICAL_TEMPERATURE:
            return float(iapws.iapws95_Psat(temperature))
        return None

    def envelope(self) -> Envelope:
        temperatures = linear_grid(_TRIPLE_TEMPERATURE, _CRITICAL_TEMPERATURE)[:-1]
        curve = [(each, float(iapws.iapws95_Psat(each))) for each in temperatures]
        critical = (_CRITICAL_TEMPERATURE, _CRITICAL_PRESSURE)
        return Envelope(bubble=(*curve, critical), critical_point=critical)

    def _describe(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        density, _energy, entropy, enthalpy, isochoric, isobaric, sound, *_rest, density_slope = (
            iapws.iapws95_properties(temperature, pressure)
        )
        viscosity = mu_IAPWS(temperature, density, density_slope)
        reduced = _CRITICAL_TEMPERATURE / temperature
        ideal_isochoric = -(reduced**2) * iapws.iapws95_d2A0_dtau2(reduced, 1.0)  # over R
        phase = Phase(
            fractions={self._name: 1.0},
            molar_mass=_MOLAR_MASS,
            density=density,
            compressibility=gas_density(pressure, temperature, _MOLAR_MASS) / density,
            enthalpy=enthalpy,
            entropy=entropy,
            heat_capacity=isobaric,
            ideal_gas_heat_capacity=(ideal_isochoric + 1) * iapws.iapws95_R,
            speed_of_sound=sound,
            viscosity=viscosity,
            thermal_conductivity=k_IAPWS(
                temperature, density, isobaric, isochoric, viscosity, density_slope
            ),
        )
        if name == "liquid":
            return attrs.evolve(phase, surface_tension=sigma_IAPWS(temperature))
        return attrs.evolve(
            phase,
            heat_capacity_ratio=1 + 1 / ideal_isochoric,
            real_heat_capacity_ratio=isobaric / isochoric,
            isentropic_exponent=density * sound**2 / pressure,
        )

    def _cautioned(self, state: State) -> State:
        if state.temperature >= _TRIPLE_TEMPERATURE - 1e-9:
            return state
        warning = answers.below_freezing(self._name, _TRIPLE_TEMPERATURE)
        return attrs.evolve(state, messages=(warning,))
