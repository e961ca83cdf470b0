"""What the pump can do on this liquid: from the vendor's curve, or else from typed figures."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from workbench import Kind, Worksheet, _, kinds
from workbench_machines.pump.curve import PumpCurve
from workbench_machines.pump.declarations import Inputs, VendorCurve
from workbench_machines.pump.liquid import Liquid
from workbench_machines.pump.system import Duty
from workbench_machines.pump.viscosity import (
    Correction,
    needs_correction,
    work_curve_correction,
    work_duty_correction,
)
from workbench_machines.sources import HYDRAULIC_INSTITUTE


class Performance(NamedTuple):
    """The pump at its speed. `efficiency`, `npsh_required` and `head` are at the rated flow."""

    efficiency: float | None = None
    npsh_required: float | None = None
    correction: Correction | None = None
    # Without a curve
    water_flow: float | None = None
    water_head: float | None = None
    # With one
    water_curve: PumpCurve | None = None
    curve: PumpCurve | None = None
    head: float | None = None
    best_flow: float | None = None
    best_head: float | None = None
    max_power: float | None = None


def work_performance(
    inputs: Inputs, sheet: Worksheet, liquid: Liquid, rated_flow: float, duty: Duty | None
) -> Performance:
    """Defines `eta` and `NPSH_r` where they are known."""
    if inputs.speed is not None and not (inputs.curve and inputs.curve.speed):
        if inputs.curve or sheet.origin("speed") != "project":
            text = _("It only scales a vendor's curve. Give curve.speed too, or remove it.")
            raise sheet.refuse("speed", text)
        sheet.unused("speed")
    if inputs.curve:
        return _from_curve(inputs, sheet, inputs.curve, liquid, rated_flow)
    if duty is None:
        sheet.unused("efficiency", "stage_count", "viscosity_correction")
        return Performance(npsh_required=inputs.npsh_required)
    if not needs_correction(inputs, liquid):
        return Performance(_work_typed_efficiency(inputs, sheet, None), inputs.npsh_required)
    sheet.heading(_("Viscosity correction"))
    if sheet.design and sheet.design.results.head:  # the pump was chosen for the design's duty
        design = sheet.design.results
        correction = work_duty_correction(sheet, design.rated_flow, design.head)
    else:
        correction = work_duty_correction(sheet, rated_flow, duty.head)
    flow = sheet.step(_("Equivalent flow on water"), "Q_w = Q_r / C_Q", kinds.VOLUME_FLOW)
    head = sheet.step(_("Equivalent head on water"), "H_w = H / C_Q", kinds.LENGTH)
    efficiency = _work_typed_efficiency(inputs, sheet, correction)
    return Performance(efficiency, inputs.npsh_required, correction, flow, head)


def read_curve(
    sheet: Worksheet,
    label: str,
    symbol: str,
    kind: Kind,
    curve: PumpCurve,
    values: Sequence[float] | None,
    flow: float,
) -> float | None:
    """Record one of the curve's lists at a flow. None if it has no such list, or no such flow."""
    if not (values and curve.covers(flow)):
        return None
    method = _("read from the pump's curve by monotone cubic interpolation")
    return sheet.record(
        label, symbol, curve.interpolator(values)(flow), kind, method=method, Q=flow
    )


def _from_curve(
    inputs: Inputs, sheet: Worksheet, vendor: VendorCurve, liquid: Liquid, flow: float
) -> Performance:
    part = sheet.part(_("Vendor curve"), "curve")
    _require_sound_curve(part, vendor)
    curve = water = _work_speed(inputs, sheet, vendor)
    correction = None
    if needs_correction(inputs, liquid):
        correction, curve = _work_viscous_curve(sheet, vendor, water)
    head = read_curve(
        sheet, _("Pump head at rated flow"), "H_c", kinds.LENGTH, curve, curve.heads, flow
    )
    efficiency = _work_typed_efficiency(inputs, sheet, correction) or read_curve(
        sheet, _("Efficiency"), "eta", kinds.FRACTION, curve, curve.efficiencies, flow
    )
    npsh_required = inputs.npsh_required or read_curve(
        sheet, _("NPSH required"), "NPSH_r", kinds.LENGTH, curve, curve.npsh_required, flow
    )
    best_flow, best_head = curve.best_point or (None, None)
    sheet.confirm(
        "unstable-curve",
        _("Head falls steadily with flow"),
        curve.is_stable,
        _("The head rises with flow on part of the curve, where the pump may hunt."),
        "curve.head",
    )
    return Performance(
        efficiency=efficiency or None,
        npsh_required=npsh_required,
        correction=correction,
        water_curve=water,
        curve=curve,
        head=head,
        best_flow=best_flow,
        best_head=best_head,
        max_power=_work_max_power(sheet, curve),
    )


