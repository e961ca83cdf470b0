"""The pump in its system: whether it meets the duty, where it runs, and its shut-off."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench_machines.pump.curve import PumpCurve
from workbench_machines.pump.declarations import Inputs
from workbench_machines.pump.performance import Performance, read_curve
from workbench_machines.pump.system import Duty

#: The preferred operating region, as shares of the best-efficiency flow.
PREFERRED_REGION = (0.7, 1.2)

_HEAD_TOLERANCE = 0.005


class OperatingPoint(NamedTuple):
    flow: float | None = None
    head: float | None = None
    efficiency: float | None = None
    shaft_power: float | None = None
    npsh_available: float | None = None
    npsh_required: float | None = None


def check_npsh_margin(inputs: Inputs, sheet: Worksheet, label: str, equation: str) -> float:
    margin = sheet.step(label, equation, kinds.LENGTH)
    sheet.check(
        "npsh-margin",
        label,
        margin,
        kinds.LENGTH,
        at_least=inputs.min_npsh_margin,
        field="min_npsh_margin",
        advice=_("Raise the level, cut the suction losses, or choose another pump."),
    )
    return margin


def check_head(sheet: Worksheet, pump: Performance, rated_flow: float, duty: Duty | None) -> None:
    if pump.curve and pump.head is None:
        text = _(
            "The rated flow, {flow}, is off the pump's curve, which runs from {low} to {high}.",
            flow=Value(rated_flow, kinds.VOLUME_FLOW),
            low=Value(pump.curve.flows[0], kinds.VOLUME_FLOW),
            high=Value(pump.curve.flows[-1], kinds.VOLUME_FLOW),
        )
        sheet.confirm("head-shortfall", _("Rated flow on the curve"), False, text, "curve")
    elif duty and pump.head is not None:
        sheet.check(
            "head-shortfall",
            _("Pump head at rated flow"),
            pump.head,
            kinds.LENGTH,
            at_least=duty.head,
            slack=_HEAD_TOLERANCE,
            field="curve",
            advice=_("The pump cannot deliver the rated flow."),
        )
    elif duty and sheet.design and sheet.design.results.head:
        # Whatever its curve, the pump has no more than its rated head beyond its rated flow.
        design = sheet.design.results
        most = design.head if rated_flow >= design.rated_flow else design.shutoff_head
        if (1 - _HEAD_TOLERANCE) * duty.head > most:
            text = _(
                "This case needs {head}, but a pump rated for the design case gives at most "
                "{most} at this flow.",
                head=Value(duty.head, kinds.LENGTH),
                most=Value(most, kinds.LENGTH),
            )
            sheet.warn("head-shortfall", text)


def work_operating_point(
    inputs: Inputs, sheet: Worksheet, pump: Performance, duty: Duty | None
) -> OperatingPoint:
    curve = pump.curve
    if curve is None or duty is None:
        return OperatingPoint()
    flow = curve.crossing(duty.system_head)
    text = _("The pump's curve does not cross the system's within the points given.")
    sheet.confirm("no-operating-point", _("The curves cross"), flow is not None, text, "curve")
    if flow is None:
        return OperatingPoint()
    sheet.heading(_("Operating point"))
    sheet.record(
        _("Operating flow"),
        "Q_op",
        flow,
        kinds.VOLUME_FLOW,
        method=_("where the pump's curve meets the system's, with the valve at its rated opening"),
    )
    head = read_curve(sheet, _("Operating head"), "H_op", kinds.LENGTH, curve, curve.heads, flow)
    efficiency = read_curve(
        sheet, _("Operating efficiency"), "eta_op", kinds.FRACTION, curve, curve.efficiencies, flow
    )
    power = None
    if efficiency:
        power = sheet.step(
            _("Operating shaft power"), "P_op = rho * g * Q_op * H_op / eta_op", kinds.POWER
        )
    if pump.best_flow:
        _check_region(sheet, pump.best_flow)
    npsh = _work_operating_npsh(inputs, sheet, curve, duty, flow)
    return OperatingPoint(flow, head, efficiency, power, *npsh)


def work_shutoff(
    inputs: Inputs, sheet: Worksheet, curve: PumpCurve | None, duty: Duty | None
) -> tuple[float | None, float | None]:
    """The head and the discharge pressure against a closed valve."""
    suction = inputs.suction
    if suction.max_pressure is not None and suction.max_pressure < suction.pressure * (1 - 1e-9):
        text = _(
            "{highest} is below the vessel's pressure, {pressure}. Give its relief setting.",
            highest=Value(suction.max_pressure, kinds.PRESSURE),
            pressure=Value(suction.pressure, kinds.PRESSURE),
        )
        raise sheet.refuse("suction.max_pressure", text)
    sheet.heading(_("Shut-off"))
    if curve and curve.flows[0] == 0:
        method = _("the pump's curve at zero flow")
        head = sheet.record(_("Shut-off head"), "H_0", curve.heads[0], kinds.LENGTH, method=method)
    elif duty:
        head = _estimate_shutoff_head(inputs, sheet, curve, duty.head)
    else:
        sheet.unused("suction.max_pressure")
        return None, None
    return head, sheet.step(
        _("Shut-off pressure"),
        "P_0 = P_max + rho * g * (z_1 + H_0)",
        kinds.PRESSURE,
        P_max=suction.max_pressure or suction.pressure,
    )


def _check_region(sheet: Worksheet, best_flow: float) -> None:
    label = _("Operating over best-efficiency flow")
    sheet.check(
        "outside-preferred-region",
        label,
        sheet.step(label, "q = Q_op / Q_b", kinds.FRACTION, Q_b=best_flow),
        kinds.FRACTION,
        at_least=PREFERRED_REGION[0],
        at_most=PREFERRED_REGION[1],
        field="curve",
        advice=_("The pump runs outside its preferred region."),
    )


def _work_operating_npsh(
    inputs: Inputs, sheet: Worksheet, curve: PumpCurve, duty: Duty, flow: float
) -> tuple[float, float | None]:
    sheet.record(
        _("Suction losses"),
        "dP_op",
        duty.supply.side.loss(flow),
        kinds.PRESSURE_DIFFERENCE,
        method=_("as at the rated flow, worked again for this one"),
        Q=flow,
    )
    available = sheet.step(
        _("Operating NPSH available"),
        "NPSH_a_op = (P_1 - P_v - dP_op) / (rho * g) + z_1",
        kinds.LENGTH,
    )
    label = _("Operating NPSH required")
    required = read_curve(sheet, label, "NPSH_r_op", kinds.LENGTH, curve, curve.npsh_required, flow)
    if required is not None:
        equation = "M_op = NPSH_a_op - NPSH_r_op"
        check_npsh_margin(inputs, sheet, _("Operating NPSH margin"), equation)
    return available, required


def _estimate_shutoff_head(
    inputs: Inputs, sheet: Worksheet, curve: PumpCurve | None, rated_head: float
) -> float:
    if sheet.design and sheet.design.results.head:  # the same pump, perhaps at another speed
        speed, design_speed = _speed_of(inputs), _speed_of(sheet.design.inputs)
        ratio = speed / design_speed if speed and design_speed else 1
        rated_head = sheet.design.results.head * ratio**2
    sheet.note(
        "shutoff-estimated",
        _("The shut-off head and pressure are estimates, to be confirmed by the vendor."),
    )
    label = _("Shut-off head, estimated")
    if curve is None:
        return sheet.step(label, "H_0 = 1.2 * H", kinds.LENGTH, H=rated_head)
    return sheet.step(
        label, "H_0 = max(1.2 * H, H_1)", kinds.LENGTH, H=rated_head, H_1=curve.heads[0]
    )


def _speed_of(inputs: Inputs) -> float | None:
    return inputs.speed or (inputs.curve.speed if inputs.curve else None)
