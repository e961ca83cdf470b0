"""The calculation of a turbine agitator."""

import attrs

from workbench import InputError, Value, Worksheet, _, kinds
from workbench_machines.agitator.batch import Batch, work_batch
from workbench_machines.agitator.chart import pumping_chart
from workbench_machines.agitator.declarations import Alternative, Inputs, Results
from workbench_machines.agitator.rating import work_rating
from workbench_machines.agitator.sizing import work_sizing
from workbench_machines.agitator.sketch import tank_sketch
from workbench_machines.motors import NAMEPLATES

#: The output speeds of standard gear drives, in rpm.
STANDARD_SPEEDS = (16.5, 25, 30, 37, 45, 56, 68, 84, 100, 125, 155, 190, 230)

_LOWEST_RATIO, _BEST_RATIO, _HIGHEST_RATIO = 0.2, 0.4, 0.7  # impeller to tank diameter
_THICK_VISCOSITY = 25 * (1 + 1e-9)  # Pa s, above which an impeller reaches less far


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    batch = work_batch(inputs, sheet)
    if inputs.impeller_diameter is not None:
        results = _rate(inputs, sheet, batch, inputs.impeller_diameter)
    elif inputs.agitation_scale is None:
        text = _("Give it to size an agitator, or give impeller_diameter and speed to rate one.")
        raise sheet.refuse("agitation_scale", text)
    elif inputs.speed is not None:
        results = _size(inputs, sheet, batch, inputs.speed)
    else:
        results = _size_at_best_speed(inputs, sheet, batch)
    _check_agitator(inputs, sheet, results)
    _check_level(inputs, sheet, batch)
    sheet.note(
        "impeller-type",
        _(
            "Turbines of four blades pitched at 45°, in a fully baffled tank. The vendor designs "
            "the shaft and places the impellers."
        ),
    )
    sheet.figure(tank_sketch, batch, inputs.impeller_count, results)
    sheet.figure(pumping_chart, batch, results)
    return results


def _rate(inputs: Inputs, sheet: Worksheet, batch: Batch, diameter: float) -> Results:
    if diameter >= batch.tank_diameter:
        text = _(
            "An impeller of {diameter} does not fit a tank of {tank}. Check the units of both.",
            diameter=Value(diameter, kinds.DIAMETER),
            tank=Value(batch.tank_diameter, kinds.DIAMETER),
        )
        raise sheet.refuse("impeller_diameter", text)
    if inputs.speed is None:
        text = _("Give it to rate this impeller, or remove impeller_diameter to size one.")
        raise sheet.refuse("speed", text)
    return work_rating(inputs, sheet, batch, inputs.speed, diameter)


def _size(inputs: Inputs, sheet: Worksheet, batch: Batch, speed: float) -> Results:
    sheet.unused("blade_width")
    sheet.define(N=speed)
    sizing = work_sizing(inputs, sheet, batch, speed)
    return work_rating(inputs, sheet, batch, speed, sizing.diameter, sizing)


def _size_at_best_speed(inputs: Inputs, sheet: Worksheet, batch: Batch) -> Results:
    trials = (_try_speed(inputs, sheet.trial(), batch, rpm / 60) for rpm in STANDARD_SPEEDS)
    alternatives = tuple(filter(None, trials))
    if not alternatives:
        text = _(
            "No standard speed gives a standard motor and an impeller from {low} to {high} of the "
            "tank's diameter. Give a speed.",
            low=_LOWEST_RATIO,
            high=_HIGHEST_RATIO,
        )
        raise sheet.refuse("speed", text)
    speed = sheet.record(
        _("Shaft speed"),
        "N",
        min(alternatives, key=lambda each: abs(each.impeller_ratio - _BEST_RATIO)).speed,
        kinds.ROTATION,
        method=_(
            "the standard speed whose impeller is nearest {ratio} of the tank's diameter",
            ratio=_BEST_RATIO,
        ),
    )
    if inputs.motor_power is None:
        sheet.show("alternatives.motor_power", NAMEPLATES[inputs.motor_series])
    return attrs.evolve(_size(inputs, sheet, batch, speed), alternatives=alternatives)


def _try_speed(inputs: Inputs, sheet: Worksheet, batch: Batch, speed: float) -> Alternative | None:
    try:
        results = _size(inputs, sheet, batch, speed)
    except InputError:
        return None
    if not _LOWEST_RATIO <= results.impeller_ratio <= _HIGHEST_RATIO:
        return None
    return Alternative(**{name: getattr(results, name) for name in attrs.fields_dict(Alternative)})


def _check_agitator(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    sheet.check(
        "low-agitation",
        _("Scale of agitation"),
        results.achieved_scale,
        at_least=inputs.agitation_scale,
        field="agitation_scale",
        advice=_("Use a larger impeller and motor, or a higher speed."),
    )
    sheet.check(
        "impeller-ratio",
        _("Impeller to tank, equivalent"),
        results.impeller_ratio,
        at_least=_LOWEST_RATIO,
        at_most=_HIGHEST_RATIO,
        field="speed",
        advice=_("Lower the speed, for a larger impeller.")
        if results.impeller_ratio < _BEST_RATIO
        else _("Raise the speed, for a smaller impeller."),
    )
    sheet.check(
        "motor-overload",
        _("Motor load"),
        results.motor_load,
        kinds.FRACTION,
        at_most=inputs.max_motor_load,
        slack=1e-3,
        field="motor_power",
        advice=_("Use a larger motor."),
    )
    sheet.check(
        "viscous-regime",
        _("Reynolds number"),
        results.reynolds_number,
        at_least=50,
        field="viscosity",
        advice=_("Consider a close-clearance impeller."),
    )


def _check_level(inputs: Inputs, sheet: Worksheet, batch: Batch) -> None:
    is_larger_batch = sheet.design and batch.level > batch.tank_diameter * (1 + 1e-9)
    if inputs.tank_diameter is None and not is_larger_batch:
        return
    count = inputs.impeller_count
    label = _("Liquid level to tank diameter")
    sheet.check(
        "tall-batch",
        label,
        sheet.step(label, "h = Z / D_t", D_t=batch.tank_diameter),
        at_most=0.8 * count if batch.viscosity > _THICK_VISCOSITY else 0.7 * (count + 1),
        field="impeller_count",
        advice=_("Add an impeller."),
    )
