"""The few pieces of plain mathematics that nearly every calculator needs."""

import math
from collections.abc import Callable, Iterable

from workbench.errors import NoRootError
from workbench.phrases import _


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """The root of `function` between `low` and `high`, by Brent's method, to 1e-12 relative.

    Raises `NoRootError` if the ends do not bracket one. Catch it to name the input at fault.
    """
    from scipy.optimize import brentq  # slow to import, and many items need no solver

    ends = {low: function(low), high: function(high)}
    if not (ends[low] <= 0 <= ends[high] or ends[high] <= 0 <= ends[low]):
        raise NoRootError(_("There is no solution between {low} and {high}.", low=low, high=high))
    root, outcome = brentq(
        lambda trial: ends[trial] if trial in ends else function(trial),
        low,
        high,
        xtol=1e-18 * abs(high - low) + 1e-300,
        rtol=1e-12,
        maxiter=300,
        full_output=True,
        disp=False,
    )
    if not outcome.converged:
        raise NoRootError(_("The solver did not converge."))
    return float(root)


def round_up(value: float, increment: float, slack: float = 1e-6) -> float:
    """The next multiple of `increment`. A value within `slack` (relative) of one stays there."""
    count = value / increment
    return math.ceil(count - slack * abs(count)) * increment


def next_in_series(value: float, series: Iterable[float], slack: float = 1e-6) -> float | None:
    """The smallest member of `series` that is at least `value`, or None if none is."""
    return min((size for size in series if size >= value - slack * abs(value)), default=None)


def linear_grid(start: float, stop: float, count: int = 40) -> list[float]:
    """Evenly spaced points for a chart, both ends included."""
    return [start + (stop - start) * index / (count - 1) for index in range(count)]


def log_grid(start: float, stop: float, count: int = 40) -> list[float]:
    """Points evenly spaced on a logarithmic axis, both ends included."""
    return [start * (stop / start) ** share for share in linear_grid(0, 1, count)]


def segment_area(diameter: float, height: float) -> float:
    """The area of a circle below a chord `height` above its bottom."""
    angle = 2 * math.acos(1 - 2 * height / diameter)
    return diameter**2 * (angle - math.sin(angle)) / 8


def segment_height(diameter: float, area: float) -> float:
    """The inverse of `segment_area`. Raises `NoRootError` if the circle is too small."""
    return find_root(lambda height: segment_area(diameter, height) - area, 0, diameter)
