"""A value and its uncertainty, rounded for a report.

The quantity may be of any kind, so its numbers are plain ones and its unit is only a label.
"""

from decimal import ROUND_CEILING, ROUND_HALF_EVEN, Decimal
from typing import Any, NamedTuple

from workbench import Kind, Worksheet, _, kinds, number, text

#: Readings differ in their last figures, so they show all that was typed.
READING = Kind("reading", "1", digits=12)
ESTIMATE = Kind("estimate", "1", digits=8)

OWN_UNIT = _("Numbers stay in the unit in which they were typed, in the working too.")


class Statement(NamedTuple):
    value: Decimal
    uncertainty: Decimal

    def worded(self, unit: str | None) -> str:
        return _(
            "{value} ± {uncertainty}{unit}",
            value=self.value,
            uncertainty=self.uncertainty,
            unit=f" {unit}" if unit else "",
        )


def unit_input() -> Any:
    return text(_("Unit"), default=None, help="A label: it is printed, never converted.")


def resolution_input() -> Any:
    return number(
        _("Resolution"), default=None, above=0, help="The step that the statement is rounded to."
    )


def rounded(value: float, uncertainty: float, resolution: float | None) -> Statement:
    """Both to the nearest step; with no resolution, to the uncertainty's second figure."""
    if resolution is not None:
        step = _decimal(resolution)
    elif uncertainty > 0:
        step = Decimal(1).scaleb(Decimal(f"{uncertainty:.1e}").adjusted() - 1)
    else:
        return Statement(_decimal(value), Decimal(0))
    return Statement(_multiple(value, step), _multiple(max(uncertainty, float(step)), step))


def rounded_up(value: float, resolution: float) -> float:
    return float(_multiple(value, _decimal(resolution), ROUND_CEILING))


def work_reported(
    sheet: Worksheet, statement: Statement, resolution: float | None
) -> tuple[float, float] | tuple[None, None]:
    """The statement's value and uncertainty, which are results only if a resolution was set."""
    if resolution is None:
        return None, None
    method = _("rounded to the nearest {step}", step=resolution)
    value, uncertainty = map(float, statement)
    return (
        sheet.record(_("Reported value"), "Y_rep", value, READING, method=method),
        sheet.record(_("Reported uncertainty"), "U_rep", uncertainty, method=method),
    )


def work_relative(sheet: Worksheet, value: float, uncertainty: float, scale: float) -> float | None:
    """None if the value is zero, or only what rounding leaves of numbers of the size `scale`."""
    if abs(value) <= 1e-13 * scale:
        return None
    equation = "U_rel = U / abs(Y)"
    return sheet.step(_("Relative uncertainty"), equation, kinds.FRACTION, U=uncertainty, Y=value)


def _decimal(value: float) -> Decimal:
    """Without the binary noise that would decide a tie."""
    return Decimal(f"{value:.14g}")


def _multiple(value: float, step: Decimal, rounding: str = ROUND_HALF_EVEN) -> Decimal:
    count = int((_decimal(value) / step).to_integral_value(rounding))
    return Decimal(f"{count * step:f}")
