"""Lines of constant vapor fraction, traced by Michelsen's (1980) continuation.

The unknowns are ln K of each species, ln T and ln P. One of them is fixed, and Newton's method
finds the others. The next point starts from the tangent, with the fastest-moving unknown fixed.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from workbench.constants import BAR
from workbench_properties.cubic.equation import Root, System

Vector = NDArray[np.float64]

#: The places of ln T and ln P among the unknowns.
TEMPERATURE, PRESSURE = -2, -1

START_PRESSURE = BAR
_HIGHEST_PRESSURE = 1500 * BAR
_MOST_POINTS = 300
_TOLERANCE = 1e-10
_DIFFERENCE = 1e-7  # the step of a numerical derivative
#: The largest changes from one point to the next, of ln T and ln P.
_STRIDES = (0.04, 0.35)
#: The largest change of ln P across the critical point, where a condensate's K values move slowly.
_LONGEST_LEAP = 0.2


class Point(NamedTuple):
    """A solution. Past the critical point the phases have changed places, and it is `crossed`."""

    unknowns: Vector
    crossed: bool
    gas: Root
    liquid: Root
    jacobian: Vector  # of the equations, without the row that fixes an unknown

    @property
    def temperature(self) -> float:
        return math.exp(self.unknowns[TEMPERATURE])

    @property
    def pressure(self) -> float:
        return math.exp(self.unknowns[PRESSURE])

    @property
    def contrast(self) -> float:
        """How much more open the gas is than the liquid: 0 at the critical point."""
        return math.log(self.gas.volume_ratio / self.liquid.volume_ratio)


class Boundary:
    """The states of a feed that have one vapor fraction: 0 for bubble points, 1 for dew points."""

    def __init__(self, system: System, feed: Sequence[float], vapor_fraction: float) -> None:
        self._system = system
        # At a bubble or dew point one phase is the feed, whatever the K values tried.
        self._root = lru_cache(maxsize=4)(system.root)
        self._feed = np.array(feed)
        self._vapor_fraction = vapor_fraction
        self._critical = np.array([each.critical_temperature for each in system.species])

    def solve(self, guess: Vector, fixed: int, crossed: bool = False) -> Point | None:
        """The point near `guess` with its unknown `fixed`; None if its phases are alike."""
        with suppress(ArithmeticError, ValueError), np.errstate(all="raise", under="ignore"):
            point = self._newton(guess, fixed, crossed)
            if point and (abs(point.contrast) > 1e-3 or np.abs(point.unknowns[:-2]).max() > 1e-3):
                return point
        return None

    def interpolated(self, guess: Vector, crossed: bool) -> Point | None:
        """`guess` itself, if it is so near the critical point that the equations are singular."""
        residuals, gas, liquid = self._evaluate(guess, crossed)
        point = Point(guess, crossed, gas, liquid, np.empty(0))
        return point if abs(point.contrast) < 0.005 and np.abs(residuals).max() < 2e-3 else None

    def solve_afresh(self, fixed: int, value: float) -> Point | None:
        """The point at a temperature or pressure, from Wilson's K values. For low pressures."""
        with suppress(ArithmeticError, ValueError), np.errstate(all="raise", under="ignore"):
            return self.solve(self._wilson(fixed, value), fixed)
        return None

    def is_retrograde(self, point: Point, fixed: int) -> bool:
        """Whether heating at a fixed pressure, or expanding at a fixed temperature, condenses."""
        inward = 1e-7 if self._vapor_fraction < 0.5 else -1e-7
        nudged = Boundary(self._system, list(self._feed), self._vapor_fraction + inward)
        residuals = nudged._evaluate(point.unknowns, False)[0]
        change = _solve_with(point.jacobian, fixed, -residuals, 0.0) / inward
        return bool(change[TEMPERATURE] < 0 if fixed == PRESSURE else change[PRESSURE] > 0)

    def trace(self) -> list[Point]:
        """From low pressure, over the critical point and down again, or as far as it will go."""
        start = self.solve_afresh(PRESSURE, START_PRESSURE)
        if start is None or start.temperature < self._coldest():
            return []
        points, stride = [start], 0.5
        heading = _tangent(start, PRESSURE)
        while stride > 0.005 and len(points) < _MOST_POINTS:
            guess, fixed, crossed = _predict(points[-1], heading, stride)
            point = self.solve(guess, fixed, crossed)
            if point is None or _strayed(point, points[-1], guess):
                stride /= 2
                continue
            tangent = _tangent(point, fixed)
            heading = tangent * np.sign(tangent @ (point.unknowns - points[-1].unknowns))
            points.append(point)
            stride = min(1.0, 1.5 * stride)
            in_range = START_PRESSURE <= point.pressure < _HIGHEST_PRESSURE
            if not in_range or point.temperature < self._coldest():
                break
        return points

    def _coldest(self) -> float:
        return 0.2 * float(self._feed @ self._critical)

    def _evaluate(self, unknowns: Vector, crossed: bool) -> tuple[Vector, Root, Root]:
        ratios = np.exp(unknowns[:-2])
        spread = 1 - self._vapor_fraction + self._vapor_fraction * ratios
        first, second = self._feed * (ratios / spread), self._feed / spread
        state = math.exp(unknowns[TEMPERATURE]), math.exp(unknowns[PRESSURE])
        light, heavy = (second, first) if crossed else (first, second)
        gas = self._root(tuple((light / light.sum()).tolist()), *state, "gas")
        liquid = self._root(tuple((heavy / heavy.sum()).tolist()), *state, "liquid")
        logs = np.subtract(liquid.log_fugacity_coefficients(), gas.log_fugacity_coefficients())
        mismatch = unknowns[:-2] - (-logs if crossed else logs)
        return np.append(mismatch, math.log(first.sum() / second.sum())), gas, liquid

    def _newton(self, unknowns: Vector, fixed: int, crossed: bool) -> Point | None:
        jacobian, before = None, math.inf
        for _iteration in range(25):
            residuals, gas, liquid = self._evaluate(unknowns, crossed)
            error = float(np.abs(residuals).max())
            if np.abs(unknowns[:-2]).max() < 1e-3 and gas.suffix == liquid.suffix:
                return None  # both phases have become the feed
            # The Jacobian is the costly part, so it is kept for as long as it serves.
            if jacobian is None or _TOLERANCE < error > 0.15 * before:
                nudges = unknowns + _DIFFERENCE * np.eye(len(unknowns))
                nudged = np.array([self._evaluate(each, crossed)[0] for each in nudges])
                jacobian = (nudged - residuals).T / _DIFFERENCE
            if error <= _TOLERANCE:
                return Point(unknowns, crossed, gas, liquid, jacobian)
            step = _solve_with(jacobian, fixed, -residuals, 0.0)
            damping = max(1.0, abs(step[TEMPERATURE]) / 0.1, abs(step[PRESSURE]))
            unknowns, before = unknowns + step / damping, error
        return None

    def _wilson(self, fixed: int, value: float) -> Vector:
        def unknowns_at(free: float) -> Vector:
            state = (free, math.log(value)) if fixed == PRESSURE else (math.log(value), -free)
            return np.append(self._system.wilson_log_ratios(*map(math.exp, state)), state)

        # The free unknown is ln T or -ln P, so that the Rachford-Rice sum rises with it.
        low, high = (0.0, 8.0) if fixed == PRESSURE else (-22.0, 60.0)
        for _halving in range(24):
            middle = (low + high) / 2
            ratios = np.exp(unknowns_at(middle)[:-2])
            spread = 1 - self._vapor_fraction + self._vapor_fraction * ratios
            low, high = (
                (low, middle) if self._feed @ ((ratios - 1) / spread) > 0 else (middle, high)
            )
        return unknowns_at(low)


