"""The inputs and results of `line.two_phase`."""

from collections.abc import Mapping
from typing import ClassVar

import attrs

from workbench import Fluid, Rule, _, choice, kinds, mapping, named_fluid, number, one_of, quantity
from workbench_piping import line
from workbench_piping.declarations import FrictionOptions, PipeRun

METHODS = {
    "friedel": _("Friedel"),
    "muller-steinhagen-heck": _("Müller-Steinhagen and Heck"),
    "beggs-brill": _("Beggs and Brill"),
    "lockhart-martinelli": _("Lockhart and Martinelli"),
    "homogeneous": _("Homogeneous"),
    "baker": _("Baker"),
}
REGIMES = {
    "stratified-smooth": _("Stratified, smooth"),
    "stratified-wavy": _("Stratified, wavy"),
    "intermittent": _("Intermittent"),
    "annular": _("Annular"),
    "bubbly": _("Bubbly"),
}
BAKER_REGIMES = {
    "stratified": _("Stratified"),
    "wave": _("Wave"),
    "plug": _("Plug"),
    "slug": _("Slug"),
    "annular": _("Annular"),
    "bubble": _("Bubble"),
    "dispersed": _("Dispersed"),
}


@attrs.frozen(kw_only=True, slots=False)
class Inputs(FrictionOptions, PipeRun):
    fluid: Fluid | None = named_fluid(
        help="It is flashed at the known pressure. A pure one, with both flows, is saturated. "
        "Where one phase is typed in full, the fluid may be the other alone."
    )
    temperature: float | None = line.temperature_input()
    mass_flow: float | None = line.mass_flow_input()
    liquid_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Liquid mass flow"), default=None, at_least=0, symbol="W_l"
    )
    gas_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Gas mass flow"), default=None, at_least=0, symbol="W_g"
    )
    inlet_pressure: float | None = line.inlet_pressure_input()
    outlet_pressure: float | None = line.outlet_pressure_input()
    liquid_density: float | None = quantity(
        kinds.DENSITY, _("Liquid density"), default=None, above=0, symbol="rho_l"
    )
    gas_density: float | None = quantity(
        kinds.DENSITY, _("Gas density"), default=None, above=0, symbol="rho_g"
    )
    liquid_viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Liquid viscosity"), default=None, above=0, symbol="mu_l"
    )
    gas_viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Gas viscosity"), default=None, above=0, symbol="mu_g"
    )
    surface_tension: float | None = quantity(
        kinds.SURFACE_TENSION, _("Surface tension"), default=None, above=0, symbol="sigma"
    )
    length: float = line.length_input()
    elevation_change: float = line.elevation_change_input()
    method: str = choice(_("Method"), METHODS, default="friedel", section=_("Criteria"))
    baker_regime: str | None = choice(
        _("Regime (Baker)"), BAKER_REGIMES, default=None, help="It overrides Baker's map."
    )
    erosion_constant: float = number(
        _("Erosion constant"),
        default=100,
        above=0,
        symbol="C",
        help="The C of API RP 14E, in its US units. It always limits the size selected.",
    )

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of(("liquid_mass_flow", "gas_mass_flow"), "mass_flow"),
        line.SIZE_OR_BOTH_PRESSURES,
    )


@attrs.frozen(kw_only=True, slots=False)
class Results(line.LineResults):
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"), detail=True)
    gas_mass_fraction: float = quantity(kinds.FRACTION, _("Gas by mass"))
    mixture_density: float = quantity(kinds.DENSITY, _("Mixture density"))
    superficial_liquid_velocity: float = quantity(
        kinds.VELOCITY, _("Superficial liquid velocity"), detail=True
    )
    superficial_gas_velocity: float = quantity(
        kinds.VELOCITY, _("Superficial gas velocity"), detail=True
    )
    erosional_velocity: float = quantity(kinds.VELOCITY, _("Erosional velocity"), detail=True)
    momentum_flux: float = quantity(kinds.MOMENTUM_FLUX, _("Momentum flux"))
    reynolds_number: float = number(_("Reynolds number"), detail=True)
    liquid_pressure_gradient: float = quantity(
        kinds.PRESSURE_GRADIENT, _("Gradient of the liquid alone"), detail=True
    )
    gas_pressure_gradient: float = quantity(
        kinds.PRESSURE_GRADIENT, _("Gradient of the gas alone"), detail=True
    )
    martinelli_parameter: float = number(_("Martinelli parameter"), detail=True)
    two_phase_multiplier: float = number(_("Two-phase multiplier"), detail=True)
    liquid_holdup: float = quantity(kinds.FRACTION, _("Liquid holdup"))
    regime: str = choice(_("Regime"), REGIMES, key=True)
    baker_regime: str = choice(_("Regime (Baker)"), BAKER_REGIMES)
    baker_x: float = number(_("Baker's Bx"), detail=True)
    baker_y: float = number(_("Baker's By"), detail=True)
    pressure_gradient_by_method: Mapping[str, float] = mapping(
        quantity(kinds.PRESSURE_GRADIENT, _("Pressure gradient by method")), METHODS
    )
