"""A meter under fixed conditions, for the solvers and the chart to try."""

from typing import NamedTuple

from workbench import InputError, Worksheet
from workbench.constants import INCH_OF_WATER, PSI
from workbench_metering.factor_method.declarations import Inputs
from workbench_metering.factor_method.factors import work_rating

#: The diameter ratios between which the equations give an answer at all.
BETA_BRACKET = (0.05, 0.80)


class Meter(NamedTuple):
    inputs: Inputs
    #: Holds the symbols of the conditions and the gas.
    sheet: Worksheet
    pressure: float

    @property
    def bore_bracket(self) -> tuple[float, float]:
        low, high = BETA_BRACKET
        return low * self.inputs.pipe_diameter, high * self.inputs.pipe_diameter

    @property
    def highest_differential(self) -> float:
        """Where x, as the standard rounds it, reaches 0.5."""
        return 0.5 * 27.707 * INCH_OF_WATER * self.pressure / PSI

    def flow(self, bore: float, differential: float) -> float:
        """The standard flow; zero where the expansion factor has fallen that far."""
        try:
            return work_rating(self.inputs, self.sheet.trial(), bore, differential).standard_flow
        except InputError as error:
            if error.field != "differential_pressure":
                raise
            return 0.0

    def equation(self, _flow: float, bore: float, differential: float) -> float:
        """`flow` as the solvers call it. This method finds its own Reynolds number."""
        return self.flow(bore, differential)
