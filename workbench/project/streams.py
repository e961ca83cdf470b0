"""What a stream can hold."""

from typing import ClassVar

import attrs

from workbench.calculator.fields import named_fluid, number, quantity
from workbench.calculator.rules import Rule, one_of
from workbench.phrases import _
from workbench.project.fluids import TypedProperties
from workbench.properties.fluid import Fluid
from workbench.units import kinds

FLOWS = ("mass_flow", "molar_flow", "volume_flow", "standard_flow")


@attrs.frozen(kw_only=True)
class StreamValues(TypedProperties):
    fluid: Fluid | None = named_fluid()
    temperature: float | None = quantity(kinds.TEMPERATURE, _("Temperature"), default=None)
    pressure: float | None = quantity(kinds.PRESSURE, _("Pressure"), default=None)
    mass_flow: float | None = quantity(kinds.MASS_FLOW, _("Mass flow"), default=None)
    molar_flow: float | None = quantity(kinds.MOLAR_FLOW, _("Molar flow"), default=None)
    volume_flow: float | None = quantity(kinds.VOLUME_FLOW, _("Volume flow"), default=None)
    standard_flow: float | None = quantity(kinds.STANDARD_FLOW, _("Standard flow"), default=None)
    gas_mass_flow: float | None = quantity(kinds.MASS_FLOW, _("Gas mass flow"), default=None)
    liquid_mass_flow: float | None = quantity(kinds.MASS_FLOW, _("Liquid mass flow"), default=None)
    specific_gravity: float | None = number(_("Specific gravity"), default=None, above=0)
    relative_density: float | None = number(_("Relative density"), default=None, above=0)

    rules: ClassVar[tuple[Rule, ...]] = (one_of(*FLOWS, required=False),)

    @property
    def any_molar_mass(self) -> float | None:
        """As typed, else the fluid's."""
        return self.molar_mass or (self.fluid.molar_mass if self.fluid else None)
