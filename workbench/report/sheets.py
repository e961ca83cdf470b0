"""What the templates of one item's datasheet and calculation note are given."""

import math
from functools import cached_property
from itertools import count
from typing import NamedTuple

import attrs
from markupsafe import Markup

from workbench.calculator.figures import Chart, Sketch
from workbench.calculator.records import ItemResult, Source, Step
from workbench.calculator.schema import field_at, look_up, walk
from workbench.phrases import _
from workbench.project.revisions import Standing
from workbench.registry import version_of
from workbench.report import layout
from workbench.report.case_charts import with_cases
from workbench.report.drawing import Frame
from workbench.report.grids import Grid
from workbench.report.rows import (
    Arrangement,
    Row,
    case_title,
    cases_in_order,
    has_gauge_input,
    mark_for,
)
from workbench.report.wording import LEVEL_LABELS, hold_lines, label_at
from workbench.report.working import Line, working_lines
from workbench.units import kinds
from workbench.units.display import Display, Value


class Drawing(NamedTuple):
    title: str
    svg: Markup


class Sheet:
    """One item for a template: its parts are arranged only when they are asked for."""

    def __init__(
        self,
        item: ItemResult,
        display: Display,
        standing: Standing,
        brief: bool,
        paper: str = "a4",
        is_tight: bool = False,
    ) -> None:
        self._is_tight = is_tight
        self._is_letter = paper == "letter"
        self._item = item
        self._display = attrs.evolve(display, atmosphere=item.design.atmosphere)
        self._standing = standing
        self._arrangement = arrangement = Arrangement(item, display, standing, brief)
        self.inputs, self.input_grids = arrangement.sections("inputs")
        self.results, self.result_grids = arrangement.sections("results")
        if item.data:
            self.inputs.append(arrangement.data())
        self.checks = arrangement.checks()
        self.compositions = arrangement.compositions()
        self.tables = arrangement.tables()
        self.cases = [case_title(case, display) for case in cases_in_order(item)]
        rows = [row for section in (*self.inputs, *self.results) for row in section.rows]
        for number, row in enumerate((*rows, *self.checks), 1):
            row.number = number

    def row(self, path: str) -> Row:
        """Any input or result by its dotted path, for a template that lays out its own."""
        calculator = self._item.calculator
        field = field_at(calculator.results, path) or field_at(calculator.inputs, path)
        if field is None:
            raise KeyError(f"{calculator.id} has no input or result '{path}'")
        return self._arrangement.row(path, field)

    def mark(self, row: str) -> str:
        return mark_for(self._standing, row)

    @cached_property
    def panels(self) -> list[layout.Panel]:
        sections = [*self.inputs, *self.results]
        return layout.panels(sections, self._is_tight or layout.height_of(sections) > self._room)

    @property
    def is_compact(self) -> bool:
        """Whether the rows need smaller type to fit the page, and it would be enough."""
        excess = sum(map(layout.printed_height, self.panels)) - self._room
        return self._is_tight or 0 < excess <= layout.ROWS_GAINED

    @cached_property
    def grids(self) -> list[Grid]:
        grids = [*self.input_grids, *self.result_grids, *self.tables]
        if self._item.cases:
            case = case_title(self._item.design, self._display)
            grids = [attrs.evolve(grid, title=f"{grid.title} · {case}") for grid in grids]
        return grids

    @property
    def case_grids(self) -> list[Grid]:
        """The lists and mappings of the other cases, where they are not the design case's."""
        known = [grid.rows for grid in self.grids]
        grids = []
        for case in self._item.cases:
            alone = attrs.evolve(self._item, design=case, cases=())
            arrangement = Arrangement(alone, self._display, self._standing, brief=False)
            grids += [
                attrs.evolve(grid, title=f"{grid.title} · {case_title(case, self._display)}")
                for part in ("inputs", "results")
                for grid in arrangement.sections(part)[1]
                if grid.rows not in known
            ]
        return grids

    @cached_property
    def _room(self) -> float:
        """The rows of one page that are left for the sections."""
        remarks = [*self.notes, *self.components, *(text for _level, text in self.warnings)]
        figures = sum(isinstance(each, Chart | Sketch) for each in self._item.design.figures)
        has_sketch = any(isinstance(each, Sketch) for each in self._item.design.figures)
        taken = (
            (layout.SKETCH_ROWS - layout.FIGURE_ROWS) * has_sketch
            + sum(len(grid.rows) + 2.5 for grid in self.grids)
            + sum(len(text) // 130 + 1 for text in remarks)
            + layout.FIGURE_ROWS * math.ceil(figures / 2)
            + len(self.checks)
            + len(self.holds)
            + len(self._standing.history)
            + 3
        )
        return layout.PAGE_ROWS - 3 * self._is_letter - taken

    @property
    def headline(self) -> list[tuple[str, str]]:
        """The key results of the design case."""
        display, fields = self._display, self._item.calculator.results
        return [
            (label_at(fields, path, display), self._arrangement.with_unit(path, field, value))
            for path, field in walk(fields)
            if field.key and (value := look_up(self._item.results, path)) is not None
        ][:5]

    @property
    def verdict(self) -> str:
        """The state of the checks, warnings and holds, in a few words."""
        item = self._item
        passed = sum(not any(row.failed) for row in self.checks)
        warnings = sum(message.level == "warning" for message in item.messages)
        phrases = [
            self.checks and _("{passed} of {total} pass", passed=passed, total=len(self.checks)),
            warnings
            and (_("1 warning") if warnings == 1 else _("{count} warnings", count=warnings)),
            item.holds
            and (
                _("1 hold") if len(item.holds) == 1 else _("{count} holds", count=len(item.holds))
            ),
        ]
        texts = [self._display.text(phrase) for phrase in phrases if isinstance(phrase, str)]
        return " · ".join(texts) or self._display.text(_("No warnings"))

    @property
    def warnings(self) -> list[tuple[str, str]]:
        return [
            (self._display.text(LEVEL_LABELS[message.level]), self._display.text(message.text))
            for message in self._item.messages
            if message.level != "note"
        ]

    @property
    def notes(self) -> list[str]:
        """The user's notes, the calculator's, and what is needed to read the rows."""
        item, display = self._item, self._display
        texts = [message.text for message in item.messages if message.level == "note"]
        if has_gauge_input(item):
            atmosphere = Value(item.design.atmosphere, kinds.ABSOLUTE_PRESSURE)
            texts.append(
                _("Gauge pressures are above an atmosphere of {pressure}.", pressure=atmosphere)
            )
        return [*item.notes, *map(display.text, texts)]

    @property
    def holds(self) -> list[tuple[int, str, str]]:
        return hold_lines(self._item, self._display)

    @property
    def components(self) -> list[str]:
        """Each fluid's composition in a line, with what each name matched."""
        lines = []
        for grid in self.compositions:
            parts = [
                f"{name} ({', '.join(dict.fromkeys(filter(None, match)))}) {share}".replace(
                    " ()", ""
                )
                for name, *found, share in grid.rows
                for match in [[each for each in found if each != name]]
            ]
            lines.append(f"{grid.title}, mol %: {'; '.join(parts)}.")
        return lines

    @cached_property
    def drawings(self) -> list[Drawing]:
        from workbench.report.charts import chart_svg  # matplotlib is slow to import
        from workbench.report.sketches import sketch_svg

        figures = [each for each in self._item.design.figures if isinstance(each, Chart | Sketch)]
        frame = Frame(is_wide=len(figures) == 1, is_low=self._is_tight)
        as_in_rows = attrs.evolve(self._display, is_gauge=has_gauge_input(self._item))
        return [
            Drawing(
                self._display.text(figure.title),
                chart_svg(with_cases(figure, self._item, self._display), self._display, frame)
                if isinstance(figure, Chart)
                else sketch_svg(figure, as_in_rows, frame),
            )
            for figure in figures
        ]

    @property
    def workings(self) -> list[tuple[str, list[Line]]]:
        """Each case's title and working, the design case first."""
        numbers = count(1)
        return [
            (case_title(case, self._display), list(working_lines(case, numbers, self._display)))
            for case in (self._item.design, *self._item.cases)
        ]

    @property
    def assumptions(self) -> list[str]:
        item = self._item
        data = [fluid.enthalpy_datum for fluid in item.design.fluids if "enthalpy" in item.results]
        texts = [*item.calculator.assumptions, *item.design.assumptions, *filter(None, data)]
        return list(dict.fromkeys(map(self._display.text, texts)))

    @property
    def sources(self) -> list[Source]:
        """The works that the steps cite; if they cite none, all of the calculator's."""
        steps = [step for case in cases_in_order(self._item) for step in case.working]
        cited = [step.source for step in steps if isinstance(step, Step) and step.source]
        return list(dict.fromkeys(cited or self._item.calculator.sources))

    @property
    def software(self) -> list[str]:
        item = self._item
        packages = [name for fluid in item.design.fluids for name in fluid.libraries]
        names = dict.fromkeys(("process-workbench", *item.calculator.libraries, *packages))
        return [item.calculator.plugin, *(f"{name} {version_of(name)}" for name in names)]
