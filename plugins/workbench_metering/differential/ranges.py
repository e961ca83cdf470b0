"""Where each element's coefficient holds, and how well it is known there."""

from typing import NamedTuple

from workbench.constants import INCH
from workbench_metering.differential.devices import Element

Span = tuple[float | None, float | None]

_OPEN: Span = (None, None)


class Range(NamedTuple):
    """As the standards print it: the pipe in millimetres, and the uncertainty in percent."""

    pipe_millimetres: Span
    beta: Span
    reynolds_number: Span
    percent: float | None


def range_of(element: Element, beta: float, pipe_diameter: float) -> Range:
    """Some limits, and some uncertainties, depend on the diameter ratio and the pipe."""
    if element.taps is None:
        return _tube_range(element.device, beta)
    if element.method == "miller":
        return _miller_plate_range(element, beta, pipe_diameter)
    return _iso_plate_range(element, beta, pipe_diameter)


def _tube_range(device: str, beta: float) -> Range:
    return {
        "long-radius-nozzle": Range((50, 630), (0.2, 0.8), (1e4, 1e7), 2),
        "isa-1932-nozzle": Range(
            (50, 500), (0.3, 0.8), (7e4 if beta < 0.44 else 2e4, 1e7), max(0.8, 2 * beta - 0.4)
        ),
        "venturi-nozzle": Range((65, 500), (0.316, 0.775), (1.5e5, 2e6), 1.2 + 1.5 * beta**4),
        "venturi-as-cast": Range((100, 800), (0.3, 0.75), (2e5, 2e6), 0.7),
        "venturi-machined": Range((50, 250), (0.4, 0.75), (2e5, 1e6), 1),
        "venturi-welded": Range((200, 1200), (0.4, 0.7), (2e5, 2e6), 1.5),
        "universal-venturi": Range(_OPEN, (0.2, 0.75), (1e5, None), None),
        "lo-loss-tube": Range(_OPEN, (0.35, 0.85), (1e5, None), None),
        "cone": Range((50, 500), (0.45, 0.75), (8e4, 1.2e7), 5),
        "wedge": Range((50, 600), (0.377, 0.791), (1e4, 9e6), 4),
    }[device]


def _miller_plate_range(element: Element, beta: float, pipe_diameter: float) -> Range:
    turbulent = (1e4, None)
    if element.taps == "pipe":
        return Range((50, 915), (0.2, 0.7), turbulent, 1.6 if beta > 0.5 else 0.8)
    return {
        "orifice": Range((50, 915), (0.2, 0.75), turbulent, max(0.6, beta)),
        "integral-orifice": Range((10, 20), (0.07, 0.7), _OPEN, 3),
        "eccentric-orifice": Range(
            (95, 356), (0.3, 0.75), turbulent, 2 if pipe_diameter < 0.125 else 1.5
        ),
        "segmental-orifice": Range((95, 356), (0.35, 0.75), turbulent, 2),
        "quadrant-orifice": Range(
            (25, 105), (0.25, 0.6), (250, 1e5 * beta), _quadrant_percent(beta)
        ),
        "conical-orifice": Range((25, None), (0.1, 0.3), (80, 2e5 * beta), 2.5),
    }[element.device]


def _iso_plate_range(element: Element, beta: float, pipe_diameter: float) -> Range:
    if element.device == "orifice":
        if element.taps == "flange":
            least = 170 * beta**2 * pipe_diameter * 1e3
        else:
            least = 16000 * beta**2 if beta > 0.56 else 0
        return Range(
            (50, 1000), (0.1, 0.75), (max(5000, least), None), _iso_percent(beta, pipe_diameter)
        )
    return {
        "eccentric-orifice": Range(
            (100, 1000), (0.46, 0.84), (2e5 * beta**2, 1e6 * beta), 2 if beta > 0.75 else 1
        ),
        "quadrant-orifice": Range(
            (25, 500), (0.245, 0.6), (250, 1e5 * beta), _quadrant_percent(beta)
        ),
        "conical-orifice": Range((25, 500), (0.1, 0.316), (80, 2e5 * beta), 2),
    }[element.device]


def _quadrant_percent(beta: float) -> float:
    return 2 if beta > 0.316 else 2.5


def _iso_percent(beta: float, pipe_diameter: float) -> float:
    small_pipe = 0.9 * (0.75 - beta) * max(2.8 - pipe_diameter / INCH, 0)
    return small_pipe + (1.667 * beta - 0.5 if beta > 0.6 else max(0.5, 0.7 - beta))
