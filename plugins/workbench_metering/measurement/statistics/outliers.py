"""The screening of raw readings: their range, and Dixon's or Grubbs' test."""

import statistics
from collections.abc import Sequence
from typing import NamedTuple

from workbench import Value, Worksheet, _
from workbench_metering.measurement.sources import API_13_1, GRUBBS
from workbench_metering.measurement.statement import ESTIMATE, READING
from workbench_metering.measurement.statistics.declarations import Inputs, OutlierRound
from workbench_metering.measurement.statistics.tables import (
    DIXON_RATIOS,
    RANGE_FACTORS,
    grubbs_limit,
    student_t,
)

_REJECTED_VERDICTS = {"none": (), "outliers": ("outlier",), "suspects": ("outlier", "suspect")}
#: Statistics closer than this are equal, whatever their binary noise.
_TIE = 1e-9


class Screening(NamedTuple):
    test: str
    rounds: tuple[OutlierRound, ...]
    #: The places of the rejected readings, in the order taken.
    rejected: frozenset[int]


class _Extreme(NamedTuple):
    """The more doubtful end of the sorted readings: `end` is 0 or -1."""

    end: int
    statistic: float
    critical_95: float
    critical_99: float


def work_range_factor(sheet: Worksheet, count: int) -> float:
    factor, method = RANGE_FACTORS[count], _("tabulated")
    return sheet.record(_("Range factor"), "D_n", factor, method=method, source=API_13_1, n=count)


def work_critical_range(inputs: Inputs, sheet: Worksheet) -> float | None:
    count = len(inputs.readings)
    if inputs.reference_repeatability is None or count not in RANGE_FACTORS:
        sheet.unused("reference_repeatability")
        return None
    sheet.heading(_("Range check"))
    work_range_factor(sheet, count)
    factor, method = student_t(0.95, count - 1), _("two-sided")
    sheet.record(_("Student's t"), "t_95", factor, method=method, P=0.95, nu=count - 1)
    equation = "w_c = D_n * r_ref / (sqrt(2) * t_95)"
    critical = sheet.step(_("Critical range"), equation, source=API_13_1)
    sheet.check(
        "range-check",
        _("Range of all readings"),
        max(inputs.readings) - min(inputs.readings),
        at_most=critical,
        field="readings",
        advice=_("Look the readings over, though many sound sets exceed it too."),
    )
    return critical


def screen(inputs: Inputs, sheet: Worksheet) -> Screening:
    """Test the extreme reading, and test again for as long as it is rejected."""
    readings, test = inputs.readings, _choose_test(inputs, sheet)
    places = sorted(range(len(readings)), key=readings.__getitem__)
    rounds: list[OutlierRound] = []
    rejected = set()
    while test != "none" and len(places) >= 3 and (not rounds or rounds[-1].rejected):
        sheet.heading(_("Outlier test, round {number}", number=len(rounds) + 1))
        work = _work_dixon if test == "dixon" else _work_grubbs
        extreme = work(sheet, [readings[place] for place in places])
        rounds.append(_judge(extreme, readings[places[extreme.end]], inputs.reject))
        if rounds[-1].rejected:
            rejected.add(places.pop(extreme.end))
    _warn(sheet, rounds, len(readings))
    return Screening(test, tuple(rounds), frozenset(rejected))


def _choose_test(inputs: Inputs, sheet: Worksheet) -> str:
    count, most = len(inputs.readings), max(DIXON_RATIOS)
    if inputs.outlier_test == "dixon" and count > most:
        text = _(
            "Dixon's test is tabulated up to {most} readings, and there are {count}. Use grubbs.",
            most=most,
            count=count,
        )
        raise sheet.refuse("outlier_test", text)
    if inputs.outlier_test == "none" and inputs.reject != "none":
        sheet.unused("reject")
    return inputs.outlier_test or ("dixon" if count <= most else "grubbs")


def _work_dixon(sheet: Worksheet, ordered: Sequence[float]) -> _Extreme:
    count = len(ordered)
    # Larger sets step over a neighbor, and leave out readings at the far end.
    reach = 1 if count <= 10 else 2
    trim = 0 if count <= 7 else 1 if count <= 13 else 2
    ratios = []
    for label, symbol, ranks in (
        (_("Ratio at the low end"), "r_low", (1, 1 + reach, count - trim)),
        (_("Ratio at the high end"), "r_high", (count, count - reach, 1 + trim)),
    ):
        values = {f"x_{rank}": ordered[rank - 1] for rank in ranks}
        end, near, far = (f"x_{rank}" for rank in ranks)
        sheet.define(**values)
        if values[end] == values[far]:
            ratios.append(sheet.record(label, symbol, 0.0, method=_("the readings are equal")))
        else:
            equation = f"{symbol} = abs({end} - {near}) / abs({end} - {far})"
            ratios.append(sheet.step(label, equation, source=API_13_1))
    return _extreme(ratios[0], ratios[1], DIXON_RATIOS[count])


def _work_grubbs(sheet: Worksheet, ordered: Sequence[float]) -> _Extreme:
    count, mean, deviation = len(ordered), statistics.mean(ordered), statistics.stdev(ordered)
    limits = (grubbs_limit(count, 0.05), grubbs_limit(count, 0.01))
    method = _("of the readings under test")
    sheet.record(_("Mean"), "x_m", mean, ESTIMATE, method=method, n=count)
    sheet.record(_("Standard deviation"), "s_x", deviation, method=method, n=count)
    if deviation == 0:
        return _extreme(0.0, 0.0, limits)
    sheet.define(x_1=ordered[0], x_n=ordered[-1])
    return _extreme(
        sheet.step(_("Ratio at the low end"), "G_low = (x_m - x_1) / s_x", source=GRUBBS),
        sheet.step(_("Ratio at the high end"), "G_high = (x_n - x_m) / s_x", source=GRUBBS),
        limits,
    )


def _extreme(low: float, high: float, limits: tuple[float, float]) -> _Extreme:
    return _Extreme(0, low, *limits) if low > high + _TIE else _Extreme(-1, high, *limits)


def _judge(extreme: _Extreme, reading: float, reject: str) -> OutlierRound:
    if extreme.statistic > extreme.critical_99 + _TIE:
        verdict = "outlier"
    else:
        verdict = "suspect" if extreme.statistic > extreme.critical_95 + _TIE else "accepted"
    return OutlierRound(
        reading=reading,
        statistic=extreme.statistic,
        critical_95=extreme.critical_95,
        critical_99=extreme.critical_99,
        verdict=verdict,
        rejected=verdict in _REJECTED_VERDICTS[reject],
    )


def _warn(sheet: Worksheet, rounds: Sequence[OutlierRound], count: int) -> None:
    rejected = [Value(each.reading, READING) for each in rounds if each.rejected]
    if rejected:
        text = _("Readings rejected: {readings}. State the reason.", readings=rejected)
        sheet.warn("outlier-rejected", text, "readings")
    if len(rejected) > max(1, count / 5):
        text = _(
            "{rejected} of {count} readings were rejected. Find the cause, and measure again.",
            rejected=len(rejected),
            count=count,
        )
        sheet.warn("many-rejected", text, "readings")
    if rounds and not rounds[-1].rejected and rounds[-1].verdict != "accepted":
        text = _(
            "The reading {reading} stands apart, but was kept. Reject it only for a known cause.",
            reading=Value(rounds[-1].reading, READING),
        )
        sheet.warn("outlier-kept", text, "reject")
