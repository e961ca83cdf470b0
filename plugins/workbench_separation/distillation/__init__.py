"""`distillation.fug`: a simple column by the short cut of Fenske, Underwood and Gilliland."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping.sources import GARCIA_GONZALEZ
from workbench_separation.distillation import sources
from workbench_separation.distillation.declarations import Inputs, Results
from workbench_separation.distillation.procedure import calculate

CALCULATOR = Calculator(
    id="distillation.fug",
    title=_("Short-cut distillation"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Gives a first design of a simple column: its split, stages, reflux, duties, trays and "
        "diameter."
    ),
    method=_(
        "Fenske for the minimum stages and the split, Underwood for the minimum reflux, Gilliland "
        "for the stages and Kirkbride for the feed stage; O'Connell's tray efficiency and Fair's "
        "flooding chart."
    ),
    assumptions=(
        _("One feed, two products, a condenser with saturated reflux, and a partial reboiler."),
        _("Constant relative volatility and constant molar overflow."),
        _("The components other than the keys split as they do at total reflux."),
        _("Stages count from the top, and include the reboiler and a partial condenser."),
        _("Sieve or valve trays, with a hole area of 10 % or more."),
    ),
    unverified=(
        _("The fit of O'Connell's chart, and the mean viscosity that it is read at."),
        _("Douglas's test of whether the volatility is constant enough."),
    ),
    sources=(
        sources.FENSKE,
        sources.UNDERWOOD,
        sources.GILLILAND,
        sources.MOLOKANOV,
        sources.EDULJEE,
        sources.KIRKBRIDE,
        sources.OCONNELL,
        sources.FAIR,
        GARCIA_GONZALEZ,
    ),
    example={
        "fluid": {
            "package": "peng-robinson",
            "composition": {"benzene": 0.4, "toluene": 0.35, "p-xylene": 0.25},
        },
        "mass_flow": "12000 kg/h",
        "feed_temperature": "95 degC",
        "pressure": "1.1 bara",
        "pressure_drop": "0.2 bar",
        "light_key": "benzene",
        "heavy_key": "toluene",
        "light_key_recovery": "99 %",
        "heavy_key_recovery": "98 %",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=lambda inputs, results: {
        "theoretical_stages": results.theoretical_stages,
        "inside_diameter": results.required_diameter
        and (inputs.inside_diameter or results.required_diameter),
    },
    columns=(
        "light_key",
        "heavy_key",
        "pressure",
        "reflux_ratio",
        "theoretical_stages",
        "feed_stage",
        "actual_trays",
        "required_diameter",
        "condenser_duty",
        "reboiler_duty",
    ),
    libraries=("scipy", "numpy"),
)
CALCULATORS = (CALCULATOR,)
