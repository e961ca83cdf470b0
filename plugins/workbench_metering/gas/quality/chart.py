"""The figures of a gas's quality: its components, and its place among the limits."""

import math
from collections.abc import Mapping

import attrs

from workbench import _, figures, kinds, linear_grid
from workbench_metering.gas.composition import LABELS
from workbench_metering.gas.heating import SUBSTANCES
from workbench_metering.gas.quality.declarations import Inputs, Results


def component_table(
    fractions: Mapping[str, float], base_temperature: float, combustion_temperature: float
) -> figures.Table:
    return figures.Table(
        _("Components, as calculated"),
        [
            figures.Axis(_("Component")),
            figures.Axis(_("Mole fraction, x"), attrs.evolve(kinds.FRACTION, digits=6)),
            figures.Axis(_("Molar mass, M"), attrs.evolve(kinds.MOLAR_MASS, digits=7)),
            figures.Axis(_("Summation factor, s")),
            figures.Axis(_("Gross heating value, H"), attrs.evolve(kinds.MOLAR_ENERGY, digits=7)),
        ],
        [
            (
                LABELS[key],
                fraction,
                SUBSTANCES[key].molar_mass,
                SUBSTANCES[key].summation_factor(base_temperature),
                SUBSTANCES[key].gross_heating_value(combustion_temperature),
            )
            for key, fraction in fractions.items()
        ],
    )


def wobbe_chart(inputs: Inputs, results: Results) -> figures.Chart:
    density, wobbe = results.relative_density, results.wobbe_index
    densities = linear_grid(0.85 * density, 1.15 * density, 12)
    low, high = inputs.min_wobbe_index, inputs.max_wobbe_index
    marks: list[figures.Mark] = []
    if low and high:
        marks.append(figures.Band(_("Wobbe index limits"), y=(low, high)))
    elif low or high:
        label = _("Minimum Wobbe index") if low else _("Maximum Wobbe index")
        marks.append(figures.Limit(label, y=low or high))
    # With the band, the two curves of the limiting heating values close the box.
    lines: list[tuple[str, float | None, figures.Stroke]] = [
        (_("Maximum gross heating value"), inputs.max_gross_heating_value, "dashed"),
        (_("Heating value of this gas"), results.gross_heating_value, "thin"),
        (_("Minimum gross heating value"), inputs.min_gross_heating_value, "dotted"),
    ]
    marks += [
        figures.Curve(label, densities, [value / math.sqrt(each) for each in densities], stroke)
        for label, value, stroke in lines
        if value is not None
    ]
    marks.append(figures.Point(_("This gas"), density, wobbe, duty=True))
    return figures.Chart(
        _("Interchangeability"),
        figures.Axis(_("Relative density")),
        figures.Axis(_("Wobbe index"), kinds.HEATING_VALUE),
        marks,
    )
