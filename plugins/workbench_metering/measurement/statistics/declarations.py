"""The inputs and results of `measurement.statistics`."""

import attrs

from workbench import _, choice, flag, integer, kinds, number, quantity, series, table, text
from workbench_metering.measurement.statement import ESTIMATE, READING, resolution_input, unit_input

OUTLIER_TESTS = {"dixon": _("Dixon's test"), "grubbs": _("Grubbs' test"), "none": _("No test")}
VERDICTS = {"accepted": _("Accepted"), "suspect": _("Suspect"), "outlier": _("Outlier")}


@attrs.frozen(kw_only=True)
class SystematicError:
    """The bounds of an unknown error, as reading minus true value."""

    name: str = text(_("Cause"))
    low: float = number(_("Lower bound"))
    high: float = number(_("Upper bound"))


@attrs.frozen(kw_only=True)
class Inputs:
    readings: tuple[float, ...] = series(
        quantity(READING, _("Readings")), section=_("Measurement"), help="In the order taken."
    )
    unit: str | None = unit_input()
    resolution: float | None = resolution_input()
    bias: float = number(
        _("Known bias"), default=0, symbol="e_b", detail=True, help="Reading minus true value."
    )
    relative_bias: float = quantity(
        kinds.FRACTION,
        _("Known relative bias"),
        default=0,
        above=-1,
        below=1,
        symbol="e_r",
        detail=True,
        help="Reading minus true value, as a share of the reading.",
    )
    systematic_errors: tuple[SystematicError, ...] | None = series(
        table(SystematicError, _("Systematic errors")),
        default=None,
        help="The bounds of each unknown error, as reading minus true value.",
    )
    known_standard_deviation: float | None = number(
        _("Known standard deviation"),
        default=None,
        above=0,
        symbol="s",
        help="From an earlier study. It replaces the estimate, and allows a single reading.",
    )
    known_degrees_of_freedom: float | None = number(
        _("Its degrees of freedom"), default=None, at_least=1, help="Left out, infinite."
    )
    confidence_level: float = quantity(
        kinds.FRACTION,
        _("Confidence level"),
        default=0.95,
        at_least=0.5,
        below=1,
        symbol="P",
        section=_("Criteria"),
    )
    method: str = choice(
        _("Standard deviation from"),
        {"sample": _("All readings"), "range": _("Their range")},
        default="sample",
    )
    outlier_test: str | None = choice(
        _("Outlier test"),
        OUTLIER_TESTS,
        default=None,
        help="Left out, it is dixon up to 25 readings and grubbs beyond.",
    )
    reject: str = choice(
        _("Readings to reject"),
        {"none": _("No readings"), "outliers": _("Outliers"), "suspects": _("Suspects too")},
        default="none",
        help="An outlier is beyond the 99 % value, a suspect beyond the 95 % value.",
    )
    reference_repeatability: float | None = number(
        _("Repeatability of the method"), default=None, above=0, symbol="r_ref"
    )
    max_uncertainty: float | None = number(_("Maximum uncertainty"), default=None, above=0)


@attrs.frozen(kw_only=True)
class OutlierRound:
    reading: float = quantity(READING, _("Reading tested"))
    statistic: float = number(_("Statistic"))
    critical_95: float = number(_("Critical at 95 %"))
    critical_99: float = number(_("Critical at 99 %"))
    verdict: str = choice(_("Verdict"), VERDICTS)
    rejected: bool = flag(_("Rejected"))


@attrs.frozen(kw_only=True)
class Results:
    statement: str = text(_("Result"), key=True, detail=True)
    count: int = integer(_("Readings kept"))
    rejected_count: int = integer(_("Readings rejected"))
    outlier_test: str = choice(_("Outlier test"), OUTLIER_TESTS)
    mean: float = quantity(ESTIMATE, _("Corrected mean"), key=True)
    bias_correction: float = number(_("Correction for bias"))
    range: float = number(_("Range"))
    critical_range: float | None = number(_("Critical range"), default=None, detail=True)
    standard_deviation: float = number(_("Standard deviation"))
    standard_error: float = number(_("Standard error of the mean"), detail=True)
    student_t: float = number(_("Student's t"), detail=True)
    random_uncertainty: float = number(_("Random uncertainty"))
    systematic_uncertainty: float = number(_("Systematic uncertainty"))
    uncertainty: float = number(_("Uncertainty"))
    relative_uncertainty: float | None = quantity(
        kinds.FRACTION, _("Relative uncertainty"), default=None
    )
    single_reading_uncertainty: float = number(_("Uncertainty of one reading"))
    repeatability: float = number(_("Repeatability"))
    reported_value: float | None = quantity(READING, _("Reported value"), default=None, detail=True)
    reported_uncertainty: float | None = number(
        _("Reported uncertainty"), default=None, detail=True
    )
    reported_repeatability: float | None = number(_("Reported repeatability"), default=None)
    required_count: int | None = integer(_("Readings needed"), default=None)
    outlier_tests: tuple[OutlierRound, ...] = series(table(OutlierRound, _("Outlier tests")))
    standard_uncertainty: float = number(_("Standard uncertainty"), section=_("By the GUM"))
    coverage_factor: float = number(_("Coverage factor"))
    expanded_uncertainty: float = number(_("Expanded uncertainty"))
