"""The uncertainty of a sum or a product of measured quantities."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench_metering.measurement.propagation.chart import budget_chart
from workbench_metering.measurement.propagation.declarations import BudgetRow, Inputs, Results, Term
from workbench_metering.measurement.sources import API_13_1
from workbench_metering.measurement.statement import ESTIMATE, rounded, work_relative, work_reported

_FOREIGN_KEYS = {"sum": ("exponent", "slope", "reference"), "product": ("multiplier",)}


class _Norm(NamedTuple):
    """How uncertainties add. Their shares go as this `power` of their size."""

    formula: str
    wording: str
    power: int

    def of(self, parts: Sequence[float]) -> float:
        return math.hypot(*parts) if self.power == 2 else math.fsum(parts)


_NORMS = {
    "rss": _Norm("sqrt(({0})**2 + ({1})**2)", _("root sum of squares"), 2),
    "worst-case": _Norm("{0} + {1}", _("plain sum"), 1),
}


class _Effect(NamedTuple):
    """What one term does to the result."""

    sensitivity: float
    random: float
    systematic: float
    contribution: float


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    _require_terms(inputs, sheet)
    norm = _NORMS[inputs.method]
    try:
        value = _work_sum(inputs, sheet) if inputs.form == "sum" else _work_product(inputs, sheet)
        effects = [
            _work_effect(inputs, sheet, term, number) for number, term in enumerate(inputs.terms, 1)
        ]
        random, systematic, uncertainty = _work_totals(sheet, norm, effects)
    except ArithmeticError:
        text = _("They give a number too large to hold. Check the values and the exponents.")
        raise sheet.refuse("terms", text) from None
    scale = max(abs(term.value * _or_one(term.multiplier)) for term in inputs.terms)
    relative = work_relative(sheet, value, uncertainty, scale if inputs.form == "sum" else 0)
    statement = rounded(value, uncertainty, inputs.resolution)
    reported_value, reported_uncertainty = work_reported(sheet, statement, inputs.resolution)
    budget = tuple(
        BudgetRow(
            name=term.name,
            sensitivity=effect.sensitivity,
            contribution=effect.contribution,
            share=(effect.contribution / uncertainty) ** norm.power if uncertainty else 0.0,
        )
        for term, effect in zip(inputs.terms, effects, strict=True)
    )
    _check(inputs, sheet, value, max(row.contribution for row in budget))
    sheet.figure(budget_chart, budget)
    return Results(
        statement=statement.worded(inputs.unit),
        value=value,
        random_uncertainty=random,
        systematic_uncertainty=systematic,
        uncertainty=uncertainty,
        relative_uncertainty=relative,
        reported_value=reported_value,
        reported_uncertainty=reported_uncertainty,
        budget=budget,
    )


def _or_one(value: float | None) -> float:
    return 1.0 if value is None else value


def _require_terms(inputs: Inputs, sheet: Worksheet) -> None:
    if not inputs.terms:
        raise sheet.refuse("terms", _("Give at least one term."))
    for term in inputs.terms:
        for key in _FOREIGN_KEYS[inputs.form]:
            if getattr(term, key) is not None:
                text = _(
                    "'{name}' has '{key}', which belongs to the other form. Remove it.",
                    name=term.name,
                    key=key,
                )
                raise sheet.refuse("terms", text)
        if term.reference is not None and term.slope is None:
            text = _("The reference of '{name}' has no effect without a slope.", name=term.name)
            sheet.warn("input-ignored", text, "terms")


def _work_sum(inputs: Inputs, sheet: Worksheet) -> float:
    constant = inputs.constant or 0.0
    parts = [
        sheet.step(
            _("Term for {name}", name=term.name),
            f"T_{number} = c * x",
            ESTIMATE,
            c=_or_one(term.multiplier),
            x=term.value,
        )
        for number, term in enumerate(inputs.terms, 1)
    ]
    total, method = math.fsum((constant, *parts)), _("the constant plus the terms")
    return sheet.record(_("Value"), "Y", total, ESTIMATE, method=method, K=constant)


def _work_product(inputs: Inputs, sheet: Worksheet) -> float:
    constant = _or_one(inputs.constant)
    powers = [_work_power(sheet, term, number) for number, term in enumerate(inputs.terms, 1)]
    product, method = constant * math.prod(powers), _("the constant times the terms")
    if product == 0:
        text = _("The product is zero. Check the constant and the exponents.")
        raise sheet.refuse("terms" if constant else "constant", text)
    return sheet.record(_("Value"), "Y", product, ESTIMATE, method=method, K=constant)


def _work_power(sheet: Worksheet, term: Term, number: int) -> float:
    factor = term.value
    if term.slope is not None:
        factor = sheet.step(
            _("Factor for {name}", name=term.name),
            f"F_{number} = 1 + m * (x - x_0)",
            ESTIMATE,
            m=term.slope,
            x=term.value,
            x_0=term.reference or 0.0,
        )
    if factor <= 0:
        text = _(
            "The factor of '{name}' is {factor}. In a product each must be above zero.",
            name=term.name,
            factor=factor,
        )
        raise sheet.refuse("terms", text)
    sheet.define(**{f"F_{number}": factor})
    label, equation = _("Term for {name}", name=term.name), f"T_{number} = F_{number}**e"
    return sheet.step(label, equation, ESTIMATE, e=_or_one(term.exponent))


def _work_effect(inputs: Inputs, whole: Worksheet, term: Term, number: int) -> _Effect:
    sheet = whole.part(_("Effect of {name}", name=term.name))
    sheet.define(x=term.value, a=term.random_uncertainty, b=term.systematic_uncertainty)
    sheet.define(c=_or_one(term.multiplier), e=_or_one(term.exponent), m=term.slope or 0.0)
    pair = _NORMS[inputs.method].formula.format
    if inputs.form == "sum":
        slope = "c"
    else:
        slope = "Y * e / x" if term.slope is None else f"Y * e * m / F_{number}"
    sensitivity = sheet.step(_("Sensitivity"), f"S = {slope}", source=API_13_1)
    if term.relative_systematic_uncertainty:
        sheet.step(
            _("Systematic uncertainty"),
            f"b = {pair('b_0', 'b_r * abs(x)')}",
            b_0=term.systematic_uncertainty,
            b_r=term.relative_systematic_uncertainty,
        )
    random, systematic = f"A_{number}", f"B_{number}"
    return _Effect(
        sensitivity,
        sheet.step(_("Random part"), f"{random} = abs(S) * a"),
        sheet.step(_("Systematic part"), f"{systematic} = abs(S) * b"),
        sheet.step(_("Contribution"), f"U_{number} = {pair(random, systematic)}"),
    )


def _work_totals(
    sheet: Worksheet, norm: _Norm, effects: Sequence[_Effect]
) -> tuple[float, float, float]:
    sheet.heading(_("Uncertainty"))
    random = norm.of([effect.random for effect in effects])
    systematic = norm.of([effect.systematic for effect in effects])
    return (
        sheet.record(_("Random uncertainty"), "A", random, method=norm.wording),
        sheet.record(_("Systematic uncertainty"), "B", systematic, method=norm.wording),
        sheet.step(_("Uncertainty"), f"U = {norm.formula.format('A', 'B')}", source=API_13_1),
    )


def _check(inputs: Inputs, sheet: Worksheet, value: float, largest: float) -> None:
    if largest == 0:
        text = _("No term adds any uncertainty, so the result looks exact. Give their errors.")
        sheet.warn("no-uncertainty", text, "terms")
    if inputs.form == "product":
        sheet.check(
            "nonlinear",
            _("Largest contribution, over the result"),
            largest / abs(value),
            kinds.FRACTION,
            at_most=0.1,
            field="terms",
            advice=_("The sensitivities hold only for small errors, so the total is rough."),
        )
