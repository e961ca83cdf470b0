"""Pumps, compressors and agitators."""

from workbench import Calculator, hookimpl
from workbench_machines import agitator, compressor, pump


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [pump.CALCULATOR, compressor.CALCULATOR, agitator.CALCULATOR]
