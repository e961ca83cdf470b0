"""The limits of API MPMS 14.3."""

from workbench import Worksheet, _, kinds
from workbench.constants import INCH, INCH_OF_WATER
from workbench_metering.aga3.meter import Meter
from workbench_metering.orifice.properties import check_flashing, take_vapor_pressure

MIN_REYNOLDS_NUMBER = 4000
MAX_RATIOS = {"aga3-1992": 0.20, "aga3-2012": 0.25}

_BETA_RANGES = {"flange": (0.10, 0.75), "pipe": (0.20, 0.67)}
_OUTSIDE = _("The standard does not cover this, so no uncertainty is given.")


def check_range(
    sheet: Worksheet, meter: Meter, bore: float, differential: float, reynolds_number: float
) -> bool:
    """Whether the standard's statement of uncertainty holds."""
    inputs, diameter = meter.inputs, meter.run.reference_diameter
    beta = round(bore / diameter, 4)
    low, high = _BETA_RANGES[inputs.taps]
    label = _("Diameter ratio")
    is_in_range = sheet.check(
        "beta-range",
        label,
        beta,
        at_least=low,
        at_most=high,
        field="bore_diameter",
        advice=_OUTSIDE,
    )
    if is_in_range:
        sheet.check(
            "beta-preferred",
            _("Diameter ratio, preferred"),
            beta,
            at_least=0.2,
            at_most=0.6,
            field="bore_diameter",
            advice=_("The uncertainty is least within these limits."),
        )
    passed = [
        is_in_range,
        sheet.check(
            "small-bore",
            _("Bore"),
            bore,
            kinds.DIAMETER,
            at_least=0.45 * INCH,
            field="bore_diameter",
            advice=_("The coefficient may be 3 % out, so no uncertainty is given."),
        ),
        sheet.check(
            "pipe-diameter-range",
            _("Pipe inside diameter"),
            diameter,
            kinds.DIAMETER,
            at_least=1.687 * INCH,
            # The limit is the bore of 2 in schedule 160, which the metric pipe tables round down.
            slack=1e-3 if inputs.nominal_size else 1e-9,
            field="pipe_diameter",
            advice=_OUTSIDE,
        ),
        sheet.check(
            "reynolds-range",
            _("Reynolds number"),
            reynolds_number,
            at_least=MIN_REYNOLDS_NUMBER,
            advice=_OUTSIDE,
        ),
        sheet.check(
            "pressure-ratio",
            _("Differential over upstream pressure"),
            meter.differential_ratio(differential),
            at_most=MAX_RATIOS[inputs.method] if meter.properties.isentropic_exponent else None,
            field="differential_pressure",
            advice=_OUTSIDE,
        ),
    ]
    return all(passed)


def check_selected_bore(sheet: Worksheet, meter: Meter, bore: float) -> None:
    sheet.check(
        "beta-range",
        _("Diameter ratio of the selected bore"),
        round(bore / meter.run.reference_diameter, 4),
        at_most=_BETA_RANGES[meter.inputs.taps][1],
        field="bore_increment",
        advice=_("Use a finer step."),
    )


def check_service(sheet: Worksheet, meter: Meter, differential: float) -> None:
    """The limits that leave the uncertainty as it is."""
    inputs = meter.inputs
    sheet.check(
        "plate-deflection",
        _("Differential pressure"),
        differential,
        kinds.METER_DIFFERENTIAL,
        at_most=200 * INCH_OF_WATER,
        field="differential_pressure",
        advice=_("The plate's thickness needs its own check."),
    )
    if meter.upstream_pressure is None:
        sheet.unused("vapor_pressure", "pressure_tap")
    elif meter.properties.isentropic_exponent is None:
        check_flashing(
            sheet, meter.upstream_pressure - differential, take_vapor_pressure(sheet, inputs)
        )
    if inputs.meter_factor != 1:
        sheet.check(
            "meter-factor",
            _("Meter factor"),
            inputs.meter_factor,
            at_least=0.9,
            at_most=1.1,
            field="meter_factor",
            advice=_("So large a correction points to a fault in the meter."),
        )
    if inputs.taps == "pipe":
        sheet.warn(
            "legacy-taps",
            _("Pipe taps are kept for existing meters only. Give a new one flange taps."),
            "taps",
        )
