"""The impeller and the motor that give a scale of agitation at one speed."""

from typing import NamedTuple

from workbench import NoRootError, Value, Worksheet, _, find_root, kinds, next_in_series
from workbench.constants import HORSEPOWER
from workbench_machines.agitator.batch import Batch
from workbench_machines.agitator.correlations import (
    SCALE_STEP,
    work_pumping_number,
    work_viscosity_factor,
)
from workbench_machines.agitator.declarations import BULK_VELOCITY, Inputs
from workbench_machines.motors import KILOWATT, RATINGS, record_motor
from workbench_machines.sources import DICKEY

#: The motors that agitator drives are built with.
MOTORS = {
    "nema": [each for each in RATINGS["nema"] if each >= HORSEPOWER and each != 450 * HORSEPOWER],
    "iec": [each for each in RATINGS["iec"] if 0.75 * KILOWATT <= each <= 355 * KILOWATT],
}


class Sizing(NamedTuple):
    diameter: float
    equivalent_diameter: float
    minimum_diameter: float
    reynolds_number: float  # of the minimum impeller
    required_motor_power: float
    motor_power: float


def work_sizing(inputs: Inputs, sheet: Worksheet, batch: Batch, speed: float) -> Sizing:
    """Defines `D`, the equivalent single impeller `D_e`, and the motor `P_m`."""
    sheet.heading(_("Sizing"))
    minimum = _work_minimum_diameter(sheet, batch, speed)
    reynolds_number = sheet.step(
        _("Reynolds number of the minimum impeller"), "Re = rho * N * D_m**2 / mu"
    )
    ratio = sheet.step(_("Impeller to tank, equivalent"), "r = D_m / T")
    work_pumping_number(sheet, reynolds_number, ratio)
    sheet.step(_("Pumping capacity"), "Q = N_Q * N * D_m**3", kinds.VOLUME_FLOW)
    work_viscosity_factor(sheet, reynolds_number)
    required = sheet.step(
        _("Required motor power"),
        "P_req = 1.37 * F_mu * rho * N**3 * D_m**5 / x_max",
        kinds.POWER,
        source=DICKEY,
    )
    motor = work_motor(inputs, sheet, required)
    equivalent = sheet.step(
        _("Single impeller that loads the motor"),
        "D_e = D_m * (P_m / P_req)**(1 / 5)",
        kinds.DIAMETER,
        source=DICKEY,
    )
    diameter = _work_each_diameter(inputs, sheet, batch, speed, equivalent)
    return Sizing(diameter, equivalent, minimum, reynolds_number, required, motor)


def work_motor(inputs: Inputs, sheet: Worksheet, required: float) -> float:
    """The motor typed, or else the smallest standard one. Defines `P_m`."""
    if inputs.motor_power is not None:
        if sheet.design is None and sheet.origin("motor_series") == "default":
            sheet.unused("motor_series")
        return inputs.motor_power
    rating = next_in_series(required, MOTORS[inputs.motor_series])
    if rating is None:
        text = _(
            "The motor would need {power}, more than the largest standard one. Lower the speed, "
            "or give motor_power.",
            power=Value(required, kinds.POWER),
        )
        raise sheet.refuse("speed", text)
    return record_motor(sheet, rating, inputs.motor_series)


def _work_minimum_diameter(sheet: Worksheet, batch: Batch, speed: float) -> float:
    sheet.step(
        _("Lowest bulk velocity of the scale"),
        "v_m = v_1 * max(S_A - 0.5, 0.75)",
        BULK_VELOCITY,
        source=DICKEY,
        v_1=SCALE_STEP,
    )
    wanted = sheet.step(_("Required pumping capacity"), "Q_m = A * v_m", kinds.VOLUME_FLOW)
    widest = batch.square_diameter
    try:
        diameter = find_root(
            lambda trial: batch.pumping_capacity(speed, trial) - wanted, 1e-6 * widest, widest
        )
    except NoRootError:
        text = _(
            "At {speed}, no impeller that fits the tank gives this scale of agitation. "
            "Raise the speed.",
            speed=Value(speed, kinds.ROTATION),
        )
        raise sheet.refuse("speed", text) from None
    return sheet.record(
        _("Minimum impeller diameter"),
        "D_m",
        diameter,
        kinds.DIAMETER,
        method=_("solved so that the steps below give the required pumping capacity"),
        Q_m=wanted,
    )


def _work_each_diameter(
    inputs: Inputs, sheet: Worksheet, batch: Batch, speed: float, equivalent: float
) -> float:
    diameter = equivalent
    if inputs.impeller_count > 1:
        diameter = sheet.record(
            _("Impeller diameter"),
            "D",
            batch.diameter_for_power(speed, equivalent, 1 / inputs.impeller_count),
            kinds.DIAMETER,
            method=_("solved so that the impellers together draw the single one's power"),
            n=inputs.impeller_count,
            D_e=equivalent,
        )
    if diameter >= batch.tank_diameter:
        text = _(
            "At {speed} the impeller would be {diameter}, in a tank of {tank}. Raise the speed.",
            speed=Value(speed, kinds.ROTATION),
            diameter=Value(diameter, kinds.DIAMETER),
            tank=Value(batch.tank_diameter, kinds.DIAMETER),
        )
        raise sheet.refuse("speed", text)
    sheet.define(D=diameter)
    return diameter
