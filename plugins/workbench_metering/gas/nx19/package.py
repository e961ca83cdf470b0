"""The property package `nx19`: compressibility, density and molar mass, and nothing else."""

import attrs

from workbench import (
    Component,
    FluidDefinition,
    FluidModel,
    InputError,
    Phase,
    PhaseName,
    PropertyError,
    PropertyPackage,
    State,
    Worksheet,
    _,
    gas_density,
    number,
)
from workbench.constants import SIXTY_FAHRENHEIT
from workbench_metering.gas.composition import LABELS, keyed_fractions
from workbench_metering.gas.heating import SUBSTANCES
from workbench_metering.gas.mixture import work_mixture
from workbench_metering.gas.nx19.declarations import carbon_dioxide_input, nitrogen_input
from workbench_metering.gas.nx19.equations import Gas, base_compressibility, solve, work_molar_mass
from workbench_metering.gas.nx19.limits import SOUR_GAS, broken_limits
from workbench_metering.gas.site import BASE_PRESSURES, BASE_TEMPERATURES, STANDARD_PRESSURE
from workbench_properties.names import cas_number


@attrs.frozen(kw_only=True)
class Options:
    """What is left out follows from the fluid's composition."""

    relative_density: float | None = number(
        _("Relative density"), default=None, above=0, help="Real, at 14.73 psia and 60 degF."
    )
    nitrogen_fraction: float | None = nitrogen_input(default=None)
    carbon_dioxide_fraction: float | None = carbon_dioxide_input(default=None)


def gas_of(definition: FluidDefinition) -> Gas:
    """The gas that a fluid of this package stands for."""
    fractions = keyed_fractions(definition.composition.items(), SUBSTANCES, "composition")
    values = {
        "nitrogen_fraction": fractions.get("nitrogen", 0.0),
        "carbon_dioxide_fraction": fractions.get("carbon-dioxide", 0.0),
    }
    if fractions:
        mixture = work_mixture(Worksheet(), fractions, STANDARD_PRESSURE, SIXTY_FAHRENHEIT)
        values["relative_density"] = mixture.relative_density
    values |= attrs.asdict(definition.options, filter=lambda _field, value: value is not None)
    if "relative_density" not in values:
        raise InputError("relative_density", _("Give it, or else the composition."))
    return Gas(**values)


class Nx19Model(FluidModel):
    """A fluid has no site, so its gauge pressure is taken above 14.7 psia, as in the tables."""

    def __init__(self, definition: FluidDefinition) -> None:
        self._gas = gas_of(definition)
        self._molar_mass = work_molar_mass(
            Worksheet(), self._gas, STANDARD_PRESSURE, SIXTY_FAHRENHEIT
        )
        shares = definition.composition.items()
        self.components = tuple(_component(name, share) for name, share in shares if share > 0) or (
            Component(name="natural gas", fraction=1.0, molar_mass=self._molar_mass),
        )
        if any(each.cas == cas_number("hydrogen-sulfide") for each in self.components):
            self.messages = (SOUR_GAS,)

    def flash(self, temperature: float, pressure: float) -> State:
        try:
            solution = solve(self._gas, pressure, temperature)
        except InputError as error:
            raise PropertyError(error.text) from error
        return State(
            phase="gas",
            temperature=temperature,
            pressure=pressure,
            vapor_fraction=1.0,
            gas=self._gas_phase(temperature, pressure, solution.compressibility),
            phase_checked=False,
            messages=tuple(broken_limits(self._gas, solution)),
        )

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        is_base = (
            BASE_PRESSURES[0] <= pressure <= BASE_PRESSURES[1]
            and BASE_TEMPERATURES[0] <= temperature <= BASE_TEMPERATURES[1]
        )
        if name != "gas" or not is_base:
            return super().phase(name, temperature, pressure)
        compressibility = base_compressibility(self._gas, pressure, temperature)
        return self._gas_phase(temperature, pressure, compressibility)

    def _gas_phase(self, temperature: float, pressure: float, compressibility: float) -> Phase:
        return Phase(
            fractions={component.name: component.fraction for component in self.components},
            molar_mass=self._molar_mass,
            compressibility=compressibility,
            density=gas_density(pressure, temperature, self._molar_mass, compressibility),
        )


def _component(name: str, fraction: float) -> Component:
    parts = keyed_fractions([(name, 1.0)], SUBSTANCES, "composition")
    return Component(
        name=name,
        fraction=fraction,
        molar_mass=sum(share * SUBSTANCES[key].molar_mass for key, share in parts.items()),
        matched=_("{name}", name=[LABELS[key] for key in parts]),
        cas=", ".join(cas_number(key) or "" for key in parts),
    )


PACKAGE = PropertyPackage(
    id="nx19", title="AGA NX-19", create=Nx19Model, options=Options, splits_phases=False
)
