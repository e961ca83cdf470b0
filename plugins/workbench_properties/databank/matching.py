"""Matches the names of a composition to species, and reports results under those names."""

import math
from collections.abc import Callable, Mapping, Sequence

from workbench import Component, PropertyError, _
from workbench_properties import names
from workbench_properties.databank.library import find_cas, load_species
from workbench_properties.databank.pseudo import Cut, characterize
from workbench_properties.databank.species import Species


def find_compound(name: str) -> Species:
    """The one compound that `name` means: by our own table, else by the databank's."""
    cas = names.cas_number(name)
    if cas is None:
        _require_one_compound(name)
        cas = find_cas(name)
    if cas is None:
        raise PropertyError(
            _("The component '{name}' is unknown. Try its full name or its CAS number.", name=name)
        )
    species = load_species(cas)
    if species is None:
        raise PropertyError(
            _(
                "The databank reads '{name}' as CAS {cas}, and has no critical constants for it.",
                name=name,
                cas=cas,
            )
        )
    return species


def match(name: str, cuts: Mapping[str, Cut]) -> dict[Species, float]:
    """The species that a name stands for, by mole fraction: one, unless it is air."""
    for key, cut in cuts.items():
        if key == name or (name not in cuts and names.squeeze(key) == names.squeeze(name)):
            return {characterize(key, cut): 1.0}
    if names.is_air(name):
        return {find_compound(key): share for key, share in names.AIR.items()}
    return {find_compound(name): 1.0}


class Mixture:
    """A composition under the user's names, and the species that it comes to."""

    def __init__(
        self,
        composition: Mapping[str, float],
        cuts: Mapping[str, Cut] | None = None,
        synonyms: Mapping[str, str] | None = None,
    ) -> None:
        """`synonyms` gives the CAS numbers of names that are a package's own."""
        if not composition:
            raise PropertyError(_("This package needs a composition."))
        self._composition = composition
        self._definitions = (cuts, synonyms)
        self._parts = {
            name: match((synonyms or {}).get(name, name), cuts or {}) for name in composition
        }
        self._require_distinct()
        #: The mole fraction of every species named, be it zero.
        self.totals: dict[Species, float] = {}
        for name, parts in self._parts.items():
            for species, share in parts.items():
                self.totals[species] = self.totals.get(species, 0.0) + composition[name] * share
        #: The species that are there, and their mole fractions.
        self.species = tuple(species for species, total in self.totals.items() if total > 0)
        self.fractions = [self.totals[species] for species in self.species]

    @property
    def is_wet(self) -> bool:
        """Whether there is water beside hydrocarbons or gases, with which it does not mix."""
        has_water = any(each.is_water for each in self.species)
        return has_water and not all(each.is_polar for each in self.species)

    def components(
        self, molar_mass: Callable[[Species], float] = lambda species: species.molar_mass
    ) -> tuple[Component, ...]:
        return tuple(
            Component(
                name=name,
                fraction=self._composition[name],
                molar_mass=sum(share * molar_mass(each) for each, share in parts.items()),
                matched=", ".join(each.name for each in parts if each.cas) or _("pseudo-component"),
                formula=", ".join(each.formula for each in parts),
                cas=", ".join(each.cas for each in parts),
            )
            for name, parts in self._parts.items()
        )

    def with_composition(self, composition: Mapping[str, float]) -> "Mixture":
        return Mixture(composition, *self._definitions)

    def require_known(self, is_known: Callable[[Species], bool]) -> None:
        """Refuse the species that a package with a list of its own does not have."""
        if unknown := [self.name_of(each) for each in self.species if not is_known(each)]:
            raise PropertyError(
                _("This package has no data for {names}. Try peng-robinson.", names=unknown)
            )

    def name_of(self, species: Species) -> str:
        typed = (name for name, parts in self._parts.items() if list(parts) == [species])
        return next(typed, species.name)

    def named_fractions(self, fractions: Sequence[float]) -> dict[str, float]:
        """A phase's fractions of `species`, under every one of the user's names."""
        found = dict(zip(self.species, map(float, fractions), strict=True))
        return {
            name: math.fsum(
                found[each] * (self._composition[name] * share / self.totals[each])
                for each, share in parts.items()
                if each in found
            )
            for name, parts in self._parts.items()
        }

    def named_ratios(self, ratios: Mapping[Species, float]) -> dict[str, float]:
        """K values under the user's names. Air's is that of its dew point."""
        return {
            name: 1 / sum(share / ratios[each] for each, share in parts.items())
            for name, parts in self._parts.items()
        }

    def _require_distinct(self) -> None:
        seen: dict[tuple[Species, ...], str] = {}
        for name, parts in self._parts.items():
            first = seen.setdefault(tuple(parts), name)
            if first != name:
                raise PropertyError(
                    _(
                        "'{first}' and '{second}' are the same component. Give it once.",
                        first=first,
                        second=name,
                    )
                )


def _require_one_compound(name: str) -> None:
    if not names.squeeze(name):
        raise PropertyError(_("A component has no name."))
    if names.is_mixture(name) or names.is_air(name):
        raise PropertyError(
            _(
                "'{name}' is a mixture, not one compound. List its components, or define it "
                "under `components` of a peng-robinson or srk fluid.",
                name=name,
            )
        )
    if names.is_shorthand(name):
        raise PropertyError(
            _("'{name}' is ambiguous. Give the compound's name or its CAS number.", name=name)
        )
