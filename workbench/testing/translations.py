"""Checks that a plugin's text is all translated."""

import ast
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from workbench.calculator.definition import Calculator
from workbench.calculator.fields import Field
from workbench.calculator.figures import Axis, Bars, Caption, Chart, Sketch, Table, Zones
from workbench.calculator.records import CalculatorRecord, ItemResult, Step
from workbench.phrases import Text
from workbench.testing.bench import bench_for
from workbench.translation import catalog_for

_TEMPLATE_CALL = re.compile(r"""\b_\(\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')""")


def check_translations(calculator: str | Calculator, language: str = "es") -> None:
    """All that the calculator declares, and all that its sample items print, has a translation."""
    bench = bench_for(calculator)
    catalog = catalog_for(language, bench.registry.locale_folders(bench.plugin.name))
    shown = [*_declared(bench.registry.record(bench.calculator.id))]
    shown += [text for result in bench.results.values() for text in _printed(result)]
    missing = untranslated((each for text in shown for each in _within(text)), catalog)
    assert not missing, f"no '{language}' for {len(missing)} texts:\n" + "\n".join(missing)


def untranslated(texts: Iterator[str], catalog: Mapping[str, str]) -> list[str]:
    """The texts that have words and no translation."""
    wordy = (text for text in texts if re.search(r"[a-z]{3}", re.sub(r"\{\w+\}", "", text)))
    return list(dict.fromkeys(str(text) for text in wordy if text not in catalog))


def marked_texts(folder: Path) -> Iterator[str]:
    """Every text that the code and the templates in `folder` mark with `_()`."""
    for file in sorted(folder.rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_bytes())):
            match node:
                case ast.Call(func=ast.Name(id="_"), args=[ast.Constant(value=str(text))]):
                    yield text
    for file in sorted([*folder.rglob("*.html"), *folder.rglob("*.css")]):
        yield from map(ast.literal_eval, _TEMPLATE_CALL.findall(file.read_text(encoding="utf-8")))


def _within(text: Any) -> Iterator[str]:
    """A text, and the marked texts among its arguments."""
    yield text
    for argument in getattr(text, "arguments", {}).values():
        for member in argument if isinstance(argument, list | tuple) else [argument]:
            if isinstance(member, Text):
                yield from _within(member)


def _declared(record: CalculatorRecord) -> Iterator[str]:
    yield from (
        record.title,
        record.purpose,
        record.method,
        *record.assumptions,
        *record.unverified,
    )
    fields: list[Field] = [*record.inputs, *record.results]
    for field in fields:
        yield from (field.label, field.section, field.placeholder)
        yield from (field.choices or {}).values()
        fields += [*field.children, *filter(None, [field.element])]


def _printed(result: ItemResult) -> Iterator[str]:
    yield from (message.text for message in result.messages)
    for case in (result.design, *result.cases):
        yield from (*case.assumptions, *(check.label for check in case.checks))
        for step in case.working:
            yield from (step.label, step.method) if isinstance(step, Step) else step
        for figure in case.figures:
            yield from _drawn(figure)


def _drawn(figure: Chart | Sketch | Table) -> Iterator[str]:
    yield figure.title
    parts: list[Any] = []
    for value in attrs.astuple(figure, recurse=False)[1:]:
        parts += value if isinstance(value, list | tuple) else [value]
    for part in parts:
        if isinstance(part, Bars):
            yield from part.labels
        elif isinstance(part, Zones):
            yield from (name for row in part.names for name in row)
        elif isinstance(part, Caption):
            yield part.text
        elif isinstance(label := getattr(part, "label", None), Text) or isinstance(part, Axis):
            yield label or ""
