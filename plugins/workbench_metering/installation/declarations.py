"""The inputs and results of `orifice.installation`."""

from collections.abc import Mapping
from typing import Any, ClassVar

import attrs

from workbench import (
    Kind,
    Rule,
    _,
    choice,
    flag,
    kinds,
    mapping,
    number,
    one_of,
    quantity,
    series,
    table,
    text,
)
from workbench_metering.installation.tables import FITTINGS
from workbench_metering.orifice.materials import MATERIALS

#: A small length, for which a diameter's five figures would claim too much.
TOLERANCE = attrs.evolve(kinds.DIAMETER, digits=3)

CHECKS = {
    "beta_range": _("Diameter ratio"),
    "small_bore": _("Bore"),
    "bore_roundness": _("Bore roundness"),
    "plate_thickness": _("Plate thickness"),
    "edge_thickness": _("Edge thickness"),
    "bevel_angle": _("Bevel angle"),
    "flatness": _("Departure from flatness"),
    "plate_roughness": _("Plate roughness"),
    "eccentricity": _("Eccentricity along the taps"),
    "cross_eccentricity": _("Eccentricity across the taps"),
    "plate_deflection": _("Differential across the plate"),
    "near_roundness": _("Roundness near the plate"),
    "upstream_roundness": _("Upstream roundness"),
    "downstream_roundness": _("Downstream roundness"),
    "tube_roughness": _("Tube roughness"),
    "tap_hole": _("Tap hole"),
    "upstream_length": _("Straight length upstream"),
    "downstream_length": _("Straight length downstream"),
    "thermowell": _("Thermowell distance"),
}
_OUTCOMES = {"pass": _("Passes"), "fail": _("Fails"), "not-checked": _("Not checked")}
_VERDICTS = {"pass": _("Conforms"), "fail": _("Does not conform"), "incomplete": _("Incomplete")}


def _measured(kind: Kind, label: str, help: str = "") -> Any:
    return quantity(kind, label, default=None, at_least=0, help=help)


def _diameters(label: str, help: str = "") -> Any:
    return series(quantity(kinds.DIAMETER, label, above=0), default=None, help=help)


@attrs.frozen(kw_only=True)
class Plate:
    bore_diameters: tuple[float, ...] | None = _diameters(
        _("Bore readings"), "At least four. Their mean is the bore."
    )
    thickness: float | None = _measured(TOLERANCE, CHECKS["plate_thickness"])
    edge_thickness: float | None = _measured(TOLERANCE, CHECKS["edge_thickness"])
    bevel_angle: float | None = _measured(kinds.ANGLE, CHECKS["bevel_angle"])
    flatness: float | None = _measured(TOLERANCE, CHECKS["flatness"])
    roughness_average: float | None = _measured(kinds.SURFACE_FINISH, _("Roughness, Ra"))
    eccentricity: float | None = _measured(TOLERANCE, CHECKS["eccentricity"])
    cross_eccentricity: float | None = _measured(TOLERANCE, CHECKS["cross_eccentricity"])


@attrs.frozen(kw_only=True)
class Tube:
    tap_diameters: tuple[float, ...] | None = _diameters(
        _("Diameters at the tap"),
        "At least four, 1 in upstream of the plate. Their mean is the pipe diameter.",
    )
    near_diameters: tuple[float, ...] | None = _diameters(
        _("Diameters near the plate"), "Within one diameter upstream."
    )
    upstream_diameters: tuple[float, ...] | None = _diameters(_("Diameters upstream"))
    downstream_diameters: tuple[float, ...] | None = _diameters(_("Diameters downstream"))
    roughness_average: float | None = _measured(
        kinds.SURFACE_FINISH, _("Roughness, Ra"), "Not the sand roughness."
    )
    tap_hole_diameter: float | None = _measured(TOLERANCE, CHECKS["tap_hole"])
    upstream_fitting: str = choice(_("Fitting upstream"), FITTINGS, default="other")
    upstream_length: float | None = _measured(kinds.LENGTH, CHECKS["upstream_length"])
    downstream_length: float | None = _measured(kinds.LENGTH, CHECKS["downstream_length"])
    thermowell_distance: float | None = _measured(
        kinds.LENGTH, CHECKS["thermowell"], "Downstream of the plate."
    )


