"""The K factor of the Souders-Brown equation. The rules give it in ft/s, from psi."""

from workbench import Phase, Source, Worksheet, _, kinds
from workbench.constants import PSI
from workbench_separation.separators.declarations import Inputs
from workbench_separation.separators.limits import SLACK, is_above, is_below
from workbench_separation.separators.settling import work_drag_coefficient
from workbench_separation.separators.sources import GERUNDA, GPSA, SVRCEK_MONNERY


def work_k_factor(inputs: Inputs, sheet: Worksheet, gas: Phase | None) -> float:
    """K, derated."""
    uses_k_method = inputs.k_factor is None and not inputs.is_gerunda
    if not uses_k_method:
        sheet.unused("k_method")
    if not (uses_k_method and inputs.k_method == "droplet"):
        sheet.unused("droplet_diameter", "gas_viscosity")
    if uses_k_method and inputs.k_method == "droplet":
        work_drag_coefficient(sheet, gas)
        sheet.step(
            _("K factor of the droplet"), "K_0 = sqrt(4 * g * d_p / (3 * C))", kinds.VELOCITY
        )
    elif uses_k_method:
        (_work_york if inputs.k_method == "york" else _work_gpsa)(sheet, inputs.pressure)
        if not inputs.mist_eliminator:
            label = _("K factor, halved for want of a mist eliminator")
            return sheet.step(label, "K = F_K * K_0 / 2", kinds.VELOCITY, source=SVRCEK_MONNERY)
    elif inputs.k_factor is None:
        _work_rule(sheet, _("K factor before derating"), "0.227", GERUNDA)
    return sheet.step(_("K factor"), "K = F_K * K_0", kinds.VELOCITY)


def _work_york(sheet: Worksheet, pressure: float) -> None:
    _check_range(sheet, pressure, 1 * PSI, 5500 * PSI)
    psia = sheet.step(
        _("Pressure in psia, held within the rule's range"),
        "p = min(max(P / 6894.757, 1), 5500)",
    )
    if is_below(psia, 15):
        rule = "(0.1821 + 0.0029 * p + 0.0460 * ln(p))"
    else:
        rule = "0.35" if is_below(psia, 40) else "(0.430 - 0.023 * ln(p))"
    _work_rule(sheet, _("K factor of a York mist eliminator"), rule, SVRCEK_MONNERY)


def _work_gpsa(sheet: Worksheet, pressure: float) -> None:
    atmosphere = sheet.atmosphere
    _check_range(sheet, pressure, None, atmosphere + 1500 * PSI)
    psig = sheet.step(
        _("Pressure in psig, held within the rule's range"),
        "p = min((P - P_atm) / 6894.757, 1500)",
        P_atm=atmosphere,
    )
    if is_below(pressure, atmosphere):
        rule = "0.20"
    else:
        rule = "(0.35 - 0.0001 * (p - 100))" if is_above(psig, 100) else "0.35"
    _work_rule(sheet, _("K factor by the GPSA rule"), rule, GPSA)


def _work_rule(sheet: Worksheet, label: str, feet_per_second: str, source: Source) -> None:
    sheet.step(label, f"K_0 = 0.3048 * {feet_per_second}", kinds.VELOCITY, source=source)


def _check_range(sheet: Worksheet, pressure: float, low: float | None, high: float) -> None:
    sheet.check(
        "k-range",
        _("Pressure"),
        pressure,
        kinds.PRESSURE,
        at_least=low,
        at_most=high,
        slack=SLACK,
        field="pressure",
        advice=_("K is taken at the end of the rule's range. Type a vendor's k_factor."),
    )
