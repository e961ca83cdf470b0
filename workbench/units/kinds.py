"""Kinds of quantity: each has an SI unit, and a unit to be shown in for each unit set."""

from typing import Literal

import attrs

UnitSet = Literal["si", "metric", "us"]
Role = Literal["plain", "fraction", "temperature", "pressure", "base-volume", "per-base-volume"]


@attrs.frozen(cache_hash=True)
class Kind:
    """A kind of quantity. A plugin may declare its own.

    `unit` is the coherent SI unit, in which every number is held. `si`, `metric` and `us` are
    the units shown; each defaults to `unit`. `role` tells apart kinds of one dimension, such as
    a pressure and a pressure difference. `digits` is the significant figures shown.
    """

    name: str
    unit: str
    si: str | None = None
    metric: str | None = None
    us: str | None = None
    role: Role = attrs.field(default="plain", kw_only=True)
    digits: int = attrs.field(default=4, kw_only=True)

    def shown_in(self, unit_set: str) -> str:
        return getattr(self, unit_set) or self.unit


NUMBER = Kind("number", "1")
FRACTION = Kind("fraction", "1", "%", "%", "%", role="fraction")
LENGTH = Kind("length", "m", "m", "m", "ft")
DIAMETER = Kind("diameter", "m", "mm", "mm", "in", digits=5)
PARTICLE_SIZE = Kind("particle_size", "m", "um", "um", "um")
SURFACE_FINISH = Kind("surface_finish", "m", "um", "um", "microinch")
AREA = Kind("area", "m2", "m2", "m2", "ft2")
VOLUME = Kind("volume", "m3", "m3", "m3", "ft3")
LIQUID_VOLUME = Kind("liquid_volume", "m3", "m3", "m3", "gal")
ANGLE = Kind("angle", "rad", "deg", "deg", "deg")
TIME = Kind("time", "s")
RESIDENCE_TIME = Kind("residence_time", "s", "min", "min", "min")
MASS = Kind("mass", "kg", "kg", "kg", "lb")
VELOCITY = Kind("velocity", "m/s", "m/s", "m/s", "ft/s")
ACCELERATION = Kind("acceleration", "m/s2", "m/s2", "m/s2", "ft/s2", digits=6)
ROTATION = Kind("rotation", "rev/s", "rpm", "rpm", "rpm")
RATE = Kind("rate", "1/s")

TEMPERATURE = Kind("temperature", "K", "K", "degC", "degF", role="temperature")
TEMPERATURE_DIFFERENCE = Kind("temperature_difference", "K", "K", "K", "degF")
THERMAL_EXPANSION = Kind("thermal_expansion", "1/K", "1/K", "1/K", "1/degF")
PRESSURE = Kind("pressure", "Pa", "kPa(a)", "bara", "psia", role="pressure")
#: One that is never quoted as gauge, such as a vapor pressure.
ABSOLUTE_PRESSURE = attrs.evolve(PRESSURE, name="absolute_pressure")
PRESSURE_DIFFERENCE = Kind("pressure_difference", "Pa", "kPa", "bar", "psi")
METER_DIFFERENTIAL = Kind("meter_differential", "Pa", "kPa", "mbar", "inH2O")
PRESSURE_GRADIENT = Kind("pressure_gradient", "Pa/m", "Pa/m", "bar/100 m", "psi/100 ft")
MOMENTUM_FLUX = Kind("momentum_flux", "Pa", "Pa", "kg/(m s2)", "lb/(ft s2)")
STRESS = Kind("stress", "Pa", "Pa", "Pa", "lbf/ft2")

MASS_FLOW = Kind("mass_flow", "kg/s", "kg/s", "kg/h", "lb/h")
MOLAR_FLOW = Kind("molar_flow", "mol/s", "mol/s", "kmol/h", "lbmol/h")
VOLUME_FLOW = Kind("volume_flow", "m3/s", "m3/s", "m3/h", "gpm")
GAS_VOLUME_FLOW = Kind("gas_volume_flow", "m3/s", "m3/s", "m3/h", "acfm")
STANDARD_FLOW = Kind(
    "standard_flow", "m3/s", "Sm3/s", "Sm3/h", "MMscfd", role="base-volume", digits=5
)
MASS_FLUX = Kind("mass_flux", "kg/(m2 s)", "kg/(m2 s)", "kg/(m2 s)", "lb/(h ft2)")

DENSITY = Kind("density", "kg/m3", "kg/m3", "kg/m3", "lb/ft3")
BASE_DENSITY = Kind(
    "base_density", "kg/m3", "kg/Sm3", "kg/Sm3", "lb/scf", role="per-base-volume", digits=5
)
MOLAR_MASS = Kind("molar_mass", "kg/mol", "g/mol", "kg/kmol", "lb/lbmol")
MOLAR_VOLUME = Kind("molar_volume", "m3/mol", "L/mol", "m3/kmol", "ft3/lbmol")
VISCOSITY = Kind("viscosity", "Pa s", "mPa s", "cP", "cP")
KINEMATIC_VISCOSITY = Kind("kinematic_viscosity", "m2/s", "mm2/s", "cSt", "cSt")
SURFACE_TENSION = Kind("surface_tension", "N/m", "mN/m", "mN/m", "dyn/cm")
THERMAL_CONDUCTIVITY = Kind(
    "thermal_conductivity", "W/(m K)", "W/(m K)", "W/(m K)", "Btu/(h ft degF)"
)
HEAT_CAPACITY = Kind("heat_capacity", "J/(kg K)", "kJ/(kg K)", "kJ/(kg K)", "Btu/(lb degF)")
SPECIFIC_ENERGY = Kind("specific_energy", "J/kg", "kJ/kg", "kJ/kg", "Btu/lb")
MOLAR_ENERGY = Kind("molar_energy", "J/mol", "kJ/mol", "kJ/mol", "Btu/lbmol")
HEATING_VALUE = Kind(
    "heating_value", "J/m3", "MJ/Sm3", "MJ/Sm3", "Btu/scf", role="per-base-volume", digits=5
)

POWER = Kind("power", "W", "kW", "kW", "hp")
TORQUE = Kind("torque", "N m", "N m", "N m", "lbf ft")
HEAT_FLOW = Kind("heat_flow", "W", "kW", "kW", "MMBtu/h")
HEAT_FLOW_PER_LENGTH = Kind("heat_flow_per_length", "W/m", "W/m", "W/m", "Btu/(h ft)")
HEAT_FLUX = Kind("heat_flux", "W/m2", "W/m2", "W/m2", "Btu/(h ft2)")
CONDUCTANCE = Kind("conductance", "W/K", "kW/K", "kW/K", "Btu/(h degF)")
HEAT_TRANSFER_COEFFICIENT = Kind(
    "heat_transfer_coefficient", "W/(m2 K)", "W/(m2 K)", "W/(m2 K)", "Btu/(h ft2 degF)"
)
THERMAL_RESISTANCE = Kind("thermal_resistance", "m2 K/W", "m2 K/W", "m2 K/W", "h ft2 degF/Btu")