def _require_sound_curve(sheet: Worksheet, vendor: VendorCurve) -> None:
    count = len(vendor.volume_flow)
    if count < 3:
        text = _("The curve has {count} points. Give at least 3.", count=count)
        raise sheet.refuse("volume_flow", text)
    if any(later <= earlier for earlier, later in pairwise(vendor.volume_flow)):
        raise sheet.refuse("volume_flow", _("List the curve's points in order of rising flow."))
    for name in ("head", "efficiency", "npsh_required"):
        values = getattr(vendor, name)
        if values is not None and len(values) != count:
            text = _(
                "It has {found} values for {count} flows. Give one for each.",
                found=len(values),
                count=count,
            )
            raise sheet.refuse(name, text)


def _work_speed(inputs: Inputs, sheet: Worksheet, vendor: VendorCurve) -> PumpCurve:
    """The curve on water at the pump's speed, `N`."""
    curve = PumpCurve(vendor.volume_flow, vendor.head, vendor.efficiency, vendor.npsh_required)
    if curve.best_point and not (all(curve.best_point) and any(vendor.efficiency or ())):
        text = _("Its highest value must be above zero, at a point with some flow and head.")
        raise sheet.refuse("curve.efficiency", text)
    if vendor.speed is None:
        return curve
    if inputs.speed is None:
        sheet.define(N=vendor.speed)
        return curve
    label = _("Speed ratio; flows go as it, and heads as its square")
    return curve.at_speed(sheet.step(label, "n = N / N_t", N_t=vendor.speed))


def _work_viscous_curve(
    sheet: Worksheet, vendor: VendorCurve, water: PumpCurve
) -> tuple[Correction, PumpCurve]:
    if water.best_point is None or vendor.speed is None:
        raise sheet.refuse(
            "curve.speed" if water.best_point else "curve.efficiency",
            _(
                "It is needed to correct the curve for viscosity. Give it, or write "
                "viscosity_correction = false if the curve is already for this liquid."
            ),
        )
    best_flow, best_head = water.best_point
    correction = work_curve_correction(sheet, best_flow, best_head)
    curve = water.viscous(best_flow, correction.flow, correction.efficiency)
    if min(curve.heads) < 0:
        text = _("It runs too far past the best efficiency to be corrected. Drop its last points.")
        raise sheet.refuse("curve.volume_flow", text)
    sheet.define(Q_w=best_flow, H_w=best_head)
    sheet.step(
        _("Best-efficiency flow"), "Q_b = C_Q * Q_w", kinds.VOLUME_FLOW, source=HYDRAULIC_INSTITUTE
    )
    sheet.step(
        _("Best-efficiency head"), "H_b = C_Q * H_w", kinds.LENGTH, source=HYDRAULIC_INSTITUTE
    )
    sheet.assume(
        _(
            "At each point of the curve on water, the flow is multiplied by the flow correction "
            "C, and the head by 1 − (1 − C) (flow / best-efficiency flow)^0.75."
        )
    )
    return correction, curve


def _work_typed_efficiency(
    inputs: Inputs, sheet: Worksheet, correction: Correction | None
) -> float | None:
    if inputs.efficiency is None:
        return None
    if correction:
        return sheet.step(_("Efficiency"), "eta = C_eta * eta_w", kinds.FRACTION)
    sheet.define(eta=inputs.efficiency)
    return inputs.efficiency


def _work_max_power(sheet: Worksheet, curve: PumpCurve) -> float | None:
    point = curve.highest_power_point()
    if point is None:
        return None
    flow, head, efficiency = point
    return sheet.step(
        _("Highest power on the curve"),
        "P_c = rho * g * Q * H / eta",
        kinds.POWER,
        Q=flow,
        H=head,
        eta=efficiency,
    )
