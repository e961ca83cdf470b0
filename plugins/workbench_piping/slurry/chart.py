"""The chart of a slurry line: its gradient and the clear liquid's, against velocity."""

from workbench import Worksheet, _, figures, kinds, linear_grid
from workbench_piping.slurry.declarations import Inputs, Results
from workbench_piping.slurry.gradients import work_gradients


def gradient_chart(inputs: Inputs, sheet: Worksheet, results: Results) -> figures.Chart:
    slower, faster = sorted((results.velocity, results.deposition_velocity))
    velocities = linear_grid(0.7 * slower, 1.5 * faster)
    trial = sheet.trial()
    points = [work_gradients(inputs, trial, each, results.inside_diameter) for each in velocities]
    liquid = [point.liquid_pressure_gradient for point in points]
    marks: list[figures.Mark] = [
        figures.Curve(_("Clear liquid"), velocities, liquid, "dashed"),
        figures.Limit(_("Deposition velocity"), x=results.deposition_velocity),
        figures.Point(_("Duty"), results.velocity, results.pressure_gradient, duty=True),
    ]
    if inputs.method != "molerus-wellmann":  # whose slip ratio holds at one velocity only
        slurry = [point.pressure_gradient for point in points]
        marks.insert(0, figures.Curve(_("Slurry"), velocities, slurry))
    return figures.Chart(
        _("Friction in straight pipe"),
        figures.Axis(_("Velocity"), kinds.VELOCITY),
        figures.Axis(_("Pressure gradient"), kinds.PRESSURE_GRADIENT, low=0),
        marks,
    )
