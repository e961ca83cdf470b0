"""`orifice.wet_gas`: the true gas flow through an orifice meter that also carries liquid."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.orifice.sources import API_1992, ISO_5167
from workbench_metering.wet_gas import sources
from workbench_metering.wet_gas.declarations import Inputs, Results
from workbench_metering.wet_gas.procedure import calculate

CALCULATOR = Calculator(
    id="orifice.wet_gas",
    title=_("Wet-gas orifice meter"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the true gas flow from an orifice meter's reading in wet gas, or the differential "
        "or the bore for a wet stream."
    ),
    method=_(
        "The dry-gas flow of ISO 5167-2 or API MPMS 14.3 (1992), divided by the over-reading of "
        "the correlation chosen; or an energy balance on a homogeneous mist."
    ),
    assumptions=(
        _("Steady flow in a horizontal run."),
        _("The diameters are those at the flowing temperature."),
        _("Hydrocarbon liquid and water move together, as one liquid."),
    ),
    unverified=(
        _(
            "The correlations of ISO/TR 12748 and of James; those of Murdock and Chisholm are the "
            "textbook forms."
        ),
        _("ISO/TR 11583, which agrees with another program but was not read."),
        _(
            "The isentropic path of the homogeneous-equilibrium model, which its author does not "
            "state."
        ),
    ),
    sources=(sources.ISO_11583, sources.ISO_12748, sources.WET_GAS_THESIS, ISO_5167, API_1992),
    example={
        "pipe_diameter": "4.026 in",
        "bore_diameter": "2.5 in",
        "pressure": "650 psia",
        "differential_pressure": "150 inH2O",
        "liquid_volume_flow": "400 bbl/d",
        "gas_density": "2.25 lb/ft3",
        "gas_viscosity": "0.0125 cP",
        "isentropic_exponent": 1.3,
        "base_density": "0.05 lb/ft3",
        "liquid_density": "45.6 lb/ft3",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=lambda inputs, results: {"bore_diameter": results.bore_diameter},
    columns=(
        "fluid",
        "method",
        "pipe_diameter",
        "bore_diameter",
        "differential_pressure",
        "martinelli_parameter",
        "over_reading",
        "gas_mass_flow",
        "standard_flow",
    ),
    libraries=("scipy",),
)

CALCULATORS = (CALCULATOR,)
