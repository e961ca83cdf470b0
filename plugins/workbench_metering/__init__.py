"""Flow meters, gas quality and measurement statistics."""

from workbench import Calculator, hookimpl
from workbench_metering import (
    aga3,
    differential,
    factor_method,
    gas,
    installation,
    measurement,
    wet_gas,
)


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
