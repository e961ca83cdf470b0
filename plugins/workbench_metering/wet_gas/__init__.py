"""."""

from workbench import Calculator

CALCULATORS: tuple[Calculator, ...] = ()
