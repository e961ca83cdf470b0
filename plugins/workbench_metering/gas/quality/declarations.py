"""The inputs and results of `gas.quality`."""

from collections.abc import Mapping
from typing import ClassVar

import attrs

from workbench import Fluid, Rule, _, flag, kinds, named_fluid, number, one_of, quantity
from workbench_metering.gas.composition import composition_input
from workbench_metering.gas.heating import BASE_TEMPERATURE_RANGE, COMBUSTION_TEMPERATURE_RANGE


@attrs.frozen(kw_only=True)
class Inputs:
    fluid: Fluid | None = named_fluid()
    pressure: float | None = quantity(
        kinds.PRESSURE,
        _("Line pressure"),
        default=None,
        help="With a fluid and a temperature, it adds the properties in the line.",
    )
    temperature: float | None = quantity(kinds.TEMPERATURE, _("Line temperature"), default=None)
    composition: Mapping[str, float] | None = composition_input()
    base_pressure: float = quantity(
        kinds.ABSOLUTE_PRESSURE,
        _("Base pressure"),
        default="14.73 psia",
        at_least=90e3,
        at_most=110e3,
        symbol="P_b",
        digits=6,
        section=_("Reference conditions"),
    )
    base_temperature: float = quantity(
        kinds.TEMPERATURE,
        _("Base temperature"),
        default="60 degF",
        at_least=BASE_TEMPERATURE_RANGE[0],
        at_most=BASE_TEMPERATURE_RANGE[1],
        symbol="T_b",
    )
    combustion_temperature: float | None = quantity(
        kinds.TEMPERATURE,
        _("Combustion temperature"),
        default=None,
        at_least=COMBUSTION_TEMPERATURE_RANGE[0],
        at_most=COMBUSTION_TEMPERATURE_RANGE[1],
        help="Left out, it is the base temperature.",
    )
    water_saturated: bool = flag(
        _("Saturated with water"),
        default=False,
        help="Adds to a dry analysis the water that saturates it at base conditions.",
    )
    min_wobbe_index: float | None = quantity(
        kinds.HEATING_VALUE, _("Minimum Wobbe index"), default=None, above=0, section=_("Criteria")
    )
    max_wobbe_index: float | None = quantity(
        kinds.HEATING_VALUE, _("Maximum Wobbe index"), default=None, above=0
    )
    min_gross_heating_value: float | None = quantity(
        kinds.HEATING_VALUE, _("Minimum gross heating value"), default=None, above=0
    )
    max_gross_heating_value: float | None = quantity(
        kinds.HEATING_VALUE, _("Maximum gross heating value"), default=None, above=0
    )

    rules: ClassVar[tuple[Rule, ...]] = (one_of("composition", "fluid"),)


@attrs.frozen(kw_only=True)
class Results:
    gross_heating_value: float = quantity(kinds.HEATING_VALUE, _("Gross heating value"), key=True)
    net_heating_value: float = quantity(kinds.HEATING_VALUE, _("Net heating value"))
    ideal_gross_heating_value: float = quantity(
        kinds.HEATING_VALUE, _("Gross heating value, ideal gas")
    )
    mass_gross_heating_value: float = quantity(
        kinds.SPECIFIC_ENERGY, _("Gross heating value by mass"), digits=5
    )
    mass_net_heating_value: float = quantity(
        kinds.SPECIFIC_ENERGY, _("Net heating value by mass"), digits=5
    )
    molar_gross_heating_value: float = quantity(
        kinds.MOLAR_ENERGY, _("Molar gross heating value"), digits=5, detail=True
    )
    combustion_temperature: float = quantity(kinds.TEMPERATURE, _("Combustion temperature"))
    wobbe_index: float = quantity(kinds.HEATING_VALUE, _("Wobbe index"), key=True)
    net_wobbe_index: float = quantity(kinds.HEATING_VALUE, _("Net Wobbe index"))
    molar_mass: float = quantity(kinds.MOLAR_MASS, _("Molar mass"), digits=5, key=True)
    relative_density: float = number(_("Relative density"), digits=5, key=True)
    ideal_relative_density: float = number(_("Ideal relative density"), digits=5, detail=True)
    base_density: float = quantity(kinds.BASE_DENSITY, _("Base density"))
    base_compressibility: float = number(_("Base compressibility"), digits=5)
    water_fraction: float = quantity(kinds.FRACTION, _("Water, by moles"))
    compressibility: float | None = number(
        _("Compressibility"), default=None, digits=5, section=_("In the line")
    )
    supercompressibility: float | None = number(_("Supercompressibility"), default=None, digits=5)
    density: float | None = quantity(kinds.DENSITY, _("Density"), default=None)
    speed_of_sound: float | None = quantity(kinds.VELOCITY, _("Speed of sound"), default=None)
    isentropic_exponent: float | None = number(_("Isentropic exponent"), default=None)
