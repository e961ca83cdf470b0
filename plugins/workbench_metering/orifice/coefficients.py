"""Discharge coefficients of a concentric square-edged plate.

API MPMS 14.3 and ISO 5167-2 each have a Reader-Harris/Gallagher equation. The two differ by up to
0.4 %, and one never stands in for the other. Reynolds numbers are the pipe's.
"""

import math

from workbench import Worksheet, _, find_root
from workbench.constants import INCH
from workbench_metering.orifice.sources import API_1992, API_PART_4, ISO_5167

#: Below this Reynolds number the API slope term takes its low-flow form.
_TRANSITION = 3502.2


def api_coefficient(beta: float, pipe_diameter: float, reynolds_number: float) -> float:
    """API MPMS 14.3 (1992), flange taps. Valid from a Reynolds number of 4000."""
    return _api_equation(beta, pipe_diameter, _floored(beta, pipe_diameter, reynolds_number))


def _floored(beta: float, pipe_diameter: float, reynolds_number: float) -> float:
    """Part 4 keeps the coefficient finite by never evaluating it below Re = 4 C."""

    def excess(trial: float) -> float:
        return trial - 4 * _api_equation(beta, pipe_diameter, trial)

    if reynolds_number >= 400 or excess(reynolds_number) >= 0:
        return reynolds_number
    return find_root(excess, reynolds_number, 400)


def _api_equation(beta: float, pipe_diameter: float, reynolds_number: float) -> float:
    spacing = INCH / pipe_diameter
    dam = 2 * spacing / (1 - beta)
    throat = math.pow(19000 * beta / reynolds_number, 0.8)
    if reynolds_number > _TRANSITION:
        profile = math.pow(1e6 / reynolds_number, 0.35)
    else:
        profile = 30 - 0.0065 * reynolds_number
    corner = 0.5961 + 0.0291 * beta**2 - 0.229 * beta**8
    small_pipe = 0.003 * (1 - beta) * max(2.8 - 1 / spacing, 0)
    tap = 0.0433 + 0.0712 * math.exp(-8.5 * spacing) - 0.1145 * math.exp(-6 * spacing)
    upstream = tap * (1 - 0.23 * throat) * beta**4 / (1 - beta**4)
    downstream = -0.0116 * (dam - 0.52 * dam**1.3) * beta**1.1 * (1 - 0.14 * throat)
    slope = 0.000511 * (1e6 * beta / reynolds_number) ** 0.7
    slope += (0.021 + 0.0049 * throat) * beta**4 * profile
    return float(corner + small_pipe + upstream + downstream + slope)


def work_api_coefficient(
    sheet: Worksheet, beta: float, pipe_diameter: float, reynolds_number: float
) -> float:
    """`api_coefficient` as `C_d`, with its working."""
    floored = _floored(beta, pipe_diameter, reynolds_number)
    if floored > reynolds_number:
        method = _("raised to four times the discharge coefficient")
        sheet.record(_("Reynolds number"), "Re", floored, method=method, source=API_PART_4)
    sheet.define(beta=beta, Re=floored)
    work_inches(sheet, pipe_diameter)
    sheet.step(_("Tap spacing"), "L_1 = 1 / D_in", source=API_1992)
    sheet.step(_("Dam height"), "M_2 = 2 * L_1 / (1 - beta)", source=API_1992)
    sheet.step(_("Throat Reynolds term"), "A = (19000 * beta / Re)**0.8", source=API_1992)
    if floored > _TRANSITION:
        sheet.step(_("Pipe Reynolds term"), "S = (10**6 / Re)**0.35", source=API_1992)
    else:
        sheet.step(_("Pipe Reynolds term"), "S = 30 - 0.0065 * Re", source=API_PART_4)
    for label, equation in (
        (
            _("Corner-tap term"),
            "C_c = 0.5961 + 0.0291 * beta**2 - 0.229 * beta**8"
            " + 0.003 * (1 - beta) * max(2.8 - D_in, 0)",
        ),
        (
            _("Upstream tap term"),
            "C_up = (0.0433 + 0.0712 * exp(-8.5 * L_1) - 0.1145 * exp(-6 * L_1))"
            " * (1 - 0.23 * A) * beta**4 / (1 - beta**4)",
        ),
        (
            _("Downstream tap term"),
            "C_dn = -0.0116 * (M_2 - 0.52 * M_2**1.3) * beta**1.1 * (1 - 0.14 * A)",
        ),
        (
            _("Slope term"),
            "C_s = 0.000511 * (10**6 * beta / Re)**0.7 + (0.021 + 0.0049 * A) * beta**4 * S",
        ),
    ):
        sheet.step(label, equation, source=API_1992)
    sheet.define(Re=reynolds_number)
    return _work_sum(sheet, api_coefficient(beta, pipe_diameter, reynolds_number))


