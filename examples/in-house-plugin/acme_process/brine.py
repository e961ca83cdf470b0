"""A property package for one plant's brine. The figures are made up for the example."""

from workbench import FluidModel, Phase, PropertyError, PropertyPackage, State

COLDEST, HOTTEST = 273.15, 333.15  # K


class Brine(FluidModel):
    def flash(self, temperature: float, pressure: float) -> State:
        if not COLDEST <= temperature <= HOTTEST:
            raise PropertyError("The brine's data run from 0 to 60 degC only.")
        warming = temperature - COLDEST
        liquid = Phase(density=1160 - 0.5 * warming, viscosity=2.7e-3 * 0.978**warming)
        return State(
            phase="liquid",
            temperature=temperature,
            pressure=pressure,
            vapor_fraction=0,
            liquid=liquid,
        )


PACKAGE = PropertyPackage(id="acme-brine", title="Plant brine", create=lambda definition: Brine())
