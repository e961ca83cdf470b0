"""The best estimate and the uncertainty of repeated readings."""

import math
import statistics
from bisect import bisect_left
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from workbench import Worksheet, _
from workbench_metering.measurement.sources import API_13_1, GUM
from workbench_metering.measurement.statement import (
    ESTIMATE,
    Statement,
    rounded,
    rounded_up,
    work_relative,
    work_reported,
)
from workbench_metering.measurement.statistics.chart import readings_chart, readings_table
from workbench_metering.measurement.statistics.declarations import Inputs, Results
from workbench_metering.measurement.statistics.outliers import (
    screen,
    work_critical_range,
    work_range_factor,
)
from workbench_metering.measurement.statistics.tables import RANGE_FACTORS, student_t

_MOST_READINGS = 1000


class _Scatter(NamedTuple):
    range: float
    deviation: float
    freedom: float


class _Limits(NamedTuple):
    standard_error: float
    student_t: float
    random_uncertainty: float
    systematic_uncertainty: float
    uncertainty: float
    single_reading_uncertainty: float
    repeatability: float


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    _require_data(inputs, sheet)
    critical_range = work_critical_range(inputs, sheet)
    test, rounds, rejected = screen(inputs, sheet)
    kept = [each for place, each in enumerate(inputs.readings) if place not in rejected]
    sheet.heading(_("Mean and scatter"))
    mean, correction = _work_mean(inputs, sheet, kept)
    scatter = _work_scatter(inputs, sheet, kept)
    sheet.heading(_("Uncertainty"))
    limits = _work_limits(inputs, sheet, scatter)
    relative = work_relative(sheet, mean, limits.uncertainty, max(map(abs, kept)))
    required_count = _work_required_count(inputs, sheet, scatter, limits)
    statement = rounded(mean, limits.uncertainty, inputs.resolution)
    reported_value, reported_uncertainty = work_reported(sheet, statement, inputs.resolution)
    reported_repeatability = _work_reported_repeatability(inputs, sheet, limits.repeatability)
    sheet.heading(_("By the GUM"))
    standard = sheet.step(_("Standard uncertainty"), "u = sqrt(s_m**2 + h**2 / 3)", source=GUM)
    freedom = _work_effective_freedom(sheet, scatter.freedom, standard, limits.standard_error)
    results = Results(
        **limits._asdict(),
        statement=_worded(inputs, statement, len(kept), len(rejected)),
        count=len(kept),
        rejected_count=len(rejected),
        outlier_test=test,
        outlier_tests=rounds,
        critical_range=critical_range,
        mean=mean,
        bias_correction=correction,
        range=scatter.range,
        standard_deviation=scatter.deviation,
        relative_uncertainty=relative,
        reported_value=reported_value,
        reported_uncertainty=reported_uncertainty,
        reported_repeatability=reported_repeatability,
        required_count=required_count,
        standard_uncertainty=standard,
        coverage_factor=_work_t(sheet, _("Coverage factor"), "k", inputs.confidence_level, freedom),
        expanded_uncertainty=sheet.step(_("Expanded uncertainty"), "U_GUM = k * u", source=GUM),
    )
    corrected = [each * (1 - inputs.relative_bias) - _offset(inputs) for each in inputs.readings]
    sheet.figure(readings_table, inputs.readings, corrected, rejected)
    sheet.figure(readings_chart, inputs.unit, corrected, rejected, results)
    return results


def _require_data(inputs: Inputs, sheet: Worksheet) -> None:
    count, is_known = len(inputs.readings), inputs.known_standard_deviation is not None
    if count < (1 if is_known else 2):
        text = _("Give at least two readings, or one with known_standard_deviation.")
        raise sheet.refuse("readings", text)
    sheet.unused("method" if is_known else "known_degrees_of_freedom")
    if inputs.method == "range" and count > max(RANGE_FACTORS):
        text = _(
            "The range method takes up to {most} readings, and there are {count}. Use sample.",
            most=max(RANGE_FACTORS),
            count=count,
        )
        raise sheet.refuse("method", text)
    for error in inputs.systematic_errors or ():
        if error.low > error.high:
            text = _("In '{name}', low is above high. Swap them.", name=error.name)
            raise sheet.refuse("systematic_errors", text)


def _center(inputs: Inputs) -> float:
    return math.fsum((error.low + error.high) / 2 for error in inputs.systematic_errors or ())


def _offset(inputs: Inputs) -> float:
    return inputs.bias + _center(inputs)


def _work_mean(inputs: Inputs, sheet: Worksheet, kept: Sequence[float]) -> tuple[float, float]:
    sheet.define(n=len(kept))
    method = _("of the readings kept")
    sheet.record(_("Mean"), "x_m", statistics.mean(kept), ESTIMATE, method=method, n=len(kept))
    method = _("the sum of the middles of their bounds")
    sheet.record(_("Center of the systematic errors"), "e_0", _center(inputs), method=method)
    equation = "y_m = x_m * (1 - e_r) - e_b - e_0"
    return (
        sheet.step(_("Corrected mean"), equation, ESTIMATE, source=API_13_1),
        sheet.step(_("Correction for bias"), "dY = y_m - x_m"),
    )


