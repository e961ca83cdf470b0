"""The inputs and results of `fluid.state`."""

from collections.abc import Mapping
from typing import Any, ClassVar

import attrs

from workbench import (
    STATE_LABELS,
    Fluid,
    Kind,
    Rule,
    _,
    choice,
    kinds,
    mapping,
    named_fluid,
    number,
    quantity,
    some_of,
)


@attrs.frozen(kw_only=True)
class Inputs:
    fluid: Fluid | None = named_fluid()
    temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Temperature"), default=None, symbol="T"
    )
    pressure: float | None = quantity(kinds.PRESSURE, _("Pressure"), default=None, symbol="P")
    vapor_fraction: float | None = number(
        _("Vapor fraction, by moles"),
        default=None,
        at_least=0,
        at_most=1,
        symbol="beta",
        help="0 is the bubble point and 1 the dew point.",
    )

    rules: ClassVar[tuple[Rule, ...]] = (some_of(2, "temperature", "pressure", "vapor_fraction"),)


def _optional(kind: Kind, label: str) -> Any:
    return quantity(kind, label, default=None)


def _detail(kind: Kind, label: str) -> Any:
    """A property of one phase. The datasheet has these in a table instead."""
    return quantity(kind, label, default=None, detail=True)


def _fractions(label: str, section: str = "") -> Any:
    return mapping(number(label), default=None, detail=True, section=section)


@attrs.frozen(kw_only=True)
class Results:
    phase: str = choice(_("Phase"), STATE_LABELS, key=True)
    temperature: float = quantity(kinds.TEMPERATURE, _("Temperature"), key=True)
    pressure: float = quantity(kinds.PRESSURE, _("Pressure"), key=True)
    vapor_fraction: float = number(_("Vapor fraction, by moles"))
    gas_mass_fraction: float = number(_("Gas fraction, by mass"))
    aqueous_fraction: float | None = number(_("Free water fraction, by moles"), default=None)
    molar_mass: float | None = _optional(kinds.MOLAR_MASS, _("Molar mass"))
    density: float | None = quantity(kinds.DENSITY, _("Density"), default=None, key=True)
    enthalpy: float | None = _optional(kinds.SPECIFIC_ENERGY, _("Enthalpy"))
    compressibility: float | None = _optional(kinds.NUMBER, _("Compressibility"))
    heat_capacity: float | None = _optional(kinds.HEAT_CAPACITY, _("Heat capacity"))
    viscosity: float | None = _optional(kinds.VISCOSITY, _("Viscosity"))
    thermal_conductivity: float | None = _optional(
        kinds.THERMAL_CONDUCTIVITY, _("Thermal conductivity")
    )
    real_heat_capacity_ratio: float | None = _optional(kinds.NUMBER, _("Cp/Cv at the state"))
    isentropic_exponent: float | None = _optional(kinds.NUMBER, _("Isentropic exponent"))
    speed_of_sound: float | None = _optional(kinds.VELOCITY, _("Speed of sound"))
    surface_tension: float | None = _optional(kinds.SURFACE_TENSION, _("Surface tension"))
    vapor_pressure: float | None = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Bubble pressure"), default=None, section=_("Phase boundaries")
    )
    bubble_temperature: float | None = _optional(kinds.TEMPERATURE, _("Bubble temperature"))
    dew_temperature: float | None = _optional(kinds.TEMPERATURE, _("Dew temperature"))
    heat_of_vaporization: float | None = _optional(kinds.SPECIFIC_ENERGY, _("Heat of vaporization"))
    cricondenbar: float | None = _optional(kinds.ABSOLUTE_PRESSURE, _("Cricondenbar"))
    cricondentherm: float | None = _optional(kinds.TEMPERATURE, _("Cricondentherm"))
    gas_fractions: Mapping[str, float] | None = _fractions(
        _("Gas composition"), section=_("Phases")
    )
    gas_molar_mass: float | None = _detail(kinds.MOLAR_MASS, _("Gas molar mass"))
    gas_density: float | None = _detail(kinds.DENSITY, _("Gas density"))
    gas_compressibility: float | None = _detail(kinds.NUMBER, _("Gas compressibility"))
    gas_enthalpy: float | None = _detail(kinds.SPECIFIC_ENERGY, _("Gas enthalpy"))
    gas_heat_capacity: float | None = _detail(kinds.HEAT_CAPACITY, _("Gas heat capacity"))
    gas_viscosity: float | None = _detail(kinds.VISCOSITY, _("Gas viscosity"))
    gas_thermal_conductivity: float | None = _detail(
        kinds.THERMAL_CONDUCTIVITY, _("Gas thermal conductivity")
    )
    liquid_fractions: Mapping[str, float] | None = _fractions(_("Liquid composition"))
    liquid_molar_mass: float | None = _detail(kinds.MOLAR_MASS, _("Liquid molar mass"))
    liquid_density: float | None = _detail(kinds.DENSITY, _("Liquid density"))
    liquid_compressibility: float | None = _detail(kinds.NUMBER, _("Liquid compressibility"))
    liquid_enthalpy: float | None = _detail(kinds.SPECIFIC_ENERGY, _("Liquid enthalpy"))
    liquid_heat_capacity: float | None = _detail(kinds.HEAT_CAPACITY, _("Liquid heat capacity"))
    liquid_viscosity: float | None = _detail(kinds.VISCOSITY, _("Liquid viscosity"))
    liquid_thermal_conductivity: float | None = _detail(
        kinds.THERMAL_CONDUCTIVITY, _("Liquid thermal conductivity")
    )
    aqueous_fractions: Mapping[str, float] | None = _fractions(_("Free water composition"))
    aqueous_molar_mass: float | None = _detail(kinds.MOLAR_MASS, _("Free water molar mass"))
    aqueous_density: float | None = _detail(kinds.DENSITY, _("Free water density"))
    aqueous_compressibility: float | None = _detail(kinds.NUMBER, _("Free water compressibility"))
    aqueous_enthalpy: float | None = _detail(kinds.SPECIFIC_ENERGY, _("Free water enthalpy"))
    aqueous_heat_capacity: float | None = _detail(
        kinds.HEAT_CAPACITY, _("Free water heat capacity")
    )
    aqueous_viscosity: float | None = _detail(kinds.VISCOSITY, _("Free water viscosity"))
    aqueous_thermal_conductivity: float | None = _detail(
        kinds.THERMAL_CONDUCTIVITY, _("Free water thermal conductivity")
    )
