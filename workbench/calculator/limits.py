"""Bounds on a number, for an input's domain and for a check."""

from typing import NamedTuple, TypedDict

from workbench.phrases import Text, _
from workbench.units.display import Value
from workbench.units.kinds import Kind

#: Relative allowance on an inclusive limit, so that unit conversion cannot break one.
SLACK = 1e-9


class Bounds(TypedDict, total=False):
    """The keyword arguments that set limits, in SI."""

    above: float | None
    at_least: float | None
    below: float | None
    at_most: float | None


class Limits(NamedTuple):
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None

    def admit(self, value: float, slack: float = SLACK) -> bool:
        above, at_least, below, at_most = self
        return (
            (above is None or value > above)
            and (at_least is None or value >= at_least - slack * abs(at_least))
            and (below is None or value < below)
            and (at_most is None or value <= at_most + slack * abs(at_most))
        )

    def describe(self, kind: Kind) -> Text:
        """The limits in words: "above 0 m and at most 3 m"."""
        above, at_least, below, at_most = (
            None if limit is None else Value(limit, kind) for limit in self
        )
        if at_least and at_most:
            return _("from {low} to {high}", low=at_least, high=at_most)
        phrases = [
            phrase
            for limit, phrase in [
                (above, _("above {limit}", limit=above)),
                (at_least, _("at least {limit}", limit=at_least)),
                (below, _("below {limit}", limit=below)),
                (at_most, _("at most {limit}", limit=at_most)),
            ]
            if limit
        ]
        if len(phrases) == 1:
            return phrases[0]
        return _("{first} and {second}", first=phrases[0], second=phrases[-1])


NO_LIMITS = Limits()
