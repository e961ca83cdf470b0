"""The rating of one geometry at one service."""

from typing import Any, NamedTuple

from workbench import Worksheet, _, kinds
from workbench_thermal.exchangers import wall
from workbench_thermal.exchangers.balance import Service, Side
from workbench_thermal.exchangers.difference import Difference, work_difference
from workbench_thermal.exchangers.limits import Drops, misses
from workbench_thermal.exchangers.shell_and_tube import bell_delaware, kern, tubes
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.shell_and_tube.geometry import (
    Baffles,
    Bundle,
    Construction,
    shell_of,
)
from workbench_thermal.exchangers.shell_and_tube.passages import Passage, work_momentum_flux
from workbench_thermal.exchangers.shell_and_tube.results import Results, SideResults

#: TEMA's limit on rho v^2 at the shell inlet, 1500 lb/(ft s2), in Pa.
IMPINGEMENT_LIMIT = 2232.0


class Exchanger(NamedTuple):
    construction: Construction
    bundle: Bundle
    baffles: Baffles


class Rating(NamedTuple):
    exchanger: Exchanger
    difference: Difference
    tube_side: Passage
    shell_side: Passage
    transfer: wall.Transfer
    required_area: float
    area: float
    margin: wall.Margin
    #: The results on both pressure drops, by name.
    losses: dict[str, float]
    momentum_flux: float | None

    @property
    def drops(self) -> Drops:
        return [
            (self.shell_side.film.side, self.losses["shell_pressure_drop"]),
            (self.tube_side.film.side, self.losses["tube_pressure_drop"]),
        ]


def work_shell_difference(
    inputs: Inputs,
    sheet: Worksheet,
    service: Service,
    construction: Construction,
    tube_passes: int,
    count: int,
) -> Difference:
    return work_difference(
        sheet,
        service.terminals,
        shell=shell_of(inputs, construction, tube_passes),
        count=count,
        least_factor=inputs.min_correction_factor,
    )


def rate(
    inputs: Inputs, sheet: Worksheet, service: Service, exchanger: Exchanger, difference: Difference
) -> Rating:
    """The sheet must have the symbols of the exchanger's geometry."""
    construction, is_kern = exchanger.construction, exchanger.construction.method == "kern"
    sheet.define(Q=service.duty, LMTD=difference.lmtd, F=difference.correction_factor)
    outside, inside = service.sides(inputs.shell_stream)
    tube_side = tubes.work_film(inputs, inside.part_of(sheet, _("Tube side")), inside)
    part = outside.part_of(sheet, _("Shell side"))
    if is_kern:
        shell_side = kern.work_film(inputs, part, outside, construction.shell_letter)
    else:
        shell_side = bell_delaware.work_film(inputs, part, outside)
    ratio = construction.inside_diameter / inputs.tube_outside_diameter
    transfer = wall.work_transfer(sheet, inputs, tube_side.film, shell_side.film, ratio)
    required_area = wall.work_required_area(sheet)
    area = sheet.step(_("Area"), "A = n * N_t * pi * d_o * L", kinds.AREA)
    margin = wall.work_margin(sheet, area, required_area)
    losses = tubes.work_drop(inputs, tube_side)
    part.heading(_("Pressure drop"))
    flux = work_momentum_flux(part, inputs.stream(outside.name))
    losses |= kern.work_drop(shell_side) if is_kern else bell_delaware.work_drop(inputs, shell_side)
    return Rating(
        exchanger,
        difference,
        tube_side,
        shell_side,
        transfer,
        required_area,
        area,
        margin,
        losses,
        flux,
    )


def results_of(inputs: Inputs, service: Service, rating: Rating) -> Results:
    (construction, bundle, baffles), transfer = rating.exchanger, rating.transfer
    named: dict[str, Any] = {
        **bundle.size._asdict(),
        **rating.shell_side.results,
        **rating.margin._asdict(),
        **rating.losses,
    }
    return Results(
        hot=_side_results(service.hot),
        cold=_side_results(service.cold),
        shell_area=rating.area / bundle.size.shells_in_series,
        tube_count=bundle.tube_count,
        tube_wall_thickness=construction.wall_thickness,
        tube_pitch=construction.pitch,
        baffle_spacing=baffles.spacing,
        end_baffle_spacing=baffles.end_spacing,
        baffle_count=baffles.number,
        bundle_clearance=bundle.clearance,
        correction_factor=rating.difference.correction_factor,
        tube_velocity=rating.tube_side.velocity,
        tube_reynolds_number=rating.tube_side.reynolds_number,
        tube_film_coefficient=transfer.inside_film,
        tube_film_coefficient_outside=transfer.inside_film_outside,
        method=construction.method,
        shell_velocity=rating.shell_side.velocity,
        shell_reynolds_number=rating.shell_side.reynolds_number,
        shell_film_coefficient=transfer.outside_film,
        shell_inlet_momentum_flux=rating.momentum_flux,
        impingement_protection=_needs_protection(rating),
        duty=service.duty,
        lmtd=rating.difference.lmtd,
        mean_temperature_difference=rating.difference.mean,
        wall_temperature=transfer.wall_temperature,
        clean_coefficient=transfer.clean,
        fouled_coefficient=transfer.fouled,
        required_area=rating.required_area,
        area=rating.area,
        adequate=not any(misses(inputs, rating.margin.overdesign, rating.drops)),
        **named,
    )


def _needs_protection(rating: Rating) -> bool | None:
    if rating.shell_side.film.side.condenses:
        return True
    return None if rating.momentum_flux is None else rating.momentum_flux > IMPINGEMENT_LIMIT


def _side_results(side: Side) -> SideResults:
    flow, leaves_as_gas = side.mass_flow, side.is_gas and not side.condenses
    return SideResults(
        mass_flow=flow,
        outlet_temperature=side.outlet_temperature,
        inlet_gas_flow=flow if side.is_gas else None,
        outlet_gas_flow=flow if leaves_as_gas else None,
        inlet_liquid_flow=None if side.is_gas else flow,
        outlet_liquid_flow=None if leaves_as_gas else flow,
    )
