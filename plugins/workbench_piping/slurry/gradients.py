"""The friction of a settling slurry in straight horizontal pipe, and its deposition velocity."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench_piping.losses import work_design_factor
from workbench_piping.slurry.declarations import Inputs
from workbench_piping.sources import DURAND, MOLERUS_WELLMANN, WILSON

#: Above this ratio of particle to pipe diameter, Wilson takes the flow as fully stratified.
STRATIFIED_RATIO = 0.015


class Gradients(NamedTuple):
    """The friction factor and the gradients include the margin."""

    reynolds_number: float
    friction_factor: float
    settling_froude_number: float
    particle_froude_number: float
    deposition_velocity: float
    liquid_pressure_gradient: float
    solids_pressure_gradient: float
    pressure_gradient: float


def work_gradients(inputs: Inputs, sheet: Worksheet, velocity: float, diameter: float) -> Gradients:
    """On a sheet that holds the working of the solids. Defines `J`, among others."""
    sheet.define(V=velocity, D=diameter)
    reynolds_number = sheet.step(_("Reynolds number"), "Re = rho_l * V * D / mu")
    factor = work_design_factor(
        sheet, inputs, inputs, diameter, reynolds_number, inputs.friction_factor
    )
    liquid = sheet.step(
        _("Gradient of the liquid alone"),
        "J_l = f_d * rho_l * V**2 / (2 * D)",
        kinds.PRESSURE_GRADIENT,
    )
    settling = sheet.step(_("Settling Froude number"), "Fr_t = v_t / sqrt(g * D * s)")
    particle = sheet.step(_("Particle Froude number"), "Fr_p = V / sqrt(g * d * s)")
    deposition = _work_deposition_velocity(sheet)
    if inputs.method == "wilson":
        solids = _wilson(sheet, inputs.particle_diameter / diameter)
    elif inputs.method == "durand":
        solids = _durand(sheet)
    elif inputs.slip_ratio is not None:
        solids = _molerus_wellmann(sheet)
    else:
        text = _(
            "It is missing. Read it from Molerus and Wellmann's chart at a particle Froude number "
            "of {particle} and a settling Froude number of {settling} (for a bore of {bore}), "
            "or use another method.",
            bore=Value(diameter, kinds.DIAMETER),
            particle=particle,
            settling=settling,
        )
        raise sheet.refuse("slip_ratio", text)
    total = sheet.step(_("Pressure gradient"), "J = J_l + J_s", kinds.PRESSURE_GRADIENT)
    return Gradients(reynolds_number, factor, settling, particle, deposition, liquid, solids, total)


def _work_deposition_velocity(sheet: Worksheet) -> float:
    sheet.step(
        _("Deposition velocity of a sliding bed"),
        "V_d1 = 8.8 * (mu_s * s / 0.66)**0.55 * D**0.7 * (1000 * d)**1.75"
        " / ((1000 * d)**2 + 0.11 * D**0.7)",
        kinds.VELOCITY,
        source=WILSON,
    )
    sheet.step(
        _("Deposition velocity with a shear layer"),
        "V_d2 = (0.018 / f)**0.13 * sqrt(2 * g * D * s)",
        kinds.VELOCITY,
        source=WILSON,
    )
    return sheet.step(_("Deposition velocity"), "V_d = min(V_d1, V_d2)", kinds.VELOCITY)


def _wilson(sheet: Worksheet, diameter_ratio: float) -> float:
    if diameter_ratio > STRATIFIED_RATIO:
        return sheet.step(
            _("Gradient added by the solids, fully stratified"),
            "J_s = (1 + m) * (mu_s / 0.4) * C * (rho_s - rho_l) * g * (0.55 * V_d / V)**0.25",
            kinds.PRESSURE_GRADIENT,
            source=WILSON,
        )
    sheet.step(
        _("Velocity associated with the particle"),
        "u = 0.9 * v_t + 2.7 * (s * g * mu / rho_l)**(1 / 3)",
        kinds.VELOCITY,
        source=WILSON,
    )
    sheet.step(
        _("Velocity that suspends half the solids"),
        "V_50 = u * sqrt(8 / f) * cosh(60 * d / D)",
        kinds.VELOCITY,
        source=WILSON,
    )
    return sheet.step(
        _("Gradient added by the solids"),
        "J_s = (1 + m) * 0.22 * C * (rho_s - rho_l) * g * (V_50 / V)**M",
        kinds.PRESSURE_GRADIENT,
        source=WILSON,
    )


def _durand(sheet: Worksheet) -> float:
    sheet.step(_("Drag coefficient"), "C_d = 4 * g * d * s / (3 * v_t**2)")
    return sheet.step(
        _("Gradient added by the solids"),
        "J_s = K_D * C * J_l * (g * D * s / (V**2 * sqrt(C_d)))**1.5",
        kinds.PRESSURE_GRADIENT,
        source=DURAND,
    )


def _molerus_wellmann(sheet: Worksheet) -> float:
    sheet.step(
        _("Dimensionless gradient"),
        "X = z**2 / (1 - z) + 0.1 * Fr_t**2 * max(0, C - 0.25)",
        source=MOLERUS_WELLMANN,
    )
    return sheet.step(
        _("Gradient added by the solids"),
        "J_s = (1 + m) * X * C * (rho_s - rho_l) * g * (V / v_t)**2",
        kinds.PRESSURE_GRADIENT,
        source=MOLERUS_WELLMANN,
    )
