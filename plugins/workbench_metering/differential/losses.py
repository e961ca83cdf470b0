"""The share of its differential that each element loses for good."""

import math

from workbench import Worksheet, _
from workbench_metering.differential.devices import PROPRIETARY, VENTURIS, Element
from workbench_metering.differential.sources import MILLER
from workbench_metering.orifice.flow import work_loss_ratio
from workbench_metering.orifice.sources import ISO_5167

_FORMULAS = {
    "universal-venturi": "0.065 + 0.092 * beta - 0.167 * beta**2",
    "lo-loss-tube": "0.151 - 0.304 * beta + 0.182 * beta**2",
    "cone": "1.09 - 0.813 * beta",
    "wedge": "1.09 - 0.79 * beta",
}


def work_element_loss_ratio(
    sheet: Worksheet, element: Element, beta: float, coefficient: float, divergent_angle: float
) -> float:
    """The permanent loss over the differential, as `r_loss`."""
    label = _("Share of the differential lost")
    sheet.define(beta=beta)
    if element.device in (*VENTURIS, *PROPRIETARY):
        sheet.note(
            "loss-estimated", _("The permanent loss is an estimate, for the vendor to confirm.")
        )
    if element.taps == "pipe":
        return sheet.record(label, "r_loss", 1.0, method=_("pipe taps read the recovered pressure"))
    if formula := _FORMULAS.get(element.device):
        source = MILLER if element.device in PROPRIETARY else ISO_5167
        return sheet.step(label, f"r_loss = {formula}", source=source)
    if element.device not in VENTURIS:
        return work_loss_ratio(sheet, beta, coefficient)
    sheet.step(
        _("Share lost with a 7° outlet"),
        "r_7 = 0.218 - 0.42 * beta + 0.38 * beta**2",
        source=MILLER,
    )
    sheet.step(
        _("Share lost with a 15° outlet"),
        "r_15 = 0.436 - 0.86 * beta + 0.59 * beta**2",
        source=MILLER,
    )
    return sheet.step(
        label,
        "r_loss = r_7 + (r_15 - r_7) * (theta_deg - 7) / 8",
        theta_deg=math.degrees(divergent_angle),
    )
