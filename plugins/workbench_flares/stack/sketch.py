"""The sketch of a flare: the stack and its leaning flame."""

import math

from workbench import Value, _, figures, kinds, linear_grid
from workbench_flares.stack.declarations import Results


def flame_sketch(results: Results) -> figures.Sketch:
    height, length = results.stack_height, results.flame_length
    reach, rise = results.flame_horizontal_ratio * length, results.flame_vertical_ratio * length
    x, y = results.flame_center_offset, results.flame_center_height
    point = max((height + rise) / 130, reach / 100)  # of print, so that the text has room
    radius, width = max(results.tip_diameter / 2, point), 0.07 * length
    margin = max(reach, width) + 8 * point
    corners = [(-radius, 0), (radius, 0), (radius, height), (-radius, height)]
    circle = [
        (x + 1.5 * point * math.cos(angle), y + 1.5 * point * math.sin(angle))
        for angle in linear_grid(0, 2 * math.pi, 13)
    ]
    center = _(
        "Flame center\n{height} above grade\n{offset} downwind",
        height=Value(y, kinds.LENGTH),
        offset=Value(x, kinds.LENGTH),
    )
    flame = _("Flame {length}", length=Value(length, kinds.LENGTH))
    top = height + rise + width + 5 * point
    shapes: list[figures.Shape] = [
        figures.Outline(_flame_outline(height, reach, rise, width), "thin", "liquid"),
        figures.Outline(corners, "thin", "hatch"),
        figures.Outline([(-width - 40 * point, 0), (margin + 60 * point, 0)], "pipe"),
        figures.Outline([(x, 0), (x, y)], "center"),
        figures.Outline(circle, "thin", "metal"),
        figures.Outline([(x, y), (margin, y)], "thin"),
        figures.Caption(center, (margin + 2 * point, y), "left"),
        figures.Caption(flame, (reach, max(top, y + 18 * point))),
        figures.Dimension("", (0, 0), (0, height), width + 8 * point, kinds.LENGTH),
    ]
    if reach:
        arrow = [(-width - 36 * point, top), (-width - 16 * point, top)]
        shapes.append(figures.Outline(arrow, "thin", arrow=True))
        shapes.append(figures.Caption(_("Wind"), (-width - 38 * point, top), "right"))
    return figures.Sketch(_("Stack and flame, to scale"), shapes)


def _flame_outline(
    height: float, reach: float, rise: float, width: float
) -> list[figures.Position]:
    """A leaf along a parabola from the tip to the flame's end. Only its ends are calculated."""
    left, right = [], []
    for share in linear_grid(0, 1, 30):
        x, y = reach * share * (0.3 + 0.7 * share), height + rise * share * (1.4 - 0.4 * share)
        lean = math.atan2(reach * (0.3 + 1.4 * share), rise * (1.4 - 0.8 * share))
        half = width * math.sin(math.pi * share)
        left.append((x - half * math.cos(lean), y + half * math.sin(lean)))
        right.append((x + half * math.cos(lean), y - half * math.sin(lean)))
    return [*left, *reversed(right)]
