"""`pump.centrifugal`, where its reference cases do not reach."""

import math

import pytest
from pytest import approx

import workbench
from workbench.constants import GRAVITY, HORSEPOWER

HOUR = 3600
#: 100 m3/h of a water-like liquid against 30 m of lift and 10 m of losses.
DUTY = {
    "volume_flow": "100 m3/h",
    "density": "1000 kg/m3",
    "vapor_pressure": "2 kPa",
    "suction": {"pressure": "1 bara"},
    "discharge": {"pressure": "1 bara", "elevation": "30 m", "head_loss": "10 m"},
}
#: A straight line, H = 60 - 0.2 Q, which every interpolation leaves straight.
CURVE = {
    "volume_flow": ["0 m3/h", "50 m3/h", "100 m3/h", "150 m3/h"],
    "head": ["60 m", "50 m", "40 m", "30 m"],
    "efficiency": [0, 0.5, 0.7, 0.6],
    "npsh_required": ["1 m", "2 m", "3 m", "4 m"],
    "speed": "3000 rpm",
}
PIPE = {"pressure": "1 bara", "length": "10 m", "max_velocity": "2 m/s"}
WATER = {"fluid": {"package": "water"}, "density": None, "vapor_pressure": None}


def pump(**changes):
    return workbench.calculate("pump.centrifugal", **(DUTY | changes))


def warnings_of(item):
    return {message.code for message in item.messages if message.level == "warning"}


def test_a_matched_curve_runs_at_the_duty():
    item = pump(curve=CURVE, motor_efficiency=0.9)
    power = 1000 * GRAVITY * 100 / HOUR * 40 / 0.7
    assert item.results["operating_flow"] == approx(100 / HOUR)
    assert item.results["operating_shaft_power"] == approx(power)
    assert item.results["electrical_power"] == approx(power / 0.9)
    assert item.results["operating_npsh_required"] == approx(3)
    assert item.results["shutoff_pressure"] == approx(1e5 + 1000 * GRAVITY * 60)
    assert warnings_of(item) == set()


def test_speed_scales_the_curve():
    results = pump(curve=CURVE, speed="3300 rpm").results
    # 72.6 - 0.22 Q = 30 + 0.001 Q^2
    flow = (-0.22 + math.sqrt(0.22**2 + 4 * 0.001 * 42.6)) / 0.002
    assert results["operating_flow"] == approx(flow / HOUR)
    assert results["operating_npsh_required"] == approx(1.21 * (1 + flow / 1.1 / 50))
    assert results["best_efficiency_flow"] == approx(110 / HOUR)


def test_nothing_is_read_beyond_the_curve():
    item = pump(curve=CURVE, flow_margin="60 %")
    assert not item.results.keys() & {"curve_head", "efficiency", "npsh_required", "shaft_power"}
    assert "head-shortfall" in warnings_of(item)


