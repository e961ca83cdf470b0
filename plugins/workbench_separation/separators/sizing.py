"""What the sizing and the rating of any drum have in common."""

import math
from collections.abc import Callable
from typing import Any

from workbench import Value, Worksheet, _, kinds
from workbench.constants import FOOT
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH, Inputs
from workbench_separation.separators.limits import SLACK
from workbench_separation.separators.sources import GERUNDA

MIN_LENGTH_RATIO = 1.5

#: Where the search for a diameter gives up, in m.
_MAX_DIAMETER = 100.0


def shell_of(inputs: Any, results: Any) -> dict[str, float]:
    """The equipment that operating cases rate."""
    return {"inside_diameter": results.inside_diameter, "length": results.length}


def require_diameter(sheet: Worksheet, diameter: float | None, length: float | None) -> None:
    if length is not None and diameter is None:
        raise sheet.refuse(
            "length",
            _("A length needs a diameter. Give inside_diameter too, or leave both out."),
        )


def require_room(sheet: Worksheet, diameter: float, length: float, liquid_volume: float) -> None:
    """Refuse a drum that its liquid fills."""
    volume = math.pi * diameter**2 / 4 * length
    if liquid_volume >= volume * (1 - 1e-12):  # any gas space less is lost in rounding
        raise sheet.refuse(
            "inside_diameter",
            _(
                "The liquid takes {liquid}, but a shell of {diameter} by {length} holds only "
                "{volume}. Give a larger one, or leave it to be sized.",
                liquid=Value(liquid_volume, kinds.VOLUME),
                diameter=Value(diameter, kinds.DIAMETER),
                length=Value(length, VESSEL_LENGTH),
                volume=Value(volume, kinds.VOLUME),
            ),
        )


def design_inputs(inputs: Inputs, sheet: Worksheet) -> Inputs:
    """The inputs that say what was sized: in an operating case, those of the design."""
    return sheet.design.inputs if sheet.design else inputs


def drop_unused_increments(inputs: Inputs, sheet: Worksheet) -> None:
    design = design_inputs(inputs, sheet)
    if design.inside_diameter is not None:
        sheet.unused("diameter_increment")
    if design.length is not None:
        sheet.unused("length_increment")


def first_diameter(
    sheet: Worksheet, start: float, increment: float, suits: Callable[[float], bool]
) -> float:
    """The first multiple of `increment`, from `start` on, that suits."""
    for count in range(round(start / increment), int(_MAX_DIAMETER / increment) + 1):
        if suits(count * increment):
            return count * increment
    raise sheet.refuse(
        "inside_diameter",
        _(
            "No diameter up to {diameter} will do. Check the flows, the times and the increments.",
            diameter=Value(_MAX_DIAMETER, kinds.LENGTH),
        ),
    )


def inlet_clearance(diameter: float) -> float:
    """Gerunda's height from the high level to the inlet's center line, in a vertical drum."""
    return max(diameter / 2, 2 * FOOT)


def work_gerunda_clearances(sheet: Worksheet, diameter: float) -> float:
    """Put the clearances below and above the inlet on the sheet, and return the one above."""
    sheet.step(
        _("High level to inlet"),
        "H_in = max(D / 2, 0.6096)",
        LEVEL,
        value=inlet_clearance(diameter),
        source=GERUNDA,
    )
    return sheet.step(_("Disengagement height"), "H_D = max(D, 0.9144)", LEVEL, source=GERUNDA)


def check_gas_load(sheet: Worksheet, utilization: float) -> None:
    sheet.check(
        "gas-overload",
        _("Gas capacity utilization"),
        utilization,
        at_most=1,
        slack=SLACK,
        field="inside_diameter",
        advice=_("Liquid will be carried over with the gas."),
    )


def check_length(sheet: Worksheet, length: float, required: float) -> None:
    sheet.check(
        "short-vessel",
        _("Tangent length"),
        length,
        VESSEL_LENGTH,
        at_least=required,
        slack=SLACK,
        field="length",
        advice=_("The liquid and the clearances above it do not fit."),
    )


def work_length_ratio(sheet: Worksheet, max_ratio: float) -> float:
    ratio = sheet.step(_("Length to diameter"), "r = L / D")
    sheet.check(
        "slenderness",
        _("Length to diameter"),
        ratio,
        at_least=MIN_LENGTH_RATIO,
        at_most=max_ratio,
        slack=SLACK,
        field="length",
        advice=_("Other proportions or the other orientation may cost less."),
    )
    return ratio
