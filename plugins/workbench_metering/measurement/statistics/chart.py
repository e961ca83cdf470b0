"""The figures of repeated readings: each one listed, and plotted around the mean."""

import math
from collections.abc import Collection, Sequence

from workbench import _, figures
from workbench_metering.measurement.statement import READING
from workbench_metering.measurement.statistics.declarations import Results

#: With more readings than this, points would merge, and a line alone is drawn.
_MOST_POINTS = 100


def readings_table(
    readings: Sequence[float], corrected: Sequence[float], rejected: Collection[int]
) -> figures.Table:
    return figures.Table(
        _("Readings, in the order taken"),
        [
            figures.Axis(_("Reading number")),
            figures.Axis(_("As read"), READING),
            figures.Axis(_("Corrected"), READING),
            figures.Axis(_("Use")),
        ],
        [
            (
                place + 1,
                reading,
                corrected[place],
                _("Rejected") if place in rejected else _("Kept"),
            )
            for place, reading in enumerate(readings)
        ],
    )


def readings_chart(
    unit: str | None, corrected: Sequence[float], rejected: Collection[int], results: Results
) -> figures.Chart:
    mean, single = results.mean, results.single_reading_uncertainty
    ends = (0.5, len(corrected) + 0.5)
    numbers = range(1, len(corrected) + 1)
    marks: list[figures.Mark] = [
        figures.Curve(_("Corrected mean"), ends, (mean, mean)),
        figures.Band(
            _("Uncertainty of the mean"), y=(mean - results.uncertainty, mean + results.uncertainty)
        ),
        figures.Curve(
            _("Uncertainty of one reading"),
            (*ends, math.nan, *ends),
            (mean - single, mean - single, math.nan, mean + single, mean + single),
            "dashed",
        ),
        figures.Curve("", numbers, corrected, "thin"),
    ]
    if len(corrected) <= _MOST_POINTS:
        marks += [figures.Point("", *each) for each in zip(numbers, corrected, strict=True)]
    height = max(*corrected, mean + single) - min(*corrected, mean - single)
    marks += [_cross(place + 1, corrected[place], len(corrected), height) for place in rejected]
    label = _("Corrected reading")
    return figures.Chart(
        _("Readings, with any rejected ones crossed"),
        figures.Axis(_("Reading number")),
        figures.Axis(_("{label}, {unit}", label=label, unit=unit) if unit else label),
        marks,
    )


def _cross(x: float, y: float, width: float, height: float) -> figures.Curve:
    across, up = 0.014 * width, 0.05 * height
    return figures.Curve(
        "",
        (x - across, x + across, math.nan, x - across, x + across),
        (y - up, y + up, math.nan, y + up, y - up),
    )
