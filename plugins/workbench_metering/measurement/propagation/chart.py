"""The chart of an uncertainty budget."""

from collections.abc import Sequence

from workbench import _, figures, kinds
from workbench_metering.measurement.propagation.declarations import BudgetRow


def budget_chart(budget: Sequence[BudgetRow]) -> figures.Chart:
    rows = sorted(budget, key=lambda row: -row.share)
    # The names are the user's, and must not be translated.
    names = [_("{name}", name=row.name) for row in rows]
    return figures.Chart(
        _("Where the uncertainty comes from"),
        figures.Axis(_("Share of the total"), kinds.FRACTION, low=0),
        figures.Axis(""),
        [figures.Bars(names, [row.share for row in rows])],
    )
