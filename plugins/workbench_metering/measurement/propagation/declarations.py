"""The inputs and results of `measurement.propagation`."""

import attrs

from workbench import _, choice, kinds, number, quantity, series, table, text
from workbench_metering.measurement.statement import ESTIMATE, READING, resolution_input, unit_input


@attrs.frozen(kw_only=True)
class Term:
    """One measured quantity. Its uncertainties are in its own unit."""

    name: str = text(_("Quantity"))
    value: float = quantity(READING, _("Value"))
    unit: str | None = unit_input()
    random_uncertainty: float = number(_("Random"), default=0, at_least=0)
    systematic_uncertainty: float = number(_("Systematic"), default=0, at_least=0)
    relative_systematic_uncertainty: float | None = quantity(
        kinds.FRACTION,
        _("Relative systematic"),
        default=None,
        at_least=0,
        help="A further systematic uncertainty, as a share of the value.",
    )
    multiplier: float | None = number(_("Multiplier"), default=None, help="In a sum. Left out, 1.")
    exponent: float | None = number(_("Exponent"), default=None, help="In a product. Left out, 1.")
    slope: float | None = number(
        _("Slope"),
        default=None,
        help="In a product, it makes the factor 1 + slope (value - reference).",
    )
    reference: float | None = quantity(READING, _("Reference value"), default=None)


@attrs.frozen(kw_only=True)
class Inputs:
    form: str = choice(
        _("Form of the result"),
        {"sum": _("Sum"), "product": _("Product of powers")},
        section=_("Measurement"),
    )
    constant: float | None = quantity(
        READING,
        _("Constant"),
        default=None,
        help="Added to a sum, or multiplied into a product.",
    )
    method: str = choice(
        _("Uncertainties combined as"),
        {"rss": _("Root sum of squares"), "worst-case": _("Worst case")},
        default="rss",
        help="Use worst-case if the terms may not be independent.",
    )
    unit: str | None = unit_input()
    resolution: float | None = resolution_input()
    terms: tuple[Term, ...] = series(table(Term, _("Measured quantities and their uncertainties")))


@attrs.frozen(kw_only=True)
class BudgetRow:
    name: str = text(_("Quantity"))
    sensitivity: float = number(_("Sensitivity"))
    contribution: float = number(_("Contribution"))
    share: float = quantity(kinds.FRACTION, _("Share of the total"), digits=3)


@attrs.frozen(kw_only=True)
class Results:
    statement: str = text(_("Result"), key=True, detail=True)
    value: float = quantity(ESTIMATE, _("Value"))
    random_uncertainty: float = number(_("Random uncertainty"))
    systematic_uncertainty: float = number(_("Systematic uncertainty"))
    uncertainty: float = number(_("Uncertainty"), key=True)
    relative_uncertainty: float | None = quantity(
        kinds.FRACTION, _("Relative uncertainty"), default=None, key=True
    )
    reported_value: float | None = quantity(READING, _("Reported value"), default=None, detail=True)
    reported_uncertainty: float | None = number(
        _("Reported uncertainty"), default=None, detail=True
    )
    budget: tuple[BudgetRow, ...] = series(table(BudgetRow, _("Uncertainty budget")))
