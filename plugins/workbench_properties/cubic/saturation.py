"""States of a given vapor fraction, and the phase envelope.

thermo's own vapor-fraction flash gives wrong answers without complaint at high pressure.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import pairwise

import numpy as np

from workbench import Envelope, PropertyError, linear_grid, log_grid
from workbench_properties.answers import solving
from workbench_properties.cubic.boundary import (
    PRESSURE,
    START_PRESSURE,
    TEMPERATURE,
    Boundary,
    Point,
)
from workbench_properties.cubic.equation import Share, System, solve_pure
from workbench_properties.cubic.split import Split, split

#: Phases with this much contrast are far enough from the critical point to need no trace.
_PLAIN_CONTRAST = 1.8
#: Relative changes of temperature and of pressure that lead clearly off a phase boundary.
_OFFSETS = ((3e-4, 0.0), (0.0, 3e-3), (3e-3, 0.0))


class PureSaturation:
    """The vapor-pressure curve of one species."""

    def __init__(self, system: System) -> None:
        self._system = system
        (species,) = system.species
        self._critical = (species.critical_temperature, species.critical_pressure)
        self._coldest = max(species.triple_temperature or 0.0, 0.45 * self._critical[0])
        constants = (*self._critical, species.acentric_factor)
        self._equation = solve_pure(system.method, constants, *self._critical)

    def find(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> Split | None:
        if temperature is not None and temperature < self._critical[0]:
            pressure = float(self._equation.Psat(temperature, polish=True))
        elif pressure is not None and pressure < self._critical[1]:
            temperature = float(self._equation.Tsat(pressure, polish=True))
        else:
            return None
        gas = self._system.root([1.0], temperature, pressure, "gas")
        liquid = self._system.root([1.0], temperature, pressure, "liquid")
        if gas.suffix == liquid.suffix:
            return None
        phases = {"gas": Share(gas, vapor_fraction), "liquid": Share(liquid, 1 - vapor_fraction)}
        return Split(temperature, pressure, phases)

    def envelope(self) -> Envelope:
        temperatures = linear_grid(self._coldest, self._critical[0])[:-1]
        curve = [(each, float(self._equation.Psat(each))) for each in temperatures]
        return Envelope(bubble=(*curve, self._critical), critical_point=self._critical)


class MixtureSaturation:
    """The two-phase region of a mixture."""

    def __init__(self, system: System, feed: Sequence[float]) -> None:
        self._system = system
        self._feed = feed
        self._line = cache(self._trace)

    def find(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> Split | None:
        """Of several such states, the hottest; at a given temperature, the lowest in pressure."""
        fixed, value = (TEMPERATURE, temperature) if temperature else (PRESSURE, pressure or 0.0)
        boundary = self._boundary(vapor_fraction)
        point = boundary.solve_afresh(fixed, value)
        if point and point.contrast > _PLAIN_CONTRAST and not boundary.is_retrograde(point, fixed):
            # Hydrocarbons alone form no second liquid that could come first.
            is_simple = all(each.carbon_count for each in self._system.species)
            if is_simple or self._is_confirmed(point, vapor_fraction):
                return _as_split(point, vapor_fraction, temperature, pressure)
        if self._system.has_water:
            return self._search(vapor_fraction, temperature, pressure)
        for point in self._candidates(vapor_fraction, fixed, math.log(value)):
            if self._is_confirmed(point, vapor_fraction):
                return _as_split(point, vapor_fraction, temperature, pressure)
        # With hydrogen, a line inside the envelope may never come down to where a trace starts.
        if 0 < vapor_fraction < 1:
            with suppress(PropertyError):
                return self._search(vapor_fraction, temperature, pressure)
        return None

    def envelope(self) -> Envelope | None:
        dew, bubble = _branches(self._line(1.0))
        if not bubble:
            bubble, beyond = _branches(self._line(0.0))
            dew = dew or beyond
        if len(dew) < 3:
            return None
        critical = _critical_point(dew[-1], bubble[-1]) if bubble else None
        top = [critical] if critical else []
        dew_curve, bubble_curve = (
            (*((point.temperature, point.pressure) for point in branch), *top)
            for branch in (dew, bubble)
        )
        outline = [*dew_curve, *reversed(bubble_curve)] if critical else list(dew_curve)
        return Envelope(
            bubble=bubble_curve,
            dew=dew_curve,
            critical_point=critical,
            cricondenbar=_peak([each[1] for each in outline]),
            cricondentherm=_peak([each[0] for each in outline]),
        )

    def _boundary(self, vapor_fraction: float) -> Boundary:
        return Boundary(self._system, self._feed, vapor_fraction)

    def _trace(self, vapor_fraction: float) -> list[Point]:
        boundary = self._boundary(vapor_fraction)
        points = boundary.trace()
        for peaked, along in ((TEMPERATURE, PRESSURE), (PRESSURE, TEMPERATURE)):
            for _refinement in range(2):
                _insert_peak(points, boundary, peaked, along)
        return points

    def _candidates(self, vapor_fraction: float, fixed: int, target: float) -> Iterator[Point]:
        """The line's points at the target. Past the critical point, a line is its complement's."""
        traces = [(vapor_fraction, False), (1 - vapor_fraction, True)]
        for traced, crossed in sorted(traces, reverse=True):  # the dew line is wanted anyway
            line = self._line(traced)
            found = _crossings(line, self._boundary(traced), fixed, target, crossed)
            yield from sorted(
                found, key=lambda point: (-round(point.temperature, 6), point.pressure)
            )
            side = [point for point in line if point.crossed == crossed]
            if crossed and side and side[-1].pressure < START_PRESSURE:
                return  # that was all of it

    def _split(self, temperature: float, pressure: float) -> Split:
        with solving(temperature, pressure):
            return split(self._system, self._feed, temperature, pressure)

    def _is_confirmed(self, point: Point, vapor_fraction: float) -> bool:
        """Whether flashes on either side of the point agree with it."""
        for warmer, higher in _OFFSETS:
            with suppress(PropertyError):
                sides = [
                    self._split(
                        point.temperature * (1 + sign * warmer),
                        point.pressure * (1 + sign * higher),
                    )
                    for sign in (-1, 1)
                ]
                if _straddle(sides, vapor_fraction):
                    return True
        return False

    def _search(
        self, vapor_fraction: float, temperature: float | None, pressure: float | None
    ) -> Split | None:
        """By bisection on whole flashes, which is slow but needs no line to follow."""
        criticals = [each.critical_temperature for each in self._system.species]
        coldest = 0.3 * float(np.dot(self._feed, criticals))
        grid = log_grid(max(criticals), coldest, 14) if pressure else log_grid(1.0, 1e8, 14)

        def flash(free: float) -> Split:
            return self._split(temperature or free, pressure or free)

        def is_light(state: Split) -> bool:
            return state.amount("gas") > vapor_fraction or list(state.phases) == ["gas"]

        light, heavy = grid[0], next((each for each in grid if not is_light(flash(each))), grid[0])
        if heavy == light:
            return None
        light = grid[grid.index(heavy) - 1]
        while abs(light / heavy - 1) > 1e-7:
            middle = math.sqrt(light * heavy)
            light, heavy = (middle, heavy) if is_light(flash(middle)) else (light, middle)
        return _between(flash(light), flash(heavy), vapor_fraction)


def _branches(line: list[Point]) -> tuple[list[Point], list[Point]]:
    """A line before and after the critical point, each running toward it."""
    before = [point for point in line if not point.crossed]
    return before, [point for point in reversed(line) if point.crossed]


def _as_split(
    point: Point, vapor_fraction: float, temperature: float | None, pressure: float | None
) -> Split:
    phases = {
        "gas": Share(point.gas, vapor_fraction),
        "liquid": Share(point.liquid, 1 - vapor_fraction),
    }
    return Split(temperature or point.temperature, pressure or point.pressure, phases)


def _straddle(sides: list[Split], vapor_fraction: float) -> bool:
    if any("aqueous" in side.phases for side in sides):
        return False
    counts = sorted(len(side.phases) for side in sides)
    if vapor_fraction in (0, 1) and counts != [1, 1]:
        return counts == [1, 2]  # near the critical point, the name of one phase means little
    low, high = sorted(side.amount("gas") for side in sides)
    return low <= vapor_fraction <= high and low < high


def _between(light: Split, heavy: Split, vapor_fraction: float) -> Split | None:
    """The state between two flashes that are a hair apart, unless only a phase's name changed."""
    if vapor_fraction == 0 and "gas" in light.phases and len(light.phases) > 1:
        gas = Share(light.phases["gas"].root, 0.0)
        volumes = (each.root.volume for each in heavy.phases.values())
        if not any(math.isclose(each, gas.root.volume, rel_tol=0.01) for each in volumes):
            return heavy._replace(phases=heavy.phases | {"gas": gas})
    if vapor_fraction == 1 and "gas" in heavy.phases:
        drops = {name: Share(each.root, 0.0) for name, each in heavy.phases.items()}
        return light._replace(phases=drops | light.phases)
    if 0 < vapor_fraction < 1 and abs(light.amount("gas") - vapor_fraction) < 1e-4:
        return light
    return None


