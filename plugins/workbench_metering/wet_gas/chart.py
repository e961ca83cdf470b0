"""The chart of a wet-gas meter: each method's over-reading against the liquid load."""

from workbench import _, figures, kinds, linear_grid
from workbench_metering.wet_gas.correlations import CORRELATIONS, Wetness, over_reading
from workbench_metering.wet_gas.limits import WET_GAS_LIMIT


def over_reading_chart(method: str, wetness: Wetness, duty: float) -> figures.Chart:
    """At the meter's own density ratio and Froude number. `duty` is its over-reading."""
    loads = linear_grid(0, max(WET_GAS_LIMIT, wetness.martinelli_parameter), 16)
    marks: list[figures.Mark] = [
        figures.Curve(
            label,
            loads,
            [over_reading(name, wetness._replace(martinelli_parameter=load)) - 1 for load in loads],
            "solid" if name == method else "thin",
        )
        for name, label in CORRELATIONS.items()
    ]
    marks.append(figures.Point(_("Duty"), wetness.martinelli_parameter, duty - 1, duty=True))
    return figures.Chart(
        _("Over-reading by method"),
        figures.Axis(_("Lockhart-Martinelli parameter"), low=0),
        figures.Axis(_("Over-reading"), kinds.FRACTION, low=0),
        marks,
    )
