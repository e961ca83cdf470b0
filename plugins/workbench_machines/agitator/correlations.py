"""Dickey's fits for the pumping and power of a turbine of four blades pitched at 45 degrees."""

import math

from workbench import Worksheet, _
from workbench.constants import FOOT
from workbench_machines.sources import DICKEY

#: The bulk velocity of each step on the scale of agitation, 6 ft/min.
SCALE_STEP = 6 * FOOT / 60

_REFERENCE_RATIO = 0.394  # the impeller to tank diameter at which the pumping number was fitted
_SLACK = 1 + 1e-6


def pumping_number(reynolds_number: float, impeller_ratio: float) -> float:
    return work_pumping_number(Worksheet(), reynolds_number, impeller_ratio)


def viscosity_factor(reynolds_number: float) -> float:
    return work_viscosity_factor(Worksheet(), reynolds_number)


def scale_of_agitation(bulk_velocity: float) -> int:
    """Each step is a band about its velocity; the first begins at three quarters of a step."""
    steps = bulk_velocity / SCALE_STEP * _SLACK
    return math.floor(steps + 0.5) if steps >= 0.75 else 0


def regime_of(reynolds_number: float) -> str:
    if reynolds_number < 10:
        return "laminar"
    return "transitional" if reynolds_number < 10_000 else "turbulent"


def work_pumping_number(sheet: Worksheet, reynolds_number: float, impeller_ratio: float) -> float:
    """Defines `N_Q`."""
    sheet.step(
        _("Correction for the impeller's size"),
        f"c = sqrt(r / {_REFERENCE_RATIO})",
        r=impeller_ratio,
    )
    corrected = sheet.step(_("Corrected Reynolds number"), "Re_c = c * Re", Re=reynolds_number)
    if corrected > 20_000:
        fit = "0.683"
    elif corrected > 300:
        fit = "exp(-5.71 + 1.683 * ln(Re_c) - 0.179 * ln(Re_c)**2 + 0.0064 * ln(Re_c)**3)"
    elif corrected > 25:
        fit = "exp(-0.947 - 0.231 * ln(Re_c) + 0.0467 * ln(Re_c)**2)"
    else:
        fit = "0.3"
    return sheet.step(_("Pumping number"), f"N_Q = {fit} / c", source=DICKEY)


def work_viscosity_factor(sheet: Worksheet, reynolds_number: float) -> float:
    """The power over that in turbulent flow, `F_mu`."""
    label = _("Viscosity factor")
    if reynolds_number > 900:
        method = _("above a Reynolds number of 900")
        return sheet.record(label, "F_mu", 1.0, method=method, source=DICKEY, Re=reynolds_number)
    if reynolds_number > 8:
        fit = "exp(3.154 - 0.848 * ln(Re) + 0.0565 * ln(Re)**2)"
    elif reynolds_number > 1:
        fit = "exp(3.649 - 0.942 * ln(Re) - 0.106 * ln(Re)**2 + 0.0448 * ln(Re)**3)"
    else:
        fit = "38.4 / Re"
    return sheet.step(label, f"F_mu = {fit}", source=DICKEY, Re=reynolds_number)
