"""Flow meters, gas quality and measurement statistics."""

from workbench import Calculator, PropertyPackage, hookimpl
from workbench_metering import (
    aga3,
    differential,
    factor_method,
    gas,
    installation,
    measurement,
    wet_gas,
)
from workbench_metering.gas.nx19.package import PACKAGE as NX19_PACKAGE


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [
        *aga3.CALCULATORS,
        *differential.CALCULATORS,
        *factor_method.CALCULATORS,
        *gas.CALCULATORS,
        *installation.CALCULATORS,
        *measurement.CALCULATORS,
        *wet_gas.CALCULATORS,
    ]


@hookimpl
def workbench_property_packages() -> list[PropertyPackage]:
    return [NX19_PACKAGE]
