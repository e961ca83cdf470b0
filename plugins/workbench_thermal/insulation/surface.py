"""Convection and radiation from a horizontal cylinder to the open air."""

from typing import NamedTuple

from workbench import gas_density
from workbench.constants import AIR_MOLAR_MASS, ATMOSPHERE, GAS_CONSTANT, GRAVITY

STEFAN_BOLTZMANN = 5.670374e-8  # W/(m2 K4)


class Air(NamedTuple):
    kinematic_viscosity: float
    thermal_conductivity: float
    prandtl_number: float


class Convection(NamedTuple):
    air: Air
    natural_nusselt_number: float
    forced_nusselt_number: float
    coefficient: float


def air_at(temperature: float) -> Air:
    """Dry air at one atmosphere, as an ideal gas, by the equations of Lemmon and others."""
    from chemicals import air, k_air_lemmon, mu_air_lemmon  # slow to import

    density = gas_density(ATMOSPHERE, temperature, AIR_MOLAR_MASS)
    viscosity = mu_air_lemmon(temperature, density / AIR_MOLAR_MASS)
    conductivity = k_air_lemmon(temperature, density / AIR_MOLAR_MASS)
    tau = air.lemmon2000_air_T_reducing / temperature
    molar_heat_capacity = GAS_CONSTANT * (1 - tau**2 * air.lemmon2000_air_d2A0_dtau2(tau, 0.0))
    prandtl_number = molar_heat_capacity / AIR_MOLAR_MASS * viscosity / conductivity
    return Air(viscosity / density, conductivity, prandtl_number)


def radiation_coefficient(emissivity: float, surface: float, ambient: float) -> float:
    """To black surroundings at the `ambient` temperature, from a gray `surface` temperature."""
    return emissivity * STEFAN_BOLTZMANN * (surface + ambient) * (surface**2 + ambient**2)


def still_air_coefficient(diameter: float, surface: float, ambient: float) -> float:
    """Laminar natural convection: 0.27 (dT / d)^0.25 in US units."""
    return float(1.3195 * (abs(surface - ambient) / diameter) ** 0.25)


def mixed_convection(
    diameter: float, surface: float, ambient: float, wind_speed: float
) -> Convection:
    """Natural convection and a cross wind together, with the air at the film temperature."""
    from ht import Nu_cylinder_Churchill_Bernstein, Nu_horizontal_cylinder_Churchill_Chu

    film = (surface + ambient) / 2
    air = air_at(film)
    viscosity = air.kinematic_viscosity
    grashof_number = GRAVITY * abs(surface - ambient) * diameter**3 / (film * viscosity**2)
    natural = Nu_horizontal_cylinder_Churchill_Chu(air.prandtl_number, grashof_number)
    forced = Nu_cylinder_Churchill_Bernstein(wind_speed * diameter / viscosity, air.prandtl_number)
    nusselt_number = 0.3 + ((natural - 0.3) ** 4 + (forced - 0.3) ** 4) ** 0.25
    return Convection(air, natural, forced, nusselt_number * air.thermal_conductivity / diameter)
