"""The figures of the Pitzer method: the components, and compressibility against pressure."""

from collections.abc import Mapping

from workbench import Value, _, figures, kinds, linear_grid
from workbench_metering.gas.composition import LABELS
from workbench_metering.gas.pitzer.components import COMPONENTS
from workbench_metering.gas.pitzer.declarations import MAX_REDUCED_PRESSURE, Inputs, Results
from workbench_metering.gas.pitzer.lee_kesler import compressibility


def component_table(fractions: Mapping[str, float]) -> figures.Table:
    return figures.Table(
        _("Components, as calculated"),
        [
            figures.Axis(_("Component")),
            figures.Axis(_("Mole fraction, y"), kinds.FRACTION),
            figures.Axis(_("Molar mass, M"), kinds.MOLAR_MASS),
            figures.Axis(_("Critical pressure"), kinds.ABSOLUTE_PRESSURE),
            figures.Axis(_("Critical temperature"), kinds.TEMPERATURE),
            figures.Axis(_("Acentric factor")),
            figures.Axis(_("Summation factor, s")),
        ],
        [(LABELS[key], fraction, *COMPONENTS[key]) for key, fraction in fractions.items()],
    )


def compressibility_chart(inputs: Inputs, results: Results) -> figures.Chart:
    highest = min(2 * results.reduced_pressure, MAX_REDUCED_PRESSURE)
    reduced = linear_grid(highest / 30, highest, 30)
    curve = figures.Curve(
        _("At {temperature}", temperature=Value(inputs.temperature, kinds.TEMPERATURE)),
        [each * results.pseudocritical_pressure for each in reduced],
        [
            compressibility(results.reduced_temperature, each, results.acentric_factor)
            for each in reduced
        ],
    )
    return figures.Chart(
        _("Compressibility against pressure"),
        figures.Axis(_("Pressure"), kinds.PRESSURE),
        figures.Axis(_("Compressibility")),
        [curve, figures.Point(_("Duty"), inputs.pressure, results.compressibility, duty=True)],
    )
