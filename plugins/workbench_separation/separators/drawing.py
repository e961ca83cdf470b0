"""A vertical or a horizontal drum with 2:1 heads, drawn to scale."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from workbench import Value, _, figures, linear_grid
from workbench.constants import INCH
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH

Position = figures.Position

_PAD_THICKNESS = 6 * INCH

# Text keeps its size at any scale, so the room for it is in printer's points.
_LINE = 9.0
_STUB = 6.0


class Drum(NamedTuple):
    diameter: float
    length: float
    #: The caption and the bore of the inlet, the gas outlet and the liquid outlet.
    nozzles: Sequence[tuple[str, float]]
    #: The height of the liquid that is shaded.
    liquid_level: float = 0.0


def vertical_shapes(
    drum: Drum,
    inlet_height: float,
    heights: Sequence[tuple[str, float]] = (),
    levels: Sequence[float] = (),
    pad_height: float | None = None,
) -> list[figures.Shape]:
    """`heights` is a chain of named distances up from the bottom tangent; `levels` are dashed."""
    diameter, length, radius = drum.diameter, drum.length, drum.diameter / 2
    point = max((length + radius) / (150 if length > 1.5 * diameter else 85), diameter / 200)
    bottom = [(x, -depth) for x, depth in _head(diameter)]
    top = [(-x, length + depth) for x, depth in _head(diameter)]
    shapes: list[figures.Shape] = []
    if drum.liquid_level:
        surface = [(radius, drum.liquid_level), (-radius, drum.liquid_level)]
        shapes.append(figures.Outline([*bottom, *surface], "thin", "liquid"))
    if pad_height is not None:
        shapes.append(_pad(-radius, pad_height, radius, pad_height + _PAD_THICKNESS))
    return [
        *shapes,
        *(figures.Outline([(-radius, y), (radius, y)], "dashed") for y in levels),
        *(figures.Outline([(-radius, y), (radius, y)], "thin") for y in (0, length)),
        figures.Outline([*bottom, *top, bottom[0]]),
        *_vertical_nozzles(drum, inlet_height, point),
        *_chain(heights, radius, point),
        figures.Dimension(_("ID"), (radius, 0), (-radius, 0), radius / 2 + 28 * point),
        figures.Dimension(_("T/T"), (-radius, 0), (-radius, length), 54 * point, VESSEL_LENGTH),
    ]


def horizontal_shapes(
    drum: Drum, levels: Sequence[tuple[str, float]] = (), has_pad: bool = False
) -> list[figures.Shape]:
    """The shell's bottom runs from the origin to the right. `levels` are named, lowest first."""
    diameter, length, radius = drum.diameter, drum.length, drum.diameter / 2
    point = max(diameter / 80, (length + radius) / 240)
    shapes: list[figures.Shape] = []
    if drum.liquid_level:
        shapes.append(figures.Outline(_shell_below(drum, drum.liquid_level), "thin", "liquid"))
    if has_pad:
        x, half = outlet_position(drum), min(0.25 * diameter, 0.12 * length)
        shapes.append(_pad(x - half, diameter - _PAD_THICKNESS, x + half, diameter))
    named = []
    for label, height in levels:
        left, right = _ends_at(drum, height)
        shapes.append(figures.Outline([left, right], "dashed"))
        named.append((_measured(label, height), right))
    shell = _shell_below(drum, diameter)
    return [
        *shapes,
        *(figures.Outline([(x, 0), (x, diameter)], "thin") for x in (0, length)),
        figures.Outline([*shell, shell[0]]),
        *_horizontal_nozzles(drum, point),
        *_callouts(named, length + radius / 2 + 4 * point, point),
        figures.Dimension(_("ID"), (0, 0), (0, diameter), radius / 2 + 8 * point),
        figures.Dimension(_("T/T"), (length, 0), (0, 0), 24 * point, VESSEL_LENGTH),
    ]


def outlet_position(drum: Drum) -> float:
    """How far along a horizontal drum its outlets are drawn. The inlet mirrors them."""
    return drum.length - min(0.35 * drum.diameter, 0.2 * drum.length)


def _head(diameter: float) -> list[Position]:
    """A 2:1 head from side to side, as the distance from the axis and the depth."""
    angles = linear_grid(0, math.pi, 25)
    return [(-diameter / 2 * math.cos(angle), diameter / 4 * math.sin(angle)) for angle in angles]


def _ends_at(drum: Drum, height: float) -> tuple[Position, Position]:
    """Where a level meets the two heads of a horizontal drum."""
    depth = math.sqrt(max(height * (drum.diameter - height), 0)) / 2
    return (-depth, height), (drum.length + depth, height)


