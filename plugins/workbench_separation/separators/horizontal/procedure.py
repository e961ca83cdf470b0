"""The calculation of a horizontal separator."""

import math
from bisect import bisect_left

from workbench import InputError, Value, Worksheet, _, kinds, round_up
from workbench.constants import PSI
from workbench_separation.separators.declarations import VESSEL_LENGTH, Inputs
from workbench_separation.separators.duty import work_duty
from workbench_separation.separators.horizontal.declarations import Results
from workbench_separation.separators.horizontal.rating import rate
from workbench_separation.separators.horizontal.sketch import vessel_sketch
from workbench_separation.separators.limits import SLACK, is_above, is_below
from workbench_separation.separators.sizing import (
    MIN_LENGTH_RATIO,
    design_inputs,
    drop_unused_increments,
    first_diameter,
    require_diameter,
    work_length_ratio,
)

#: Lengths over the diameter: the most without a warning, and the most tried for a typed diameter.
_SLENDER_RATIO = 6.0
_LONGEST_RATIO = 20.0


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_diameter(sheet, inputs.inside_diameter, inputs.length)
    drop_unused_increments(inputs, sheet)
    design = design_inputs(inputs, sheet)
    if design.length or (design.inside_diameter and not design.is_gerunda):
        sheet.unused("max_length_ratio")
    duty = work_duty(inputs, sheet)
    sheet.heading(_("Vessel"))
    if inputs.inside_diameter is None:
        diameter, length = _size_vessel(inputs, sheet)
    else:
        diameter = inputs.inside_diameter
        length = inputs.length or _size_length(inputs, sheet, diameter)
    rating = rate(inputs, sheet, diameter, length)
    results = Results(
        inside_diameter=diameter,
        length=length,
        length_ratio=work_length_ratio(sheet, _SLENDER_RATIO),
        **rating._asdict(),
        **duty.results(),
    )
    if inputs.mist_eliminator:
        sheet.note("pad-by-vendor", _("The vendor is to size the face of the mist eliminator."))
    sheet.figure(vessel_sketch, results, duty.nozzles, inputs.mist_eliminator)
    return results


def _max_ratio(inputs: Inputs, sheet: Worksheet) -> float:
    if inputs.max_length_ratio is not None:
        return inputs.max_length_ratio
    gauge = inputs.pressure - sheet.atmosphere
    if is_above(gauge, 500 * PSI):
        ratio = 5.0 if inputs.is_gerunda else 6.0
    else:
        ratio = 4.0 if is_above(gauge, 250 * PSI) else 3.0
    sheet.supply("max_length_ratio", ratio, _("method"))
    return ratio


def _size_vessel(inputs: Inputs, sheet: Worksheet) -> tuple[float, float]:
    max_ratio, increment = _max_ratio(inputs, sheet), inputs.diameter_increment
    if not inputs.is_gerunda and is_below(max_ratio, MIN_LENGTH_RATIO):
        raise sheet.refuse(
            "max_length_ratio",
            _(
                "The method starts from a ratio of {ratio}. Give at least that.",
                ratio=MIN_LENGTH_RATIO,
            ),
        )
    min_ratio = max_ratio if inputs.is_gerunda else MIN_LENGTH_RATIO

    def counts(diameter: float) -> range:
        return _increment_counts(inputs, min_ratio * diameter, max_ratio * diameter)

    diameter = first_diameter(
        sheet, increment, increment, lambda trial: _any_passes(inputs, sheet, trial, counts(trial))
    )
    sheet.record(
        _("Inside diameter"),
        "D",
        diameter,
        kinds.DIAMETER,
        method=_("the smallest multiple of the increment at which an allowed length passes"),
        dD=increment,
        r_max=max_ratio,
    )
    return diameter, _work_shortest(inputs, sheet, diameter, counts(diameter))


def _size_length(inputs: Inputs, sheet: Worksheet, diameter: float) -> float:
    min_ratio = _max_ratio(inputs, sheet) if inputs.is_gerunda else MIN_LENGTH_RATIO
    counts = _increment_counts(inputs, min_ratio * diameter, _LONGEST_RATIO * diameter)
    if not _any_passes(inputs, sheet, diameter, counts):
        raise sheet.refuse(
            "inside_diameter",
            _(
                "At a diameter of {diameter}, no length up to {length} holds the liquid and leaves "
                "room for the gas. Give a larger one, or leave it to be sized.",
                diameter=Value(diameter, kinds.DIAMETER),
                length=Value(_LONGEST_RATIO * diameter, VESSEL_LENGTH),
            ),
        )
    return _work_shortest(inputs, sheet, diameter, counts)


def _increment_counts(inputs: Inputs, shortest: float, longest: float) -> range:
    """The lengths to try, in increments. Gerunda's one length is rounded up past `longest`."""
    increment = inputs.length_increment
    first = round(round_up(shortest, increment) / increment)
    last = math.floor(longest / increment * (1 + SLACK))
    return range(first, (max(first, last) if inputs.is_gerunda else last) + 1)


def _passes(inputs: Inputs, sheet: Worksheet, diameter: float, count: int) -> bool:
    trial = sheet.trial()
    try:
        rate(inputs, trial, diameter, count * inputs.length_increment)
    except InputError:  # the liquid does not fit
        return False
    return not trial.warnings


def _any_passes(inputs: Inputs, sheet: Worksheet, diameter: float, counts: range) -> bool:
    """Lengthening a vessel only helps it, so the longest decides."""
    return bool(counts) and _passes(inputs, sheet, diameter, counts[-1])


def _work_shortest(inputs: Inputs, sheet: Worksheet, diameter: float, counts: range) -> float:
    index = bisect_left(counts, True, key=lambda count: _passes(inputs, sheet, diameter, count))
    return sheet.record(
        _("Tangent length"),
        "L",
        counts[index] * inputs.length_increment,
        VESSEL_LENGTH,
        method=_("the shortest allowed multiple of the increment that passes the checks below"),
        L_min=counts[0] * inputs.length_increment,
        dL=inputs.length_increment,
    )
