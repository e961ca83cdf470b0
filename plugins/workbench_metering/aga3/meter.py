"""The flow equation of API MPMS 14.3 for one meter run and one state of its fluid."""

from typing import NamedTuple

from workbench_metering.aga3.declarations import Inputs
from workbench_metering.aga3.properties import Properties
from workbench_metering.orifice.coefficients import api_coefficient
from workbench_metering.orifice.expansion import (
    EXPANSION_1992,
    EXPANSION_2012,
    EXPANSION_PIPE_TAPS,
    Expansion,
)
from workbench_metering.orifice.flow import ideal_flow, pipe_reynolds_number
from workbench_metering.orifice.pipe_taps import pipe_tap_coefficient
from workbench_metering.orifice.run import Run
from workbench_metering.orifice.solving import solve_flow

#: The largest differential over upstream pressure of a gas: beyond it the flow nears choking.
MAX_DIFFERENTIAL_RATIO = 0.45

_COEFFICIENT_BRACKET = (0.3, 100)


class Meter(NamedTuple):
    """Bores are at the reference temperature, and flows include the meter factor."""

    inputs: Inputs
    run: Run
    properties: Properties
    upstream_pressure: float | None

    @property
    def expansion(self) -> Expansion:
        if self.inputs.taps == "pipe":
            return EXPANSION_PIPE_TAPS
        return EXPANSION_2012 if self.inputs.method == "aga3-2012" else EXPANSION_1992

    def differential_ratio(self, differential: float) -> float:
        """Zero for a liquid, which does not expand."""
        if self.properties.isentropic_exponent and self.upstream_pressure:
            return differential / self.upstream_pressure
        return 0.0

    def expansion_factor(self, bore: float, differential: float) -> float:
        exponent = self.properties.isentropic_exponent
        ratio = self.differential_ratio(differential)
        return self.expansion.factor(self.run.beta(bore), ratio, exponent) if exponent else 1.0

    def reynolds_number(self, mass_flow: float) -> float:
        flow = mass_flow / self.inputs.meter_factor
        return pipe_reynolds_number(flow, self.run.pipe_diameter, self.properties.viscosity)

    def passes(self, mass_flow: float, bore: float, differential: float) -> float:
        """The mass flow, with the coefficient taken at the Reynolds number of `mass_flow`."""
        equation = pipe_tap_coefficient if self.inputs.taps == "pipe" else api_coefficient
        coefficient = equation(
            self.run.beta(bore), self.run.pipe_diameter, self.reynolds_number(mass_flow)
        )
        return coefficient * self._flow_per_coefficient(bore, differential)

    def rate(self, bore: float, differential: float) -> float:
        """The mass flow. Raises `NoRootError` if no credible coefficient gives one."""
        unit = self._flow_per_coefficient(bore, differential)
        low, high = _COEFFICIENT_BRACKET
        return solve_flow(self.passes, bore, differential, (low * unit, high * unit))

    def _flow_per_coefficient(self, bore: float, differential: float) -> float:
        ideal = ideal_flow(
            self.run.beta(bore), self.run.pipe_diameter, self.properties.density, differential
        )
        return self.inputs.meter_factor * self.expansion_factor(bore, differential) * ideal
