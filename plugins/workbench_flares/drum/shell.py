"""Sizes and rates the shell of a knockout drum by API 521."""

import math
from typing import NamedTuple

from workbench import Worksheet, _, find_root, kinds, segment_height
from workbench_flares.drum.declarations import Inputs
from workbench_flares.sources import API_521
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH
from workbench_separation.separators.limits import SLACK
from workbench_separation.separators.segments import work_segment_height
from workbench_separation.separators.sizing import (
    check_gas_load,
    check_length,
    require_room,
    work_gerunda_clearances,
)


class Load(NamedTuple):
    gas_volume_flow: float
    liquid_volume: float
    settling_velocity: float


class Shell(NamedTuple):
    inside_diameter: float
    length: float
    required_length: float
    liquid_level: float
    gas_area: float
    gas_velocity: float
    utilization: float


def spare_capacity(load: Load, diameter: float, length: float) -> float:
    """The gas flow that a horizontal drum could take beyond its load."""
    gas_area = math.pi * diameter**2 / 4 - load.liquid_volume / length
    if gas_area <= 0:
        return -load.gas_volume_flow
    fall = diameter - segment_height(diameter, load.liquid_volume / length)
    return load.settling_velocity * length * gas_area / fall - load.gas_volume_flow


def work_horizontal(inputs: Inputs, sheet: Worksheet, load: Load) -> Shell:
    if inputs.inside_diameter is None:
        diameter = _size_diameter(sheet, load, inputs.length_ratio)
        length = sheet.step(_("Tangent length"), "L = r * D", VESSEL_LENGTH)
    else:
        diameter = inputs.inside_diameter
        length = inputs.length or _size_length(sheet, load, diameter)
    require_room(sheet, diameter, length, load.liquid_volume)
    liquid_area = sheet.step(_("Area below the level"), "A_l = V / L", kinds.AREA)
    level = work_segment_height(sheet, _("Liquid level"), "h", diameter, liquid_area)
    area = sheet.step(_("Gas flow area"), "A_g = pi * D**2 / 4 - A_l", kinds.AREA)
    velocity = sheet.step(_("Gas velocity"), "u_g = Q_g / A_g", kinds.VELOCITY)
    required = sheet.step(
        _("Required length"), "L_req = u_g * (D - h) / u_t", VESSEL_LENGTH, source=API_521
    )
    utilization = sheet.step(_("Gas capacity utilization"), "U = L_req / L")
    check_gas_load(sheet, utilization)
    sheet.check(
        "high-level",
        _("Liquid level"),
        level,
        LEVEL,
        at_most=diameter / 2,
        slack=SLACK,
        field="inside_diameter",
        advice=_("The gas may pick liquid up from the surface."),
    )
    return Shell(diameter, length, required, level, area, velocity, utilization)


def work_vertical(inputs: Inputs, sheet: Worksheet, load: Load) -> Shell:
    diameter = inputs.inside_diameter or sheet.step(
        _("Inside diameter"), "D = sqrt(4 * Q_g / (pi * u_t))", kinds.DIAMETER, source=API_521
    )
    area = sheet.step(_("Gas flow area"), "A = pi * D**2 / 4", kinds.AREA)
    velocity = sheet.step(_("Gas velocity"), "u_g = Q_g / A", kinds.VELOCITY)
    utilization = sheet.step(_("Gas capacity utilization"), "U = u_g / u_t")
    level = sheet.step(_("Liquid level"), "h = V / A", LEVEL)
    work_gerunda_clearances(sheet, diameter)
    required = sheet.step(_("Required length"), "L_req = h + H_in + H_D", VESSEL_LENGTH)
    length = inputs.length or required
    require_room(sheet, diameter, length, load.liquid_volume)
    check_gas_load(sheet, utilization)
    check_length(sheet, length, required)
    return Shell(diameter, length, required, level, area, velocity, utilization)


def _size_diameter(sheet: Worksheet, load: Load, ratio: float) -> float:
    # The answer is within a factor of two of what the gas alone or the liquid alone needs.
    estimate = max(
        math.sqrt(4 * load.gas_volume_flow / (math.pi * ratio * load.settling_velocity)),
        math.cbrt(4 * load.liquid_volume / (math.pi * ratio)),
    )
    return sheet.record(
        _("Inside diameter"),
        "D",
        find_root(
            lambda trial: spare_capacity(load, trial, ratio * trial), estimate / 2, 2 * estimate
        ),
        kinds.DIAMETER,
        method=_("solved so that the droplet lands just at the end of the drum"),
        r=ratio,
    )


def _size_length(sheet: Worksheet, load: Load, diameter: float) -> float:
    estimate = max(
        4 * load.gas_volume_flow / (math.pi * diameter * load.settling_velocity),
        4 * load.liquid_volume / (math.pi * diameter**2),
    )
    return sheet.record(
        _("Tangent length"),
        "L",
        find_root(lambda trial: spare_capacity(load, diameter, trial), estimate / 2, 3 * estimate),
        VESSEL_LENGTH,
        method=_("solved so that the droplet lands just at the end of the drum"),
        D=diameter,
    )
