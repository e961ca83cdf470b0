"""The flow equation of one element, in one run and with one fluid."""

import math
from typing import NamedTuple

from workbench_metering.differential.coefficients import discharge_coefficient
from workbench_metering.differential.declarations import Inputs
from workbench_metering.differential.devices import Element
from workbench_metering.differential.expansion import critical_pressure_ratio, expansion_factor
from workbench_metering.differential.properties import Properties
from workbench_metering.orifice.flow import ideal_flow, pipe_reynolds_number
from workbench_metering.orifice.run import Run

#: The highest differential, in Pa, for a liquid whose upstream pressure sets no limit.
_AMPLE_DIFFERENTIAL = 1e8


class Meter(NamedTuple):
    """Bores are at the reference temperature."""

    inputs: Inputs
    element: Element
    run: Run
    properties: Properties

    @property
    def is_read_downstream(self) -> bool:
        return self.inputs.pressure_tap == "downstream"

    @property
    def highest_differential(self) -> float:
        """Where a gas chokes, or a liquid has no pressure left."""
        pressure, exponent = self.inputs.pressure, self.properties.isentropic_exponent
        if pressure and exponent:
            ratio = critical_pressure_ratio(exponent)
            return pressure * (1 / ratio - 1 if self.is_read_downstream else 1 - ratio)
        return pressure if pressure and not self.is_read_downstream else _AMPLE_DIFFERENTIAL

    def upstream_pressure(self, differential: float) -> float | None:
        pressure = self.inputs.pressure
        return pressure + differential if pressure and self.is_read_downstream else pressure

    def reynolds_number(self, mass_flow: float) -> float:
        return pipe_reynolds_number(mass_flow, self.run.pipe_diameter, self.properties.viscosity)

    def coefficient(self, mass_flow: float, bore: float) -> float:
        return self.inputs.discharge_coefficient or discharge_coefficient(
            self.element,
            self.run.beta(bore),
            self.run.pipe_diameter,
            self.reynolds_number(mass_flow),
        )

    def expansion_factor(self, bore: float, differential: float) -> float:
        """For the density at the tap where the pressure is read."""
        upstream, exponent = (
            self.upstream_pressure(differential),
            self.properties.isentropic_exponent,
        )
        if not (upstream and exponent):
            return 1.0
        ratio = differential / upstream
        factor = expansion_factor(self.element, self.run.beta(bore), ratio, exponent)
        return factor / math.sqrt(1 - ratio) if self.is_read_downstream else factor

    def ideal_flow(self, bore: float, differential: float) -> float:
        return ideal_flow(
            self.run.beta(bore), self.run.pipe_diameter, self.properties.density, differential
        )

    def passes(self, mass_flow: float, bore: float, differential: float) -> float:
        """The mass flow, with the coefficient taken at the Reynolds number of `mass_flow`."""
        factors = self.coefficient(mass_flow, bore), self.expansion_factor(bore, differential)
        # Far out of range either may turn negative, and two of them must not make a flow.
        return math.prod(max(each, 0) for each in factors) * self.ideal_flow(bore, differential)
