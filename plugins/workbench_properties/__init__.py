"""Property packages, and the calculators that report on a fluid."""

from workbench import Calculator, PropertyPackage, hookimpl
from workbench_properties import constant, cubic, reference


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return []


@hookimpl
def workbench_property_packages() -> list[PropertyPackage]:
    return [*cubic.PACKAGES, *reference.PACKAGES, constant.PACKAGE]
