"""Pressure drop and size of lines, and the pipe data that other equipment shares."""

from workbench import Calculator, hookimpl
from workbench_piping import gas, liquid, non_newtonian, slurry, two_phase


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [each.CALCULATOR for each in (liquid, gas, slurry, two_phase, non_newtonian)]
