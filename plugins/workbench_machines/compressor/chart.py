"""The chart of a compressor: temperature against pressure, through its stages and coolers."""

import math

from workbench import _, figures, kinds, log_grid
from workbench_machines.compressor.declarations import Inputs, Results

_POINTS = 8  # in each stage


def path_chart(inputs: Inputs, results: Results) -> figures.Chart:
    """Between its ends, a stage is drawn with a constant exponent."""
    actual: list[figures.Position] = []
    isentropic: list[figures.Position] = []
    for stage in results.stages:
        pressures = log_grid(stage.inlet_pressure, stage.outlet_pressure, _POINTS)
        for line, end in (
            (actual, stage.outlet_temperature),
            (isentropic, stage.isentropic_outlet_temperature),
        ):
            line += zip(pressures, log_grid(stage.inlet_temperature, end, _POINTS), strict=True)
        isentropic.append((stage.outlet_pressure, math.nan))
    return figures.Chart(
        _("Path of compression"),
        figures.Axis(_("Pressure"), kinds.PRESSURE, log=True),
        figures.Axis(_("Temperature"), kinds.TEMPERATURE),
        [
            _curve(_("Actual path"), actual, "solid"),
            _curve(_("Isentropic path"), isentropic, "dashed"),
            figures.Limit(_("Limit"), y=inputs.max_outlet_temperature),
            figures.Point(
                _("Outlet"), inputs.outlet_pressure, results.outlet_temperature, duty=True
            ),
        ],
    )


def _curve(label: str, points: list[figures.Position], stroke: figures.Stroke) -> figures.Curve:
    pressures, temperatures = zip(*points, strict=True)
    return figures.Curve(label, pressures, temperatures, stroke)
