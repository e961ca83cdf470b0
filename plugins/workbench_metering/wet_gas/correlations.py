"""The over-reading of an orifice meter in wet gas: indicated over true gas flow."""

import math
from typing import NamedTuple

from workbench import Worksheet, _
from workbench.constants import GRAVITY
from workbench_metering.wet_gas.sources import ISO_11583, ISO_12748

CORRELATIONS = {
    "iso-tr-11583": _("ISO/TR 11583"),
    "iso-tr-12748": _("ISO/TR 12748"),
    "murdock": _("Murdock"),
    "chisholm": _("Chisholm"),
    "james": _("James"),
    "homogeneous": _("Homogeneous"),
}
#: Below about this gas Froude number the liquid runs along the bottom of the pipe.
STRATIFIED_LIMIT = 1.5

_FIXED_EXPONENTS = {"chisholm": 0.25, "homogeneous": 0.5}
_SOURCES = {"iso-tr-11583": ISO_11583, "iso-tr-12748": ISO_12748}


class Wetness(NamedTuple):
    """What the correlations depend on. `density_ratio` is gas over liquid."""

    martinelli_parameter: float
    density_ratio: float
    froude_number: float
    water_liquid_ratio: float


def froude_number(
    gas_flow: float, pipe_diameter: float, gas_density: float, liquid_density: float
) -> float:
    """The densiometric Froude number of the gas flowing alone."""
    weight = GRAVITY * pipe_diameter * gas_density * (liquid_density - gas_density)
    return 4 * gas_flow / (math.pi * pipe_diameter**2 * math.sqrt(weight))


def chisholm_exponent(method: str, wetness: Wetness) -> float | None:
    """The exponent n of the methods that have Chisholm's form."""
    froude, water = wetness.froude_number, wetness.water_liquid_ratio
    if method == "iso-tr-11583":
        return (
            0.214 if froude <= STRATIFIED_LIMIT else (math.sqrt(0.5) - 0.3 / math.sqrt(froude)) ** 2
        )
    if method == "iso-tr-12748":
        froude = max(froude, STRATIFIED_LIMIT + 0.2 * water)
        return (math.sqrt(0.5) - (0.4 - 0.1 * math.exp(-water)) / math.sqrt(froude)) ** 2
    return _FIXED_EXPONENTS.get(method)


def over_reading(method: str, wetness: Wetness) -> float:
    load, ratio = wetness.martinelli_parameter, wetness.density_ratio
    if (exponent := chisholm_exponent(method, wetness)) is not None:
        return math.sqrt(1 + (ratio**exponent + ratio**-exponent) * load + load**2)
    if method == "murdock":
        return 1 + 1.26 * load
    quality = 1 / (1 + load / math.sqrt(ratio))
    return math.sqrt(quality**1.5 + (1 - quality**1.5) * ratio) / quality


def work_over_reading(sheet: Worksheet, method: str, wetness: Wetness) -> float:
    """`over_reading` as `Phi`. The sheet must have `X`, `DR`, `Fr`, `WLR` and `x_g`."""
    equation = {
        "murdock": "Phi = 1 + 1.26 * X",
        "james": "Phi = sqrt(x_g**1.5 + (1 - x_g**1.5) * DR) / x_g",
    }.get(method, "Phi = sqrt(1 + (DR**n + DR**-n) * X + X**2)")
    if (exponent := chisholm_exponent(method, wetness)) is not None:
        _work_exponent(sheet, method, wetness, exponent)
    value = over_reading(method, wetness)
    return sheet.step(_("Over-reading"), equation, value=value, source=_SOURCES.get(method))


def _work_exponent(sheet: Worksheet, method: str, wetness: Wetness, exponent: float) -> None:
    label, source = _("Chisholm exponent"), _SOURCES.get(method)
    if method == "iso-tr-12748":
        equation = "n = (1 / sqrt(2) - (0.4 - 0.1 * exp(-WLR)) / sqrt(max(Fr, 1.5 + 0.2 * WLR)))**2"
    elif method == "iso-tr-11583" and wetness.froude_number > STRATIFIED_LIMIT:
        equation = "n = (1 / sqrt(2) - 0.3 / sqrt(Fr))**2"
    else:
        how = _("for a Froude number up to 1.5") if source else _("a constant of this method")
        sheet.record(label, "n", exponent, method=how, source=source)
        return
    sheet.step(label, equation, value=exponent, source=source)


def martinelli_from_loss(excess_loss: float, beta: float, density_ratio: float) -> float:
    """ISO/TR 11583, 7.5.5. `excess_loss` is the share of the differential lost beyond dry gas's."""
    return 6.41 * max(excess_loss, 0) * math.pow(density_ratio, 0.92) / math.pow(beta, 4.9)
