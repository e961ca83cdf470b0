"""Property packages, and the calculators that report on a fluid."""

from workbench import Calculator, PropertyPackage, hookimpl
from workbench_properties import constant, correlations, cubic, reference, state


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [state.CALCULATOR, correlations.CALCULATOR]


@hookimpl
def workbench_property_packages() -> list[PropertyPackage]:
    return [*cubic.PACKAGES, *reference.PACKAGES, constant.PACKAGE]
