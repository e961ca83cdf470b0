"""The flame: its heat, its length and how the wind bends it."""

import math
from typing import NamedTuple

from workbench import Fluid, Worksheet, _, kinds
from workbench.constants import BTU, POUND, SIXTY_FAHRENHEIT
from workbench_flares.sources import API_521, TAN
from workbench_flares.stack.declarations import HEAT_RELEASE, Inputs
from workbench_metering.gas.heating import molar_heating_values
from workbench_separation.separators.limits import is_above

_TAN_HEATING_VALUE = 20000 * BTU / POUND
#: At a share s of the flame's length, the jet rises at this times (1 - s) of the tip velocity.
_JET_DECAY = 0.04


class Flame(NamedTuple):
    heat_release: float
    radiant_fraction: float
    flame_length: float
    flame_horizontal_ratio: float
    flame_vertical_ratio: float


def bend_ratios(wind_ratio: float) -> tuple[float, float]:
    """A flame's reach and rise over its length, from the wind speed over the tip velocity.

    The flame leans from the vertical by atan(s wind_ratio / (0.04 (1 - s))) at a share s of its
    length. These are the integrals of that angle's sine and cosine from 0 to 1, in closed form.
    """
    if wind_ratio == 0:
        return 0.0, 1.0
    norm = math.hypot(wind_ratio, _JET_DECAY)
    wind, jet = wind_ratio / norm, _JET_DECAY / norm
    integral = math.log((1 + wind) * (1 + jet) / (wind * jet))
    return wind * (wind - jet + jet**2 * integral), jet * (jet - wind + wind**2 * integral)


def net_heating_value(fluid: Fluid) -> float | None:
    """Per mass, or None unless every component's is known."""
    values = molar_heating_values(fluid.components, SIXTY_FAHRENHEIT)
    if values is None:
        return None
    _gross, net = values
    return net / sum(component.fraction * component.molar_mass for component in fluid.components)


def work_flame(inputs: Inputs, sheet: Worksheet, tip_velocity: float) -> Flame:
    sheet.heading(_("Flame"))
    _work_heating_value(inputs, sheet)
    return Flame(
        sheet.step(_("Heat release"), "q = W * LHV", HEAT_RELEASE),
        inputs.radiant_fraction or _work_radiant_fraction(inputs, sheet),
        inputs.flame_length or _work_length(inputs, sheet),
        *_work_bend(inputs, sheet, tip_velocity),
    )


def _work_heating_value(inputs: Inputs, sheet: Worksheet) -> None:
    value, name = inputs.mass_net_heating_value, "mass_net_heating_value"
    if value is None and inputs.fluid:
        value = sheet.supply(name, net_heating_value(inputs.fluid), inputs.fluid)
    if value is None and inputs.is_tan:
        value = sheet.supply(name, _TAN_HEATING_VALUE, _("method"))
    if value is None:
        raise sheet.refuse(
            name, _("It is missing. Type it, or name a fluid whose components all have one.")
        )
    if value <= 0:
        raise sheet.refuse(name, _("The fluid does not burn. Check its composition."))


def _work_radiant_fraction(inputs: Inputs, sheet: Worksheet) -> float:
    label = _("Radiant fraction")
    if inputs.is_tan:
        return sheet.step(label, "F = min(0.048 * sqrt(1000 * M), 0.4)", kinds.FRACTION, source=TAN)
    return sheet.record(label, "F", 0.3, kinds.FRACTION, method=_("the method's default"))


def _work_length(inputs: Inputs, sheet: Worksheet) -> float:
    if inputs.is_tan:
        return sheet.step(_("Flame length"), "L = 120 * d", kinds.LENGTH, source=TAN)
    return sheet.step(
        _("Flame length, by a fit to the chart"),
        "L = 0.003308 * q**0.4776",
        kinds.LENGTH,
        source=API_521,
    )


def _work_bend(inputs: Inputs, sheet: Worksheet, tip_velocity: float) -> tuple[float, float]:
    reach = inputs.flame_horizontal_ratio
    rise = None if inputs.is_tan else inputs.flame_vertical_ratio
    fitted, method = (0.0, 1.0), _("the method takes the flame as upright")
    if not inputs.is_tan and None in (reach, rise):
        sheet.step(_("Wind speed over tip velocity"), "r_w = u_w / u")
        fitted = bend_ratios(inputs.wind_speed / tip_velocity)
        method = _(
            "own fit: the mean sine or cosine of the lean, atan(s r_w / (0.04 (1 - s))), "
            "for s from 0 to 1"
        )
        sheet.note(
            "flame-bend-fit",
            _(
                "The bend of the flame is this program's own fit, compared with the chart of "
                "API 521 at two points only."
            ),
        )
    if reach is None:
        reach = sheet.record(_("Reach over length"), "f_x", fitted[0], method=method)
    if rise is None:
        rise = sheet.record(_("Rise over length"), "f_y", fitted[1], method=method)
    if not inputs.is_tan and is_above(math.hypot(reach, rise), 1):
        text = _("The flame's reach and rise put its end farther off than it is long. Check both.")
        sheet.warn("flame-ratio-range", text, "flame_horizontal_ratio")
    return reach, rise
