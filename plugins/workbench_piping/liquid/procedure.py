"""The calculation of a liquid line."""

import math
from functools import partial
from typing import NamedTuple

import attrs

from workbench import NoRootError, Phase, Value, Worksheet, _, find_root, kinds
from workbench.constants import GRAVITY
from workbench_piping.ends import require_possible_rise, work_end_pressures
from workbench_piping.friction import flow_area, regime_of
from workbench_piping.liquid.chart import gradient_chart
from workbench_piping.liquid.declarations import Inputs, Results
from workbench_piping.losses import Flow, Losses, work_density, work_losses
from workbench_piping.pipes import read_pipe
from workbench_piping.sizing import check_limits, require_size_or_limit, size_line

#: The velocities between which an unknown flow is sought, in m/s.
_VELOCITY_BRACKET = (1e-12, 1e4)


class _Rating(NamedTuple):
    losses: Losses
    velocity: float
    pressure_gradient: float
    elevation_pressure_drop: float
    pressure_drop: float
    inlet_pressure: float | None
    outlet_pressure: float | None


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_possible_rise(sheet, inputs.elevation_change, inputs.length)
    liquid = _liquid(inputs, sheet)
    density = work_density(sheet, inputs.specific_gravity, liquid)
    viscosity = sheet.take("viscosity", liquid)
    if inputs.mass_flow is not None:
        volume_flow = sheet.step(_("Volume flow"), "Q = W / rho", kinds.VOLUME_FLOW)
    elif inputs.volume_flow is not None:
        volume_flow = inputs.volume_flow
    else:
        volume_flow = _solve_flow(inputs, sheet, density, viscosity)
    mass_flow = inputs.mass_flow or sheet.step(_("Mass flow"), "W = rho * Q", kinds.MASS_FLOW)
    inputs = _with_drop_limit(inputs, sheet)
    require_size_or_limit(sheet, inputs)
    flow = Flow(volume_flow, density, viscosity)
    rating, diameter, nominal_size, sizes = size_line(sheet, inputs, partial(_rate, inputs, flow))
    _check_flashing(inputs, sheet, rating)
    losses = rating.losses
    results = Results(
        nominal_size=nominal_size,
        inside_diameter=diameter,
        volume_flow=volume_flow,
        mass_flow=mass_flow,
        velocity=losses.velocity,
        reynolds_number=losses.reynolds_number,
        regime=regime_of(losses.reynolds_number),
        friction_factor=losses.friction_factor,
        pressure_gradient=losses.pressure_gradient,
        fittings_loss_coefficient=losses.loss_coefficient,
        pipe_pressure_drop=losses.pipe_pressure_drop,
        fittings_pressure_drop=losses.fittings_pressure_drop,
        elevation_pressure_drop=rating.elevation_pressure_drop,
        pressure_drop=rating.pressure_drop,
        inlet_pressure=rating.inlet_pressure,
        outlet_pressure=rating.outlet_pressure,
        sizes=sizes,
    )
    sheet.figure(gradient_chart, inputs, flow, results)
    sheet.product(
        "outlet",
        fluid=inputs.fluid,
        temperature=inputs.temperature,
        pressure=rating.outlet_pressure,
        mass_flow=mass_flow,
        density=density if sheet.origin("density") != "package" else None,
        viscosity=inputs.viscosity,
        vapor_pressure=inputs.vapor_pressure,
    )
    return results


def _liquid(inputs: Inputs, sheet: Worksheet) -> Phase | None:
    if inputs.fluid is None:
        return None
    pressure = inputs.inlet_pressure or inputs.outlet_pressure
    if pressure is None:
        raise sheet.refuse("inlet_pressure", _("Give a pressure at which to evaluate the fluid."))
    return sheet.phase(inputs.fluid, "liquid", inputs.temperature, pressure)


def _with_drop_limit(inputs: Inputs, sheet: Worksheet) -> Inputs:
    """With a flow and both pressures, their difference is a limit on the drop."""
    design = sheet.design.inputs if sheet.design else inputs
    has_flow = design.volume_flow is not None or design.mass_flow is not None
    if not (
        has_flow and design.inlet_pressure and design.outlet_pressure and inputs.inlet_pressure
    ):
        return inputs
    available = sheet.step(
        _("Available pressure drop"),
        "dP_max = P_1 - P_2",
        kinds.PRESSURE_DIFFERENCE,
        P_2=inputs.outlet_pressure or design.outlet_pressure,
    )
    return attrs.evolve(
        inputs, max_pressure_drop=min(available, inputs.max_pressure_drop or math.inf)
    )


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


def _rate(inputs: Inputs, flow: Flow, sheet: Worksheet, diameter: float) -> _Rating:
    losses = _work_losses(inputs, flow, sheet, diameter)
    static = sheet.step(_("Static head"), "dP_z = rho * g * dZ", kinds.PRESSURE_DIFFERENCE)
    drop = sheet.step(_("Pressure drop"), "dP = dP_p + dP_f + dP_z", kinds.PRESSURE_DIFFERENCE)
    ends = work_end_pressures(sheet, inputs.inlet_pressure, inputs.outlet_pressure, drop)
    rating = _Rating(losses, losses.velocity, losses.pressure_gradient, static, drop, *ends)
    check_limits(sheet, inputs, rating)
    return rating


def _solve_flow(inputs: Inputs, sheet: Worksheet, density: float, viscosity: float) -> float:
    diameter = inputs.inside_diameter
    if inputs.nominal_size is not None:
        diameter = read_pipe(sheet, inputs.nominal_size, inputs.schedule).inside_diameter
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
    try:
        log_flow = find_root(mismatch, low, high)
    except NoRootError:
        text = _("No credible flow gives this pressure drop. Check the pressures and the size.")
        raise sheet.refuse("outlet_pressure", text) from None
    if abs(mismatch(log_flow)) > 1e-8:
        raise sheet.refuse(
            "friction_method",
            _("The flow falls in the jump between laminar and turbulent friction. Use churchill."),
        )
    return sheet.record(
        _("Volume flow"),
        "Q",
        math.exp(log_flow),
        kinds.VOLUME_FLOW,
        method=_("solved so that the steps below end at the outlet pressure"),
        P_1=inputs.inlet_pressure,
        P_2=inputs.outlet_pressure,
    )


def _check_flashing(inputs: Inputs, sheet: Worksheet, rating: _Rating) -> None:
    vapor_pressure = inputs.vapor_pressure
    if vapor_pressure is None and inputs.fluid and inputs.temperature:
        found = inputs.fluid.vapor_pressure(inputs.temperature)
        vapor_pressure = sheet.supply("vapor_pressure", found, inputs.fluid)
    if rating.inlet_pressure and rating.outlet_pressure:
        sheet.check(
            "flashing",
            _("Lowest pressure"),
            min(rating.inlet_pressure, rating.outlet_pressure),
            kinds.PRESSURE,
            above=vapor_pressure,
            field="vapor_pressure",
            advice=_("The liquid flashes, so this is not a liquid line."),
        )
