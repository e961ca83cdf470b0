"""The statistics of measurement: repeated readings, and the propagation of uncertainty."""

from workbench import Calculator
from workbench_metering.measurement import propagation, statistics

CALCULATORS: tuple[Calculator, ...] = (statistics.CALCULATOR, propagation.CALCULATOR)
