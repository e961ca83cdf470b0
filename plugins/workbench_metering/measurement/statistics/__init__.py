"""`measurement.statistics`: one quantity from repeated readings."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.measurement.sources import API_13_1, GRUBBS, GUM
from workbench_metering.measurement.statement import OWN_UNIT
from workbench_metering.measurement.statistics.declarations import Inputs, Results
from workbench_metering.measurement.statistics.procedure import calculate

CALCULATOR = Calculator(
    id="measurement.statistics",
    title=_("Repeated readings"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the best estimate of a quantity and its uncertainty from repeated readings."),
    method=_("API MPMS 13.1 (1985), with the same data also evaluated by the GUM."),
    assumptions=(
        _("The readings are independent and scatter normally."),
        _("Each systematic error is equally likely anywhere between its bounds."),
        _("The outlier tests are one-sided, so one sound set in ten shows a suspect."),
        _("A relative uncertainty has no meaning on a scale such as °C or °F."),
        OWN_UNIT,
    ),
    unverified=(_("The figures by the GUM, which no published example checks."),),
    sources=(API_13_1, GUM, GRUBBS),
    example={
        "readings": [6534, 6544, 6542, 6540, 6543, 6544],
        "unit": "mm",
        "resolution": 1,
        "systematic_errors": [
            {"name": "Sludge", "low": -4, "high": 0},
            {"name": "Tape", "low": -1, "high": 1},
        ],
        "reject": "suspects",
        "max_uncertainty": 3,
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    columns=("unit", "count", "mean", "standard_deviation", "uncertainty", "statement"),
    libraries=("scipy",),
)