def _solve_with(jacobian: Vector, fixed: int, residuals: Vector, change: float) -> Vector:
    """The linear change of the unknowns that makes `residuals`, and moves one by `change`."""
    matrix = np.vstack([jacobian, np.eye(jacobian.shape[1])[fixed]])
    return np.asarray(np.linalg.solve(matrix, np.append(residuals, change)), dtype=np.float64)


def _tangent(point: Point, fixed: int) -> Vector:
    return _solve_with(point.jacobian, fixed, np.zeros(len(point.jacobian)), 1.0)


def _limits(point: Point) -> Vector:
    """The largest change of each unknown in one step."""
    return np.append(0.15 + 0.15 * np.abs(point.unknowns[:-2]), _STRIDES)


def _predict(point: Point, heading: Vector, stride: float) -> tuple[Vector, int, bool]:
    """A guess at the next point, the unknown to fix in it, and whether it will be crossed."""
    speeds = np.abs(heading) / _limits(point)
    fixed = int(speeds.argmax())
    step = heading * stride / speeds[fixed]
    widest = int(np.abs(point.unknowns[:-2]).argmax())
    log_ratio = point.unknowns[widest]
    share = -step[widest] / log_ratio  # of the way to K = 1
    # Every K passes through 1 at an azeotrope too, but there the phases stay far apart.
    if abs(point.contrast) > 1.2 or abs(log_ratio) > 0.6 or abs(share) < 0.1 * stride:
        return point.unknowns + step, fixed, point.crossed
    # Near the critical point only a fixed K keeps the solver from making both phases the feed.
    is_near = share > 0.3 and max(abs(point.contrast), abs(log_ratio)) < 0.2 * stride + 0.02
    if is_near and abs(step[PRESSURE]) * 2 / share < _LONGEST_LEAP:
        return point.unknowns + step * 2 / share, widest, not point.crossed
    most = 0.5 * stride if share > 0 else stride
    return point.unknowns + step / max(1.0, abs(share) / most), widest, point.crossed


def _strayed(point: Point, last: Point, guess: Vector) -> bool:
    """Whether the solver went so far from the guess that it may be on another line."""
    limits = _limits(last)
    correction = np.abs((point.unknowns - guess) / limits).max()
    return bool(correction > 0.02 + 0.5 * np.abs((guess - last.unknowns) / limits).max())
