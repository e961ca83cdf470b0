"""The chart of a flare: radiation against distance at grade."""

import math

from workbench import _, figures, kinds, linear_grid
from workbench_flares.stack.declarations import RADIATION, Inputs, Results
from workbench_flares.stack.radiation import PointSource

#: The levels of exposure in API 521, in W/m2.
_API_LEVELS = (1580.0, 4730.0, 6310.0, 9460.0)


def radiation_chart(inputs: Inputs, results: Results, source: PointSource) -> figures.Chart:
    stations = [station.distance for station in results.radiation_profile]
    farthest = max(inputs.distance, results.safe_distance, *stations)
    start, end = min([0.0, *stations]), max(source.offset + 3 * source.height, 1.2 * farthest)
    distances = sorted([*linear_grid(start, end, 60), source.offset])
    marks: list[figures.Mark] = [
        figures.Curve(_("Radiation"), distances, [source.radiation(each) for each in distances]),
        figures.Limit(_("Limit"), y=inputs.max_radiation),
        figures.Curve(
            _("API 521 levels"),
            [x for _level in _API_LEVELS for x in (start, end, math.nan)],
            [y for level in _API_LEVELS for y in (level, level, math.nan)],
            "dotted",
        ),
        figures.Point(_("Peak"), source.offset, results.peak_radiation, duty=True),
    ]
    if results.safe_distance:
        marks.append(figures.Band(_("Restricted access"), x=(0, results.safe_distance)))
    return figures.Chart(
        _("Radiation at grade"),
        figures.Axis(_("Distance downwind"), kinds.LENGTH, low=start, high=end),
        figures.Axis(_("Radiation"), RADIATION, low=0),
        marks,
    )
