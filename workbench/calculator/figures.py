"""Charts, sketches and tables, described as data in SI. The report engine draws them."""

from collections.abc import Sequence
from typing import Literal

import attrs

from workbench.units.kinds import DIAMETER, NUMBER, Kind

Position = tuple[float, float]
Stroke = Literal["solid", "dashed", "dotted", "thin"]


def _floats(values: Sequence[float]) -> tuple[float, ...]:
    return tuple(map(float, values))


@attrs.frozen
class Axis:
    """An axis of a chart, or a column of a table. `low` and `high` fix an end of an axis."""

    label: str
    kind: Kind = NUMBER
    log: bool = attrs.field(default=False, kw_only=True)
    low: float | None = attrs.field(default=None, kw_only=True)
    high: float | None = attrs.field(default=None, kw_only=True)


@attrs.frozen
class Curve:
    """A line through points; a NaN breaks it. `right` puts it on the chart's second y axis."""

    label: str
    x: tuple[float, ...] = attrs.field(converter=_floats)
    y: tuple[float, ...] = attrs.field(converter=_floats)
    stroke: Stroke = "solid"
    right: bool = attrs.field(default=False, kw_only=True)


@attrs.frozen
class Point:
    """A marked point. A `duty` point is joined on the datasheet by those of the other cases."""

    label: str
    x: float
    y: float
    duty: bool = attrs.field(default=False, kw_only=True)
    right: bool = attrs.field(default=False, kw_only=True)


@attrs.frozen
class Limit:
    """A straight line across the chart, at `x` or at `y`."""

    label: str
    x: float | None = attrs.field(default=None, kw_only=True)
    y: float | None = attrs.field(default=None, kw_only=True)
    right: bool = attrs.field(default=False, kw_only=True)


@attrs.frozen
class Band:
    """A shaded range of `x`, of `y`, or a box of both."""

    label: str
    x: tuple[float, float] | None = attrs.field(default=None, kw_only=True)
    y: tuple[float, float] | None = attrs.field(default=None, kw_only=True)


@attrs.frozen
class Zones:
    """A map of named regions: `names[row][column]` is the region at `y[row]` and `x[column]`."""

    x: tuple[float, ...] = attrs.field(converter=_floats)
    y: tuple[float, ...] = attrs.field(converter=_floats)
    names: Sequence[Sequence[str]]


@attrs.frozen
class Bars:
    """Horizontal bars along the x axis, one for each label."""

    labels: Sequence[str]
    values: tuple[float, ...] = attrs.field(converter=_floats)


Mark = Curve | Point | Limit | Band | Zones | Bars


@attrs.frozen
class Chart:
    title: str
    x: Axis
    y: Axis
    marks: Sequence[Mark]
    right: Axis | None = None


@attrs.frozen
class Outline:
    """A line through points. "center" is a chain line; "pipe" is heavy. A fill closes it."""

    points: Sequence[Position]
    stroke: Stroke | Literal["center", "pipe"] = "solid"
    fill: Literal["none", "white", "liquid", "metal", "hatch"] = "none"
    arrow: bool = attrs.field(default=False, kw_only=True)


@attrs.frozen
class Dimension:
    """A dimension line, `offset` to the left of the way from `start` to `end`.

    It reads `label` and the distance, or `value` where the sketch is not to scale.
    """

    label: str
    start: Position
    end: Position
    offset: float = 0.0
    kind: Kind = DIAMETER
    value: float | None = None


@attrs.frozen
class Caption:
    """Text in a sketch, centered on the height of `at`. A newline starts another line."""

    text: str
    at: Position
    align: Literal["left", "center", "right"] = "center"


Shape = Outline | Dimension | Caption


@attrs.frozen
class Sketch:
    """A drawing in metres with y upwards, at one scale on both axes."""

    title: str
    shapes: Sequence[Shape]


@attrs.frozen
class Table:
    """A table for the datasheet that is not itself a result, such as a material balance."""

    title: str
    columns: Sequence[Axis]
    rows: Sequence[Sequence[float | str | None]]


Figure = Chart | Sketch | Table
