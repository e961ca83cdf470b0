"""Flare stacks and knockout drums."""

from workbench import Calculator, hookimpl
from workbench_flares import drum, stack


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [stack.CALCULATOR, drum.CALCULATOR]
