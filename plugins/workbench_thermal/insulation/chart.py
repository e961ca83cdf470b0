"""The chart of an insulated line: heat loss and surface temperature against thickness."""

import math

from workbench import _, figures, kinds, log_grid
from workbench.constants import INCH
from workbench_thermal.insulation.balance import InsulatedLine
from workbench_thermal.insulation.declarations import Inputs, Results


def thickness_chart(inputs: Inputs, insulated: InsulatedLine, results: Results) -> figures.Chart:
    selected, reached = results.thickness, abs(results.heat_loss_per_length)
    middle = selected or INCH
    thicknesses = log_grid(middle / 4, middle * 2, 24)
    losses = [insulated.loss(thickness) for thickness in thicknesses]
    label = _("Heat loss") if results.heat_loss_per_length > 0 else _("Heat gain")
    temperatures = [loss.surface_temperature for loss in losses]
    marks: list[figures.Mark] = [
        figures.Curve(label, thicknesses, [abs(loss.per_length) for loss in losses]),
        figures.Curve(_("Surface temperature"), thicknesses, temperatures, "dashed", right=True),
        figures.Point(_("Selected"), selected, reached, duty=True),
        figures.Point("", selected, results.surface_temperature, right=True),
    ]
    if inputs.max_heat_loss_per_length:
        marks.append(figures.Limit(_("Heat loss limit"), y=inputs.max_heat_loss_per_length))
    if flux := _allowed_flux(inputs, results):
        allowed = [flux * math.pi * loss.diameter for loss in losses]
        marks.append(figures.Curve(_("Heat flux limit"), thicknesses, allowed, "dotted"))
    marks += [
        figures.Limit(_("Temperature limit"), y=limit, right=True)
        for limit in (inputs.max_surface_temperature, inputs.min_surface_temperature)
        if limit
    ]
    return figures.Chart(
        _("Effect of thickness"),
        figures.Axis(_("Thickness"), kinds.DIAMETER, low=0),
        figures.Axis(label, kinds.HEAT_FLOW_PER_LENGTH, low=0),
        marks,
        right=figures.Axis(_("Surface temperature"), kinds.TEMPERATURE),
    )


def _allowed_flux(inputs: Inputs, results: Results) -> float | None:
    """The tighter of the limits on the flux and on its ratio to the bare pipe's."""
    by_ratio = (inputs.max_loss_fraction or 0) * abs(results.bare_heat_flux)
    return min(filter(None, (inputs.max_heat_flux, by_ratio)), default=None)
