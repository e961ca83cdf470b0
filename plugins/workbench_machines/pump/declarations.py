"""The inputs and results of `pump.centrifugal`."""

from typing import ClassVar

import attrs

from workbench import (
    Fluid,
    Rule,
    _,
    choice,
    flag,
    integer,
    kinds,
    named_fluid,
    number,
    one_of,
    quantity,
    series,
    table,
    text,
)
from workbench_machines.motors import MOTOR_SERIES
from workbench_piping.declarations import FrictionOptions, PipeRun, Size


@attrs.frozen(kw_only=True, slots=False)
class _Resistances:
    """What either side has besides its run of pipe."""

    equipment_pressure_drop: float = quantity(
        kinds.PRESSURE_DIFFERENCE,
        _("Equipment pressure drop"),
        default="0 Pa",
        at_least=0,
        symbol="dP_e",
        detail=True,
        help="Of strainers, exchangers and meters, at the normal flow.",
    )
    head_loss: float = quantity(
        kinds.LENGTH,
        _("Head loss"),
        default="0 m",
        at_least=0,
        symbol="h_e",
        detail=True,
        help="A loss that is known as a height of the liquid, at the normal flow.",
    )
    length: float | None = quantity(
        kinds.LENGTH,
        _("Length"),
        default=None,
        above=0,
        symbol="L",
        section=_("Pipe"),
        help="Of straight pipe. With no length, the side has no piping.",
    )
    friction_factor: float | None = number(
        _("Friction factor, typed"),
        default=None,
        above=0,
        symbol="f",
        help="Darcy's. It replaces the method.",
    )


@attrs.frozen(kw_only=True, slots=False)
class Suction(PipeRun, _Resistances):
    pressure: float = quantity(
        kinds.PRESSURE, _("Vessel pressure"), symbol="P_1", help="On the liquid's surface."
    )
    max_pressure: float | None = quantity(
        kinds.PRESSURE,
        _("Maximum vessel pressure"),
        default=None,
        symbol="P_max",
        help="The vessel's relief setting, for the shut-off pressure.",
    )
    elevation: float = quantity(
        kinds.LENGTH,
        _("Lowest liquid level"),
        default="0 m",
        symbol="z_1",
        help="Above the pump's centerline; negative for a lift.",
    )


@attrs.frozen(kw_only=True, slots=False)
class Discharge(PipeRun, _Resistances):
    pressure: float = quantity(kinds.PRESSURE, _("Destination pressure"), symbol="P_2")
    elevation: float = quantity(
        kinds.LENGTH,
        _("Delivery elevation"),
        default="0 m",
        symbol="z_2",
        help="Above the pump's centerline.",
    )
    control_valve_pressure_drop: float = quantity(
        kinds.PRESSURE_DIFFERENCE,
        _("Control valve drop"),
        default="0 Pa",
        at_least=0,
        symbol="dP_v",
        detail=True,
        help="At the rated flow.",
    )


Side = Suction | Discharge


@attrs.frozen(kw_only=True)
class VendorCurve:
    volume_flow: tuple[float, ...] = series(
        quantity(kinds.VOLUME_FLOW, _("Volume flow"), at_least=0), stream=""
    )
    head: tuple[float, ...] = series(
        quantity(kinds.LENGTH, _("Head"), at_least=0), help="Of the whole pump."
    )
    efficiency: tuple[float, ...] | None = series(
        quantity(kinds.FRACTION, _("Efficiency"), at_least=0, at_most=1), default=None
    )
    npsh_required: tuple[float, ...] | None = series(
        quantity(kinds.LENGTH, _("NPSH required"), at_least=0), default=None
    )
    speed: float | None = quantity(
        kinds.ROTATION, _("Test speed"), default=None, above=0, symbol="N_t"
    )


