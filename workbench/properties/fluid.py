"""A named fluid as calculators see it: its package's answers, remembered, with its overrides."""

from collections.abc import Mapping
from functools import cached_property, lru_cache

import attrs

from workbench.errors import Message, PropertyError
from workbench.phrases import _
from workbench.properties.package import FluidDefinition, PropertyPackage
from workbench.properties.state import Component, Envelope, Phase, PhaseName, State, gas_density

_REMEMBERED_STATES = 4096
#: A phase with less than this share of the moles is within a flash's own tolerance.
_TRACE = 1e-7
_PHASE_PROPERTIES = attrs.fields_dict(Phase).keys()


class Fluid:
    """A fluid. Every method raises `PropertyError` where its package has no answer."""

    def __init__(self, definition: FluidDefinition, package: PropertyPackage) -> None:
        self.definition = definition
        self.package = package
        self._model = package.create(definition)
        remember = lru_cache(_REMEMBERED_STATES)
        self._flash = remember(self._model.flash)
        self._saturate = remember(self._model.saturate)
        self._phase = remember(self._model.phase)
        self._vapor_pressure = remember(self._model.vapor_pressure)

    def __repr__(self) -> str:
        return f"Fluid({self.definition!r})"

    @property
    def name(self) -> str:
        return self.definition.name

    @property
    def components(self) -> tuple[Component, ...]:
        return self._model.components

    @property
    def composition(self) -> dict[str, float]:
        """Mole fractions, under the user's names."""
        return {component.name: component.fraction for component in self.components}

    @property
    def messages(self) -> tuple[Message, ...]:
        return self.definition.messages + self._model.messages

    @property
    def molar_mass(self) -> float | None:
        mean = sum(component.fraction * component.molar_mass for component in self.components)
        return self.definition.overrides.get("molar_mass", mean or None)

    @cached_property
    def envelope(self) -> Envelope | None:
        return self._model.envelope()

    def state(
        self,
        *,
        temperature: float | None = None,
        pressure: float | None = None,
        vapor_fraction: float | None = None,
    ) -> State:
        """The equilibrium state at two of the three."""
        if vapor_fraction is None and temperature is not None and pressure is not None:
            state = _without_traces(self._flash(temperature, pressure))
        elif vapor_fraction is not None and (temperature is None) != (pressure is None):
            state = self._saturate(vapor_fraction, temperature, pressure)
        else:
            raise TypeError("give two of temperature, pressure and vapor_fraction")
        if state.phase not in ("gas", "liquid"):
            self._require_qualified_overrides()
        phases = {
            name: self._override(phase, name, state.temperature, state.pressure, state.phase)
            for name in ("gas", "liquid", "aqueous")
            if (phase := getattr(state, name))
        }
        return attrs.evolve(state, **phases)  # type: ignore[arg-type]

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        """The whole fluid as the phase named, without a flash: for points along a known path."""
        phase = self._phase(name, temperature, pressure)
        return self._override(phase, name, temperature, pressure, name)

    def vapor_pressure(self, temperature: float) -> float | None:
        """The bubble pressure, or None if there is none or the package cannot tell."""
        typed = self.definition.overrides.get("vapor_pressure")
        return self._vapor_pressure(temperature) if typed is None else typed

    def base_compressibility(self, temperature: float, pressure: float) -> float | None:
        """Z of the gas at base conditions, which an override for line conditions leaves alone."""
        typed = self.definition.overrides.get("base_compressibility")
        if typed is not None or not self.components:
            return typed
        return self._phase("gas", temperature, pressure).compressibility

    def with_composition(self, fractions: Mapping[str, float], name: str | None = None) -> "Fluid":
        """The same package with other mole fractions: a separator's gas, a column's bottoms.

        Only overrides for a named phase carry over; the others described the whole fluid.
        """
        total = sum(fractions.values())
        definition = attrs.evolve(
            self.definition,
            name=name or self.name,
            composition={key: share / total for key, share in fractions.items()},
            overrides={
                key: value
                for key, value in self.definition.overrides.items()
                if key.startswith(("gas_", "liquid_"))
            },
            messages=(),
        )
        return Fluid(definition, self.package)

    def _require_qualified_overrides(self) -> None:
        for name in self.definition.overrides:
            if name in ("density", "viscosity", "heat_capacity", "thermal_conductivity"):
                raise PropertyError(
                    _(
                        "The fluid has several phases here, so its '{name}' is ambiguous. "
                        "Type gas_{name} or liquid_{name} instead.",
                        name=name,
                    )
                )

    def _override(
        self, phase: Phase, name: str, temperature: float, pressure: float, state: str
    ) -> Phase:
        typed = self.definition.overrides
        values = {
            key: value
            for key, value in typed.items()
            if key in _PHASE_PROPERTIES
            and (name == state or (key == "surface_tension" and name == "liquid"))
        }
        for key, value in typed.items():
            if key.startswith(f"{name}_"):
                values[key.removeprefix(f"{name}_")] = value
        molar_mass = values.get("molar_mass", phase.molar_mass)
        if molar_mass and values.keys() & {"density", "compressibility", "molar_mass"}:
            # Keep rho Z = P M / (R T), whichever of the two a calculator reads.
            ideal = gas_density(pressure, temperature, molar_mass)
            compressibility = values.get("compressibility", phase.compressibility)
            if "density" in values:
                values.setdefault("compressibility", ideal / values["density"])
            elif compressibility and name == "gas":
                values["density"] = ideal / compressibility
        return attrs.evolve(
            phase,
            package=self.package.id,
            overridden=frozenset(values),
            **values,  # type: ignore[arg-type]
        )


def _without_traces(state: State) -> State:
    """A separator's outlet is on its phase boundary, and must not flash to two phases by a hair."""
    if state.phase == "gas" or state.phase == "liquid":
        return state
    if state.vapor_fraction > 1 - _TRACE:
        alone = attrs.evolve(state, phase="gas", vapor_fraction=1.0, liquid=None)
    elif state.vapor_fraction + state.aqueous_fraction < _TRACE:
        alone = attrs.evolve(state, phase="liquid", vapor_fraction=0.0, gas=None)
    else:
        return state
    return attrs.evolve(alone, aqueous=None, aqueous_fraction=0.0, k_values=None)