def _work_scatter(inputs: Inputs, sheet: Worksheet, kept: Sequence[float]) -> _Scatter:
    """An offset leaves the scatter alone, so only the relative bias corrects it."""
    count, label = len(kept), _("Standard deviation")
    spread = sheet.step(
        _("Range"), "w = (x_max - x_min) * (1 - e_r)", x_max=max(kept), x_min=min(kept)
    )
    if inputs.known_standard_deviation is not None:
        freedom = inputs.known_degrees_of_freedom or math.inf
        return _Scatter(spread, inputs.known_standard_deviation, freedom)
    if inputs.method == "range":
        work_range_factor(sheet, count)
        deviation = sheet.step(label, "s = w / D_n", source=API_13_1)
    else:
        deviation = statistics.stdev(kept) * (1 - inputs.relative_bias)
        method = _("√(Σ (y − mean)² / (n − 1)), of the corrected readings")
        sheet.record(label, "s", deviation, method=method, source=API_13_1, n=count)
    advice = _("So few say little of the scatter. Take more, or give known_standard_deviation.")
    sheet.check(
        "few-readings", _("Readings kept"), count, at_least=5, field="readings", advice=advice
    )
    if deviation == 0:
        text = _(
            "The readings are all equal, so the instrument is too coarse to show their scatter. "
            "List its resolution as a systematic error."
        )
        sheet.warn("no-scatter", text, "readings")
    return _Scatter(spread, deviation, count - 1)


def _work_t(sheet: Worksheet, label: str, symbol: str, confidence: float, freedom: float) -> float:
    value = student_t(confidence, freedom)
    if math.isinf(freedom):
        method = _("two-sided, for infinite degrees of freedom")
        return sheet.record(label, symbol, value, method=method, P=confidence)
    return sheet.record(label, symbol, value, method=_("two-sided"), P=confidence, nu=freedom)


def _work_limits(inputs: Inputs, sheet: Worksheet, scatter: _Scatter) -> _Limits:
    sheet.record(
        _("Half-width of the systematic errors"),
        "h",
        math.hypot(*((error.high - error.low) / 2 for error in inputs.systematic_errors or ())),
        method=_("root sum of squares"),
    )
    _work_t(sheet, _("Student's t at 95 %"), "t_95", 0.95, scatter.freedom)
    return _Limits(
        sheet.step(_("Standard error of the mean"), "s_m = s / sqrt(n)"),
        _work_t(sheet, _("Student's t"), "t", inputs.confidence_level, scatter.freedom),
        sheet.step(_("Random uncertainty"), "a = t * s_m", source=API_13_1),
        sheet.step(_("Systematic uncertainty"), "b = P * h", source=API_13_1),
        sheet.step(_("Uncertainty"), "U = sqrt(a**2 + b**2)", source=API_13_1),
        sheet.step(_("Uncertainty of one reading"), "U_1 = sqrt(n * a**2 + b**2)", source=API_13_1),
        sheet.step(_("Repeatability"), "r = sqrt(2) * t_95 * s", source=API_13_1),
    )


def _work_effective_freedom(
    sheet: Worksheet, freedom: float, standard_uncertainty: float, standard_error: float
) -> float:
    # Beyond this ratio t has its limiting value to every figure.
    if math.isinf(freedom) or standard_uncertainty >= 1e6 * standard_error:
        return math.inf
    return sheet.record(
        _("Effective degrees of freedom"),
        "nu_eff",
        math.floor(freedom * (standard_uncertainty / standard_error) ** 4 + 1e-9),
        method=_("ν (u / standard error)⁴, rounded down"),
        source=GUM,
        nu=freedom,
        u=standard_uncertainty,
        s_m=standard_error,
    )


def _work_required_count(
    inputs: Inputs, sheet: Worksheet, scatter: _Scatter, limits: _Limits
) -> int | None:
    target, is_known = inputs.max_uncertainty, inputs.known_standard_deviation is not None
    if target is None:
        return None
    label, field = _("Uncertainty"), "max_uncertainty"
    sheet.check("uncertainty-limit", label, limits.uncertainty, at_most=target, field=field)

    def is_enough(count: int) -> bool:
        factor = student_t(inputs.confidence_level, scatter.freedom if is_known else count - 1)
        random = factor * scatter.deviation / math.sqrt(count)
        return math.hypot(random, limits.systematic_uncertainty) <= target * (1 + 1e-9)

    count = bisect_left(range(_MOST_READINGS + 1), True, lo=1 if is_known else 2, key=is_enough)
    if count > _MOST_READINGS:
        text = _(
            "Not even {most} readings would meet the limit. Reduce the errors, or raise the limit.",
            most=_MOST_READINGS,
        )
        sheet.warn("target-unreachable", text, field)
        return None
    method = _("the fewest that meet the limit, with the same s and b")
    return sheet.record(_("Readings needed"), "n_req", count, method=method, U_max=target)


def _work_reported_repeatability(inputs: Inputs, sheet: Worksheet, value: float) -> float | None:
    if inputs.resolution is None:
        return None
    method = _("rounded up to a multiple of {step}", step=inputs.resolution)
    reported = rounded_up(value, inputs.resolution)
    return sheet.record(_("Reported repeatability"), "r_rep", reported, method=method)


def _worded(inputs: Inputs, statement: Statement, count: int, rejected: int) -> str:
    level = Decimal(f"{100 * inputs.confidence_level:.10g}")
    terms = [
        _("{level} % confidence", level=level),
        _("1 reading") if count == 1 else _("{count} readings", count=count),
    ]
    if rejected:
        terms.append(_("1 rejected") if rejected == 1 else _("{count} rejected", count=rejected))
    return _("{result} ({terms})", result=statement.worded(inputs.unit), terms=terms)
