"""The power that a pump absorbs, and its motor."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds, next_in_series
from workbench.constants import HORSEPOWER
from workbench_machines.motors import KILOWATT, MOTOR_SERIES, RATINGS, record_motor
from workbench_machines.pump.declarations import Inputs
from workbench_machines.pump.performance import Performance
from workbench_machines.pump.system import Duty
from workbench_machines.sources import API_610


class Drive(NamedTuple):
    shaft_power: float | None = None
    electrical_power: float | None = None
    motor_power: float | None = None


def standard_margin(rating: float) -> float:
    """API 610's margin for a motor of this rating. Its steps are 22 kW (30 hp), 55 kW (75 hp)."""
    if rating < 22 * KILOWATT:
        return 0.25
    return 0.15 if rating <= 75 * HORSEPOWER else 0.10


def work_drive(
    inputs: Inputs,
    sheet: Worksheet,
    pump: Performance,
    duty: Duty | None,
    operating_power: float | None,
) -> Drive:
    sheet.heading(_("Power and motor"))
    shaft = electrical = None
    if duty and pump.efficiency:
        shaft = sheet.step(_("Shaft power"), "P_sh = P_h / eta", kinds.POWER)
    if shaft and inputs.motor_efficiency:
        electrical = sheet.step(_("Electrical power"), "P_el = P_sh / eta_m", kinds.POWER)
    else:
        sheet.unused("motor_efficiency")
    absorbed = max(shaft or 0, operating_power or 0)
    if not absorbed:
        if duty is None:  # with a duty, they tell the vendor how to choose the motor
            sheet.unused("motor_series", "motor_margin")
        return Drive()
    motor = sheet.design.results.motor_power if sheet.design else _select(inputs, sheet, absorbed)
    loads = {_("Power absorbed"): absorbed, _("Highest power on the curve"): pump.max_power}
    for label, power in loads.items():
        if power:
            sheet.check(
                "motor-overload",
                label,
                power,
                kinds.POWER,
                at_most=motor,
                field="motor_margin",
                advice=_("The motor would be overloaded there."),
            )
    return Drive(shaft, electrical, motor)


def _select(inputs: Inputs, sheet: Worksheet, absorbed: float) -> float | None:
    def margin(rating: float) -> float:
        return standard_margin(rating) if inputs.motor_margin is None else inputs.motor_margin

    ratings = RATINGS[inputs.motor_series]
    enough = (each for each in ratings if next_in_series(absorbed * (1 + margin(each)), [each]))
    rating = next(enough, None)
    if inputs.motor_margin is None:
        sheet.record(
            _("Motor margin"),
            "m_P",
            margin(rating or ratings[-1]),
            kinds.FRACTION,
            method=_("for a motor of the size found below"),
            source=API_610,
        )
    required = sheet.step(
        _("Required motor power"), "P_req = P_abs * (1 + m_P)", kinds.POWER, P_abs=absorbed
    )
    if rating is None:
        text = _(
            "The motor needs {power}, which is beyond the {series} ratings listed.",
            power=Value(required, kinds.POWER),
            series=MOTOR_SERIES[inputs.motor_series],
        )
        sheet.warn("motor-out-of-range", text, "motor_series")
        return None
    return record_motor(sheet, rating, inputs.motor_series)
