"""`measurement.propagation`: the uncertainty of a result calculated from measurements."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.measurement.propagation.declarations import Inputs, Results
from workbench_metering.measurement.propagation.procedure import calculate
from workbench_metering.measurement.sources import API_13_1
from workbench_metering.measurement.statement import OWN_UNIT

CALCULATOR = Calculator(
    id="measurement.propagation",
    title=_("Propagation of uncertainty"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the uncertainty of a sum or a product of measured quantities."),
    method=_("First-order sensitivities, as in API MPMS 13.1 (1985), 13.1.8.2."),
    assumptions=(
        _("All the uncertainties are at one confidence level, and the result is at that level."),
        _("A root sum of squares holds only for terms that are independent."),
        OWN_UNIT,
    ),
    sources=(API_13_1,),
    example={
        "form": "product",
        "unit": "L",
        "resolution": 1,
        "terms": [
            {
                "name": "Tank volume",
                "value": 17016,
                "unit": "L",
                "random_uncertainty": 5,
                "systematic_uncertainty": 6,
                "relative_systematic_uncertainty": "0.2 %",
            },
            {
                "name": "Oil temperature",
                "value": 23.38,
                "unit": "°C",
                "slope": -0.002365,
                "reference": 15,
                "random_uncertainty": 1.362,
                "systematic_uncertainty": 0.5,
            },
        ],
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    columns=("unit", "value", "uncertainty", "relative_uncertainty", "statement"),
)
