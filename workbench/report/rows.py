"""An item's inputs and results, arranged as the numbered rows and the tables of a document."""

from collections.abc import Iterable, Iterator
from typing import Any, Literal

import attrs
from markupsafe import Markup

from workbench.calculator.fields import Field, Form
from workbench.calculator.figures import Table
from workbench.calculator.records import CaseResult, Entry, ItemResult
from workbench.calculator.schema import look_up, parent_of
from workbench.phrases import _
from workbench.project.revisions import Standing, check_rows
from workbench.report.grids import (
    Grid,
    composition_grid,
    field_grid,
    merged,
    side_by_side,
    table_grid,
)
from workbench.report.mathematics import symbol_html
from workbench.report.wording import CALCULATED, label_at, origin_text, unit_text, value_text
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


def cases_in_order(item: ItemResult) -> list[CaseResult]:
    """The design case first, unless there is a minimum to go before it."""
    lower = [case for case in item.cases if case.name.casefold().startswith(("min", "mín"))]
    return [*lower, item.design, *(case for case in item.cases if case not in lower)]


def case_title(case: CaseResult, display: Display) -> str:
    return case.name[:1].upper() + case.name[1:] if case.name else display.text(_("Design"))


def has_gauge_input(item: ItemResult) -> bool:
    return any(entry.gauge for entry in item.design.entries.values())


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
        self._display = attrs.evolve(display, atmosphere=item.design.atmosphere)
        self._standing = standing
        self._brief = brief
        self._cases = cases_in_order(item)
        self._inputs = {id(case): case.inputs for case in self._cases}

    def sections(self, part: Part) -> tuple[list[Section], list[Grid]]:
        """The inputs or the results: sections of rows, and grids for their lists and mappings."""
        sections: dict[str, Section] = {}
        grids: list[Grid] = []
        title = _("Process conditions") if part == "inputs" else _("Results")
        fields = getattr(self._item.calculator, part)
        self._walk(part, fields, "", self._display.text(title), sections, grids)
        return [section for section in sections.values() if section.rows], merged(grids)

    def row(self, path: str, field: Field, parts: Iterable[Part] = ("results", "inputs")) -> Row:
        """The row of one field. Each case shows the first of `parts` that has a value."""
        display, parts = self._display, tuple(parts)
        values = [self._value(case, path, parts) for case in self._cases]
        entries = [case.entries.get(path) for case in self._cases]
        design = self._item.design.entries.get(path)
        gauge = self._is_gauge(path, field)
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

    def with_unit(self, path: str, field: Field, value: Any) -> str:
        display, gauge = self._display, self._is_gauge(path, field)
        return f"{value_text(field, value, display, gauge)} {unit_text(field, display, gauge)}"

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
        limits: dict[tuple[str, str], dict[int, str]] = {}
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
                limits.setdefault(key, {})[index] = limit
                row.values[index] = (
                    display.text(_("Yes") if check.passed else _("No"))
                    if check.value is None
                    else display.magnitude(check.value, check.kind)
                )
                row.failed[index] = row.failed[index] or not check.passed
                row.mark = row.mark or mark_for(self._standing, name)
        return [attrs.evolve(row, limit=self._limit(limits[key])) for key, row in rows.items()]

    def compositions(self) -> list[Grid]:
        fluids = {fluid.name: fluid for case in self._cases for fluid in case.fluids}
        return [
            attrs.evolve(
                composition_grid(fluid, self._display),
                mark=mark_for(self._standing, f"fluids.{name}"),
            )
            for name, fluid in fluids.items()
            if fluid.components
        ]

    def tables(self) -> list[Grid]:
        """The tables that the procedure drew."""
        figures = self._item.design.figures
        return [table_grid(each, self._display) for each in figures if isinstance(each, Table)]

    def holds_on(self, path: str) -> list[int]:
        return [
            number
            for number, key in enumerate(self._item.holds, 1)
            if path == key or path.startswith(f"{key}.")
        ]

    def _is_gauge(self, path: str, field: Field) -> bool:
        """A typed pressure prints as typed. The others follow, so that they can be compared."""
        entries = self._item.design.entries
        if path in entries and entries[path].typed:
            return entries[path].gauge
        return field.kind == kinds.PRESSURE and has_gauge_input(self._item)

    def _limit(self, by_case: dict[int, str]) -> str:
        """The design case's limit, and then any case's that differs from it."""
        usual = by_case.get(self._cases.index(self._item.design), next(iter(by_case.values())))
        others = [
            f"{case_title(self._cases[index], self._display)}: {limit}"
            for index, limit in by_case.items()
            if limit != usual
        ]
        return "; ".join([usual, *others])

    def _walk(
        self,
        part: Part,
        fields: tuple[Field, ...],
        prefix: str,
        heading: str,
        sections: dict[str, Section],
        grids: list[Grid],
    ) -> None:
        title, lists = heading, self._parallel_lists(part, fields, prefix)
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
            element = field.element
            is_row = not element or element.form is Form.INTEGER or _is_plain_list(field)
            if field.choices and element and not (is_row or element.children):
                label = self._display.text(field.label)
                sections.setdefault(label, Section(label, [])).rows += self._member_rows(
                    part, path, field
                )
            elif path in lists or not is_row:
                if value and path not in lists:
                    grids.append(self._grid(part, path, field, value))
            elif parts := self._parts_shown(path, field, part):
                row = self.row(path, field, parts)
                sections.setdefault(title, Section(title, [])).rows.append(row)
        if lists:
            grids.append(side_by_side(heading, list(lists.values())))

    def _member_rows(self, part: Part, path: str, field: Field) -> Iterator[Row]:
        """A row for each entry of a mapping whose keys are declared."""
        assert field.element is not None
        for key, label in (field.choices or {}).items():
            if any(self._value(case, f"{path}.{key}", (part,)) is not None for case in self._cases):
                row = self.row(f"{path}.{key}", attrs.evolve(field.element, label=label), (part,))
                row.mark = row.mark or mark_for(self._standing, f"inputs.{path}")
                row.origin = self.row(path, field, (part,)).origin
                yield row

    def _parallel_lists(
        self, part: Part, fields: tuple[Field, ...], prefix: str
    ) -> dict[str, Grid]:
        """A sub-table's lists by path, if they are all of one length, as a curve's are."""
        lists = {
            path: self._grid(part, path, field, value)
            for field in fields
            if prefix
            and _is_plain_list(field)
            and (value := self._value(self._item.design, path := prefix + field.name, (part,)))
        }
        is_parallel = len(lists) > 1 and len({len(grid.rows) for grid in lists.values()}) == 1
        return lists if is_parallel else {}

    def _parts_shown(self, path: str, field: Field, part: Part) -> tuple[Part, ...]:
        """A datasheet has one row for a name that is both input and result."""
        if all(self._value(case, path, (part,)) is None for case in self._cases):
            is_present = "." not in path or look_up(self._item.inputs, parent_of(path))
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
            values = case.results if part == "results" else self._inputs[id(case)]
            if (value := look_up(values, path)) is not None:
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
        texts = list(dict.fromkeys(texts or [origin_text(Entry(0, "design"), self._display)]))
        is_too_long = self._brief and len(texts) > 1 and len(", ".join(texts)) > 22
        return self._display.text(_("by case")) if is_too_long else ", ".join(texts)

    def _grid(self, part: Part, path: str, field: Field, value: Any) -> Grid:
        title = self._display.text(field.section or field.label)
        if table := label_at(getattr(self._item.calculator, part), parent_of(path), self._display):
            title = f"{table}: {title}"
        grid = field_grid(title, field, value, self._display, self._brief)
        grid.mark = mark_for(self._standing, f"inputs.{path}", f"results.{path}")
        grid.holds = self.holds_on(path)
        return grid


def _is_plain_list(field: Field) -> bool:
    return field.form is Form.SERIES and field.element is not None and not field.element.children
