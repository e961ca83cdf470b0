"""The inputs and results of `agitator.turbine`."""

from typing import ClassVar

import attrs

from workbench import (
    Fluid,
    Kind,
    Rule,
    _,
    choice,
    integer,
    kinds,
    named_fluid,
    number,
    one_of,
    quantity,
    series,
    table,
)
from workbench_machines.motors import MOTOR_SERIES
from workbench_piping.friction import REGIMES

DIMENSION = attrs.evolve(kinds.DIAMETER, digits=4)
BULK_VELOCITY = Kind("bulk_velocity", "m/s", "m/s", "m/s", "ft/min")
POWER_PER_VOLUME = Kind("power_per_volume", "W/m3", "kW/m3", "kW/m3", "hp/1000 gal")


@attrs.frozen(kw_only=True)
class Inputs:
    fluid: Fluid | None = named_fluid()
    temperature: float | None = quantity(kinds.TEMPERATURE, _("Temperature"), default=None)
    pressure: float = quantity(
        kinds.PRESSURE, _("Pressure"), default="101325 Pa", help="Only to evaluate the fluid."
    )
    volume: float = quantity(kinds.LIQUID_VOLUME, _("Liquid volume"), above=0, symbol="V")
    density: float | None = quantity(
        kinds.DENSITY, _("Density"), default=None, above=0, symbol="rho"
    )
    specific_gravity: float | None = number(
        _("Specific gravity"), default=None, above=0, at_most=25, symbol="S"
    )
    viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Viscosity"), default=None, above=0, symbol="mu"
    )
    agitation_scale: int | None = integer(
        _("Scale of agitation wanted"),
        default=None,
        at_least=1,
        at_most=10,
        symbol="S_A",
        help="1 and 2 just move the whole batch; 3 to 6 suit most blending; 7 to 10, reactors.",
    )
    tank_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Tank diameter"),
        default=None,
        above=0,
        symbol="D_t",
        section=_("Tank and agitator"),
        help="With none, that of a batch as deep as it is wide.",
    )
    impeller_count: int = integer(
        _("Number of impellers"), default=1, at_least=1, at_most=4, symbol="n"
    )
    impeller_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Impeller diameter"),
        default=None,
        above=0,
        symbol="D",
        help="With none, it is sized for the scale of agitation.",
    )
    blade_width: float | None = quantity(
        kinds.DIAMETER,
        _("Blade width"),
        default=None,
        above=0,
        symbol="b",
        help="Only to rate an impeller. With none, a fifth of its diameter.",
    )
    speed: float | None = quantity(
        kinds.ROTATION,
        _("Shaft speed"),
        default=None,
        above=0,
        symbol="N",
        help="With none, sizing chooses a standard speed.",
    )
    motor_power: float | None = quantity(
        kinds.POWER, _("Motor rating"), default=None, above=0, symbol="P_m"
    )
    motor_series: str = choice(_("Motor series"), MOTOR_SERIES, default="nema")
    max_motor_load: float = quantity(
        kinds.FRACTION,
        _("Maximum motor load"),
        default="85 %",
        above=0,
        at_most=1,
        symbol="x_max",
        detail=True,
    )

    rules: ClassVar[tuple[Rule, ...]] = (one_of("density", "specific_gravity", required=False),)


@attrs.frozen(kw_only=True)
class Alternative:
    speed: float = quantity(kinds.ROTATION, _("Shaft speed"))
    impeller_diameter: float = quantity(DIMENSION, _("Impeller diameter"))
    impeller_ratio: float = number(_("Impeller to tank, equivalent"), digits=3)
    motor_power: float = quantity(kinds.POWER, _("Motor rating"))
    torque: float = quantity(kinds.TORQUE, _("Torque"))
    achieved_scale: int = integer(_("Scale of agitation"))


@attrs.frozen(kw_only=True)
class Results:
    equivalent_tank_diameter: float = quantity(DIMENSION, _("Equivalent tank diameter"))
    liquid_level: float = quantity(DIMENSION, _("Liquid level"))
    required_impeller_diameter: float | None = quantity(
        DIMENSION, _("Minimum impeller diameter"), default=None, detail=True
    )
    sizing_reynolds_number: float | None = number(
        _("Reynolds number of the minimum impeller"), default=None, detail=True
    )
    impeller_diameter: float = quantity(DIMENSION, _("Impeller diameter"), key=True)
    blade_width: float = quantity(DIMENSION, _("Blade width"))
    equivalent_impeller_diameter: float = quantity(
        DIMENSION, _("Equivalent single impeller"), detail=True
    )
    impeller_ratio: float = number(_("Impeller to tank, equivalent"), detail=True)
    speed: float = quantity(kinds.ROTATION, _("Shaft speed"), key=True)
    tip_speed: float = quantity(kinds.VELOCITY, _("Tip speed"))
    reynolds_number: float = number(_("Reynolds number"), detail=True)
    regime: str = choice(_("Regime"), REGIMES)
    pumping_number: float = number(_("Pumping number"), detail=True)
    pumping_capacity: float = quantity(kinds.VOLUME_FLOW, _("Pumping capacity"))
    bulk_velocity: float = quantity(BULK_VELOCITY, _("Bulk velocity"))
    achieved_scale: int = integer(_("Scale of agitation"), key=True)
    blend_time: float | None = quantity(kinds.TIME, _("Blend time to 95 %"), default=None, digits=3)
    viscosity_factor: float = number(
        _("Viscosity factor"), section=_("Power and motor"), detail=True
    )
    power_number: float = number(_("Power number"))
    shaft_power: float = quantity(kinds.POWER, _("Shaft power"))
    power_per_volume: float = quantity(POWER_PER_VOLUME, _("Power per volume"))
    torque: float = quantity(kinds.TORQUE, _("Torque"))
    required_motor_power: float = quantity(kinds.POWER, _("Required motor power"), detail=True)
    motor_power: float = quantity(kinds.POWER, _("Motor rating"), key=True)
    motor_load: float = quantity(kinds.FRACTION, _("Motor load"), detail=True)
    alternatives: tuple[Alternative, ...] | None = series(
        table(Alternative, _("Designs at the standard speeds")), default=None
    )