@attrs.frozen(kw_only=True, slots=False)
class Inputs(FrictionOptions):
    fluid: Fluid | None = named_fluid()
    temperature: float | None = quantity(kinds.TEMPERATURE, _("Temperature"), default=None)
    volume_flow: float | None = quantity(
        kinds.VOLUME_FLOW, _("Normal flow"), default=None, above=0, symbol="Q_n"
    )
    mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Normal mass flow"), default=None, above=0, symbol="W"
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
    vapor_pressure: float | None = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Vapor pressure"), default=None, symbol="P_v"
    )
    saturated: bool | None = flag(
        _("Liquid at its bubble point"),
        default=None,
        help="The vapor pressure is then the suction vessel's pressure.",
    )
    suction: Suction = table(
        Suction, _("Suction"), help="To take its pressure from a stream, give it a `stream` too."
    )
    discharge: Discharge | None = table(
        Discharge, _("Discharge"), default=None, help="Leave it out to check only the NPSH."
    )
    efficiency: float | None = quantity(
        kinds.FRACTION,
        _("Efficiency on water"),
        default=None,
        above=0,
        at_most=1,
        symbol="eta_w",
        section=_("Pump and motor"),
        help="At the rated point. With none, it is read from the curve.",
    )
    npsh_required: float | None = quantity(
        kinds.LENGTH, _("NPSH required"), default=None, above=0, symbol="NPSH_r"
    )
    speed: float | None = quantity(
        kinds.ROTATION,
        _("Speed"),
        default=None,
        above=0,
        symbol="N",
        help="If it is not curve.speed, the curve is scaled to it.",
    )
    stage_count: int = integer(
        _("Number of impellers"), default=1, at_least=1, symbol="n_s", detail=True
    )
    viscosity_correction: bool = flag(
        _("Correct for viscosity"),
        default=True,
        detail=True,
        help="False if the efficiency or the curve is already for this liquid.",
    )
    motor_series: str = choice(_("Motor series"), MOTOR_SERIES, default="nema")
    motor_efficiency: float | None = quantity(
        kinds.FRACTION,
        _("Motor efficiency"),
        default=None,
        above=0,
        at_most=1,
        symbol="eta_m",
        help="Of the motor and the drive together.",
    )
    curve: VendorCurve | None = table(
        VendorCurve, _("Vendor curve"), default=None, help="The vendor's test on water."
    )
    flow_margin: float = quantity(
        kinds.FRACTION, _("Flow margin"), default=0, at_least=0, symbol="m_Q", section=_("Criteria")
    )
    head_margin: float = quantity(
        kinds.FRACTION, _("Head margin"), default=0, at_least=0, symbol="m_H"
    )
    min_npsh_margin: float = quantity(
        kinds.LENGTH, _("Minimum NPSH margin"), default="1 m", at_least=0, detail=True
    )
    motor_margin: float | None = quantity(
        kinds.FRACTION,
        _("Motor margin"),
        default=None,
        at_least=0,
        symbol="m_P",
        help="With none, that of API 610: 25, 15 or 10 % by the motor's size.",
    )

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("volume_flow", "mass_flow"),
        one_of("density", "specific_gravity", required=False),
        one_of("saturated", "vapor_pressure", required=False),
    )


@attrs.frozen(kw_only=True)
class SideResults:
    """One side at the rated flow. Without piping it has only a pressure drop."""

    nominal_size: str | None = text(_("Nominal size"), default=None)
    inside_diameter: float | None = quantity(
        kinds.DIAMETER, _("Inside diameter"), default=None, detail=True
    )
    velocity: float | None = quantity(kinds.VELOCITY, _("Velocity"), default=None)
    reynolds_number: float | None = number(_("Reynolds number"), default=None, detail=True)
    friction_factor: float | None = number(
        _("Friction factor with margin"), default=None, detail=True
    )
    pressure_gradient: float | None = quantity(
        kinds.PRESSURE_GRADIENT, _("Pressure gradient"), default=None, detail=True
    )
    pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Pressure drop"))
    sizes: tuple[Size, ...] | None = series(
        table(Size, _("Neighboring sizes")), default=None, detail=True
    )


