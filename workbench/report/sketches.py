"""Draws a dimensioned sketch as SVG."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup, escape

from workbench.calculator.figures import Caption, Dimension, Outline, Position, Shape, Sketch
from workbench.report.drawing import FONT, INK, Frame
from workbench.units.display import Display

#: A tall subject, such as a vertical vessel, may be this many times as high as a chart.
_TALL = 1.43

_FONT_SIZE = 6.5
_LINE_HEIGHT = 8.0
_STROKES = {
    "solid": 'stroke-width="0.9"',
    "pipe": 'stroke-width="1.8"',
    "thin": 'stroke-width="0.4"',
    "dashed": 'stroke-width="0.6" stroke-dasharray="4 2"',
    "dotted": 'stroke-width="0.6" stroke-dasharray="1 1.5"',
    "center": 'stroke-width="0.4" stroke-dasharray="8 2 1.5 2"',
}
_FILLS = {"none": "none", "white": "white", "liquid": "#dfe8ef", "metal": INK, "hatch": "#b4b9be"}
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}


class _Element(NamedTuple):
    """A piece of SVG in points, y downwards, with the corners of the room that it takes."""

    svg: str
    corners: Sequence[Position]


def sketch_svg(sketch: Sketch, display: Display, frame: Frame) -> Markup:
    points = [point for shape in sketch.shapes for point in _points_of(shape)]
    _left, _top, across, up = _bounds(points)
    room = frame.width - 4, frame.height * (_TALL if up > 1.3 * across else 1) - 4
    scale = min(room[0] / (across or up or 1), room[1] / (up or across or 1))
    for _attempt in range(40):  # text keeps its size, so shrink the rest until all of it fits
        elements = [each for shape in sketch.shapes for each in _drawn(shape, scale, display)]
        left, top, width, height = _bounds([at for each in elements for at in each.corners])
        if width <= room[0] and height <= room[1]:
            break
        scale *= 0.97
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width + 4:.0f}pt" '
        f'height="{height + 4:.0f}pt" viewBox="{left - 2:.1f} {top - 2:.1f} {width + 4:.1f} '
        f'{height + 4:.1f}" font-family="{FONT}" font-size="{_FONT_SIZE}">'
        f"{''.join(each.svg for each in elements)}</svg>"
    )


def _points_of(shape: Shape) -> Sequence[Position]:
    if isinstance(shape, Dimension):
        return shape.start, shape.end, *_offset_ends(shape)
    return shape.points if isinstance(shape, Outline) else [shape.at]


def _bounds(points: Sequence[Position]) -> tuple[float, float, float, float]:
    x, y = zip(*points, strict=True)
    return min(x), min(y), max(x) - min(x), max(y) - min(y)


def _offset_ends(dimension: Dimension) -> tuple[Position, Position]:
    (x1, y1), (x2, y2) = dimension.start, dimension.end
    share = dimension.offset / (math.dist(dimension.start, dimension.end) or 1)
    dx, dy = (y1 - y2) * share, (x2 - x1) * share
    return (x1 + dx, y1 + dy), (x2 + dx, y2 + dy)


def _drawn(shape: Shape, scale: float, display: Display) -> Iterator[_Element]:
    points = [(x * scale, -y * scale) for x, y in _points_of(shape)]
    if isinstance(shape, Caption):
        yield _text(display.text(shape.text), points[0], shape.align)
    elif isinstance(shape, Outline):
        yield _line(points, shape.stroke, shape.fill)
        if shape.arrow:
            yield _arrow_head(points[-2], points[-1])
    else:
        value = math.dist(shape.start, shape.end) if shape.value is None else shape.value
        text = f"{display.text(shape.label)} {display.quantity(value, shape.kind)}".strip()
        yield from _dimension(points, text)


def _dimension(points: Sequence[Position], text: str) -> Iterator[_Element]:
    start, end, first, second = points
    yield _line([start, first, second, end], "thin")
    if math.dist(first, second) > 1:
        yield _arrow_head(second, first)
        yield _arrow_head(first, second)
    x, y = (first[0] + second[0]) / 2, (first[1] + second[1]) / 2
    # The text goes on the side away from the subject.
    if abs(first[0] - second[0]) >= abs(first[1] - second[1]):
        yield _text(text, (x, y + 6 if first[1] > start[1] else y - 5), "center")
    elif first[0] < start[0]:
        yield _text(text, (x - 3, y), "right")
    else:
        yield _text(text, (x + 3, y), "left")


def _line(points: Sequence[Position], stroke: str, fill: str = "none") -> _Element:
    tag = "polyline" if fill == "none" else "polygon"
    listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    style = f'fill="{_FILLS[fill]}" stroke="{INK}" {_STROKES[stroke]}'
    return _Element(f'<{tag} points="{listed}" {style}/>', points)


def _arrow_head(tail: Position, tip: Position) -> _Element:
    angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    size = min(4.0, math.dist(tail, tip) / 2.2)
    barbs = [
        (tip[0] + size * math.cos(angle + turn), tip[1] + size * math.sin(angle + turn))
        for turn in (-0.25, 0.25)
    ]
    return _line([tip, *barbs], "thin", "metal")


def _text(text: str, at: Position, align: str) -> _Element:
    lines = text.split("\n")
    width, height = 0.6 * _FONT_SIZE * max(map(len, lines)), _LINE_HEIGHT * len(lines)
    left, top = at[0] - width * {"left": 0, "center": 0.5, "right": 1}[align], at[1] - height / 2
    svg = "".join(
        f'<text x="{at[0]:.1f}" y="{top + _LINE_HEIGHT * index + 6.3:.1f}" '
        f'text-anchor="{_ANCHORS[align]}" fill="{INK}">{escape(line)}</text>'
        for index, line in enumerate(lines)
    )
    return _Element(svg, [(left, top), (left + width, top + height)])
