"""Reads one `[[tables]]` entry into items or streams."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import attrs

from workbench.calculator.fields import choice, flag, text
from workbench.calculator.schema import schema_of
from workbench.calculator.values import Cell, ValueReader
from workbench.errors import InputError, ProjectError
from workbench.phrases import _
from workbench.project.items import read_item
from workbench.project.model import Item, ItemList, Place, Settings, Stream
from workbench.project.streams import StreamValues
from workbench.project.tables.columns import (
    Column,
    fill,
    foreign_values,
    number_columns,
    own_column,
    sort_columns,
)
from workbench.project.tables.grid import Content, read_grids
from workbench.project.tables.headers import Names, text_of
from workbench.project.tables.layout import Layout, at, find_items, find_streams
from workbench.registry import Registry
from workbench.translation import catalog_for


@attrs.frozen(kw_only=True)
class _Entry:
    file: str = text("file")
    sheet: str | None = text("sheet", default=None)
    encoding: str | None = text("encoding", default=None)
    title: str | None = text("title", default=None)
    calculator: str | None = text("calculator", default=None)
    streams: bool = flag("streams", default=False)
    documents: str = choice("documents", ("list", "sheets", "both"), default="list")


class Table(NamedTuple):
    file: Path
    items: list[Item]
    streams: list[tuple[str, Stream]]
    document: ItemList | None
    remarks: list[str]


def read_table(
    typed: Mapping[str, Any], folder: Path, settings: Settings, registry: Registry
) -> Table:
    try:
        entry: _Entry = ValueReader().read_table(schema_of(_Entry), typed)
    except InputError as error:
        place = f"tables.{error.field}"
        raise ProjectError(_("In {place}: {reason}", place=place, reason=error.text)) from error
    file = folder / entry.file.replace("\\", "/")
    grids = read_grids(file, entry.sheet, entry.encoding)
    catalogs = [catalog_for(settings.language, registry.locale_folders())]
    if entry.streams:
        names = Names(schema_of(StreamValues), catalogs)
        layout = _only(file, [find_streams(grid, names) for grid in grids], "stream")
        streams, data = _streams(layout, names, settings)
        remarks: list[str] = []
        if data:
            remarks.append(_("{file}: not used: {names}.", file=layout.name, names=data))
        if not streams:
            remarks.append(
                _("{file} has no stream below its headers or to their right.", file=layout.name)
            )
        return Table(file, [], streams, None, remarks)
    layout = _only(file, [find_items(grid) for grid in grids], "tag")
    items, data = _items(layout, entry, settings, registry, catalogs)
    name = f"{file.stem}-{entry.sheet}" if entry.sheet else file.stem
    tags = tuple(item.tag for item in items)
    document = ItemList(name=name, title=entry.title or "", tags=tags)
    remark = _("{file}: carried through as data: {names}.", file=layout.name, names=data)
    has_list = entry.documents != "sheets" and bool(items)
    return Table(file, items, [], document if has_list else None, [remark] if data else [])


def _only(file: Path, layouts: list[Layout | None], key: str) -> Layout:
    found = [layout for layout in layouts if layout]
    if not found:
        raise ProjectError(
            _("{file} has no header row with a '{name}' column.", file=file.name, name=key)
        )
    if len(found) > 1:
        raise ProjectError(
            _(
                'Several sheets hold a table: {names}. Choose one: sheet = "..." in [[tables]].',
                names=[layout.name for layout in found],
            )
        )
    return found[0]


def _items(
    layout: Layout,
    entry: _Entry,
    settings: Settings,
    registry: Registry,
    catalogs: list[Mapping[str, str]],
) -> tuple[list[Item], list[str]]:
    headers = layout.headers()
    own = [column for each in enumerate(headers) if (column := own_column(*each))]
    position = next((column.position for column in own if column.keys == ("calculator",)), None)
    if position is None and not entry.calculator:
        raise ProjectError(
            _(
                '{file} needs a calculator column, or calculator = "..." in its [[tables]] entry.',
                file=layout.name,
            )
        )

    def calculator_of(row: list[Content]) -> str:
        typed = "" if position is None else text_of(at(row, position))
        return (typed or entry.calculator or "").lower()

    names = {}
    for calculator_id in dict.fromkeys(calculator_of(row) for _label, row in layout.records()):
        with suppress(InputError):  # each of its rows will say so
            calculator, _plugin = registry.calculators.get(calculator_id)
            names[calculator_id] = Names(schema_of(calculator.inputs), catalogs)
    columns, data = sort_columns(layout, names)
    separator = layout.separator(number_columns(columns, names), settings.decimal_separator)
    cells = {key: _cells(layout, columns.get(key, own)) for key in ("", *names)}
    unnamed = [index for index, header in enumerate(headers) if not header.text]
    items = []
    for label, row in layout.records():
        calculator_id, tag = calculator_of(row), text_of(at(row, layout.key_column))
        read = columns.get(calculator_id, own)
        table = fill(row, read, separator) | {"calculator": calculator_id}
        place = Place(file=layout.name, row=label, cells=cells.get(calculator_id, cells[""]))
        item = read_item(tag or place.of("tag"), table, place, entry.documents != "list")
        errors = foreign_values(row, read, calculator_id)
        if fault := _row_fault(row, tag, len(headers), unnamed, layout):
            errors.append(InputError("tag", fault).message)
        items.append(attrs.evolve(item, errors=(*item.errors, *errors)) if errors else item)
    return items, data


def _streams(
    layout: Layout, names: Names, settings: Settings
) -> tuple[list[tuple[str, Stream]], list[str]]:
    by_key, data = sort_columns(layout, {"": names})
    separator = layout.separator(number_columns(by_key, {"": names}), settings.decimal_separator)
    columns = [column for column in by_key[""] if column.is_input]
    cells, width = _cells(layout, columns), len(layout.headers())
    streams = []
    for label, row in layout.records():
        name, values = text_of(at(row, layout.key_column)), fill(row, columns, separator)
        place = Place(file=layout.name, row=label, cells=cells)
        if values and (fault := _row_fault(row, name, width, [], layout)):
            raise ProjectError(_("In {place}: {reason}", place=place.of("tag"), reason=fault))
        if values:
            streams.append((name, Stream(values=values, place=place)))
    return streams, data


def _cells(layout: Layout, columns: list[Column]) -> dict[str, str]:
    cells = {".".join(column.keys): layout.cell_format(column.position) for column in columns}
    return cells | {"tag": layout.cell_format(layout.key_column)}


def _row_fault(
    row: list[Content], key: str, width: int, unnamed: list[int], layout: Layout
) -> str | None:
    if not key:
        return _("The row has values but no tag or name. Name it or remove it.")
    if isinstance(cell := row[layout.key_column], Cell) and cell.fault:
        return cell.fault
    if len(row) > width or any(at(row, index) != "" for index in unnamed):
        return _(
            "The row has a value under no header. Add the header; in a csv file, "
            "look for a decimal comma without quotes."
        )
    return None
