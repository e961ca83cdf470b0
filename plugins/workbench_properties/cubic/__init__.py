"""The packages `peng-robinson` and `srk`."""

from workbench import FluidDefinition, FluidModel, PropertyPackage, _
from workbench_properties.cubic.options import EQUATIONS, Options


def _create(definition: FluidDefinition) -> FluidModel:
    from workbench_properties.cubic.model import CubicModel  # imports thermo

    return CubicModel(definition.package, definition.composition, definition.options or Options())


PACKAGES = [
    PropertyPackage(
        id=name,
        title=title,
        create=_create,
        options=Options,
        enthalpy_datum=_("ideal gas at 298.15 K, without heats of formation"),
        libraries=("thermo", "chemicals"),
    )
    for name, title in EQUATIONS.items()
]
