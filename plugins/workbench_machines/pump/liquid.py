"""The properties of the liquid pumped."""

from typing import NamedTuple

from workbench import Phase, Value, Worksheet, _, kinds
from workbench_machines.phases import BOILING_RATIO, bubble_pressure_of, liquid_phase
from workbench_machines.pump.declarations import Inputs
from workbench_piping.losses import work_density

#: A liquid said to be saturated is doubted if its bubble pressure is this far above the vessel's.
_SATURATION_RATIO = 1.05


class Liquid(NamedTuple):
    density: float
    viscosity: float | None
    vapor_pressure: float


def work_liquid(inputs: Inputs, sheet: Worksheet) -> Liquid:
    """Defines `rho`, `P_v` and, if it is known, `mu`."""
    bubble_pressure = None
    if inputs.fluid:
        if inputs.temperature is None:
            raise sheet.refuse("temperature", _("Give the temperature of the fluid."))
        bubble_pressure = bubble_pressure_of(
            inputs.fluid, inputs.temperature, inputs.suction.pressure
        )
    vapor_pressure = _work_vapor_pressure(inputs, sheet, bubble_pressure)
    phase = _phase(inputs, sheet)
    if vapor_pressure is None:
        raise sheet.refuse(
            "vapor_pressure",
            _("It is missing. Type it, or write saturated = true if the liquid is saturated."),
        )
    has_piping = any(side and side.length for side in (inputs.suction, inputs.discharge))
    return Liquid(
        work_density(sheet, inputs.specific_gravity, phase),
        sheet.take("viscosity", phase, required=has_piping),
        vapor_pressure,
    )


def _phase(inputs: Inputs, sheet: Worksheet) -> Phase | None:
    if inputs.fluid is None or inputs.temperature is None:
        return None
    return liquid_phase(
        sheet, inputs.fluid, inputs.temperature, inputs.suction.pressure, bool(inputs.saturated)
    )


def _work_vapor_pressure(
    inputs: Inputs, sheet: Worksheet, bubble_pressure: float | None
) -> float | None:
    pressure = inputs.suction.pressure
    if inputs.saturated:
        sheet.check(
            "flashing",
            _("Bubble pressure of the fluid"),
            bubble_pressure or pressure,
            kinds.PRESSURE,
            at_most=_SATURATION_RATIO * pressure if bubble_pressure else None,
            field="temperature",
            advice=_("The liquid cannot be this hot in the suction vessel."),
        )
        return sheet.step(_("Vapor pressure"), "P_v = P_1", kinds.ABSOLUTE_PRESSURE, P_1=pressure)
    vapor_pressure = inputs.vapor_pressure
    if inputs.fluid:
        vapor_pressure = sheet.supply("vapor_pressure", bubble_pressure, inputs.fluid)
    if vapor_pressure and vapor_pressure > BOILING_RATIO * pressure:
        raise sheet.refuse(
            "vapor_pressure",
            _(
                "{vapor_pressure} is above the suction vessel's {pressure}, so the liquid would "
                "be boiling. For a liquid at its bubble point, write saturated = true.",
                vapor_pressure=Value(vapor_pressure, kinds.ABSOLUTE_PRESSURE),
                pressure=Value(pressure, kinds.PRESSURE),
            ),
        )
    return vapor_pressure
