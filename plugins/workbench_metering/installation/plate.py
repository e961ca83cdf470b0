"""The checks of the orifice plate."""

import math
from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench.constants import INCH, INCH_OF_WATER
from workbench_metering.installation.declarations import TOLERANCE, Inputs, Plate
from workbench_metering.installation.inspection import Inspection, Run
from workbench_metering.installation.tables import bore_tolerance, thickness_limits
from workbench_metering.orifice.sources import API_1992


class PlateFindings(NamedTuple):
    bore_deviation: float | None
    max_bore_deviation: float
    min_plate_thickness: float | None
    max_plate_thickness: float | None
    min_edge_thickness: float
    max_edge_thickness: float
    max_flatness: float
    max_eccentricity: float


def inspect_plate(inputs: Inputs, sheet: Worksheet, tally: Inspection, run: Run) -> PlateFindings:
    findings = PlateFindings(
        *_roundness(inputs.plate, sheet, tally, run),
        *_thickness(inputs.plate, sheet, tally, run),
        *_edge(inputs.plate, sheet, tally),
        _faces(inputs.plate, sheet, tally),
        _centering(inputs, sheet, tally),
    )
    is_thin = run.size == 8 and (inputs.plate.thickness or 0) < 0.25 * INCH * (1 - 1e-9)
    tally.check(
        "plate_deflection",
        "max_differential_pressure",
        inputs.max_differential_pressure,
        kinds.METER_DIFFERENTIAL,
        at_most=(150 if is_thin else 200) * INCH_OF_WATER,
        advice=_("The plate may bend: have its thickness checked for this differential."),
    )
    return findings


def _roundness(
    plate: Plate, sheet: Worksheet, tally: Inspection, run: Run
) -> tuple[float | None, float]:
    limit = sheet.record(
        _("Maximum deviation of the bore"),
        "delta_max",
        bore_tolerance(run.bore),
        TOLERANCE,
        method=_("tabulated"),
        source=API_1992,
        d=run.bore,
    )
    deviation = None
    if plate.bore_diameters:
        farthest = max(plate.bore_diameters, key=lambda reading: abs(reading - run.bore))
        label = _("Largest deviation of the bore")
        deviation = sheet.step(label, "delta = abs(d_i - d)", TOLERANCE, d_i=farthest)
    tally.check("bore_roundness", "plate.bore_diameters", deviation, TOLERANCE, at_most=limit)
    return deviation, limit


def _thickness(
    plate: Plate, sheet: Worksheet, tally: Inspection, run: Run
) -> tuple[float | None, float | None]:
    limits = thickness_limits(run.size, run.pipe_diameter)
    if limits is None:
        text = _("The standard tabulates no plate thickness for this size, so it is not checked.")
        sheet.warn("size-not-tabulated", text, "nominal_size")
        return None, None
    least, most = limits
    method = _("tabulated for a {size} in tube", size=run.size)
    for label, symbol, limit in (
        (_("Minimum plate thickness"), "E_min", least),
        (_("Maximum plate thickness"), "E_max", most),
    ):
        sheet.record(label, symbol, limit, TOLERANCE, method=method, source=API_1992)
    tally.check(
        "plate_thickness",
        "plate.thickness",
        plate.thickness,
        TOLERANCE,
        at_least=least,
        at_most=most,
    )
    return limits


def _edge(plate: Plate, sheet: Worksheet, tally: Inspection) -> tuple[float, float]:
    least = sheet.step(
        _("Minimum edge thickness"), "e_min = max(0.01 * d, 0.000127)", TOLERANCE, source=API_1992
    )
    most = sheet.step(
        _("Maximum edge thickness"),
        f"e_max = min(0.02 * D, 0.125 * d{'' if plate.thickness is None else ', E'})",
        TOLERANCE,
        source=API_1992,
        E=plate.thickness or 0,
    )
    edge, bevel = plate.edge_thickness, plate.bevel_angle
    tally.check(
        "edge_thickness", "plate.edge_thickness", edge, TOLERANCE, at_least=least, at_most=most
    )
    tally.check(
        "bevel_angle",
        "plate.bevel_angle",
        bevel,
        kinds.ANGLE,
        at_least=math.radians(30),
        at_most=math.radians(60),
    )
    return least, most


def _faces(plate: Plate, sheet: Worksheet, tally: Inspection) -> float:
    limit = sheet.step(
        _("Maximum departure from flatness"), "f_max = 0.005 * (D - d)", TOLERANCE, source=API_1992
    )
    tally.check("flatness", "plate.flatness", plate.flatness, TOLERANCE, at_most=limit)
    tally.check(
        "plate_roughness",
        "plate.roughness_average",
        plate.roughness_average,
        kinds.SURFACE_FINISH,
        at_most=50e-6 * INCH,
    )
    return limit


def _centering(inputs: Inputs, sheet: Worksheet, tally: Inspection) -> float:
    along = sheet.step(
        _("Maximum eccentricity"),
        "epsilon = 0.0025 * D / (0.1 + 2.3 * (d / D)**4)",
        TOLERANCE,
        source=API_1992,
    )
    if inputs.averaged_taps:
        label = _("Maximum eccentricity, with averaged taps")
        along = sheet.step(label, "epsilon_a = 2 * epsilon", TOLERANCE, source=API_1992)
    label = _("Maximum eccentricity across the taps")
    across = sheet.step(label, "epsilon_c = 4 * epsilon", TOLERANCE, source=API_1992)
    for name, value, limit in (
        ("eccentricity", inputs.plate.eccentricity, along),
        ("cross_eccentricity", inputs.plate.cross_eccentricity, across),
    ):
        tally.check(name, f"plate.{name}", value, TOLERANCE, at_most=limit)
    return along
