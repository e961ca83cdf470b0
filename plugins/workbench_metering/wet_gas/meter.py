"""The flow equation of an orifice meter in wet gas."""

import math
from typing import NamedTuple

from workbench_metering.orifice.coefficients import api_coefficient, iso_coefficient
from workbench_metering.orifice.expansion import EXPANSION_1992, EXPANSION_ISO, Expansion
from workbench_metering.orifice.flow import ideal_flow, loss_ratio, pipe_reynolds_number
from workbench_metering.wet_gas.correlations import (
    Wetness,
    froude_number,
    martinelli_from_loss,
    over_reading,
)
from workbench_metering.wet_gas.declarations import EQUILIBRIUM, Inputs
from workbench_metering.wet_gas.equilibrium import (
    Path,
    flashed_path,
    frozen_path,
    isentropic_swelling,
    mixture_viscosity,
)
from workbench_metering.wet_gas.stream import Stream


class Duty(NamedTuple):
    gas_flow: float
    bore: float
    differential: float


class Meter(NamedTuple):
    inputs: Inputs
    stream: Stream

    @property
    def expansion(self) -> Expansion:
        return EXPANSION_ISO if self.inputs.dry_gas_method == "iso-5167" else EXPANSION_1992

    def beta(self, duty: Duty) -> float:
        return duty.bore / self.inputs.pipe_diameter

    def coefficient(self, duty: Duty, mass_flow: float, viscosity: float) -> float:
        inputs = self.inputs
        if inputs.discharge_coefficient:
            return inputs.discharge_coefficient
        reynolds_number = pipe_reynolds_number(mass_flow, inputs.pipe_diameter, viscosity)
        if inputs.dry_gas_method == "iso-5167":
            return iso_coefficient(
                self.beta(duty), inputs.pipe_diameter, reynolds_number, inputs.taps
            )
        return api_coefficient(self.beta(duty), inputs.pipe_diameter, reynolds_number)

    def dry_coefficient(self, duty: Duty) -> float:
        """At the Reynolds number of the true gas flow."""
        return self.coefficient(duty, duty.gas_flow, self.stream.gas_viscosity)

    def expansion_factor(self, duty: Duty) -> float:
        ratio = duty.differential / self.inputs.pressure
        return self.expansion.factor(self.beta(duty), ratio, self.stream.isentropic_exponent)

    def ideal_flow(self, duty: Duty) -> float:
        return ideal_flow(
            self.beta(duty), self.inputs.pipe_diameter, self.stream.gas_density, duty.differential
        )

    def mass_ratio(self, duty: Duty) -> float:
        """Liquid over gas, by mass, however the load was given."""
        inputs, stream = self.inputs, self.stream
        if stream.flash:
            return 1 / stream.flash.gas_mass_fraction - 1
        if stream.liquid_density is None:
            return 0.0
        if inputs.liquid_mass_ratio is not None:
            return inputs.liquid_mass_ratio
        load = inputs.martinelli_parameter
        if inputs.pressure_drop is not None:
            dry = loss_ratio(self.beta(duty), self.dry_coefficient(duty))
            excess = inputs.pressure_drop / duty.differential - dry
            load = martinelli_from_loss(excess, self.beta(duty), stream.density_ratio)
        if load is not None:
            return load / math.sqrt(stream.density_ratio)
        liquid = inputs.liquid_mass_flow or (inputs.liquid_volume_flow or 0) * stream.liquid_density
        return liquid / duty.gas_flow

    def wetness(self, duty: Duty) -> Wetness | None:
        """None for a dry gas whose liquid has no density."""
        stream = self.stream
        if stream.liquid_density is None:
            return None
        return Wetness(
            self.mass_ratio(duty) * math.sqrt(stream.density_ratio),
            stream.density_ratio,
            froude_number(
                duty.gas_flow, self.inputs.pipe_diameter, stream.gas_density, stream.liquid_density
            ),
            stream.water_liquid_ratio,
        )

    def path(self, duty: Duty) -> tuple[Path, bool]:
        """The homogeneous model's path between the taps, and whether a flash gave it."""
        fluid, flash = self.inputs.fluid, self.stream.flash
        ends = self.stream, self.mass_ratio(duty), self.inputs.pressure, duty.differential
        if fluid and flash and (swelling := isentropic_swelling(fluid, flash, duty.differential)):
            return flashed_path(*ends, swelling), True
        return frozen_path(*ends), False

    def passes(self, gas_flow: float, bore: float, differential: float) -> float:
        """The gas flow, with the Reynolds number and the wetness of `gas_flow`."""
        duty = Duty(gas_flow, bore, differential)
        if self.inputs.method == EQUILIBRIUM:
            ratio = self.mass_ratio(duty)
            coefficient = self.coefficient(
                duty, gas_flow * (1 + ratio), mixture_viscosity(self.stream, ratio)
            )
            path, _is_flashed = self.path(duty)
            return coefficient * path.ideal_flow(self.beta(duty), bore) / (1 + ratio)
        indicated = self.dry_coefficient(duty) * self.expansion_factor(duty) * self.ideal_flow(duty)
        wetness = self.wetness(duty)
        return indicated / over_reading(self.inputs.method, wetness) if wetness else indicated
