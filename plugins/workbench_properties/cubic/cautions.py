"""Where a cubic package is not to be trusted, as warnings on a fluid and on its states."""

from collections.abc import Iterator
from itertools import combinations

from workbench import Message, _
from workbench_properties.answers import below_freezing
from workbench_properties.cubic.equation import System
from workbench_properties.cubic.interactions import Typed, interaction
from workbench_properties.cubic.split import Split, is_aqueous
from workbench_properties.databank.matching import Mixture

_MOST_PAIRS_NAMED = 6


def on_fluid(mixture: Mixture, typed: Typed) -> Iterator[Message]:
    if cuts := [each.name for each in mixture.species if not each.cas]:
        text = _(
            "The properties of {names} are estimated from molar mass and gravity. "
            "A real heavy cut can be much more viscous.",
            names=cuts,
        )
        yield Message("warning", "pseudo-component", text)
    if polar := [
        mixture.name_of(each)
        for each in mixture.species
        if each.is_polar and mixture.totals[each] > 0.01 and not (each.is_water and mixture.is_wet)
    ]:
        text = _(
            "A cubic equation of state is poor for polar components: {names}. "
            "Prefer the package water or coolprop.",
            names=polar,
        )
        yield Message("warning", "polar-fluid", text)
    if pairs := _pairs_without_interaction(mixture, typed):
        text = _("There is no kij for {pairs}, so zero is used. Type it if known.", pairs=pairs)
        yield Message("warning", "kij-missing", text)


def on_state(mixture: Mixture, system: System, found: Split) -> Iterator[Message]:
    roots = [share.root for share in found.phases.values()]
    liquids = [system.blend(root).corresponding_liquid(found.temperature) for root in roots]
    if any(
        0.95 < found.temperature / liquid.critical_temperature < 1.1
        and 0.7 < found.pressure / liquid.critical_pressure < 2
        for liquid in liquids
    ):
        text = _(
            "The fluid is near its critical point, where a cubic equation of state can be out by "
            "10 % in density and by more in heat capacity and conductivity."
        )
        yield Message("warning", "near-critical", text)
    is_watery = len(roots) > 1 and any(is_aqueous(system, root) for root in roots)
    if is_watery and (mixture.is_wet or "aqueous" in found.phases):
        text = _(
            "Free water separates. Hydrates are not checked, and the gas shown as dissolved in "
            "the water is too low to design with."
        )
        yield Message("warning", "free-water", text)
    yield from on_freezing(mixture, found.temperature)


def on_freezing(mixture: Mixture, temperature: float) -> Iterator[Message]:
    for species, share in mixture.totals.items():
        if share > 0.5 and temperature < (triple := species.triple_temperature or 0.0):
            yield below_freezing(mixture.name_of(species), triple)


def _pairs_without_interaction(mixture: Mixture, typed: Typed) -> list[str]:
    """The names of the pairs, the most abundant first."""
    pairs = [pair for pair in combinations(mixture.species, 2) if interaction(*pair, typed) is None]
    pairs.sort(key=lambda pair: -mixture.totals[pair[0]] * mixture.totals[pair[1]])
    named = [" / ".join(map(mixture.name_of, pair)) for pair in pairs]
    return named if len(named) <= _MOST_PAIRS_NAMED else [*named[:_MOST_PAIRS_NAMED], "…"]
