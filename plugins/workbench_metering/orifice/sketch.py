"""The dimensioned sketch of a plate in its pipe, and the parts that other elements reuse.

The element is at x = 0, on the axis y = 0. Diameters are to scale; lengths along the pipe are not.
"""

from collections.abc import Sequence

from workbench import Value, _, figures, kinds
from workbench.constants import INCH
from workbench_metering.orifice.taps import TAPS

#: Half the length of pipe drawn, in pipe diameters.
REACH = 1.6

# Where the taps are drawn, in pipe diameters from the plate.
_TAP_POSITIONS = {
    "flange": (-0.2, 0.2),
    "corner": (-0.07, 0.07),
    "d-and-d2": (-1.0, 0.5),
    "pipe": (-0.9, 1.45),
    "vena-contracta": (-1.0, 0.65),
}


def plate_sketch(
    pipe_diameter: float, bore_diameter: float, taps: str = "flange", *, drop: float = 0.0
) -> figures.Sketch:
    """A plate, with the center of its bore `drop` below the axis of the pipe."""
    top, bottom = bore_diameter / 2 - drop, -bore_diameter / 2 - drop
    shapes = [
        *pipe_shapes(pipe_diameter),
        *plate_shapes(pipe_diameter, bottom, top, taps),
        figures.Dimension("d", (0, top), (0, bottom), 0.55 * pipe_diameter),
    ]
    return figures.Sketch(_("Plate and taps"), shapes)


def plate_shapes(pipe_diameter: float, bottom: float, top: float, taps: str) -> list[figures.Shape]:
    """A plate that is open from the height `bottom` to `top`, and its taps."""
    rim, half = 0.68 * pipe_diameter, 0.015 * pipe_diameter
    halves = [
        figures.Outline([(-half, edge), (half, edge), (half, end), (-half, end)], "thin", "metal")
        for edge, end in ((top, rim), (bottom, -rim))
    ]
    return [*halves, *tap_shapes(pipe_diameter, _TAP_POSITIONS[taps], _tap_caption(taps))]


def _tap_caption(taps: str) -> str:
    if taps == "flange":
        return _("Flange taps, {distance} from each face", distance=Value(INCH, kinds.DIAMETER))
    return _("Pipe taps, at 2.5 D and 8 D") if taps == "pipe" else TAPS[taps]


def pipe_shapes(pipe_diameter: float) -> list[figures.Shape]:
    """The pipe with its diameter and the direction of flow."""
    radius, end, at = pipe_diameter / 2, REACH * pipe_diameter, -0.7 * pipe_diameter
    below = -0.68 * pipe_diameter
    return [
        figures.Outline([(-end, radius), (end, radius)], "pipe"),
        figures.Outline([(-end, -radius), (end, -radius)], "pipe"),
        # The axis stops short of the figures on the dimension lines.
        figures.Outline([(at, 0), (0.55 * pipe_diameter, 0)], "center"),
        figures.Dimension(
            "D", (at + 0.01 * radius, -radius), (at + 0.01 * radius, radius), 0.01 * radius
        ),
        figures.Caption(_("Flow"), (-end, below), "left"),
        figures.Outline([(-0.72 * end, below), (-0.45 * end, below)], "thin", arrow=True),
    ]


def tap_shapes(
    pipe_diameter: float, positions: Sequence[float], caption: str
) -> list[figures.Shape]:
    """Taps on top of the pipe, at `positions` in pipe diameters."""
    stems = [
        figures.Outline([(at * pipe_diameter, height * pipe_diameter) for height in (0.5, 0.8)])
        for at in positions
    ]
    return [*stems, figures.Caption(caption, (0, 0.93 * pipe_diameter))]
