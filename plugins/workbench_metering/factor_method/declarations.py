"""The inputs and results of `orifice.aga3_1985`."""

from typing import Any, ClassVar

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
    table,
)
from workbench.constants import INCH
from workbench_metering.gas.nx19.declarations import carbon_dioxide_input, nitrogen_input
from workbench_metering.gas.site import Site
from workbench_metering.orifice.materials import MATERIALS
from workbench_metering.orifice.taps import PRESSURE_TAPS, taps_named

FACTORS = {
    "basic_orifice_factor": _("Basic orifice factor, Fb"),
    "reynolds_factor": _("Reynolds factor, Fr"),
    "expansion_factor": _("Expansion factor, Y"),
    "base_pressure_factor": _("Base pressure, Fpb"),
    "base_temperature_factor": _("Base temperature, Ftb"),
    "flowing_temperature_factor": _("Flowing temperature, Ftf"),
    "relative_density_factor": _("Relative density, Fgr"),
    "supercompressibility": _("Supercompressibility, Fpv"),
    "orifice_flow_constant": _("Orifice flow constant, C′"),
    "thermal_expansion_factor": _("Plate expansion, Fa"),
    "air_column_factor": _("Air column, Fam"),
    "manometer_gravity_factor": _("Manometer gravity, Fwl"),
    "water_density_factor": _("Water density, Fwt"),
    "deadweight_factor": _("Deadweights, Fpwl"),
    "mercury_gas_column_factor": _("Gas over mercury, Fhgm"),
    "mercury_temperature_factor": _("Mercury temperature, Fhgt"),
    "pressure_extension": _("Extension, √(hw P)"),
}
_SUPERCOMPRESSIBILITY_METHODS = {
    "typed": _("Given value"),
    "compressibility": _("Given Z and Zb"),
    "package": _("Property package"),
    "nx19": "NX-19",
}

#: Far beyond any orifice fitting, and low enough for the manometer factors to stay real.
_HIGHEST_PRESSURE = 1e8


def _reading(label: str, symbol: str) -> Any:
    return number(
        label,
        default=None,
        above=0,
        at_most=10,
        symbol=symbol,
        help="On a square-root chart, 0 to 10.",
    )


def _gravity(label: str) -> Any:
    return quantity(
        kinds.ACCELERATION,
        label,
        default=None,
        at_least=9.5,
        at_most=10,
        help="The acceleration for which the weights are certified.",
    )


def _mercury_temperature(label: str, default: str | None) -> Any:
    return quantity(kinds.TEMPERATURE, label, default=default, at_least=233, at_most=450)


def _uncertainty(label: str, default: str | None) -> Any:
    return quantity(kinds.FRACTION, label, default=default, at_least=0, detail=True)


def _factor(name: str, section: str = "") -> Any:
    return number(FACTORS[name], digits=6, section=section)


@attrs.frozen(kw_only=True)
class ChartReadings:
    """Each reading, with its range, takes the place of a pressure."""

    static_reading: float | None = _reading(_("Static reading"), "r_P")
    static_range: float | None = quantity(
        kinds.ABSOLUTE_PRESSURE,
        _("Static range"),
        default=None,
        symbol="P_max",
        at_most=_HIGHEST_PRESSURE,
        help="Absolute: the chart starts from a vacuum.",
    )
    differential_reading: float | None = _reading(_("Differential reading"), "r_h")
    differential_range: float | None = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential range"), default=None, above=0, symbol="dP_max"
    )


@attrs.frozen(kw_only=True)
class Calibration:
    latitude: float | None = number(
        _("Latitude in degrees"),
        default=None,
        at_least=-90,
        at_most=90,
        help="For the local gravity. Left out, gravity is standard.",
    )
    water_manometer: bool = flag(_("Against a water column"), default=False, detail=True)
    water_density: float | None = quantity(
        kinds.DENSITY, _("Density of that water"), default=None, at_least=900, at_most=1100
    )
    differential_weights_gravity: float | None = _gravity(_("Gravity of the differential weights"))
    static_weights_gravity: float | None = _gravity(_("Gravity of the static weights"))
    mercury_temperature: float | None = _mercury_temperature(_("Mercury in service"), None)
    mercury_calibration_temperature: float = _mercury_temperature(
        _("Mercury when calibrated"), "60 degF"
    )


@attrs.frozen(kw_only=True)
class Uncertainties:
    """Relative. That of the basic factor follows from the taps and beta unless typed."""

    basic_orifice_factor: float | None = _uncertainty(FACTORS["basic_orifice_factor"], None)
    reynolds_factor: float = _uncertainty(FACTORS["reynolds_factor"], "0.1 %")
    expansion_factor: float = _uncertainty(FACTORS["expansion_factor"], "0.25 %")
    temperature: float = _uncertainty(_("Temperature"), "0.25 %")
    relative_density: float = _uncertainty(_("Relative density"), "0.6 %")
    compressibility: float = _uncertainty(_("Compressibility"), "0.25 %")
    differential_pressure: float = _uncertainty(_("Differential pressure"), "0.5 %")
    pressure: float = _uncertainty(_("Pressure"), "0.5 %")


