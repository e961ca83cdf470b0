"""The inputs and results of `meter.differential`."""

import math
from typing import ClassVar

import attrs

from workbench import Fluid, Rule, _, choice, kinds, named_fluid, number, one_of, quantity, some_of
from workbench_metering.differential.devices import DEVICES, ECCENTRIC_TAPS, METHODS
from workbench_metering.orifice.declarations import FLOW, PHASES, Conditions, MeterRun
from workbench_metering.orifice.taps import TAPS

OPENING = ("bore_diameter", "cone_diameter", "segment_height")


@attrs.frozen(kw_only=True, slots=False)
class Inputs(MeterRun, Conditions):
    fluid: Fluid | None = named_fluid(
        help="Its properties, like those typed, are at the pressure tap."
    )
    phase: str | None = choice(_("Phase"), PHASES, default=None, help="Required without a fluid.")
    specific_gravity: float | None = number(
        _("Specific gravity"),
        default=None,
        above=0,
        at_most=25,
        symbol="S",
        section=_("Fluid properties"),
        help="Of a liquid, at the flowing temperature.",
    )
    viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Viscosity"), default=None, above=0, symbol="mu"
    )
    isentropic_exponent: float | None = number(
        _("Isentropic exponent"), default=None, above=1, symbol="k"
    )
    critical_temperature: float | None = quantity(
        kinds.TEMPERATURE,
        _("Critical temperature"),
        default=None,
        symbol="T_c",
        help="Says that a liquid's typed density is for low pressure, and asks to correct it.",
    )
    method: str = choice(_("Method"), METHODS, default="iso-5167", section=_("Meter run"))
    device: str = choice(_("Element"), DEVICES, default="orifice")
    taps: str = choice(
        _("Taps"),
        TAPS,
        default="flange",
        help="Of a plate. The default is corner for a plate that has no others.",
    )
    eccentric_taps: str = choice(
        _("Tap position"), ECCENTRIC_TAPS, default="opposite", help="Of Miller's eccentric plate."
    )
    cone_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Cone diameter"),
        default=None,
        above=0,
        symbol="d_c",
        help="In place of the bore.",
    )
    segment_height: float | None = quantity(
        kinds.DIAMETER,
        _("Segment height"),
        default=None,
        above=0,
        symbol="h",
        help="Of the opening of a wedge or a segmental plate, in place of the bore.",
    )
    divergent_angle: float = quantity(
        kinds.ANGLE,
        _("Outlet cone angle"),
        default="15 deg",
        at_least=math.radians(7),
        at_most=math.radians(15),
    )
    discharge_coefficient: float | None = number(
        _("Discharge coefficient"),
        default=None,
        at_least=0.3,
        at_most=1.5,
        symbol="C_d",
        help="From a calibration or a vendor. It replaces the equation.",
    )
    normal_flow_fraction: float = quantity(
        kinds.FRACTION,
        _("Normal flow over stated flow"),
        default=0.8,
        at_least=0.01,
        at_most=1,
        symbol="f_n",
        detail=True,
        help="When sizing, the stated flow and differential are the transmitter's full scale.",
    )
    max_pressure_drop: float | None = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Maximum permanent loss"), default=None, above=0
    )

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("density", "specific_gravity", "compressibility", required=False),
        one_of(*OPENING, required=False),
        some_of(2, OPENING, FLOW, "differential_pressure"),
    )


@attrs.frozen(kw_only=True)
class Results:
    phase: str = choice(_("Phase"), PHASES)
    taps: str | None = choice(_("Taps"), TAPS, default=None)
    pipe_diameter: float = quantity(kinds.DIAMETER, _("Pipe inside diameter"))
    bore_diameter: float = quantity(kinds.DIAMETER, _("Bore"), key=True)
    cone_diameter: float | None = quantity(kinds.DIAMETER, _("Cone diameter"), default=None)
    segment_height: float | None = quantity(kinds.DIAMETER, _("Segment height"), default=None)
    selected_bore_diameter: float | None = quantity(
        kinds.DIAMETER, _("Selected bore"), default=None, key=True
    )
    selected_cone_diameter: float | None = quantity(
        kinds.DIAMETER, _("Selected cone diameter"), default=None
    )
    selected_segment_height: float | None = quantity(
        kinds.DIAMETER, _("Selected segment height"), default=None
    )
    beta: float = number(_("Diameter ratio"))
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"), key=True)
    volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Volume flow"))
    standard_flow: float | None = quantity(kinds.STANDARD_FLOW, _("Standard flow"), default=None)
    differential_pressure: float = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential pressure"), key=True
    )
    selected_differential_pressure: float | None = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential with the selected bore"), default=None
    )
    normal_mass_flow: float = quantity(kinds.MASS_FLOW, _("Normal mass flow"))
    normal_differential_pressure: float = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential at normal flow")
    )
    pressure_drop: float = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Permanent pressure loss"), key=True
    )
    power_loss: float = quantity(kinds.POWER, _("Power lost"), detail=True)
    discharge_coefficient: float = number(_("Discharge coefficient"))
    discharge_coefficient_uncertainty: float | None = quantity(
        kinds.FRACTION, _("Uncertainty of the coefficient"), default=None, digits=2
    )
    expansion_factor: float = number(_("Expansion factor"))
    sizing_factor: float = number(_("Sizing factor"), detail=True)
    thermal_expansion_factor: float = number(_("Thermal expansion factor"), digits=5, detail=True)
    liquid_compressibility_factor: float = number(
        _("Liquid compressibility factor"), digits=5, detail=True
    )
    reynolds_number: float = number(_("Reynolds number"))
    normal_reynolds_number: float = number(_("Reynolds number at normal flow"), detail=True)
    density: float = quantity(kinds.DENSITY, _("Flowing density"), digits=5)
    velocity: float = quantity(kinds.VELOCITY, _("Velocity in the pipe"), detail=True)
