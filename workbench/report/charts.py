"""Draws a chart as SVG. Lines differ by stroke as well as color, for black-and-white copies."""

import io
import math
import re
from collections.abc import Sequence
from itertools import cycle
from typing import Any

import matplotlib
import numpy
from markupsafe import Markup
from matplotlib import ticker
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from workbench.calculator.figures import Axis, Band, Bars, Chart, Curve, Limit, Point, Zones
from workbench.report.drawing import ACCENT, FONT, INK, PRIMARY, Frame
from workbench.units.display import Display

_FONT_SIZE = 6.5
_STYLE: Any = {
    "font.size": _FONT_SIZE,
    "font.family": "DejaVu Sans",
    "text.parse_math": False,  # a user's $ is a dollar
    "text.hinting": "none",
    "svg.fonttype": "none",
    "svg.hashsalt": "workbench",
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.xmargin": 0.02,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "grid.color": "#d0d4d8",
    "grid.linewidth": 0.4,
    "lines.linewidth": 1.2,
}
_STROKES = {"solid": "-", "dashed": (0, (4, 2)), "dotted": (0, (1, 1.5)), "thin": "-"}
_COLORS = (PRIMARY, "#4f8a6b", "#7a5c99", "#8a6d1f", "#3f8fb5", "#666666")
_MARKERS = (None, "s", "^", "D", "v", "x")
_MOST_LOW_BARS = 12  # the labels of more would overlap in a low frame
_CHARACTER = 0.58 * _FONT_SIZE  # points, on average


def chart_svg(chart: Chart, display: Display, frame: Frame) -> Markup:
    if any(isinstance(mark, Bars) and len(mark.labels) > _MOST_LOW_BARS for mark in chart.marks):
        frame = frame._replace(is_low=False)
    with matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=(frame.width / 72, frame.height / 72))
        figure.patch.set_visible(False)
        _Plot(figure, chart, display, frame).draw()
        buffer = io.StringIO()
        figure.savefig(
            buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )
    svg = buffer.getvalue()
    svg = re.sub(r"<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = re.sub(
        r' id="(?:figure|axes|[xy]tick|line2d|text|patch|matplotlib.axis|legend)_\d+"', "", svg
    )
    return Markup(re.sub(r">\s+<", "><", svg).replace("'DejaVu Sans'", FONT))


