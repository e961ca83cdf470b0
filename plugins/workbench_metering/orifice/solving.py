"""Solves a meter for its flow, its bore or its differential.

With the flow given, so is the Reynolds number. Each of the three is therefore one bracketed root,
with no iteration inside it.
"""

import math
from collections.abc import Callable
from itertools import pairwise

from workbench import NoRootError, Value, Worksheet, _, find_root, kinds, linear_grid, round_up

#: The flow that a meter passes at (flow, bore, differential). The first sets its Reynolds number.
FlowEquation = Callable[[float, float, float], float]

#: Why `solve_flow` fails, for a refusal of the viscosity.
NO_COEFFICIENT = _(
    "No credible discharge coefficient gives a flow. Check the viscosity and the diameters."
)

#: The lowest differential sought, as a share of the highest.
_LOWEST_SHARE = 1e-16


def solve_flow(
    equation: FlowEquation, bore: float, differential: float, bracket: tuple[float, float]
) -> float:
    """The flow that agrees with its own Reynolds number. Raises `NoRootError` if none does."""
    return find_root(lambda flow: equation(flow, bore, differential) - flow, *bracket)


def solve_bore(
    sheet: Worksheet,
    equation: FlowEquation,
    flow: float,
    differential: float,
    bracket: tuple[float, float],
    field: str,
) -> float:
    """The bore within `bracket` that passes `flow`. Refuses `field` if there is none."""
    try:
        return _first_root(lambda bore: equation(flow, bore, differential) - flow, *bracket)
    except NoRootError:
        is_too_small = equation(flow, bracket[0], differential) > flow
        text = _(
            "No bore from {low} to {high} passes this flow at {differential}. {mend}",
            low=Value(bracket[0], kinds.DIAMETER),
            high=Value(bracket[1], kinds.DIAMETER),
            differential=Value(differential, kinds.METER_DIFFERENTIAL),
            mend=_("Use a lower differential or a smaller pipe.")
            if is_too_small
            else _("Use a higher differential or a larger pipe."),
        )
        raise sheet.refuse(field, text) from None


def solve_differential(
    sheet: Worksheet, equation: FlowEquation, flow: float, bore: float, highest: float, field: str
) -> float:
    """The differential, up to `highest`, that passes `flow`. Refuses `field` if there is none."""
    try:
        # The flow is nearly linear in the root of the differential, which takes fewer trials.
        share = _first_root(
            lambda root: equation(flow, bore, highest * root**2) - flow, math.sqrt(_LOWEST_SHARE), 1
        )
    except NoRootError:
        text = _(
            "No differential up to {highest} gives this flow through a bore of {bore}. "
            "Check the flow and the bore.",
            highest=Value(highest, kinds.METER_DIFFERENTIAL),
            bore=Value(bore, kinds.DIAMETER),
        )
        raise sheet.refuse(field, text) from None
    return highest * share**2


def _first_root(excess: Callable[[float], float], low: float, high: float) -> float:
    """Where `excess` rises through zero.

    Far outside their range the expansion factors turn the flow down again, so that the ends of a
    bracket can hide a root between them.
    """
    if excess(low) <= 0:
        for ends in ((low, high), *pairwise(linear_grid(low, high, 30))):
            if excess(ends[1]) >= 0:
                return find_root(excess, *ends)
    raise NoRootError(_("The meter does not pass this flow."))


def record_solved(
    sheet: Worksheet, label: str, symbol: str, value: float, kind: kinds.Kind
) -> float:
    """Put the unknown on the sheet, ahead of the steps that confirm it."""
    method = _("solved so that the flow equation below holds")
    return sheet.record(label, symbol, value, kind, method=method)


def work_selected_bore(sheet: Worksheet, bore: float, increment: float, largest: float) -> float:
    """The bore rounded up, as `d_s`. Refuses `bore_increment` if that is beyond `largest`."""
    selected = round_up(bore, increment)
    if selected >= largest:
        text = _(
            "It rounds the bore up to {bore}, which is too large for this pipe. Use a finer step.",
            bore=Value(selected, kinds.DIAMETER),
        )
        raise sheet.refuse("bore_increment", text)
    method = _(
        "rounded up to a multiple of {increment}", increment=Value(increment, kinds.DIAMETER)
    )
    return sheet.record(_("Selected bore"), "d_s", selected, kinds.DIAMETER, method=method)


def record_selected_differential(sheet: Worksheet, differential: float, bore: float) -> float:
    return sheet.record(
        _("Differential with the selected bore"),
        "dP_s",
        differential,
        kinds.METER_DIFFERENTIAL,
        method=_("the flow equation, solved again at the same flow"),
        d_s=bore,
    )


def require_bore(sheet: Worksheet, bore: float | None, largest: float) -> None:
    """Refuse a `bore_diameter` of `largest` or more."""
    if bore is not None and bore >= largest * (1 - 1e-12):
        text = _(
            "A bore of {bore} is too large for this pipe. It must be below {largest}.",
            bore=Value(bore, kinds.DIAMETER),
            largest=Value(largest, kinds.DIAMETER),
        )
        raise sheet.refuse("bore_diameter", text)


def require_differential(sheet: Worksheet, differential: float | None, highest: float) -> None:
    """Refuse a `differential_pressure` of `highest` or more."""
    if differential is not None and differential >= highest:
        text = _(
            "{differential} is too much for the static pressure. This method needs less than "
            "{highest}; check both pressures.",
            differential=Value(differential, kinds.METER_DIFFERENTIAL),
            highest=Value(highest, kinds.METER_DIFFERENTIAL),
        )
        raise sheet.refuse("differential_pressure", text)


def require_expansion(sheet: Worksheet, factor: float) -> None:
    """Refuse a differential that takes the expansion factor's equation past all meaning."""
    if factor <= 0:
        text = _(
            "The expansion factor comes to {factor}. Check the differential, the bore and the "
            "isentropic exponent.",
            factor=factor,
        )
        raise sheet.refuse("differential_pressure", text)
