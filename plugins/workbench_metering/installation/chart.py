"""The chart of an inspection: how near each measurement is to its limit."""

from collections.abc import Mapping

from workbench import _, figures
from workbench_metering.installation.declarations import CHECKS

#: Bars end here, so that one gross failure does not flatten the rest.
_LONGEST_BAR = 2.0


def utilization_chart(utilizations: Mapping[str, float]) -> figures.Chart:
    bars = figures.Bars(
        [CHECKS[name] for name in utilizations],
        [min(each, _LONGEST_BAR) for each in utilizations.values()],
    )
    return figures.Chart(
        _("Measurements against their limits"),
        figures.Axis(_("Value over maximum, or minimum over value"), low=0),
        figures.Axis(""),
        [bars, figures.Limit(_("Limit"), x=1)],
    )
