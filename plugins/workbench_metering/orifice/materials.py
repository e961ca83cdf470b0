"""The materials of plates and pipes, and their growth with temperature."""

from workbench import Worksheet, _, kinds
from workbench_metering.orifice.sources import API_1992

MATERIALS = {
    "stainless-steel": _("Stainless steel"),
    "monel": _("Monel"),
    "carbon-steel": _("Carbon steel"),
}
#: Linear coefficients in 1/K: 9.25, 7.95 and 6.2 millionths per degF.
THERMAL_EXPANSION = {"stainless-steel": 16.65e-6, "monel": 14.31e-6, "carbon-steel": 11.16e-6}


def work_thermal_expansion(
    sheet: Worksheet, label: str, symbol: str, material: str, typed: float | None = None
) -> float:
    """The linear coefficient `symbol`: `typed` if there is one, else the material's."""
    if typed is not None:
        sheet.define(**{symbol: typed})
        return typed
    return sheet.record(
        label,
        symbol,
        THERMAL_EXPANSION[material],
        kinds.THERMAL_EXPANSION,
        method=_("tabulated for {material}", material=MATERIALS[material]),
        source=API_1992,
    )
