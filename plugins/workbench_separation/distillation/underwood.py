"""Underwood's equations for the minimum reflux."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbench import find_root
from workbench_separation.distillation.fenske import Mixture, Split

#: Volatilities within this of each other, relatively, are one.
SAME_VOLATILITY = 1e-9


class Pinch(NamedTuple):
    """The column at minimum reflux. `vapor` rises to the condenser, for one mole of feed."""

    roots: tuple[float, ...]
    recoveries: Mapping[str, float]
    vapor: float


class _Lump(NamedTuple):
    """Components of one volatility, which split alike."""

    names: tuple[str, ...]
    volatility: float
    fraction: float


class _Root(NamedTuple):
    """A root, and each lump's term alpha z / (alpha - theta) at it."""

    value: float
    terms: list[float]


def between_keys(mixture: Mixture) -> list[str]:
    """The components whose volatility lies between those of the keys."""
    lumps = _lumps_of(mixture)
    light, heavy = _key_places(mixture, lumps)
    return [name for lump in lumps[light + 1 : heavy] for name in lump.names]


def short_form_pinch(mixture: Mixture, feed_quality: float, split: Split) -> Pinch:
    """From the one root between adjacent keys, with the distillate of total reflux."""
    lumps = _lumps_of(mixture)
    root = _root_below(lumps, _key_places(mixture, lumps)[0], feed_quality)
    shares = [sum(split.distillate[name] for name in lump.names) / lump.fraction for lump in lumps]
    return _pinch(lumps, [root], shares)


def distributed_pinch(mixture: Mixture, feed_quality: float, split: Split) -> Pinch:
    """The exact solution: every component is supposed to distribute until it proves not to."""
    lumps = _lumps_of(mixture)
    light, heavy = _key_places(mixture, lumps)
    roots = [_root_below(lumps, place, feed_quality) for place in range(len(lumps) - 1)]
    keys = {light: split.light_key_recovery, heavy: 1 - split.heavy_key_recovery}
    first, last = 0, len(roots)
    while True:
        up, down = range(first), range(last + 1, len(lumps))
        fixed = keys | dict.fromkeys(up, 1.0) | dict.fromkeys(down, 0.0)
        shares = _solve_shares(roots[first:last], fixed)
        if last > heavy and shares[last] <= 0:
            last -= 1
        elif first < light and shares[first] >= 1:
            # With this light component held to its feed, a heavy one may distribute after all.
            first, last = first + 1, len(roots)
        else:
            return _pinch(lumps, roots[first:last], shares)


def _lumps_of(mixture: Mixture) -> list[_Lump]:
    lumps: list[_Lump] = []
    for name, volatility in mixture.volatilities.items():
        lump = _Lump((name,), volatility, mixture.fractions[name])
        if lumps and math.isclose(volatility, lumps[-1].volatility, rel_tol=SAME_VOLATILITY):
            same = lumps.pop()
            lump = _Lump((*same.names, name), same.volatility, same.fraction + lump.fraction)
        lumps.append(lump)
    return lumps


def _key_places(mixture: Mixture, lumps: Sequence[_Lump]) -> tuple[int, int]:
    places = {name: place for place, lump in enumerate(lumps) for name in lump.names}
    return places[mixture.light_key], places[mixture.heavy_key]


def _root_below(lumps: Sequence[_Lump], place: int, feed_quality: float) -> _Root:
    """The root between the volatility of the lump at `place` and that of the next.

    A trace component's root is too near its pole for a float to tell the two apart, so the unknown
    is the distance from the nearer pole, in logarithms.
    """

    def terms(pole: float, offset: float) -> list[float]:
        return [
            each.volatility * each.fraction / (each.volatility - pole - offset) for each in lumps
        ]

    def residual(pole: float, offset: float) -> float:
        return math.fsum(terms(pole, offset)) - (1 - feed_quality)

    upper, lower = lumps[place].volatility, lumps[place + 1].volatility
    gap = upper - lower
    pole, way = (lower, gap) if residual(lower, gap / 2) > 0 else (upper, -gap)
    logarithm = find_root(lambda trial: residual(pole, way * math.exp(trial)), -200, math.log(0.6))
    offset = way * math.exp(logarithm)
    return _Root(pole + offset, terms(pole, offset))


def _solve_shares(roots: Sequence[_Root], fixed: Mapping[int, float]) -> list[float]:
    """Each lump's share to the distillate, such that every root gives the same vapor flow."""
    import numpy  # slow to import

    places = range(len(roots[0].terms))
    free = [place for place in places if place not in fixed]
    matrix = [[1.0, *(-root.terms[place] for place in free)] for root in roots]
    known = [sum(root.terms[place] * share for place, share in fixed.items()) for root in roots]
    _vapor, *solved = numpy.linalg.solve(matrix, known).tolist()
    shares = {**fixed, **dict(zip(free, solved, strict=True))}
    return [shares[place] for place in places]


def _pinch(lumps: Sequence[_Lump], roots: Sequence[_Root], shares: Sequence[float]) -> Pinch:
    return Pinch(
        tuple(root.value for root in roots),
        {name: share for lump, share in zip(lumps, shares, strict=True) for name in lump.names},
        math.fsum(term * share for term, share in zip(roots[0].terms, shares, strict=True)),
    )
