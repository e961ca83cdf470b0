"""The chart of a non-Newtonian line: pressure drop against flow."""

from workbench import Worksheet, _, figures, kinds, linear_grid
from workbench_piping.non_newtonian.declarations import Inputs, Results
from workbench_piping.non_newtonian.losses import work_losses


def drop_chart(inputs: Inputs, sheet: Worksheet, results: Results) -> figures.Chart:
    trial, duty = sheet.trial(), results.volume_flow
    low, high = 1e-4 * duty, 1.5 * duty

    def curve(label: str, start: float, stop: float, stroke: figures.Stroke) -> figures.Curve:
        flows = linear_grid(start, stop, 60)
        losses = [work_losses(inputs, trial, flow, results.inside_diameter) for flow in flows]
        return figures.Curve(label, flows, [each.pressure_drop for each in losses], stroke)

    transition = duty * _share_at_transition(inputs, results)
    marks: list[figures.Mark] = []
    if transition > low:
        marks.append(curve(_("Laminar"), low, min(high, transition * (1 - 1e-6)), "solid"))
    if transition < high:
        marks.append(curve(_("Turbulent"), max(low, transition * (1 + 1e-6)), high, "dashed"))
    if low < transition < high:
        marks.append(figures.Limit(_("Transition"), x=transition))
    if inputs.max_pressure_drop is not None:
        marks.append(figures.Limit(_("Limit"), y=inputs.max_pressure_drop))
    return figures.Chart(
        _("Pressure drop against flow"),
        figures.Axis(_("Volume flow"), kinds.VOLUME_FLOW, low=0),
        figures.Axis(_("Pressure drop"), kinds.PRESSURE_DIFFERENCE),
        [*marks, figures.Point(_("Duty"), duty, results.pressure_drop, duty=True)],
    )


def _share_at_transition(inputs: Inputs, results: Results) -> float:
    """Re goes as the flow to the power 2 - n, and Re_c is fixed. Any share above 2 is 2."""
    power = 2 - inputs.flow_index if inputs.rheology == "power-law" and inputs.flow_index else 1
    ratio = results.critical_reynolds_number / results.reynolds_number
    return float(min(ratio, 2**power) ** (1 / power))
