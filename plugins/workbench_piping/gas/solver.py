"""Finds whichever of a gas line's flow and two pressures is unknown. It leaves no working."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from workbench import NoRootError, Worksheet, _, find_root, kinds
from workbench_piping import line
from workbench_piping.friction import flow_area
from workbench_piping.gas import fanno
from workbench_piping.gas.declarations import Inputs
from workbench_piping.gas.medium import Gas, gas_at
from workbench_piping.losses import work_design_factor, work_fittings

#: An unknown flow is sought from this inlet Mach number up to 1.
_LEAST_MACH = 1e-12
_MAX_WIDENINGS = 100


class Resistance(NamedTuple):
    reynolds_number: float
    friction_factor: float
    fittings: float
    total: float


class Solution(NamedTuple):
    """An `overloaded` line cannot pass the flow. Its pressures then only guide the iteration."""

    mass_flow: float
    inlet_pressure: float
    outlet_pressure: float
    outlet_mach: float
    overloaded: bool = False

    @property
    def mean_pressure(self) -> float:
        inlet, outlet = self.inlet_pressure, self.outlet_pressure
        # Rounding must not put it beyond either end.
        return min(inlet, max(outlet, fanno.mean_pressure(inlet, outlet)))


def work_resistance(
    inputs: Inputs, sheet: Worksheet, gas: Gas, mass_flow: float, diameter: float
) -> Resistance:
    sheet.define(W=mass_flow, D=diameter, mu=gas.viscosity)
    sheet.step(_("Mass flux"), "G = 4 * W / (pi * D**2)", kinds.MASS_FLUX)
    reynolds_number = sheet.step(_("Reynolds number"), "Re = G * D / mu")
    factor = work_design_factor(
        sheet, inputs, inputs, diameter, reynolds_number, inputs.friction_factor
    )
    fittings = work_fittings(sheet, inputs, inputs.fittings_method, diameter, reynolds_number)
    total = sheet.step(_("Total loss coefficient"), "N = f_d * (L + L_e) / D + K")
    return Resistance(reynolds_number, factor, fittings, total)


def solve(
    inputs: Inputs, sheet: Worksheet, gas: Gas, mass_flow: float | None, diameter: float
) -> Solution:
    """With a fluid, its properties are those at the solution's own mean pressure."""
    pipe = _Pipe(inputs, sheet.trial(), diameter)
    inlet, outlet = inputs.inlet_pressure, inputs.outlet_pressure
    if mass_flow and inlet:
        solve_for, known = partial(pipe.from_inlet, mass_flow, inlet), inlet
    elif mass_flow and outlet:
        solve_for, known = partial(pipe.from_outlet, mass_flow, outlet), outlet
    elif inlet and outlet:
        solve_for, known = partial(pipe.between, inlet, outlet), inlet
    else:
        raise sheet.refuse("mass_flow", _("Give a flow, or else a size and both pressures."))
    if inputs.fluid is None:
        return solve_for(gas)
    return _at_mean_pressure(
        sheet,
        lambda pressure: solve_for(gas_at(inputs, pipe.sheet, gas, pressure)),
        known,
        is_inlet=inlet is not None,
    )


def _at_mean_pressure(
    sheet: Worksheet, solved_at: Callable[[float], Solution], known: float, is_inlet: bool
) -> Solution:
    """The solution whose mean pressure is the one that its properties were taken at."""

    def mismatch(pressure: float) -> float:
        return 1 - solved_at(pressure).mean_pressure / pressure

    # The mean is at least two thirds of the inlet pressure. The bracket goes little higher than it
    # must, for a vapor near its dew point has no properties there.
    low, high = 0.66 * known if is_inlet else known, known
    for _attempt in range(_MAX_WIDENINGS):
        shortfall = solved_at(high).mean_pressure - high
        if shortfall <= 0:
            break
        low, high = high, high + 1.2 * shortfall + 1e-6 * high
    try:
        mean = find_root(mismatch, low, high)
    except NoRootError:
        mean = None
    if mean is None or abs(mismatch(mean)) > 1e-6:
        text = _(
            "The fluid's properties do not settle on a mean pressure: it may condense. "
            "Check the conditions, or type compressibility and viscosity."
        )
        raise sheet.refuse("fluid", text)
    return solved_at(mean)


class _Pipe(NamedTuple):
    inputs: Inputs
    sheet: Worksheet
    diameter: float

    def from_inlet(self, mass_flow: float, inlet: float, gas: Gas) -> Solution:
        total = self._total(gas, mass_flow)
        inlet_mach = min(1.0, self._sonic_pressure(gas, mass_flow) / inlet)
        passes = fanno.can_pass(inlet_mach, total, gas.k)
        outlet_mach = fanno.mach_after(inlet_mach, total, gas.k) if passes else 1.0
        outlet = inlet * fanno.pressure_ratio(inlet_mach, outlet_mach, gas.k)
        return Solution(mass_flow, inlet, outlet, outlet_mach, overloaded=not passes)

    def from_outlet(self, mass_flow: float, outlet: float, gas: Gas) -> Solution:
        total, sonic = self._total(gas, mass_flow), self._sonic_pressure(gas, mass_flow)

        def mismatch(drop: float) -> float:
            inlet_mach = min(1.0, sonic / (outlet + drop))
            return _spare(inlet_mach, outlet / (outlet + drop), gas.k, total)

        most = sonic
        while mismatch(most) < 0:  # it rises without bound
            most *= 2
        inlet = outlet + find_root(mismatch, 0, most)
        return _ending_at(mass_flow, inlet, outlet, sonic / inlet, gas.k)

    def between(self, inlet: float, outlet: float, gas: Gas) -> Solution:
        sonic_flow = inlet / self._sonic_pressure(gas, 1.0)

        def mismatch(log_mach: float) -> float:
            mach = math.exp(log_mach)
            return _spare(mach, outlet / inlet, gas.k, self._total(gas, mach * sonic_flow))

        mach = math.exp(line.find_flow(self.sheet, mismatch, math.log(_LEAST_MACH), 0))
        return _ending_at(mach * sonic_flow, inlet, outlet, mach, gas.k)

    def _total(self, gas: Gas, mass_flow: float) -> float:
        return work_resistance(self.inputs, self.sheet, gas, mass_flow, self.diameter).total

    def _sonic_pressure(self, gas: Gas, mass_flow: float) -> float:
        """The inlet pressure at which this flow would enter at Mach 1."""
        return mass_flow / flow_area(self.diameter) * gas.sound_speed / gas.k


def _spare(inlet_mach: float, ratio: float, k: float, total: float) -> float:
    """The resistance that a pressure ratio overcomes beyond the line's, as a share of it."""
    return fanno.resistance(inlet_mach, fanno.mach_at(inlet_mach, ratio, k), k) / total - 1


def _ending_at(
    mass_flow: float, inlet: float, receiver: float, inlet_mach: float, k: float
) -> Solution:
    """A choked line's exit plane stays above the receiver's pressure."""
    mach = fanno.mach_at(inlet_mach, receiver / inlet, k)
    outlet = receiver if mach < 1 else inlet * fanno.pressure_ratio(inlet_mach, 1, k)
    return Solution(mass_flow, inlet, outlet, mach)
