"""The inputs and results that both separators share, and a knockout drum with them."""

from typing import ClassVar

import attrs

from workbench import (
    Fluid,
    Kind,
    Rule,
    _,
    choice,
    flag,
    kinds,
    named_fluid,
    number,
    one_of,
    quantity,
    table,
    text,
)

VESSEL_LENGTH = Kind("vessel_length", "m", "mm", "mm", "ft")
LEVEL = Kind("level", "m", "mm", "mm", "in")

METHODS = {"svrcek-monnery": _("Svrcek and Monnery"), "gerunda": _("Gerunda")}
K_METHODS = {"york": _("York"), "gpsa": _("GPSA"), "droplet": _("Droplet settling")}


@attrs.frozen(kw_only=True, slots=False)
class PhaseProperties:
    """The properties of a vessel's two phases. A fluid gives those that are not typed."""

    gas_density: float | None = quantity(
        kinds.DENSITY,
        _("Gas density"),
        default=None,
        above=0,
        symbol="rho_g",
        section=_("Process conditions"),
        help="Or give molar_mass and temperature, or a fluid.",
    )
    molar_mass: float | None = quantity(
        kinds.MOLAR_MASS, _("Gas molar mass"), default=None, above=0, symbol="M"
    )
    compressibility: float = number(_("Gas compressibility"), default=1, above=0, symbol="Z")
    gas_viscosity: float | None = quantity(
        kinds.VISCOSITY,
        _("Gas viscosity"),
        default=None,
        above=0,
        symbol="mu_g",
        help="Needed where a droplet's drag is calculated.",
    )
    liquid_density: float | None = quantity(
        kinds.DENSITY,
        _("Liquid density"),
        default=None,
        above=0,
        symbol="rho_l",
        help="Required, unless the fluid has a liquid.",
    )

    rules: ClassVar[tuple[Rule, ...]] = (one_of("gas_density", "molar_mass", required=False),)


@attrs.frozen(kw_only=True, slots=False)
class Inputs(PhaseProperties):
    fluid: Fluid | None = named_fluid()
    temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Temperature"), default=None, symbol="T"
    )
    pressure: float = quantity(kinds.PRESSURE, _("Pressure"), above=0, symbol="P")
    mass_flow: float | None = quantity(
        kinds.MASS_FLOW,
        _("Feed mass flow"),
        default=None,
        above=0,
        symbol="W",
        help="Of the fluid. A flash gives the phase flows that are not typed.",
    )
    gas_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Gas mass flow"), default=None, above=0, symbol="W_g"
    )
    liquid_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Liquid mass flow"), default=None, at_least=0, symbol="W_l"
    )
    method: str = choice(_("Method"), METHODS, default="svrcek-monnery", section=_("Criteria"))
    mist_eliminator: bool = flag(_("Mist eliminator"), default=True)
    k_method: str = choice(_("K factor method"), K_METHODS, default="york")
    k_factor: float | None = quantity(
        kinds.VELOCITY,
        _("K factor before derating"),
        default=None,
        above=0,
        symbol="K_0",
        help="It replaces k_method, and is not halved for a vessel without a mist eliminator.",
    )
    k_derating: float = number(
        _("K derating factor"),
        default=1,
        above=0,
        symbol="F_K",
        detail=True,
        help="Customary: 0.7 to 0.8 at a compressor's suction, 0.6 to 0.8 for glycol and amine.",
    )
    droplet_diameter: float = quantity(
        kinds.PARTICLE_SIZE, _("Droplet diameter"), default="150 um", above=0, symbol="d_p"
    )
    velocity_fraction: float | None = quantity(
        kinds.FRACTION,
        _("Velocity fraction"),
        default=None,
        above=0,
        at_most=1,
        symbol="F_u",
        help="The allowable over the settling velocity. "
        "Left out: 75 %. For gerunda, 100 % with a mist eliminator and 15 % without.",
    )
    holdup_time: float = quantity(
        kinds.RESIDENCE_TIME,
        _("Holdup time"),
        default="5 min",
        at_least=0,
        symbol="t_H",
        help="From the low to the normal level.",
    )
    surge_time: float | None = quantity(
        kinds.RESIDENCE_TIME,
        _("Surge time"),
        default=None,
        at_least=0,
        symbol="t_S",
        help="From the normal to the high level. Left out: 3 min, or none for gerunda.",
    )
    max_length_ratio: float | None = number(
        _("Maximum length to diameter"),
        default=None,
        at_least=1,
        at_most=20,
        symbol="r_max",
        help="Left out: 6 if vertical. If horizontal, 3 up to 250 psig, 4 up to 500 psig, "
        "and then 6 (5 for gerunda).",
    )
    max_inlet_momentum_flux: float = quantity(
        kinds.MOMENTUM_FLUX,
        _("Maximum inlet momentum flux"),
        default="1500 Pa",
        above=0,
        symbol="J_in",
        detail=True,
        help="Customary: 1000 Pa with no inlet device, 1500 Pa with a half pipe, "
        "about 6000 Pa with vanes.",
    )
    max_outlet_momentum_flux: float = quantity(
        kinds.MOMENTUM_FLUX,
        _("Maximum gas outlet momentum flux"),
        default="3750 Pa",
        above=0,
        symbol="J_out",
        detail=True,
    )
    max_liquid_velocity: float = quantity(
        kinds.VELOCITY,
        _("Maximum liquid outlet velocity"),
        default="1 m/s",
        above=0,
        symbol="v_max",
        detail=True,
    )
    inside_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Inside diameter"),
        default=None,
        above=0,
        symbol="D",
        section=_("Given dimensions"),
        help="Sized when left out.",
    )
    length: float | None = quantity(
        VESSEL_LENGTH,
        _("Tangent length"),
        default=None,
        above=0,
        symbol="L",
        help="Tangent to tangent. Sized when left out; it needs inside_diameter.",
    )
    low_liquid_level: float | None = quantity(
        LEVEL,
        _("Low liquid level"),
        default=None,
        at_least=0,
        symbol="h_LL",
        help="Above the bottom tangent, or the bottom of a horizontal shell. "
        "Left out, it follows the method's rule.",
    )
    diameter_increment: float = quantity(
        LEVEL, _("Diameter increment"), default="6 in", at_least=1e-3, symbol="dD", detail=True
    )
    length_increment: float = quantity(
        LEVEL, _("Length increment"), default="3 in", at_least=1e-3, symbol="dL", detail=True
    )

    @property
    def is_gerunda(self) -> bool:
        return self.method == "gerunda"


