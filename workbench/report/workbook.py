"""Spreadsheets that we write: the summary of a project, and a blank table to fill in."""

import io
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from typing import Any

import xlsxwriter

from workbench.calculator.fields import Field, Form
from workbench.calculator.records import CalculatorRecord, ItemResult
from workbench.calculator.schema import walk
from workbench.phrases import _
from workbench.report.drawing import PRIMARY
from workbench.report.rows import case_title
from workbench.report.wording import LEVEL_LABELS, STATUS_LABELS, label_at, value_text
from workbench.units.display import Display

_BLANK_ROWS = 2000


class _Workbook:
    def __init__(self) -> None:
        self._buffer = io.BytesIO()
        # A user's text stays text: no formulas or links. A fixed date keeps the bytes the same.
        options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        self.book = xlsxwriter.Workbook(self._buffer, options)
        self.book.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})
        self._heading = self.book.add_format(
            {
                "bold": True,
                "font_color": "white",
                "bg_color": PRIMARY,
                "text_wrap": True,
                "valign": "top",
            }
        )

    def sheet(self, name: str, headers: Sequence[str], rows: Iterable[Sequence[Any]]) -> Any:
        taken = {sheet.name.casefold() for sheet in self.book.worksheets()}
        is_free = len(name) <= 31 and name.casefold() not in taken
        sheet = self.book.add_worksheet(name if is_free else f"{name[:26]}~{len(taken)}")
        sheet.write_row(0, 0, headers, self._heading)
        sheet.set_row(0, 48)
        sheet.set_column(0, len(headers), 16)
        sheet.freeze_panes(1, 1)
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    sheet.write_string(number, column, cell)  # `write` takes {=...} for a formula
                elif cell is not None:
                    sheet.write(number, column, cell)
        return sheet

    def content(self) -> bytes:
        self.book.close()
        return self._buffer.getvalue()


def summary_workbook(items: Sequence[ItemResult], display: Display) -> bytes:
    """A sheet for each calculator with a row for each case, and a sheet of messages."""
    workbook = _Workbook()
    groups: dict[str, list[ItemResult]] = {}
    for item in items:
        if item.calculator.plugin:
            groups.setdefault(item.calculator.id, []).append(item)
    for name, group in groups.items():
        workbook.sheet(name, *_summary(group, display))
    headers = [
        display.text(label) for label in (_("Tag"), _("Level"), _("Code"), _("Input"), _("Message"))
    ]
    rows = [
        [item.tag, display.text(LEVEL_LABELS[level]), code, field, display.text(text)]
        for item in items
        for level, code, text, field in item.messages
    ]
    workbook.sheet(display.text(_("Messages")), headers, rows).set_column(4, 4, 110)
    return workbook.content()


def blank_workbook(calculator: CalculatorRecord, display: Display) -> bytes:
    """A table with a column for each input, which `build` reads as it is once filled in."""
    fields = [
        (path, field)
        for path, field in walk(calculator.inputs)
        if not (field.element or field).children
    ]
    headers = ["tag", "calculator", "service", "stream"]
    choices = {1: [calculator.id]}
    workbook = _Workbook()
    sheet = workbook.sheet(
        calculator.id, headers + [_header(*each, display) for each in fields], []
    )
    as_text = workbook.book.add_format({"num_format": "@"})
    sheet.set_column(0, 0, 16, as_text)
    for column, (_path, field) in enumerate(fields, len(headers)):
        remarks = [field.label, field.help, field.required and _("Required.")]
        if field.default is not None:
            remarks.append(_("Default: {value}", value=str(field.default)))
        sheet.write_comment(
            0,
            column,
            "\n".join(display.text(each) for each in remarks if isinstance(each, str) and each),
        )
        if field.form in (Form.CHOICE, Form.FLAG):
            choices[column] = list(field.choices or ("true", "false"))
        elif field.form is Form.TEXT:
            sheet.set_column(column, column, 16, as_text)  # or 1/2 becomes a date
    hidden = workbook.book.add_worksheet("choices")  # a list written in the rule holds 255 letters
    hidden.hide()
    for row, (column, names) in enumerate(choices.items(), 1):
        hidden.write_row(row - 1, 0, names)
        cells = xlsxwriter.utility.xl_range_abs(row - 1, 0, row - 1, len(names) - 1)
        source = names if len(",".join(names)) <= 255 else f"=choices!{cells}"
        sheet.data_validation(
            1, column, _BLANK_ROWS, column, {"validate": "list", "source": source}
        )
    return workbook.content()


def _header(name: str, field: Field, display: Display) -> str:
    inner = field.element or field
    unit = display.unit_name(inner.kind) if inner.form is Form.QUANTITY else "1"
    return name if unit == "1" else f"{name} [{unit}]"


def _summary(items: list[ItemResult], display: Display) -> tuple[list[str], Iterator[list[Any]]]:
    calculator = items[0].calculator
    cases = [(item, case) for item in items for case in (item.design, *item.cases)]
    declared = dict(walk(calculator.inputs)) | dict(walk(calculator.results))
    columns = {
        path: field
        for path, field in declared.items()
        if not (field.element or field).children
        and any(case.value(path) is not None for _item, case in cases)
    }
    data = list(dict.fromkeys(key for item in items for key in item.data))
    headers = [display.text(label) for label in (_("Tag"), _("Case"), _("Service"), _("Status"))]
    for path, field in columns.items():
        label = label_at(calculator.results, path, display) or label_at(
            calculator.inputs, path, display
        )
        headers.append(_header(label, field, display))
    rows = (
        [
            item.tag,
            case_title(case, display),
            item.service,
            display.text(STATUS_LABELS[item.status if case is item.design else case.status]),
            *(_cell(field, case.value(path), display) for path, field in columns.items()),
            *(item.data.get(key) for key in data),
        ]
        for item, case in cases
    )
    return headers + data, rows


def _cell(field: Field, value: Any, display: Display) -> Any:
    if value is None or field.form in (Form.INTEGER, Form.FLAG):
        return value
    if field.form is Form.QUANTITY:
        return float(f"{display.convert(value, field.kind):.13g}")
    return value_text(field, value, display)
