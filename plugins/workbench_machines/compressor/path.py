"""Paths of compression through a real gas's enthalpy and entropy.

Every temperature is found by a bracketed search on the gas alone. A search starts from a guess
above the inlet's temperature, where a condensable gas at the outlet's pressure might not exist.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from workbench import Fluid, NoRootError, Phase, PropertyError, _, find_root, log_grid
from workbench_machines.compressor.gas import HOTTEST
from workbench_machines.phases import gas_phase

STEP_COUNT = 20

_GUESSED_EXPONENT = 0.3  # of the pressure ratio, in the temperature ratio: above most gases'
_WIDEST_STRIDE = 1.02


class Point(NamedTuple):
    temperature: float
    pressure: float
    enthalpy: float
    entropy: float
    compressibility: float


def point_at(fluid: Fluid, temperature: float, pressure: float) -> Point:
    return _point_of(fluid.phase("gas", temperature, pressure), temperature, pressure)


def inlet_point(fluid: Fluid, temperature: float, pressure: float) -> Point:
    """As `point_at`, for a gas that may be at its dew point."""
    return _point_of(gas_phase(fluid, temperature, pressure), temperature, pressure)


def _point_of(gas: Phase, temperature: float, pressure: float) -> Point:
    if gas.enthalpy is None or gas.entropy is None or gas.compressibility is None:
        raise PropertyError(_("The package gives no enthalpy, entropy or compressibility."))
    return Point(temperature, pressure, gas.enthalpy, gas.entropy, gas.compressibility)


def isentropic_outlet(fluid: Fluid, inlet: Point, pressure: float) -> Point:
    guess = inlet.temperature * (pressure / inlet.pressure) ** _GUESSED_EXPONENT
    return _point_where(fluid, pressure, lambda end: end.entropy - inlet.entropy, inlet, guess)


def outlet_with_enthalpy(fluid: Fluid, inlet: Point, isentropic: Point, enthalpy: float) -> Point:
    return _point_where(
        fluid,
        isentropic.pressure,
        lambda end: end.enthalpy - enthalpy,
        inlet,
        isentropic.temperature,
    )


def polytropic_outlet(fluid: Fluid, inlet: Point, pressure: float, efficiency: float) -> Point:
    """Integrates dh = v dP / efficiency in steps of equal pressure ratio (Sandberg-Colby)."""
    point = inlet
    growth = (pressure / inlet.pressure) ** (_GUESSED_EXPONENT / STEP_COUNT)
    for step_pressure in (*log_grid(inlet.pressure, pressure, STEP_COUNT + 1)[1:-1], pressure):
        end = _step(fluid, point, step_pressure, efficiency, point.temperature * growth)
        point, growth = end, end.temperature / point.temperature
    return point


def polytropic_efficiency(fluid: Fluid, inlet: Point, isentropic: Point, outlet: Point) -> float:
    """The efficiency of the polytropic path that ends at `outlet`."""
    if outlet.temperature <= isentropic.temperature * (1 + 1e-9):
        return 1.0

    def overshoot(work_ratio: float) -> float:
        end = polytropic_outlet(fluid, inlet, outlet.pressure, 1 / work_ratio)
        return end.temperature - outlet.temperature

    # One step at the log-mean temperature is exact for a perfect gas, and near for others.
    rise = outlet.temperature - inlet.temperature
    mean = rise / math.log(outlet.temperature / inlet.temperature)
    estimate = 1 - mean * (outlet.entropy - inlet.entropy) / (outlet.enthalpy - inlet.enthalpy)
    return 1 / _rising_root(overshoot, 1 / max(estimate, 0.05), 1, 1e3)


def _step(fluid: Fluid, start: Point, pressure: float, efficiency: float, guess: float) -> Point:
    def excess(end: Point) -> float:
        dissipated = (start.temperature + end.temperature) / 2 * (end.entropy - start.entropy)
        return dissipated - (1 - efficiency) * (end.enthalpy - start.enthalpy)

    return _point_where(fluid, pressure, excess, start, guess)


def _point_where(
    fluid: Fluid, pressure: float, excess: Callable[[Point], float], start: Point, guess: float
) -> Point:
    temperature = _rising_root(
        lambda trial: excess(point_at(fluid, trial, pressure)), guess, start.temperature, HOTTEST
    )
    return point_at(fluid, temperature, pressure)


def _rising_root(
    function: Callable[[float], float], guess: float, lowest: float, highest: float
) -> float:
    """The root of a rising function, bracketed by short strides outward from `guess`."""
    low = high = _reachable(function, lowest, min(max(guess, lowest), highest))
    stride = 1.001
    while function(high) < 0:
        if high >= highest:
            raise NoRootError(_("The solver did not converge."))
        low, high = high, _reachable(function, high, min(high * stride, highest))
        stride = min(stride**2, _WIDEST_STRIDE)
    while function(low) > 0 and low > lowest:
        low, high = _reachable(function, low, max(low / stride, lowest)), low
        stride = min(stride**2, _WIDEST_STRIDE)
    return low if function(low) == 0 else find_root(function, low, high)


def _reachable(function: Callable[[float], float], start: float, end: float) -> float:
    """`end`, or a point short of it if that is past the dew point or the package's range."""
    try:
        function(end)
    except PropertyError:
        while abs(end - start) > 1e-6 * start:
            end -= (end - start) / 4
            with suppress(PropertyError):
                function(end)
                return end
        raise
    return end
