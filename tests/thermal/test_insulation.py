"""Pipe insulation: printed tables, sizing at its edges, operating cases, warnings and refusals."""

import math

import pytest

import workbench
from workbench.constants import BTU, FOOT, HOUR, INCH
from workbench_thermal.insulation.conductivity import interpolated
from workbench_thermal.insulation.surface import air_at

LINE = {
    "nominal_size": "6 in",
    "temperature": "250 degC",
    "ambient_temperature": "20 degC",
    "insulation_conductivity": "0.05 W/(m*K)",
    "thickness": "50 mm",
}
SIZED = {"thickness": None}
NO_CONSTANT = {"insulation_conductivity": None}
WIRE = {"nominal_size": None, "outside_diameter": "4 mm", "insulation_conductivity": "0.2 W/(m*K)"}


def insulate(**changes):
    return workbench.calculate("insulation.pipe", **LINE | changes)


def warnings_of(result):
    return {message.code for message in result.messages if message.level == "warning"}


def curve(*points):
    return NO_CONSTANT | {
        "conductivity_curve": [
            {"temperature": f"{celsius} degC", "thermal_conductivity": f"{value} W/(m*K)"}
            for celsius, value in points
        ]
    }


@pytest.mark.parametrize(
    ("inches", "fahrenheit", "flux"), [(1, 160, 183), (3, 107, 59.9), (5, 92, 33.2), (6, 89, 26.7)]
)
def test_the_table_of_garcia_gonzalez(inches, fahrenheit, flux):
    results = workbench.calculate(
        "insulation.pipe",
        method="simplified",
        outside_diameter="8 in",
        temperature="500 degF",
        ambient_temperature="70 degF",
        insulation_conductivity="0.6 Btu*in/(h*ft2*degF)",
        thickness=f"{inches} in",
    ).results
    assert results["heat_flux"] == pytest.approx(flux * BTU / HOUR / FOOT**2, rel=0.012)
    assert results["surface_temperature"] == pytest.approx((fahrenheit + 459.67) / 1.8, abs=0.6)


@pytest.mark.parametrize(
    ("temperature", "from_coolprop"),
    [
        (250, (1.13479e-5, 0.022564, 0.71471)),
        (400, (2.61308e-5, 0.033453, 0.69893)),
        (800, (8.47239e-5, 0.057249, 0.71718)),
    ],
)
def test_air(temperature, from_coolprop):
    assert air_at(temperature) == pytest.approx(from_coolprop, rel=0.003)


def test_the_mean_of_a_curve_is_its_integral_with_the_ends_extended():
    conductivity = interpolated([300, 400, 500], [0.04, 0.05, 0.08])
    trapezoids = 200 * (0.03 + 0.05) / 2 + 200 * (0.05 + 0.11) / 2
    assert conductivity.mean(600, 200) == pytest.approx(trapezoids / 400)


def test_the_heat_conducted_is_the_heat_lost():
    results = insulate(wind_speed="6 m/s").results
    drop = 523.15 - results["surface_temperature"]
    conducted = 2 * math.pi * 0.05 * drop / math.log(268.3 / 168.3)
    assert results["heat_loss_per_length"] == pytest.approx(conducted, rel=1e-9)


@pytest.mark.parametrize(
    ("limit", "typed", "result", "bound"),
    [
        ("max_surface_temperature", "40 degC", "surface_temperature", 313.15),
        ("max_heat_loss_per_length", "90 W/m", "heat_loss_per_length", 90),
        ("max_heat_flux", "100 W/m2", "heat_flux", 100),
        ("max_loss_fraction", 0.03, "loss_fraction", 0.03),
    ],
)
def test_the_required_thickness_just_meets_its_limit(limit, typed, result, bound):
    sized = insulate(**SIZED, **{limit: typed}).results
    assert sized["governing_limit"] == limit.replace("_", "-")
    assert 0 <= sized["thickness"] - sized["required_thickness"] < INCH / 2
    rated = insulate(thickness=f"{sized['required_thickness']} m").results
    assert rated[result] == pytest.approx(bound)


def test_a_thin_pipe_is_sized_past_its_critical_diameter():
    bare = insulate(**WIRE, thickness="0 mm").results["heat_loss_per_length"]
    sized = insulate(**WIRE, **SIZED, max_heat_loss_per_length=f"{1.1 * bare} W/m").results
    assert sized["jacket_diameter"] > 2 * 0.2 / sized["surface_coefficient"]
    assert sized["adequate"]


