"""The checks of the meter tube."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench.constants import INCH
from workbench_metering.installation.declarations import TOLERANCE, Inputs, Tube
from workbench_metering.installation.inspection import Inspection, Run
from workbench_metering.installation.sources import API_2000
from workbench_metering.installation.tables import FITTINGS, UPSTREAM_DIAMETERS, roughness_limit

_MAX_SPREAD = 0.005


class TubeFindings(NamedTuple):
    near_deviation: float | None
    upstream_spread: float | None
    downstream_deviation: float | None
    max_tube_roughness: float
    min_upstream_length: float
    min_downstream_length: float


def inspect_tube(inputs: Inputs, sheet: Worksheet, tally: Inspection, run: Run) -> TubeFindings:
    return TubeFindings(
        *_roundness(inputs.tube, sheet, tally, run),
        _wall(inputs.tube, sheet, tally, run),
        _upstream_length(inputs, sheet, tally),
        _downstream_length(inputs.tube, sheet, tally),
    )


def _roundness(
    tube: Tube, sheet: Worksheet, tally: Inspection, run: Run
) -> tuple[float | None, float | None, float | None]:
    close = (*(tube.tap_diameters or ()), *(tube.near_diameters or ()))
    near = _deviation(sheet, _("Largest deviation near the plate"), "delta_n", close, run)
    spread = None
    if tube.upstream_diameters:
        spread = _spread(sheet, (*close, *tube.upstream_diameters), run)
    label = _("Largest deviation downstream")
    downstream = _deviation(sheet, label, "delta_d", tube.downstream_diameters, run)
    for place, value, limit in (
        ("near", near, 0.0025),
        ("upstream", spread, _MAX_SPREAD),
        ("downstream", downstream, 0.005),
    ):
        field = f"tube.{place}_diameters"
        tally.check(f"{place}_roundness", field, value, kinds.FRACTION, at_most=limit)
    return near, spread, downstream


def _spread(sheet: Worksheet, readings: Sequence[float], run: Run) -> float:
    low, high, diameter = min(readings), max(readings), run.pipe_diameter
    # A typed pipe diameter is no reading, so readings can agree with each other and not with it.
    with_diameter = max(high, diameter) - min(low, diameter)
    if high - low <= _MAX_SPREAD * diameter * (1 + 1e-9) < with_diameter:
        text = _(
            "With the pipe diameter of {diameter}, the diameters upstream spread by more than "
            "{limit}. Check it, or give the readings at the tap.",
            diameter=Value(diameter, kinds.DIAMETER),
            limit=Value(_MAX_SPREAD, kinds.FRACTION),
        )
        sheet.warn("diameter-mismatch", text, "pipe_diameter")
    label, equation = _("Spread of the diameters upstream"), "delta_u = (D_max - D_min) / D"
    return sheet.step(label, equation, kinds.FRACTION, D_max=high, D_min=low)


def _deviation(
    sheet: Worksheet, label: str, symbol: str, readings: Sequence[float] | None, run: Run
) -> float | None:
    if not readings:
        return None
    farthest = max(readings, key=lambda reading: abs(reading - run.pipe_diameter))
    return sheet.step(label, f"{symbol} = abs(D_i - D) / D", kinds.FRACTION, D_i=farthest)


def _wall(tube: Tube, sheet: Worksheet, tally: Inspection, run: Run) -> float:
    limit = sheet.record(
        _("Maximum tube roughness"),
        "Ra_max",
        roughness_limit(run.size, run.beta),
        kinds.SURFACE_FINISH,
        method=_("tabulated for a {size} in tube", size=run.size),
        source=API_2000,
        beta=run.beta,
    )
    tally.check(
        "tube_roughness",
        "tube.roughness_average",
        tube.roughness_average,
        kinds.SURFACE_FINISH,
        at_least=34e-6 * INCH,
        at_most=limit,
    )
    hole = (3 / 8 if run.size < 4 else 1 / 2) * INCH
    tally.check(
        "tap_hole",
        "tube.tap_hole_diameter",
        tube.tap_hole_diameter,
        TOLERANCE,
        at_least=hole - INCH / 64,
        at_most=hole + INCH / 64,
    )
    return limit


def _upstream_length(inputs: Inputs, sheet: Worksheet, tally: Inspection) -> float:
    tube = inputs.tube
    if inputs.min_upstream_diameters is None:
        sheet.record(
            _("Diameters required upstream"),
            "N",
            UPSTREAM_DIAMETERS[tube.upstream_fitting],
            method=_("tabulated: {fitting}", fitting=FITTINGS[tube.upstream_fitting]),
            source=API_2000,
        )
        text = _(
            "The length upstream is that of a bare tube at a diameter ratio of 0.75. A smaller "
            "ratio or a flow conditioner allows less: give the least length from the "
            "standard's table or the certificate."
        )
        sheet.note("bare-tube-length", text, "min_upstream_diameters")
    least = sheet.step(_("Minimum length upstream"), "L_u = N * D", kinds.LENGTH)
    tally.check(
        "upstream_length",
        "tube.upstream_length",
        tube.upstream_length,
        kinds.LENGTH,
        at_least=least,
    )
    return least


def _downstream_length(tube: Tube, sheet: Worksheet, tally: Inspection) -> float:
    least = sheet.step(
        _("Minimum length downstream"), "L_d = 4.5 * D", kinds.LENGTH, source=API_2000
    )
    length, well = tube.downstream_length, tube.thermowell_distance
    tally.check("downstream_length", "tube.downstream_length", length, kinds.LENGTH, at_least=least)
    tally.check(
        "thermowell",
        "tube.thermowell_distance",
        well,
        kinds.LENGTH,
        at_least=least,
        at_most=4 * least,
    )
    return least
