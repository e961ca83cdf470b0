"""Finds whichever of flow, bore and differential an AGA 3 meter was not given."""

import math
from functools import cache

from workbench import NoRootError, PhaseName, Worksheet, _, kinds
from workbench_metering.aga3.declarations import Inputs
from workbench_metering.aga3.meter import MAX_DIFFERENTIAL_RATIO, Meter
from workbench_metering.aga3.properties import work_properties
from workbench_metering.orifice.flow import ideal_flow
from workbench_metering.orifice.rates import flow_field, work_mass_flow
from workbench_metering.orifice.run import Run
from workbench_metering.orifice.solving import (
    NO_COEFFICIENT,
    record_solved,
    require_bore,
    require_differential,
    require_expansion,
    solve_bore,
    solve_differential,
)

MAX_BETA = 0.9

_MIN_BETA = 0.02
#: The product of the coefficient and the expansion factor is above this in any credible meter.
_LEAST_PRODUCT = 0.25
_BRACKET_GROWTH = 1.2


def upstream_pressure(inputs: Inputs, differential: float | None) -> float | None:
    if inputs.pressure and differential and inputs.pressure_tap == "downstream":
        return inputs.pressure + differential
    return inputs.pressure


def highest_differential(inputs: Inputs, name: PhaseName) -> float:
    """The most that the static pressure allows."""
    if inputs.pressure is None:
        return math.inf
    if inputs.pressure_tap == "upstream":
        return inputs.pressure * (MAX_DIFFERENTIAL_RATIO if name == "gas" else 1 - 1e-8)
    ratio = MAX_DIFFERENTIAL_RATIO / (1 - MAX_DIFFERENTIAL_RATIO)
    return inputs.pressure * ratio if name == "gas" else math.inf


def find_differential(
    sheet: Worksheet, inputs: Inputs, name: PhaseName, run: Run, bore: float
) -> float:
    """With a downstream tap the upstream pressure, and so the fluid, moves with the answer."""

    @cache
    def duty_at(pressure: float | None) -> tuple[Meter, float]:
        trial, phase = sheet.trial(), None
        if inputs.fluid and pressure:
            phase = inputs.fluid.phase(name, inputs.temperature, pressure)
        properties = work_properties(trial, inputs, name, phase, pressure)
        mass_flow = work_mass_flow(trial, inputs, properties.base_density) or 0.0
        return Meter(inputs, run, properties, pressure), mass_flow

    def share_passed(_share: float, bore: float, differential: float) -> float:
        meter, mass_flow = duty_at(upstream_pressure(inputs, differential))
        return meter.passes(mass_flow, bore, differential) / mass_flow

    meter, mass_flow = duty_at(inputs.pressure)
    unit = ideal_flow(run.beta(bore), run.pipe_diameter, meter.properties.density, 1.0)
    ideal = (mass_flow / (inputs.meter_factor * unit)) ** 2
    limit = min(ideal / _LEAST_PRODUCT**2, highest_differential(inputs, name))
    # The bracket grows in steps, for a vapor may condense not far above the true upstream pressure.
    highest = min(ideal, limit)
    while highest < limit and share_passed(1.0, bore, highest) < 1:
        highest = min(_BRACKET_GROWTH * highest, limit)
    return solve_differential(sheet, share_passed, 1.0, bore, highest, flow_field(inputs))


def work_bore(sheet: Worksheet, meter: Meter, mass_flow: float, differential: float) -> float:
    bracket = _MIN_BETA * meter.run.reference_diameter, MAX_BETA * meter.run.reference_diameter
    bore = solve_bore(
        sheet, meter.passes, mass_flow, differential, bracket, flow_field(meter.inputs)
    )
    return record_solved(sheet, _("Bore"), "d_r", bore, kinds.DIAMETER)


def work_flow(sheet: Worksheet, meter: Meter, bore: float, differential: float) -> float:
    require_expansion(sheet, meter.expansion_factor(bore, differential))
    try:
        mass_flow = meter.rate(bore, differential)
    except NoRootError:
        raise sheet.refuse("viscosity", NO_COEFFICIENT) from None
    return record_solved(sheet, _("Mass flow"), "W", mass_flow, kinds.MASS_FLOW)


def require_possible(sheet: Worksheet, inputs: Inputs, name: PhaseName, run: Run) -> None:
    """Refuse what was typed if the method has no answer for it."""
    if inputs.taps == "pipe" and inputs.method != "aga3-1992":
        text = _('The 2012 edition has no pipe taps. Use flange taps, or method = "aga3-1992".')
        raise sheet.refuse("taps", text)
    require_bore(sheet, inputs.bore_diameter, MAX_BETA * run.reference_diameter)
    require_differential(
        sheet, inputs.differential_pressure, highest_differential(inputs, name) * (1 + 1e-9)
    )
