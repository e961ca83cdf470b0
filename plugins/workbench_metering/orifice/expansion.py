"""Expansion factors of a plate, for the density at the upstream tap.

`ratio` is the differential over the upstream pressure, and `exponent` the isentropic exponent.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from workbench import Source, Worksheet, _
from workbench_metering.orifice.sources import API_1992, API_2012, ISO_5167


class Expansion(NamedTuple):
    """A factor of beta, ratio and exponent, and its right-hand side in `beta`, `x` and `k`."""

    factor: Callable[[float, float, float], float]
    formula: str
    source: Source

    def work(
        self, sheet: Worksheet, beta: float, ratio: float, exponent: float, symbol: str = "Y_1"
    ) -> float:
        return sheet.step(
            _("Expansion factor"),
            f"{symbol} = {self.formula}",
            value=self.factor(beta, ratio, exponent),
            source=self.source,
            beta=beta,
            x=ratio,
            k=exponent,
        )


def expansion_1992(beta: float, ratio: float, exponent: float) -> float:
    """Buckingham's line: AGA 3 of 1985 and 1992 with flange taps, and Miller."""
    return 1 - (0.41 + 0.35 * beta**4) * ratio / exponent


def expansion_2012(beta: float, ratio: float, exponent: float) -> float:
    """API MPMS 14.3.1 (2012), flange taps."""
    return 1 - (0.3625 + 0.1027 * beta**4 + 1.132 * beta**8) * _density_loss(ratio, exponent)


def expansion_iso(beta: float, ratio: float, exponent: float) -> float:
    """ISO 5167-2 (2003)."""
    return 1 - (0.351 + 0.256 * beta**4 + 0.93 * beta**8) * _density_loss(ratio, exponent)


def expansion_pipe_taps(beta: float, ratio: float, exponent: float) -> float:
    """AGA 3 of 1985 and 1992, and Miller, with taps at 2.5 D and 8 D."""
    return 1 - (0.333 + 1.145 * (beta**2 + 0.7 * beta**5 + 12 * beta**13)) * ratio / exponent


def _density_loss(ratio: float, exponent: float) -> float:
    return 1 - math.pow(1 - ratio, 1 / exponent)


EXPANSION_1992 = Expansion(expansion_1992, "1 - (0.41 + 0.35 * beta**4) * x / k", API_1992)
EXPANSION_2012 = Expansion(
    expansion_2012,
    "1 - (0.3625 + 0.1027 * beta**4 + 1.132 * beta**8) * (1 - (1 - x)**(1 / k))",
    API_2012,
)
EXPANSION_ISO = Expansion(
    expansion_iso,
    "1 - (0.351 + 0.256 * beta**4 + 0.93 * beta**8) * (1 - (1 - x)**(1 / k))",
    ISO_5167,
)
EXPANSION_PIPE_TAPS = Expansion(
    expansion_pipe_taps,
    "1 - (0.333 + 1.145 * (beta**2 + 0.7 * beta**5 + 12 * beta**13)) * x / k",
    API_1992,
)
