"""`flare.knockout_drum`: the drum that keeps liquid out of a flare."""

from pathlib import Path

from workbench import Calculator, _
from workbench_flares import sources
from workbench_flares.drum.declarations import Inputs, Results
from workbench_flares.drum.procedure import calculate
from workbench_piping.sources import GARCIA_GONZALEZ
from workbench_separation.separators.sizing import shell_of
from workbench_separation.separators.sources import CLIFT, GERUNDA

CALCULATOR = Calculator(
    id="flare.knockout_drum",
    title=_("Flare knockout drum"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Preliminary sizing or rating of a flare's knockout drum, horizontal or vertical."),
    method=_(
        "API 521: a droplet must settle out of the gas above the stored liquid, with its drag from "
        "the standard curve of a sphere. Tan (1967) sizes an empty drum for droplets of 400 µm."
    ),
    assumptions=(
        _("The gas makes one pass, in plug flow, and there is no mist eliminator."),
        _("Lengths are tangent to tangent, and the heads hold no liquid."),
        _("No dimension is rounded."),
        _(
            "The standard drag curve gives a settling velocity 5 to 7 % below the usual reading of "
            "the chart in API 521, which is on the safe side."
        ),
    ),
    unverified=(_("The text of API 521, and its worked example of a drum."),),
    sources=(sources.API_521, sources.TAN, CLIFT, GERUNDA, GARCIA_GONZALEZ),
    example={
        "gas_mass_flow": "21.3 kg/s",
        "liquid_mass_flow": "2 kg/s",
        "gas_density": "2.9 kg/m3",
        "gas_viscosity": "0.01 cP",
        "liquid_density": "496.6 kg/m3",
        "slop_volume": "1.89 m3",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=shell_of,
    columns=(
        "orientation",
        "gas_mass_flow",
        "liquid_mass_flow",
        "inside_diameter",
        "length",
        "liquid_level",
        "utilization",
    ),
    libraries=("fluids",),
)
