"""The inputs and results of `line.gas`."""

from typing import ClassVar

import attrs

from workbench import (
    Fluid,
    Rule,
    _,
    choice,
    flag,
    kinds,
    named_fluid,
    number,
    one_of,
    quantity,
    some_of,
)
from workbench_piping import line
from workbench_piping.declarations import SIZE, FrictionOptions, PipeRun

FLOW = ("mass_flow", "standard_flow", "molar_flow")
METHODS = {"isothermal": _("Isothermal"), "adiabatic": _("Adiabatic (Fanno)")}


@attrs.frozen(kw_only=True, slots=False)
class Inputs(FrictionOptions, PipeRun):
    fluid: Fluid | None = named_fluid()
    temperature: float = quantity(
        kinds.TEMPERATURE, _("Inlet temperature"), symbol="T_1", help="Static, in the pipe."
    )
    mass_flow: float | None = line.mass_flow_input()
    standard_flow: float | None = quantity(
        kinds.STANDARD_FLOW,
        _("Standard flow"),
        default=None,
        above=0,
        symbol="Q_b",
        help="With no flow of any kind, it is found from the size and both pressures.",
    )
    molar_flow: float | None = quantity(
        kinds.MOLAR_FLOW, _("Molar flow"), default=None, above=0, symbol="n"
    )
    base_pressure: float = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Base pressure"), default="101325 Pa", symbol="P_b"
    )
    base_temperature: float = quantity(
        kinds.TEMPERATURE, _("Base temperature"), default="60 degF", symbol="T_b"
    )
    inlet_pressure: float | None = line.inlet_pressure_input()
    outlet_pressure: float | None = line.outlet_pressure_input()
    molar_mass: float | None = quantity(
        kinds.MOLAR_MASS, _("Molar mass"), default=None, above=0, symbol="M_w"
    )
    relative_density: float | None = number(
        _("Relative density"), default=None, above=0, at_most=15, symbol="S"
    )
    compressibility: float = number(
        _("Compressibility"),
        default=1,
        above=0,
        symbol="Z",
        help="The mean along the line. A fluid gives it at the mean pressure.",
    )
    viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Viscosity"), default=None, above=0, symbol="mu"
    )
    heat_capacity_ratio: float | None = number(
        _("Heat capacity ratio"),
        default=None,
        above=1,
        at_most=2,
        symbol="k",
        help="Of the ideal gas. Only the adiabatic method uses it.",
    )
    length: float = line.length_input()
    method: str = choice(
        _("Method"),
        METHODS,
        default="isothermal",
        section=_("Criteria"),
        help="Isothermal suits long lines and relief headers; adiabatic, short vents.",
    )
    max_mach_number: float = number(
        _("Maximum Mach number"), default=0.7, above=0, at_most=1, help="At the outlet."
    )
    friction_factor: float | None = line.friction_factor_input()

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of(*FLOW, required=False),
        one_of("molar_mass", "relative_density", required=False),
        some_of(3, SIZE, FLOW, "inlet_pressure", "outlet_pressure", required=False),
    )


@attrs.frozen(kw_only=True, slots=False)
class Results(line.LineResults):
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"), key=True)
    standard_flow: float = quantity(kinds.STANDARD_FLOW, _("Standard flow"))
    reynolds_number: float = number(_("Reynolds number"), detail=True)
    friction_factor: float = number(_("Friction factor with margin"), detail=True)
    total_loss_coefficient: float = number(_("Total loss coefficient"), detail=True)
    inlet_density: float = quantity(kinds.DENSITY, _("Inlet density"), detail=True)
    inlet_velocity: float = quantity(kinds.VELOCITY, _("Inlet velocity"))
    inlet_mach_number: float = number(_("Inlet Mach number"), detail=True)
    outlet_temperature: float = quantity(kinds.TEMPERATURE, _("Outlet temperature"))
    outlet_density: float = quantity(kinds.DENSITY, _("Outlet density"), detail=True)
    velocity: float = quantity(kinds.VELOCITY, _("Outlet velocity"))
    mach_number: float = number(_("Outlet Mach number"), key=True)
    momentum_flux: float = quantity(kinds.MOMENTUM_FLUX, _("Outlet momentum flux"))
    choked: bool = flag(_("Choked"))
