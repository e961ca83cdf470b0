"""Where NX-19 still answers, but should be doubted."""

from typing import NamedTuple

from workbench import Kind, Message, Value, Worksheet, _, kinds
from workbench.constants import PSI
from workbench_metering.gas.nx19.equations import TABLE_ATMOSPHERE, Gas, Solution

_COMPOSITION = "nx19-composition"
_ADVICE = {
    _COMPOSITION: _("NX-19 is for lean, sweet gas. Use the package aga8-detail."),
    "nx19-accuracy": _("NX-19 can be 0.5 to 2 % low here. Use the package aga8-detail."),
}
SOUR_GAS = Message(
    "warning",
    _COMPOSITION,
    _("The gas has hydrogen sulfide, which NX-19 leaves out. Use the package aga8-detail."),
)


class _Limit(NamedTuple):
    code: str
    field: str
    label: str
    value: float
    kind: Kind
    highest: float


def check_limits(sheet: Worksheet, gas: Gas, solution: Solution) -> None:
    for code, field, label, value, kind, highest in _limits(gas, solution):
        sheet.check(code, label, value, kind, at_most=highest, field=field, advice=_ADVICE[code])


def broken_limits(gas: Gas, solution: Solution) -> list[Message]:
    """The same limits as warnings, for the package, which has no sheet to list checks on."""
    return [
        Message(
            "warning",
            limit.code,
            _(
                "{label} is {value}, above {limit}. {advice}",
                label=limit.label,
                value=Value(limit.value, limit.kind),
                limit=Value(limit.highest, limit.kind),
                advice=_ADVICE[limit.code],
            ),
        )
        for limit in _limits(gas, solution)
        if limit.value > limit.highest
    ]


def _limits(gas: Gas, solution: Solution) -> list[_Limit]:
    density, nitrogen, carbon_dioxide = gas
    # From a comparison with GERG-2008: the richer the hydrocarbons, the sooner NX-19 departs.
    is_rich = density - 0.5 * carbon_dioxide - 0.4 * nitrogen > 0.63
    return [
        _Limit(
            _COMPOSITION, "relative_density", _("Relative density"), density, kinds.NUMBER, 0.75
        ),
        _Limit(_COMPOSITION, "nitrogen_fraction", _("Nitrogen"), nitrogen, kinds.FRACTION, 0.15),
        _Limit(
            _COMPOSITION,
            "carbon_dioxide_fraction",
            _("Carbon dioxide"),
            carbon_dioxide,
            kinds.FRACTION,
            0.15,
        ),
        _Limit(
            "nx19-accuracy",
            "pressure",
            _("Adjusted pressure"),
            solution.adjusted_pressure,
            kinds.PRESSURE,
            (500 if is_rich else 1500) * PSI + TABLE_ATMOSPHERE,
        ),
    ]
