"""The checks on a flow element."""

from workbench import Value, Worksheet, _, kinds
from workbench_metering.differential.declarations import Results
from workbench_metering.differential.devices import PROPRIETARY
from workbench_metering.differential.meter import Meter
from workbench_metering.differential.ranges import Range
from workbench_metering.orifice.properties import check_flashing

_OUTSIDE = _("The coefficient and its uncertainty are not established there.")


def check_range(
    sheet: Worksheet, meter: Meter, limits: Range, results: Results, is_sized: bool
) -> None:
    low, high = (end and end * 1e-3 for end in limits.pipe_millimetres)
    sheet.check(
        "pipe-diameter-range",
        _("Pipe inside diameter"),
        results.pipe_diameter,
        kinds.DIAMETER,
        at_least=low,
        at_most=high,
        field="pipe_diameter",
        advice=_OUTSIDE,
    )
    low, high = limits.beta
    sheet.check(
        "beta-range",
        _("Diameter ratio"),
        results.beta,
        at_least=low,
        at_most=high,
        field="bore_diameter",
        advice=_OUTSIDE,
    )
    if results.selected_bore_diameter:
        sheet.check(
            "beta-range",
            _("Diameter ratio of the selected bore"),
            meter.run.beta(results.selected_bore_diameter),
            at_most=high,
            field="bore_increment",
            advice=_("Use a finer step."),
        )
    low, high = limits.reynolds_number
    if is_sized:  # the stated flow is full scale, and the meter must serve below it
        sheet.check(
            "reynolds-range",
            _("Reynolds number at normal flow"),
            results.normal_reynolds_number,
            at_least=low,
            advice=_OUTSIDE,
        )
    sheet.check(
        "reynolds-range",
        _("Reynolds number at full scale") if is_sized else _("Reynolds number"),
        results.reynolds_number,
        at_least=None if is_sized else low,
        at_most=high,
        advice=_OUTSIDE,
    )
    if meter.element.device == "orifice":
        sheet.check(
            "small-bore",
            _("Bore"),
            results.bore_diameter,
            kinds.DIAMETER,
            at_least=0.0125,
            field="bore_diameter",
            advice=_OUTSIDE,
        )
    if meter.element.device in PROPRIETARY and meter.inputs.discharge_coefficient is None:
        text = _(
            "The coefficient of this proprietary tube is only typical. Ask the vendor for its own."
        )
        sheet.warn("vendor-coefficient", text, "discharge_coefficient")


def check_pressures(sheet: Worksheet, meter: Meter, results: Results) -> None:
    differential, vapor_pressure = results.differential_pressure, meter.properties.vapor_pressure
    upstream = meter.upstream_pressure(differential)
    if upstream and meter.properties.is_gas:
        sheet.check(
            "pressure-ratio",
            _("Downstream over upstream pressure"),
            1 - differential / upstream,
            at_least=0.75,
            field="differential_pressure",
            advice=_("The expansion factor is not established there."),
        )
    elif upstream:
        if vapor_pressure is not None and upstream <= vapor_pressure:
            text = _(
                "The upstream pressure of {pressure} is not above it, so the liquid boils before "
                "the meter. Check both.",
                pressure=Value(upstream, kinds.PRESSURE),
            )
            raise sheet.refuse("vapor_pressure", text)
        check_flashing(sheet, upstream - differential, vapor_pressure)
    sheet.check(
        "pressure-drop-limit",
        _("Permanent pressure loss"),
        results.pressure_drop,
        kinds.PRESSURE_DIFFERENCE,
        at_most=meter.inputs.max_pressure_drop,
        field="max_pressure_drop",
        advice=_("Use a lower differential, or an element that recovers more."),
    )
