"""The packages `peng-robinson` and `srk`."""

from workbench import FluidDefinition, FluidModel, PropertyPackage
from workbench_properties.answers import IDEAL_GAS_DATUM
from workbench_properties.cubic.interactions import typed_interactions
from workbench_properties.cubic.options import EQUATIONS, Options
from workbench_properties.databank.matching import Mixture


def _create(definition: FluidDefinition) -> FluidModel:
    from workbench_properties.cubic.model import CubicModel  # imports thermo

    options = definition.options or Options()
    mixture = Mixture(definition.composition, options.components or {})
    return CubicModel(definition.package, mixture, typed_interactions(options))


PACKAGES = [
    PropertyPackage(
        id=name,
        title=title,
        create=_create,
        options=Options,
        enthalpy_datum=IDEAL_GAS_DATUM,
        libraries=("thermo", "chemicals"),
    )
    for name, title in EQUATIONS.items()
]
