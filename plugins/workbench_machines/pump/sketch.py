"""The sketch of a pump between its two vessels. It is not to scale."""

import math
from collections.abc import Iterator

from workbench import Value, _, figures, kinds, linear_grid
from workbench_machines.pump.declarations import Discharge, Inputs, Results, Suction

# The pump's center is the origin.
_PUMP_RADIUS = 0.4
_VESSEL_WIDTH = 1.4
_SUCTION_AXIS, _DISCHARGE_AXIS = -3.2, 3.2
_LOW, _HIGH = 1.8, 3.0  # the heights at which the lower and the higher elevation are drawn


def system_sketch(inputs: Inputs, results: Results) -> figures.Sketch:
    suction, discharge = inputs.suction, inputs.discharge
    other = discharge.elevation if discharge else 0
    shapes = [*_suction(suction, _drawn_height(suction.elevation, other))]
    if discharge:
        shapes += _discharge(discharge, _drawn_height(discharge.elevation, suction.elevation))
    shapes += _pump(results)
    return figures.Sketch(_("Arrangement, not to scale"), shapes)


def _drawn_height(elevation: float, other: float) -> float:
    if elevation == 0:
        return 0
    return math.copysign(_HIGH if elevation > max(other, 0) else _LOW, elevation)


def _suction(side: Suction, level: float) -> Iterator[figures.Shape]:
    axis, wall = _SUCTION_AXIS, _SUCTION_AXIS - _VESSEL_WIDTH / 2
    yield from _vessel(axis, level, level, side.pressure)
    if level > 0:
        route = [(axis, level - 0.8), (axis, 0.0)]
    else:  # out through the wall, and up
        riser = axis + _VESSEL_WIDTH
        route = [(axis + _VESSEL_WIDTH / 2, level - 0.5), (riser, level - 0.5), (riser, 0.0)]
    yield figures.Outline([*route, (-_PUMP_RADIUS, 0)], "pipe", arrow=True)
    yield figures.Outline([(wall - 0.4, 0), (0, 0)], "center")
    if level:
        yield _elevation(wall, level, -0.4, side.elevation)


def _discharge(side: Discharge, height: float) -> Iterator[figures.Shape]:
    near, far = (_DISCHARGE_AXIS + sign * _VESSEL_WIDTH / 2 for sign in (-1, 1))
    yield from _vessel(_DISCHARGE_AXIS, height, height - 0.4, side.pressure)
    riser = near - 0.7
    route = [(0, _PUMP_RADIUS), (riser, _PUMP_RADIUS), (riser, height), (near, height)]
    yield figures.Outline(route, "pipe", arrow=True)
    if side.control_valve_pressure_drop:
        corners = [(-0.25, 0.17), (0.25, -0.17), (0.25, 0.17), (-0.25, -0.17)]
        yield figures.Outline([(1.1 + x, _PUMP_RADIUS + y) for x, y in corners], fill="white")
    yield figures.Outline([(0, 0), (far + 0.4, 0)], "center")
    if height:
        yield _elevation(far, height, 0.4, side.elevation)


def _vessel(axis: float, middle: float, level: float, pressure: float) -> Iterator[figures.Shape]:
    left, right = axis - _VESSEL_WIDTH / 2, axis + _VESSEL_WIDTH / 2
    bottom, top = middle - 0.8, middle + 0.8
    floor = [(left, bottom), (right, bottom)]
    yield figures.Outline([*floor, (right, top), (left, top)], fill="white")
    yield figures.Outline([*floor, (right, level), (left, level)], "thin", "liquid")
    caption = _("{pressure}", pressure=Value(pressure, kinds.PRESSURE))
    yield figures.Caption(caption, (axis, top + 0.3))


def _elevation(wall: float, height: float, rightwards: float, value: float) -> figures.Dimension:
    offset = -rightwards if height > 0 else rightwards
    return figures.Dimension("", (wall, 0), (wall, height), offset, kinds.LENGTH, value)


def _pump(results: Results) -> Iterator[figures.Shape]:
    yield figures.Outline([(0, 0), (0.4, -0.6), (-0.4, -0.6)], fill="white")
    casing = [
        (_PUMP_RADIUS * math.cos(angle), _PUMP_RADIUS * math.sin(angle))
        for angle in linear_grid(0, 2 * math.pi, 25)
    ]
    yield figures.Outline(casing, fill="white")
    suction = Value(results.suction_pressure, kinds.PRESSURE)
    yield figures.Caption(_("Suction {pressure}", pressure=suction), (0, -1.0))
    if results.discharge_pressure:
        discharge = Value(results.discharge_pressure, kinds.PRESSURE)
        yield figures.Caption(_("Discharge {pressure}", pressure=discharge), (0, -1.5))
