"""Fenske's equation: the minimum stages, and how every component splits at total reflux."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from workbench import NoRootError, _, find_root, linear_grid


class Mixture(NamedTuple):
    """A feed of constant volatilities, relative to the heavy key's. The lightest comes first."""

    fractions: Mapping[str, float]
    volatilities: Mapping[str, float]
    light_key: str
    heavy_key: str


class Split(NamedTuple):
    """The products, as moles of each component for one mole of feed."""

    light_key_recovery: float
    heavy_key_recovery: float
    min_stages: float
    distillate: Mapping[str, float]
    bottoms: Mapping[str, float]


def split_by_recoveries(mixture: Mixture, light_recovery: float, heavy_recovery: float) -> Split:
    """The split that takes these shares of the light key up and of the heavy key down."""
    log_heavy_ratio = -_log_odds(heavy_recovery)
    log_separation = _log_odds(light_recovery) - log_heavy_ratio
    min_stages = log_separation / math.log(mixture.volatilities[mixture.light_key])
    distillate, bottoms = {}, {}
    for name, volatility in mixture.volatilities.items():
        # In logarithms, for the power overflows for hydrogen or methane.
        log_ratio = log_heavy_ratio + min_stages * math.log(volatility)
        distillate[name] = mixture.fractions[name] * _share(log_ratio)
        bottoms[name] = mixture.fractions[name] * _share(-log_ratio)
    return Split(light_recovery, heavy_recovery, min_stages, distillate, bottoms)


def split_by_impurities(mixture: Mixture, heavy_impurity: float, light_impurity: float) -> Split:
    """The split with these mole fractions of heavy key at the top and light key at the bottom.

    Of several, it is the one nearest to a clean cut above the heavy key. Raises `NoRootError` if
    there is none.
    """
    heavy = heavy_impurity / mixture.fractions[mixture.heavy_key]
    light = light_impurity / mixture.fractions[mixture.light_key]

    def split(distillate: float) -> Split:
        return split_by_recoveries(mixture, 1 - light * (1 - distillate), 1 - heavy * distillate)

    def mismatch(distillate: float) -> float:
        return sum(split(distillate).distillate.values()) - distillate

    # The keys are parted only where their recoveries sum to more than 1.
    trials = [
        distillate
        for distillate in map(_share, linear_grid(-14, 14, 281))
        if light * (1 - distillate) + heavy * distillate < 1
    ]
    if min(light, heavy) < 1 < max(light, heavy):
        edge = (1 - light) / (heavy - light)
        trials = sorted([*trials, edge])
    roots = _roots_among(mismatch, trials)
    if not roots:
        raise NoRootError(_("No material balance meets these impurities."))
    cut = sum(mixture.fractions[name] for name, each in mixture.volatilities.items() if each > 1)
    return split(min(roots, key=lambda root: abs(root - cut)))


def mole_fractions(moles: Mapping[str, float]) -> dict[str, float]:
    total = sum(moles.values())
    return {name: each / total for name, each in moles.items()}


def _roots_among(function: Callable[[float], float], trials: Sequence[float]) -> list[float]:
    """The roots between rising `trials`. With none, look closer: two can hide in one step."""
    for _zoom in range(4 if trials else 0):
        values = [function(trial) for trial in trials]
        if roots := [
            find_root(function, *ends)
            for ends, (first, second) in zip(pairwise(trials), pairwise(values), strict=True)
            if (first > 0) != (second > 0)
        ]:
            return roots
        nearest = min(range(len(values)), key=lambda place: abs(values[place]))
        around = trials[max(nearest - 1, 0) : nearest + 2]
        trials = linear_grid(around[0], around[-1])
    return []


def _log_odds(share: float) -> float:
    # A trial recovery can round to 0 or 1.
    return math.log(max(share, 1e-300) / max(1 - share, 1e-300))


def _share(log_odds: float) -> float:
    if log_odds > 0:
        return 1 / (1 + math.exp(-log_odds))
    return math.exp(log_odds) / (1 + math.exp(log_odds))
