"""The shell side by the Bell-Delaware method, in Taborek's closed forms."""

from workbench import InputError, Worksheet, _, kinds
from workbench_thermal.exchangers import ducts
from workbench_thermal.exchangers.balance import Side
from workbench_thermal.exchangers.declarations import FLOW_AREA
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.shell_and_tube.passages import DROP, Passage, work_nozzles
from workbench_thermal.exchangers.shell_and_tube.tube_banks import Fit, fits
from workbench_thermal.exchangers.sources import SERTH
from workbench_thermal.exchangers.wall import SensibleFilm

LAMINAR_LIMIT = 100
#: The pitch across the flow, and along it.
_PITCHES = {
    "triangular": ("p_t", "p_t * sqrt(3) / 2"),
    "rotated-square": ("p_t / sqrt(2)", "p_t / sqrt(2)"),
    "square": ("p_t", "p_t"),
}


def work_film(inputs: Inputs, sheet: Worksheet, side: Side) -> Passage:
    area = _work_crossflow(inputs, sheet)
    _work_window(sheet)
    clearance = _work_leaks(inputs, sheet)
    velocity = ducts.work_velocity(sheet, "G = m / S_m")
    reynolds_number = sheet.step(_("Reynolds number"), "Re = G * d_o / mu")
    fit, _friction = fits(inputs.tube_layout, reynolds_number)
    results = {
        "shell_flow_area": area,
        "shell_baffle_clearance": clearance,
        "ideal_colburn_factor": _work_fit(sheet, _("Colburn factor of an ideal bank"), "j", fit),
        **_work_corrections(sheet, reynolds_number),
    }
    if side.stream.film_coefficient:
        film = SensibleFilm(sheet, side, side.stream.film_coefficient)
    else:
        ducts.work_prandtl_number(sheet)
        formula = "j * c_p * G * Pr**(-2 / 3) * J_c * J_l * J_b * J_s * J_r"
        film = ducts.work_plain_film(sheet, side, formula)
    return Passage(sheet, film, velocity, reynolds_number, results)


def _work_crossflow(inputs: Inputs, sheet: Worksheet) -> float:
    across, along = _PITCHES[inputs.tube_layout]
    sheet.step(_("Circle through the outer tubes"), "D_c = D_s - L_bb - d_o", kinds.DIAMETER)
    sheet.step(_("Pitch across the flow"), f"p_n = {across}", kinds.DIAMETER)
    sheet.step(_("Pitch along the flow"), f"p_p = {along}", kinds.DIAMETER)
    sheet.step(_("Rows between baffle tips"), "N_c = D_s * (1 - 2 * B_c) / p_p")
    return sheet.step(
        _("Crossflow area"), "S_m = B * (L_bb + D_c * (p_t - d_o) / p_n)", FLOW_AREA, source=SERTH
    )


def _work_window(sheet: Worksheet) -> None:
    sheet.step(_("Angle of the cut at the shell"), "theta_s = 2 * acos(1 - 2 * B_c)", kinds.ANGLE)
    sheet.step(
        _("Angle of the cut at the bundle"),
        "theta_c = 2 * acos(min(1, D_s * (1 - 2 * B_c) / D_c))",
        kinds.ANGLE,
    )
    sheet.step(_("Share of the tubes in a window"), "F_w = (theta_c - sin(theta_c)) / (2 * pi)")
    sheet.step(_("Rows crossed in a window"), "N_cw = 0.8 * B_c * D_s / p_p")
    area = sheet.step(
        _("Flow area of a window"),
        "S_w = D_s**2 * (theta_s - sin(theta_s)) / 8 - N_t * F_w * pi * d_o**2 / 4",
        FLOW_AREA,
        source=SERTH,
    )
    if area <= 0:
        text = _("The tubes fill the baffle windows. Give fewer tubes, or a larger baffle_cut.")
        raise InputError("tube_count", text)


def _work_leaks(inputs: Inputs, sheet: Worksheet) -> float:
    """The ways past the bundle. Returns the clearance between a baffle and the shell."""
    clearance = inputs.shell_baffle_clearance or sheet.step(
        _("Baffle-to-shell clearance"), "L_sb = 0.0031 + 0.004 * D_s", kinds.DIAMETER, source=SERTH
    )
    sheet.step(
        _("Leakage area at the shell"), "S_sb = D_s * (L_sb / 2) * (pi - theta_s / 2)", FLOW_AREA
    )
    sheet.step(
        _("Leakage area at the tubes"), "S_tb = pi * d_o * (L_tb / 2) * N_t * (1 - F_w)", FLOW_AREA
    )
    sheet.step(_("Share of the leakage at the shell"), "r_s = S_sb / (S_sb + S_tb)")
    sheet.step(_("Leakage over crossflow area"), "r_l = (S_sb + S_tb) / S_m")
    sheet.step(_("Bypass over crossflow area"), "F_b = B * L_bb / S_m")
    sheet.step(_("Share of the bypass unsealed"), "z = max(0, 1 - (2 * N_ss / N_c)**(1 / 3))")
    return clearance


