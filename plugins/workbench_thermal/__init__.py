"""Heat exchangers and pipe insulation."""

from workbench import Calculator, hookimpl
from workbench_thermal import exchangers, insulation


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [*exchangers.CALCULATORS, *insulation.CALCULATORS]
