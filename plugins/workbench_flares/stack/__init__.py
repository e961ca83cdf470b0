"""`flare.stack`: the tip and the height of an elevated flare."""

from pathlib import Path

from workbench import Calculator, _
from workbench_flares import sources
from workbench_flares.stack.declarations import Inputs, Results
from workbench_flares.stack.procedure import calculate
from workbench_piping.sources import GARCIA_GONZALEZ

CALCULATOR = Calculator(
    id="flare.stack",
    title=_("Flare stack"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Preliminary sizing or rating of an elevated flare: the tip, the height, the radiation at "
        "grade, the smokeless steam and the purge gas."
    ),
    method=_(
        "The simple approach of API 521, with fits in place of its charts, or that of Tan (1967). "
        "The tip is sized on its Mach number, and the flame radiates from a point."
    ),
    assumptions=(
        _("A subsonic pipe flare on level ground. Distances are downwind from its base."),
        _("The purge keeps oxygen to 6 % at 25 ft below the tip of a stack that has no seal."),
        _("The default steam ratio suits paraffins. Olefins and aromatics need more."),
        _("Noise, the seal drum and dispersion after a flame-out are not covered."),
    ),
    unverified=(
        _("The text of API 521, which is known through a published worked example."),
        _(
            "The bend of the flame, which is this program's own fit to the chart of API 521 and "
            "was compared with it at two points only."
        ),
        _("The effect of the purge gas's molar mass in Husa's equation."),
        _("The radiation levels of API 521 that the chart shows."),
    ),
    sources=(sources.API_521, sources.TAN, GARCIA_GONZALEZ),
    example={
        "mass_flow": "100000 lb/h",
        "temperature": "300 degF",
        "molar_mass": "46.1 g/mol",
        "mass_net_heating_value": "21500 Btu/lb",
        "wind_speed": "20 mph",
        "max_radiation": "1500 Btu/(h*ft2)",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=lambda inputs, results: {
        "tip_diameter": results.tip_diameter,
        "stack_height": results.stack_height,
    },
    columns=(
        "mass_flow",
        "molar_mass",
        "heat_release",
        "tip_diameter",
        "mach_number",
        "stack_height",
        "peak_radiation",
        "safe_distance",
    ),
)
