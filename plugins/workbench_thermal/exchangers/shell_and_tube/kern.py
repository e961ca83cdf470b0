"""The shell side by Kern's method."""

from workbench import Worksheet, _, kinds
from workbench_thermal.exchangers import ducts
from workbench_thermal.exchangers.balance import Side
from workbench_thermal.exchangers.declarations import FLOW_AREA
from workbench_thermal.exchangers.media import Vapor
from workbench_thermal.exchangers.shell_and_tube.condensing import work_condensate_film
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.shell_and_tube.passages import DROP, Passage
from workbench_thermal.exchangers.sources import KERN
from workbench_thermal.exchangers.wall import Film, SensibleFilm

#: Below this Reynolds number Kern's friction chart bends away from its straight-line fit.
_FIT_LIMIT = 400


def work_film(inputs: Inputs, sheet: Worksheet, side: Side, shell_letter: str) -> Passage:
    area = sheet.step(
        _("Crossflow area"), "S = D_s * (p_t - d_o) * B / p_t", FLOW_AREA, source=KERN
    )
    cell = "2 * sqrt(3)" if inputs.tube_layout == "triangular" else "4"
    diameter = sheet.step(
        _("Equivalent diameter"),
        f"D_e = ({cell} * p_t**2 - pi * d_o**2) / (pi * d_o)",
        kinds.DIAMETER,
        source=KERN,
    )
    sheet.record(
        _("Share of the flow and the path"),
        "y",
        0.5 if shell_letter == "J" else 1.0,
        method=_("of a TEMA {letter} shell", letter=shell_letter),
    )
    velocity = ducts.work_velocity(sheet, "G = y * m / S")
    reynolds_number = sheet.step(_("Reynolds number"), "Re = G * D_e / mu")
    film: Film
    if isinstance(side.medium, Vapor):
        film = work_condensate_film(inputs, sheet, side, side.medium)
    elif side.stream.film_coefficient:
        film = SensibleFilm(sheet, side, side.stream.film_coefficient)
    else:
        ducts.work_prandtl_number(sheet)
        sheet.step(_("Nusselt number"), "Nu = 0.36 * Re**0.55 * Pr**(1 / 3)", source=KERN)
        film = ducts.work_plain_film(sheet, side, "Nu * k / D_e")
    results = {"shell_flow_area": area, "shell_equivalent_diameter": diameter}
    return Passage(sheet, film, velocity, reynolds_number, results)


def work_drop(passage: Passage) -> dict[str, float]:
    """The results on the pressure lost in all the shells, which includes their nozzles."""
    sheet, formula = passage.sheet, "exp(0.576 - 0.19 * ln(Re))"
    if passage.reynolds_number < _FIT_LIMIT:
        from ht.conv_tube_bank import Kern_f_Re  # slow to import

        on_chart = max(passage.reynolds_number, 10)
        sheet.record(
            _("Friction factor from the chart"),
            "f_c",
            float(Kern_f_Re(on_chart)),
            method=_("as digitized in ht"),
            source=KERN,
            Re=on_chart,
        )
        formula = f"max(f_c, {formula})"
    factor = sheet.step(_("Shell friction factor"), f"f = {formula}", source=KERN)
    if passage.film.side.condenses:
        equation = "dP = 0.5 * f * G**2 * D_s * y * (N_b + 1) / (2 * rho * D_e)"
    else:
        equation = "dP = n * f * G**2 * D_s * y * (N_b + 1) / (2 * rho * D_e * phi)"
    total = sheet.step(_("Pressure drop"), equation, DROP, source=KERN)
    return {"shell_friction_factor": factor, "shell_pressure_drop": total}
