"""The inspection of a flange-tapped plate and its meter tube."""

import statistics
from collections.abc import Sequence

from workbench import Value, Worksheet, _, kinds
from workbench.constants import INCH
from workbench_metering.installation.chart import utilization_chart
from workbench_metering.installation.declarations import CHECKS, Inputs, Results
from workbench_metering.installation.inspection import Inspection, Run
from workbench_metering.installation.plate import inspect_plate
from workbench_metering.installation.tube import inspect_tube
from workbench_metering.orifice.materials import work_thermal_expansion
from workbench_metering.orifice.sources import API_1992
from workbench_piping.pipes import size_in_inches

#: The inside diameters that pipe of 2 in and up is made in, over its nominal size.
_BORE_SHARES = (0.7, 1.15)


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    sheet.heading(_("Diameters"))
    bore = inputs.bore_diameter or _work_mean(
        sheet, _("Measured bore"), "d", "plate.bore_diameters", inputs.plate.bore_diameters or ()
    )
    pipe_diameter = inputs.pipe_diameter or _work_mean(
        sheet,
        _("Measured pipe diameter"),
        "D",
        "tube.tap_diameters",
        inputs.tube.tap_diameters or (),
    )
    if bore >= pipe_diameter:
        text = _(
            "The bore of {bore} is no smaller than the pipe diameter of {diameter}. Check both.",
            bore=Value(bore, kinds.DIAMETER),
            diameter=Value(pipe_diameter, kinds.DIAMETER),
        )
        raise sheet.refuse(
            "bore_diameter" if inputs.bore_diameter else "plate.bore_diameters", text
        )
    reference_bore, reference_diameter = _work_reference_diameters(inputs, sheet)
    beta = sheet.step(_("Diameter ratio"), "beta = d_r / D_r")
    run = Run(_read_size(inputs, sheet, pipe_diameter), pipe_diameter, bore, round(beta, 4))
    tally = Inspection(sheet)
    tally.check("beta_range", "bore_diameter", run.beta, kinds.NUMBER, at_least=0.1, at_most=0.75)
    tally.check("small_bore", "bore_diameter", reference_bore, kinds.DIAMETER, at_least=0.45 * INCH)
    sheet.heading(_("Orifice plate"))
    plate = inspect_plate(inputs, sheet, tally, run)
    sheet.heading(_("Meter tube"))
    tube = inspect_tube(inputs, sheet, tally, run)
    _note_gaps(sheet, tally)
    sheet.figure(utilization_chart, tally.utilizations)
    return Results(
        **plate._asdict(),
        **tube._asdict(),
        reference_bore_diameter=reference_bore,
        reference_pipe_diameter=reference_diameter,
        beta=beta,
        checks=tally.outcomes,
        verdict=tally.verdict,
    )


def _work_mean(
    sheet: Worksheet, label: str, symbol: str, field: str, readings: Sequence[float]
) -> float:
    if len(readings) < 4:
        text = _("A mean needs at least four readings, not {count}.", count=len(readings))
        raise sheet.refuse(field, text)
    method = _("the mean of {count} readings", count=len(readings))
    return sheet.record(label, symbol, statistics.fmean(readings), kinds.DIAMETER, method=method)


def _work_reference_diameters(inputs: Inputs, sheet: Worksheet) -> tuple[float, float]:
    label = _("Thermal expansion of the plate")
    work_thermal_expansion(sheet, label, "alpha_d", inputs.plate_material, inputs.plate_expansion)
    label = _("Thermal expansion of the pipe")
    work_thermal_expansion(sheet, label, "alpha_D", inputs.pipe_material, inputs.pipe_expansion)
    bore, diameter = (
        sheet.step(label, equation, kinds.DIAMETER, source=API_1992)
        for label, equation in (
            (_("Bore at 68 °F"), "d_r = d * (1 + alpha_d * (293.15 - T_m))"),
            (_("Pipe diameter at 68 °F"), "D_r = D * (1 + alpha_D * (293.15 - T_m))"),
        )
    )
    return bore, diameter


def _read_size(inputs: Inputs, sheet: Worksheet, pipe_diameter: float) -> float:
    size = size_in_inches(inputs.nominal_size)
    if size is None or size <= 0:
        text = _("'{size}' is no pipe size. Write one such as '6 in'.", size=inputs.nominal_size)
        raise sheet.refuse("nominal_size", text)
    if size >= 2 and not _BORE_SHARES[0] <= pipe_diameter / (size * INCH) <= _BORE_SHARES[1]:
        text = _(
            "No {size} pipe has a diameter of {diameter}. Check both: limits depend on the size.",
            size=inputs.nominal_size,
            diameter=Value(pipe_diameter, kinds.DIAMETER),
        )
        sheet.warn("size-mismatch", text, "nominal_size")
    return size


def _note_gaps(sheet: Worksheet, tally: Inspection) -> None:
    if tally.unchecked:
        labels = [CHECKS[name] for name in tally.unchecked]
        sheet.note("not-checked", _("Not checked: {names}.", names=labels))
    text = _("Not covered: edge sharpness, tap position, gasket recesses and tube bundles.")
    sheet.note("not-covered", text)
