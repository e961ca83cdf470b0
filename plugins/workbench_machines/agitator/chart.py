"""The chart of an agitator: pumping number against Reynolds number."""

from workbench import _, figures, log_grid
from workbench_machines.agitator.batch import Batch
from workbench_machines.agitator.correlations import pumping_number
from workbench_machines.agitator.declarations import Results

_STROKES: dict[float, figures.Stroke] = {0.25: "dotted", 0.3: "dashed", 0.4: "solid", 0.5: "thin"}


def pumping_chart(batch: Batch, results: Results) -> figures.Chart:
    duty = batch.reynolds_number(results.speed, results.equivalent_impeller_diameter)
    numbers = log_grid(min(10, duty / 2), max(1e5, duty * 2))
    marks: list[figures.Mark] = [
        figures.Curve(
            _("D/T = {ratio}", ratio=ratio),
            numbers,
            [pumping_number(each, ratio) for each in numbers],
            stroke,
        )
        for ratio, stroke in _STROKES.items()
    ]
    marks.append(figures.Point(_("Duty"), duty, results.pumping_number, duty=True))
    return figures.Chart(
        _("Pumping of a pitched-blade turbine"),
        figures.Axis(_("Reynolds number"), log=True),
        figures.Axis(_("Pumping number")),
        marks,
    )
