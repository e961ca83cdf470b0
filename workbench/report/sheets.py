"""What the templates of one item's datasheet and calculation note are given."""

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, count
from typing import NamedTuple

import attrs
from markupsafe import Markup

from workbench.calculator.figures import Chart, Point, Sketch
from workbench.calculator.records import CaseResult, Heading, ItemResult, Source, Step
from workbench.calculator.schema import field_at, look_up, walk
from workbench.phrases import _
from workbench.project.revisions import Standing
from workbench.registry import version_of
from workbench.report import mathematics
from workbench.report.rows import (
    Arrangement,
    Grid,
    Row,
    Section,
    case_title,
    cases_in_order,
    mark_for,
)
from workbench.report.wording import LEVEL_LABELS, hold_lines, label_at, unit_text, value_text
from workbench.units import kinds
from workbench.units.display import Display, Value, typeset_unit

#: With more rows than this and no operating cases, a datasheet sets them in two columns.
ONE_COLUMN_ROWS = 26


class Drawing(NamedTuple):
    title: str
    svg: Markup


class Line(NamedTuple):
    """A step of the working, typeset. A heading has only a label."""

    label: str
    number: int = 0
    source: str = ""
    formula: Markup = Markup()
    substitution: Markup = Markup()
    result: Markup = Markup()
    converted: str = ""


class Sheet:
    """One item for a template: its parts are arranged only when they are asked for."""

    def __init__(self, item: ItemResult, display: Display, standing: Standing, brief: bool) -> None:
        self._item = item
        self._display = display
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

    @property
    def columns(self) -> list[list[Section]]:
        """The sections in one column, or in two of nearly equal length."""
        sections = [*self.inputs, *self.results]
        heights = list(accumulate(len(section.rows) + 1 for section in sections))
        if self._item.cases or not heights or heights[-1] <= ONE_COLUMN_ROWS:
            return [sections]
        half = (heights[-1] + 1) // 2
        index = next(index for index, height in enumerate(heights) if height >= half)
        title, rows = sections[index].title, sections[index].rows
        cut = len(rows) - (heights[index] - half)
        if cut < 2 or len(rows) - cut < 3:  # too few rows to stand alone under a heading
            index += cut >= 2
            return [sections[:index], sections[index:]]
        return [
            [*sections[:index], Section(title, rows[:cut])],
            [Section(title, rows[cut:]), *sections[index + 1 :]],
        ]

    @property
    def grids(self) -> list[Grid]:
        return [*self.input_grids, *self.result_grids, *self.tables]

    @property
    def headline(self) -> list[tuple[str, str]]:
        """The key results of the design case."""
        display, fields = self._display, self._item.calculator.results
        return [
            (
                label_at(fields, path, display),
                f"{value_text(field, value, display)} {unit_text(field, display)}",
            )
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
        if any(entry.gauge for entry in item.design.entries.values()):
            own = item.design.value("atmospheric_pressure")
            atmosphere = Display(units=display.units).quantity(
                own or display.atmosphere, kinds.PRESSURE
            )
            texts.append(
                _("Gauge pressures are above an atmosphere of {pressure}.", pressure=atmosphere)
            )
        if item.cases and (self.result_grids or self.tables):
            texts.append(
                _("Tables are for the case {name}.", name=case_title(item.design, display))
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
        return [
            Drawing(
                self._display.text(figure.title),
                chart_svg(self._with_cases(figure), self._display, wide=len(figures) == 1)
                if isinstance(figure, Chart)
                else sketch_svg(figure, self._display, wide=len(figures) == 1),
            )
            for figure in figures
        ]

    @property
    def workings(self) -> list[tuple[str, list[Line]]]:
        """Each case's title and working, the design case first."""
        numbers = count(1)
        return [
            (case_title(case, self._display), list(self._lines(case, numbers)))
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

    def _with_cases(self, chart: Chart) -> Chart:
        """The design case's chart, with every case's duty point under the case's name."""
        if not self._item.cases:
            return chart
        marks = [mark for mark in chart.marks if not (isinstance(mark, Point) and mark.duty)]
        index = self._item.design.figures.index(chart)
        for case in cases_in_order(self._item):
            for twin in case.figures[index : index + 1]:
                if isinstance(twin, Chart) and twin.title == chart.title:
                    marks += [
                        attrs.evolve(mark, label=case_title(case, self._display))
                        for mark in twin.marks
                        if isinstance(mark, Point) and mark.duty
                    ]
        return attrs.evolve(chart, marks=marks)

    def _lines(self, case: CaseResult, numbers: Iterator[int]) -> Iterator[Line]:
        display = self._display
        for step, following in zip(case.working, (*case.working[1:], Heading("")), strict=False):
            if isinstance(step, Step):
                yield _line(step, next(numbers), display)
            elif isinstance(following, Step):
                yield Line(display.text(step.title))


def _line(step: Step, number: int, display: Display) -> Line:
    if step.equation:
        formula = mathematics.formula_html(step.equation, display.decimal_separator)
        substitution = "= " + mathematics.substitution_html(step, display)
    else:
        formula = Markup("{} <span class='method'>{}</span>").format(
            mathematics.symbol_html(step.symbol), display.text(step.method)
        )
        substitution = Markup("; ").join(
            mathematics.symbol_html(name) + " = " + mathematics.number_html(value, display)
            for name, value in step.arguments.items()
        )
    line = Line(
        display.text(step.label),
        number,
        step.source.short if step.source else "",
        formula,
        substitution,
    )
    if isinstance(step.value, str):
        return line._replace(result=Markup.escape(display.text(step.value)))
    kind = step.kind
    unit = typeset_unit(kind.unit) + ("(a)" if kind.role == "pressure" else "")
    is_converted = display.unit(kind) != unit
    return line._replace(
        result=mathematics.number_html(step.value, display) + f"\u00a0{unit}".rstrip(),
        converted=display.argument(Value(step.value, kind)) if is_converted else "",
    )
