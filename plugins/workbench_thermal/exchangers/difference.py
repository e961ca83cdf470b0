"""The working of the mean temperature difference, with its refusals and checks."""

from typing import NamedTuple

from workbench import InputError, Value, Worksheet, _, kinds
from workbench_piping.sources import GARCIA_GONZALEZ
from workbench_thermal.exchangers import correction
from workbench_thermal.exchangers.correction import SAME_TEMPERATURE, Shell, Terminals

_DIFFERENCE = kinds.TEMPERATURE_DIFFERENCE
_FACTOR = _("Correction factor F")


class Difference(NamedTuple):
    lmtd: float
    correction_factor: float
    mean: float


def require_direction(sheet: Worksheet, name: str, inlet: float, outlet: float) -> None:
    """Refuse a hot stream that warms, or a cold one that cools."""
    if (outlet - inlet if name == "hot" else inlet - outlet) > SAME_TEMPERATURE:
        text = _(
            "The stream goes from {inlet} to {outlet}, but the hot stream must cool and the cold "
            "one warm. Correct the temperatures, or exchange the streams.",
            inlet=Value(inlet, kinds.TEMPERATURE),
            outlet=Value(outlet, kinds.TEMPERATURE),
        )
        raise sheet.refuse(f"{name}.outlet_temperature", text)


def no_driving_force(sheet: Worksheet, field: str, hot: float, cold: float) -> InputError:
    text = _(
        "At one end the hot stream, at {hot}, is no warmer than the cold one, at {cold}. Check "
        "the inlets, the flows, hot.outlet_temperature and cold.outlet_temperature.",
        hot=Value(hot, kinds.TEMPERATURE),
        cold=Value(cold, kinds.TEMPERATURE),
    )
    return sheet.refuse(field, text)


def work_difference(
    sheet: Worksheet,
    terminals: Terminals,
    *,
    parallel: bool = False,
    shell: Shell | None = None,
    count: int = 1,
    least_factor: float = 0.0,
) -> Difference:
    """Defines LMTD, F and dT_m. `least_factor` only shapes the advice in a refusal."""
    lmtd = work_log_mean(sheet, terminals, parallel)
    factor = work_factor(sheet, terminals, shell, count, least_factor)
    return Difference(lmtd, factor, work_mean(sheet))


def work_log_mean(sheet: Worksheet, terminals: Terminals, parallel: bool) -> float:
    first, second = terminals.end_differences(parallel)
    if first <= SAME_TEMPERATURE / 10:
        hot = terminals.hot_inlet
        raise no_driving_force(sheet, "cold.outlet_temperature", hot, hot - first)
    if second <= SAME_TEMPERATURE / 10:
        hot = terminals.hot_outlet
        raise no_driving_force(sheet, "hot.outlet_temperature", hot, hot - second)
    sheet.heading(_("Mean temperature difference"))
    sheet.define(
        T_h_in=terminals.hot_inlet,
        T_h_out=terminals.hot_outlet,
        T_c_in=terminals.cold_inlet,
        T_c_out=terminals.cold_outlet,
    )
    facing = ("T_c_in", "T_c_out") if parallel else ("T_c_out", "T_c_in")
    sheet.step(_("Difference at the hot inlet"), f"dT_1 = T_h_in - {facing[0]}", _DIFFERENCE)
    sheet.step(_("Difference at the hot outlet"), f"dT_2 = T_h_out - {facing[1]}", _DIFFERENCE)
    are_equal = correction.are_equal(first, second)
    return sheet.step(
        _("Log mean temperature difference"),
        "LMTD = dT_1" if are_equal else "LMTD = (dT_1 - dT_2) / ln(dT_1 / dT_2)",
        _DIFFERENCE,
        value=correction.log_mean(first, second),
        source=GARCIA_GONZALEZ,
    )


