"""Natural gas: its quality, and the compressibility methods of older contracts."""

from workbench import Calculator
from workbench_metering.gas import nx19, pitzer, quality

CALCULATORS: tuple[Calculator, ...] = (quality.CALCULATOR, nx19.CALCULATOR, pitzer.CALCULATOR)
