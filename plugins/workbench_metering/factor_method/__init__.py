"""`orifice.aga3_1985`: gas through an orifice, by the factor method of older contracts."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.factor_method.declarations import Inputs, Results
from workbench_metering.factor_method.procedure import calculate
from workbench_metering.gas import nx19
from workbench_metering.gas.site import own_atmosphere
from workbench_metering.gas.sources import AGA3_1985, NX19
from workbench_metering.orifice.sources import API_1992

CALCULATOR = Calculator(
    id="orifice.aga3_1985",
    title=_("Orifice meter, factor method"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the gas flow, the bore or the differential of an orifice by the 1985 factors."
    ),
    method=_(
        "AGA Report No. 3 (ANSI/API 2530), 1985. Every factor comes from its equation, unrounded, "
        "and not from the tables."
    ),
    assumptions=(
        _("Steady flow of a single-phase gas through a concentric, square-edged plate."),
        _("The diameters are as measured. Only the factor Fa corrects for temperature."),
    ),
    unverified=(
        _("Flange taps rest on one printed example and the legible cells of the tables."),
        _("The factors Fa, Fwt, Fhgm and Fhgt, which no published example checks."),
        nx19.UNVERIFIED,
    ),
    sources=(AGA3_1985, NX19, API_1992),
    example={
        "pipe_diameter": "8.071 in",
        "bore_diameter": "4 in",
        "pressure_tap": "downstream",
        "pressure": "370 psig",
        "differential_pressure": "50 inH2O",
        "temperature": "65 degF",
        "relative_density": 0.57,
        "nitrogen_fraction": "1.1 %",
        "site_elevation": "500 ft",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=lambda inputs, results: {
        "bore_diameter": results.selected_bore_diameter or results.bore_diameter
    },
    columns=(
        "taps",
        "pipe_diameter",
        "bore_diameter",
        "pressure",
        "temperature",
        "differential_pressure",
        "supercompressibility",
        "orifice_flow_constant",
        "standard_flow",
    ),
    atmosphere=own_atmosphere,
)

CALCULATORS: tuple[Calculator, ...] = (CALCULATOR,)
