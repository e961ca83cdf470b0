"""One chart for all of an item's operating cases."""

from collections.abc import Iterator

import attrs

from workbench.calculator.figures import Chart, Curve, Point
from workbench.calculator.records import CaseResult, ItemResult
from workbench.report.rows import case_title, cases_in_order
from workbench.units.display import Display

#: Two cases' curves are one if they agree to this share of its span, and of its value, at its end.
_SAME_CURVE = 0.01


def with_cases(chart: Chart, item: ItemResult, display: Display) -> Chart:
    """The design case's chart, with every case's duty point under the case's name."""
    if not item.cases:
        return chart
    marks = [mark for mark in chart.marks if not (isinstance(mark, Point) and mark.duty)]
    for case, twin in _twins(chart, item):
        for duty in (mark for mark in twin.marks if isinstance(mark, Point) and mark.duty):
            marks = [_continued(mark, twin) if isinstance(mark, Curve) else mark for mark in marks]
            marks.append(attrs.evolve(duty, label=case_title(case, display)))
    return attrs.evolve(chart, marks=marks)


def _twins(chart: Chart, item: ItemResult) -> Iterator[tuple[CaseResult, Chart]]:
    index = item.design.figures.index(chart)
    for case in cases_in_order(item):
        for twin in case.figures[index : index + 1]:
            if isinstance(twin, Chart) and twin.title == chart.title:
                yield case, twin


def _continued(curve: Curve, twin: Chart) -> Curve:
    """The curve, carried on as far as the other case draws the same one."""
    import numpy  # slow to import

    for other in twin.marks:
        if not (isinstance(other, Curve) and other.label == curve.label and curve.x and other.x):
            continue
        is_rising = all(list(each.x) == sorted(each.x) for each in (curve, other))
        gap = abs(numpy.interp(curve.x[-1], other.x, other.y) - curve.y[-1])
        if is_rising and gap <= _SAME_CURVE * min(numpy.ptp(curve.y), abs(curve.y[-1])):
            start = sum(x <= curve.x[-1] for x in other.x)
            return attrs.evolve(
                curve, x=(*curve.x, *other.x[start:]), y=(*curve.y, *other.y[start:])
            )
    return curve
