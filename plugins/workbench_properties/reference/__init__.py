"""The packages on reference equations: `water`, `coolprop`, `aga8-detail` and `gerg-2008`.

Each imports its library only when a fluid names it.
"""

from workbench import FluidDefinition, FluidModel, PropertyError, PropertyPackage, _
from workbench_properties.answers import IDEAL_GAS_DATUM


def _water(definition: FluidDefinition) -> FluidModel:
    from workbench_properties.reference.water import WaterModel

    return WaterModel(definition.composition)


def _coolprop(definition: FluidDefinition) -> FluidModel:
    from workbench_properties.reference.coolprop import PureModel, read_mixture
    from workbench_properties.reference.coolprop_mixtures import MixtureModel

    mixture = read_mixture(definition.composition)
    return PureModel(mixture) if len(mixture.species) == 1 else MixtureModel(mixture)


def _aga8(definition: FluidDefinition) -> FluidModel:
    try:
        import pyaga8  # noqa: F401
    except ImportError:
        raise PropertyError(
            _(
                "This package needs the library pyaga8, which has no build for every computer. "
                "Install Rust and run 'pip install pyaga8', or use the package coolprop."
            )
        ) from None
    from workbench_properties.reference.aga8 import Aga8Model

    return Aga8Model(definition.package, definition.composition)


PACKAGES = [
    PropertyPackage(
        id="water",
        title=_("Water and steam, IAPWS-95"),
        create=_water,
        enthalpy_datum=_("internal energy of the liquid at its triple point"),
        libraries=("chemicals",),
    ),
    PropertyPackage(
        id="coolprop",
        title=_("CoolProp reference equations"),
        create=_coolprop,
        enthalpy_datum=_("CoolProp's default reference state of each component"),
        libraries=("CoolProp", "thermo", "chemicals"),
    ),
    *(
        PropertyPackage(
            id=name,
            splits_phases=False,
            title=title,
            create=_aga8,
            enthalpy_datum=IDEAL_GAS_DATUM,
            libraries=("pyaga8", "thermo"),
        )
        for name, title in (("aga8-detail", _("AGA 8, detail method")), ("gerg-2008", "GERG-2008"))
    ),
]
