"""Calculates a project's items, each after those that it draws on."""

from collections.abc import Iterable, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

import attrs

from workbench.calculator.definition import Calculator
from workbench.calculator.records import CalculatorRecord, CaseResult, ItemResult
from workbench.calculator.schema import Schema, schema_of
from workbench.calculator.values import unknown_input
from workbench.errors import InputError, Message, ProjectError
from workbench.phrases import _, suggest
from workbench.project.case import run_case
from workbench.project.layers import Typed, flatten
from workbench.project.links import upstream_tags
from workbench.project.model import Item, Project
from workbench.project.resolve import Request
from workbench.project.upstream import DESIGN_CASE, Outcome, Upstream
from workbench.registry import Registry, reason_for


class Run:
    """One calculation of a project. `debug` lets a calculator's exception through."""

    def __init__(self, project: Project, registry: Registry, debug: bool = False) -> None:
        self._project = project
        self._registry = registry
        self._debug = debug
        self._upstream = Upstream(project, registry)
        self._defaults: dict[str, Typed] = {}

    def results(
        self, tags: Iterable[str] | None = None, *, working: bool = False
    ) -> dict[str, ItemResult]:
        """The items named, or all of them, in the project's order."""
        done = {result.tag: result for result in self.each(tags, working=working)}
        return {tag: done[tag] for tag in self._project.items if tag in done}

    def each(
        self, tags: Iterable[str] | None = None, *, working: bool = False
    ) -> Iterator[ItemResult]:
        """The items named, or all of them, as they are finished.

        With `working` they carry their steps and figures.
        """
        items = self._project.items
        wanted = dict.fromkeys(items if tags is None else tags)
        for tag in wanted:
            if tag not in items:
                mend = suggest(tag, items)
                raise ProjectError(_("There is no item '{tag}'. {mend}", tag=tag, mend=mend))
        graph = self._graph(wanted)
        drawn_on = set().union(*graph.values())
        order, cycles = _in_order(graph)
        for tag in order:
            if tag not in wanted and tag in self._upstream.finished:
                continue
            result, outcomes = self._item(items[tag], cycles.get(tag), working and tag in wanted)
            if tag in drawn_on:
                self._upstream.finished[tag] = outcomes
            if tag in wanted:
                yield result

    def _graph(self, tags: Iterable[str]) -> dict[str, set[str]]:
        project, graph = self._project, {}
        pending = list(tags)
        for tag in pending:
            if tag not in graph:
                item = project.items[tag]
                defaults = project.defaults.get(item.calculator, {})
                graph[tag] = upstream_tags(item, project.items, project.streams, defaults)
                pending += sorted(graph[tag])
        return graph

    def _item(
        self, item: Item, cycle: list[str] | None, recording: bool
    ) -> tuple[ItemResult, dict[str, Outcome]]:
        record = CalculatorRecord(id=item.calculator, title=item.calculator)
        try:
            if not item.calculator and item.errors:
                return _result(item, record, {}, []), {}
            calculator, _plugin = self._registry.calculators.get(item.calculator)
            record = self._registry.record(item.calculator)
            if cycle:
                text = _(
                    "The links go round in a circle: {tags}. Type one value.",
                    tags=" → ".join(cycle),
                )
                raise InputError(None, text, "link-cycle")
        except InputError as error:
            return _result(item, record, {}, [error.message]), {}
        outcomes = self._cases(item, calculator, recording)
        record = record.shown_in(outcomes[DESIGN_CASE].kinds)
        result = _result(item, record, outcomes, _hold_errors(item, calculator))
        if result.status != "error" and (remarks := self._registry.review(result)):
            result = attrs.evolve(result, messages=(*result.messages, *remarks))
        return result, {} if result.status == "error" else outcomes

    def _cases(self, item: Item, calculator: Calculator, recording: bool) -> dict[str, Outcome]:
        schema = schema_of(calculator.inputs)
        request = Request(
            schema, flatten(schema, item.inputs), self._defaults_of(calculator, schema)
        )
        options = {"recording": recording, "debug": self._debug}
        first = run_case(calculator, request, self._upstream, design=None, **options)
        outcomes = {DESIGN_CASE: first}
        if first.design is None or not item.cases:
            return outcomes
        try:
            sized = calculator.equipment(*first.design) if calculator.equipment else {}
        except Exception as error:  # a plugin's code can fail in any way
            failure = Message("error", "calculation-failed", reason_for(error))
            return {DESIGN_CASE: Outcome(first.record._replace(results={}, messages=(failure,)))}
        equipment = {path: value for path, value in sized.items() if value is not None}
        for name, inputs in item.cases.items():
            case = request._replace(
                case_name=name, case=flatten(schema, inputs), equipment=equipment
            )
            outcome = run_case(calculator, case, self._upstream, design=first.design, **options)
            outcomes[name] = outcome._replace(record=_with_changes_told(outcome.record, equipment))
        return outcomes

    def _defaults_of(self, calculator: Calculator, schema: Schema) -> Typed:
        if calculator.id not in self._defaults:
            typed = flatten(schema, self._project.defaults.get(calculator.id, {}))
            typed.errors.extend(
                unknown_input("stream", "stream", ()).message for _table in typed.streams
            )
            place = f'defaults."{calculator.id}"'
            errors = [
                error._replace(text=_("In {place}: {reason}", place=place, reason=error.text))
                for error in typed.errors
            ]
            self._defaults[calculator.id] = typed._replace(errors=errors)
        return self._defaults[calculator.id]


