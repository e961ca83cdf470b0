"""Lee and Kesler's equation of state, in place of their printed tables."""

import math
from itertools import pairwise
from typing import NamedTuple

from workbench import NoRootError, _, find_root, linear_grid

#: That of the reference fluid, n-octane.
REFERENCE_ACENTRIC_FACTOR = 0.3978

#: Reduced densities that take in every root up to a reduced pressure of 10.
_DENSITIES = linear_grid(0, 12, 121)


class Isotherms(NamedTuple):
    """The constants of one fluid."""

    second: tuple[float, float, float, float]
    third: tuple[float, float, float, float]
    sixth: tuple[float, float]
    beta: float
    gamma: float

    def compressibility(self, reduced_temperature: float, reduced_pressure: float) -> float:
        """Z of the gas: the root of lowest density."""

        def excess(density: float) -> float:
            compressibility = self._at_density(reduced_temperature, density)
            return compressibility * reduced_temperature * density - reduced_pressure

        for low, high in pairwise(_DENSITIES):
            if excess(high) >= 0:
                return self._at_density(reduced_temperature, find_root(excess, low, high))
        raise NoRootError(_("The solver did not converge."))

    def _at_density(self, temperature: float, density: float) -> float:
        (b1, b2, b3, b4), (c1, c2, c3, c4), (d1, d2) = self.second, self.third, self.sixth
        second = b1 - b2 / temperature - b3 / temperature**2 - b4 / temperature**3
        third = c1 - c2 / temperature + c3 / temperature**3
        sixth = d1 + d2 / temperature
        decay = self.gamma * density**2
        tail = c4 * density**2 * (self.beta + decay) * math.exp(-decay) / temperature**3
        return 1 + second * density + third * density**2 + sixth * density**5 + tail


SIMPLE_FLUID = Isotherms(
    (0.1181193, 0.265728, 0.154790, 0.030323),
    (0.0236744, 0.0186984, 0, 0.042724),
    (0.155488e-4, 0.623689e-4),
    0.65392,
    0.060167,
)
REFERENCE_FLUID = Isotherms(
    (0.2026579, 0.331511, 0.027655, 0.203488),
    (0.0313385, 0.0503618, 0.016901, 0.041577),
    (0.48736e-4, 0.0740336e-4),
    1.226,
    0.03754,
)


def compressibility(
    reduced_temperature: float, reduced_pressure: float, acentric_factor: float
) -> float:
    """Z of a gas at or above its critical temperature."""
    simple = SIMPLE_FLUID.compressibility(reduced_temperature, reduced_pressure)
    reference = REFERENCE_FLUID.compressibility(reduced_temperature, reduced_pressure)
    return simple + acentric_factor * (reference - simple) / REFERENCE_ACENTRIC_FACTOR