@attrs.frozen(kw_only=True)
class Inputs:
    nominal_size: str = text(
        _("Nominal size"), section=_("General data"), help='Such as "6 in" or "DN150".'
    )
    pipe_diameter: float | None = quantity(
        kinds.DIAMETER, _("Measured pipe diameter"), default=None, above=0, symbol="D"
    )
    bore_diameter: float | None = quantity(
        kinds.DIAMETER, _("Measured bore"), default=None, above=0, symbol="d"
    )
    measurement_temperature: float = quantity(
        kinds.TEMPERATURE, _("Temperature when measured"), default="68 degF", symbol="T_m"
    )
    plate_material: str = choice(_("Plate material"), MATERIALS, default="stainless-steel")
    pipe_material: str = choice(_("Pipe material"), MATERIALS, default="carbon-steel")
    plate_expansion: float | None = quantity(
        kinds.THERMAL_EXPANSION,
        _("Thermal expansion of the plate"),
        default=None,
        at_least=0,
        at_most=2e-4,
    )
    pipe_expansion: float | None = quantity(
        kinds.THERMAL_EXPANSION,
        _("Thermal expansion of the pipe"),
        default=None,
        at_least=0,
        at_most=2e-4,
    )
    averaged_taps: bool = flag(
        _("Opposite taps averaged"),
        default=False,
        detail=True,
        help="Two taps 180 degrees apart are joined, which doubles the eccentricity allowed.",
    )
    min_upstream_diameters: float | None = number(
        _("Diameters required upstream"),
        default=None,
        above=0,
        symbol="N",
        help="From the standard's table for this beta, or from a flow conditioner's certificate.",
    )
    max_differential_pressure: float | None = quantity(
        kinds.METER_DIFFERENTIAL, _("Highest differential"), default=None, above=0
    )
    plate: Plate = table(Plate, _("Orifice plate"), default={})
    tube: Tube = table(Tube, _("Meter tube"), default={})

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("bore_diameter", "plate.bore_diameters"),
        one_of("pipe_diameter", "tube.tap_diameters"),
    )


@attrs.frozen(kw_only=True)
class Results:
    verdict: str = choice(_("Verdict"), _VERDICTS, key=True)
    reference_bore_diameter: float = quantity(kinds.DIAMETER, _("Bore at 68 °F"), key=True)
    reference_pipe_diameter: float = quantity(kinds.DIAMETER, _("Pipe diameter at 68 °F"), key=True)
    beta: float = number(_("Diameter ratio"), key=True)
    bore_deviation: float | None = quantity(
        TOLERANCE, _("Largest deviation of the bore"), default=None, detail=True
    )
    near_deviation: float | None = quantity(
        kinds.FRACTION, _("Largest deviation near the plate"), default=None, detail=True
    )
    upstream_spread: float | None = quantity(
        kinds.FRACTION, _("Spread of the diameters upstream"), default=None, detail=True
    )
    downstream_deviation: float | None = quantity(
        kinds.FRACTION, _("Largest deviation downstream"), default=None, detail=True
    )
    checks: Mapping[str, str] = mapping(choice(_("Outcome"), _OUTCOMES), CHECKS, detail=True)
    max_bore_deviation: float = quantity(
        TOLERANCE, _("Maximum deviation of the bore"), section=_("Limits of the standard")
    )
    min_plate_thickness: float | None = quantity(
        TOLERANCE, _("Minimum plate thickness"), default=None
    )
    max_plate_thickness: float | None = quantity(
        TOLERANCE, _("Maximum plate thickness"), default=None
    )
    min_edge_thickness: float = quantity(TOLERANCE, _("Minimum edge thickness"))
    max_edge_thickness: float = quantity(TOLERANCE, _("Maximum edge thickness"))
    max_flatness: float = quantity(TOLERANCE, _("Maximum departure from flatness"))
    max_eccentricity: float = quantity(TOLERANCE, _("Maximum eccentricity"))
    max_tube_roughness: float = quantity(kinds.SURFACE_FINISH, _("Maximum tube roughness"))
    min_upstream_length: float = quantity(kinds.LENGTH, _("Minimum length upstream"))
    min_downstream_length: float = quantity(kinds.LENGTH, _("Minimum length downstream"))
