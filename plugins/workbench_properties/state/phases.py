"""The phases of a state, and how each of their properties is printed."""

from typing import NamedTuple

from workbench import Kind, Phase, State, _, kinds


class Printed(NamedTuple):
    label: str
    symbol: str
    kind: Kind = kinds.NUMBER


#: The title of each phase, and the subscript of its symbols.
PHASES = {
    "gas": Printed(_("Gas"), "g"),
    "liquid": Printed(_("Liquid"), "l"),
    "aqueous": Printed(_("Free water"), "w"),
}
#: What is reported of every phase.
PROPERTIES = {
    "molar_mass": Printed(_("Molar mass"), "M", kinds.MOLAR_MASS),
    "density": Printed(_("Density"), "rho", kinds.DENSITY),
    "compressibility": Printed(_("Compressibility"), "Z"),
    "enthalpy": Printed(_("Enthalpy"), "h", kinds.SPECIFIC_ENERGY),
    "heat_capacity": Printed(_("Heat capacity"), "cp", kinds.HEAT_CAPACITY),
    "viscosity": Printed(_("Viscosity"), "mu", kinds.VISCOSITY),
    "thermal_conductivity": Printed(_("Thermal conductivity"), "k", kinds.THERMAL_CONDUCTIVITY),
}
GAS_PROPERTIES = {
    "real_heat_capacity_ratio": Printed(_("Cp/Cv at the state"), "gamma"),
    "isentropic_exponent": Printed(_("Isentropic exponent"), "kappa"),
    "speed_of_sound": Printed(_("Speed of sound"), "c", kinds.VELOCITY),
}
LIQUID_PROPERTIES = {
    "surface_tension": Printed(_("Surface tension"), "sigma", kinds.SURFACE_TENSION),
}


def phases_of(state: State) -> dict[str, Phase]:
    """Each phase that is there, or is about to be."""
    return {name: phase for name in PHASES if (phase := getattr(state, name))}
