"""The levels and the gas space of a horizontal separator of a given size."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds, round_up
from workbench.constants import FOOT, INCH
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH, Inputs
from workbench_separation.separators.duty import source_of
from workbench_separation.separators.limits import SLACK, is_below
from workbench_separation.separators.segments import work_segment_area, work_segment_height
from workbench_separation.separators.sizing import check_gas_load, require_room


class Rating(NamedTuple):
    low_liquid_level: float
    normal_liquid_level: float
    high_liquid_level: float
    gas_space_height: float
    gas_area: float
    gas_velocity: float
    settling_length: float
    utilization: float


def rate(inputs: Inputs, sheet: Worksheet, diameter: float, length: float) -> Rating:
    """Check the gas load and the gas space. Refuses a vessel that cannot hold its liquid."""
    sheet.define(D=diameter, L=length)
    section = sheet.step(_("Cross section"), "A = pi * D**2 / 4", kinds.AREA)
    low, normal, high = _work_levels(inputs, sheet, diameter, length)
    height = sheet.step(_("Height of the gas space"), "H_g = D - h_HL", LEVEL)
    area = work_segment_area(sheet, _("Gas flow area"), "A_g", diameter, height)
    velocity = sheet.step(_("Gas velocity"), "u_g = Q_g / A_g", kinds.VELOCITY)
    settling_length = sheet.step(_("Settling length"), "L_s = u_g * H_g / u_a", VESSEL_LENGTH)
    utilization = sheet.step(_("Gas capacity utilization"), "U = L_s / L")
    check_gas_load(sheet, utilization)
    least = max(0.2 * diameter, 2 * FOOT if inputs.mist_eliminator else FOOT)
    least = 15 * INCH if inputs.is_gerunda else least
    _check_gas_space(sheet, _("Height of the gas space"), height, LEVEL, least)
    if inputs.is_gerunda:
        _check_gas_space(sheet, _("Gas flow area"), area, kinds.AREA, 0.15 * section)
    return Rating(low, normal, high, height, area, velocity, settling_length, utilization)


def _work_levels(
    inputs: Inputs, sheet: Worksheet, diameter: float, length: float
) -> tuple[float, float, float]:
    low = _work_low_level(inputs, sheet, diameter)
    if not is_below(low + 6 * INCH, diameter):
        raise sheet.refuse(
            "inside_diameter",
            _(
                "A diameter of {diameter} leaves no room above the low level of {level}. "
                "Give a larger one, or leave it to be sized.",
                diameter=Value(diameter, kinds.DIAMETER),
                level=Value(low, LEVEL),
            ),
        )
    work_segment_area(sheet, _("Area below the low level"), "A_LL", diameter, low)
    holdup = sheet.step(_("Area below the normal level"), "A_NL = A_LL + V_H / L", kinds.AREA)
    surge = sheet.step(_("Area with the surge"), "A_S = A_NL + V_S / L", kinds.AREA)
    require_room(sheet, diameter, length, surge * length)
    normal = work_segment_height(sheet, _("Normal liquid level"), "h_NL", diameter, holdup)
    work_segment_height(sheet, _("Level with the surge"), "h_S", diameter, surge)
    floors = "D / 2" if inputs.is_gerunda else "h_LL + 0.1524, D / 4"
    return low, normal, sheet.step(_("High liquid level"), f"h_HL = max(h_S, {floors})", LEVEL)


def _work_low_level(inputs: Inputs, sheet: Worksheet, diameter: float) -> float:
    if inputs.low_liquid_level is not None:
        return inputs.low_liquid_level
    level, method = 0.0, _("the method's default")
    if not inputs.is_gerunda:
        level = max(round_up(0.5 * diameter / FOOT + 7, 1), 9) * INCH
        method = _("7 in and 0.5 in for each foot of diameter, rounded up, and at least 9 in")
    return sheet.record(
        _("Low liquid level"), "h_LL", level, LEVEL, method=method, source=source_of(inputs)
    )


def _check_gas_space(
    sheet: Worksheet, label: str, value: float, kind: kinds.Kind, least: float
) -> None:
    sheet.check(
        "low-gas-space",
        label,
        value,
        kind,
        at_least=least,
        slack=SLACK,
        field="inside_diameter",
        advice=_("The gas may pick liquid up from the surface."),
    )
