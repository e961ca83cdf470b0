"""One flow, by mass, by flowing volume and by standard volume."""

from typing import NamedTuple

import attrs

from workbench import Worksheet, _, figures, kinds
from workbench_metering.orifice.declarations import FLOW, Conditions

#: A liquid's volume at base conditions is not sold in standard cubic feet.
_LIQUID_STANDARD_FLOW = attrs.evolve(
    kinds.STANDARD_FLOW, name="liquid_standard_flow", si="m3/s", metric="m3/h", us="bbl/d"
)
_LIQUID_BASE_DENSITY = attrs.evolve(
    kinds.BASE_DENSITY, name="liquid_base_density", si="kg/m3", metric="kg/m3", us="lb/ft3"
)


class Rates(NamedTuple):
    mass_flow: float
    volume_flow: float
    standard_flow: float | None

    def plotted(self, is_gas: bool) -> tuple[figures.Axis, float]:
        """The axis that a chart shows this flow on, and its value there."""
        if not is_gas:
            return figures.Axis(_("Volume flow"), kinds.VOLUME_FLOW, low=0), self.volume_flow
        if self.standard_flow:
            return figures.Axis(_("Standard flow"), kinds.STANDARD_FLOW, low=0), self.standard_flow
        return figures.Axis(_("Mass flow"), kinds.MASS_FLOW, low=0), self.mass_flow


def flow_field(inputs: Conditions) -> str:
    """The name of the flow that was given."""
    return next((name for name in FLOW if getattr(inputs, name)), FLOW[0])


def work_mass_flow(
    sheet: Worksheet, inputs: Conditions, base_density: float | None
) -> float | None:
    """The flow that was given, as the mass flow `W`. The sheet must have `rho`."""
    if inputs.volume_flow:
        return sheet.step(_("Mass flow"), "W = rho * Q", kinds.MASS_FLOW)
    if not inputs.standard_flow:
        return inputs.mass_flow
    if base_density is None:
        text = _(
            "A standard flow needs the density at base conditions. Give base_density, or for a "
            "gas base_compressibility with its molar mass."
        )
        raise sheet.refuse("standard_flow", text)
    return sheet.step(_("Mass flow"), "W = rho_b * Q_b", kinds.MASS_FLOW)


def work_rates(
    sheet: Worksheet,
    inputs: Conditions,
    mass_flow: float,
    base_density: float | None,
    *,
    is_gas: bool,
) -> Rates:
    """The volume flows `Q` and `Q_b`. The sheet must have `W` and `rho`."""
    volume_kind = kinds.GAS_VOLUME_FLOW if is_gas else kinds.VOLUME_FLOW
    standard_kind = kinds.STANDARD_FLOW if is_gas else _LIQUID_STANDARD_FLOW
    sheet.show("volume_flow", volume_kind)
    sheet.show("standard_flow", standard_kind)
    sheet.show("base_density", kinds.BASE_DENSITY if is_gas else _LIQUID_BASE_DENSITY)
    volume_flow = inputs.volume_flow or sheet.step(_("Volume flow"), "Q = W / rho", volume_kind)
    if base_density is None:
        sheet.unused("base_pressure", "base_temperature")
        return Rates(mass_flow, volume_flow, None)
    standard_flow = inputs.standard_flow or sheet.step(
        _("Standard flow"), "Q_b = W / rho_b", standard_kind
    )
    return Rates(mass_flow, volume_flow, standard_flow)
