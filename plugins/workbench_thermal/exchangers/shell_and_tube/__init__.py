"""`exchanger.shell_and_tube`: rating and design, with plain tubes and single segmental baffles."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping.sources import CHURCHILL, GARCIA_GONZALEZ
from workbench_thermal.exchangers import sources
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.shell_and_tube.procedure import calculate, equipment
from workbench_thermal.exchangers.shell_and_tube.results import Results

CALCULATOR = Calculator(
    id="exchanger.shell_and_tube",
    title=_("Shell-and-tube exchanger"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Rates a shell-and-tube exchanger, finds its outlet temperatures, or selects the standard "
        "one of least area for a duty."
    ),
    method=_(
        "Shell side by Bell-Delaware, in Taborek's form as Serth (2007) gives it, or by Kern "
        "(1950). Tube side by Sieder-Tate or Gnielinski. Condensation as a laminar film."
    ),
    assumptions=(
        _("Each stream's properties are those at its mean temperature and its inlet pressure."),
        _("The overall coefficient is the same all along the surface, and no heat is lost."),
        _("Plain tubes and single segmental baffles, in equal shells."),
        _("Between Reynolds numbers of 2100 and 10000 the Nusselt number is interpolated."),
        _("Properties at the wall are found together with the wall temperature, by iteration."),
    ),
    unverified=(
        _("The TEMA limits, and the content and order of the specification sheet."),
        _("The bundle clearance of fixed tubesheets and U-tubes, and the loss in nozzles."),
        _("Bell-Delaware outside turbulent flow on a square layout, and Kern for J and G shells."),
        _("Condensation inside tubes, and on vertical ones."),
        _("No published figure checks the laminar, transitional or Gnielinski coefficients."),
        _("Kern's reputed accuracy: 25 % on the overall coefficient, and worse on pressure."),
    ),
    sources=(
        *(GARCIA_GONZALEZ, sources.KERN, sources.SERTH, sources.SIEDER_TATE, sources.GNIELINSKI),
        *(CHURCHILL, sources.PHADKE, sources.TEMA),
    ),
    example={
        "hot": {
            "name": "Methanol",
            "mass_flow": "100000 kg/h",
            "inlet_temperature": "95 degC",
            "outlet_temperature": "40 degC",
            "inlet_pressure": "4 barg",
            "density": "750 kg/m3",
            "viscosity": "0.34 cP",
            "heat_capacity": "2.84 kJ/(kg*K)",
            "thermal_conductivity": "0.19 W/(m*K)",
            "fouling_resistance": "0.0002 m2*K/W",
            "max_pressure_drop": "0.7 bar",
        },
        "cold": {
            "name": "Cooling water",
            "inlet_temperature": "25 degC",
            "outlet_temperature": "40 degC",
            "inlet_pressure": "3 barg",
            "density": "995 kg/m3",
            "viscosity": "0.8 cP",
            "heat_capacity": "4.2 kJ/(kg*K)",
            "thermal_conductivity": "0.59 W/(m*K)",
            "fouling_resistance": "0.00033 m2*K/W",
            "max_pressure_drop": "0.7 bar",
        },
        "tema_type": "AES",
        "min_overdesign": "5 %",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=equipment,
    columns=(
        *("tema_type", "duty", "shells_in_series", "shell_inside_diameter", "tube_length", "area"),
        *("overdesign", "shell_pressure_drop", "tube_pressure_drop"),
    ),
    template="shell_and_tube.html",
    libraries=("fluids", "ht"),
)
