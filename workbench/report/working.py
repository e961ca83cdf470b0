"""A case's working, typeset line by line for the calculation note."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from workbench.calculator.records import CaseResult, Heading, Step
from workbench.report import mathematics
from workbench.units.display import Display, Value, typeset_unit


class Line(NamedTuple):
    """A step of the working, typeset. A heading has only a label."""

    label: str
    number: int = 0
    source: str = ""
    formula: Markup = Markup()
    substitution: Markup = Markup()
    result: Markup = Markup()
    converted: str = ""


def working_lines(case: CaseResult, numbers: Iterator[int], display: Display) -> Iterator[Line]:
    """The steps, numbered, and each heading that has steps under it."""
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