def work_factor(
    sheet: Worksheet, terminals: Terminals, shell: Shell | None, count: int, least_factor: float
) -> float:
    if shell is None or not correction.needs_correction(terminals, shell):
        is_isothermal = not (terminals.hot_change and terminals.cold_change)
        reason = _("a stream is isothermal") if is_isothermal else _("each stream makes one pass")
        return sheet.record(_FACTOR, "F", 1.0, method=reason)
    factor = correction.correction_factor(terminals, shell, count)
    if factor is None:
        text = _(
            "With {count} in series, no area reaches these temperatures. {advice}",
            count=count,
            advice=advice_on_shells(terminals, shell, least_factor),
        )
        raise sheet.refuse("shells_in_series", text)
    _work_transfer_units(sheet, terminals, shell, count)
    return sheet.step(_FACTOR, "F = N_0 / N", value=factor, source=GARCIA_GONZALEZ)


def work_mean(sheet: Worksheet) -> float:
    return sheet.step(_("Mean temperature difference"), "dT_m = F * LMTD", _DIFFERENCE)


def _work_transfer_units(sheet: Worksheet, terminals: Terminals, shell: Shell, count: int) -> None:
    outside, inside = "(T_h_in - T_h_out)", "(T_c_out - T_c_in)"
    if shell.stream == "cold":
        outside, inside = inside, outside
    whole = sheet.step(_("Effectiveness of the tube stream"), f"P = {inside} / (T_h_in - T_c_in)")
    ratio = sheet.step(_("Capacity ratio of the tube stream"), f"R = {outside} / {inside}")
    each = correction.shell_effectiveness(whole, ratio, count)
    label, is_balanced = _("Effectiveness of one shell"), correction.is_balanced(ratio)
    if count == 1:
        sheet.step(label, "p = P")
    elif is_balanced:
        sheet.step(label, "p = P / (n - (n - 1) * P)", value=each, n=count)
    else:
        equation = "X = ((1 - P * R) / (1 - P))**(1 / n)"
        sheet.step(_("Ratio of the end differences of one shell"), equation, n=count)
        sheet.step(label, "p = (1 - X) / (R - X)", value=each)
    sheet.step(
        _("Transfer units in counterflow"),
        "N_0 = p / (1 - p)" if is_balanced else "N_0 = ln((1 - p) / (1 - p * R)) / (R - 1)",
        value=correction.counterflow_units(each, ratio),
    )
    label, units = _("Transfer units of one shell"), correction.shell_units(each, ratio, shell)
    if shell.letter == "E":
        sheet.step(_("Root term"), "s = sqrt(1 + R**2)")
        equation = "N = ln((2 - p * (R + 1 - s)) / (2 - p * (R + 1 + s))) / s"
        sheet.step(label, equation, value=units, source=GARCIA_GONZALEZ)
    elif units is not None:
        method = _("least root of the {letter} shell's effectiveness, by ht", letter=shell.letter)
        sheet.record(label, "N", units, method=method, p=each, R=ratio, n_p=shell.tube_passes)


def advice_on_shells(terminals: Terminals, shell: Shell, least_factor: float) -> str:
    count = correction.required_shells(terminals, shell, least_factor)
    if count is None:
        return _(
            "Even {count} shells in series leave F below its minimum: use counterflow.",
            count=correction.MOST_SHELLS,
        )
    return _("{count} shells in series would do.", count=count)


def check_factor(
    sheet: Worksheet, terminals: Terminals, shell: Shell, factor: float, least_factor: float
) -> None:
    if not correction.needs_correction(terminals, shell):
        return
    sheet.check(
        "low-correction-factor",
        _FACTOR,
        factor,
        at_least=least_factor,
        field="shells_in_series",
        advice=advice_on_shells(terminals, shell, least_factor),
    )
    sheet.check(
        "temperature-cross",
        _("Temperature cross"),
        terminals.cross,
        _DIFFERENCE,
        at_most=0,
        field="cold.outlet_temperature",
        advice=_("The cold stream leaves warmer than the hot one, so F is sensitive to both."),
    )


def require_passes(sheet: Worksheet, shell: Shell) -> None:
    passes = shell.tube_passes
    if passes > 2 and (shell.letter == "G" or passes % 2):
        text = _(
            "A TEMA {letter} shell cannot have {count} tube passes. An E or J shell takes 1 or an "
            "even number, and a G shell 1 or 2.",
            letter=shell.letter,
            count=passes,
        )
        raise sheet.refuse("tube_passes", text)
