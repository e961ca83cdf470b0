"""Mends a split that is not the stable one.

thermo can stop short: it calls hexane and water at 60 degC and 5 bar a gas and a liquid, though
they are two liquids. So a split is tested against a gas, an oil and water (Michelsen, 1982), and
a phase that would form joins it (Michelsen, 1994).
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from workbench import PhaseName
from workbench_properties.answers import no_solution
from workbench_properties.cubic.equation import Root, Share, System

Array = NDArray[np.float64]

_TOLERANCE = 1e-10
#: A trial phase forms if its Gibbs energy over R T, from the tangent plane, is below this.
_FORMING = -1e-5
_TRACE = 1e-100


def stabilized(system: System, feed: Sequence[float], shares: list[Share]) -> list[Share]:
    for _attempt in range(4):
        forming = _forming_phase(system, np.array(feed), shares)
        if forming is None:
            return shares
        shares = _settled(system, np.array(feed), [*(each.root for each in shares), forming])
    raise no_solution(*shares[0].root.conditions)


def _forming_phase(system: System, feed: Array, shares: list[Share]) -> Root | None:
    """A phase that lies below the tangent plane of the Gibbs energy, if there is one."""
    # Each fugacity comes from the phase richest in that species, where it is most exact.
    fractions = np.array([each.root.fractions for each in shares])
    coefficients = np.exp([each.root.log_fugacity_coefficients() for each in shares])
    fugacities = (fractions * coefficients)[fractions.argmax(axis=0), range(len(feed))]
    is_water = np.array([each.is_water for each in system.species])
    ratios = np.exp(system.wilson_log_ratios(*shares[0].root.conditions))
    trials: list[tuple[Array, PhaseName]] = [
        (fugacities, "gas"),
        (np.where(is_water, _TRACE, feed / ratios), "liquid"),
    ]
    if system.has_water:
        trials.insert(0, (np.where(is_water, 1.0, _TRACE), "liquid"))
    for amounts, name in trials:
        for _iteration in range(40):
            root = system.root(_scaled(amounts), *shares[0].root.conditions, name)
            before, amounts = amounts, fugacities / np.exp(root.log_fugacity_coefficients())
            if np.abs(amounts - before).max() < 1e-7:
                break
        trial = np.array(root.fractions)
        if trial @ np.log(trial / (amounts + _TRACE)) < _FORMING:
            return root
    return None


def _settled(system: System, feed: Array, roots: list[Root]) -> list[Share]:
    """The equilibrium among these phases, by successive substitution. Some may vanish."""
    conditions = roots[0].conditions
    amounts = np.full(len(roots), 1 / len(roots))
    for _iteration in range(1000):
        affinities = np.exp(-np.array([root.log_fugacity_coefficients() for root in roots]))
        amounts = _amounts(feed, affinities, amounts)
        fractions = [_scaled(row) for row in feed * affinities / (amounts @ affinities)]
        change = np.abs(np.subtract(fractions, [root.fractions for root in roots]))[amounts > 0]
        roots = [system.root(row, *conditions) for row in fractions]
        if change.max() < _TOLERANCE:
            return _distinct(roots, amounts / amounts.sum())
    raise no_solution(*conditions)


def _amounts(feed: Array, affinities: Array, amounts: Array) -> Array:
    """The amounts of the phases that minimize Michelsen's convex function, none below zero."""

    def objective(trial: Array) -> float:
        return float(trial.sum() - feed @ np.log(trial @ affinities + _TRACE))

    for _iteration in range(100):
        weights = affinities / (amounts @ affinities)
        gradient = 1 - weights @ feed
        free = (amounts > 0) | (gradient < 0)
        if np.abs(gradient[free]).max() < _TOLERANCE / 100:
            break
        hessian = (weights[free] * feed) @ weights[free].T
        step = np.zeros(len(amounts))
        # With more phases than species the matrix is singular, so its diagonal is raised a little.
        step[free] = -np.linalg.solve(hessian + 1e-9 * np.diag(np.diag(hessian)), gradient[free])
        step[(amounts == 0) & (step < 0)] = 0.0
        length = min([1.0, *(-amounts[step < 0] / step[step < 0])])
        while objective(np.maximum(amounts + length * step, 0)) > objective(amounts) + 1e-13:
            length /= 2
        moved = amounts + length * step
        amounts = np.where(moved > 1e-12 * amounts, moved, 0.0)
    return amounts


def _distinct(roots: list[Root], amounts: Array) -> list[Share]:
    """The phases that remain, with any that became the same joined."""
    shares: list[Share] = []
    for root, amount in zip(roots, amounts.tolist(), strict=True):
        twins = [
            each for each in shares if np.allclose(each.root.fractions, root.fractions, 0, 1e-5)
        ]
        shares = [each for each in shares if each not in twins]
        shares.append(Share(root, amount + sum(each.amount for each in twins)))
    return [each for each in shares if each.amount > 0]


def _scaled(amounts: Array) -> list[float]:
    return [max(share, _TRACE) for share in (amounts / amounts.sum()).tolist()]
