"""Results as JSON: coherent SI at full precision."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from workbench.calculator.fields import Field, Form
from workbench.calculator.records import CalculatorRecord, CaseResult, ItemResult
from workbench.errors import Message
from workbench.project.model import Place, Project
from workbench.units.display import Display

FORMAT = 1


def results_json(items: Iterable[ItemResult], project: Project, display: Display) -> str:
    """The text of `results.json`, with a line for each item."""
    units: dict[str, Mapping[str, str]] = {}
    encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode
    lines = []
    for item in items:
        calculator = item.calculator
        if calculator.id not in units:
            units[calculator.id] = units_of(calculator)
        place = project.items[item.tag].place
        body = {
            "calculator": calculator.id,
            **_case(item.design, item.messages, place, display),
            "status": item.status,
            "units": _present(units[calculator.id], item),
            "cases": {case.name: _case(case, case.messages, place, display) for case in item.cases},
        }
        lines.append(f"{encode(item.tag)}: {encode(body)}")
    return f'{{"format": {FORMAT}, "items": {{\n' + ",\n".join(lines) + "\n}}\n"


def units_of(calculator: CalculatorRecord) -> dict[str, str]:
    """The SI unit of each input and result that has one, by dotted path."""
    return dict(_units((*calculator.inputs, *calculator.results), ""))


def _units(fields: Iterable[Field], prefix: str) -> Iterator[tuple[str, str]]:
    for field in fields:
        inner = field.element or field
        if inner.form is Form.QUANTITY:
            yield prefix + field.name, inner.kind.unit
        yield from _units(inner.children, f"{prefix}{field.name}.")


def _present(units: Mapping[str, str], item: ItemResult) -> dict[str, str]:
    names: set[str] = set()
    for case in (item.design, *item.cases):
        names.update(case.entries, case.results)
    return {
        path: unit
        for path, unit in units.items()
        if path in names or path.partition(".")[0] in names
    }


def _case(
    case: CaseResult, messages: Iterable[Message], place: Place, display: Display
) -> dict[str, Any]:
    return {
        "status": case.status,
        "inputs": case.inputs,
        "origins": {path: entry.origin for path, entry in case.entries.items()},
        "results": case.results,
        "messages": [_message(message, place, display) for message in messages],
    }


def _message(message: Message, place: Place, display: Display) -> dict[str, Any]:
    body = {**message._asdict(), "text": display.text(message.text).replace("\u00a0", " ")}
    return body | {"place": place.of(message.field)} if message.level == "error" else body
