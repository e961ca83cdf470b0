"""`exchanger.double_pipe`: the rating and sizing of hairpins."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping.sources import CHURCHILL, GARCIA_GONZALEZ, PIPE_STANDARD
from workbench_thermal.exchangers import sources
from workbench_thermal.exchangers.double_pipe.declarations import Inputs, Results
from workbench_thermal.exchangers.double_pipe.procedure import calculate, equipment

CALCULATOR = Calculator(
    id="exchanger.double_pipe",
    title=_("Double-pipe exchanger"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the hairpins and pipes that a duty needs, or what given hairpins achieve, with "
        "both pressure drops."
    ),
    method=_(
        "Kern (1950), with Sieder-Tate or Gnielinski film coefficients and Churchill's friction "
        "factor."
    ),
    assumptions=(
        _("Each stream's properties are those at its mean temperature and its inlet pressure."),
        _("The overall coefficient is the same all along the surface, and no heat is lost."),
        _("Both streams keep their phase, and divide equally among the banks."),
        _("Between Reynolds numbers of 2100 and 10000 the Nusselt number is interpolated."),
    ),
    unverified=(
        _("The loss of 1.2 velocity heads in each return bend."),
        _("No published figure checks the laminar, transitional or Gnielinski coefficients."),
    ),
    sources=(
        *(GARCIA_GONZALEZ, sources.KERN, sources.SIEDER_TATE, sources.GNIELINSKI),
        *(sources.SERTH, CHURCHILL, PIPE_STANDARD),
    ),
    example={
        "hot": {
            "inlet_temperature": "160 degF",
            "outlet_temperature": "100 degF",
            "density": "54.3 lb/ft3",
            "viscosity": "0.41 cP",
            "heat_capacity": "0.44 Btu/(lb*degF)",
            "thermal_conductivity": "0.085 Btu/(h*ft*degF)",
            "fouling_resistance": "0.001 h*ft2*degF/Btu",
            "max_pressure_drop": "10 psi",
        },
        "cold": {
            "mass_flow": "9820 lb/h",
            "inlet_temperature": "80 degF",
            "outlet_temperature": "120 degF",
            "density": "54.9 lb/ft3",
            "viscosity": "0.5 cP",
            "heat_capacity": "0.425 Btu/(lb*degF)",
            "thermal_conductivity": "0.091 Btu/(h*ft*degF)",
            "fouling_resistance": "0.001 h*ft2*degF/Btu",
            "max_pressure_drop": "10 psi",
        },
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=equipment,
    columns=(
        *("duty", "hairpin_count", "leg_length", "area", "fouled_coefficient", "overdesign"),
        *("inner_pressure_drop", "annulus_pressure_drop"),
    ),
    libraries=("fluids",),
)
