"""The checks that every calculator should pass."""

import html
import math
import pickle
import random
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from workbench.calculator.definition import Calculator
from workbench.calculator.equations import parse_equation
from workbench.calculator.fields import Field, Form
from workbench.calculator.records import ItemResult, Step
from workbench.constants import ATMOSPHERE
from workbench.errors import ReadError
from workbench.project.model import Item
from workbench.report import mathematics
from workbench.report.documents import Format, House, Job, TitleBlock, render
from workbench.testing.bench import EXAMPLE, Bench, bench_for
from workbench.units.display import Display
from workbench.units.reading import Scale, read_quantity, scale_of
from workbench.verification.cases import verify

#: Factors for an input drawn at random: mostly plausible, sometimes wild.
_FACTORS = (0.5, 0.8, 0.95, 1.05, 1.25, 2, 0.1, 10, 1e-3, 1e3, 0, -1)


def check_reference_cases(calculator: str | Calculator) -> None:
    """There is a reference case, and every one holds."""
    bench = bench_for(calculator)
    report = verify(bench.calculator, bench.registry)
    assert report.cases, "the calculator has no reference cases"
    _require_none(miss for case in report.cases for miss in case.misses)


def check_working(calculator: str | Calculator) -> None:
    """Every printed equation, evaluated on its printed numbers, gives its printed result."""
    results = [result for _item, result in bench_for(calculator).samples()]
    assert any(result.design.working for result in results), "the calculator prints no working"
    _require_none(fault for result in results for fault in _working_faults(result))


def check_units(calculator: str | Calculator) -> None:
    """The answer is the same whichever units the inputs are typed in."""
    bench, faults = bench_for(calculator), []
    for item, result in bench.samples():
        for unit_set in ("si", "metric", "us"):
            retyped = bench.run(bench.varied(item, _Retyper(bench, unit_set)))
            found = _errors(retyped) or _differences(result.results, retyped.results, 1e-6)
            faults += [f"{item.tag} in {unit_set} units: {each}" for each in found]
    _require_none(faults)


def check_example(calculator: str | Calculator, format: Format = "html") -> None:
    """The example item runs, and its datasheet and note render."""
    bench = bench_for(calculator)
    result = pickle.loads(pickle.dumps(bench.results[EXAMPLE]))
    _require_none(_errors(result))
    for template, brief in (
        (result.calculator.template or "datasheet.html", True),
        ("note.html", False),
    ):
        job = Job(
            template=template,
            block=TitleBlock(title=result.calculator.title, subtitle="", tag=EXAMPLE),
            context={"item": result, "brief": brief},
            display=Display(units="us"),
            house=House.of(bench.project.settings, Path(), bench.registry),
            format=format,
        )
        assert render(job).content, f"{template} is empty"


def check_rating(calculator: str | Calculator, tolerance: float = 1e-5) -> None:
    """A sized design, rated as an operating case that changes nothing, gives the same results."""
    bench, faults = bench_for(calculator), []
    for item, _result in bench.samples():
        rated = bench.run(attrs.evolve(item, cases={"same": {}}))
        found = _errors(rated)
        if not found and not _was_rounded(rated):
            # A `required_` result is a need of the sizing, which a rating may define otherwise.
            sized = {key: each for key, each in rated.results.items() if "required_" not in key}
            found = _differences(sized, rated.cases[0].results, tolerance)
        faults += [f"{item.tag} as a rating: {each}" for each in found]
    _require_none(faults)


def check_random_inputs(calculator: str | Calculator, count: int = 100, seed: int = 0) -> None:
    """Inputs varied at random give finite results with sound working, or a clear refusal."""
    bench, generator, faults = bench_for(calculator), random.Random(seed), []
    items = [item for item, _result in bench.samples()]
    for _trial in range(count if items else 0):
        item = _at_random(bench, generator.choice(items), generator)
        result = bench.run(item, working=True)
        crashes = [each for each in result.messages if each.code == "calculation-failed"]
        found = [*(Display().text(each.text) for each in crashes), *_working_faults(result)]
        faults += [f"{each}\n    with {item.inputs}" for each in found[:1]]
    _require_none(faults)


CHECKS = (
    check_reference_cases,
    check_working,
    check_units,
    check_example,
    check_rating,
    check_random_inputs,
)


def _require_none(faults: Iterable[str]) -> None:
    found = list(faults)
    assert not found, f"{len(found)} faults:\n" + "\n".join(found[:20])