@pytest.mark.parametrize(
    ("shaft_power", "series", "rating"),
    [
        (14.7e3, "iec", 18.5e3),  # 25 %
        (19.1e3, "iec", 22e3),  # 15 %
        (48.0e3, "iec", 75e3),  # 15 % is more than 55 kW
        (68.0e3, "iec", 75e3),  # 10 %
        (26 * HORSEPOWER, "nema", 30 * HORSEPOWER),
        (66 * HORSEPOWER, "nema", 100 * HORSEPOWER),
    ],
)
def test_the_motor_margin_goes_by_the_rating(shaft_power, series, rating):
    efficiency = 1000 * GRAVITY * 100 / HOUR * 40 / shaft_power
    assert pump(efficiency=efficiency, motor_series=series).results["motor_power"] == approx(rating)


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("flashing", {"vapor_pressure": "1 bara"}),
        ("flashing", WATER | {"temperature": "120 degC", "saturated": True}),
        ("motor-out-of-range", {"efficiency": "2 %"}),
        ("motor-overload", {"curve": CURVE, "motor_margin": 0, "motor_series": "iec"}),
        ("npsh-margin", {"curve": CURVE, "speed": "3600 rpm", "min_npsh_margin": "5.5 m"}),
        ("outside-preferred-region", {"curve": CURVE, "speed": "2400 rpm"}),
        ("unstable-curve", {"curve": CURVE | {"head": ["48 m", "50 m", "40 m", "30 m"]}}),
        ("velocity-limit", {"viscosity": "1 cP", "suction": PIPE | {"nominal_size": "4 in"}}),
    ],
)
def test_warning(code, changes):
    assert code in warnings_of(pump(**changes))


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("vapor_pressure", {"saturated": True}),
        ("vapor_pressure", {"vapor_pressure": None}),
        ("vapor_pressure", WATER | {"temperature": "105 degC"}),
        ("temperature", WATER),
        ("viscosity", {"suction": PIPE}),
        ("viscosity", {"viscosity": "20000 cP"}),
        ("speed", {"speed": "3000 rpm"}),
        ("suction.elevation", {"suction": {"pressure": "1 bara", "elevation": "-11 m"}}),
        ("suction.length", {"suction": PIPE | {"length": None}}),
        ("suction.max_velocity", {"viscosity": "1 cP", "suction": PIPE | {"max_velocity": None}}),
        ("suction.max_pressure", {"suction": {"pressure": "2 bara", "max_pressure": "1 bara"}}),
        ("curve.head", {"curve": CURVE | {"head": ["3 m", "2 m", "1 m"]}}),
        ("curve.volume_flow", {"curve": CURVE | {"volume_flow": CURVE["volume_flow"][::-1]}}),
        ("curve.volume_flow", {"curve": {"volume_flow": ["0 gpm"], "head": ["9 m"]}}),
        ("curve.efficiency", {"curve": CURVE | {"efficiency": [0, 0, 0, 0]}}),
        ("curve.efficiency", {"viscosity": "50 cP", "curve": CURVE | {"efficiency": None}}),
        ("curve.speed", {"viscosity": "50 cP", "curve": CURVE | {"speed": None}}),
    ],
)
def test_refusal(field, changes):
    with pytest.raises(workbench.InputError) as refusal:
        pump(**changes)
    assert refusal.value.message.field == field


def test_saturated_false_leaves_the_vapor_pressure():
    assert pump(saturated=False).results["npsh_available"] == approx(98 / GRAVITY)


def test_the_motor_may_be_specified_before_the_efficiency_is_known():
    item = pump(motor_series="iec", motor_margin="20 %")
    assert "motor_power" not in item.results
    assert warnings_of(item) == set()


def test_a_project_speed_is_only_for_pumps_with_curves(tmp_path):
    (tmp_path / "project.toml").write_text(
        """
        [defaults."pump.centrifugal"]
        speed = "3560 rpm"

        [items.P-1]
        calculator = "pump.centrifugal"
        volume_flow = "10 m3/h"
        specific_gravity = 1
        saturated = true
        suction = { pressure = "1 bara", elevation = "3 m" }
        """
    )
    assert workbench.load(tmp_path).calculate()["P-1"].status == "ok"


def test_water_from_its_package():
    results = pump(**WATER, temperature="20 degC").results
    assert results["npsh_available"] == approx((1e5 - 2339) / (998.2 * GRAVITY), rel=1e-4)


def test_a_liquid_a_hair_past_its_bubble_point_is_accepted():
    suction = {"pressure": "101.325 kPa", "elevation": "3 m"}  # water boils at 101.418 kPa
    results = pump(**WATER, temperature="100 degC", suction=suction).results
    assert results["density"] == approx(958.35, rel=1e-4)


def test_cases_keep_the_lines_the_losses_and_the_motor():
    cases = {
        "min": {"volume_flow": "50 m3/h"},
        "max": {"volume_flow": "130 m3/h"},
        "fouled": {"volume_flow": "50 m3/h", "discharge": {"head_loss": "10 m"}},
    }
    item = pump(viscosity="1 cP", suction=PIPE, efficiency=0.7, cases=cases)
    low, high, fouled = (case.results for case in item.cases)
    assert low["suction"]["nominal_size"] == item.results["suction"]["nominal_size"] == "6 in"
    assert low["discharge"]["pressure_drop"] == approx(1000 * GRAVITY * 2.5)
    assert fouled["discharge"]["pressure_drop"] == approx(1000 * GRAVITY * 10)
    assert high["motor_power"] == item.results["motor_power"]
    assert low["shutoff_head"] == approx(item.results["shutoff_head"])
    assert warnings_of(item.cases[0]) == set()
    assert warnings_of(item.cases[1]) == {"motor-overload", "head-shortfall"}
