"""The chain of heights in a vertical separator."""

from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench.constants import INCH, PSI
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH, Inputs
from workbench_separation.separators.duty import source_of
from workbench_separation.separators.limits import is_below
from workbench_separation.separators.sizing import work_gerunda_clearances
from workbench_separation.separators.sources import SVRCEK_MONNERY


class Heights(NamedTuple):
    """The levels and the inlet are measured from the bottom tangent."""

    area: float
    low_level: float
    normal_level: float
    high_level: float
    inlet: float
    disengagement: float
    required_length: float


def work_heights(inputs: Inputs, sheet: Worksheet, diameter: float, inlet_bore: float) -> Heights:
    sheet.define(D=diameter, d_N=inlet_bore)
    area = sheet.step(_("Cross section"), "A = pi * D**2 / 4", kinds.AREA)
    low, normal, high = _work_levels(inputs, sheet)
    if inputs.is_gerunda:
        disengagement = work_gerunda_clearances(sheet, diameter)
        allowance = 15 * INCH
    else:
        sheet.step(_("High level to inlet"), "H_in = 0.3048 + d_N", LEVEL, source=SVRCEK_MONNERY)
        least = 0.6096 if inputs.mist_eliminator else 0.9144
        disengagement = sheet.step(
            _("Disengagement height"),
            f"H_D = max(D / 2, d_N / 2 + {least})",
            LEVEL,
            source=SVRCEK_MONNERY,
        )
        allowance = 18 * INCH if inputs.mist_eliminator else 0.0
    _record_default(inputs, sheet, _("Top allowance"), "H_top", allowance)
    inlet = sheet.step(_("Height required for the inlet"), "h_in = h_HL + H_in", LEVEL)
    length = sheet.step(_("Required length"), "L_req = h_in + H_D + H_top", VESSEL_LENGTH)
    return Heights(area, low, normal, high, inlet, disengagement, length)


def _work_levels(inputs: Inputs, sheet: Worksheet) -> tuple[float, float, float]:
    low = inputs.low_liquid_level
    if low is None:
        inches = 0 if inputs.is_gerunda else 15 if is_below(inputs.pressure, 300 * PSI) else 6
        low = _record_default(inputs, sheet, _("Low liquid level"), "h_LL", inches * INCH)
    holdup, surge = "V_H / A", "V_S / A"
    if not inputs.is_gerunda:
        holdup, surge = f"max({holdup}, 0.3048)", f"max({surge}, 0.1524)"
    source = source_of(inputs)
    return (
        low,
        sheet.step(_("Normal liquid level"), f"h_NL = h_LL + {holdup}", LEVEL, source=source),
        sheet.step(_("High liquid level"), f"h_HL = h_NL + {surge}", LEVEL, source=source),
    )


def _record_default(
    inputs: Inputs, sheet: Worksheet, label: str, symbol: str, height: float
) -> float:
    method = _("the method's default")
    return sheet.record(label, symbol, height, LEVEL, method=method, source=source_of(inputs))