def _in_order(graph: dict[str, set[str]]) -> tuple[list[str], dict[str, list[str]]]:
    """The tags in an order that can be calculated, and the cycle that each stuck one is on."""
    cycles: dict[str, list[str]] = {}
    while any(graph.values()):
        try:
            sorter = TopologicalSorter({tag: sorted(needs) for tag, needs in graph.items()})
            return list(sorter.static_order()), cycles
        except CycleError as error:
            cycle = error.args[1]
            cycles |= dict.fromkeys(cycle, cycle)
            graph = graph | {tag: set() for tag in cycle}
    return list(graph), cycles


def _with_changes_told(case: CaseResult, equipment: Mapping[str, object]) -> CaseResult:
    """Warn where a case types over the equipment that it is there to rate."""
    changed = [
        path
        for path, value in equipment.items()
        if path not in case.entries
        or (case.entries[path].origin != "design" and case.entries[path].value != value)
    ]
    if not changed or case.status == "error":
        return case
    text = _(
        "This case changes {names}, so it does not rate the design's equipment.", names=changed
    )
    warning = Message("warning", "equipment-changed", text, changed[0])
    return case._replace(messages=(*case.messages, warning))


def _hold_errors(item: Item, calculator: Calculator) -> list[Message]:
    if not item.holds:
        return []
    inputs, results = schema_of(calculator.inputs), schema_of(calculator.results)
    known = [*inputs.leaves, *inputs.tables, *results.leaves, *results.tables, *item.data]
    return [
        unknown_input(f"holds.{key}", key, known).message for key in item.holds if key not in known
    ]


def _result(
    item: Item, record: CalculatorRecord, outcomes: Mapping[str, Outcome], errors: list[Message]
) -> ItemResult:
    design, *cases = [outcome.record for outcome in outcomes.values()] or [
        CaseResult(DESIGN_CASE, {}, {}, ())
    ]
    if errors or item.errors:  # no number may stand beside an error
        design = CaseResult(
            DESIGN_CASE, design.entries, {}, (*item.errors, *errors, *design.messages)
        )
        cases = []
    return ItemResult(
        tag=item.tag,
        calculator=record,
        design=design._replace(name=item.design_case),
        cases=tuple(cases),
        service=item.service,
        notes=item.notes,
        holds=item.holds,
        data=item.data,
        messages=(*design.messages, *_case_messages(design, cases)) if cases else design.messages,
    )


def _case_messages(design: CaseResult, cases: list[CaseResult]) -> Iterator[Message]:
    """What the operating cases add. A note of the design case is not repeated with new numbers."""
    told = set(map(repr, design.messages))
    noted = {message.code for message in design.messages if message.level == "note"}
    found: dict[str, tuple[Message, list[str]]] = {}
    for case in cases:
        for message in case.messages:
            if repr(message) not in told and not (
                message.level == "note" and message.code in noted
            ):
                found.setdefault(repr(message), (message, []))[1].append(case.name)
    for message, names in found.values():
        for name in [", ".join(names)] if message.level == "note" else names:
            yield message._replace(text=_("Case {name}: {text}", name=name, text=message.text))
