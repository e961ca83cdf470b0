"""Property packages, and the calculators that report on a fluid."""

from workbench import Calculator, hookimpl


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return []