class _Plot:
    def __init__(self, figure: Figure, chart: Chart, display: Display, frame: Frame) -> None:
        self._figure = figure
        self._chart = chart
        self._display = display
        self._frame = frame
        self._left: Any = figure.add_axes((0, 0, 1, 1))
        self._right: Any = self._left.twinx() if chart.right else None
        self._colors = cycle(_COLORS)
        self._strokes: list[str] = []
        self._legend: list[tuple[Any, str]] = []

    def draw(self) -> None:
        chart, left = self._chart, self._left
        for axes, name, axis in self._axes():
            if axis.log:
                getattr(axes, f"set_{name}scale")("log")
        for mark in chart.marks:
            match mark:
                case Curve():
                    self._curve(mark)
                case Limit():
                    self._limit(mark)
                case Band():
                    self._band(mark)
                case Zones():
                    self._zones(mark)
                case Bars():
                    self._bars(mark)
        points = [mark for mark in chart.marks if isinstance(mark, Point)]
        for point in points:
            axes, x, y = self._placed(point.x, point.y, point.right)
            face = ACCENT if point.duty else "white"
            axes.plot(x, y, "o", ms=4, mec=ACCENT, mfc=face, zorder=5, clip_on=False)
        has_bars = any(isinstance(mark, Bars) for mark in chart.marks)
        for axes, name, axis in self._axes():
            if not (has_bars and name == "y"):
                self._scale(axes, name, axis)
        left.grid(axis="x" if has_bars else "both")
        self._lay_out()
        self._name_points(points)

    def _axes(self) -> list[tuple[Any, str, Axis]]:
        chart = self._chart
        axes = [(self._left, "x", chart.x), (self._left, "y", chart.y)]
        return [*axes, (self._right, "y", chart.right)] if chart.right else axes

    def _shown(self, values: Sequence[float], axis: Axis) -> list[float]:
        return [self._display.convert(value, axis.kind) for value in values]

    def _placed(self, x: float, y: float, right: bool) -> tuple[Any, float, float]:
        axes, vertical = self._side(right)
        return axes, self._shown([x], self._chart.x)[0], self._shown([y], vertical)[0]

    def _side(self, right: bool) -> tuple[Any, Axis]:
        chart = self._chart
        return (self._right, chart.right) if right and chart.right else (self._left, chart.y)

    def _explain(self, artist: Any, label: str) -> None:
        if label:
            self._legend.append((artist, self._display.text(label)))

    def _curve(self, curve: Curve) -> None:
        axes, vertical = self._side(curve.right)
        is_thin = curve.stroke == "thin"
        repeats = self._strokes.count(curve.stroke) if curve.label else 0
        self._strokes += [curve.stroke] if curve.label else []
        (line,) = axes.plot(
            self._shown(curve.x, self._chart.x),
            self._shown(curve.y, vertical),
            linestyle=_STROKES[curve.stroke],
            linewidth=0.6 if is_thin else 1.2,
            color=next(self._colors) if curve.label else "#666666",
            marker=_MARKERS[repeats % len(_MARKERS)],
            markersize=2.5,
            markevery=max(1, len(curve.x) // 5),
        )
        self._explain(line, curve.label)

    def _limit(self, limit: Limit) -> None:
        axes, x, y = self._placed(limit.x or 0, limit.y or 0, limit.right)
        dashes = ((5, 1.5, 1, 1.5), (2, 2), (8, 2))[self._strokes.count("limit") % 3]
        self._strokes.append("limit")
        style = {"color": ACCENT, "linewidth": 0.8, "linestyle": (0, dashes)}
        line = axes.axhline(y, **style) if limit.x is None else axes.axvline(x, **style)
        self._explain(line, limit.label)

    def _band(self, band: Band) -> None:
        axes, style = self._left, {"color": "#dfe8ef", "linewidth": 0, "zorder": 0}
        x, y = self._shown(band.x or (), self._chart.x), self._shown(band.y or (), self._chart.y)
        if x and y:
            patch = axes.fill_between(x, *y, **style)
        else:
            patch = axes.axvspan(*x, **style) if x else axes.axhspan(*y, **style)
        self._explain(patch, band.label)

    def _zones(self, zones: Zones) -> None:
        x, y = self._shown(zones.x, self._chart.x), self._shown(zones.y, self._chart.y)
        names = numpy.array([[self._display.text(name) for name in row] for row in zones.names])
        for name in sorted(set(names.flat) - {""}):
            inside = names == name
            if not inside.all():
                self._left.contour(
                    x, y, inside.astype(float), [0.5], colors=PRIMARY, linewidths=0.7
                )
            rows, columns = numpy.nonzero(inside)
            central = numpy.argmin((rows - rows.mean()) ** 2 + (columns - columns.mean()) ** 2)
            if len(rows) > names.size / 60:
                at = x[columns[central]], y[rows[central]]
                self._left.text(*at, name, ha="center", va="center", color=PRIMARY)

    def _bars(self, bars: Bars) -> None:
        labels = [self._display.text(label) for label in bars.labels]
        places = range(len(labels))
        self._left.barh(places, self._shown(bars.values, self._chart.x), height=0.6, color=PRIMARY)
        self._left.set_yticks(places, labels, fontsize=min(_FONT_SIZE, 105 / max(len(labels), 1)))
        self._left.invert_yaxis()

    def _scale(self, axes: Any, name: str, axis: Axis) -> None:
        display, scale = self._display, getattr(axes, f"{name}axis")
        ends = [
            None if end is None else display.convert(end, axis.kind)
            for end in (axis.low, axis.high)
        ]
        low, high = getattr(axes, f"set_{name}lim")(*ends)
        if axis.log:
            decades = math.log10(high / low)
            steps = (
                (1,) if decades > 2.5 else (1, 2, 5) if decades > 0.8 else (1, 1.5, 2, 3, 4, 5, 7)
            )
            locator: ticker.Locator = ticker.LogLocator(subs=steps, numticks=8)
        else:
            locator = ticker.MaxNLocator(6, steps=[1, 2, 2.5, 5, 10])
        ticks = [tick for tick in locator.tick_values(low, high) if low <= tick <= high]
        scale.set_minor_locator(ticker.NullLocator())
        scale.set_ticks(ticks, [display.number(float(f"{round(tick, 14):.9g}")) for tick in ticks])
        unit = display.unit(axis.kind)
        scale.set_label_text(", ".join(filter(None, (display.text(axis.label), unit))))

    def _lay_out(self) -> None:
        """Margins from the lengths of the texts: a layout engine would double the drawing time."""
        width, height, is_wide = self._frame.width, self._frame.height, self._frame.is_wide
        labels = [label for _artist, label in self._legend]
        entry = _CHARACTER * max(map(len, labels), default=0) + 28
        across = 1 if is_wide else max(1, min(len(labels), int(width // entry)))
        below = 0 if is_wide else 9 * math.ceil(len(labels) / across)
        left, right = _margin(self._left), _margin(self._right) if self._right else 12
        right += entry if is_wide and labels else 0
        bottom, span = 24 + below, width - left - right
        box = (left / width, bottom / height, span / width, (height - bottom - 5) / height)
        self._left.set_position(box)
        self._left.xaxis.set_label_coords(0.5, -14 / (box[3] * height))
        self._left.yaxis.set_label_coords((9 - left) / span, 0.5)
        if self._right:
            self._right.set_position(box)
            self._right.spines["right"].set_visible(True)
            self._right.yaxis.set_label_coords(1 + (_margin(self._right) - 9) / span, 0.5)
        if labels:
            self._figure.legend(
                [artist for artist, _label in self._legend],
                labels,
                loc="center right" if is_wide else "lower center",
                ncols=across,
                frameon=False,
                borderpad=0,
                borderaxespad=0.1,
                labelspacing=0.3,
                columnspacing=1,
                handletextpad=0.5,
            )

    def _name_points(self, points: list[Point]) -> None:
        """Put each name where it covers least, and cannot be taken for another point's."""
        per_point = self._figure.dpi / 72
        frame = self._left.get_window_extent().get_points() / per_point
        inked = numpy.concatenate([numpy.empty((0, 2)), *map(_along, self._lines())]) / per_point
        taken: list[Bbox] = []
        placed = [self._placed(point.x, point.y, point.right) for point in points]
        dots = [axes.transData.transform((x, y)) / per_point for axes, x, y in placed]
        for point, (axes, x, y), at in zip(points, placed, dots, strict=True):
            if not point.label:
                continue
            text = self._display.text(point.label)
            length = _CHARACTER * len(text)
            boxes = {
                (dx, dy): Bbox.from_bounds(at[0] + dx, at[1] + dy - 1, length, 7)
                for gap, dy in ((4, -9), (4, 4), (9, -2), (4, -17), (4, 12))
                for dx in (gap, -gap - length)
            }
            costs = {
                offset: box.count_contains(inked)
                + 100 * box.count_overlaps(taken)
                + 100 * (4 - Bbox(frame).count_contains(box.corners()))
                + 50 * sum(_gap(box, dot) < _gap(box, at) for dot in dots)
                + abs(offset[1]) // 10
                for offset, box in boxes.items()
            }
            offset = min(costs, key=costs.__getitem__)
            taken.append(boxes[offset])
            axes.annotate(text, (x, y), offset, textcoords="offset points", color=INK, zorder=6)

    def _lines(self) -> list[Any]:
        return [
            line
            for axes in (self._left, self._right)
            if axes
            for line in axes.lines
            if len(line.get_xydata())
        ]


def _along(line: Any) -> Any:
    """Close points along a line, in pixels."""
    corners = line.get_transform().transform(line.get_xydata())
    places = numpy.linspace(0, len(corners) - 1, 150)
    return numpy.column_stack(
        [numpy.interp(places, range(len(corners)), each) for each in corners.T]
    )


def _gap(box: Bbox, dot: Any) -> float:
    return math.dist(dot, numpy.clip(dot, box.min, box.max))


def _margin(axes: Any) -> float:
    longest = max(
        (len(label) for label in axes.yaxis.get_major_formatter().format_ticks(axes.get_yticks())),
        default=0,
    )
    return float(_CHARACTER * 1.05 * longest + (18 if axes.get_ylabel() else 8))
