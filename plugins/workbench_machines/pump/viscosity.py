"""The effect of viscosity on a radial pump, by ANSI/HI 9.6.7."""

from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench_machines.pump.declarations import Inputs
from workbench_machines.pump.liquid import Liquid
from workbench_machines.sources import HYDRAULIC_INSTITUTE

_LOWEST_VISCOSITY = 4.3e-6  # m2/s, where the Institute's older charts begin
_HIGHEST_PARAMETER = 40

# The standard's units are cSt, m3/h, metres for each stage, and rpm.
_FROM_CURVE = (
    "B = 16.5 * (10**6 * nu)**0.5 * (H_w / n_s)**0.0625 / ((3600 * Q_w)**0.375 * (60 * N)**0.25)"
)
_FROM_DUTY = "B = 2.8 * (10**6 * nu)**0.5 / ((3600 * Q_r)**0.25 * (H / n_s)**0.125)"


class Correction(NamedTuple):
    parameter: float
    flow: float
    efficiency: float


def needs_correction(inputs: Inputs, liquid: Liquid) -> bool:
    kinematic_viscosity = (liquid.viscosity or 0) / liquid.density
    return inputs.viscosity_correction and kinematic_viscosity > _LOWEST_VISCOSITY


def work_curve_correction(sheet: Worksheet, best_flow: float, best_head: float) -> Correction:
    """For a pump whose best-efficiency point on water is known."""
    return _work_correction(sheet, _FROM_CURVE, Q_w=best_flow, H_w=best_head)


def work_duty_correction(sheet: Worksheet, rated_flow: float, head: float) -> Correction:
    """For a pump that is yet to be chosen for a duty."""
    return _work_correction(sheet, _FROM_DUTY, Q_r=rated_flow, H=head)


def _work_correction(sheet: Worksheet, equation: str, **point: float) -> Correction:
    """Defines `C_Q` and `C_eta`."""
    sheet.step(_("Kinematic viscosity"), "nu = mu / rho", kinds.KINEMATIC_VISCOSITY)
    parameter = sheet.step(
        _("Viscosity parameter B"), equation, source=HYDRAULIC_INSTITUTE, **point
    )
    if parameter >= _HIGHEST_PARAMETER:
        raise sheet.refuse(
            "viscosity",
            _(
                "The liquid is too viscous for the method: its parameter B is {parameter}, and "
                "must be below {limit}. Consider a positive-displacement pump.",
                parameter=parameter,
                limit=_HIGHEST_PARAMETER,
            ),
        )
    if parameter <= 1:
        method = _("none is needed while B is at most 1")
        sheet.record(_("Flow correction"), "C_Q", 1.0, method=method)
        sheet.record(_("Efficiency correction"), "C_eta", 1.0, method=method)
        return Correction(parameter, 1.0, 1.0)
    flow = sheet.step(
        _("Flow correction"), "C_Q = 2.71**(-0.165 * log10(B)**3.15)", source=HYDRAULIC_INSTITUTE
    )
    efficiency = sheet.step(
        _("Efficiency correction"), "C_eta = B**(-0.0547 * B**0.69)", source=HYDRAULIC_INSTITUTE
    )
    sheet.warn(
        "viscosity-corrected",
        _(
            "Viscosity multiplies the flow and head on water by {flow}, and the efficiency by "
            "{efficiency}. The NPSH required rises too, and is not corrected: ask the vendor.",
            flow=flow,
            efficiency=efficiency,
        ),
        "viscosity",
    )
    return Correction(parameter, flow, efficiency)
