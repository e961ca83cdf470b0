"""`separator.horizontal`: a horizontal gas-liquid separator."""

from pathlib import Path

from workbench import Calculator, _
from workbench_separation.separators import metadata
from workbench_separation.separators.declarations import Inputs
from workbench_separation.separators.horizontal.declarations import Results
from workbench_separation.separators.horizontal.procedure import calculate
from workbench_separation.separators.sizing import shell_of

CALCULATOR = Calculator(
    id="separator.horizontal",
    title=_("Horizontal separator"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Sizes or rates a horizontal gas-liquid separator, with its levels and nozzles."),
    method=metadata.METHOD,
    assumptions=(
        *metadata.ASSUMPTIONS,
        _("Levels are measured from the bottom of the shell."),
        _("K is not raised for a horizontal vessel: the settling length gives that credit."),
    ),
    unverified=(
        *metadata.UNVERIFIED,
        _(
            "The floors on the high level with Svrcek and Monnery, 6 in above the low level and a "
            "quarter of the diameter, which are this program's own."
        ),
    ),
    sources=metadata.SOURCES,
    example=metadata.EXAMPLE,
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=shell_of,
    columns=metadata.COLUMNS,
    libraries=("fluids",),
)
