"""The factors of the plate, and the flow that all the factors give together.

The equations are empirical, and hold only in inches, psia, inches of water and ft3/h.
"""

from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench.constants import INCH_OF_WATER
from workbench_metering.factor_method.calibration import Corrections, work_corrections
from workbench_metering.factor_method.declarations import FACTORS, Inputs
from workbench_metering.gas.sources import AGA3_1985
from workbench_metering.orifice.coefficients import work_inches
from workbench_metering.orifice.expansion import EXPANSION_1992, EXPANSION_PIPE_TAPS
from workbench_metering.orifice.pipe_taps import work_pipe_tap_terms
from workbench_metering.orifice.solving import require_expansion
from workbench_metering.orifice.sources import API_1992

#: K of pipe taps for the Reynolds constant, from a beta of 0.1 in steps of 0.025 (Table 3-D-4).
_PIPE_TAP_COEFFICIENTS = (
    *(0.607, 0.608, 0.611, 0.614, 0.618, 0.623, 0.628, 0.634, 0.641, 0.650, 0.658, 0.668, 0.680),
    *(0.692, 0.707, 0.724, 0.742, 0.763, 0.785, 0.810, 0.837, 0.869, 0.904, 0.943, 0.988),
)


class Rating(NamedTuple):
    beta: float
    differential_ratio: float
    basic_orifice_factor: float
    expansion_factor: float
    pressure_extension: float
    reynolds_factor: float
    orifice_flow_constant: float
    corrections: Corrections
    standard_flow: float


class Coefficients(NamedTuple):
    """What the flow does not need, but an audit compares."""

    flow_coefficient: float
    discharge_coefficient: float
    bore_reynolds_number: float
    reynolds_number: float
    reynolds_constant: float


def work_rating(inputs: Inputs, sheet: Worksheet, bore: float, differential: float) -> Rating:
    """The flow. The sheet must have `P_psia`, `P_atm` and the symbols of the gas."""
    sheet.heading(_("Factors of the plate"))
    sheet.define(d=bore, dP=differential)
    beta = sheet.step(_("Diameter ratio"), "beta = d / D")
    basic = _work_basic_factor(inputs, sheet, beta)
    sheet.step(_("Differential in inches of water"), f"h_w = dP / {INCH_OF_WATER:.6g}")
    ratio = sheet.step(_("Differential over static pressure"), "x = h_w / (27.707 * P_psia)")
    expansion = _work_expansion_factor(inputs, sheet)
    extension = sheet.step(FACTORS["pressure_extension"], "X = sqrt(h_w * P_psia)")
    reynolds = _work_reynolds_factor(sheet)
    constant = sheet.step(
        FACTORS["orifice_flow_constant"],
        "C = F_b * F_r * Y * F_pb * F_tb * F_tf * F_gr * F_pv",
        source=AGA3_1985,
    )
    corrections = work_corrections(inputs, sheet)
    sheet.heading(_("Flow rate"))
    sheet.step(
        _("Standard flow in ft³/h"),
        "Q_h = C * F_a * F_am * F_wl * F_wt * F_pwl * F_hgm * F_hgt * X",
        source=AGA3_1985,
    )
    flow = sheet.step(_("Standard flow"), "Q_b = 0.3048**3 * Q_h / 3600", kinds.STANDARD_FLOW)
    return Rating(beta, ratio, basic, expansion, extension, reynolds, constant, corrections, flow)


def work_coefficients(inputs: Inputs, sheet: Worksheet, beta: float) -> Coefficients:
    sheet.heading(_("For comparison with other records"))
    label = _("Tabulated flow coefficient")
    if inputs.taps == "flange":
        sheet.step(label, "K_t = 0.604 / sqrt(1 - beta**4)", source=AGA3_1985)
    else:
        tabulated, method = _tabulated_coefficient(beta), _("interpolated in Table 3-D-4")
        sheet.record(label, "K_t", tabulated, method=method, source=API_1992, beta=beta)
    return Coefficients(
        sheet.step(_("Flow coefficient, K"), "K = K_o * F_r"),
        sheet.step(_("Discharge coefficient"), "C_d = K * sqrt(1 - beta**4)"),
        sheet.step(_("Reynolds number of the bore"), "Re_d = Re_0 * F_r"),
        sheet.step(_("Reynolds number"), "Re = Re_d * beta"),
        sheet.step(_("Reynolds constant, b"), "b = E / (12835 * d_in * K_t)", source=AGA3_1985),
    )


