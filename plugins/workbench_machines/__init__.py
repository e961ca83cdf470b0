"""Pumps, compressors and agitators."""

from workbench import Calculator, hookimpl


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return []
