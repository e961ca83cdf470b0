"""The liquid in its tank, and what an impeller of any size would do in it."""

from typing import NamedTuple

from workbench import Worksheet, _, find_root, kinds
from workbench_machines.agitator.correlations import pumping_number, viscosity_factor
from workbench_machines.agitator.declarations import Inputs
from workbench_machines.phases import liquid_phase
from workbench_piping.losses import work_density


class Batch(NamedTuple):
    density: float
    viscosity: float
    square_diameter: float
    tank_diameter: float
    level: float

    def reynolds_number(self, speed: float, diameter: float) -> float:
        return self.density * speed * diameter**2 / self.viscosity

    def pumping_capacity(self, speed: float, diameter: float) -> float:
        ratio = diameter / self.square_diameter
        return pumping_number(self.reynolds_number(speed, diameter), ratio) * speed * diameter**3

    def diameter_for_power(self, speed: float, diameter: float, multiple: float) -> float:
        """The impeller that draws `multiple` (1/4 to 4) times the power of one of `diameter`."""

        def power(trial: float) -> float:
            return viscosity_factor(self.reynolds_number(speed, trial)) * (trial / diameter) ** 5

        wanted = multiple * power(diameter)
        return find_root(lambda trial: power(trial) - wanted, diameter / 2, diameter * 2)


def work_batch(inputs: Inputs, sheet: Worksheet) -> Batch:
    """Defines `rho`, `mu`, and the square batch's diameter `T` and area `A`."""
    liquid = None
    if inputs.fluid:
        if inputs.temperature is None:
            raise sheet.refuse("temperature", _("Give the temperature of the fluid."))
        liquid = liquid_phase(sheet, inputs.fluid, inputs.temperature, inputs.pressure)
    elif sheet.origin("pressure") == "default":
        sheet.unused("pressure")
    density = work_density(sheet, inputs.specific_gravity, liquid)
    viscosity = sheet.take("viscosity", liquid)
    square = sheet.step(_("Equivalent tank diameter"), "T = (4 * V / pi)**(1 / 3)", kinds.DIAMETER)
    sheet.step(_("Area of the square batch"), "A = pi * T**2 / 4", kinds.AREA)
    tank = inputs.tank_diameter
    if tank is None and sheet.design:  # another batch in the design's tank
        tank = sheet.design.results.equivalent_tank_diameter
    if tank is None:
        return Batch(density, viscosity, square, square, square)
    level = sheet.step(_("Liquid level"), "Z = 4 * V / (pi * D_t**2)", kinds.DIAMETER, D_t=tank)
    return Batch(density, viscosity, square, tank, level)