def test_a_limit_that_always_holds_needs_no_insulation():
    results = insulate(**SIZED, temperature="45 degC", max_surface_temperature="60 degC").results
    assert results["thickness"] == results["insulation_efficiency"] == 0
    assert "mean_conductivity" not in results


def test_a_limit_that_a_bright_jacket_meets_alone_still_needs_a_layer():
    results = insulate(**SIZED, emissivity=0.1, max_heat_loss_per_length="2000 W/m").results
    assert results["bare_heat_loss_per_length"] > 2000
    assert results["thickness"] == pytest.approx(INCH / 2)


def test_an_operating_case_rates_the_selected_thickness():
    result = insulate(
        **SIZED,
        max_heat_loss_per_length="100 W/m",
        cases={"winter": {"ambient_temperature": "-30 degC", "wind_speed": "10 m/s"}},
    )
    winter = result.cases[0].results
    assert winter["thickness"] == result.results["thickness"]
    assert not winter["adequate"]
    assert warnings_of(result) == {"heat-loss-limit"}


def test_the_first_of_two_alternatives_wins_unless_a_case_gives_the_other():
    result = insulate(outside_diameter="100 mm", cases={"other": {"material": "glass-fiber"}})
    assert result.results["jacket_diameter"] == pytest.approx(0.2)
    assert result.results["mean_conductivity"] == 0.05
    assert result.cases[0].results["mean_conductivity"] != 0.05
    assert result.design.status == "ok"
    assert ("input-ignored", "nominal_size") in {
        (each.code, each.field) for each in result.messages
    }


def test_a_size_that_schedule_40_lacks():
    results = insulate(nominal_size="30 in").results
    assert results["jacket_diameter"] == pytest.approx(30 * INCH + 0.1)


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("surface-temperature-limit", {"min_surface_temperature": "90 degC"}),
        ("heat-loss-limit", {"temperature": "-100 degC", "max_heat_loss_per_length": "10 W/m"}),
        ("heat-flux-limit", {"max_heat_flux": "50 W/m2"}),
        ("loss-fraction-limit", {"max_loss_fraction": 0.01}),
        ("hot-surface", {"thickness": "5 mm"}),
        ("emissivity-assumed", {"max_surface_temperature": "60 degC"}),
        ("generic-conductivity", NO_CONSTANT | {"material": "glass-fiber"}),
        ("material-temperature", NO_CONSTANT | {"material": "glass-fiber", "temperature": "750 K"}),
        ("material-temperature", NO_CONSTANT | {"material": "glass-fiber", "temperature": "280 K"}),
        ("conductivity-extrapolated", curve((0, 0.04), (200, 0.06))),
        ("conductivity-extrapolated", curve((100, 0.04), (300, 0.06))),
        ("high-loss-fraction", {"max_loss_fraction": 0.1}),
        ("cold-service", {"temperature": "5 degC"}),
        ("below-critical-diameter", WIRE | {"thickness": "3 mm"}),
        ("input-ignored", NO_CONSTANT | {"thickness": "0 mm", "emissivity": 0.1}),
    ],
)
def test_warnings(code, changes):
    assert code in warnings_of(insulate(**changes))


def test_a_sound_line_has_no_warning():
    assert not warnings_of(insulate(**curve((0, 0.04), (300, 0.07))))


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("thickness", {"thickness": "-1 mm"}),
        ("thickness_increment", {"thickness_increment": "0 mm"}),
        ("max_heat_loss_per_length", SIZED | {"max_heat_loss_per_length": "5 W/m"}),
        (
            "min_surface_temperature",
            SIZED | {"temperature": "0 degC", "min_surface_temperature": "20 degC"},
        ),
        ("wind_speed", {"wind_speed": "-1 m/s"}),
        ("emissivity", {"emissivity": 1.1}),
        ("max_loss_fraction", {"max_loss_fraction": 1}),
        ("temperature", {"temperature": "68 degF"}),
        ("nominal_size", {"nominal_size": None}),
        ("nominal_size", {"nominal_size": "6.3 in"}),
        ("insulation_conductivity", NO_CONSTANT),
        ("conductivity_curve", curve((0, 0.04))),
        ("conductivity_curve", curve((100, 0.04), (100, 0.05))),
        ("conductivity_curve", curve((0, 0), (300, 0.05))),
        ("conductivity_curve", curve((200, 0.01), (250, 0.05))),
    ],
)
def test_refusals(field, changes):
    with pytest.raises(workbench.InputError) as refusal:
        insulate(**changes)
    assert (refusal.value.field, refusal.value.code) == (field, "invalid-input")
