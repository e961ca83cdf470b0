"""The chart of a pump: its curves and the system's, with the NPSH beneath them."""

from collections.abc import Callable, Iterator, Sequence

from workbench import _, figures, kinds, linear_grid
from workbench_machines.pump.curve import PumpCurve
from workbench_machines.pump.declarations import Inputs, Results
from workbench_machines.pump.operation import PREFERRED_REGION
from workbench_machines.pump.performance import Performance
from workbench_machines.pump.system import Duty, Supply

#: The NPSH axis is this many times as long as its curves need, which keeps them below the heads.
_NPSH_HEADROOM = 3.5


def curves_chart(
    supply: Supply, duty: Duty | None, pump: Performance, results: Results
) -> figures.Chart:
    last = pump.water_curve.flows[-1] if pump.water_curve else 1.5 * results.rated_flow
    flows = linear_grid(0, max(last, 1.1 * results.rated_flow), 25)
    flow_axis = figures.Axis(_("Volume flow"), kinds.VOLUME_FLOW, low=0)
    npsh = list(_npsh_marks(supply, pump, flows, right=duty is not None))
    if duty is None:
        point = figures.Point(_("Rated"), results.rated_flow, supply.npsh, duty=True)
        axis = figures.Axis(_("NPSH"), kinds.LENGTH)
        return figures.Chart(_("NPSH against flow"), flow_axis, axis, [*npsh, point])
    required = pump.curve.npsh_required if pump.curve else None
    highest = max(supply.npsh_at(0), pump.npsh_required or 0, *(required or ()), 1)
    return figures.Chart(
        _("Head and NPSH against flow"),
        flow_axis,
        figures.Axis(_("Head"), kinds.LENGTH, low=0 if duty.static_head >= 0 else None),
        [*_head_marks(duty, pump, results, flows), *npsh],
        figures.Axis(_("NPSH"), kinds.LENGTH, low=0, high=_NPSH_HEADROOM * highest),
    )


def curve_table(inputs: Inputs, pump: Performance) -> figures.Table | None:
    """The curve's points as they were used, if speed or viscosity moved them."""
    curve = pump.curve
    if not (curve and inputs.curve) or tuple(curve.flows) == inputs.curve.volume_flow:
        return None
    columns = {
        figures.Axis(_("Volume flow"), kinds.VOLUME_FLOW): curve.flows,
        figures.Axis(_("Head"), kinds.LENGTH): curve.heads,
        figures.Axis(_("Efficiency"), kinds.FRACTION): curve.efficiencies,
        figures.Axis(_("NPSH required"), kinds.LENGTH): curve.npsh_required,
    }
    known = {axis: values for axis, values in columns.items() if values}
    rows = list(zip(*known.values(), strict=True))
    return figures.Table(_("Curve at this speed, on this liquid"), list(known), rows)


def _head_marks(
    duty: Duty, pump: Performance, results: Results, flows: list[float]
) -> Iterator[figures.Mark]:
    if pump.curve:
        yield _pump_line(_("Pump"), pump.curve, pump.curve.heads, "solid")
    yield _line(_("System"), duty.system_head, flows, "solid")
    if pump.water_curve and pump.correction and pump.correction.flow < 1:
        yield _pump_line(_("On water"), pump.water_curve, pump.water_curve.heads, "dashed")
    if pump.best_flow:
        low, high = (share * pump.best_flow for share in PREFERRED_REGION)
        yield figures.Band(_("Preferred region"), x=(low, high))
    yield figures.Point(_("Rated"), results.rated_flow, duty.head, duty=True)
    if results.operating_flow and results.operating_head:
        yield figures.Point(_("Operating"), results.operating_flow, results.operating_head)


def _npsh_marks(
    supply: Supply, pump: Performance, flows: list[float], right: bool
) -> Iterator[figures.Mark]:
    yield _line(_("NPSH available"), supply.npsh_at, flows, "thin", right)
    if pump.curve and pump.curve.npsh_required:
        yield _pump_line(_("NPSH required"), pump.curve, pump.curve.npsh_required, "dotted", right)
    elif pump.npsh_required:
        yield figures.Point(
            _("NPSH required"), supply.side.rated_flow, pump.npsh_required, right=right
        )


def _pump_line(
    label: str,
    curve: PumpCurve,
    values: Sequence[float],
    stroke: figures.Stroke,
    right: bool = False,
) -> figures.Curve:
    flows = linear_grid(curve.flows[0], curve.flows[-1], 25)
    return _line(label, curve.interpolator(values), flows, stroke, right)


def _line(
    label: str,
    function: Callable[[float], float],
    flows: list[float],
    stroke: figures.Stroke,
    right: bool = False,
) -> figures.Curve:
    return figures.Curve(label, flows, [function(flow) for flow in flows], stroke, right=right)
