"""Flare stacks and knockout drums."""

from workbench import Calculator, hookimpl


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return []
