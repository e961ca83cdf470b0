"""The flow equation of a differential-pressure meter, and a plate's permanent loss."""

import math

from workbench import Worksheet, _
from workbench_metering.orifice.sources import ISO_5167


def ideal_flow(beta: float, pipe_diameter: float, density: float, differential: float) -> float:
    """The mass flow with a discharge coefficient and an expansion factor of 1."""
    area = math.pi * (beta * pipe_diameter) ** 2 / 4
    return area * math.sqrt(2 * density * differential / (1 - beta**4))


def pipe_reynolds_number(mass_flow: float, pipe_diameter: float, viscosity: float) -> float:
    return 4 * mass_flow / (math.pi * pipe_diameter * viscosity)


def loss_ratio(beta: float, coefficient: float) -> float:
    """The permanent loss of a plate or a nozzle over its differential (ISO 5167)."""
    root = math.sqrt(1 - beta**4 * (1 - coefficient**2))
    return (root - coefficient * beta**2) / (root + coefficient * beta**2)


def work_loss_ratio(sheet: Worksheet, beta: float, coefficient: float) -> float:
    """`loss_ratio` as `r_loss`, with its working."""
    sheet.define(beta=beta, C_d=coefficient)
    sheet.step(_("Recovery term"), "s = sqrt(1 - beta**4 * (1 - C_d**2))", source=ISO_5167)
    return sheet.step(
        _("Share of the differential lost"),
        "r_loss = (s - C_d * beta**2) / (s + C_d * beta**2)",
        value=loss_ratio(beta, coefficient),
        source=ISO_5167,
    )
