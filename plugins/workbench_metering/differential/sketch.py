"""The dimensioned sketch of each element. Diameters are to scale; lengths are not."""

import math

from workbench import _, figures, linear_grid
from workbench_metering.differential.declarations import Results
from workbench_metering.differential.devices import DEVICES, NOZZLES, Element
from workbench_metering.differential.geometry import SEGMENT_CIRCLE
from workbench_metering.orifice.sketch import (
    REACH,
    pipe_shapes,
    plate_shapes,
    plate_sketch,
    tap_shapes,
)


def element_sketch(element: Element, results: Results) -> figures.Sketch:
    pipe, bore = results.pipe_diameter, results.selected_bore_diameter or results.bore_diameter
    cone = results.selected_cone_diameter or results.cone_diameter
    segment = results.selected_segment_height or results.segment_height
    if element.taps and segment:
        shapes = _segmental_plate(pipe, segment, element.taps)
    elif element.taps:
        # An eccentric bore touches the same circle as a segment does.
        drop = (SEGMENT_CIRCLE * pipe - bore) / 2 if element.device == "eccentric-orifice" else 0
        shapes = list(plate_sketch(pipe, bore, element.taps, drop=drop).shapes)
    elif cone:
        shapes = _cone(pipe, cone)
    elif segment:
        shapes = _wedge(pipe, segment)
    else:
        shapes = _nozzle(pipe, bore) if element.device in NOZZLES else _venturi(pipe, bore)
    return figures.Sketch(DEVICES[element.device], shapes)


def _segmental_plate(pipe: float, height: float, taps: str) -> list[figures.Shape]:
    bottom = -SEGMENT_CIRCLE * pipe / 2
    return [
        *pipe_shapes(pipe),
        *plate_shapes(pipe, bottom, bottom + height, taps),
        figures.Dimension("h", (0, bottom + height), (0, bottom), 0.55 * pipe),
    ]


def _cone(pipe: float, diameter: float) -> list[figures.Shape]:
    radius = diameter / 2
    outline = [
        (-0.55 * pipe, 0.0),
        (0.15 * pipe, radius),
        (0.3 * pipe, 0.0),
        (0.15 * pipe, -radius),
    ]
    return [
        *_tapped_pipe(pipe, -0.62, 0.3),
        figures.Outline(outline, fill="hatch"),
        figures.Dimension("dc", outline[1], outline[3], 0.4 * pipe),
    ]


def _wedge(pipe: float, height: float) -> list[figures.Shape]:
    top, apex = pipe / 2, height - pipe / 2
    half = min(top - apex, 0.5 * pipe)
    return [
        *_tapped_pipe(pipe, -1.0, 1.0),
        figures.Outline([(-half, top), (0, apex), (half, top)], fill="hatch"),
        figures.Dimension("h", (0, apex), (0, -top), 0.55 * pipe),
    ]


def _nozzle(pipe: float, bore: float) -> list[figures.Shape]:
    step, inlet, outlet = (pipe - bore) / 2, -0.35 * pipe, 0.25 * pipe
    wall = [
        (inlet * math.cos(angle), pipe / 2 - step * math.sin(angle))
        for angle in linear_grid(0, math.pi / 2, 12)
    ]
    wall.append((outlet, bore / 2))
    return [
        *_tapped_pipe(pipe, -1.0, 0.15),
        *(figures.Outline([(x, side * y) for x, y in wall], "pipe") for side in (1, -1)),
        figures.Dimension("d", (outlet, bore / 2), (outlet, -bore / 2), 0.3 * pipe),
    ]


def _venturi(pipe: float, bore: float) -> list[figures.Shape]:
    wall = [
        (-0.6 * pipe, pipe / 2),
        (-0.15 * pipe, bore / 2),
        (0.15 * pipe, bore / 2),
        (REACH * pipe, pipe / 2),
    ]
    return [
        *_tapped_pipe(pipe, -1.0, 0.0),
        *(figures.Outline([(x, side * y) for x, y in wall], fill="hatch") for side in (1, -1)),
        figures.Outline([(0, bore / 2), (0, pipe / 2)]),
        figures.Dimension("d", (0, bore / 2), (0, -bore / 2), 0.55 * pipe),
    ]


def _tapped_pipe(pipe: float, upstream: float, downstream: float) -> list[figures.Shape]:
    return [*pipe_shapes(pipe), *tap_shapes(pipe, (upstream, downstream), _("Taps by vendor"))]
