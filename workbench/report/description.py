"""A calculator described from its declarations: for `describe` and for its reference page."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import tomli_w

from workbench.calculator.definition import Calculator
from workbench.calculator.fields import Field, Form
from workbench.calculator.limits import NO_LIMITS
from workbench.calculator.records import CalculatorRecord
from workbench.calculator.schema import schema_of
from workbench.registry import Registry
from workbench.units.display import Display

INPUT_HEADERS = ("Name", "Meaning", "Kind", "Default", "Notes")
RESULT_HEADERS = ("Name", "Meaning", "SI unit")


def input_rows(record: CalculatorRecord, display: Display) -> Iterator[list[str]]:
    for path, field in _every(record.inputs):
        inner = field.element or field
        remarks = [display.text(field.help or inner.help)]
        if inner.limits != NO_LIMITS:
            limits = display.text(inner.limits.describe(inner.kind)).replace("\u00a0", " ")
            remarks.append(f"{limits[0].upper()}{limits[1:]}.")
        if field.from_fluid:
            remarks.append("From the fluid, if not typed.")
        default = (
            "required"
            if field.required
            else ""
            if field.default in (None, {})
            else _toml(field.default)
        )
        yield [
            path,
            display.text(field.label),
            _kind(field, display),
            default,
            " ".join(filter(None, remarks)),
        ]


def result_rows(record: CalculatorRecord, display: Display) -> Iterator[list[str]]:
    for path, field in _every(record.results):
        is_quantity = field.form is Form.QUANTITY
        unit = field.kind.unit if is_quantity else _kind(field, Display(), in_si=True)
        yield [path, display.text(field.label), "" if unit == "1" else unit]


def rule_sentences(calculator: Calculator) -> list[str]:
    return [
        f"Give {'' if rule.required else 'at most '}{rule.count} of: "
        + "; ".join(" or ".join(f"`{name}`" for name in option) for option in rule.options)
        + "."
        for _table, rule in schema_of(calculator.inputs).rules
    ]


def example_toml(calculator: Calculator) -> str:
    """The example as a project file. A fluid that it defines in place gets a table of its own."""
    fluids: dict[str, Any] = {}

    def lifted(table: Mapping[str, Any], name: str) -> dict[str, Any]:
        plain = {
            key: lifted(value, key) if isinstance(value, Mapping) and key != "fluid" else value
            for key, value in table.items()
        }
        if isinstance(plain.get("fluid"), Mapping):
            fluids[name], plain["fluid"] = plain["fluid"], name
        return plain

    item = {"calculator": calculator.id, **lifted(calculator.example, "process")}
    return tomli_w.dumps({**({"fluids": fluids} if fluids else {}), "items": {"X-101": item}})


def as_json(calculator: Calculator, record: CalculatorRecord) -> dict[str, Any]:
    display = Display()
    return {
        "id": record.id,
        "title": display.text(record.title),
        "plugin": record.plugin,
        "purpose": display.text(record.purpose),
        "method": display.text(record.method),
        "inputs": {field.name: _field_json(field, True) for field in record.inputs},
        "rules": rule_sentences(calculator),
        "results": {field.name: _field_json(field, False) for field in record.results},
        "example": {"calculator": record.id, **calculator.example},
        "example_toml": example_toml(calculator),
    }


def reference_pages(registry: Registry) -> dict[str, str]:
    """A page for each built-in calculator, and their index, by file name."""
    built_in = [
        each for each, plugin in registry.calculators if plugin.name.startswith("workbench_")
    ]
    pages = {f"{each.id}.md": _page(each, registry.record(each.id)) for each in built_in}
    rows = [
        f"| [`{each.id}`]({each.id}.md) | {Display().text(each.purpose)} |" for each in built_in
    ]
    index = ["# Calculators", "", "| Calculator | Purpose |", "| --- | --- |", *rows, ""]
    return {"README.md": "\n".join(index), **pages}


def _page(calculator: Calculator, record: CalculatorRecord) -> str:
    display = Display(units="metric")
    sources = [
        source.citation + (" Known second-hand." if source.second_hand else "")
        for source in record.sources
    ]
    blocks = [
        f"# {record.title}: `{record.id}`",
        display.text(record.purpose),
        display.text(record.method),
        "## Inputs",
        _markdown_table(INPUT_HEADERS, input_rows(record, display)),
        _bullets(rule_sentences(calculator)),
        "## Results",
        _markdown_table(RESULT_HEADERS, result_rows(record, display)),
        f"## Example\n\n```toml\n{example_toml(calculator)}```",
        _bullets(map(display.text, record.assumptions), "Assumptions"),
        _bullets(
            map(display.text, record.unverified), "Not checked against the original publication"
        ),
        _bullets(sources, "References"),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _every(fields: tuple[Field, ...], prefix: str = "") -> Iterator[tuple[str, Field]]:
    for field in fields:
        yield prefix + field.name, field
        step = {Form.SERIES: "[].", Form.MAPPING: ".*."}.get(field.form, ".")
        yield from _every((field.element or field).children, f"{prefix}{field.name}{step}")


def _kind(field: Field, display: Display, in_si: bool = False) -> str:
    if field.element:
        keys = f" for {', '.join(field.choices)}" if field.choices else ""
        return f"{field.form} ({_kind(field.element, display, in_si)}){keys}"
    if field.choices:
        return ", ".join(field.choices)
    if field.form is not Form.QUANTITY:
        return "true, false" if field.form is Form.FLAG else str(field.form)
    if field.kind.unit == "1":
        return "fraction" if field.kind.role == "fraction" else "number"
    return (
        field.kind.unit
        if in_si
        else f"{field.kind.name.replace('_', ' ')} ({display.unit_name(field.kind)})"
    )


def _field_json(field: Field, is_input: bool) -> dict[str, Any]:
    described: dict[str, Any] = {"label": Display().text(field.label), "form": str(field.form)}
    if field.form is Form.QUANTITY:
        described |= {"kind": field.kind.name, "unit": field.kind.unit}
    if is_input:
        described |= {"required": field.required, "default": field.default}
        described |= {
            name: limit for name, limit in field.limits._asdict().items() if limit is not None
        }
    more = {
        "help": Display().text(field.help),
        "choices": list(field.choices or ()),
        "element": field.element and _field_json(field.element, False),
        "fields": {child.name: _field_json(child, is_input) for child in field.children},
    }
    return described | {key: value for key, value in more.items() if value}


def _toml(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value)


def _markdown_table(headers: Sequence[str], rows: Iterable[list[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *([f"`{name}`", *rest] for name, *rest in rows)]
    return "\n".join(
        "| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines
    )


def _bullets(texts: Iterable[str], heading: str = "") -> str:
    bullets = "\n".join(f"- {text}" for text in texts)
    return f"## {heading}\n\n{bullets}" if heading and bullets else bullets