def iso_coefficient(beta: float, pipe_diameter: float, reynolds_number: float, taps: str) -> float:
    """ISO 5167-2 (2003), for "corner", "flange" or "d-and-d2" taps."""
    spacing, downstream_spacing = _tap_spacings(pipe_diameter, taps)
    dam = 2 * downstream_spacing / (1 - beta)
    throat = (19000 * beta / reynolds_number) ** 0.8
    corner = 0.5961 + 0.0261 * beta**2 - 0.216 * beta**8
    small_pipe = 0.011 * (0.75 - beta) * max(2.8 - pipe_diameter / INCH, 0)
    tap = 0.043 + 0.08 * math.exp(-10 * spacing) - 0.123 * math.exp(-7 * spacing)
    upstream = tap * (1 - 0.11 * throat) * beta**4 / (1 - beta**4)
    downstream = -0.031 * (dam - 0.8 * dam**1.1) * beta**1.3
    slope = 0.000521 * (1e6 * beta / reynolds_number) ** 0.7
    slope += (0.0188 + 0.0063 * throat) * beta**3.5 * (1e6 / reynolds_number) ** 0.3
    return float(corner + small_pipe + upstream + downstream + slope)


def _tap_spacings(pipe_diameter: float, taps: str) -> tuple[float, float]:
    """From the plate to the upstream and the downstream tap, in pipe diameters."""
    inch = INCH / pipe_diameter
    return {"corner": (0.0, 0.0), "flange": (inch, inch), "d-and-d2": (1.0, 0.47)}[taps]


def work_iso_coefficient(
    sheet: Worksheet, beta: float, pipe_diameter: float, reynolds_number: float, taps: str
) -> float:
    """`iso_coefficient` as `C_d`, with its working."""
    sheet.define(beta=beta, Re=reynolds_number)
    work_inches(sheet, pipe_diameter)
    upstream, downstream = _tap_spacings(pipe_diameter, taps)
    method = _("distance from the plate, in pipe diameters")
    sheet.record(_("Upstream tap spacing"), "L_1", upstream, method=method, source=ISO_5167)
    sheet.record(_("Downstream tap spacing"), "L_2", downstream, method=method, source=ISO_5167)
    for label, equation in (
        (_("Dam height"), "M_2 = 2 * L_2 / (1 - beta)"),
        (_("Throat Reynolds term"), "A = (19000 * beta / Re)**0.8"),
        (
            _("Corner-tap term"),
            "C_c = 0.5961 + 0.0261 * beta**2 - 0.216 * beta**8"
            " + 0.011 * (0.75 - beta) * max(2.8 - D_in, 0)",
        ),
        (
            _("Upstream tap term"),
            "C_up = (0.043 + 0.08 * exp(-10 * L_1) - 0.123 * exp(-7 * L_1))"
            " * (1 - 0.11 * A) * beta**4 / (1 - beta**4)",
        ),
        (_("Downstream tap term"), "C_dn = -0.031 * (M_2 - 0.8 * M_2**1.1) * beta**1.3"),
        (
            _("Slope term"),
            "C_s = 0.000521 * (10**6 * beta / Re)**0.7"
            " + (0.0188 + 0.0063 * A) * beta**3.5 * (10**6 / Re)**0.3",
        ),
    ):
        sheet.step(label, equation, source=ISO_5167)
    return _work_sum(sheet, iso_coefficient(beta, pipe_diameter, reynolds_number, taps))


def _work_sum(sheet: Worksheet, coefficient: float) -> float:
    equation = "C_d = C_c + C_up + C_dn + C_s"
    return sheet.step(_("Discharge coefficient"), equation, value=coefficient)


def work_inches(sheet: Worksheet, pipe_diameter: float) -> float:
    """The pipe diameter as the number `D_in`, for equations that were fitted in inches."""
    return sheet.step(_("Pipe diameter in inches"), "D_in = D / 0.0254", D=pipe_diameter)
