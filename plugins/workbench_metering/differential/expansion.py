"""The expansion factor of each element, for the density at the upstream tap."""

import math

from workbench import Worksheet, _
from workbench_metering.differential.devices import Element
from workbench_metering.differential.sources import MILLER
from workbench_metering.orifice.expansion import (
    EXPANSION_1992,
    EXPANSION_ISO,
    EXPANSION_PIPE_TAPS,
    Expansion,
)
from workbench_metering.orifice.sources import ISO_5167


def expansion_adiabatic(beta: float, ratio: float, exponent: float) -> float:
    """Isentropic flow along a wall that guides it: nozzles, Venturi tubes and wedges."""
    logarithm = math.log1p(-ratio)  # keeps its figures when the differential is tiny
    density = math.exp(2 * logarithm / exponent)
    power = (exponent - 1) / exponent
    work = -math.expm1(power * logarithm) / (power * ratio)
    return math.sqrt(density * work * (1 - beta**4) / (1 - beta**4 * density))


def expansion_cone(beta: float, ratio: float, exponent: float) -> float:
    """ISO 5167-5."""
    return 1 - (0.649 + 0.696 * beta**4) * ratio / exponent


_ADIABATIC = Expansion(
    expansion_adiabatic,
    "sqrt(k * (1 - x)**(2 / k) * (1 - beta**4) * (1 - (1 - x)**((k - 1) / k))"
    " / ((k - 1) * (1 - beta**4 * (1 - x)**(2 / k)) * x))",
    ISO_5167,
)
_CONE = Expansion(expansion_cone, "1 - (0.649 + 0.696 * beta**4) * x / k", ISO_5167)


def _expansions(element: Element) -> tuple[Expansion, ...]:
    """The element's factor, or the two that it is the mean of."""
    if element.taps is None:
        return (_CONE if element.device == "cone" else _ADIABATIC,)
    plate = EXPANSION_ISO
    if element.method == "miller":
        plate = EXPANSION_PIPE_TAPS if element.taps == "pipe" else EXPANSION_1992
        plate = plate._replace(source=MILLER)
    return (plate, _ADIABATIC) if element.device == "conical-orifice" else (plate,)


def expansion_factor(element: Element, beta: float, ratio: float, exponent: float) -> float:
    factors = [each.factor(beta, ratio, exponent) for each in _expansions(element)]
    return sum(factors) / len(factors)


def work_expansion_factor(
    sheet: Worksheet, element: Element, beta: float, ratio: float, exponent: float
) -> float:
    """`expansion_factor` as `Y_1`, with its working."""
    first, *others = _expansions(element)
    if not others:
        return first.work(sheet, beta, ratio, exponent)
    first.work(sheet, beta, ratio, exponent, "Y_plate")
    others[0].work(sheet, beta, ratio, exponent, "Y_nozzle")
    return sheet.step(_("Expansion factor"), "Y_1 = (Y_plate + Y_nozzle) / 2")


def critical_pressure_ratio(exponent: float) -> float:
    """The downstream over the upstream pressure at which a throat chokes."""
    return math.pow(2 / (exponent + 1), exponent / (exponent - 1))
