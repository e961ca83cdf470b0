"""The inputs and results of `flare.stack`."""

import attrs

from workbench import (
    Fluid,
    Kind,
    _,
    choice,
    kinds,
    named_fluid,
    number,
    quantity,
    series,
    table,
)
from workbench_flares.methods import METHODS

RADIATION = Kind("radiation", "W/m2", "kW/m2", "kW/m2", "Btu/(h ft2)")
HEAT_RELEASE = Kind("heat_release", "W", "MW", "MW", "MMBtu/h")
PURGE_FLOW = Kind("purge_flow", "m3/s", "m3/h", "m3/h", "ft3/h")

SONIC_BASES = {"isothermal": _("Isothermal"), "adiabatic": _("Adiabatic")}


@attrs.frozen(kw_only=True)
class Inputs:
    fluid: Fluid | None = named_fluid()
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"), above=0, symbol="W")
    temperature: float = quantity(kinds.TEMPERATURE, _("Temperature"), above=0, symbol="T")
    pressure: float = quantity(
        kinds.PRESSURE,
        _("Pressure at the tip"),
        default="101325 Pa",
        above=0,
        symbol="P",
        stream="",
        help="A stream does not fill it, for a stream's pressure is upstream of the flare.",
    )
    molar_mass: float | None = quantity(
        kinds.MOLAR_MASS,
        _("Molar mass"),
        default=None,
        above=0,
        symbol="M",
        help="Required, unless there is a fluid.",
    )
    compressibility: float = number(
        _("Compressibility"), default=1, above=0, symbol="Z", stream="", help="At the tip."
    )
    heat_capacity_ratio: float = number(
        _("Heat capacity ratio"),
        default=1.2,
        at_least=1,
        symbol="k",
        help="For tan, and for the adiabatic basis.",
    )
    mass_net_heating_value: float | None = quantity(
        kinds.SPECIFIC_ENERGY,
        _("Net heating value"),
        default=None,
        above=0,
        symbol="LHV",
        help="Left out, it comes from the fluid. Failing that, tan takes 20000 Btu/lb.",
    )
    method: str = choice(_("Method"), METHODS, default="api-521", section=_("Criteria"))
    sonic_basis: str = choice(
        _("Sonic basis"),
        SONIC_BASES,
        default="isothermal",
        help="Current editions of API 521 are isothermal; that of 1990 was adiabatic.",
    )
    design_mach_number: float = number(
        _("Design Mach number"),
        default=0.2,
        above=0,
        below=1,
        symbol="Ma_d",
        help="Up to 0.5 for short emergency loads.",
    )
    max_radiation: float = quantity(
        RADIATION,
        _("Radiation limit, with sun"),
        default="1500 Btu/(h*ft2)",
        above=0,
        symbol="K_max",
    )
    distance: float = quantity(
        kinds.LENGTH,
        _("Distance of the limit"),
        default="0 m",
        at_least=0,
        symbol="x_d",
        help="The limit holds at and beyond this radius: with 0, everywhere at grade.",
    )
    solar_radiation: float = quantity(
        RADIATION, _("Solar radiation"), default="0 W/m2", at_least=0, symbol="K_sun"
    )
    wind_speed: float = quantity(
        kinds.VELOCITY, _("Wind speed"), default="20 mph", at_least=0, symbol="u_w"
    )
    radiant_fraction: float | None = quantity(
        kinds.FRACTION,
        _("Radiant fraction"),
        default=None,
        above=0,
        at_most=1,
        symbol="F",
        help="Left out: 30 %, or for tan a function of the molar mass.",
    )
    transmissivity: float = quantity(
        kinds.FRACTION, _("Transmissivity"), default=1, above=0, at_most=1, symbol="tau"
    )
    smokeless_fraction: float = quantity(
        kinds.FRACTION,
        _("Smokeless share"),
        default=0.3,
        at_least=0,
        at_most=1,
        symbol="F_s",
    )
    steam_ratio: float | None = number(
        _("Steam to gas, by mass"),
        default=None,
        at_least=0,
        symbol="r_s",
        help="Left out, it is that of a paraffin. Olefins and aromatics need more.",
    )
    purge_molar_mass: float = quantity(
        kinds.MOLAR_MASS,
        _("Purge gas molar mass"),
        default="28.013 g/mol",
        above=0,
        symbol="M_p",
    )
    tip_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Tip diameter"),
        default=None,
        above=0,
        symbol="d",
        section=_("Given dimensions"),
        help="Sized when left out.",
    )
    stack_height: float | None = quantity(
        kinds.LENGTH,
        _("Stack height"),
        default=None,
        above=0,
        symbol="H",
        help="Sized when left out.",
    )
    flame_length: float | None = quantity(
        kinds.LENGTH,
        _("Flame length"),
        default=None,
        above=0,
        symbol="L",
        help="A chart's or a vendor's value, in place of the method's.",
    )
    flame_horizontal_ratio: float | None = number(
        _("Reach over length"), default=None, at_least=0, at_most=1, symbol="f_x"
    )
    flame_vertical_ratio: float | None = number(
        _("Rise over length"), default=None, at_least=0, at_most=1, symbol="f_y"
    )
    profile_distances: tuple[float, ...] | None = series(
        quantity(kinds.LENGTH, _("Profile distances")),
        default=None,
        section=_("Criteria"),
        help="Where to report the radiation at grade. Upwind is negative.",
    )

    @property
    def is_tan(self) -> bool:
        return self.method == "tan"