@attrs.frozen(kw_only=True)
class Nozzle:
    """A nozzle. One too large for standard pipe has no nominal size."""

    nominal_size: str | None = text(_("Nominal size"), default=None)
    required_diameter: float = quantity(kinds.DIAMETER, _("Required diameter"))
    inside_diameter: float = quantity(kinds.DIAMETER, _("Inside diameter"))
    velocity: float = quantity(kinds.VELOCITY, _("Velocity"))
    momentum_flux: float = quantity(kinds.MOMENTUM_FLUX, _("Momentum flux"))


@attrs.frozen(kw_only=True, slots=False)
class SeparatorResults:
    """The results that do not depend on the vessel's orientation."""

    gas_density: float = quantity(kinds.DENSITY, _("Gas density"), section=_("Separation"))
    gas_volume_flow: float = quantity(kinds.GAS_VOLUME_FLOW, _("Gas volume flow"))
    liquid_volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Liquid volume flow"))
    k_factor: float = quantity(kinds.VELOCITY, _("K factor"))
    settling_velocity: float = quantity(kinds.VELOCITY, _("Settling velocity"))
    allowable_velocity: float = quantity(kinds.VELOCITY, _("Allowable velocity"))
    gas_area: float = quantity(kinds.AREA, _("Gas flow area"), detail=True)
    gas_velocity: float = quantity(kinds.VELOCITY, _("Gas velocity"))
    utilization: float = number(_("Gas capacity utilization"), key=True, digits=3)
    holdup_volume: float = quantity(kinds.VOLUME, _("Holdup volume"))
    surge_volume: float = quantity(kinds.VOLUME, _("Surge volume"))
    inlet_nozzle: Nozzle = table(Nozzle, _("Inlet nozzle"), detail=True)
    gas_nozzle: Nozzle = table(Nozzle, _("Gas nozzle"), detail=True)
    liquid_nozzle: Nozzle = table(Nozzle, _("Liquid nozzle"), detail=True)
