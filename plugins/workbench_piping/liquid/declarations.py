"""The inputs and results of `line.liquid`."""

from typing import ClassVar

import attrs

from workbench import Fluid, Rule, _, choice, kinds, named_fluid, number, one_of, quantity, some_of
from workbench_piping import line
from workbench_piping.declarations import SIZE, FrictionOptions, PipeRun
from workbench_piping.friction import REGIMES

FLOW = ("volume_flow", "mass_flow")


@attrs.frozen(kw_only=True, slots=False)
class Inputs(FrictionOptions, PipeRun):
    fluid: Fluid | None = named_fluid()
    temperature: float | None = line.temperature_input()
    volume_flow: float | None = quantity(
        kinds.VOLUME_FLOW,
        _("Volume flow"),
        default=None,
        above=0,
        symbol="Q",
        help="With no flow, it is found from the size and both pressures.",
    )
    mass_flow: float | None = line.mass_flow_input()
    inlet_pressure: float | None = line.inlet_pressure_input()
    outlet_pressure: float | None = line.outlet_pressure_input()
    density: float | None = line.density_input()
    specific_gravity: float | None = line.specific_gravity_input()
    viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Viscosity"), default=None, above=0, symbol="mu"
    )
    vapor_pressure: float | None = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Vapor pressure"), default=None
    )
    length: float = line.length_input()
    elevation_change: float = line.elevation_change_input()
    friction_factor: float | None = line.friction_factor_input()

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of(*FLOW, required=False),
        one_of("density", "specific_gravity", required=False),
        some_of(3, SIZE, FLOW, "inlet_pressure", "outlet_pressure", required=False),
    )


@attrs.frozen(kw_only=True, slots=False)
class Results(line.LineResults):
    volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Volume flow"), key=True)
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"))
    reynolds_number: float = number(_("Reynolds number"))
    regime: str = choice(_("Regime"), REGIMES)
    friction_factor: float = number(_("Friction factor with margin"))