def _shell_below(drum: Drum, level: float) -> list[Position]:
    heights = [level * (1 - math.cos(angle)) / 2 for angle in linear_grid(0, math.pi, 25)]
    left, right = zip(*(_ends_at(drum, height) for height in heights), strict=True)
    return [*left, *reversed(right)]


def _pad(left: float, bottom: float, right: float, top: float) -> figures.Outline:
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    return figures.Outline(corners, "thin", "hatch")


def _nozzle(
    root: Position, outward: Position, bore: float, point: float
) -> Iterator[figures.Shape]:
    """A neck and its flange. `outward` is a unit vector along an axis."""

    def at(along: float, across: float) -> Position:
        x, y = outward
        return root[0] + along * x + across * y, root[1] + along * y + across * x

    half, stub = max(bore / 2, point), _STUB * point
    yield figures.Outline(
        [at(0, -half), at(stub, -half), at(stub, half), at(0, half)], fill="white"
    )
    yield figures.Outline([at(stub, -half - 1.5 * point), at(stub, half + 1.5 * point)], "pipe")


def _stream(caption: str, path: list[Position], point: float, inward: bool) -> list[figures.Shape]:
    """An arrow along `path`, which runs from a flange to the caption."""
    (before, _y), (x, y) = path[-2:]
    is_left = x < before
    at = (x + (-2 if is_left else 2) * point, y)
    return [
        figures.Outline(path[::-1] if inward else path, "thin", arrow=True),
        figures.Caption(caption, at, "right" if is_left else "left"),
    ]


def _vertical_nozzles(drum: Drum, inlet_height: float, point: float) -> Iterator[figures.Shape]:
    (caption, bore), *outlets = drum.nozzles
    wall, head, stub = -drum.diameter / 2, drum.diameter / 4, _STUB * point
    end = wall - stub - 12 * point
    yield from _nozzle((wall, inlet_height), (-1, 0), bore, point)
    yield from _stream(caption, [(wall - stub, inlet_height), (end, inlet_height)], point, True)
    for (caption, bore), y, way in zip(outlets, (drum.length + head, -head), (1, -1), strict=True):
        flange, turn = y + way * stub, y + way * 2 * stub
        yield from _nozzle((0, y), (0, way), bore, point)
        yield from _stream(caption, [(0, flange), (0, turn), (end, turn)], point, False)


def _horizontal_nozzles(drum: Drum, point: float) -> Iterator[figures.Shape]:
    outlet, stub, beyond = outlet_position(drum), _STUB * point, 10 * point
    places = [
        (drum.length - outlet, drum.diameter, 1, -beyond),
        (outlet, drum.diameter, 1, drum.length + beyond),
        (outlet, 0, -1, drum.length + beyond),
    ]
    for (caption, bore), (x, y, way, end) in zip(drum.nozzles, places, strict=True):
        flange, turn = y + way * stub, y + way * 2.5 * stub
        yield from _nozzle((x, y), (0, way), bore, point)
        yield from _stream(caption, [(x, flange), (x, turn), (end, turn)], point, end < 0)


def _chain(
    heights: Sequence[tuple[str, float]], wall: float, point: float
) -> Iterator[figures.Shape]:
    """Dimensions end to end. Some are too short to hold their text, so each has a leader."""
    heights = [(label, height) for label, height in heights if height > 1e-4]
    ends, x = [0.0, *accumulate(height for _label, height in heights)], wall + 8 * point
    named = []
    for (label, height), (low, high) in zip(heights, pairwise(ends), strict=True):
        middle = (x, (low + high) / 2)
        for y in (low, high):
            yield figures.Outline([(wall, y), (x + 2 * point, y)], "thin")
            yield figures.Outline([middle, (x, y)], "thin", arrow=True)
        named.append((_measured(label, height), middle))
    yield from _callouts(named, x + 2 * point, point)


def _callouts(
    named: Sequence[tuple[str, Position]], x: float, point: float
) -> Iterator[figures.Shape]:
    """Captions to the right of `x`, lowest first, each moved up until it clears the last."""
    y = -math.inf
    for text, anchor in named:
        y = max(anchor[1], y + _LINE * point)
        yield figures.Outline([anchor, (x, anchor[1]), (x + 8 * point, y)], "thin")
        yield figures.Caption(text, (x + 10 * point, y), "left")


def _measured(label: str, height: float) -> str:
    return _("{name} {size}", name=label, size=Value(height, LEVEL))
