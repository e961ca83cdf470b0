"""The inputs and results of `orifice.aga3`."""

from collections.abc import Mapping
from typing import Any, ClassVar

import attrs

from workbench import (
    Fluid,
    Rule,
    _,
    choice,
    kinds,
    mapping,
    named_fluid,
    number,
    one_of,
    quantity,
    some_of,
    table,
    text,
)
from workbench_metering.gas.heating import COMBUSTION_TEMPERATURE_RANGE
from workbench_metering.orifice.declarations import FLOW, PHASES, Conditions, MeterRun
from workbench_metering.orifice.taps import taps_named

METHODS = {"aga3-1992": _("AGA 3, 1992"), "aga3-2012": _("AGA 3, 2012")}
TERMS = {
    "discharge_coefficient": _("Discharge coefficient"),
    "expansion_factor": _("Expansion factor"),
    "bore_diameter": _("Bore"),
    "pipe_diameter": _("Pipe inside diameter"),
    "differential_pressure": _("Differential pressure"),
    "density": _("Density"),
    "pressure": _("Pressure"),
    "temperature": _("Temperature"),
    "compressibility": _("Compressibility"),
    "relative_density": _("Relative density"),
}


def _uncertainty(term: str, default: str | None) -> Any:
    return quantity(
        kinds.FRACTION, TERMS[term], default=default, at_least=0, at_most=0.2, detail=True
    )


@attrs.frozen(kw_only=True)
class Uncertainties:
    """Relative, at 95 % confidence. That of the coefficient is the standard's unless typed."""

    discharge_coefficient: float | None = _uncertainty("discharge_coefficient", None)
    bore_diameter: float = _uncertainty("bore_diameter", "0.05 %")
    pipe_diameter: float = _uncertainty("pipe_diameter", "0.25 %")
    differential_pressure: float = _uncertainty("differential_pressure", "0.5 %")
    density: float = _uncertainty("density", "0.25 %")
    pressure: float = _uncertainty("pressure", "0.5 %")
    temperature: float = _uncertainty("temperature", "0.25 %")
    compressibility: float = _uncertainty("compressibility", "0.1 %")
    relative_density: float = _uncertainty("relative_density", "0.6 %")


@attrs.frozen(kw_only=True, slots=False)
class Inputs(MeterRun, Conditions):
    fluid: Fluid | None = named_fluid(
        help="Its properties, like those typed, are at the upstream tap."
    )
    phase: str | None = choice(_("Phase"), PHASES, default=None, help="Else the fluid's, else gas.")
    temperature: float = quantity(kinds.TEMPERATURE, _("Temperature"), symbol="T")
    relative_density: float | None = number(
        _("Relative density"),
        default=None,
        above=0,
        at_most=10,
        symbol="G",
        section=_("Fluid properties"),
        help="Real, of the gas to air, at the base conditions.",
    )
    viscosity: float = quantity(
        kinds.VISCOSITY,
        _("Viscosity"),
        default="0.010268 cP",
        above=0,
        symbol="mu",
        help="The default is for a gas only.",
    )
    isentropic_exponent: float = number(
        _("Isentropic exponent"),
        default=1.3,
        above=0,
        symbol="k",
        help="Not the ratio of heat capacities.",
    )
    gross_heating_value: float | None = quantity(
        kinds.HEATING_VALUE,
        _("Gross heating value"),
        default=None,
        above=0,
        symbol="H_v",
        help="Per real volume at the base conditions. Else it comes from the fluid's composition.",
    )
    combustion_temperature: float | None = quantity(
        kinds.TEMPERATURE,
        _("Combustion temperature"),
        default=None,
        at_least=COMBUSTION_TEMPERATURE_RANGE[0],
        at_most=COMBUSTION_TEMPERATURE_RANGE[1],
        help="For a heating value from the composition. Else the base temperature.",
    )
    method: str = choice(
        _("Method"),
        METHODS,
        default="aga3-1992",
        section=_("Meter run"),
        help="The editions differ in the expansion factor only.",
    )
    taps: str = choice(_("Taps"), taps_named("flange", "pipe"), default="flange")
    plate_thickness: str | None = text(
        _("Plate thickness"), default=None, placeholder=_("by vendor"), help="For the order only."
    )
    meter_factor: float = number(
        _("Meter factor"),
        default=1,
        above=0,
        symbol="F_m",
        digits=5,
        detail=True,
        help="A multiplier on the flow, from a calibration in place or of the instruments.",
    )
    uncertainties: Uncertainties = table(Uncertainties, _("Uncertainties"), default={})

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("density", "compressibility", required=False),
        one_of("molar_mass", "relative_density", required=False),
        some_of(2, "bore_diameter", FLOW, "differential_pressure"),
    )


@attrs.frozen(kw_only=True)
class Results:
    phase: str = choice(_("Phase"), PHASES)
    pipe_diameter: float = quantity(kinds.DIAMETER, _("Pipe inside diameter"))
    bore_diameter: float = quantity(kinds.DIAMETER, _("Bore"), key=True)
    selected_bore_diameter: float | None = quantity(
        kinds.DIAMETER, _("Selected bore"), default=None, key=True
    )
    flowing_bore_diameter: float = quantity(kinds.DIAMETER, _("Flowing bore"), detail=True)
    flowing_pipe_diameter: float = quantity(kinds.DIAMETER, _("Flowing pipe diameter"), detail=True)
    beta: float = number(_("Diameter ratio"))
    standard_flow: float | None = quantity(
        kinds.STANDARD_FLOW, _("Standard flow"), default=None, key=True
    )
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"), digits=5, key=True)
    volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Volume flow"), detail=True)
    energy_flow: float | None = quantity(kinds.HEAT_FLOW, _("Gross energy flow"), default=None)
    differential_pressure: float = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential pressure"), key=True
    )
    selected_differential_pressure: float | None = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential with the selected bore"), default=None
    )
    upstream_pressure: float | None = quantity(
        kinds.PRESSURE, _("Upstream pressure"), default=None, detail=True
    )
    pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Permanent pressure loss"))
    differential_ratio: float = number(_("Differential over upstream pressure"), detail=True)
    approach_factor: float = number(_("Velocity of approach factor"), digits=6, detail=True)
    discharge_coefficient: float = number(_("Discharge coefficient"), digits=5)
    expansion_factor: float = number(_("Expansion factor"), digits=5)
    downstream_expansion_factor: float = number(
        _("Downstream expansion factor"), digits=5, detail=True
    )
    reynolds_number: float = number(_("Reynolds number"), detail=True)
    velocity: float = quantity(kinds.VELOCITY, _("Velocity in the pipe"), detail=True)
    density: float = quantity(kinds.DENSITY, _("Density"), digits=5)
    base_density: float | None = quantity(
        kinds.BASE_DENSITY, _("Base density"), default=None, detail=True
    )
    isentropic_exponent: float | None = number(_("Isentropic exponent"), default=None, detail=True)
    compressibility: float | None = number(
        _("Compressibility"), default=None, digits=5, detail=True
    )
    base_compressibility: float | None = number(
        _("Base compressibility"), default=None, digits=5, detail=True
    )
    supercompressibility: float | None = number(
        _("Supercompressibility"), default=None, digits=5, detail=True
    )
    flow_uncertainty: float | None = quantity(
        kinds.FRACTION, _("Uncertainty of the flow (95 %)"), default=None, digits=2
    )
    uncertainty_budget: Mapping[str, float] | None = mapping(
        quantity(kinds.FRACTION, _("Uncertainty budget"), digits=3),
        TERMS,
        default=None,
        detail=True,
    )
