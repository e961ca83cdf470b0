"""The two outlets, as streams that other items can take."""

from workbench import Worksheet
from workbench_thermal.exchangers.balance import Side
from workbench_thermal.exchangers.limits import Drops
from workbench_thermal.exchangers.media import Vapor


def offer_outlets(sheet: Worksheet, drops: Drops) -> None:
    for side, drop in drops:
        inlet = side.stream.inlet_pressure
        pressure = inlet - drop if inlet is not None and inlet > drop else None
        sheet.product(
            side.name,
            # A flash of a condensate at its boiling point could as well find the vapor.
            fluid=None if side.condenses else side.stream.fluid,
            temperature=side.outlet_temperature,
            pressure=pressure,
            mass_flow=side.mass_flow,
            **_properties(side, pressure),
        )


def _properties(side: Side, pressure: float | None) -> dict[str, float | None]:
    """What stands in for a fluid, where the outlet has none."""
    stream = side.stream
    if isinstance(side.medium, Vapor):
        return {"vapor_pressure": pressure} | {
            name.removeprefix("liquid_"): profile(side.outlet_temperature)
            for name, profile in side.medium.condensate.items()
        }
    if stream.fluid:
        return {}
    return {
        "density": None if side.is_gas else stream.density,  # a gas's holds only at the mean
        "viscosity": stream.viscosity,
        "heat_capacity": stream.heat_capacity,
        "thermal_conductivity": stream.thermal_conductivity,
    }
