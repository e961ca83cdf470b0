"""A level in a horizontal drum and the area below it, as steps of the working."""

from workbench import Worksheet, _, kinds, segment_area, segment_height
from workbench_separation.separators.declarations import LEVEL


def work_segment_area(
    sheet: Worksheet, label: str, symbol: str, diameter: float, height: float
) -> float:
    area, method = segment_area(diameter, height), _("area of a circular segment of depth h")
    return sheet.record(label, symbol, area, kinds.AREA, method=method, D=diameter, h=height)


def work_segment_height(
    sheet: Worksheet, label: str, symbol: str, diameter: float, area: float
) -> float:
    height, method = segment_height(diameter, area), _("depth of a circular segment of area A")
    return sheet.record(label, symbol, height, LEVEL, method=method, D=diameter, A=area)
