"""The chart of an AGA 3 meter: flow and its uncertainty against the differential."""

import math

from workbench import NoRootError, Worksheet, _, figures, kinds, linear_grid
from workbench_metering.aga3.declarations import Results
from workbench_metering.aga3.limits import MAX_RATIOS, MIN_REYNOLDS_NUMBER
from workbench_metering.aga3.meter import MAX_DIFFERENTIAL_RATIO, Meter
from workbench_metering.aga3.uncertainty import total, work_budget
from workbench_metering.orifice.rates import Rates


def flow_chart(meter: Meter, rates: Rates, results: Results) -> figures.Chart:
    """The curve of the plate that is fitted, with the upstream conditions held."""
    bore = results.selected_bore_diameter or results.bore_diameter
    duty = results.selected_differential_pressure or results.differential_pressure
    axis, flow = rates.plotted(is_gas=results.isentropic_exponent is not None)
    differentials = [duty * root**2 for root in linear_grid(math.sqrt(0.05), math.sqrt(1.2), 20)]
    flows = [_mass_flow(meter, bore, each) for each in differentials]
    marks: list[figures.Mark] = [
        figures.Curve(_("Flow"), differentials, [each * flow / rates.mass_flow for each in flows]),
        figures.Point(_("Duty"), duty, flow, duty=True),
    ]
    right = None
    if results.flow_uncertainty is not None:
        uncertainties = [
            _uncertainty(meter, bore, differential, mass_flow, duty)
            for differential, mass_flow in zip(differentials, flows, strict=True)
        ]
        marks.append(
            figures.Curve(_("Uncertainty"), differentials, uncertainties, "dashed", right=True)
        )
        right = figures.Axis(_("Uncertainty"), kinds.FRACTION, low=0)
    across = figures.Axis(_("Differential pressure"), kinds.METER_DIFFERENTIAL, low=0)
    return figures.Chart(_("Flow and turndown"), across, axis, marks, right)


def _mass_flow(meter: Meter, bore: float, differential: float) -> float:
    is_choked = meter.differential_ratio(differential) > MAX_DIFFERENTIAL_RATIO
    if is_choked or meter.expansion_factor(bore, differential) <= 0:
        return math.nan
    try:
        return meter.rate(bore, differential)
    except NoRootError:
        return math.nan


def _uncertainty(
    meter: Meter, bore: float, differential: float, mass_flow: float, duty: float
) -> float:
    reynolds_number = meter.reynolds_number(mass_flow)
    is_covered = meter.differential_ratio(differential) <= MAX_RATIOS[meter.inputs.method]
    if not (is_covered and reynolds_number >= MIN_REYNOLDS_NUMBER):
        return math.nan
    budget = work_budget(Worksheet(), meter, bore, differential, reynolds_number)
    # A transmitter's error is a fixed pressure, so it is a larger share of a smaller reading.
    budget["differential_pressure"] *= duty / differential
    return total(budget)
