"""A property against temperature, as a table that is quick to store and to read."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import accumulate, pairwise

import attrs

from workbench import log_grid

Point = tuple[float, float]

_TOLERANCE = 2e-4  # relative, between the table and the function
_FINEST_STEP = 0.01  # K


@attrs.frozen(slots=False)
class Curve:
    """Straight lines between points. Beyond its ends it holds their values."""

    temperatures: tuple[float, ...]
    values: tuple[float, ...]

    @classmethod
    def constant(cls, value: float) -> "Curve":
        return cls((1.0, 2.0), (value, value))

    def __call__(self, temperature: float) -> float:
        held = min(max(temperature, self.temperatures[0]), self.temperatures[-1])
        index = self._interval(held)
        low, high = self.temperatures[index : index + 2]
        first, last = self.values[index : index + 2]
        return first + (last - first) * (held - low) / (high - low)

    def covers(self, temperature: float) -> bool:
        return self.temperatures[0] <= temperature <= self.temperatures[-1]

    def integrals(self, temperature: float) -> Point:
        """The integrals of y dT and of y dT / T, from the start of the table."""
        index = self._interval(temperature)
        start = (self.temperatures[index], self.values[index])
        return _add(self._totals[index], _areas(start, (temperature, self(temperature))))

    def scaled(self, factor: float) -> "Curve":
        return Curve(self.temperatures, tuple(factor * value for value in self.values))

    def _interval(self, temperature: float) -> int:
        return bisect_right(self.temperatures, temperature, 1, len(self.temperatures) - 1) - 1

    @cached_property
    def _totals(self) -> list[Point]:
        points = zip(self.temperatures, self.values, strict=True)
        areas = (_areas(start, end) for start, end in pairwise(points))
        return list(accumulate(areas, _add, initial=(0.0, 0.0)))


def tabulate(function: Callable[[float], float | None], low: float, high: float) -> Curve | None:
    """The curve of `function` where it is positive, or None if it nowhere is."""

    def point_at(temperature: float) -> Point | None:
        value = function(temperature)
        return (temperature, float(value)) if value and 0 < value < math.inf else None

    def refine(start: Point, end: Point) -> Iterator[Point]:
        middle = point_at((start[0] + end[0]) / 2) if end[0] - start[0] > _FINEST_STEP else None
        if middle and abs(start[1] + end[1] - 2 * middle[1]) > 2 * _TOLERANCE * middle[1]:
            yield from refine(start, middle)
            yield from refine(middle, end)
        else:
            yield end

    coarse = [point for each in log_grid(low, high, 48) if (point := point_at(each))]
    if len(coarse) < 2:
        return None
    points = [coarse[0], *(point for ends in pairwise(coarse) for point in refine(*ends))]
    return Curve(tuple(point[0] for point in points), tuple(point[1] for point in points))


def _areas(start: Point, end: Point) -> Point:
    (low, first), (high, last) = start, end
    if high == low:
        return 0.0, 0.0
    intercept = first - low * (last - first) / (high - low)
    return (first + last) / 2 * (high - low), intercept * math.log(high / low) + last - first


def _add(first: Point, second: Point) -> Point:
    return first[0] + second[0], first[1] + second[1]
