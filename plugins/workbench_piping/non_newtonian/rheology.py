"""The implicit equations of power-law and Bingham flow in a pipe."""

import math

from workbench import find_root


def dodge_metzner(reynolds_number: float, flow_index: float) -> float:
    """The Fanning friction factor of turbulent power-law flow in smooth pipe."""
    n = flow_index

    def mismatch(log_factor: float) -> float:
        logarithm = math.log10(reynolds_number) + (1 - n / 2) * log_factor
        return float(4 / n**0.75 * logarithm - 0.4 / n**1.2 - 10 ** (-log_factor / 2))

    return float(10 ** find_root(mismatch, -20, 20))


def buckingham_stress(viscous_stress: float, yield_stress: float) -> float:
    """The wall stress of laminar Bingham flow, where `viscous_stress` is 8 mu V / D."""

    def mismatch(stress: float) -> float:
        # Buckingham's quartic in factors, which keep their digits as the plug fills the pipe.
        plug = yield_stress / stress
        return stress * (1 - plug) ** 2 * (3 + 2 * plug + plug**2) / 3 - viscous_stress

    low = max(yield_stress, viscous_stress / 2)
    return find_root(mismatch, low, 2 * (viscous_stress + yield_stress))


def critical_plug(hedstrom_number: float) -> float:
    """Hanks's yield stress over wall stress, where laminar Bingham flow ends."""
    return find_root(lambda plug: 16800 * plug - hedstrom_number * (1 - plug) ** 3, 0, 1)
