"""The phases at a temperature and pressure: thermo finds them, and we name them."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from workbench import PropertyError, StateName, _
from workbench_properties.answers import conditions, no_solution
from workbench_properties.cubic.equation import Root, Share, System
from workbench_properties.cubic.stability import stabilized

#: No gas that is in equilibrium with a liquid has a smaller V / b.
_PACKED_VOLUME_RATIO = 1.45
#: With a smaller trace, as a column's products have, thermo's flash fails or misses a phase.
_SMALLEST_FRACTION = 1e-12
_BALANCE_TOLERANCE = 1e-6
_FUGACITY_TOLERANCE = 1e-3


class Split(NamedTuple):
    """An equilibrium, with its phases by name: "gas", "liquid" and "aqueous"."""

    temperature: float
    pressure: float
    phases: dict[str, Share]

    @property
    def name(self) -> StateName:
        count = sum(each.amount > 0 for each in self.phases.values())
        if self.amount("gas") > 0:
            return "gas" if count == 1 else "two-phase" if count == 2 else "three-phase"
        return "liquid" if count == 1 else "liquid-liquid"

    def amount(self, name: str) -> float:
        return self.phases[name].amount if name in self.phases else 0.0


def split(system: System, feed: Sequence[float], temperature: float, pressure: float) -> Split:
    shares = [Share(system.root(feed, temperature, pressure), 1.0)]
    if len(feed) > 1:
        if min(feed) > _SMALLEST_FRACTION:
            shares = _split_by_thermo(system, feed, temperature, pressure) or shares
        if system.has_water or len(shares) == 1:
            shares = stabilized(system, feed, shares)
        if not _is_equilibrium(shares, feed):
            raise no_solution(temperature, pressure)
    phases = _named(system, shares)
    if sum(_is_polar_liquid(system, each.root) for each in shares) > 1:
        raise PropertyError(
            _(
                "At {conditions} the equation of state parts two polar liquids, which may well "
                "mix. Type their kij, or type the properties with the package constant.",
                conditions=conditions(temperature, pressure),
            )
        )
    if len(phases) < len(shares):
        raise PropertyError(
            _(
                "At {conditions} the fluid splits into two liquids, neither of them free water. "
                "A cubic equation of state cannot be trusted with that: type the properties.",
                conditions=conditions(temperature, pressure),
            )
        )
    return Split(temperature, pressure, phases)


def is_aqueous(system: System, root: Root) -> bool:
    """Whether the phase is a liquid of more than half water."""
    shares = zip(system.species, root.fractions, strict=True)
    is_watery = any(each.is_water and share > 0.5 for each, share in shares)
    return is_watery and system.phase_name(root) == "liquid"


def _is_polar_liquid(system: System, root: Root) -> bool:
    polar_share = system.blend(root).mean(each.is_polar for each in system.species)
    return polar_share > 0.5 and system.phase_name(root) == "liquid"


def _split_by_thermo(
    system: System, feed: Sequence[float], temperature: float, pressure: float
) -> list[Share]:
    """The phases, if it finds more than one."""
    found = system.flasher.flash(T=temperature, P=pressure, zs=list(feed))
    phases = zip(found.phases, found.betas, strict=True) if found.phase_count > 1 else ()
    return [Share(_root_of(system, phase), float(amount)) for phase, amount in phases]


def _root_of(system: System, phase: Any) -> Root:
    roots = (system.root(phase.zs, phase.T, phase.P, name) for name in ("gas", "liquid"))
    return min(roots, key=lambda root: abs(root.volume - phase.V()))


def _is_equilibrium(shares: list[Share], feed: Sequence[float]) -> bool:
    """Whether every species balances, and has the same fugacity in each phase."""
    phases = [(each.root.fractions, each.root.log_fugacity_coefficients()) for each in shares]
    for index, total in enumerate(feed):
        found = sum(each.amount * each.root.fractions[index] for each in shares)
        fugacities = [
            math.log(fractions[index]) + coefficients[index]
            for fractions, coefficients in phases
            if fractions[index] > 1e-9
        ] or [0.0]
        spread = max(fugacities) - min(fugacities)
        if not (abs(found - total) < _BALANCE_TOLERANCE and spread < _FUGACITY_TOLERANCE):
            return False
    return all(0 <= each.amount <= 1 for each in shares)


def _named(system: System, shares: list[Share]) -> dict[str, Share]:
    """The phases by name. Two that earn the same name leave one out."""
    aqueous = [each for each in shares if is_aqueous(system, each.root)]
    others = [each for each in shares if not is_aqueous(system, each.root)]
    phases: dict[str, Share] = {}
    if len(others) == 1:
        phases[system.phase_name(others[0].root)] = others[0]
    elif others:
        lightest, *heavier = sorted(others, key=lambda each: system.density(each.root))
        is_packed = lightest.root.volume_ratio < _PACKED_VOLUME_RATIO
        is_liquid = is_packed and system.phase_name(lightest.root) == "liquid"
        phases = {"liquid" if is_liquid else "gas": lightest} | {"liquid": heavier[0]}
    if aqueous:
        phases["aqueous" if "liquid" in phases else "liquid"] = aqueous[0]
    return phases
