"""The sketch of an agitator in its tank. The dimensioned lengths are to scale."""

import math
from collections.abc import Iterator

from workbench import Value, _, figures, kinds
from workbench_machines.agitator.batch import Batch
from workbench_machines.agitator.declarations import DIMENSION, Results


def tank_sketch(batch: Batch, impeller_count: int, results: Results) -> figures.Sketch:
    radius, level = batch.tank_diameter / 2, batch.level
    size = max(batch.tank_diameter, level)
    top = level + 0.12 * size
    heights = [level * (index + 1 / 3) / impeller_count for index in range(impeller_count)]
    tip, gap = results.impeller_diameter / 2, 0.08 * size
    shapes = [
        *_tank(radius, level, top),
        *_drive(results, heights[0], top, size),
        *(blade for height in heights for blade in _impeller(results, height)),
        figures.Dimension(_("Level"), (-radius, 0), (-radius, level), gap, DIMENSION),
        figures.Dimension(_("Tank"), (-radius, 0), (radius, 0), -gap - 0.16 * size, DIMENSION),
        figures.Dimension(
            _("Impeller"), (-tip, heights[0]), (tip, heights[0]), -heights[0] - 0.6 * gap, DIMENSION
        ),
    ]
    return figures.Sketch(_("Arrangement"), shapes)


def _tank(radius: float, level: float, top: float) -> Iterator[figures.Shape]:
    yield figures.Outline(_box(-radius, radius, 0, level), "thin", "liquid")
    for side in (-radius, radius):  # baffles a twelfth of the diameter wide
        yield figures.Outline(_box(side, side * 5 / 6, 0.05 * level, level), "thin", "white")
    corners = _box(-radius, radius, 0, top)
    yield figures.Outline([*corners, corners[0]])


def _drive(results: Results, lowest: float, top: float, size: float) -> Iterator[figures.Shape]:
    unit = 0.04 * size
    yield figures.Outline([(0, lowest), (0, top)], "pipe")
    yield figures.Outline(_box(-2 * unit, 2 * unit, top, top + 2 * unit), fill="white")
    yield figures.Outline(_box(-unit, unit, top + 2 * unit, top + 5 * unit), fill="hatch")
    caption = _("{speed}", speed=Value(results.speed, kinds.ROTATION))
    yield figures.Caption(caption, (3 * unit, top + 3 * unit), "left")


def _impeller(results: Results, height: float) -> Iterator[figures.Shape]:
    tip = results.impeller_diameter / 2
    half = results.blade_width * math.sin(math.pi / 4) / 2  # a pitched blade, seen from the side
    yield figures.Outline([(-tip, height), (tip, height)])
    for side in (-tip, tip):
        yield figures.Outline(_box(side / 4, side, height - half, height + half), fill="hatch")


def _box(left: float, right: float, bottom: float, top: float) -> list[figures.Position]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