def _work_fit(sheet: Worksheet, label: str, symbol: str, fit: Fit) -> float:
    exponent = f"a_{symbol}"
    sheet.step(_("Pitch exponent"), f"{exponent} = {fit.crowding} / (1 + 0.14 * Re**{fit.fading})")
    equation = f"{symbol} = {fit.scale} * (1.33 * d_o / p_t)**{exponent} * Re**{fit.power}"
    return sheet.step(label, equation, source=SERTH)


def _work_corrections(sheet: Worksheet, reynolds_number: float) -> dict[str, float]:
    """The five factors that take an ideal bank's coefficient to a baffled bundle's."""
    bypass, power = (1.35, "(2 / 3)") if reynolds_number < LAMINAR_LIMIT else (1.25, "0.4")
    equations = {
        "baffle_cut_factor": (_("Baffle cut factor"), "J_c = 0.55 + 0.72 * (1 - 2 * F_w)"),
        "leakage_factor": (
            _("Leakage factor"),
            "J_l = 0.44 * (1 - r_s) + (1 - 0.44 * (1 - r_s)) * exp(-2.2 * r_l)",
        ),
        "bypass_factor": (_("Bypass factor"), f"J_b = exp(-{bypass} * F_b * z)"),
        "end_spacing_factor": (
            _("End spacing factor"),
            f"J_s = (N_b - 1 + 2 * (B_e / B)**{power}) / (N_b - 1 + 2 * B_e / B)",
        ),
    }
    factors = {name: sheet.step(*step, source=SERTH) for name, step in equations.items()}
    return factors | {"laminar_factor": _work_laminar_factor(sheet, reynolds_number)}


def _work_laminar_factor(sheet: Worksheet, reynolds_number: float) -> float:
    label = _("Laminar factor")
    if reynolds_number >= LAMINAR_LIMIT:
        return sheet.record(label, "J_r", 1.0, method=_("the flow is not laminar"))
    sheet.step(
        _("Laminar factor in creeping flow"), "J_0 = (10 / ((N_b + 1) * (N_c + N_cw)))**0.18"
    )
    equation = "J_r = max(0.4, J_0 + (1 - J_0) * max(0, Re - 20) / 80)"
    return sheet.step(label, equation, source=SERTH)


def work_drop(inputs: Inputs, passage: Passage) -> dict[str, float]:
    """The results on the pressure lost in all the shells."""
    sheet, is_laminar = passage.sheet, passage.reynolds_number < LAMINAR_LIMIT
    _colburn, fit = fits(inputs.tube_layout, passage.reynolds_number)
    factor = _work_fit(sheet, _("Shell friction factor"), "f", fit)
    sheet.step(_("Loss across an ideal bank"), "dP_c = 2 * f * N_c * G**2 / (rho * phi)", DROP)
    _work_window_loss(sheet, is_laminar)
    sheet.step(
        _("Leakage factor on pressure"),
        "R_l = exp(-1.33 * (1 + r_s) * r_l**(0.8 - 0.15 * (1 + r_s)))",
    )
    bypass, power = (4.5, "") if is_laminar else (3.7, "**1.8")
    sheet.step(_("Bypass factor on pressure"), f"R_b = exp(-{bypass} * F_b * z)")
    sheet.step(_("End spacing factor on pressure"), f"R_s = (B / B_e){power}")
    sheet.step(
        _("Loss between the end baffles"),
        "dP_b = ((N_b - 1) * dP_c * R_b + N_b * dP_w) * R_l",
        DROP,
        source=SERTH,
    )
    equation = "dP_e = 2 * dP_c * (1 + N_cw / N_c) * R_b * R_s"
    sheet.step(_("Loss in the end spaces"), equation, DROP, source=SERTH)
    nozzles = work_nozzles(sheet, inputs.stream(inputs.shell_stream))
    total = sheet.step(_("Pressure drop"), f"dP = n * (dP_b + dP_e){nozzles}", DROP)
    return {"shell_friction_factor": factor, "shell_pressure_drop": total}


def _work_window_loss(sheet: Worksheet, is_laminar: bool) -> None:
    sheet.step(_("Mass velocity in a window"), "G_w = m / sqrt(S_m * S_w)", kinds.MASS_FLUX)
    formula = "(2 + 0.6 * N_cw) * G_w**2 / (2 * rho)"
    if is_laminar:
        equation = "D_w = 4 * S_w / (pi * d_o * N_t * F_w + D_s * theta_s)"
        sheet.step(_("Hydraulic diameter of a window"), equation, kinds.DIAMETER)
        formula = "(26 * mu * G_w / rho) * (N_cw / (p_t - d_o) + B / D_w**2) + G_w**2 / rho"
    sheet.step(_("Loss in an ideal window"), f"dP_w = {formula}", DROP, source=SERTH)