def _crossings(
    line: list[Point], boundary: Boundary, fixed: int, target: float, crossed: bool
) -> Iterator[Point]:
    """Where a traced line meets the target, on one side of the critical point."""
    for start, end in pairwise(line):
        change = end.unknowns - start.unknowns
        share = (target - start.unknowns[fixed]) / (change[fixed] or math.nan)
        if 0 <= share <= 1 and crossed in (start.crossed, end.crossed):
            guess = start.unknowns + share * change
            if start.crossed == end.crossed:
                point = boundary.solve(guess, fixed, crossed)
            else:
                side = start if start.crossed == crossed else end
                point = boundary.interpolated(guess, crossed) or boundary.solve(
                    guess, fixed, crossed
                )
                point = point if point and point.unknowns[:-2] @ side.unknowns[:-2] > 0 else None
            if point:
                yield point


def _insert_peak(points: list[Point], boundary: Boundary, peaked: int, along: int) -> None:
    """Add the point where one unknown first peaks, from a parabola through its neighbors."""
    values = [point.unknowns[peaked] for point in points]
    index = next((at for at in range(1, len(values) - 1) if values[at] > values[at + 1]), None)
    if index is None:
        return
    three = points[index - 1 : index + 2]
    places = [point.unknowns[along] - points[index].unknowns[along] for point in three]
    if len({point.crossed for point in three}) > 1 or places[0] * places[2] >= 0:
        return
    parabolas = np.linalg.solve(np.vander(places), [point.unknowns for point in three])
    place = -parabolas[1][peaked] / (2 * parabolas[0][peaked])
    guess = (parabolas[0] * place + parabolas[1]) * place + parabolas[2]
    is_new = 1e-5 < abs(place) < max(map(abs, places))
    if point := is_new and boundary.solve(guess, along, points[index].crossed):
        points.insert(index if place * places[0] > 0 else index + 1, point)


def _peak(values: Sequence[float]) -> float | None:
    """The highest of the peaks. An end of the line, where it may still be rising, is none."""
    triples = zip(values, values[1:], values[2:], strict=False)
    return max((top for before, top, after in triples if before <= top > after), default=None)


def _critical_point(dew: Point, bubble: Point) -> tuple[float, float] | None:
    """Between the ends of the two branches, if both came near it."""
    apart = np.abs(dew.unknowns[-2:] - bubble.unknowns[-2:]).max()
    if max(abs(dew.contrast), abs(bubble.contrast)) > 0.5 or apart > 0.25:
        return None
    first, second = (float(np.abs(point.unknowns[:-2]).max()) for point in (dew, bubble))
    between = (dew.unknowns * second + bubble.unknowns * first) / (first + second)
    return math.exp(between[TEMPERATURE]), math.exp(between[PRESSURE])
