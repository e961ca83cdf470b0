"""The inputs and results of `line.slurry`."""

from typing import ClassVar

import attrs

from workbench import Fluid, Rule, _, choice, kinds, named_fluid, number, one_of, quantity
from workbench_piping import line
from workbench_piping.declarations import FrictionOptions, PipeRun

METHODS = {"wilson": _("Wilson"), "durand": _("Durand"), "molerus-wellmann": _("Molerus-Wellmann")}
#: Near this share by volume the solids are a packed bed.
MAX_VOLUME_FRACTION = 0.6


@attrs.frozen(kw_only=True, slots=False)
class Inputs(FrictionOptions, PipeRun):
    fluid: Fluid | None = named_fluid(_("Carrier liquid"))
    temperature: float | None = line.temperature_input()
    volume_flow: float | None = quantity(
        kinds.VOLUME_FLOW, _("Slurry volume flow"), default=None, above=0, symbol="Q"
    )
    solids_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Solids mass flow"), default=None, above=0, symbol="W_s"
    )
    velocity: float | None = quantity(
        kinds.VELOCITY,
        _("Velocity"),
        default=None,
        above=0,
        symbol="V",
        help="In place of a flow, where the size is given.",
    )
    inlet_pressure: float | None = line.inlet_pressure_input()
    outlet_pressure: float | None = line.outlet_pressure_input()
    liquid_density: float | None = quantity(
        kinds.DENSITY, _("Liquid density"), default=None, above=0, symbol="rho_l"
    )
    liquid_viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Liquid viscosity"), default=None, above=0, symbol="mu"
    )
    solids_density: float = quantity(
        kinds.DENSITY, _("Solids density"), above=0, symbol="rho_s", section=_("Solids")
    )
    solids_volume_fraction: float | None = quantity(
        kinds.FRACTION,
        _("Solids by volume"),
        default=None,
        above=0,
        below=MAX_VOLUME_FRACTION,
        symbol="C",
        help="As delivered.",
    )
    solids_mass_fraction: float | None = quantity(
        kinds.FRACTION, _("Solids by mass"), default=None, above=0, below=1, symbol="w"
    )
    particle_diameter: float = quantity(
        kinds.PARTICLE_SIZE, _("Particle diameter (d50)"), above=0, symbol="d"
    )
    settling_velocity: float | None = quantity(
        kinds.VELOCITY,
        _("Settling velocity"),
        default=None,
        above=0,
        symbol="v_t",
        help="Of one particle, if it was measured or is no sphere.",
    )
    sliding_friction: float = number(
        _("Sliding friction coefficient"), default=0.4, above=0, at_most=2, symbol="mu_s"
    )
    grading_exponent: float = number(
        _("Grading exponent"),
        default=1.7,
        at_least=0.25,
        at_most=2,
        symbol="M",
        help="Wilson's M: 1.7 for a narrow grading, down to 0.25 for a broad one.",
    )
    durand_coefficient: float = number(
        _("Durand coefficient"),
        default=82,
        above=0,
        symbol="K_D",
        help="Books give anything from 81 to 150.",
    )
    slip_ratio: float | None = number(
        _("Slip ratio"),
        default=None,
        above=0,
        below=1,
        symbol="z",
        help="Relative over mean velocity, read from Molerus and Wellmann's chart.",
    )
    length: float = line.length_input()
    elevation_change: float = line.elevation_change_input()
    method: str = choice(_("Method"), METHODS, default="wilson", section=_("Criteria"))
    min_velocity_ratio: float = number(
        _("Minimum velocity ratio"), default=1.1, above=0, help="Over the deposition velocity."
    )
    friction_factor: float | None = line.friction_factor_input()

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("volume_flow", "solids_mass_flow", "velocity"),
        one_of("solids_volume_fraction", "solids_mass_fraction"),
        line.SIZE_OR_BOTH_PRESSURES,
    )


@attrs.frozen(kw_only=True, slots=False)
class Results(line.LineResults):
    volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Slurry volume flow"))
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"), detail=True)
    solids_mass_flow: float = quantity(kinds.MASS_FLOW, _("Solids mass flow"))
    solids_volume_fraction: float = quantity(kinds.FRACTION, _("Solids by volume"))
    mixture_density: float = quantity(kinds.DENSITY, _("Mixture density"))
    galileo_number: float = number(_("Galileo number"), detail=True)
    particle_reynolds_number: float = number(_("Particle Reynolds number"), detail=True)
    settling_velocity: float = quantity(kinds.VELOCITY, _("Settling velocity"))
    settling_froude_number: float = number(_("Settling Froude number"), detail=True)
    particle_froude_number: float = number(_("Particle Froude number"), detail=True)
    reynolds_number: float = number(_("Reynolds number"), detail=True)
    friction_factor: float = number(_("Friction factor with margin"), detail=True)
    liquid_pressure_gradient: float = quantity(
        kinds.PRESSURE_GRADIENT, _("Gradient of the liquid alone")
    )
    solids_pressure_gradient: float = quantity(
        kinds.PRESSURE_GRADIENT, _("Gradient added by the solids")
    )
    deposition_velocity: float = quantity(kinds.VELOCITY, _("Deposition velocity"), key=True)
    velocity_ratio: float = number(_("Velocity over deposition velocity"), detail=True)
