"""A table's items as the rows of a list document."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from workbench.calculator.fields import Field, Form
from workbench.calculator.records import CalculatorRecord, ItemResult
from workbench.calculator.schema import field_at, walk
from workbench.phrases import _
from workbench.project.revisions import Standing
from workbench.report.rows import mark_for
from workbench.report.wording import LEVEL_LABELS, hold_lines, label_at, unit_text, value_text
from workbench.units.display import Display

#: Beyond this many columns of values, each calculator gets a table of its own.
MAX_COLUMNS = 14
MAX_DATA_COLUMNS = 4
#: Rows rendered at one time. Layout takes about a third of a megabyte for each.
ROWS_PER_PART = 400


class Column(NamedTuple):
    label: str
    unit: str = ""
    is_number: bool = False
    width: float = 0.0  # per cent


class Line(NamedTuple):
    number: int
    cells: list[str]
    mark: str
    remarks: list[str]


class Block(NamedTuple):
    columns: list[Column]
    lines: list[Line]


def list_parts(items: Sequence[ItemResult], standing: Standing, display: Display) -> list[Block]:
    """The list in blocks that are each small enough to render alone."""
    groups: dict[str, list[ItemResult]] = {}
    for item in items:
        groups.setdefault(item.calculator.id, []).append(item)
    together = len(_value_columns(items, display)) <= MAX_COLUMNS
    numbers = {item.tag: number for number, item in enumerate(items, 1)}
    marks = {tag: mark_for(standing, tag) for tag in standing.changed}
    blocks = []
    for group in [items] if together else groups.values():
        columns, lines = _table(group, numbers, marks, display)
        blocks += [
            Block(columns, lines[start : start + ROWS_PER_PART])
            for start in range(0, len(lines), ROWS_PER_PART)
        ]
    return blocks


def _table(
    items: Sequence[ItemResult], numbers: dict[str, int], marks: dict[str, str], display: Display
) -> Block:
    values = _value_columns(items, display)
    data = list(dict.fromkeys(key for item in items for key in item.data))
    columns = [Column(display.text(_("Tag"))), Column(display.text(_("Service")))]
    columns += [*map(Column, data[:MAX_DATA_COLUMNS]), *values]
    lines = []
    for item in items:
        cells = [
            item.tag,
            item.service,
            *(item.data.get(key, "") for key in data[:MAX_DATA_COLUMNS]),
        ]
        for sources in values.values():
            path, field = sources.get(item.calculator.id, ("", None))
            value = item.design.value(path) if field and item.status != "error" else None
            cells.append(
                "" if field is None or value is None else value_text(field, value, display)
            )
        remarks = list(_remarks(item, data[MAX_DATA_COLUMNS:], display))
        lines.append(Line(numbers[item.tag], cells, marks.get(item.tag, ""), remarks))
    used = [index for index in range(len(columns)) if any(line.cells[index] for line in lines)]
    lines = [line._replace(cells=[line.cells[index] for index in used]) for line in lines]
    return Block(_sized([columns[index] for index in used], lines), lines)


def _value_columns(
    items: Iterable[ItemResult], display: Display
) -> dict[Column, dict[str, tuple[str, Field]]]:
    """Each column, with the field that fills it for each calculator. One name shares a column."""
    columns: dict[tuple[str, str], Column] = {}
    sources: dict[Column, dict[str, tuple[str, Field]]] = {}
    for calculator in {item.calculator.id: item.calculator for item in items}.values():
        for path in _paths(calculator):
            field = field_at(calculator.results, path) or field_at(calculator.inputs, path)
            assert field is not None
            unit, is_number = unit_text(field, display), field.form in (Form.QUANTITY, Form.INTEGER)
            label = label_at(calculator.results, path, display) or label_at(
                calculator.inputs, path, display
            )
            column = columns.setdefault((path, unit), Column(label, unit, is_number))
            sources.setdefault(column, {})[calculator.id] = path, field
    return sources


def _paths(calculator: CalculatorRecord) -> Sequence[str]:
    if calculator.columns:
        return calculator.columns
    inputs = [path for path, field in walk(calculator.inputs) if field.key or field.required]
    results = [(path, field) for path, field in walk(calculator.results) if not field.element]
    keys = [path for path, field in results if field.key] or [path for path, _field in results]
    return list(dict.fromkeys([*inputs[:7], *keys[:7]]))


def _remarks(item: ItemResult, more_data: list[str], display: Display) -> Iterator[str]:
    if data := [f"{key}: {item.data[key]}" for key in more_data if key in item.data]:
        yield "; ".join(data)
    yield from item.notes
    for level, _code, text, field in item.messages:
        if level != "note":
            where = f"{field}: " if field and level == "error" else ""
            yield f"{display.text(LEVEL_LABELS[level])}: {where}{display.text(text)}"
    for number, label, reason in hold_lines(item, display):
        yield f"{display.text(_('HOLD {number}', number=number))} ({label}): {reason}"


def _sized(columns: list[Column], lines: list[Line]) -> list[Column]:
    """Widths from the texts' lengths, so that all of a long list's parts line up."""
    needs = [
        2
        + max(
            min(22, max(len(line.cells[index]) for line in lines)),
            *(1.1 * len(word) for word in f"{column.label} {column.unit} .".split()),
        )
        for index, column in enumerate(columns)
    ]
    return [
        column._replace(width=round(94 * need / sum(needs), 2))
        for column, need in zip(columns, needs, strict=True)
    ]
