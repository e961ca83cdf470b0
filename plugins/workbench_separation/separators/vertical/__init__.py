"""`separator.vertical`: a vertical gas-liquid separator."""

from pathlib import Path

from workbench import Calculator, _
from workbench_separation.separators import metadata
from workbench_separation.separators.declarations import Inputs
from workbench_separation.separators.sizing import shell_of
from workbench_separation.separators.vertical.declarations import Results
from workbench_separation.separators.vertical.procedure import calculate

CALCULATOR = Calculator(
    id="separator.vertical",
    title=_("Vertical separator"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Sizes or rates a vertical gas-liquid separator, with its levels and nozzles."),
    method=metadata.METHOD,
    assumptions=(*metadata.ASSUMPTIONS, _("Heights are measured from the bottom tangent.")),
    unverified=(
        *metadata.UNVERIFIED,
        _(
            "The disengagement height of Svrcek and Monnery, taken as the larger of their two "
            "values. The paper can also be read as the smaller."
        ),
    ),
    sources=metadata.SOURCES,
    example=metadata.EXAMPLE,
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=shell_of,
    columns=metadata.COLUMNS,
    libraries=("fluids",),
)
