"""The chart of NX-19: supercompressibility against pressure."""

import math

from workbench import InputError, Value, _, figures, kinds, linear_grid
from workbench_metering.gas.nx19.declarations import Inputs
from workbench_metering.gas.nx19.equations import Gas, Solution, solve


def supercompressibility_chart(
    inputs: Inputs, gas: Gas, atmosphere: float, solution: Solution
) -> figures.Chart:
    def factor(pressure: float) -> float:
        try:
            return solve(gas, pressure, inputs.temperature, atmosphere).supercompressibility
        except InputError:
            return math.nan  # the curve ends where the method does

    pressures = linear_grid(inputs.pressure / 20, 2 * inputs.pressure)
    label = _("At {temperature}", temperature=Value(inputs.temperature, kinds.TEMPERATURE))
    return figures.Chart(
        _("Supercompressibility against pressure"),
        figures.Axis(_("Pressure"), kinds.PRESSURE),
        figures.Axis(_("Supercompressibility")),
        [
            figures.Curve(label, pressures, [factor(each) for each in pressures]),
            figures.Point(_("Duty"), inputs.pressure, solution.supercompressibility, duty=True),
        ],
    )
