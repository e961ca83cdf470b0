"""An item's inputs and results, arranged as the numbered rows and the tables of a document."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal

import attrs
from markupsafe import Markup

from workbench.calculator.fields import Field, Form
from workbench.calculator.figures import Table
from workbench.calculator.records import CaseResult, Entry, ItemResult
from workbench.calculator.schema import look_up
from workbench.phrases import _
from workbench.project.revisions import Standing, check_rows
from workbench.report.mathematics import symbol_html
from workbench.report.wording import CALCULATED, key_text, origin_text, unit_text, value_text
from workbench.units import kinds
from workbench.units.display import Display

DRAFT_MARK = "Δ"

Part = Literal["inputs", "results"]


@attrs.define(kw_only=True)
class Row:
    """`values` has one text for each case, or a single one that holds for them all."""

    label: str
    values: list[str]
    unit: str = ""
    origin: str = ""
    mark: str = ""
    holds: list[int] = attrs.field(factory=list)
    number: int = 0
    symbol: Markup = Markup()
    typed: str = ""
    #: Of a check: its limits in words, and whether it failed in each case.
    limit: str = ""
    failed: list[bool] = attrs.field(factory=list)


@attrs.define
class Section:
    title: str
    rows: list[Row]


@attrs.define
class Grid:
    """A table with columns of its own. Each column is a label and a unit."""

    title: str
    columns: list[tuple[str, str]]
    rows: list[list[str]]
    mark: str = ""
    holds: list[int] = attrs.field(factory=list)


def cases_in_order(item: ItemResult) -> list[CaseResult]:
    """The design case first, unless there is a minimum to go before it."""
    lower = [case for case in item.cases if case.name.casefold().startswith(("min", "mín"))]
    return [*lower, item.design, *(case for case in item.cases if case not in lower)]


def case_title(case: CaseResult, display: Display) -> str:
    return case.name[:1].upper() + case.name[1:] if case.name else display.text(_("Design"))


def mark_for(standing: Standing, *rows: str) -> str:
    """The revision mark of these rows, or of anything within them."""
    within = tuple(f"{row}." for row in rows)
    if any(changed in rows or changed.startswith(within) for changed in standing.changed):
        return DRAFT_MARK if standing.is_draft else standing.revision
    return ""


class Arrangement:
    """The rows of one document. A datasheet is `brief`; a note has every detail."""

    def __init__(self, item: ItemResult, display: Display, standing: Standing, brief: bool) -> None:
        self._item = item
        self._display = display
        self._standing = standing
        self._brief = brief
        self._cases = cases_in_order(item)

    def sections(self, part: Part) -> tuple[list[Section], list[Grid]]:
        """The inputs or the results: sections of rows, and grids for their lists and mappings."""
        sections: dict[str, Section] = {}
        grids: list[Grid] = []
        title = _("Process conditions") if part == "inputs" else _("Results")
        fields = getattr(self._item.calculator, part)
        self._walk(part, fields, "", self._display.text(title), sections, grids)
        return [section for section in sections.values() if section.rows], _merged(grids)

    def row(self, path: str, field: Field, parts: Iterable[Part] = ("results", "inputs")) -> Row:
        """The row of one field. Each case shows the first of `parts` that has a value."""
        display, parts = self._display, tuple(parts)
        values = [self._value(case, path, parts) for case in self._cases]
        entries = [case.entries.get(path) for case in self._cases]
        design = self._item.design.entries.get(path)
        gauge = bool(design and design.gauge)
        # A checker needs the figures that the working starts from.
        digits = 6 if not self._brief and parts == ("inputs",) else None
        texts = [value_text(field, value, display, gauge, digits) for value in values]
        return Row(
            label=display.text(field.label),
            values=texts[:1] if len(set(texts)) == 1 else [text or "–" for text in texts],
            unit=unit_text(field, display, gauge)
            if any(each is not None for each in values)
            else "",
            origin=self._origin(entries, values) if "inputs" in parts else "",
            mark=mark_for(self._standing, f"inputs.{path}", f"results.{path}", f"holds.{path}"),
            holds=self.holds_on(path),
            symbol=symbol_html(field.symbol),
            typed=design.typed if design and field.form is Form.QUANTITY else "",
        )

    def data(self) -> Section:
        rows = [
            Row(
                label=key,
                values=[text],
                origin=origin_text(Entry(text, "typed"), self._display),
                mark=mark_for(self._standing, f"data.{key}", f"holds.{key}"),
                holds=self.holds_on(key),
            )
            for key, text in self._item.data.items()
        ]
        return Section(self._display.text(_("Other data")), rows)

    def checks(self) -> list[Row]:
        display, rows = self._display, {}
        for index, case in enumerate(self._cases):
            for name, check in zip(check_rows(case), case.checks, strict=True):
                label, is_number = display.text(check.label), check.value is not None
                limit = display.text(check.limits.describe(check.kind)) if is_number else ""
                key = (check.code, label)
                if key not in rows:
                    rows[key] = Row(
                        label=label,
                        values=["–"] * len(self._cases),
                        failed=[False] * len(self._cases),
                        unit=display.unit(check.kind),
                    )
                row = rows[key]
                if case is self._item.design or not row.limit:
                    row.limit = limit
                row.values[index] = (
                    display.text(_("Yes") if check.passed else _("No"))
                    if check.value is None
                    else display.magnitude(check.value, check.kind)
                )
                row.failed[index] = row.failed[index] or not check.passed
                row.mark = row.mark or mark_for(self._standing, name)
        return list(rows.values())

    def compositions(self) -> list[Grid]:
        display = self._display
        fluids = {fluid.name: fluid for case in self._cases for fluid in case.fluids}
        labels = [_("Component"), _("Matched to"), _("Formula"), _("CAS number")]
        return [
            Grid(
                display.text(_("Fluid {name}: {package}", name=name, package=fluid.package)),
                [
                    *((display.text(label), "") for label in labels),
                    (display.text(_("Share")), "mol %"),
                ],
                [
                    [
                        each.name,
                        display.text(each.matched),
                        each.formula,
                        each.cas,
                        display.magnitude(each.fraction, kinds.FRACTION),
                    ]
                    for each in fluid.components
                    if each.fraction
                ],
                mark_for(self._standing, f"fluids.{name}"),
            )
            for name, fluid in fluids.items()
            if fluid.components
        ]

    def tables(self) -> list[Grid]:
        """The tables that the procedure drew."""
        display = self._display
        return [
            Grid(
                display.text(table.title),
                [(display.text(axis.label), display.unit(axis.kind)) for axis in table.columns],
                [
                    [
                        display.argument(cell or "")
                        if cell is None or isinstance(cell, str)
                        else display.magnitude(cell, axis.kind)
                        for cell, axis in zip(row, table.columns, strict=True)
                    ]
                    for row in table.rows
                ],
            )
            for table in self._item.design.figures
            if isinstance(table, Table)
        ]

    def holds_on(self, path: str) -> list[int]:
        return [
            number
            for number, key in enumerate(self._item.holds, 1)
            if path == key or path.startswith(f"{key}.")
        ]

    def _walk(
        self,
        part: Part,
        fields: tuple[Field, ...],
        prefix: str,
        heading: str,
        sections: dict[str, Section],
        grids: list[Grid],
    ) -> None:
        title, lists = heading, []
        for field in fields:
            path = prefix + field.name
            if field.section:
                own = self._display.text(field.section)
                title = f"{heading}: {own}" if prefix else own
            if self._brief and field.detail and not self._is_given(path, part):
                continue
            if field.form is Form.TABLE:
                label = self._display.text(field.label)
                if part == "results" and any(
                    path == each.name for each in self._item.calculator.inputs
                ):
                    label = self._display.text(_("{part}: results", part=label))
                self._walk(part, field.children, f"{path}.", label, sections, grids)
                continue
            value = self._value(self._item.design, path, (part,))
            if field.element and field.element.form is not Form.INTEGER:
                if value and field.form is Form.SERIES and not field.element.children:
                    lists.append((path, field, value))
                elif value:
                    grids.append(self._grid(path, field, value))
            elif parts := self._parts_shown(path, field, part):
                row = self.row(path, field, parts)
                sections.setdefault(title, Section(title, [])).rows.append(row)
        if len(lists) > 1 and len({len(value) for _path, _field, value in lists}) == 1:
            grids.append(self._side_by_side(heading, lists))  # such as the points of a curve
        else:
            rows = [self.row(path, field, (part,)) for path, field, _value in lists]
            sections.setdefault(title, Section(title, [])).rows += rows

    def _parts_shown(self, path: str, field: Field, part: Part) -> tuple[Part, ...]:
        """A datasheet has one row for a name that is both input and result."""
        if all(self._value(case, path, (part,)) is None for case in self._cases):
            is_present = "." not in path or look_up(self._item.inputs, path.rpartition(".")[0])
            return (part,) if self._brief and field.placeholder and is_present else ()
        if not self._brief:
            return (part,)
        given, found = (
            self._value(self._item.design, path, (each,)) for each in ("inputs", "results")
        )
        if given is None or found is None:
            if part == "inputs" and found is not None:
                return ()
            return ("inputs",) if part == "inputs" else ("results", "inputs")
        if given == found or (isinstance(given, float) and abs(found - given) <= 1e-9 * abs(given)):
            return ("inputs", "results") if part == "inputs" else ()
        if isinstance(given, str):  # the result is the input, tidied
            return ("results", "inputs") if part == "inputs" else ()
        return (part,)

    def _is_given(self, path: str, part: Part) -> bool:
        return bool(self.holds_on(path)) or (
            part == "inputs"
            and any(
                entry.origin not in ("default", "package")
                for case in self._cases
                for name, entry in case.entries.items()
                if name == path or name.startswith(f"{path}.")
            )
        )

    def _value(self, case: CaseResult, path: str, parts: Iterable[Part]) -> Any:
        for part in parts:
            entry = case.entries.get(path)
            value = look_up(case.results, path) if part == "results" else entry and entry.value
            if value is not None:
                return value
        return None

    def _origin(self, entries: list[Entry | None], values: list[Any]) -> str:
        if not any(entries):
            return ""
        texts = [
            origin_text(entry, self._display, self._brief)
            if entry
            else self._display.text(CALCULATED)
            for entry, value in zip(entries, values, strict=True)
            if value is not None and not (entry and entry.origin == "design")
        ]
        return ", ".join(dict.fromkeys(texts or [origin_text(Entry(0, "design"), self._display)]))

    def _grid(self, path: str, field: Field, value: Any) -> Grid:
        display, element = self._display, field.element
        assert element is not None
        members = list(value.values()) if isinstance(value, Mapping) else value
        if element.children:
            shown = [
                child
                for child in element.children
                if any(child.name in member for member in members)
                and not (self._brief and child.detail)
            ]
            rows = [
                [value_text(child, member.get(child.name), display) for child in shown]
                for member in members
            ]
        else:
            shown, rows = [element], [[value_text(element, member, display)] for member in members]
        columns = [(display.text(each.label), unit_text(each, display)) for each in shown]
        if isinstance(value, Mapping):
            columns.insert(0, ("", ""))
            rows = [
                [key_text(field, key, display), *row] for key, row in zip(value, rows, strict=True)
            ]
        title = display.text(field.section or field.label)
        if "." in path:
            calculator = self._item.calculator
            tables = (
                each
                for each in (*calculator.inputs, *calculator.results)
                if path.startswith(f"{each.name}.")
            )
            title = f"{display.text(next(tables).label)}: {title}"
        mark = mark_for(self._standing, f"inputs.{path}", f"results.{path}")
        return Grid(title, columns, rows, mark, self.holds_on(path))

    def _side_by_side(self, title: str, lists: list[tuple[str, Field, Any]]) -> Grid:
        grids = [self._grid(*each) for each in lists]
        return Grid(
            title,
            [grid.columns[0] for grid in grids],
            [
                [cell for row in rows for cell in row]
                for rows in zip(*(grid.rows for grid in grids), strict=True)
            ],
            max(grid.mark for grid in grids),
            sorted({hold for grid in grids for hold in grid.holds}),
        )


def _merged(grids: list[Grid]) -> list[Grid]:
    """Mappings that follow one another with the same keys share a grid, under the first's title."""
    merged: list[Grid] = []
    for grid in grids:
        last = merged[-1] if merged else None
        is_mapping = last and grid.columns[0] == last.columns[0] == ("", "")
        if last and is_mapping and [row[0] for row in grid.rows] == [row[0] for row in last.rows]:
            last.columns += grid.columns[1:]
            last.rows = [old + new[1:] for old, new in zip(last.rows, grid.rows, strict=True)]
            last.mark = last.mark or grid.mark
            last.holds += grid.holds
        else:
            merged.append(grid)
    return merged
