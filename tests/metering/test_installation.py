"""`orifice.installation`, where its reference cases do not reach."""

import pytest

from workbench import InputError, calculate
from workbench.constants import INCH

RUN = {"nominal_size": "4 in", "pipe_diameter": "4 in", "bore_diameter": "2 in"}
EIGHT_INCH = {"nominal_size": "DN200", "pipe_diameter": "7.981 in", "bore_diameter": "4 in"}


def inspect(**changes):
    return calculate("orifice.installation", **RUN | changes)


def bores(*inches):
    return {"bore_diameter": None, "plate.bore_diameters": [f"{each} in" for each in inches]}


# API MPMS 14.3.2 (1991), Table 2-7.
@pytest.mark.parametrize(
    ("diameter", "beta", "printed"),
    [(2.067, 0.2, 0.05), (3.068, 0.35, 0.057), (6.065, 0.45, 0.078), (10.02, 0.7, 0.038)],
)
def test_printed_eccentricities(diameter, beta, printed):
    sizes = {"pipe_diameter": f"{diameter} in", "bore_diameter": f"{beta * diameter:.5f} in"}
    assert inspect(**sizes).results["max_eccentricity"] / INCH == pytest.approx(printed, abs=6e-4)


@pytest.mark.parametrize(
    ("check", "name", "on_limit", "beyond", "others"),
    [
        ("beta_range", "bore_diameter", "3 in", "3.001 in", {}),
        ("small_bore", "bore_diameter", "0.45 in", "0.449 in", {}),
        ("plate_thickness", "plate.thickness", "0.13 in", "0.131 in", {}),
        ("plate_thickness", "plate.thickness", "0.319 in", "0.32 in", EIGHT_INCH),
        (
            "plate_thickness",
            "plate.thickness",
            "0.254 in",
            "0.255 in",
            EIGHT_INCH | {"pipe_diameter": "7.625 in"},
        ),
        ("edge_thickness", "plate.edge_thickness", "0.02 in", "0.019 in", {}),
        (
            "edge_thickness",
            "plate.edge_thickness",
            "0.125 in",
            "0.126 in",
            EIGHT_INCH | {"plate.thickness": "0.125 in"},
        ),
        ("bevel_angle", "plate.bevel_angle", "60 deg", "61 deg", {}),
        ("flatness", "plate.flatness", "0.01 in", "0.0101 in", {}),
        ("plate_roughness", "plate.roughness_average", "50 microinch", "51 microinch", {}),
        ("eccentricity", "plate.eccentricity", "0.082 in", "0.083 in", {"averaged_taps": True}),
        (
            "cross_eccentricity",
            "plate.cross_eccentricity",
            "0.164 in",
            "0.165 in",
            {"averaged_taps": True},
        ),
        ("near_roundness", "tube.near_diameters", ["3.99 in"], ["3.989 in"], {}),
        (
            "upstream_roundness",
            "tube.upstream_diameters",
            ["4 in", "4.02 in"],
            ["4 in", "4.021 in"],
            {},
        ),
        ("downstream_roundness", "tube.downstream_diameters", ["4.02 in"], ["4.021 in"], {}),
        ("tube_roughness", "tube.roughness_average", "34 microinch", "33 microinch", {}),
        (
            "tube_roughness",
            "tube.roughness_average",
            "600 microinch",
            "601 microinch",
            {"nominal_size": "16 in", "pipe_diameter": "15 in"},
        ),
        (
            "tap_hole",
            "tube.tap_hole_diameter",
            "25/64 in",
            "0.5 in",
            {"nominal_size": "3 in", "pipe_diameter": "3 in"},
        ),
        (
            "upstream_length",
            "tube.upstream_length",
            "40 in",
            "0 in",
            {"min_upstream_diameters": 10},
        ),
        ("downstream_length", "tube.downstream_length", "18 in", "17.9 in", {}),
        ("thermowell", "tube.thermowell_distance", "72 in", "73 in", {}),
        ("plate_deflection", "max_differential_pressure", "150 inH2O", "151 inH2O", EIGHT_INCH),
        (
            "plate_deflection",
            "max_differential_pressure",
            "200 inH2O",
            "201 inH2O",
            EIGHT_INCH | {"plate.thickness": "0.25 in"},
        ),
    ],
)
def test_limits_are_inclusive(check, name, on_limit, beyond, others):
    assert inspect(**others | {name: on_limit}).results["checks"][check] == "pass"
    failed = inspect(**others | {name: beyond})
    assert failed.results["checks"][check] == failed.results["verdict"] == "fail"
    assert check.replace("_", "-") in {message.code for message in failed.messages}


def test_the_bore_tolerance_goes_by_size():
    assert inspect(**bores(0.9995, 1.0005, 1, 1)).results["checks"]["bore_roundness"] == "pass"
    assert (
        inspect(**bores(0.2496, 0.2504, 0.25, 0.25)).results["checks"]["bore_roundness"] == "fail"
    )


@pytest.mark.parametrize(
    ("readings", "warnings"),
    [(["4.01 in", "4.02 in"], []), (["4.02 in", "4.03 in"], ["diameter-mismatch"])],
)
def test_the_upstream_spread_is_of_the_readings_alone(readings, warnings):
    found = inspect(tube={"upstream_diameters": readings})
    assert found.results["upstream_spread"] == pytest.approx(0.0025)
    assert found.results["checks"]["upstream_roundness"] == "pass"
    assert [each.code for each in found.messages if each.level == "warning"] == warnings


def test_a_size_outside_the_table_leaves_the_thickness_unchecked():
    found = inspect(nominal_size="14 in", plate={"thickness": "0.25 in"})
    assert {"size-not-tabulated", "size-mismatch"} <= {message.code for message in found.messages}
    assert found.results["checks"]["plate_thickness"] == "not-checked"
    assert "max_plate_thickness" not in found.results


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"bore_diameter": "4 in"}, "bore_diameter"),
        (bores(2, 2, 2), "plate.bore_diameters"),
        (bores(5, 5, 5, 5), "plate.bore_diameters"),
        ({"nominal_size": "large"}, "nominal_size"),
        ({"tube": {"upstream_length": "-1 m"}}, "tube.upstream_length"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as refusal:
        inspect(**changes)
    assert refusal.value.field == field
