"""Openings that are not round holes, and the bore of equal area that stands for each."""

import math

from workbench import Value, Worksheet, _, kinds, segment_area, segment_height
from workbench_metering.differential.declarations import Inputs
from workbench_metering.orifice.run import Run

BETA_BRACKET = (0.05, 0.90)

#: A segmental plate is cut to this share of the pipe diameter, to stay clear of the wall.
SEGMENT_CIRCLE = 0.98

#: The input that takes the place of the bore.
_DIMENSIONS = {
    "cone": "cone_diameter",
    "wedge": "segment_height",
    "segmental-orifice": "segment_height",
}


def work_given_bore(sheet: Worksheet, inputs: Inputs, run: Run) -> float | None:
    """The bore `d_r`, typed or of equal area; None if it is to be found."""
    bore, field = inputs.bore_diameter, "bore_diameter"
    for name in ("cone_diameter", "segment_height"):
        if (size := getattr(inputs, name)) is None:
            continue
        if _DIMENSIONS.get(inputs.device) != name:
            text = _(
                "The device '{device}' has no such dimension. Give bore_diameter.",
                device=inputs.device,
            )
            raise sheet.refuse(name, text)
        bore, field = _work_equal_bore(sheet, inputs.device, name, size), name
    low, high = BETA_BRACKET
    if bore is not None and not low <= round(run.beta(bore), 9) <= high:
        text = _(
            "The diameter ratio is {beta}, but must be from {low} to {high}. Check the pipe, and "
            "bore_diameter or what stands for it.",
            beta=run.beta(bore),
            low=low,
            high=high,
        )
        raise sheet.refuse(field, text)
    return bore


def _work_circle(sheet: Worksheet, device: str) -> float:
    """The circle that bounds the opening when flowing, brought back to the element's cold size."""
    circle = f"{SEGMENT_CIRCLE} * D" if device == "segmental-orifice" else "D"
    return sheet.step(_("Circle around the opening"), f"D_s = {circle} / G_d", kinds.DIAMETER)


def _work_equal_bore(sheet: Worksheet, device: str, field: str, size: float) -> float:
    circle = _work_circle(sheet, device)
    if size >= circle:
        text = _(
            "{size} does not fit this pipe. It must be below {largest}.",
            size=Value(size, kinds.DIAMETER),
            largest=Value(circle, kinds.DIAMETER),
        )
        raise sheet.refuse(field, text)
    label = _("Bore of equal area")
    if device == "cone":
        return sheet.step(label, "d_r = sqrt(D_s**2 - d_c**2)", kinds.DIAMETER)
    sheet.record(
        _("Open area"),
        "A_s",
        segment_area(circle, size),
        kinds.AREA,
        method=_("of a circular segment"),
        D_s=circle,
        h=size,
    )
    return sheet.step(label, "d_r = sqrt(4 * A_s / pi)", kinds.DIAMETER)


def work_dimensions(
    sheet: Worksheet, device: str, bore: float
) -> tuple[float | None, float | None]:
    """The cone diameter and the segment height that a shop cuts for `bore`, where there is one."""
    if device not in _DIMENSIONS:
        return None, None
    circle = _work_circle(sheet, device)
    if device == "cone":
        return sheet.step(
            _("Cone diameter"), "d_c = sqrt(D_s**2 - d_r**2)", kinds.DIAMETER, d_r=bore
        ), None
    return None, sheet.record(
        _("Segment height"),
        "h",
        segment_height(circle, math.pi * bore**2 / 4),
        kinds.DIAMETER,
        method=_("of the circular segment that has the bore's area"),
        D_s=circle,
        d_r=bore,
    )
