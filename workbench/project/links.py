"""Links between items: `"from P-101.discharge_pressure"` and `stream = "V-101.gas"`."""

from collections.abc import Container, Iterator, Mapping
from typing import Any

from workbench.calculator.fields import Field, Form
from workbench.calculator.values import Cell, as_typed
from workbench.project.model import Item, Stream
from workbench.units.reading import are_compatible

_NUMBERS = (Form.QUANTITY, Form.INTEGER)


def link_in(typed: Any) -> str | None:
    """The `TAG.name` that a typed value links to, if it is a link."""
    content = typed.content if isinstance(typed, Cell) else typed
    if isinstance(content, str) and content[:5].lower() == "from " and "." in content:
        return content[5:].strip()
    return None


def split_target(target: str, tags: Container[str]) -> tuple[str, str] | None:
    """A target's tag and path. A tag may itself hold dots; the longest known one wins."""
    tag, _dot, path = target.rpartition(".")
    while tag and tag not in tags:
        tag, _dot, step = tag.rpartition(".")
        path = f"{step}.{path}"
    return (tag, path) if tag else None


def can_feed(source: Field, target: Field) -> bool:
    if source.form in _NUMBERS and target.form in _NUMBERS:
        return are_compatible(source.kind, target.kind)
    if source.element and target.element:
        is_plain = target.element.form in _NUMBERS
        return is_plain and source.form is target.form and can_feed(source.element, target.element)
    return source.form is target.form and source.form is not Form.TABLE


def upstream_tags(
    item: Item,
    items: Container[str],
    streams: Mapping[str, Stream],
    defaults: Mapping[str, Any],
) -> set[str]:
    """The items that must be calculated before `item`."""
    tags, seen = set(), set()
    pending = [
        target for typed in (item.inputs, item.cases, defaults) for target in _targets(typed)
    ]
    while pending:
        target = pending.pop()
        stream = target if target in streams else (split_target(target, streams) or ("",))[0]
        if found := (target not in streams and split_target(target, items)):
            tags.add(found[0])
        elif stream and stream not in seen:
            seen.add(stream)
            pending += _targets(streams[stream].values)
    return tags


def _targets(typed: Mapping[str, Any]) -> Iterator[str]:
    for key, value in typed.items():
        if isinstance(value, dict):
            yield from _targets(value)
        elif target := link_in(value):
            yield target
        elif key.rpartition(".")[2] == "stream":
            yield as_typed(value)
