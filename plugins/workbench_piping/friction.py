"""Darcy friction factors."""

import math

from workbench import Worksheet, _
from workbench_piping.sources import CHURCHILL, COLEBROOK

LAMINAR_LIMIT = 2000
TURBULENT_LIMIT = 4000
COLEBROOK_LAMINAR_LIMIT = 2040

FRICTION_METHODS = {"churchill": _("Churchill"), "colebrook": _("Colebrook")}
REGIMES = {"laminar": _("Laminar"), "transitional": _("Transitional"), "turbulent": _("Turbulent")}


def churchill(reynolds_number: float, relative_roughness: float) -> float:
    """Churchill (1977): one continuous equation for every regime."""
    from fluids.friction import Churchill_1977  # slow to import

    if reynolds_number < 1:  # its powers overflow in creeping flow, where it equals 64 / Re
        return 64 / reynolds_number
    return float(Churchill_1977(reynolds_number, relative_roughness))


def colebrook(reynolds_number: float, relative_roughness: float) -> float:
    """Colebrook (1939), and 64 / Re below a Reynolds number of 2040."""
    from fluids.friction import Clamond  # an exact solution of Colebrook's equation

    if reynolds_number < COLEBROOK_LAMINAR_LIMIT:
        return 64 / reynolds_number
    return float(Clamond(reynolds_number, relative_roughness))


def regime_of(reynolds_number: float) -> str:
    if reynolds_number < LAMINAR_LIMIT:
        return "laminar"
    return "transitional" if reynolds_number < TURBULENT_LIMIT else "turbulent"


def work_friction_factor(
    sheet: Worksheet,
    reynolds_number: float,
    relative_roughness: float,
    method: str = "churchill",
    symbol: str = "f",
) -> float:
    """The friction factor without any margin, with its working."""
    label, known = _("Friction factor (Darcy)"), {"Re": reynolds_number, "r": relative_roughness}
    if reynolds_number < (COLEBROOK_LAMINAR_LIMIT if method == "colebrook" else 1):
        return sheet.step(label, f"{symbol} = 64 / Re", Re=reynolds_number)
    if method == "colebrook":
        factor = colebrook(reynolds_number, relative_roughness)
        return sheet.step(
            _("Friction factor (Darcy), by iteration"),
            f"{symbol} = 1 / (2 * log10(r / 3.7 + 2.51 / (Re * sqrt({symbol}))))**2",
            value=factor,
            source=COLEBROOK,
            **known,
            **{symbol: factor},
        )
    return sheet.step(
        label,
        f"{symbol} = 8 * ((8 / Re)**12 + ((2.457 * ln(1 / ((7 / Re)**0.9 + 0.27 * r)))**16"
        " + (37530 / Re)**16)**-1.5)**(1 / 12)",
        value=churchill(reynolds_number, relative_roughness),
        source=CHURCHILL,
        **known,
    )


def flow_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4
