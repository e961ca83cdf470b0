"""Gas-liquid separators and short-cut distillation."""

from workbench import Calculator, hookimpl
from workbench_separation import distillation, separators


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [*distillation.CALCULATORS, *separators.CALCULATORS]
