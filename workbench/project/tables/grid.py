"""A spreadsheet file as rows of cells, whatever program saved it."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from workbench.calculator.values import Cell
from workbench.errors import ProjectError
from workbench.phrases import _, suggest
from workbench.project.files import read_bytes, read_text

SPREADSHEET_SUFFIXES = (".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".xls", ".ods")
MAX_ROWS = 250_000
MAX_COLUMNS = 1_000
MAX_UNPACKED_SIZE = 400 * 2**20

#: Empty is "". A `Cell` stands where the file says more than the content: a unit or a fault.
Content = str | float | bool | Cell

_ERROR_VALUE = re.compile(r"#(N/A|N/D|[¡¿]?[A-Z/0]+[!?])")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))


class Grid(NamedTuple):
    name: str  # the file, and the sheet if it has several
    rows: list[list[Content]]


def read_grids(file: Path, sheet: str | None, encoding: str | None) -> list[Grid]:
    """The sheet named, or else every visible one that is not empty."""
    suffix = file.suffix.lower()
    if suffix in (".xlsx", ".xlsm"):
        return _read_workbook(file, sheet)
    if suffix in (".xls", ".ods") or suffix not in SPREADSHEET_SUFFIXES:
        raise ProjectError(_("{file} is not read. Save it as xlsx or csv.", file=file.name))
    return [Grid(file.name, _read_delimited(file, read_text(file, encoding)))]


def column_letters(index: int) -> str:
    rest, letter = divmod(index, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)


def _read_delimited(file: Path, text: str) -> list[list[Content]]:
    if declared := re.match(r'"?sep=(.)"?[^\S\n]*\n', text, re.IGNORECASE):
        # Spreadsheet programs do not show this line, so it has no row number.
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max("\t;,|", key=lambda candidate: _header_width(text[:20_000], candidate))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = _within_limits(file, ([_cleaned(cell) for cell in row] for row in reader))
    except csv.Error as error:
        raise ProjectError(
            _(
                "{file}, line {line}: {reason}.",
                file=file.name,
                line=reader.line_num,
                reason=str(error),
            )
        ) from error
    for number, row in enumerate(rows, 1):
        # An open quote swallows the rows below it, delimiters and all.
        if any(
            isinstance(cell, str) and "\n" in cell and cell.count(delimiter) > 3 for cell in row
        ):
            raise ProjectError(
                _("{file}, row {row}: a quote is not closed.", file=file.name, row=number)
            )
    return rows


def _header_width(text: str, delimiter: str) -> tuple[int, int]:
    """How well a delimiter splits the first rows: the widest row of words, then all cells."""
    try:
        rows = list(csv.reader(text.splitlines()[:30], delimiter=delimiter))
    except csv.Error:
        return 0, 0
    filled = [[cell for cell in row if cell.strip()] for row in rows]
    widths = sorted((len(row) for row in rows if len(row) > 1), reverse=True)
    if len(widths) < 2:
        return 0, sum(widths)
    words = max(sum(cell.strip()[0].isalpha() for cell in row) for row in filled)
    return min(words, widths[1]), sum(widths)


def _cleaned(text: str) -> Content:
    text = text.strip() if text.isascii() else text.translate(_INVISIBLE).strip()
    if text[:1] not in ("#", "="):
        return text
    if text.startswith('="') and text.endswith('"'):  # how text is kept from becoming a number
        return text[2:-1]
    if _ERROR_VALUE.fullmatch(text):
        return Cell(text, fault=_("The cell holds a spreadsheet error."))
    return text


def _within_limits(file: Path, rows: Iterable[list[Content]]) -> list[list[Content]]:
    kept: list[list[Content]] = []
    for count, row in enumerate(rows):
        while row and row[-1] == "":
            row.pop()
        if row and (count >= MAX_ROWS or len(row) > MAX_COLUMNS):
            raise ProjectError(
                _(
                    "{file} has more than {rows} rows or {columns} columns. Split it.",
                    file=file.name,
                    rows=MAX_ROWS,
                    columns=MAX_COLUMNS,
                )
            )
        kept.append(row)
    return kept


def _read_workbook(file: Path, sheet: str | None) -> list[Grid]:
    import openpyxl  # slow to import

    content = io.BytesIO(read_bytes(file))
    try:
        has_formulas, has_merges = _survey(file, content)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of features that openpyxl would not write back
            values = openpyxl.load_workbook(content, read_only=not has_merges, data_only=True)
            formulas = openpyxl.load_workbook(content, read_only=True) if has_formulas else None
            names = _sheet_names(file, values, sheet)
            grids = [
                Grid(
                    f"{file.name}[{name}]" if len(values.sheetnames) > 1 else file.name,
                    _sheet_rows(file, values[name], formulas and formulas[name]),
                )
                for name in names
            ]
    except ProjectError:
        raise
    except Exception as error:  # a damaged workbook can fail anywhere in the zip or XML readers
        raise ProjectError(
            _("{file} is not a readable xlsx file: {reason}", file=file.name, reason=str(error))
        ) from error
    return [grid for grid in grids if any(grid.rows)]


def _survey(file: Path, content: io.BytesIO) -> tuple[bool, bool]:
    """Whether the workbook has formulas, and merged cells. Each needs a slower reading."""
    with zipfile.ZipFile(content) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_SIZE:
            raise ProjectError(
                _(
                    "{file} unpacks to more than {limit} MB. Split it.",
                    file=file.name,
                    limit=MAX_UNPACKED_SIZE >> 20,
                )
            )
        sheets = [archive.read(name) for name in archive.namelist() if "worksheets/" in name]
    return (
        any(re.search(rb"[<:]f[ >/]", xml) for xml in sheets),
        any(b"mergeCell " in xml for xml in sheets),
    )


def _sheet_names(file: Path, workbook: Any, sheet: str | None) -> list[str]:
    if sheet is None:
        return [each.title for each in workbook.worksheets if each.sheet_state == "visible"]
    names = [name for name in workbook.sheetnames if name.strip().casefold() == sheet.casefold()]
    if not names:
        mend = suggest(sheet, workbook.sheetnames)
        raise ProjectError(
            _("{file} has no sheet '{name}'. {mend}", file=file.name, name=sheet, mend=mend)
        )
    return names


def _sheet_rows(file: Path, sheet: Any, formulas: Any) -> list[list[Content]]:
    for each in (sheet, formulas):
        if hasattr(each, "reset_dimensions"):
            each.reset_dimensions()  # some programs state a wrong size
    rows = _within_limits(file, ([_content(cell) for cell in row] for row in sheet.iter_rows()))
    if formulas:
        stored = {  # a formula that gave "" has a stored value, of type text
            (cell.row, cell.column)
            for row in sheet.iter_rows()
            for cell in row
            if cell.value is not None or cell.data_type in ("s", "str")
        }
        for cell in (cell for row in formulas.iter_rows() for cell in row):
            if cell.data_type == "f" and (cell.row, cell.column) not in stored:
                fault = _("The formula has no stored value. Open the file, recalculate and save.")
                _put(rows, cell.row - 1, cell.column - 1, Cell(str(cell.value), fault=fault))
    for merged in getattr(getattr(sheet, "merged_cells", None), "ranges", ()):
        # A cell merged down several rows speaks for each of them.
        top = _content(sheet.cell(merged.min_row, merged.min_col))
        for row in range(merged.min_row, min(merged.max_row, len(rows))):
            _put(rows, row, merged.min_col - 1, top)
    return rows


def _put(rows: list[list[Content]], row: int, column: int, content: Content) -> None:
    rows += [[] for _row in range(len(rows), row + 1)]
    rows[row] += [""] * (column + 1 - len(rows[row]))
    rows[row][column] = content


def _content(cell: Any) -> Content:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return _cleaned(value)
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        is_percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return Cell(value * 100.0, "%") if is_percent else float(value)
    fault = _("The spreadsheet stored it as a date. Format the cell as text and type it again.")
    return Cell(str(value).removesuffix(" 00:00:00"), fault=fault)
