"""The heat balance of a pipe: what its insulation conducts, its surface gives to the air."""

import math
from typing import NamedTuple

import attrs

from workbench import find_root
from workbench_thermal.insulation.conductivity import Conductivity
from workbench_thermal.insulation.surface import (
    mixed_convection,
    radiation_coefficient,
    still_air_coefficient,
)


class Loss(NamedTuple):
    """The heat that leaves the outermost surface. It is negative for a cold line."""

    diameter: float
    surface_temperature: float
    convection_coefficient: float
    radiation_coefficient: float
    heat_flux: float

    @property
    def surface_coefficient(self) -> float:
        return self.convection_coefficient + self.radiation_coefficient

    @property
    def per_length(self) -> float:
        return math.pi * self.diameter * self.heat_flux


@attrs.frozen(kw_only=True)
class Line:
    """A horizontal pipe in the open air."""

    method: str
    outside_diameter: float
    temperature: float
    ambient_temperature: float
    wind_speed: float
    emissivity: float

    def loss_from(self, diameter: float, surface_temperature: float, emissivity: float) -> Loss:
        """The loss from a surface around the pipe, whose temperature is known."""
        temperatures = (surface_temperature, self.ambient_temperature)
        if self.method == "simplified":
            convection = still_air_coefficient(diameter, *temperatures)
        else:
            convection = mixed_convection(diameter, *temperatures, self.wind_speed).coefficient
        radiation = radiation_coefficient(emissivity, *temperatures)
        flux = (convection + radiation) * (surface_temperature - self.ambient_temperature)
        return Loss(diameter, surface_temperature, convection, radiation, flux)

    def bare_loss(self) -> Loss:
        return self.loss_from(self.outside_diameter, self.temperature, self.emissivity)


@attrs.frozen
class InsulatedLine:
    """A line under one layer of insulation, in a jacket of this `emissivity`."""

    line: Line
    conductivity: Conductivity
    emissivity: float

    def temperature_span(self, surface_temperature: float) -> tuple[float, float]:
        """The temperatures between which the method takes the mean conductivity."""
        line = self.line
        if line.method == "simplified":
            middle = (line.temperature + line.ambient_temperature) / 2
            return middle, middle
        return surface_temperature, line.temperature

    def mean_conductivity(self, surface_temperature: float) -> float:
        return self.conductivity.mean(*self.temperature_span(surface_temperature))

    def loss(self, thickness: float) -> Loss:
        """The loss through a `thickness` above zero."""
        line = self.line
        diameter = line.outside_diameter + 2 * thickness
        shape = math.log(diameter / line.outside_diameter) / (2 * math.pi)

        def imbalance(surface: float) -> float:
            given_off = line.loss_from(diameter, surface, self.emissivity).per_length
            return (
                self.mean_conductivity(surface) * (line.temperature - surface) - shape * given_off
            )

        surface = find_root(imbalance, line.ambient_temperature, line.temperature)
        return line.loss_from(diameter, surface, self.emissivity)