def _tabulated_coefficient(beta: float) -> float:
    last = len(_PIPE_TAP_COEFFICIENTS) - 1
    place = min(max((beta - 0.1) / 0.025, 0), last)
    row = min(int(place), last - 1)
    low, high = _PIPE_TAP_COEFFICIENTS[row : row + 2]
    return low + (place - row) * (high - low)


def _work_basic_factor(inputs: Inputs, sheet: Worksheet, beta: float) -> float:
    work_inches(sheet, inputs.pipe_diameter)
    sheet.step(_("Bore in inches"), "d_in = d / 0.0254")
    if inputs.taps == "pipe":
        work_pipe_tap_terms(sheet, beta, inputs.pipe_diameter, AGA3_1985)
    else:
        _work_flange_tap_terms(sheet)
    equation = "K_o = K_e / (1 + 15 * E / (10**6 * d_in))"
    sheet.step(_("Flow coefficient at infinite Reynolds number"), equation, source=AGA3_1985)
    equation = "F_b = 338.178 * d_in**2 * K_o"
    return sheet.step(FACTORS["basic_orifice_factor"], equation, source=AGA3_1985)


def _work_flange_tap_terms(sheet: Worksheet) -> None:
    sheet.step(
        _("Reference flow coefficient"),
        "K_e = 0.5993 + 0.007 / D_in + (0.364 + 0.076 / sqrt(D_in)) * beta**4"
        " + 0.4 * (1.6 - 1 / D_in)**5 * max(0.07 + 0.5 / D_in - beta, 0)**2.5"
        " - (0.009 + 0.034 / D_in) * max(0.5 - beta, 0)**1.5"
        " + (65 / D_in**2 + 3) * max(beta - 0.7, 0)**2.5",
        source=AGA3_1985,
    )
    sheet.step(
        _("Reynolds term"),
        "E = d_in * (830 - 5000 * beta + 9000 * beta**2 - 4200 * beta**3 + 530 / sqrt(D_in))",
        source=AGA3_1985,
    )


def _work_expansion_factor(inputs: Inputs, sheet: Worksheet) -> float:
    label = FACTORS["expansion_factor"]
    formula = (EXPANSION_PIPE_TAPS if inputs.taps == "pipe" else EXPANSION_1992).formula
    if inputs.pressure_tap == "upstream":
        factor = sheet.step(label, f"Y = {formula}", source=AGA3_1985)
    else:
        # The standard's own form, sqrt(1 + x) - a x / (k sqrt(1 + x)), is this one multiplied out.
        sheet.step(_("Differential over upstream pressure"), "x_1 = x / (1 + x)")
        upstream = f"Y_1 = {formula.replace(' x ', ' x_1 ')}"
        sheet.step(_("Upstream expansion factor"), upstream, source=AGA3_1985)
        factor = sheet.step(label, "Y = Y_1 * sqrt(1 + x)", source=AGA3_1985)
    require_expansion(sheet, factor)
    return factor


def _work_reynolds_factor(sheet: Worksheet) -> float:
    """Fr = 1 + E / (Re_0 Fr) is a quadratic, so it needs no iteration."""
    sheet.step(
        _("Mass flow without Fr"),
        "W_0 = 0.3048**3 * rho_b * F_b * Y * F_pb * F_tb * F_tf * F_gr * F_pv * X / 3600",
        kinds.MASS_FLOW,
    )
    sheet.step(_("Reynolds number of the bore without Fr"), "Re_0 = 4 * W_0 / (pi * d * mu)")
    equation = "F_r = (1 + sqrt(1 + 4 * E / Re_0)) / 2"
    return sheet.step(FACTORS["reynolds_factor"], equation, source=AGA3_1985)
