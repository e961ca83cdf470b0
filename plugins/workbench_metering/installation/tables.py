"""The tabulated limits on a plate and its meter tube. Nominal sizes are in inches."""

from typing import NamedTuple

from workbench import _
from workbench.constants import INCH


class _Thickness(NamedTuple):
    """In inches. A tube of `wide_bore` or more may have a plate up to `wide_most`."""

    least: float
    most: float
    wide_most: float | None = None
    wide_bore: float = 0.0


_THICKNESSES: dict[float, _Thickness] = {
    2: _Thickness(0.115, 0.130),
    3: _Thickness(0.115, 0.130),
    4: _Thickness(0.115, 0.130),
    6: _Thickness(0.115, 0.163, 0.192, 5.761),
    8: _Thickness(0.115, 0.254, 0.319, 7.981),
    10: _Thickness(0.115, 0.319),
    12: _Thickness(0.175, 0.379, 0.398, 11.938),
    16: _Thickness(0.175, 0.490, 0.500, 15.000),
    20: _Thickness(0.240, 0.505),
    24: _Thickness(0.240, 0.505, 0.562, 23.000),
    30: _Thickness(0.370, 0.562, 0.578, 29.000),
}

FITTINGS = {
    "concentric-reducer": _("Concentric reducer"),
    "single-elbow": _("Single elbow"),
    "tee": _("Tee"),
    "elbows-out-of-plane": _("Elbows out of plane"),
    "other": _("Any other fitting"),
}
#: The straight run after each, in diameters, for a bare tube at a beta of 0.75.
UPSTREAM_DIAMETERS = {
    "concentric-reducer": 13,
    "single-elbow": 44,
    "tee": 44,
    "elbows-out-of-plane": 95,
    "other": 145,
}


def thickness_limits(size: float, pipe_diameter: float) -> tuple[float, float] | None:
    """The thinnest and the thickest plate, or None for a size that is not tabulated."""
    if (row := _THICKNESSES.get(size)) is None:
        return None
    is_wide = pipe_diameter / INCH >= 0.995 * row.wide_bore - 1e-9
    return row.least * INCH, (row.wide_most if row.wide_most and is_wide else row.most) * INCH


def bore_tolerance(bore: float) -> float:
    """How far one reading of the bore may be from their mean."""
    for largest, tolerance in ((0.25, 0.0003), (0.375, 0.0004), (1, 0.0005)):
        if bore / INCH <= largest * (1 + 1e-9):
            return tolerance * INCH
    return 0.0005 * bore


def roughness_limit(size: float, beta: float) -> float:
    """The highest Ra of the tube's wall."""
    return (300e-6 if beta < 0.6 else 250e-6) * (2 if size > 12 else 1) * INCH
