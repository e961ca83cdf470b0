"""The rating of one pair of pipes, with as many hairpins as are given or needed."""

import math
from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench_thermal.exchangers import ducts, wall
from workbench_thermal.exchangers.balance import Service, Side
from workbench_thermal.exchangers.declarations import FLOW_AREA, StreamResults
from workbench_thermal.exchangers.difference import work_difference
from workbench_thermal.exchangers.double_pipe.declarations import Inputs, Results
from workbench_thermal.exchangers.double_pipe.pipes import Pipes
from workbench_thermal.exchangers.limits import OVERDESIGN_SLACK, Drops, misses
from workbench_thermal.exchangers.sources import KERN, SERTH

_DROP = kinds.PRESSURE_DIFFERENCE
_HAIRPIN_LENGTH = "(2 * L)"


class Passage(NamedTuple):
    film: wall.SensibleFilm
    velocity: float
    reynolds_number: float
    friction_reynolds_number: float


class Loss(NamedTuple):
    friction_factor: float
    friction: float
    total: float


def drops_of(service: Service, results: Results) -> Drops:
    drops = results.inner_pressure_drop, results.annulus_pressure_drop
    return list(zip(service.sides(results.inner_stream), drops, strict=True))


def rate(
    inputs: Inputs, sheet: Worksheet, service: Service, pipes: Pipes, inner_stream: str
) -> Results:
    bore, diameter, outer_bore = pipes
    ducts.require_open(sheet, inputs.roughness, min(bore, outer_bore - diameter))
    sheet.define(Q=service.duty, d_i=bore, d_o=diameter, D_2=outer_bore)
    difference = work_difference(
        sheet, service.terminals, parallel=inputs.arrangement == "parallel"
    )
    inside, outside = service.sides(inner_stream)
    inner = _work_inner(inputs, inside.part_of(sheet, _("In the inner pipe")), inside)
    annulus = _work_annulus(inputs, outside.part_of(sheet, _("In the annulus")), outside)
    transfer = wall.work_transfer(sheet, inputs, inner.film, annulus.film, bore / diameter)
    required_area = wall.work_required_area(sheet)
    required_length, count = _work_count(inputs, sheet)
    area = sheet.step(_("Area"), "A = 2 * n * L * pi * d_o * n_b", kinds.AREA)
    margin = wall.work_margin(sheet, area, required_area)
    inner_loss, annulus_loss = _work_inner_loss(inner, count), _work_annulus_loss(annulus, count)
    drops = [(inside, inner_loss.total), (outside, annulus_loss.total)]
    hot, cold = (
        StreamResults(mass_flow=side.mass_flow, outlet_temperature=side.outlet_temperature)
        for side in service.sides("hot")
    )
    return Results(
        hot=hot,
        cold=cold,
        hairpin_count=count,
        required_length=required_length,
        inner_stream=inner_stream,
        inner_outside_diameter=diameter,
        outer_inside_diameter=outer_bore,
        inner_velocity=inner.velocity,
        inner_reynolds_number=inner.reynolds_number,
        inner_film_coefficient=transfer.inside_film,
        inner_film_coefficient_outside=transfer.inside_film_outside,
        inner_friction_factor=inner_loss.friction_factor,
        inner_friction_pressure_drop=inner_loss.friction,
        inner_pressure_drop=inner_loss.total,
        annulus_velocity=annulus.velocity,
        annulus_reynolds_number=annulus.reynolds_number,
        annulus_film_coefficient=transfer.outside_film,
        annulus_friction_reynolds_number=annulus.friction_reynolds_number,
        annulus_friction_factor=annulus_loss.friction_factor,
        annulus_friction_pressure_drop=annulus_loss.friction,
        annulus_pressure_drop=annulus_loss.total,
        duty=service.duty,
        lmtd=difference.lmtd,
        mean_temperature_difference=difference.mean,
        wall_temperature=transfer.wall_temperature,
        clean_coefficient=transfer.clean,
        fouled_coefficient=transfer.fouled,
        required_area=required_area,
        area=area,
        adequate=not any(misses(inputs, margin.overdesign, drops)),
        **margin._asdict(),
    )


def _work_inner(inputs: Inputs, sheet: Worksheet, side: Side) -> Passage:
    sheet.step(_("Flow area"), "S = n_b * pi * d_i**2 / 4", FLOW_AREA)
    velocity = ducts.work_velocity(sheet)
    reynolds_number = sheet.step(_("Reynolds number"), "Re = G * d_i / mu")
    film = ducts.work_duct_film(sheet, side, reynolds_number, "d_i", _HAIRPIN_LENGTH, inputs.method)
    return Passage(film, velocity, reynolds_number, reynolds_number)


def _work_annulus(inputs: Inputs, sheet: Worksheet, side: Side) -> Passage:
    sheet.step(_("Flow area"), "S = n_b * pi * (D_2**2 - d_o**2) / 4", FLOW_AREA)
    velocity = ducts.work_velocity(sheet)
    sheet.step(_("Hydraulic diameter"), "D_h = D_2 - d_o", kinds.DIAMETER)
    for_friction = sheet.step(_("Reynolds number for friction"), "Re_h = G * D_h / mu")
    diameter = "D_h"
    if inputs.method == "kern":
        diameter, equation = "D_e", "D_e = (D_2**2 - d_o**2) / d_o"
        sheet.step(_("Equivalent diameter"), equation, kinds.DIAMETER, source=KERN)
    reynolds_number = sheet.step(_("Reynolds number"), f"Re = G * {diameter} / mu")
    film = ducts.work_duct_film(
        sheet, side, reynolds_number, diameter, _HAIRPIN_LENGTH, inputs.method
    )
    return Passage(film, velocity, reynolds_number, for_friction)


def _work_count(inputs: Inputs, sheet: Worksheet) -> tuple[float, float]:
    """The length that a bank needs, and its hairpins."""
    length = sheet.step(
        _("Required length of a bank"), "L_req = A_req / (pi * d_o * n_b)", kinds.LENGTH
    )
    if inputs.hairpin_count is not None:
        return length, inputs.hairpin_count
    needed = sheet.step(_("Hairpins needed"), "n_req = (1 + x_min) * L_req / (2 * L)")
    count = math.ceil(needed * (1 - OVERDESIGN_SLACK / (1 + inputs.min_overdesign)))
    method = _("the next whole number")
    return length, sheet.record(_("Hairpins in series"), "n", count, method=method, n_req=needed)


def _work_inner_loss(passage: Passage, count: float) -> Loss:
    sheet = passage.film.sheet
    sheet.define(n=count)
    factor = ducts.work_friction(sheet, passage.friction_reynolds_number, "d_i")
    friction = sheet.step(_("Friction loss"), "dP_f = f * (2 * n * L / d_i) * q / phi", _DROP)
    equation = "dP = dP_f + 1.2 * (2 * n - 1) * q"
    return Loss(factor, friction, sheet.step(_("Pressure drop"), equation, _DROP, source=SERTH))


def _work_annulus_loss(passage: Passage, count: float) -> Loss:
    sheet = passage.film.sheet
    sheet.define(n=count)
    ducts.work_friction(sheet, passage.friction_reynolds_number, "D_h")
    factor = sheet.step(_("Friction factor of the annulus"), "f_a = max(f, 96 / Re_h)")
    friction = sheet.step(_("Friction loss"), "dP_f = f_a * (2 * n * L / D_h) * q / phi", _DROP)
    total = sheet.step(_("Pressure drop"), "dP = dP_f + n * q", _DROP, source=KERN)
    return Loss(factor, friction, total)
