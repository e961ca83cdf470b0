"""The inputs that the single-phase meters share."""

from typing import ClassVar

import attrs

from workbench import Fluid, Rule, _, choice, kinds, named_fluid, number, one_of, quantity, text
from workbench_metering.orifice.materials import MATERIALS
from workbench_metering.orifice.taps import PRESSURE_TAPS

FLOW = ("mass_flow", "volume_flow", "standard_flow")
PHASES = {"gas": _("Gas"), "liquid": _("Liquid")}


@attrs.frozen(kw_only=True, slots=False)
class Conditions:
    """What flows through the meter. A calculator redeclares the rows that head its datasheet."""

    fluid: Fluid | None = named_fluid()
    phase: str | None = choice(_("Phase"), PHASES, default=None)
    temperature: float | None = quantity(
        kinds.TEMPERATURE,
        _("Temperature"),
        default=None,
        symbol="T",
        section=_("Process conditions"),
    )
    pressure: float | None = quantity(
        kinds.PRESSURE,
        _("Pressure"),
        default=None,
        above=0,
        symbol="P",
        section=_("Process conditions"),
    )
    pressure_tap: str = choice(
        _("Pressure tap"), PRESSURE_TAPS, default="upstream", help="Where the pressure is read."
    )
    mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Mass flow"), default=None, above=0, symbol="W"
    )
    volume_flow: float | None = quantity(
        kinds.VOLUME_FLOW,
        _("Volume flow"),
        default=None,
        above=0,
        symbol="Q",
        help="At flowing conditions.",
    )
    standard_flow: float | None = quantity(
        kinds.STANDARD_FLOW,
        _("Standard flow"),
        default=None,
        above=0,
        symbol="Q_b",
        help="Real volume at the base conditions.",
    )
    differential_pressure: float | None = quantity(
        kinds.METER_DIFFERENTIAL,
        _("Differential pressure"),
        default=None,
        above=0,
        symbol="dP",
        help="Give two of the bore, a flow and the differential. The third is found.",
    )
    base_pressure: float = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Base pressure"), default="14.73 psia", above=0, symbol="P_b"
    )
    base_temperature: float = quantity(
        kinds.TEMPERATURE, _("Base temperature"), default="60 degF", symbol="T_b"
    )
    density: float | None = quantity(
        kinds.DENSITY,
        _("Density"),
        default=None,
        above=0,
        symbol="rho",
        digits=5,
        section=_("Fluid properties"),
    )
    molar_mass: float | None = quantity(
        kinds.MOLAR_MASS, _("Molar mass"), default=None, above=0, symbol="M"
    )
    compressibility: float | None = number(
        _("Compressibility"), default=None, above=0, at_most=10, symbol="Z", digits=5
    )
    base_compressibility: float | None = number(
        _("Base compressibility"),
        default=None,
        at_least=0.8,
        at_most=1.1,
        symbol="Z_b",
        digits=5,
        detail=True,
    )
    base_density: float | None = quantity(
        kinds.BASE_DENSITY, _("Base density"), default=None, above=0, symbol="rho_b", detail=True
    )
    vapor_pressure: float | None = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Vapor pressure"), default=None
    )

    rules: ClassVar[tuple[Rule, ...]] = (one_of(*FLOW, required=False),)


@attrs.frozen(kw_only=True, slots=False)
class MeterRun:
    """The pipe and the element in it, as measured at the reference temperature."""

    nominal_size: str | None = text(
        _("Nominal size"),
        default=None,
        section=_("Meter run"),
        help='Such as "6 in" or "DN150", in place of the pipe diameter.',
    )
    schedule: str = text(_("Schedule"), default="40")
    pipe_diameter: float | None = quantity(
        kinds.DIAMETER, _("Pipe inside diameter"), default=None, at_least=1e-3, symbol="D_r"
    )
    bore_diameter: float | None = quantity(
        kinds.DIAMETER, _("Bore"), default=None, above=0, symbol="d_r"
    )
    bore_increment: float | None = quantity(
        kinds.DIAMETER,
        _("Bore increment"),
        default=None,
        above=0,
        help="A bore that is sized is rounded up to a multiple of it.",
    )
    reference_temperature: float = quantity(
        kinds.TEMPERATURE, _("Diameters measured at"), default="68 degF", symbol="T_r"
    )
    plate_material: str = choice(_("Element material"), MATERIALS, default="stainless-steel")
    pipe_material: str = choice(_("Pipe material"), MATERIALS, default="carbon-steel", detail=True)
    plate_expansion: float | None = quantity(
        kinds.THERMAL_EXPANSION,
        _("Thermal expansion of the element"),
        default=None,
        at_least=0,
        symbol="alpha_d",
        help="The linear coefficient. It replaces the material's.",
    )
    pipe_expansion: float | None = quantity(
        kinds.THERMAL_EXPANSION,
        _("Thermal expansion of the pipe"),
        default=None,
        at_least=0,
        symbol="alpha_D",
    )
    flange_rating: str | None = text(
        _("Flange rating and facing"),
        default=None,
        placeholder=_("by piping"),
        help="For the order only.",
    )

    rules: ClassVar[tuple[Rule, ...]] = (one_of("pipe_diameter", "nominal_size"),)
