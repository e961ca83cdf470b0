"""Finds the table in a grid: its header, its units and its records, whichever way they run."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import NamedTuple

from workbench.calculator.values import Cell, fold
from workbench.project.tables.grid import Content, Grid, column_letters
from workbench.project.tables.headers import Header, Names, read_header, text_of
from workbench.units.numbers import MIXED, separator_shown_by

_SEARCHED_ROWS = 50
_TAG_HEADERS = (
    {"tag", "tagno", "tagnumber", "etiqueta"},
    {"line", "lineno", "linenumber", "linea", "item", "itemno"},
)
_STREAM_HEADERS = {"stream", "streamno", "streamname", "name", "tag", "corriente"}
_UNIT_ROW_TAGS = {"", "unit", "units", "unidad", "unidades", "[]", "–", "—"}


class Layout(NamedTuple):
    name: str
    rows: list[list[Content]]
    header_row: int
    key_column: int
    transposed: bool = False

    def headers(self) -> list[Header]:
        units = self.rows[self.header_row + 1] if self._has_unit_row() else []
        pairs = zip_longest(self.rows[self.header_row], units, fillvalue="")
        return [
            read_header(text, "" if index == self.key_column else unit)
            for index, (text, unit) in enumerate(pairs)
        ]

    def records(self) -> Iterator[tuple[str, list[Content]]]:
        """Each record's row as the spreadsheet labels it, and its cells."""
        header = self.rows[self.header_row]
        for index in range(self.header_row + 1 + self._has_unit_row(), len(self.rows)):
            if (row := self.rows[index]) and row != header:  # a printout repeats its header
                yield self.label(index), row

    def label(self, row: int) -> str:
        return column_letters(row) if self.transposed else str(row + 1)

    def cell_format(self, column: int) -> str:
        """A column's cell address, with a place for the record's label."""
        return f"{{}}{column + 1}" if self.transposed else f"{column_letters(column)}{{}}"

    def header_cell(self, column: int) -> str:
        return f"{self.name}!{self.cell_format(column).format(self.label(self.header_row))}"

    def separator(self, columns: Iterable[int], declared: str | None) -> str | None:
        """The decimal separator that these columns prove. Against the project's, it is in doubt."""
        indices = list(columns)
        texts = {
            cell
            for _label, row in self.records()
            for index in indices
            if index < len(row) and isinstance(cell := row[index], str)
        }
        shown = set(map(separator_shown_by, texts)) - {None}
        if len(shown) == 1:
            return shown.pop() if declared in (None, *shown) else MIXED
        return declared or (MIXED if shown else None)

    def _has_unit_row(self) -> bool:
        header, below = self.rows[self.header_row], self.rows[self.header_row + 1 :][:1]
        if not below:
            return False
        key, own = at(below[0], self.key_column), at(header, self.key_column)
        has_numbers = any(
            isinstance(cell, float | Cell) or (text[:1].isdigit() and not text.startswith("1/"))
            for cell in below[0]
            if (text := text_of(cell)) != "1"
        )
        return (key == own or fold(text_of(key)) in _UNIT_ROW_TAGS) and not has_numbers


def at(row: list[Content], column: int) -> Content:
    return row[column] if column < len(row) else ""


def find_items(grid: Grid) -> Layout | None:
    """The table whose header row has a tag column."""
    for wanted in _TAG_HEADERS:
        for index, row in enumerate(grid.rows[:_SEARCHED_ROWS]):
            names = [fold(read_header(cell).name) for cell in row]
            found = [column for column, name in enumerate(names) if name in wanted]
            if found and sum(map(bool, names)) > 1:
                return Layout(grid.name, grid.rows, index, found[0])
    return None


def find_streams(grid: Grid, names: Names) -> Layout | None:
    """The stream table, with the streams in rows or in columns."""
    width = max(map(len, grid.rows), default=0)
    columns = [[at(row, index) for row in grid.rows] for index in range(width)]
    for column in columns:
        while column and column[-1] == "":
            column.pop()
    best: tuple[int, Layout | None] = (0, None)
    for rows, transposed in ((grid.rows, False), (columns, True)):
        for index, row in enumerate(rows[:_SEARCHED_ROWS]):
            headers = [read_header(cell) for cell in row[:200]]
            named = [
                at for at, header in enumerate(headers) if fold(header.name) in _STREAM_HEADERS
            ]
            known = [
                at for at, header in enumerate(headers) if names.find(header) and at not in named
            ]
            # Without a header of their own, the names stand just before the first property.
            if len(known) > best[0] and (named or known[0] > 0):
                key_column = named[-1] if named else known[0] - 1
                best = len(known), Layout(grid.name, rows, index, key_column, transposed)
    return best[1]
