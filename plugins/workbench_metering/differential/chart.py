"""The chart of a flow element: differential and permanent loss over the scale."""

import math

from workbench import InputError, Worksheet, _, figures, kinds, linear_grid
from workbench_metering.differential.declarations import Results
from workbench_metering.differential.losses import work_element_loss_ratio
from workbench_metering.differential.meter import Meter
from workbench_metering.differential.ranges import range_of
from workbench_metering.orifice.rates import Rates
from workbench_metering.orifice.solving import solve_differential


def scale_chart(meter: Meter, rates: Rates, results: Results) -> figures.Chart:
    """The curves of the element that is fitted."""
    bore = results.selected_bore_diameter or results.bore_diameter
    axis, full = rates.plotted(is_gas=meter.properties.is_gas)
    shares, normal = linear_grid(0, 1, 21), meter.inputs.normal_flow_fraction
    flows = [share * full for share in shares]
    points = [_pressures(meter, bore, share * rates.mass_flow) for share in shares]
    differentials, losses = zip(*points, strict=True)
    marks: list[figures.Mark] = [
        figures.Curve(_("Differential"), flows, differentials),
        figures.Curve(_("Permanent loss"), flows, losses, "dashed"),
        figures.Point(
            _("Duty"),
            full,
            results.selected_differential_pressure or results.differential_pressure,
            duty=True,
        ),
    ]
    if normal < 1:
        at_normal = _pressures(meter, bore, results.normal_mass_flow)[0]
        marks.append(figures.Point(_("Normal"), normal * full, at_normal))
    limits = range_of(meter.element, meter.run.beta(bore), meter.run.pipe_diameter)
    if least := limits.reynolds_number[0]:
        end = full * min(least / results.reynolds_number, 1)
        marks.append(figures.Band(_("Reynolds number too low"), x=(0, end)))
    up = figures.Axis(_("Pressure difference"), kinds.METER_DIFFERENTIAL, low=0)
    return figures.Chart(_("Differential and permanent loss"), axis, up, marks)


def _pressures(meter: Meter, bore: float, mass_flow: float) -> tuple[float, float]:
    if not mass_flow:
        return 0.0, 0.0
    scratch = Worksheet()
    try:
        differential = solve_differential(
            scratch, meter.passes, mass_flow, bore, meter.highest_differential, "mass_flow"
        )
    except InputError:  # a nozzle's equation has no answer in creeping flow
        return math.nan, math.nan
    ratio = work_element_loss_ratio(
        scratch,
        meter.element,
        meter.run.beta(bore),
        meter.coefficient(mass_flow, bore),
        meter.inputs.divergent_angle,
    )
    return differential, ratio * differential