@attrs.frozen(kw_only=True)
class SystemPoint:
    volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Volume flow"))
    head: float = quantity(kinds.LENGTH, _("Head"))


@attrs.frozen(kw_only=True)
class Results:
    density: float = quantity(kinds.DENSITY, _("Density"))
    volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Normal flow"))
    rated_flow: float = quantity(kinds.VOLUME_FLOW, _("Rated flow"), key=True)
    suction_pressure: float = quantity(kinds.PRESSURE, _("Suction pressure"))
    discharge_pressure: float | None = quantity(
        kinds.PRESSURE, _("Discharge pressure"), default=None
    )
    differential_pressure: float | None = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Differential pressure"), default=None
    )
    static_head: float | None = quantity(kinds.LENGTH, _("Static head"), default=None, detail=True)
    head: float | None = quantity(kinds.LENGTH, _("Rated head"), default=None, key=True)
    npsh_available: float = quantity(kinds.LENGTH, _("NPSH available"), key=True)
    npsh_required: float | None = quantity(
        kinds.LENGTH, _("NPSH required"), default=None, placeholder=_("by vendor")
    )
    npsh_margin: float | None = quantity(kinds.LENGTH, _("NPSH margin"), default=None, detail=True)
    shutoff_head: float | None = quantity(kinds.LENGTH, _("Shut-off head"), default=None)
    shutoff_pressure: float | None = quantity(kinds.PRESSURE, _("Shut-off pressure"), default=None)
    hydraulic_power: float | None = quantity(kinds.POWER, _("Hydraulic power"), default=None)
    efficiency: float | None = quantity(
        kinds.FRACTION, _("Efficiency"), default=None, placeholder=_("by vendor")
    )
    shaft_power: float | None = quantity(kinds.POWER, _("Shaft power"), default=None)
    motor_power: float | None = quantity(kinds.POWER, _("Motor rating"), default=None, key=True)
    electrical_power: float | None = quantity(kinds.POWER, _("Electrical power"), default=None)
    suction: SideResults = table(SideResults, _("Suction"))
    discharge: SideResults | None = table(SideResults, _("Discharge"), default=None)
    viscosity_parameter: float | None = number(
        _("Viscosity parameter B"), default=None, section=_("Viscosity correction"), detail=True
    )
    flow_correction: float | None = number(_("Flow correction"), default=None)
    efficiency_correction: float | None = number(_("Efficiency correction"), default=None)
    water_flow: float | None = quantity(
        kinds.VOLUME_FLOW, _("Equivalent flow on water"), default=None
    )
    water_head: float | None = quantity(kinds.LENGTH, _("Equivalent head on water"), default=None)
    curve_head: float | None = quantity(
        kinds.LENGTH, _("Pump head at rated flow"), default=None, section=_("On the vendor's curve")
    )
    best_efficiency_flow: float | None = quantity(
        kinds.VOLUME_FLOW, _("Best-efficiency flow"), default=None
    )
    best_efficiency_head: float | None = quantity(
        kinds.LENGTH, _("Best-efficiency head"), default=None, detail=True
    )
    max_curve_power: float | None = quantity(
        kinds.POWER, _("Highest power on the curve"), default=None
    )
    operating_flow: float | None = quantity(kinds.VOLUME_FLOW, _("Operating flow"), default=None)
    operating_head: float | None = quantity(kinds.LENGTH, _("Operating head"), default=None)
    operating_efficiency: float | None = quantity(
        kinds.FRACTION, _("Operating efficiency"), default=None
    )
    operating_shaft_power: float | None = quantity(
        kinds.POWER, _("Operating shaft power"), default=None
    )
    operating_npsh_available: float | None = quantity(
        kinds.LENGTH, _("Operating NPSH available"), default=None, detail=True
    )
    operating_npsh_required: float | None = quantity(
        kinds.LENGTH, _("Operating NPSH required"), default=None, detail=True
    )
    system_curve: tuple[SystemPoint, ...] | None = series(
        table(SystemPoint, _("System curve")), default=None, detail=True
    )
