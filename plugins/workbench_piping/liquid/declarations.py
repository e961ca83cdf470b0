"""The inputs and results of `line.liquid`."""

from typing import ClassVar

import attrs

from workbench import (
    Fluid,
    Rule,
    _,
    choice,
    kinds,
    named_fluid,
    number,
    one_of,
    quantity,
    series,
    some_of,
    table,
    text,
)
from workbench_piping.declarations import SIZE, FrictionOptions, PipeRun, Size
from workbench_piping.friction import REGIMES

FLOW = ("volume_flow", "mass_flow")


@attrs.frozen(kw_only=True, slots=False)
class Inputs(FrictionOptions, PipeRun):
    fluid: Fluid | None = named_fluid()
    temperature: float | None = quantity(kinds.TEMPERATURE, _("Temperature"), default=None)
    volume_flow: float | None = quantity(
        kinds.VOLUME_FLOW,
        _("Volume flow"),
        default=None,
        above=0,
        symbol="Q",
        help="With no flow, it is found from the size and both pressures.",
    )
    mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Mass flow"), default=None, above=0, symbol="W"
    )
    inlet_pressure: float | None = quantity(
        kinds.PRESSURE, _("Inlet pressure"), default=None, symbol="P_1", stream="pressure"
    )
    outlet_pressure: float | None = quantity(
        kinds.PRESSURE, _("Outlet pressure"), default=None, symbol="P_2"
    )
    density: float | None = quantity(
        kinds.DENSITY, _("Density"), default=None, above=0, symbol="rho"
    )
    specific_gravity: float | None = number(
        _("Specific gravity"), default=None, above=0, at_most=25, symbol="S"
    )
    viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Viscosity"), default=None, above=0, symbol="mu"
    )
    vapor_pressure: float | None = quantity(kinds.PRESSURE, _("Vapor pressure"), default=None)
    length: float = quantity(kinds.LENGTH, _("Length"), above=0, symbol="L", section=_("Pipe"))
    elevation_change: float = quantity(
        kinds.LENGTH, _("Elevation change"), default="0 m", symbol="dZ", help="Outlet minus inlet."
    )
    friction_factor: float | None = number(
        _("Friction factor, typed"),
        default=None,
        above=0,
        symbol="f",
        help="Darcy's. It replaces the method.",
    )

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of(*FLOW, required=False),
        one_of("density", "specific_gravity", required=False),
        some_of(3, SIZE, FLOW, "inlet_pressure", "outlet_pressure", required=False),
    )


@attrs.frozen(kw_only=True)
class Results:
    nominal_size: str | None = text(_("Nominal size"), default=None, key=True)
    inside_diameter: float = quantity(kinds.DIAMETER, _("Inside diameter"))
    volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Volume flow"), key=True)
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"))
    velocity: float = quantity(kinds.VELOCITY, _("Velocity"), key=True)
    reynolds_number: float = number(_("Reynolds number"))
    regime: str = choice(_("Regime"), REGIMES)
    friction_factor: float = number(_("Friction factor with margin"))
    pressure_gradient: float = quantity(kinds.PRESSURE_GRADIENT, _("Pressure gradient"))
    fittings_loss_coefficient: float = number(_("Loss coefficient of the fittings"), detail=True)
    pipe_pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Loss in straight pipe"))
    fittings_pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Loss in fittings"))
    elevation_pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Static head"))
    pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Pressure drop"), key=True)
    inlet_pressure: float | None = quantity(kinds.PRESSURE, _("Inlet pressure"), default=None)
    outlet_pressure: float | None = quantity(kinds.PRESSURE, _("Outlet pressure"), default=None)
    sizes: tuple[Size, ...] | None = series(table(Size, _("Neighboring sizes")), default=None)
