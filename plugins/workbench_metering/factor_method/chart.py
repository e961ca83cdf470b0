"""The chart of the factor method: flow against the differential."""

from workbench import _, figures, kinds, linear_grid
from workbench_metering.factor_method.declarations import Results
from workbench_metering.factor_method.meter import Meter


def flow_chart(meter: Meter, results: Results) -> figures.Chart:
    """The curve of the plate that is fitted, with the static pressure held."""
    bore = results.selected_bore_diameter or results.bore_diameter
    duty = results.selected_differential_pressure or results.differential_pressure
    highest = min(1.5 * duty, meter.highest_differential)
    differentials = [highest * root**2 for root in linear_grid(0.2, 1, 20)]
    return figures.Chart(
        _("Flow against differential"),
        figures.Axis(_("Differential pressure"), kinds.METER_DIFFERENTIAL, low=0),
        figures.Axis(_("Standard flow"), kinds.STANDARD_FLOW),
        [
            figures.Curve(
                _("This plate"), differentials, [meter.flow(bore, each) for each in differentials]
            ),
            figures.Point(_("Duty"), duty, results.standard_flow, duty=True),
        ],
    )
