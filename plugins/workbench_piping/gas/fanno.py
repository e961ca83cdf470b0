"""Compressible flow with friction in a pipe of one size.

`k` is the heat capacity ratio for adiabatic (Fanno) flow. With k = 1 the same equations are those
of isothermal flow, and the Mach number is on the isothermal speed of sound.
"""

import math

from workbench import find_root


def limiting_resistance(mach: float, k: float) -> float:
    """F: the f L / D that takes the flow from this Mach number to 1."""
    square = mach**2
    return (1 - square) / (k * square) + (k + 1) / (2 * k) * math.log(
        (k + 1) * square / (2 + (k - 1) * square)
    )


def resistance(inlet_mach: float, outlet_mach: float, k: float) -> float:
    """The f L / D between two Mach numbers."""
    return limiting_resistance(inlet_mach, k) - limiting_resistance(outlet_mach, k)


def temperature_ratio(inlet_mach: float, outlet_mach: float, k: float) -> float:
    """T2 / T1."""
    return (2 + (k - 1) * inlet_mach**2) / (2 + (k - 1) * outlet_mach**2)


def pressure_ratio(inlet_mach: float, outlet_mach: float, k: float) -> float:
    """P2 / P1."""
    return inlet_mach / outlet_mach * math.sqrt(temperature_ratio(inlet_mach, outlet_mach, k))


def can_pass(inlet_mach: float, loss_coefficient: float, k: float) -> bool:
    return inlet_mach < 1 and limiting_resistance(inlet_mach, k) >= loss_coefficient


def mach_after(inlet_mach: float, loss_coefficient: float, k: float) -> float:
    """The Mach number after an f L / D that the flow `can_pass`."""
    # Solving for the rise keeps its digits where it is small.
    rise = find_root(
        lambda rise: resistance(inlet_mach, inlet_mach + rise, k) - loss_coefficient,
        0,
        1 - inlet_mach,
    )
    return inlet_mach + rise


def mach_at(inlet_mach: float, ratio: float, k: float) -> float:
    """The Mach number where P2 / P1 is `ratio`, or 1 if the flow chokes before that."""
    invariant = inlet_mach**2 * (2 + (k - 1) * inlet_mach**2) / ratio**2
    return min(1.0, math.sqrt(invariant / (1 + math.sqrt(1 + (k - 1) * invariant))))


def mean_pressure(inlet: float, outlet: float) -> float:
    """The mean along a line in which the square of the pressure falls evenly."""
    return 2 / 3 * (inlet + outlet - inlet * outlet / (inlet + outlet))
