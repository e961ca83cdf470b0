"""`orifice.aga3`: a concentric square-edged orifice meter to API MPMS 14.3."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.aga3.declarations import Inputs, Results
from workbench_metering.aga3.procedure import calculate
from workbench_metering.gas.sources import ISO_6976
from workbench_metering.orifice import sources
from workbench_piping.sources import PIPE_STANDARD

CALCULATOR = Calculator(
    id="orifice.aga3",
    title=_("Orifice meter"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the flow, the bore or the differential of a concentric square-edged orifice plate, "
        "and the uncertainty of the flow."
    ),
    method=_(
        "API MPMS 14.3 (AGA Report No. 3) of 1992, with its Reader-Harris/Gallagher coefficient "
        "for flange taps and the expansion factor of the edition chosen. The permanent loss is "
        "that of ISO 5167-2."
    ),
    assumptions=(
        _("Steady, subsonic flow of one Newtonian phase, without swirl or pulsation."),
        _("The plate and the meter tube conform to Part 2 of the standard."),
        _("The fluid's properties are those at the upstream tap."),
    ),
    unverified=(
        _("The expansion factor of 2012, and its limit of 0.25 on the differential ratio."),
        _(
            "The constant 1.7895 in the coefficient's uncertainty. An errata slip prints 0.7895; "
            "the larger is used."
        ),
        _(
            "The coefficient below a Reynolds number of 4000, which follows public "
            "implementations of Part 4."
        ),
    ),
    sources=(
        sources.API_1992,
        sources.API_PART_4,
        sources.API_2012,
        sources.ISO_5167,
        ISO_6976,
        PIPE_STANDARD,
    ),
    example={
        "nominal_size": "8 in",
        "schedule": "40",
        "standard_flow": "20 MMscfd",
        "differential_pressure": "100 inH2O",
        "pressure": "370 psia",
        "temperature": "65 degF",
        "relative_density": 0.57,
        "compressibility": 0.9513,
        "base_compressibility": 0.998,
        "viscosity": "0.0103 cP",
        "isentropic_exponent": 1.3,
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=lambda inputs, results: {
        "bore_diameter": results.selected_bore_diameter or results.bore_diameter
    },
    columns=(
        "fluid",
        "pressure",
        "temperature",
        "pipe_diameter",
        "bore_diameter",
        "selected_bore_diameter",
        "beta",
        "differential_pressure",
        "mass_flow",
        "standard_flow",
        "flow_uncertainty",
    ),
    libraries=("fluids", "scipy"),
)

CALCULATORS = (CALCULATOR,)
