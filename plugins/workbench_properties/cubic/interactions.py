"""Binary interaction parameters. SRK borrows those of Peng-Robinson."""

from collections.abc import Mapping
from itertools import product

from workbench import PropertyError, _
from workbench_properties.cubic.options import Options
from workbench_properties.databank.matching import match
from workbench_properties.databank.species import Species
from workbench_properties.names import cas_number

Typed = Mapping[frozenset[Species], float]

_WITH_WATER = 0.5  # zero would dissolve thirty times too much water in hexane
_METHANE_WITH_SULFIDE = 0.08


def typed_interactions(options: Options) -> Typed:
    """The fluid's own values. Their names must be known, but need not be in the composition."""
    typed: dict[frozenset[Species], float] = {}
    cuts = options.components or {}
    for first, row in (options.kij or {}).items():
        for second, value in row.items():
            for pair in map(frozenset, product(match(first, cuts), match(second, cuts))):
                if len(pair) == 1 or typed.setdefault(pair, value) != value:
                    raise PropertyError(
                        _(
                            "The kij of '{first}' with '{second}' must be given once, "
                            "and for two different components.",
                            first=first,
                            second=second,
                        )
                    )
    return typed


def interaction(first: Species, second: Species, typed: Typed) -> float | None:
    """kij, or None where it ought to have a value and has none."""
    pair = frozenset((first, second))
    if pair in typed:
        return typed[pair]
    # Between the heavier hydrocarbons the table holds only scatter, which spoils volatilities.
    if first is second or min(first.carbon_count, second.carbon_count) >= 2:
        return 0.0
    if second.cas in first.interactions:
        return first.interactions[second.cas]
    if first.is_water or second.is_water:
        # That value would part a glycol or an alcohol from the water that it dissolves in.
        return None if first.is_polar and second.is_polar else _WITH_WATER
    if {first.cas, second.cas} == {cas_number("methane"), cas_number("hydrogen-sulfide")}:
        return _METHANE_WITH_SULFIDE
    return 0.0 if first.carbon_count and second.carbon_count else None