@attrs.frozen(kw_only=True, slots=False)
class Inputs(Site):
    fluid: Fluid | None = named_fluid()
    standard_flow: float | None = quantity(
        kinds.STANDARD_FLOW, _("Standard flow"), default=None, above=0
    )
    differential_pressure: float | None = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential pressure"), default=None, above=0
    )
    pressure: float | None = quantity(
        kinds.PRESSURE, _("Pressure"), default=None, at_most=_HIGHEST_PRESSURE, symbol="P"
    )
    temperature: float = quantity(kinds.TEMPERATURE, _("Temperature"), symbol="T")
    chart: ChartReadings = table(ChartReadings, _("Recorder chart"), default={})
    relative_density: float | None = number(
        _("Relative density"),
        default=None,
        above=0,
        at_most=10,
        symbol="G",
        section=_("Fluid properties"),
        help="Real, gas to air at base conditions.",
    )
    nitrogen_fraction: float = nitrogen_input()
    carbon_dioxide_fraction: float = carbon_dioxide_input()
    supercompressibility: float | None = number(
        FACTORS["supercompressibility"],
        default=None,
        above=0,
        symbol="F_pv",
        digits=6,
        help="Left out, it follows from the compressibilities, else the fluid, else NX-19.",
    )
    compressibility: float | None = number(
        _("Compressibility"), default=None, above=0, symbol="Z", digits=5
    )
    base_compressibility: float | None = number(
        _("Base compressibility"), default=None, above=0, symbol="Z_b", digits=5
    )
    viscosity: float = quantity(
        kinds.VISCOSITY, _("Viscosity"), default="6.9e-6 lb/(ft s)", above=0, symbol="mu"
    )
    isentropic_exponent: float = number(_("Isentropic exponent"), default=1.3, above=0, symbol="k")
    pipe_diameter: float = quantity(
        kinds.DIAMETER,
        _("Pipe inside diameter"),
        at_least=0.5 * INCH,
        at_most=10,
        symbol="D",
        section=_("Meter run"),
        help="As measured.",
    )
    bore_diameter: float | None = quantity(
        kinds.DIAMETER, _("Bore"), default=None, above=0, help="As measured."
    )
    bore_increment: float | None = quantity(
        kinds.DIAMETER,
        _("Bore increment"),
        default=None,
        above=0,
        help="A bore that is solved for is rounded up to a multiple of it.",
    )
    taps: str = choice(_("Taps"), taps_named("flange", "pipe"), default="flange")
    pressure_tap: str = choice(_("Static pressure tap"), PRESSURE_TAPS, default="upstream")
    plate_material: str | None = choice(
        _("Plate material"),
        MATERIALS,
        default=None,
        help="Left out, the bore is not corrected for temperature.",
    )
    reference_temperature: float = quantity(
        kinds.TEMPERATURE, _("Temperature when measured"), default="68 degF", symbol="T_r"
    )
    calibration: Calibration = table(Calibration, _("Calibration"), default={})
    uncertainties: Uncertainties = table(Uncertainties, _("Uncertainties"), default={})

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("pressure", "chart.static_reading"),
        one_of("differential_pressure", "chart.differential_reading", required=False),
        some_of(
            2,
            "bore_diameter",
            "standard_flow",
            ("differential_pressure", "chart.differential_reading"),
        ),
    )


@attrs.frozen(kw_only=True)
class Results:
    standard_flow: float = quantity(kinds.STANDARD_FLOW, _("Standard flow"), key=True)
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"), digits=5)
    flow_uncertainty: float = quantity(kinds.FRACTION, _("Uncertainty of the flow"), digits=2)
    bore_diameter: float = quantity(kinds.DIAMETER, _("Bore"), key=True)
    selected_bore_diameter: float | None = quantity(
        kinds.DIAMETER, _("Selected bore"), default=None, key=True
    )
    differential_pressure: float = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential pressure"), key=True
    )
    selected_differential_pressure: float | None = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential with the selected bore"), default=None
    )
    pressure: float = quantity(kinds.PRESSURE, _("Pressure"))
    atmospheric_pressure: float = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Atmospheric pressure"), detail=True
    )
    beta: float = number(_("Diameter ratio"))
    supercompressibility_method: str = choice(
        _("Supercompressibility from"), _SUPERCOMPRESSIBILITY_METHODS
    )
    flow_coefficient: float = number(_("Flow coefficient, K"), digits=5, detail=True)
    discharge_coefficient: float = number(_("Discharge coefficient"), digits=5, detail=True)
    bore_reynolds_number: float = number(_("Reynolds number of the bore"), detail=True)
    reynolds_number: float = number(_("Reynolds number"), detail=True)
    reynolds_constant: float = number(_("Reynolds constant, b"), detail=True)
    basic_orifice_factor: float = _factor("basic_orifice_factor", _("Factors, for ft³/h at base"))
    reynolds_factor: float = _factor("reynolds_factor")
    expansion_factor: float = _factor("expansion_factor")
    base_pressure_factor: float = _factor("base_pressure_factor")
    base_temperature_factor: float = _factor("base_temperature_factor")
    flowing_temperature_factor: float = _factor("flowing_temperature_factor")
    relative_density_factor: float = _factor("relative_density_factor")
    supercompressibility: float = _factor("supercompressibility")
    orifice_flow_constant: float = _factor("orifice_flow_constant")
    thermal_expansion_factor: float = _factor("thermal_expansion_factor")
    air_column_factor: float = _factor("air_column_factor")
    manometer_gravity_factor: float = _factor("manometer_gravity_factor")
    water_density_factor: float = _factor("water_density_factor")
    deadweight_factor: float = _factor("deadweight_factor")
    mercury_gas_column_factor: float = _factor("mercury_gas_column_factor")
    mercury_temperature_factor: float = _factor("mercury_temperature_factor")
    pressure_extension: float = _factor("pressure_extension")
