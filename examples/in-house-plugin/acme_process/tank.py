"""A vertical tank that holds a flow for a given time."""

import attrs

from workbench import Calculator, Fluid, Worksheet, fluid_property, kinds, named_fluid, quantity


@attrs.frozen(kw_only=True)
class Inputs:
    fluid: Fluid | None = named_fluid(phase="liquid")
    temperature: float | None = quantity(kinds.TEMPERATURE, "Temperature", default=None)
    pressure: float = quantity(kinds.PRESSURE, "Pressure", default="1 atm")
    mass_flow: float = quantity(kinds.MASS_FLOW, "Mass flow", symbol="W", above=0)
    density: float = fluid_property(kinds.DENSITY, "Density", symbol="rho", above=0)
    holdup_time: float = quantity(kinds.RESIDENCE_TIME, "Holdup time", symbol="t", above=0)
    diameter: float = quantity(kinds.LENGTH, "Diameter", symbol="D", above=0)


@attrs.frozen(kw_only=True)
class Results:
    volume: float = quantity(kinds.LIQUID_VOLUME, "Working volume", key=True)
    level: float = quantity(kinds.LENGTH, "Liquid level", key=True)


def size(inputs: Inputs, sheet: Worksheet) -> Results:
    volume = sheet.step("Working volume", "V = W * t / rho", kinds.LIQUID_VOLUME)
    level = sheet.step("Liquid level", "H = 4 * V / (pi * D**2)", kinds.LENGTH)
    sheet.check("tall-tank", "Level over diameter", level / inputs.diameter, at_most=2)
    return Results(volume=volume, level=level)


EXAMPLE = {"mass_flow": "36 t/h", "density": "1200 kg/m3", "holdup_time": "1 h", "diameter": "3 m"}

CALCULATOR = Calculator(
    id="acme.tank",
    title="Day tank",
    purpose="Finds the working volume and level of a vertical tank.",
    inputs=Inputs,
    results=Results,
    procedure=size,
    example=EXAMPLE,
    reference_cases="""
        [items.T-1]
        calculator = "acme.tank"
        mass_flow = "36 t/h"
        density = "1200 kg/m3"
        holdup_time = "1 h"
        diameter = "3 m"

        [expect.T-1]
        origin = "computed: 30 m3 over 7.0686 m2"
        level = { si = 4.2441, rel = 1e-4 }
    """,
)
