"""The tube side."""

from workbench import Worksheet, _
from workbench_thermal.exchangers import ducts
from workbench_thermal.exchangers.balance import Side
from workbench_thermal.exchangers.declarations import FLOW_AREA
from workbench_thermal.exchangers.media import Vapor
from workbench_thermal.exchangers.shell_and_tube.condensing import work_condensate_film
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.shell_and_tube.passages import (
    DROP,
    Passage,
    work_momentum_flux,
    work_nozzles,
)
from workbench_thermal.exchangers.sources import KERN
from workbench_thermal.exchangers.wall import Film


def work_film(inputs: Inputs, sheet: Worksheet, side: Side) -> Passage:
    sheet.step(_("Flow area"), "S = N_t * pi * d_i**2 / (4 * n_p)", FLOW_AREA)
    velocity = ducts.work_velocity(sheet)
    reynolds_number = sheet.step(_("Reynolds number"), "Re = G * d_i / mu")
    film: Film
    if isinstance(side.medium, Vapor):
        film = work_condensate_film(inputs, sheet, side, side.medium)
    else:
        film = ducts.work_duct_film(sheet, side, reynolds_number, "d_i", "L", inputs.tube_method)
    return Passage(sheet, film, velocity, reynolds_number, {})


def work_drop(inputs: Inputs, passage: Passage) -> dict[str, float]:
    """The results on the pressure lost in all the shells."""
    sheet, side = passage.sheet, passage.film.side
    factor = ducts.work_friction(sheet, passage.reynolds_number, "d_i")
    if side.condenses:
        equation = "dP = 0.5 * f * (n_p * L / d_i) * q"
        friction = total = sheet.step(_("Pressure drop"), equation, DROP, source=KERN)
    else:
        stream = inputs.stream(side.name)
        friction = sheet.step(_("Friction loss"), "dP_f = n * f * (n_p * L / d_i) * q / phi", DROP)
        sheet.step(_("Loss in the returns"), "dP_r = n * 4 * n_p * q", DROP, source=KERN)
        work_momentum_flux(sheet, stream)
        nozzles = work_nozzles(sheet, stream)
        total = sheet.step(_("Pressure drop"), f"dP = dP_f + dP_r{nozzles}", DROP)
    return {
        "tube_friction_factor": factor,
        "tube_friction_pressure_drop": friction,
        "tube_pressure_drop": total,
    }
