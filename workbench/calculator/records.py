"""What a calculation leaves behind: immutable, picklable, and all that rendering sees."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

import attrs

from workbench.calculator.fields import Field
from workbench.calculator.figures import Figure
from workbench.calculator.limits import Limits
from workbench.calculator.schema import look_up, with_kinds
from workbench.constants import ATMOSPHERE
from workbench.errors import Message
from workbench.properties.state import Component
from workbench.units.kinds import Kind

Status = Literal["ok", "warning", "error"]

#: Where an input came from. "design" is equipment that the design case fixed; "project" is the
#: project's defaults; "fluid" is a property typed on the fluid.
Origin = Literal[
    "typed", "case", "design", "link", "stream", "project", "fluid", "package", "default"
]


@attrs.frozen
class Source:
    """A published work. `second_hand` says that we know it only through other accounts."""

    short: str
    citation: str
    second_hand: bool = attrs.field(default=False, kw_only=True)


class Entry(NamedTuple):
    """The value of one input. `detail` names the link, stream or package it came from."""

    value: Any
    origin: Origin
    detail: str = ""
    typed: str = ""
    gauge: bool = False


class Heading(NamedTuple):
    title: str


class Step(NamedTuple):
    """One line of the working: an `equation`, or else the `method` of a library or solver."""

    label: str
    symbol: str
    equation: str | None
    arguments: Mapping[str, float]
    value: float | str
    kind: Kind
    method: str
    source: Source | None


class Check(NamedTuple):
    """A limit that was tested. `value` is None for a plain yes or no."""

    code: str
    label: str
    value: float | None
    kind: Kind
    limits: Limits
    passed: bool


@attrs.frozen(kw_only=True)
class FluidRecord:
    """A fluid as the documents print it."""

    name: str
    package: str
    components: tuple[Component, ...]
    enthalpy_datum: str
    libraries: tuple[str, ...]
    #: Changes with anything typed on the fluid, so that a cached document is not reused.
    definition: str


@attrs.frozen(kw_only=True)
class CalculatorRecord:
    """A calculator's declarations, without its code."""

    id: str
    title: str
    purpose: str = ""
    method: str = ""
    assumptions: tuple[str, ...] = ()
    unverified: tuple[str, ...] = ()
    sources: tuple[Source, ...] = ()
    inputs: tuple[Field, ...] = ()
    results: tuple[Field, ...] = ()
    columns: tuple[str, ...] = ()
    template: str | None = None
    libraries: tuple[str, ...] = ()
    plugin: str = ""  # name and version
    module: str = ""  # where its translations are

    def shown_in(self, kinds: Mapping[str, Kind]) -> "CalculatorRecord":
        """The record with other kinds for the fields at some paths."""
        if not kinds:
            return self
        inputs, results = (with_kinds(fields, kinds) for fields in (self.inputs, self.results))
        return attrs.evolve(self, inputs=inputs, results=results)


class CaseResult(NamedTuple):
    """One operating case. `entries` is by dotted path; `results` is nested dicts and lists."""

    name: str
    entries: Mapping[str, Entry]
    results: Mapping[str, Any]
    messages: tuple[Message, ...]
    checks: tuple[Check, ...] = ()
    fluids: tuple[FluidRecord, ...] = ()
    working: tuple[Step | Heading, ...] = ()
    figures: tuple[Figure, ...] = ()
    assumptions: tuple[str, ...] = ()
    #: What gauge inputs were read against.
    atmosphere: float = ATMOSPHERE

    @property
    def status(self) -> Status:
        return status_of(self.messages)

    @property
    def inputs(self) -> dict[str, Any]:
        return nest({path: entry.value for path, entry in self.entries.items()})

    def value(self, path: str) -> Any:
        """The result at a dotted path, else the input there, else None."""
        value, entry = look_up(self.results, path), self.entries.get(path)
        return entry.value if value is None and entry else value


@attrs.frozen(kw_only=True)
class ItemResult:
    """A calculated item. Numbers are in SI."""

    tag: str
    calculator: CalculatorRecord
    design: CaseResult
    cases: tuple[CaseResult, ...] = ()
    service: str = ""
    notes: tuple[str, ...] = ()
    holds: Mapping[str, str] = attrs.field(factory=dict)
    data: Mapping[str, str] = attrs.field(factory=dict)
    #: The design case's messages, those of the other cases, and those of review rules.
    messages: tuple[Message, ...] = ()

    @property
    def status(self) -> Status:
        return status_of(self.messages)

    @property
    def inputs(self) -> dict[str, Any]:
        """The design case's inputs, with sub-tables nested."""
        return self.design.inputs

    @property
    def results(self) -> Mapping[str, Any]:
        """The design case's results."""
        return self.design.results


def status_of(messages: tuple[Message, ...]) -> Status:
    if not messages:
        return "ok"
    levels = {message.level for message in messages}
    return "error" if "error" in levels else "warning" if "warning" in levels else "ok"


def nest(by_path: Mapping[str, Any]) -> dict[str, Any]:
    """`{"hot.mass_flow": 1}` as `{"hot": {"mass_flow": 1}}`."""
    nested: dict[str, Any] = {}
    for path, value in by_path.items():
        *tables, name = path.split(".")
        table = nested
        for step in tables:
            table = table.setdefault(step, {})
        table[name] = value
    return nested
