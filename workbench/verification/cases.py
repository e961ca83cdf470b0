"""Runs a calculator's reference cases, and compares each result with what is expected."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import attrs

from workbench.calculator.definition import Calculator
from workbench.calculator.records import CalculatorRecord, ItemResult, Step
from workbench.calculator.schema import look_up
from workbench.errors import DeclarationError
from workbench.phrases import _
from workbench.project.files import read_text
from workbench.project.model import Project
from workbench.project.reader import parse_toml, project_from
from workbench.project.run import Run
from workbench.registry import Registry
from workbench.units.display import Display

ORIGINS = ("printed", "peer", "computed")


class Comparison(NamedTuple):
    """One expectation. `tolerance` is absolute, and None for anything but a number."""

    name: str
    expected: Any
    obtained: Any
    holds: bool
    tolerance: float | None = None

    def texts(self, display: Display) -> list[str]:
        """Expected, obtained, deviation and tolerance."""
        values = [
            display.number(each, 7)
            if isinstance(each, float)
            else display.argument("–" if each is None else each)
            for each in (self.expected, self.obtained)
        ]
        if self.tolerance is None or not isinstance(self.obtained, float):
            return [*values, "", ""]
        scale, unit = (100 / abs(self.expected), "\u00a0%") if self.expected else (1, "")
        spread = (self.obtained - self.expected, self.tolerance)
        return [*values, *(display.number(float(f"{each * scale:.2g}")) + unit for each in spread)]


class Case(NamedTuple):
    tag: str
    origin: str
    comparisons: list[Comparison]

    @property
    def misses(self) -> list[str]:
        return [
            "{}: {}: expected {}, obtained {}".format(self.tag, each.name, *each.texts(Display()))
            for each in self.comparisons
            if not each.holds
        ]


@attrs.frozen
class Report:
    """How one calculator fared."""

    calculator: CalculatorRecord
    cases: list[Case]
    #: The steps that only peer and computed cases pass through.
    unchecked_steps: list[str]

    def count(self, origin: str) -> int:
        return sum(case.origin.startswith(f"{origin}:") for case in self.cases)

    @property
    def failed(self) -> list[Case]:
        return [case for case in self.cases if case.misses]


def reference_project(calculator: Calculator, registry: Registry) -> tuple[Project, dict[str, Any]]:
    """The calculator's cases as a project, and what is expected of each of its own tags."""
    cases = calculator.reference_cases
    if cases is None:
        return Project(), {}
    file = cases if isinstance(cases, Path) else Path(f"{calculator.id}.toml")
    document = parse_toml(read_text(cases) if isinstance(cases, Path) else cases, file.name)
    expectations = document.pop("expect", {})
    project = project_from(document, registry, file)
    for tag, expected in expectations.items():
        origin, _colon, _source = str(expected.get("origin", "")).partition(":")
        if tag not in project.items or origin not in ORIGINS or len(expected) < 2:
            raise DeclarationError(
                _(
                    "{file}: [expect.{tag}] needs an item, a result, and an origin that starts "
                    "with printed:, peer: or computed:.",
                    file=file.name,
                    tag=tag,
                )
            )
    own = [tag for tag in expectations if project.items[tag].calculator == calculator.id]
    return project, {tag: expectations[tag] for tag in own}


def verify(calculator: Calculator, registry: Registry) -> Report:
    project, expectations = reference_project(calculator, registry)
    results = Run(project, registry).results(expectations, working=True)
    cases = [
        Case(tag, expected["origin"], list(_compare(results[tag], expected)))
        for tag, expected in expectations.items()
    ]
    steps = [
        (step.label, case.origin.startswith("printed:"))
        for case in cases
        for step in results[case.tag].design.working
        if isinstance(step, Step)
    ]
    published = {label for label, is_published in steps if is_published}
    unchecked = dict.fromkeys(label for label, _is_published in steps if label not in published)
    return Report(registry.record(calculator.id), cases, list(unchecked) if published else [])


def _compare(item: ItemResult, expected: Mapping[str, Any]) -> Iterator[Comparison]:
    errors = [
        f"{message.field}: {Display().text(message.text)}"
        for message in item.messages
        if message.level == "error"
    ]
    if "refused" in expected:
        holds = any(expected["refused"] in error for error in errors)
        obtained = _("refused") if holds else "; ".join(errors) or _("accepted")
        yield Comparison(expected["refused"], _("refused"), obtained, holds)
        return
    if errors:
        yield Comparison("status", _("accepted"), "; ".join(errors), False)
        return
    codes = {message.code for message in item.messages}
    words = {True: _("warned"), False: _("not warned")}
    for name, wanted in expected.items():
        if name in ("warnings", "no_warnings"):
            for code in wanted:
                is_wanted, is_told = name == "warnings", code in codes
                yield Comparison(code, words[is_wanted], words[is_told], is_wanted == is_told)
        elif name != "origin":
            yield from _compare_value(name, wanted, item)


def _compare_value(name: str, wanted: Any, item: ItemResult) -> Iterator[Comparison]:
    obtained = look_up(item.results, name)
    if not isinstance(wanted, Mapping):
        holds = obtained == wanted and isinstance(obtained, bool) == isinstance(wanted, bool)
        yield Comparison(name, wanted, obtained, holds)
    elif "si" not in wanted:  # TOML nests a dotted key that has no quotes
        for key, member in wanted.items():
            yield from _compare_value(f"{name}.{key}", member, item)
    else:
        target = float(wanted["si"])
        tolerance = max(wanted.get("abs", 0), wanted.get("rel", 0) * abs(target))
        if type(obtained) in (int, float):
            yield Comparison(
                name, target, float(obtained), abs(obtained - target) <= tolerance, tolerance
            )
        else:
            yield Comparison(name, target, obtained, False)
