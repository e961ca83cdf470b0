"""The calculation of a vertical separator."""

from workbench import Worksheet, _, kinds, round_up
from workbench.constants import FOOT
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH, Inputs
from workbench_separation.separators.duty import Duty, source_of, work_duty
from workbench_separation.separators.limits import SLACK, is_above
from workbench_separation.separators.sizing import (
    check_gas_load,
    check_length,
    drop_unused_increments,
    first_diameter,
    require_diameter,
    work_length_ratio,
)
from workbench_separation.separators.vertical.declarations import Results
from workbench_separation.separators.vertical.heights import Heights, work_heights
from workbench_separation.separators.vertical.sketch import vessel_sketch

_MAX_LENGTH_RATIO = 6.0
#: Below this share of the settling velocity, droplets drift through a pad without striking it.
_MIN_PAD_LOAD = 0.3


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_diameter(sheet, inputs.inside_diameter, inputs.length)
    drop_unused_increments(inputs, sheet)
    duty = work_duty(inputs, sheet)
    max_ratio = inputs.max_length_ratio or _MAX_LENGTH_RATIO
    sheet.supply("max_length_ratio", max_ratio, _("method"))
    sheet.heading(_("Vessel"))
    required_diameter = sheet.step(
        _("Required diameter"), "D_req = sqrt(4 * Q_g / (pi * u_a))", kinds.DIAMETER
    )
    diameter = inputs.inside_diameter or _size_diameter(
        inputs, sheet, duty, required_diameter, max_ratio
    )
    heights = work_heights(inputs, sheet, diameter, duty.nozzles.inlet_nozzle.inside_diameter)
    length = inputs.length or _size_length(inputs, sheet, heights.required_length)
    gas_velocity = sheet.step(_("Gas velocity"), "u_g = Q_g / A", kinds.VELOCITY)
    utilization = sheet.step(_("Gas capacity utilization"), "U = u_g / u_a")
    check_gas_load(sheet, utilization)
    if inputs.mist_eliminator:
        _check_pad_load(sheet, gas_velocity, duty.settling_velocity)
    check_length(sheet, length, heights.required_length)
    _check_level_span(sheet)
    results = Results(
        required_diameter=required_diameter,
        inside_diameter=diameter,
        required_length=heights.required_length,
        length=length,
        length_ratio=work_length_ratio(sheet, max_ratio),
        low_liquid_level=heights.low_level,
        normal_liquid_level=heights.normal_level,
        high_liquid_level=heights.high_level,
        inlet_height=_inlet_height(sheet, heights),
        disengagement_height=heights.disengagement,
        gas_area=heights.area,
        gas_velocity=gas_velocity,
        utilization=utilization,
        **duty.results(),
    )
    sheet.figure(vessel_sketch, results, heights, duty.nozzles, inputs.mist_eliminator)
    return results


def _size_diameter(
    inputs: Inputs, sheet: Worksheet, duty: Duty, required: float, max_ratio: float
) -> float:
    least = required
    if inputs.mist_eliminator:
        least = sheet.step(
            _("Diameter with the pad's support ring"),
            "D_min = D_req + 0.1524",
            kinds.DIAMETER,
            source=source_of(inputs),
        )

    def is_stout_enough(diameter: float) -> bool:
        bore = duty.nozzles.inlet_nozzle.inside_diameter
        heights = work_heights(inputs, sheet.trial(), diameter, bore)
        return not is_above(heights.required_length, max_ratio * diameter)

    increment = inputs.diameter_increment
    diameter = rounded = round_up(least, increment)
    if not inputs.is_gerunda:
        diameter = first_diameter(sheet, rounded, increment, is_stout_enough)
    method = _("rounded up to the increment")
    arguments = {"D_min": least, "dD": increment}
    if is_above(diameter, rounded):
        method = _("increased by increments until the length to diameter is within its limit")
        arguments["r_max"] = max_ratio
    return sheet.record(
        _("Inside diameter"), "D", diameter, kinds.DIAMETER, method=method, source=None, **arguments
    )


def _size_length(inputs: Inputs, sheet: Worksheet, required: float) -> float:
    return sheet.record(
        _("Tangent length"),
        "L",
        round_up(required, inputs.length_increment),
        VESSEL_LENGTH,
        method=_("rounded up to the increment"),
        L_req=required,
        dL=inputs.length_increment,
    )


def _inlet_height(sheet: Worksheet, heights: Heights) -> float:
    """An operating case cannot move the inlet, so its high level must stay clear of it."""
    if sheet.design is None:
        return heights.inlet
    designed: float = sheet.design.results.inlet_height
    sheet.check(
        "high-level",
        _("Height required for the inlet"),
        heights.inlet,
        LEVEL,
        at_most=designed,
        slack=SLACK,
        field="liquid_mass_flow",
        advice=_("The high level comes too near the inlet as designed."),
    )
    return designed


def _check_pad_load(sheet: Worksheet, gas_velocity: float, settling_velocity: float) -> None:
    sheet.check(
        "pad-underloaded",
        _("Gas velocity"),
        gas_velocity,
        kinds.VELOCITY,
        at_least=_MIN_PAD_LOAD * settling_velocity,
        slack=SLACK,
        field="mist_eliminator",
        advice=_("A pad catches little mist so slowly. Ask the vendor for a smaller one."),
    )


def _check_level_span(sheet: Worksheet) -> None:
    sheet.check(
        "small-level-span",
        _("Span from low to high level"),
        sheet.step(_("Span from low to high level"), "H_span = h_HL - h_LL", LEVEL),
        LEVEL,
        at_least=FOOT,
        slack=SLACK,
        field="holdup_time",
        advice=_("That is too little for level control."),
    )
