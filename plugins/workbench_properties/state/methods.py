"""What the working says of where each of a package's numbers came from."""

from workbench import Fluid, Phase, Source, _
from workbench_properties import sources
from workbench_properties.cubic.options import EQUATIONS

TYPED = _("from the values typed on the fluid")

_SOURCES = {
    "peng-robinson": sources.PENG_ROBINSON,
    "srk": sources.SOAVE,
    "water": sources.IAPWS,
    "aga8-detail": sources.AGA_8,
    "gerg-2008": sources.AGA_8,
}
#: What the cubic packages take from elsewhere than their equation of state.
_CUBIC_GAS = {
    "viscosity": (_("Herning-Zipperer mixing, Jossi-Stiel-Thodos for density"), sources.DATABANK),
    "thermal_conductivity": (_("Wassiljewa mixing, Stiel-Thodos for density"), sources.DATABANK),
}
_CUBIC_LIQUID = {
    "density": (_("COSTALD, with Tait's equation for pressure"), sources.COSTALD),
    "compressibility": (_("from the density"), sources.COSTALD),
    "viscosity": (_("cube-root mixing, Lucas for pressure"), sources.DATABANK),
    "thermal_conductivity": (_("DIPPR 9H mixing"), sources.DATABANK),
    "surface_tension": (_("mole average"), sources.DATABANK),
}


def package_source(fluid: Fluid) -> Source | None:
    return _SOURCES.get(fluid.package.id)


def method_of(fluid: Fluid, name: str, phase: Phase, key: str) -> tuple[str, Source | None]:
    """The method and the source of the property `key` of the phase called `name`."""
    if key in phase.overridden:
        return TYPED, None
    if key == "molar_mass" and phase.fractions:
        return _("mole average"), None
    correlations = _CUBIC_GAS if name == "gas" else _CUBIC_LIQUID
    if fluid.package.id in EQUATIONS and key in correlations:
        return correlations[key]
    return fluid.package.title, package_source(fluid)
