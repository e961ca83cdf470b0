"""Inputs that stand for one another: two ways to give a flow, or an unknown left out."""

from collections.abc import Mapping

import attrs

from workbench.errors import InputError
from workbench.phrases import _


@attrs.frozen
class Rule:
    """At most `count` of `options` apply; exactly that many if `required`.

    An option is one input, or several of which any counts, such as the ways to give a flow.
    """

    options: tuple[tuple[str, ...], ...]
    count: int
    required: bool

    def within(self, prefix: str) -> "Rule":
        options = tuple(tuple(prefix + name for name in option) for option in self.options)
        return attrs.evolve(self, options=options)

    def overruled(self, ranks: Mapping[str, int], typed_ranks: frozenset[int]) -> list[str]:
        """The inputs that give way to others of higher precedence, which is a lower rank.

        Too many options in one of `typed_ranks` is the user's mistake. Elsewhere, as in a
        stream, the option declared first wins.
        """
        given = [
            (min(found), option)
            for option in self.options
            if (found := [ranks[name] for name in option if name in ranks])
        ]
        if len(given) < self.count and self.required:
            absent = [name for option in self.options for name in option if name not in ranks]
            raise InputError(
                absent[0],
                _("Give {count} of: {names}.", count=self.count, names=self.names()),
                "missing-input",
            )
        if len(given) <= self.count:
            return []
        for rank in typed_ranks:
            typed = [
                [name for name in option if ranks.get(name) == rank] for _rank, option in given
            ]
            names = [found[0] for found in typed if found]
            if len(names) > self.count:
                raise InputError(
                    names[-1],
                    _(
                        "{given} are given together. Give only {count} of: {names}.",
                        given=names,
                        count=self.count,
                        names=self.names(),
                    ),
                )
        given.sort(key=lambda ranked: ranked[0])
        return [name for _rank, option in given[self.count :] for name in option if name in ranks]

    def names(self) -> list[str]:
        return [" | ".join(option) for option in self.options]


def one_of(*options: str | tuple[str, ...], required: bool = True) -> Rule:
    """One of these inputs applies. List rules in the class variable `rules` of the inputs."""
    return some_of(1, *options, required=required)


def some_of(count: int, *options: str | tuple[str, ...], required: bool = True) -> Rule:
    """`count` of these inputs apply, and the rest are solved for.

    When an operating case adds one too many, the option listed last gives way.
    """
    grouped = tuple((option,) if isinstance(option, str) else option for option in options)
    return Rule(grouped, count, required)
