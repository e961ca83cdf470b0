"""Heat exchangers and pipe insulation."""

from pathlib import Path

from workbench import Calculator, hookimpl
from workbench_thermal import exchangers, insulation


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [*exchangers.CALCULATORS, *insulation.CALCULATORS]


@hookimpl
def workbench_template_folders() -> list[Path]:
    return [Path(__file__).with_name("templates")]
