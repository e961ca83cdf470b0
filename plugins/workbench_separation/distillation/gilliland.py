"""Gilliland's correlation of Y = (N - Nmin) / (N + 1) with X = (R - Rmin) / (R + 1)."""

import math
from collections.abc import Callable
from typing import NamedTuple

from workbench import Source, find_root
from workbench_separation.distillation import sources


class Fit(NamedTuple):
    """A fit of the chart. `formula` is `ordinate` as it is printed."""

    ordinate: Callable[[float], float]
    formula: str
    source: Source

    def abscissa(self, ordinate: float) -> float:
        return find_root(lambda trial: self.ordinate(trial) - ordinate, 0, 1)

    def stages(self, min_stages: float, min_reflux_ratio: float, reflux_ratio: float) -> float:
        ordinate = self.ordinate((reflux_ratio - min_reflux_ratio) / (reflux_ratio + 1))
        return (min_stages + ordinate) / (1 - ordinate)


def molokanov(abscissa: float) -> float:
    if abscissa == 0:
        return 1.0
    slope = (1 + 54.4 * abscissa) / (11 + 117.2 * abscissa)
    return 1 - math.exp(slope * (abscissa - 1) / math.sqrt(abscissa))


def eduljee(abscissa: float) -> float:
    """It stays finite at minimum reflux, so it is optimistic there."""
    return 0.75 * (1 - math.pow(abscissa, 0.5668))


FITS = {
    "molokanov": Fit(
        molokanov,
        "1 - exp((1 + 54.4 * X) / (11 + 117.2 * X) * (X - 1) / sqrt(X))",
        sources.MOLOKANOV,
    ),
    "eduljee": Fit(eduljee, "0.75 * (1 - X**0.5668)", sources.EDULJEE),
}
