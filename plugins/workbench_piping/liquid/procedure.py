"""The calculation of a liquid line."""

import math
from functools import partial

from workbench import Value, Worksheet, _, kinds
from workbench.constants import GRAVITY
from workbench_piping import line
from workbench_piping.ends import (
    liquid_at,
    require_possible_rise,
    with_drop_limit,
    work_drop,
    work_static_head,
)
from workbench_piping.friction import flow_area, regime_of
from workbench_piping.liquid.chart import gradient_chart
from workbench_piping.liquid.declarations import Inputs, Results
from workbench_piping.losses import Flow, Losses, work_density, work_losses
from workbench_piping.sizing import check_limits, given_bore, require_size_or_limit

#: The velocities between which an unknown flow is sought, in m/s.
_VELOCITY_BRACKET = (1e-12, 1e4)


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_possible_rise(sheet, inputs.elevation_change, inputs.length)
    line.ignore_friction_method(sheet, inputs.friction_factor)
    liquid = liquid_at(sheet, inputs.fluid, inputs.temperature, inputs)
    density = work_density(sheet, inputs.specific_gravity, liquid)
    viscosity = sheet.take("viscosity", liquid)
    volume_flow = inputs.volume_flow
    if volume_flow is None and inputs.mass_flow is None:
        volume_flow = _solve_flow(inputs, sheet, density, viscosity)
    volume_flow, stated = line.work_flows(sheet, volume_flow, inputs.mass_flow)
    inputs = with_drop_limit(sheet, inputs, inputs)
    require_size_or_limit(sheet, inputs)
    rate = partial(_rate, inputs, density, viscosity)
    least = line.least_bore(inputs, volume_flow)
    results = line.size_for_flow(sheet, inputs, rate, volume_flow, stated, least)
    _check_flashing(inputs, sheet, results)
    sheet.figure(gradient_chart, inputs, Flow(volume_flow, density, viscosity), results)
    sheet.product(
        "outlet",
        fluid=inputs.fluid,
        temperature=inputs.temperature,
        pressure=results.outlet_pressure,
        mass_flow=results.mass_flow,
        density=density if sheet.origin("density") != "package" else None,
        viscosity=inputs.viscosity,
        vapor_pressure=inputs.vapor_pressure,
    )
    return results


def _work_losses(inputs: Inputs, flow: Flow, sheet: Worksheet, diameter: float) -> Losses:
    return work_losses(
        sheet,
        inputs,
        inputs,
        flow,
        length=inputs.length,
        diameter=diameter,
        typed_factor=inputs.friction_factor,
    )


def _rate(
    inputs: Inputs,
    density: float,
    viscosity: float,
    volume_flow: float,
    sheet: Worksheet,
    diameter: float,
) -> Results:
    losses = _work_losses(inputs, Flow(volume_flow, density, viscosity), sheet, diameter)
    results = Results(
        volume_flow=volume_flow,
        mass_flow=inputs.mass_flow or density * volume_flow,
        reynolds_number=losses.reynolds_number,
        regime=regime_of(losses.reynolds_number),
        friction_factor=losses.friction_factor,
        inside_diameter=diameter,
        velocity=losses.velocity,
        pressure_gradient=losses.pressure_gradient,
        fittings_loss_coefficient=losses.loss_coefficient,
        pipe_pressure_drop=losses.pipe_pressure_drop,
        fittings_pressure_drop=losses.fittings_pressure_drop,
        elevation_pressure_drop=work_static_head(sheet),
        **work_drop(sheet, inputs)._asdict(),
    )
    check_limits(sheet, inputs, results)
    return results


def _solve_flow(inputs: Inputs, sheet: Worksheet, density: float, viscosity: float) -> float:
    diameter = given_bore(sheet, inputs)
    if diameter is None or inputs.inlet_pressure is None or inputs.outlet_pressure is None:
        raise sheet.refuse(
            "volume_flow", _("Give volume_flow or mass_flow, or else a size and both pressures.")
        )
    static = density * GRAVITY * inputs.elevation_change
    driving = inputs.inlet_pressure - inputs.outlet_pressure - static
    if driving <= 0:
        raise sheet.refuse(
            "outlet_pressure",
            _(
                "Nothing drives the flow. The outlet pressure must be below {pressure}.",
                pressure=Value(inputs.inlet_pressure - static, kinds.PRESSURE),
            ),
        )

    def mismatch(log_flow: float) -> float:
        flow = Flow(math.exp(log_flow), density, viscosity)
        losses = _work_losses(inputs, flow, sheet.trial(), diameter)
        return math.log((losses.pipe_pressure_drop + losses.fittings_pressure_drop) / driving)

    low, high = (math.log(velocity * flow_area(diameter)) for velocity in _VELOCITY_BRACKET)
    log_flow = line.find_flow(sheet, mismatch, low, high)
    return sheet.record(
        _("Volume flow"),
        "Q",
        math.exp(log_flow),
        kinds.VOLUME_FLOW,
        method=_("solved so that the steps below end at the outlet pressure"),
        P_1=inputs.inlet_pressure,
        P_2=inputs.outlet_pressure,
    )


def _check_flashing(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    if results.inlet_pressure is None or results.outlet_pressure is None:
        sheet.unused("vapor_pressure")
        return
    vapor_pressure = inputs.vapor_pressure
    if vapor_pressure is None and inputs.fluid and inputs.temperature:
        found = inputs.fluid.vapor_pressure(inputs.temperature)
        vapor_pressure = sheet.supply("vapor_pressure", found, inputs.fluid)
    sheet.check(
        "flashing",
        _("Lowest pressure"),
        min(results.inlet_pressure, results.outlet_pressure),
        kinds.PRESSURE,
        above=vapor_pressure,
        field="vapor_pressure",
        advice=_("The liquid flashes, so this is not a liquid line."),
    )
