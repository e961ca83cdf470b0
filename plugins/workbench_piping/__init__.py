"""Pressure drop and size of lines, and the pipe data that other equipment shares."""

from workbench import Calculator, hookimpl
from workbench_piping import liquid


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [liquid.CALCULATOR]
