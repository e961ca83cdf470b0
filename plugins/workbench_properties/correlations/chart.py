"""The chart of a pure component: vapor pressure against temperature."""

from functools import partial

from workbench import _, figures, kinds, linear_grid
from workbench_properties.correlations.declarations import Inputs, Results
from workbench_properties.correlations.volatility import antoine_pressure, lee_kesler_curve


def vapor_pressure_chart(inputs: Inputs, results: Results) -> figures.Chart | None:
    curve = (
        partial(antoine_pressure, inputs.antoine) if inputs.antoine else lee_kesler_curve(inputs)
    )
    marked = [each for each in (inputs.temperature, results.saturation_temperature) if each]
    critical = inputs.critical_temperature
    if curve is None or not (marked or critical):
        return None
    high = critical or 1.15 * max(marked)
    low = min([0.5 * critical if critical else high, *(0.85 * each for each in marked)])
    temperatures = [each for each in linear_grid(low, high) if curve(each) > 0]
    label = _("Antoine") if inputs.antoine else _("Lee-Kesler")
    marks: list[figures.Mark] = [figures.Curve(label, temperatures, list(map(curve, temperatures)))]
    temperature = inputs.temperature or results.saturation_temperature
    pressure = inputs.pressure or results.vapor_pressure
    if temperature and pressure:
        marks.append(figures.Point(_("State"), temperature, pressure, duty=True))
    return figures.Chart(
        _("Vapor pressure"),
        figures.Axis(_("Temperature"), kinds.TEMPERATURE),
        figures.Axis(_("Pressure"), kinds.PRESSURE, log=True),
        marks,
    )
