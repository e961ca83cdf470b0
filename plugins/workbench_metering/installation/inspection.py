"""The tally of an inspection: each check passes, fails, or lacks its measurement."""

import math
from typing import NamedTuple

from workbench import Kind, Worksheet
from workbench_metering.installation.declarations import CHECKS


class Run(NamedTuple):
    """The meter run as measured. `size` is nominal, in inches; `beta` is rounded to four places."""

    size: float
    pipe_diameter: float
    bore: float
    beta: float


class Inspection:
    def __init__(self, sheet: Worksheet) -> None:
        self._sheet = sheet
        self.outcomes = dict.fromkeys(CHECKS, "not-checked")
        #: Each value over its nearer limit, or that limit over the value: above 1, it fails.
        self.utilizations: dict[str, float] = {}

    def check(
        self,
        name: str,
        field: str,
        value: float | None,
        kind: Kind,
        *,
        at_least: float | None = None,
        at_most: float | None = None,
        advice: str = "",
    ) -> None:
        """Make the check `name`, unless `field` was not measured."""
        if value is None:
            return
        passed = self._sheet.check(
            name.replace("_", "-"),
            CHECKS[name],
            value,
            kind,
            field=field,
            advice=advice,
            at_least=at_least,
            at_most=at_most,
        )
        self.outcomes[name] = "pass" if passed else "fail"
        self.utilizations[name] = max(_ratio(value, at_most), _ratio(at_least, value))

    @property
    def unchecked(self) -> list[str]:
        return [name for name, outcome in self.outcomes.items() if outcome == "not-checked"]

    @property
    def verdict(self) -> str:
        if "fail" in self.outcomes.values():
            return "fail"
        return "incomplete" if self.unchecked else "pass"


def _ratio(need: float | None, capacity: float | None) -> float:
    if need is None or capacity is None:
        return 0.0
    return need / capacity if capacity else math.inf