def _errors(result: ItemResult) -> list[str]:
    errors = [message for message in result.messages if message.level == "error"]
    return [f"{error.field}: {Display().text(error.text)}" for error in errors]


def _was_rounded(result: ItemResult) -> bool:
    """Whether the results are those of an exact size, and the equipment is the next one up."""
    return any(
        entry.origin == "design"
        and isinstance(exact := result.design.value(path), float)
        and not math.isclose(exact, entry.value)
        for path, entry in result.cases[0].entries.items()
    )


def _working_faults(result: ItemResult) -> Iterator[str]:
    display = Display()
    for case in (result.design, *result.cases):
        for step in case.working:
            if not (isinstance(step, Step) and step.equation):
                continue
            printed = mathematics.substitution_html(step, display)
            stated = _read_back(mathematics.number_html(float(step.value), display))
            try:
                found = _read_back(printed)
            except (ArithmeticError, ValueError):
                found = math.nan
            noise = (
                1e-13 * max(map(abs, step.arguments.values()), default=0)
                if not found * stated
                else 0
            )
            if not math.isclose(found, stated, rel_tol=mathematics.TOLERANCE, abs_tol=noise):
                yield f"{result.tag}: '{step.equation}' prints {stated}, but {printed} is {found}"


def _read_back(printed: str) -> float:
    """Evaluate typeset arithmetic as a checker would read it off the page."""
    text = html.unescape(str(printed)).replace("log<sub>10</sub>", "log10")
    text = re.sub(r"×10<sup>([−\d]+)</sup>", r"e\1", text)
    for sign, meaning in [
        ("<sup>", "**("),
        ("</sup>", ")"),
        ("×", "*"),
        ("−", "-"),
        ("√", "sqrt"),
        ("π", "pi"),
    ]:
        text = text.replace(sign, meaning)
    return parse_equation(f"x = {text}").evaluate({})


def _differences(first: Any, second: Any, tolerance: float, path: str = "") -> list[str]:
    """Where two results disagree. What only one of them has is passed over."""
    if isinstance(first, list) and isinstance(second, list):
        first, second = dict(enumerate(first)), dict(enumerate(second))
    if isinstance(first, Mapping) and isinstance(second, Mapping):
        return [
            difference
            for key in first
            if key in second
            for difference in _differences(first[key], second[key], tolerance, f"{path}.{key}")
        ]
    if isinstance(first, float) and isinstance(second, float):
        agrees = math.isclose(first, second, rel_tol=tolerance, abs_tol=1e-9)
    else:
        agrees = first == second
    return [] if agrees else [f"{path[1:]} is {second}, not {first}"]


def _read(bench: Bench, field: Field, typed: Any) -> tuple[float, Scale] | None:
    """A typed quantity in SI, with its scale. None for anything else, such as a link."""
    if field.form is not Form.QUANTITY:
        return None
    try:
        number, scale = read_quantity(typed, field.kind, bench.project.settings.decimal_separator)
    except ReadError:
        return None
    return scale.to_si(number, 0.0), scale


def _written(value: float, field: Field, unit: str) -> str:
    return f"{scale_of(unit, field.kind).from_si(value, 0.0):.16e} {'' if unit == '1' else unit}"


@attrs.frozen
class _Retyper:
    bench: Bench
    unit_set: str

    def __call__(self, field: Field, typed: Any) -> Any:
        read = _read(self.bench, field, typed)
        # A unit that speaks of base conditions says more than its size.
        if read is None or field.kind.role.endswith("base-volume"):
            return typed
        value, scale = read
        return _written(
            value, field, Display(units=self.unit_set).unit_name(field.kind, scale.gauge)
        )


def _at_random(bench: Bench, item: Item, generator: random.Random) -> Item:
    def vary(field: Field, typed: Any) -> Any:
        if generator.random() > 0.2:
            return typed
        if generator.random() < 0.1:
            return None
        if field.form is Form.CHOICE and field.choices:
            return generator.choice(list(field.choices))
        if field.form is Form.INTEGER:
            return generator.choice((0, 1, 2, 3, 4, 7, 12, 100))
        if (read := _read(bench, field, typed)) is None:
            return typed
        value = read[0] + (ATMOSPHERE if read[1].gauge else 0)
        factor = generator.choice(_FACTORS)
        if field.kind.role == "temperature" and factor > 0:
            factor **= 0.15
        return _written(value * factor, field, Display().unit_name(field.kind))

    return bench.varied(item, vary)
