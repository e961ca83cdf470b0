"""The package `constant`: properties typed once, for a vendor's fluid or a simulator's stream.

The core lays the typed properties over each phase, so only what follows from them is found here.
"""

import math
from collections.abc import Mapping

import attrs

from workbench import (
    STATE_LABELS,
    FluidDefinition,
    FluidModel,
    Message,
    Phase,
    PhaseName,
    PropertyError,
    PropertyPackage,
    State,
    _,
    choice,
)
from workbench.constants import ATMOSPHERE, GAS_CONSTANT
from workbench_properties.answers import DATUM_TEMPERATURE, one_phase

_GAS_ONLY = {"base_compressibility", "heat_capacity_ratio", "isentropic_exponent"}
_LIQUID_ONLY = {"vapor_pressure", "surface_tension"}
#: In kg/m3. Between the two, a density could be a dense gas's or a light liquid's.
_DENSEST_GAS, _LIGHTEST_LIQUID = 150.0, 500.0


@attrs.frozen(kw_only=True)
class Options:
    phase: PhaseName | None = choice(
        _("Phase"),
        {name: STATE_LABELS[name] for name in ("gas", "liquid")},
        default=None,
        help="It may be left out where the typed properties leave no doubt.",
    )


class ConstantModel(FluidModel):
    def __init__(self, definition: FluidDefinition) -> None:
        if definition.composition:
            raise PropertyError(_("The package constant takes no composition. Type molar_mass."))
        self._typed = definition.overrides
        stated = (definition.options or Options()).phase
        self._name: PhaseName = stated or _evident_phase(self._typed)
        if self._name == "gas" and self._value("gas", "density"):
            text = _(
                "The density of '{fluid}' is held at its typed value. For it to follow pressure "
                "and temperature, type molar_mass and compressibility instead.",
                fluid=definition.name,
            )
            self.messages = (Message("note", "constant-gas-density", text),)

    def flash(self, temperature: float, pressure: float) -> State:
        phase = self.phase(self._name, temperature, pressure)
        state = one_phase(self._name, phase, temperature, pressure)
        return attrs.evolve(state, phase_checked=False)

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        if name != self._name:
            raise PropertyError(
                _("The typed properties are those of a {phase}.", phase=STATE_LABELS[self._name])
            )
        heat_capacity = self._value(name, "heat_capacity")
        if heat_capacity is None:
            return Phase()
        warming = heat_capacity * math.log(temperature / DATUM_TEMPERATURE)
        expansion = self._expansion_entropy(pressure) if name == "gas" else 0.0
        return Phase(
            enthalpy=heat_capacity * (temperature - DATUM_TEMPERATURE),
            entropy=None if expansion is None else warming + expansion,
        )

    def _value(self, phase: PhaseName, name: str) -> float | None:
        return self._typed.get(f"{phase}_{name}", self._typed.get(name))

    def _expansion_entropy(self, pressure: float) -> float | None:
        if not {"molar_mass", "compressibility"} <= self._typed.keys():
            return None
        gas_constant = self._typed["compressibility"] * GAS_CONSTANT / self._typed["molar_mass"]
        return -gas_constant * math.log(pressure / ATMOSPHERE)


def _evident_phase(typed: Mapping[str, float]) -> PhaseName:
    density = typed.get("density")
    is_gas = any(name in _GAS_ONLY or name.startswith("gas_") for name in typed) or (
        density <= _DENSEST_GAS if density else "compressibility" in typed
    )
    is_liquid = any(name in _LIQUID_ONLY or name.startswith("liquid_") for name in typed) or (
        density is not None and density >= _LIGHTEST_LIQUID
    )
    if is_gas == is_liquid:
        raise PropertyError(
            _('The typed properties do not show the phase. Add phase = "gas" or "liquid".')
        )
    return "gas" if is_gas else "liquid"


PACKAGE = PropertyPackage(
    id="constant",
    title=_("Constant properties, as typed"),
    create=ConstantModel,
    options=Options,
    enthalpy_datum=_("the fluid at 298.15 K"),
)
