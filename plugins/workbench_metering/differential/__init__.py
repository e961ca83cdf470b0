"""`meter.differential`: plates, nozzles, Venturi tubes, cones and wedges."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.differential import sources
from workbench_metering.differential.declarations import Inputs, Results
from workbench_metering.differential.procedure import calculate, equipment
from workbench_metering.orifice.sources import API_1992, ISO_5167
from workbench_piping.sources import PIPE_STANDARD

CALCULATOR = Calculator(
    id="meter.differential",
    title=_("Flow element"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the bore, the flow or the differential of a differential-pressure flow element, "
        "and its permanent loss."
    ),
    method=_(
        "ISO 5167 (2003), with ISO/TR 15377 for the special plates; or the sizing procedure of "
        "Miller's handbook (1983)."
    ),
    assumptions=(
        _("Steady, subsonic flow of one Newtonian phase, without swirl or pulsation."),
        _("The pipe is round and runs full, with the straight lengths that the element needs."),
        _("When a bore is sized, the flow and the differential are the transmitter's full scale."),
    ),
    unverified=(
        _(
            "The ranges and uncertainties, but for those of Miller's plates and the ranges of the "
            "ISO orifice, eccentric plate and wedge."
        ),
        _("The permanent loss of Venturi tubes and proprietary tubes."),
        _(
            "The coefficients of the proprietary tubes, and Miller's fits for eccentric, "
            "segmental and quadrant-edge plates."
        ),
        _("The liquid compressibility factor, and the circle of 0.98 D for a segmental plate."),
    ),
    sources=(
        ISO_5167,
        sources.ISO_15377,
        sources.MILLER,
        sources.MILLER_1996,
        API_1992,
        PIPE_STANDARD,
    ),
    example={
        "phase": "liquid",
        "nominal_size": "6 in",
        "schedule": "40",
        "volume_flow": "700 gpm",
        "differential_pressure": "100 inH2O",
        "pressure": "85 psig",
        "temperature": "120 degF",
        "specific_gravity": 0.85,
        "viscosity": "2 cP",
        "vapor_pressure": "5 psia",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=equipment,
    columns=(
        "fluid",
        "device",
        "pipe_diameter",
        "bore_diameter",
        "selected_bore_diameter",
        "beta",
        "mass_flow",
        "differential_pressure",
        "pressure_drop",
        "reynolds_number",
    ),
    libraries=("fluids", "scipy"),
)

CALCULATORS = (CALCULATOR,)
