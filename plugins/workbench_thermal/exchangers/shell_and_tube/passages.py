"""What the tube side and both shell-side methods have in common."""

from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench_thermal.exchangers.shell_and_tube.declarations import SideStream
from workbench_thermal.exchangers.wall import Film

DROP = kinds.PRESSURE_DIFFERENCE


class Passage(NamedTuple):
    """One side before the wall temperature is known. `results` are those of its method."""

    sheet: Worksheet
    film: Film
    velocity: float
    reynolds_number: float
    results: dict[str, float]


def work_momentum_flux(sheet: Worksheet, stream: SideStream) -> float | None:
    """Defines J_n, the nozzle's rho v^2, if the nozzle is given."""
    if stream.nozzle_diameter is None:
        return None
    equation = "J_n = (4 * m / (pi * D_n**2))**2 / rho"
    return sheet.step(_("Inlet nozzle ρv²"), equation, kinds.MOMENTUM_FLUX)


def work_nozzles(sheet: Worksheet, stream: SideStream) -> str:
    """The loss in all the nozzles, as a term to add to an equation."""
    if stream.nozzle_diameter is None:
        return ""
    sheet.step(_("Loss in the nozzles"), "dP_n = n * 1.5 * J_n / 2", DROP)
    return " + dP_n"
