"""Baker's map of horizontal two-phase flow, and its multipliers in Kern's form."""

import math
from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench.constants import CENTIPOISE, FOOT, HOUR, INCH, POUND
from workbench_piping.friction import flow_area
from workbench_piping.sources import BAKER
from workbench_piping.two_phase.declarations import BAKER_REGIMES
from workbench_piping.two_phase.mixture import Mixture

#: The regimes that have no equation, and whose equation each borrows.
SUBSTITUTES = {"stratified": "annular", "wave": "annular", "plug": "dispersed"}
#: In a smaller bore the dispersed equation serves every regime.
SMALL_BORE = 2.5 * INCH * (1 - 1e-9)

_MULTIPLIERS = {
    "dispersed": "exp(1.4659 + 0.49138 * ln(X) + 0.04887 * ln(X)**2 - 0.000349 * ln(X)**3)",
    "annular": "(4.8 - 0.3125 * min(d, 10)) * X**(0.343 - 0.021 * min(d, 10))",
    "bubble": "14.2 * X**0.75 / (W_l / A)**0.1",
    "slug": "1190 * X**0.815 / (W_l / A)**0.5",
}


class Baker(NamedTuple):
    x: float
    y: float
    regime: str
    gradient: float


def regime_at(baker_x: float, baker_y: float) -> str:
    """From boundaries fitted to Baker's chart."""
    a, b = math.log(baker_x), math.log(baker_y)
    if b < 9.774459 - 0.6548 * a:
        return "stratified" if b < 8.67694 - 0.1901 * a else "wave"
    if b >= 14.569802 - 1.0173 * a:
        return "bubble" if baker_x > 150 else "dispersed"
    if b < 7.8206 - 0.2189 * a:
        return "plug"
    if b >= 11.3976 - 0.6084 * a + 0.0779 * a**2:
        return "dispersed"
    return "slug" if baker_x > 5.5 and b < 10.7448 - 1.6265 * a + 0.2839 * a**2 else "annular"


def equation_for(regime: str, diameter: float) -> str:
    """The regime whose multiplier is used."""
    return "dispersed" if diameter < SMALL_BORE else SUBSTITUTES.get(regime, regime)


def work_baker(
    sheet: Worksheet, mixture: Mixture, diameter: float, typed_regime: str | None
) -> Baker:
    """On a sheet that holds `X` and the gradients of each phase alone, `J_l` and `J_g`."""
    sheet = sheet.part(_("Baker, in lb/h, lb/ft³, cP, dyn/cm, ft² and inches"))
    sheet.define(
        W_l=mixture.liquid_mass_flow * HOUR / POUND,
        W_g=mixture.gas_mass_flow * HOUR / POUND,
        rho_l=mixture.liquid_density * FOOT**3 / POUND,
        rho_g=mixture.gas_density * FOOT**3 / POUND,
        mu_l=mixture.liquid_viscosity / CENTIPOISE,
        sigma=mixture.surface_tension * 1000,
        A=flow_area(diameter) / FOOT**2,
        d=diameter / INCH,
    )
    x = sheet.step(
        _("Baker's Bx"),
        "B_x = 531 * (W_l / W_g) * sqrt(rho_g) * mu_l**(1 / 3) / (rho_l**(1 / 6) * sigma)",
        source=BAKER,
    )
    y = sheet.step(_("Baker's By"), "B_y = 2.16 * W_g / (A * sqrt(rho_l * rho_g))", source=BAKER)
    regime = typed_regime or regime_at(x, y)
    if typed_regime is None:
        method = _("from boundaries fitted to Baker's chart")
        sheet.record(_("Regime (Baker)"), "", BAKER_REGIMES[regime], method=method, B_x=x, B_y=y)
    equation = equation_for(regime, diameter)
    sheet.step(
        _("Multiplier: {regime}", regime=BAKER_REGIMES[equation]),
        f"phi = {_MULTIPLIERS[equation]}",
        source=BAKER,
    )
    gradient = sheet.step(
        _("Gradient by Baker"), "J_B = max(phi**2 * J_g, J_g, J_l)", kinds.PRESSURE_GRADIENT
    )
    return Baker(x, y, regime, gradient)
