"""The size of a flare's tip, and the flow through it."""

from typing import NamedTuple

from workbench import Phase, Value, Worksheet, _, kinds
from workbench_flares.sources import API_521, TAN
from workbench_flares.stack.declarations import Inputs
from workbench_separation.separators.limits import SLACK

_MAX_MACH_NUMBER = 0.5


class Tip(NamedTuple):
    volume_flow: float
    speed_of_sound: float
    tip_diameter: float
    tip_velocity: float
    mach_number: float


def work_tip(inputs: Inputs, sheet: Worksheet, gas: Phase | None) -> Tip:
    sheet.heading(_("Tip"))
    sheet.take("compressibility", gas)
    volume_flow = sheet.step(
        _("Volume flow at the tip"), "Q = W * Z * R_u * T / (P * M)", kinds.GAS_VOLUME_FLOW
    )
    speed_of_sound = _work_speed_of_sound(inputs, sheet, gas)
    diameter = inputs.tip_diameter or _size_tip(inputs, sheet)
    velocity = sheet.step(_("Tip velocity"), "u = 4 * Q / (pi * d**2)", kinds.VELOCITY)
    mach_number = sheet.step(_("Mach number"), "Ma = u / c")
    if mach_number >= 1:
        raise sheet.refuse(
            "tip_diameter",
            _(
                "A tip of {diameter} would choke. Give one well above {least}.",
                diameter=Value(diameter, kinds.DIAMETER),
                least=Value(diameter * mach_number**0.5, kinds.DIAMETER),
            ),
        )
    sheet.check(
        "mach-limit",
        _("Mach number"),
        mach_number,
        at_most=_MAX_MACH_NUMBER,
        slack=SLACK,
        field="tip_diameter",
        advice=_("The flame may lift off and go out."),
    )
    return Tip(volume_flow, speed_of_sound, diameter, velocity, mach_number)


def _work_speed_of_sound(inputs: Inputs, sheet: Worksheet, gas: Phase | None) -> float:
    if inputs.is_tan or inputs.sonic_basis == "adiabatic":
        sheet.take("heat_capacity_ratio", gas)
        return sheet.step(_("Speed of sound"), "c = sqrt(k * Z * R_u * T / M)", kinds.VELOCITY)
    sheet.unused("heat_capacity_ratio")
    return sheet.step(
        _("Isothermal speed of sound"), "c = sqrt(Z * R_u * T / M)", kinds.VELOCITY, source=API_521
    )


def _size_tip(inputs: Inputs, sheet: Worksheet) -> float:
    if not inputs.is_tan:
        return sheet.step(
            _("Tip diameter"), "d = sqrt(4 * Q / (pi * c * Ma_d))", kinds.DIAMETER, source=API_521
        )
    sheet.step(_("Mass flow in lb/h"), "w = 3600 * W / 0.45359237")
    return sheet.step(
        _("Tip diameter"),
        "d = 0.0254 * 1.05 * k**-0.25 * sqrt(w / 1370 * sqrt(1.8 * T / (1000 * M)))",
        kinds.DIAMETER,
        source=TAN,
    )
