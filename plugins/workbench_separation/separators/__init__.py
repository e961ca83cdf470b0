"""Gas-liquid separators, and the pieces of them that a flare's knockout drum shares."""

from workbench import Calculator
from workbench_separation.separators import horizontal, vertical

CALCULATORS: tuple[Calculator, ...] = (vertical.CALCULATOR, horizontal.CALCULATOR)