@attrs.frozen(kw_only=True)
class Station:
    """A point at grade."""

    distance: float = quantity(kinds.LENGTH, _("Distance downwind"))
    radiation: float = quantity(RADIATION, _("Radiation"))


@attrs.frozen(kw_only=True)
class Results:
    volume_flow: float = quantity(
        kinds.GAS_VOLUME_FLOW, _("Volume flow at the tip"), section=_("Tip and stack")
    )
    tip_diameter: float = quantity(kinds.DIAMETER, _("Tip diameter"), key=True)
    tip_velocity: float = quantity(kinds.VELOCITY, _("Tip velocity"))
    speed_of_sound: float = quantity(kinds.VELOCITY, _("Speed of sound"), detail=True)
    mach_number: float = number(_("Mach number"))
    required_height: float = quantity(kinds.LENGTH, _("Required height"))
    stack_height: float = quantity(kinds.LENGTH, _("Stack height"), key=True)
    heat_release: float = quantity(HEAT_RELEASE, _("Heat release"), key=True, section=_("Flame"))
    radiant_fraction: float = quantity(kinds.FRACTION, _("Radiant fraction"))
    flame_length: float = quantity(kinds.LENGTH, _("Flame length"))
    flame_horizontal_ratio: float = number(_("Reach over length"), detail=True)
    flame_vertical_ratio: float = number(_("Rise over length"), detail=True)
    flame_center_offset: float = quantity(kinds.LENGTH, _("Flame center, downwind"))
    flame_center_height: float = quantity(kinds.LENGTH, _("Flame center, above grade"))
    peak_radiation: float = quantity(
        RADIATION, _("Peak radiation at grade"), key=True, section=_("Radiation")
    )
    radiation_at_distance: float = quantity(RADIATION, _("Radiation at the distance"))
    safe_distance: float = quantity(kinds.LENGTH, _("Restricted radius"))
    radiation_profile: tuple[Station, ...] = series(table(Station, _("Radiation at grade")))
    smokeless_mass_flow: float = quantity(
        kinds.MASS_FLOW, _("Smokeless capacity"), section=_("Utilities")
    )
    steam_mass_flow: float = quantity(kinds.MASS_FLOW, _("Steam flow"))
    purge_volume_flow: float = quantity(PURGE_FLOW, _("Purge gas flow, ambient"))
