"""The duties of the condenser and the reboiler."""

from typing import NamedTuple

from workbench import Fluid, Phase, State, Worksheet, _, kinds
from workbench_separation.distillation.declarations import Inputs
from workbench_separation.distillation.ends import Ends
from workbench_separation.distillation.feed import Condition, record_enthalpy, saturated
from workbench_separation.distillation.stages import no_boilup

_OVERFLOW_TOLERANCE = 0.15


class Saturation(NamedTuple):
    """What the package says of a column. `leaving` is the distillate after the condenser."""

    distillate: Fluid
    ends: Ends
    leaving: State


def work_duties(
    inputs: Inputs,
    sheet: Worksheet,
    saturation: Saturation | None,
    condition: Condition,
    reflux_ratio: float,
) -> tuple[float | None, float | None]:
    """The condenser's duty and the reboiler's, each if its data are there."""
    sheet.heading(_("Duties"))
    ends = saturation.ends if saturation else None
    condensed = "V" if inputs.condenser == "total" else "L"
    condenser = _work_latent(
        sheet, "top", ends and ends.top.gas, _("Condenser duty"), f"Q_C = {condensed} * M_g * lam"
    )
    reboiler = _work_latent(
        sheet, "bottom", ends and ends.bottom.gas, _("Reboiler duty"), "Q_R = V_S * M_g * lam"
    )
    if saturation is None or condition.enthalpy is None or (condenser and reboiler):
        return condenser, reboiler
    leaving = saturation.leaving
    product = leaving.liquid if inputs.condenser == "total" else leaving.gas
    _record_phase(sheet, _("Enthalpy of the distillate"), "h_D", product, leaving)
    if inputs.condenser == "total":
        condenser = condenser or _work_total_condenser(sheet, saturation.ends.top)
    else:
        condenser = condenser or _work_partial_condenser(sheet, saturation, reflux_ratio)
    return condenser, reboiler or _work_reboiler(sheet, saturation.ends.bottom, condition)


def _work_latent(
    sheet: Worksheet, end: str, gas: Phase | None, label: str, equation: str
) -> float | None:
    """The duty from a typed heat of vaporization, if it and the molar mass are there."""
    heat = sheet.take(f"{end}.heat_of_vaporization", None, required=False)
    if heat is None:
        return None
    molar_mass = sheet.take(f"{end}.gas_molar_mass", gas, "molar_mass", required=False)
    if molar_mass is None:
        sheet.unused(f"{end}.heat_of_vaporization")
        return None
    return sheet.step(label, equation, kinds.HEAT_FLOW, M_g=molar_mass, lam=heat)


def _record_phase(
    sheet: Worksheet, label: str, symbol: str, phase: Phase | None, state: State
) -> None:
    if phase is None or phase.enthalpy is None or phase.molar_mass is None:
        raise sheet.refuse(
            "fluid",
            _(
                "The package gives no enthalpy at an end of the column. "
                "Type heat_of_vaporization for the top and the bottom."
            ),
        )
    record_enthalpy(sheet, label, symbol, phase.enthalpy * phase.molar_mass, state)


def _work_total_condenser(sheet: Worksheet, top: State) -> float:
    _record_phase(sheet, _("Enthalpy of the overhead vapor"), "h_V", top.gas, top)
    return sheet.step(_("Condenser duty"), "Q_C = V * (h_V - h_D)", kinds.HEAT_FLOW)


def _work_partial_condenser(sheet: Worksheet, saturation: Saturation, reflux_ratio: float) -> float:
    top, distillate = saturation.ends.top, saturation.distillate
    _record_phase(sheet, _("Enthalpy of the reflux"), "h_L", top.liquid, top)
    reflux = top.liquid.fractions if top.liquid else {}
    overhead = {
        name: reflux_ratio * reflux.get(name, 0.0) + fraction
        for name, fraction in distillate.composition.items()
    }
    dew = saturated(sheet, distillate.with_composition(overhead), top.pressure, 1)
    _record_phase(sheet, _("Enthalpy of the overhead vapor"), "h_V", dew.gas, dew)
    return sheet.step(_("Condenser duty"), "Q_C = V * h_V - L * h_L - D * h_D", kinds.HEAT_FLOW)


def _work_reboiler(sheet: Worksheet, bottom: State, condition: Condition) -> float:
    _record_phase(sheet, _("Enthalpy of the bottoms"), "h_B", bottom.liquid, bottom)
    duty = sheet.step(
        _("Reboiler duty"), "Q_R = Q_C + D * h_D + B * h_B - F * h_F", kinds.HEAT_FLOW
    )
    if duty <= 0:
        raise no_boilup(sheet, condition.quality)
    _record_phase(sheet, _("Enthalpy of the boilup"), "h_S", bottom.gas, bottom)
    label = _("Departure from constant overflow")
    sheet.check(
        "molar-overflow",
        label,
        sheet.step(label, "e = abs(V_S * (h_S - h_B) / Q_R - 1)", kinds.FRACTION),
        kinds.FRACTION,
        at_most=_OVERFLOW_TOLERANCE,
        advice=_("The true reflux and bottom loads will differ. Confirm by a rigorous simulation."),
    )
    return duty
