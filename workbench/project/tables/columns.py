"""Sorts a table's columns into inputs, an item's own keys, and data to be carried through."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from workbench.calculator.fields import Form
from workbench.calculator.values import Cell, fold
from workbench.errors import InputError, Message, ProjectError
from workbench.phrases import _
from workbench.project.tables.grid import Content
from workbench.project.tables.headers import Header, Names, text_of
from workbench.project.tables.layout import Layout, at

_OWN_KEYS = {
    **{key: key for key in ("calculator", "service", "notes")},
    **{"note": "notes", "servicio": "service", "notas": "notes", "calculadora": "calculator"},
}
_NO_VALUE = ("", "-", "–", "—")


class Column(NamedTuple):
    """Where a column's cells go in an item's table, such as ("cases", "max", "mass_flow")."""

    position: int
    keys: tuple[str, ...]
    unit: str = ""
    is_input: bool = False
    #: An input of another calculator in the table, so that it must be blank in this row.
    is_foreign: bool = False


def own_column(position: int, header: Header) -> Column | None:
    """The column, if it holds one of an item's own keys."""
    if key := _OWN_KEYS.get(fold(header.text)):
        return Column(position, (key,))
    prefix, dot, rest = header.text.partition(".")
    if dot and prefix.casefold() in ("holds", "data"):
        return Column(position, (prefix.casefold(), rest))
    return None


def sort_columns(
    layout: Layout, names: Mapping[str, Names]
) -> tuple[dict[str, list[Column]], list[str]]:
    """The columns as each calculator in `names` reads them, and the headers kept as data."""
    columns: dict[str, list[Column]] = {key: [] for key in names}
    strangers = []
    for position, header in enumerate(layout.headers()):
        if position == layout.key_column or not header.text:
            continue
        own = own_column(position, header)
        found = {key: each.find(header) for key, each in names.items()}
        shared = next(filter(None, found.values()), None)
        if not own and not shared:
            strangers.append((position, header))
        for key in names:
            column = Column(position, ("data", header.text))
            if target := found[key] or shared:
                column = Column(position, *target, is_input=True, is_foreign=not found[key])
            columns[key].append(own or column)
    for key, each in names.items():
        _refuse_repeats(layout, columns[key])
        taken = {column.keys[0] for column in columns[key] if column.is_input}
        for position, header in strangers:
            if path := each.resembled_by(header, taken):
                raise ProjectError(
                    _(
                        "{cell}: '{header}' is not an input. Did you mean '{name}'? "
                        "To carry it through as data, call it 'data.{header}'.",
                        cell=layout.header_cell(position),
                        header=header.text,
                        name=path,
                    )
                )
    return columns, [header.text for _position, header in strangers]


def number_columns(columns: Mapping[str, list[Column]], names: Mapping[str, Names]) -> set[int]:
    """The columns that hold numbers, and so can show the table's decimal separator."""
    return {
        column.position
        for key, each in names.items()
        for column in columns[key]
        for name in column.keys
        if column.is_input and (field := each.schema.leaves.get(name))
        if (field.element or field).form is Form.QUANTITY
    }


def fill(row: list[Content], columns: list[Column], separator: str | None) -> dict[str, Any]:
    """One record as the table that a project file would have for it."""
    table: dict[str, Any] = {}
    for position, keys, unit, is_input, is_foreign in columns:
        if is_foreign or (content := at(row, position)) in _NO_VALUE:
            continue
        value: Cell | str
        if not is_input:
            value = text_of(content)
        elif isinstance(content, Cell):
            value = content
        else:
            value = Cell(content, unit, separator)
        place = table
        for key in keys[:-1]:
            place = place.setdefault(key, {})
        place[keys[-1]] = value
    return table


def foreign_values(row: list[Content], columns: list[Column], calculator: str) -> list[Message]:
    """An error for each value in a column that only the table's other calculators read."""
    text = _("{id} has no such input. Leave the cell blank.", id=calculator)
    return [
        InputError(".".join(column.keys), text, "unknown-input").message
        for column in columns
        if column.is_foreign and at(row, column.position) not in _NO_VALUE
    ]


def _refuse_repeats(layout: Layout, columns: list[Column]) -> None:
    for index, column in enumerate(columns):
        for earlier in columns[:index]:
            common = min(len(column.keys), len(earlier.keys))
            if column.keys[:common] == earlier.keys[:common]:
                raise ProjectError(
                    _(
                        "{cell}: this column repeats {other}. Remove one.",
                        cell=layout.header_cell(column.position),
                        other=layout.header_cell(earlier.position),
                    )
                )
