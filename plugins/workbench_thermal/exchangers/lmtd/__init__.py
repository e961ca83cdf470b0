"""`exchanger.lmtd`: the mean temperature difference, F and the number of shells."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping.sources import GARCIA_GONZALEZ
from workbench_thermal.exchangers.lmtd.declarations import Inputs, Results
from workbench_thermal.exchangers.lmtd.procedure import calculate, equipment
from workbench_thermal.exchangers.sources import KERN

CALCULATOR = Calculator(
    id="exchanger.lmtd",
    title=_("Mean temperature difference"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the mean temperature difference of an exchanger, its correction factor F, and the "
        "number of shells in series that it needs."
    ),
    method=_(
        "The log mean temperature difference, corrected by the effectiveness equations of TEMA "
        "E, J and G shells."
    ),
    assumptions=(
        _("The overall coefficient and both heat capacities are constant, and no heat is lost."),
        _("Shells in series are equal. A J shell of over four passes is rated as one of four."),
    ),
    unverified=(_("F for J and G shells is checked against the ht library only."),),
    sources=(GARCIA_GONZALEZ, KERN),
    example={
        "hot": {"inlet_temperature": "280 degF", "outlet_temperature": "180 degF"},
        "cold": {"inlet_temperature": "100 degF", "outlet_temperature": "175 degF"},
        "arrangement": "tema-e",
        "duty": "4.5 MMBtu/h",
        "overall_coefficient": "75 Btu/(h*ft2*degF)",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=equipment,
    columns=(
        *("arrangement", "shells_in_series", "lmtd", "correction_factor"),
        *("mean_temperature_difference", "duty", "required_area"),
    ),
    libraries=("ht",),
)
