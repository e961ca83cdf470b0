"""Heat exchangers: the mean temperature difference, hairpins, and shell-and-tube units."""

from workbench import Calculator
from workbench_thermal.exchangers import double_pipe, lmtd, shell_and_tube

CALCULATORS: tuple[Calculator, ...] = (
    lmtd.CALCULATOR,
    double_pipe.CALCULATOR,
    shell_and_tube.CALCULATOR,
)
