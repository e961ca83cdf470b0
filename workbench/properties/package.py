"""The protocol that a property package implements."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import Any

import attrs

from workbench.errors import Message, PropertyError
from workbench.phrases import _
from workbench.properties.state import Component, Envelope, Phase, PhaseName, State


class FluidModel(ABC):
    """One fluid of fixed composition. Only `flash` is required.

    Raise `PropertyError` for what cannot be answered, and never return a guess.
    The core remembers answers, so a model need not.
    """

    components: tuple[Component, ...] = ()
    #: Remarks that hold for every state, such as `pseudo-component`.
    messages: tuple[Message, ...] = ()

    @abstractmethod
    def flash(self, temperature: float, pressure: float) -> State:
        """The equilibrium state."""

    def saturate(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> State:
        """The state with this molar vapor fraction, at the one of the other two that is given."""
        raise PropertyError(_("This package does not calculate phase equilibrium."))

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        """The whole fluid as the phase named. Override it if that is quicker than a flash."""
        state = self.flash(temperature, pressure)
        phase = state.gas if name == "gas" else state.liquid
        if phase is None or state.phase != name:
            raise PropertyError(_("The fluid is not in the phase wanted at these conditions."))
        return phase

    def vapor_pressure(self, temperature: float) -> float | None:
        """The bubble pressure, or None if there is none or the package cannot tell."""
        try:
            return self.saturate(0.0, temperature, None).pressure
        except PropertyError:
            return None

    def envelope(self) -> Envelope | None:
        """The phase envelope, or None if the package cannot trace it."""
        return None


@attrs.frozen(kw_only=True)
class FluidDefinition:
    """A `[fluids.NAME]` table, read and checked."""

    name: str
    package: str
    composition: Mapping[str, float]  # mole fractions that sum to 1; may be empty
    options: Any = None  # an instance of the package's `options` class
    overrides: Mapping[str, float] = attrs.field(factory=dict)  # properties typed on the fluid
    messages: tuple[Message, ...] = ()


@attrs.frozen(kw_only=True)
class PropertyPackage:
    """A property package, as a plugin offers it.

    `create` makes the model of one fluid; import slow libraries there, not with the plugin.
    `options` declares the package's own keys of a `[fluids.NAME]` table, as inputs are declared.
    """

    id: str
    title: str
    create: Callable[[FluidDefinition], FluidModel]
    options: type | None = None
    enthalpy_datum: str = ""
    libraries: tuple[str, ...] = ()  # distributions whose versions the notes print
    splits_phases: bool = True  # False if it cannot say how much of a fluid is liquid
    replaces: bool = False
