"""The log mean temperature difference, and its correction factor F for TEMA E, J and G shells.

ht's own LMTD and E-shell F test for equality exactly, and so go wrong where the two end
differences are nearly equal. Its J and G inverses overflow where the shell stream's temperature
hardly changes, so only its effectiveness equations are used.
"""

import math
from typing import NamedTuple

from workbench import find_root

#: Temperatures closer than this are equal, in K: converting units can part them by less.
SAME_TEMPERATURE = 1e-6
#: A smaller F counts as no solution.
LEAST_FACTOR = 0.1
MOST_SHELLS = 10
#: With fewer transfer units, F is nearer to 1 than the equations can resolve.
_NEGLIGIBLE_UNITS = 1e-3


class Terminals(NamedTuple):
    """The four terminal temperatures."""

    hot_inlet: float
    hot_outlet: float
    cold_inlet: float
    cold_outlet: float

    @property
    def hot_change(self) -> float:
        return _positive(self.hot_inlet - self.hot_outlet)

    @property
    def cold_change(self) -> float:
        return _positive(self.cold_outlet - self.cold_inlet)

    @property
    def cross(self) -> float:
        return _positive(self.cold_outlet - self.hot_outlet)

    def end_differences(self, parallel: bool = False) -> tuple[float, float]:
        """At the hot inlet, and at the hot outlet."""
        if parallel:
            return self.hot_inlet - self.cold_inlet, self.hot_outlet - self.cold_outlet
        return self.hot_inlet - self.cold_outlet, self.hot_outlet - self.cold_inlet


class Shell(NamedTuple):
    """A shell's TEMA letter, its tube passes, and the stream outside its tubes."""

    letter: str
    tube_passes: int
    stream: str


def _positive(difference: float) -> float:
    return difference if difference > SAME_TEMPERATURE else 0.0


def are_equal(first: float, second: float) -> bool:
    return abs(first - second) < 1e-9 * first


def log_mean(first: float, second: float) -> float:
    if are_equal(first, second):
        return first
    return (first - second) / math.log1p((first - second) / second)


def needs_correction(terminals: Terminals, shell: Shell) -> bool:
    is_counterflow = (shell.letter, shell.tube_passes) == ("E", 1)
    return not is_counterflow and terminals.hot_change > 0 and terminals.cold_change > 0


def tube_ratios(terminals: Terminals, shell_stream: str) -> tuple[float, float]:
    """The temperature effectiveness P and the capacity ratio R of the stream in the tubes."""
    outside, inside = terminals.hot_change, terminals.cold_change
    if shell_stream == "cold":
        outside, inside = inside, outside
    return inside / (terminals.hot_inlet - terminals.cold_inlet), outside / inside


def is_balanced(ratio: float) -> bool:
    return abs(ratio - 1) < 1e-6


def shell_effectiveness(effectiveness: float, ratio: float, count: int) -> float:
    """The effectiveness of one of `count` equal shells in series."""
    if count == 1:
        return effectiveness
    if is_balanced(ratio):
        return effectiveness / (count - (count - 1) * effectiveness)
    root = math.pow((1 - effectiveness * ratio) / (1 - effectiveness), 1 / count)
    return (1 - root) / (ratio - root)


def counterflow_units(effectiveness: float, ratio: float) -> float:
    """The transfer units that counterflow would need."""
    if is_balanced(ratio):
        return effectiveness / (1 - effectiveness)
    return math.log1p(effectiveness * (ratio - 1) / (1 - effectiveness * ratio)) / (ratio - 1)


def shell_units(effectiveness: float, ratio: float, shell: Shell) -> float | None:
    """The tube stream's transfer units in one shell, or None if no area is enough."""
    if shell.letter == "E":
        root = math.hypot(1, ratio)
        room = 2 - effectiveness * (ratio + 1 + root)
        return math.log1p(2 * effectiveness * root / room) / root if room > 0 else None
    try:
        return _least_units(effectiveness, ratio, shell)
    except OverflowError:  # hundreds of transfer units
        return None


def _effectiveness_at(units: float, ratio: float, shell: Shell) -> float:
    """The tube stream's effectiveness in a J or G shell."""
    from ht import temperature_effectiveness_TEMA_G, temperature_effectiveness_TEMA_J

    # ht works on the shell stream, and takes the limits at ratios of 1 and 2 only if exact.
    inverse = next((limit for limit in (1.0, 2.0) if is_balanced(limit * ratio)), 1 / ratio)
    function = (
        temperature_effectiveness_TEMA_J
        if shell.letter == "J"
        else temperature_effectiveness_TEMA_G
    )
    return float(function(inverse, units / inverse, min(shell.tube_passes, 4))) * inverse


def _least_units(effectiveness: float, ratio: float, shell: Shell) -> float | None:
    """The root between counterflow's transfer units and those at which F is too small to count."""
    from scipy.optimize import minimize_scalar  # slow to import

    def shortfall(units: float) -> float:
        return effectiveness - _effectiveness_at(units, ratio, shell)

    least = counterflow_units(effectiveness, ratio)
    if least * max(1, ratio) < _NEGLIGIBLE_UNITS or shortfall(least) <= 0:
        return least
    most = least / LEAST_FACTOR
    if shortfall(most) > 0:  # with two passes or more, the effectiveness may have passed a peak
        most = float(minimize_scalar(shortfall, bounds=(least, most), method="bounded").x)
    return find_root(shortfall, least, most) if shortfall(most) <= 0 else None


def factor_at(effectiveness: float, ratio: float, shell: Shell, count: int) -> float | None:
    """F at the tube stream's P and R, or None if `count` shells cannot reach them."""
    if max(effectiveness, effectiveness * ratio) >= 1:
        return None
    each = shell_effectiveness(effectiveness, ratio, count)
    units = shell_units(each, ratio, shell)
    factor = counterflow_units(each, ratio) / units if units else 0.0
    return factor if factor >= LEAST_FACTOR else None


def correction_factor(terminals: Terminals, shell: Shell, count: int) -> float | None:
    if not needs_correction(terminals, shell):
        return 1.0
    return factor_at(*tube_ratios(terminals, shell.stream), shell, count)


def required_shells(terminals: Terminals, shell: Shell, least_factor: float) -> int | None:
    """The fewest shells in series whose F is at least `least_factor`."""
    for count in range(1, MOST_SHELLS + 1):
        factor = correction_factor(terminals, shell, count)
        if factor is not None and factor >= least_factor:
            return count
    return None
