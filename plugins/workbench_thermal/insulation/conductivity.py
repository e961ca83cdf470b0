"""The thermal conductivity of insulation, as a function of its temperature."""

from bisect import bisect
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from workbench import _

_BTU_PER_HOUR_FOOT_DEGREE = 1.730735  # W/(m K)


class Conductivity(NamedTuple):
    """`at` gives k at a temperature. Between `knots` it is a polynomial, at most a cubic."""

    at: Callable[[float], float]
    knots: Sequence[float] = ()

    def mean(self, first: float, second: float) -> float:
        """The integral mean between two temperatures, for which Simpson's rule is exact."""
        low, high = sorted((first, second))
        if low == high:
            return self.at(low)
        edges = [low, *(knot for knot in self.knots if low < knot < high), high]
        integral = sum(
            (end - start) * (self.at(start) + 4 * self.at((start + end) / 2) + self.at(end)) / 6
            for start, end in pairwise(edges)
        )
        return integral / (high - low)


class Material(NamedTuple):
    """A generic insulation. `formula` is `conductivity` as it is printed, with T_F in degF."""

    label: str
    conductivity: Callable[[float], float]
    formula: str
    max_temperature: float


def fahrenheit(temperature: float) -> float:
    return 1.8 * temperature - 459.67


def calcium_silicate_conductivity(temperature: float) -> float:
    """García González (1996), VI.5."""
    degrees = fahrenheit(temperature)
    return _BTU_PER_HOUR_FOOT_DEGREE * (0.0333 + 8.75e-6 * degrees + 2.38e-8 * degrees**2)


def glass_fiber_conductivity(temperature: float) -> float:
    """García González (1996), VI.5."""
    return _BTU_PER_HOUR_FOOT_DEGREE * (0.0125 + 3.95e-11 * (fahrenheit(temperature) + 460) ** 3)


MATERIALS = {
    "calcium-silicate": Material(
        _("Calcium silicate"),
        calcium_silicate_conductivity,
        "1.730735 * (0.0333 + 8.75e-6 * T_F + 2.38e-8 * T_F**2)",
        (1200 + 459.67) / 1.8,
    ),
    "glass-fiber": Material(
        _("Glass fiber"),
        glass_fiber_conductivity,
        "1.730735 * (0.0125 + 3.95e-11 * (T_F + 460)**3)",
        (850 + 459.67) / 1.8,
    ),
}


def interpolated(temperatures: Sequence[float], conductivities: Sequence[float]) -> Conductivity:
    """Straight lines through two or more points, extended along the end segments."""

    def at(temperature: float) -> float:
        upper = bisect(temperatures, temperature, 1, len(temperatures) - 1)
        start, end = temperatures[upper - 1], temperatures[upper]
        rise = conductivities[upper] - conductivities[upper - 1]
        return conductivities[upper - 1] + rise * (temperature - start) / (end - start)

    return Conductivity(at, temperatures)
