"""The chart of a liquid line: pressure gradient against flow."""

from workbench import Worksheet, _, figures, kinds, log_grid
from workbench_piping.liquid.declarations import Inputs, Results
from workbench_piping.losses import Flow, work_losses


def gradient_chart(inputs: Inputs, flow: Flow, results: Results) -> figures.Chart:
    flows = log_grid(flow.volume_flow / 5, flow.volume_flow * 3, 16)

    def gradient(diameter: float, volume_flow: float) -> float:
        return work_losses(
            Worksheet(),
            inputs,
            inputs,
            flow._replace(volume_flow=volume_flow),
            length=inputs.length,
            diameter=diameter,
            typed_factor=inputs.friction_factor,
        ).pressure_gradient

    diameters = {
        size.nominal_size: size.inside_diameter for size in results.sizes or () if size.velocity
    }
    marks: list[figures.Mark] = [
        figures.Curve(
            name,
            flows,
            [gradient(diameter, each) for each in flows],
            "solid" if diameter == results.inside_diameter else "dashed",
        )
        for name, diameter in (diameters or {_("This line"): results.inside_diameter}).items()
    ]
    marks.append(figures.Point(_("Duty"), flow.volume_flow, results.pressure_gradient, duty=True))
    if inputs.max_pressure_gradient is not None:
        marks.append(figures.Limit(_("Limit"), y=inputs.max_pressure_gradient))
    return figures.Chart(
        _("Friction in straight pipe"),
        figures.Axis(_("Volume flow"), kinds.VOLUME_FLOW, log=True),
        figures.Axis(_("Pressure gradient"), kinds.PRESSURE_GRADIENT, log=True),
        marks,
    )
