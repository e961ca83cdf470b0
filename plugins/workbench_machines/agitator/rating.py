"""The power, pumping and blend time of an agitator whose size is known."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench_machines.agitator.batch import Batch
from workbench_machines.agitator.correlations import (
    SCALE_STEP,
    regime_of,
    scale_of_agitation,
    work_pumping_number,
    work_viscosity_factor,
)
from workbench_machines.agitator.declarations import (
    BULK_VELOCITY,
    POWER_PER_VOLUME,
    Inputs,
    Results,
)
from workbench_machines.agitator.sizing import Sizing, work_motor
from workbench_machines.sources import DICKEY, DICKEY_HANDBOOK, GRENVILLE

_LOWEST_BLENDING_REYNOLDS = 200 * (1 - 1e-9)


class _Power(NamedTuple):
    blade_width: float
    reynolds_number: float
    viscosity_factor: float
    power_number: float
    shaft_power: float
    power_per_volume: float
    torque: float
    tip_speed: float


class _Motion(NamedTuple):
    impeller_ratio: float
    pumping_number: float
    pumping_capacity: float
    bulk_velocity: float
    achieved_scale: int
    blend_time: float | None


def work_rating(
    inputs: Inputs,
    sheet: Worksheet,
    batch: Batch,
    speed: float,
    diameter: float,
    sizing: Sizing | None = None,
) -> Results:
    """Rate impellers of `diameter`. Without `sizing`, the motor is found for their power."""
    sheet.heading(_("Power and motor"))
    power = _work_power(sheet, diameter, None if sizing else inputs.blade_width)
    if sizing:
        required, motor = sizing.required_motor_power, sizing.motor_power
    else:
        required = sheet.step(_("Required motor power"), "P_req = P / x_max", kinds.POWER)
        motor = work_motor(inputs, sheet, required)
    load = sheet.step(_("Motor load"), "x = P / P_m", kinds.FRACTION)
    sheet.heading(_("Motion of the batch"))
    equivalent = (
        sizing.equivalent_diameter
        if sizing
        else _work_equivalent_diameter(inputs, sheet, batch, speed, diameter)
    )
    return Results(
        equivalent_tank_diameter=batch.square_diameter,
        liquid_level=batch.level,
        required_impeller_diameter=sizing.minimum_diameter if sizing else None,
        sizing_reynolds_number=sizing.reynolds_number if sizing else None,
        impeller_diameter=diameter,
        equivalent_impeller_diameter=equivalent,
        speed=speed,
        regime=regime_of(power.reynolds_number),
        required_motor_power=required,
        motor_power=motor,
        motor_load=load,
        **power._asdict(),
        **_work_motion(sheet)._asdict(),
    )


def _work_power(sheet: Worksheet, diameter: float, blade_width: float | None) -> _Power:
    if blade_width is not None and blade_width >= diameter:
        text = _(
            "{width} is not less than the impeller's diameter, {diameter}. Check the units.",
            width=Value(blade_width, kinds.DIAMETER),
            diameter=Value(diameter, kinds.DIAMETER),
        )
        raise sheet.refuse("blade_width", text)
    width = blade_width or sheet.step(_("Blade width"), "b = D / 5", kinds.DIAMETER)
    reynolds_number = sheet.step(_("Reynolds number"), "Re = rho * N * D**2 / mu")
    return _Power(
        width,
        reynolds_number,
        work_viscosity_factor(sheet, reynolds_number),
        sheet.step(
            _("Power number"), "N_P = 1.37 * F_mu * (5 * b / D)**1.25", source=DICKEY_HANDBOOK
        ),
        sheet.step(_("Shaft power"), "P = n * N_P * rho * N**3 * D**5", kinds.POWER),
        sheet.step(_("Power per volume"), "P_V = P / V", POWER_PER_VOLUME),
        sheet.step(_("Torque"), "tau = P / (2 * pi * N)", kinds.TORQUE),
        sheet.step(_("Tip speed"), "v_t = pi * D * N", kinds.VELOCITY),
    )


def _work_equivalent_diameter(
    inputs: Inputs, sheet: Worksheet, batch: Batch, speed: float, diameter: float
) -> float:
    if inputs.impeller_count == 1:
        sheet.define(D_e=diameter)
        return diameter
    return sheet.record(
        _("Equivalent single impeller"),
        "D_e",
        batch.diameter_for_power(speed, diameter, inputs.impeller_count),
        kinds.DIAMETER,
        method=_("solved so that the impellers together draw the single one's power"),
        n=inputs.impeller_count,
        D=diameter,
    )


def _work_motion(sheet: Worksheet) -> _Motion:
    ratio = sheet.step(_("Impeller to tank, equivalent"), "r = D_e / T")
    reynolds_number = sheet.step(
        _("Reynolds number of the single impeller"), "Re = rho * N * D_e**2 / mu"
    )
    pumping_number = work_pumping_number(sheet, reynolds_number, ratio)
    capacity = sheet.step(_("Pumping capacity"), "Q = N_Q * N * D_e**3", kinds.VOLUME_FLOW)
    velocity = sheet.step(_("Bulk velocity"), "v_b = Q / A", BULK_VELOCITY)
    scale = sheet.record(
        _("Scale of agitation"),
        "S_b",
        scale_of_agitation(velocity),
        method=_("the nearest whole number of steps; 0 below three quarters of one"),
        source=DICKEY,
        v_b=velocity,
        v_1=SCALE_STEP,
    )
    time = _work_blend_time(sheet) if reynolds_number >= _LOWEST_BLENDING_REYNOLDS else None
    return _Motion(ratio, pumping_number, capacity, velocity, scale, time)


def _work_blend_time(sheet: Worksheet) -> float:
    sheet.step(_("Power number of the single impeller"), "Po = P / (rho * N**3 * D_e**5)")
    return sheet.step(
        _("Blend time to 95 %"),
        "theta = max(5.2, 183**2 / (Po**(1 / 3) * Re)) / (Po**(1 / 3) * r**2 * N)",
        kinds.TIME,
        source=GRENVILLE,
    )
