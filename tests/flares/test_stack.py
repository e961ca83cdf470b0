"""What the reference cases of the flare stack leave out."""

import math

import pytest
from scipy.integrate import quad

import workbench
from workbench import InputError
from workbench_flares.stack.flame import bend_ratios

RELIEF = {
    "mass_flow": "12 kg/s",
    "temperature": "400 K",
    "molar_mass": "44 g/mol",
    "mass_net_heating_value": "46 MJ/kg",
}
FROM_FLUID = {"molar_mass": None, "mass_net_heating_value": None}


def calculate(**changes):
    return workbench.calculate("flare.stack", **RELIEF | changes)


def pure(name):
    return {"package": "peng-robinson", "composition": {name: 1}}


def codes(result, level="warning"):
    return {message.code for message in result.messages if message.level == level}


@pytest.mark.parametrize("wind_ratio", [1e-4, 0.04, 0.154, 3])
def test_the_bend_is_the_integral_of_the_lean(wind_ratio):
    def mean(function):
        return quad(lambda s: function(math.atan2(s * wind_ratio, 0.04 * (1 - s))), 0, 1)[0]

    assert bend_ratios(wind_ratio) == pytest.approx((mean(math.sin), mean(math.cos)), rel=1e-6)


def test_without_wind_the_flame_is_upright():
    results = calculate(wind_speed="0 m/s").results
    assert (results["flame_center_offset"], results["flame_vertical_ratio"]) == (0, 1)


@pytest.mark.parametrize("method", ["api-521", "tan"])
def test_the_sized_stack_meets_the_limit_at_the_distance_with_the_sun(method):
    results = calculate(
        method=method,
        distance="40 m",
        max_radiation="5 kW/m2",
        solar_radiation="1 kW/m2",
        transmissivity=0.85,
    ).results
    assert results["radiation_at_distance"] == pytest.approx(5000)
    assert results["safe_distance"] == pytest.approx(40)


def test_a_light_gas_needs_no_steam_unless_a_ratio_is_typed():
    assert calculate(molar_mass="10 g/mol").results["steam_mass_flow"] == 0
    typed = calculate(steam_ratio=0.5, smokeless_fraction=0.25)
    assert typed.results["steam_mass_flow"] == pytest.approx(1.5)


def test_a_heavy_purge_gas_earns_no_credit():
    heavy = calculate(purge_molar_mass="44 g/mol").results["purge_volume_flow"]
    assert heavy == pytest.approx(calculate().results["purge_volume_flow"])


def test_the_datasheet_says_what_is_preliminary_and_what_is_our_own_fit():
    assert codes(calculate(), "note") == {"preliminary", "flame-bend-fit"}
    assert codes(calculate(method="tan"), "note") == {"preliminary"}


def test_a_typed_bend_says_that_it_displaces_the_wind():
    result = calculate(flame_horizontal_ratio=0.85, flame_vertical_ratio=0.36, wind_speed="30 mph")
    assert (codes(result), codes(result, "note")) == (set(), {"preliminary", "flame-bend-typed"})


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"design_mach_number": 0.6}, "mach-limit"),
        ({"distance": "500 m", "stack_height": "60 m"}, "radiation-not-governing"),
        ({"method": "tan", "wind_speed": "10 m/s"}, "input-ignored"),
        ({"heat_capacity_ratio": 1.3}, "input-ignored"),
        ({"flame_horizontal_ratio": 0.9, "flame_vertical_ratio": 0.9}, "flame-ratio-range"),
    ],
)
def test_warnings(changes, code):
    assert codes(calculate(design_mach_number=0.5)) == set()
    assert codes(calculate(**changes)) == {code}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"molar_mass": None}, "molar_mass"),
        ({"design_mach_number": 1}, "design_mach_number"),
        ({"radiant_fraction": 0}, "radiant_fraction"),
        ({"solar_radiation": "5 kW/m2"}, "solar_radiation"),
        ({"distance": "500 m"}, "stack_height"),
        ({"fluid": pure("nitrogen"), **FROM_FLUID}, "mass_net_heating_value"),
        ({"fluid": pure("decane"), **FROM_FLUID}, "fluid"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as refusal:
        calculate(**changes)
    assert refusal.value.message.field == field


def test_operating_cases_keep_the_tip_and_the_stack():
    cases = {"min": {"mass_flow": "0.01 kg/s"}, "max": {"mass_flow": "36 kg/s"}}
    result = calculate(design_mach_number=0.2, cases=cases)
    low, high = result.cases
    for name in ("tip_diameter", "stack_height"):
        assert low.results[name] == high.results[name] == result.results[name]
    assert high.results["mach_number"] == pytest.approx(0.6)
    assert codes(low) == set()
    assert codes(high) == {"mach-limit", "radiation-limit", "restricted-zone"}


def test_a_fluid_gives_the_molar_mass_and_the_heating_value():
    inputs = calculate(fluid=pure("propane"), **FROM_FLUID).inputs
    assert inputs["molar_mass"] == pytest.approx(0.044097, rel=1e-4)
    assert inputs["mass_net_heating_value"] == pytest.approx(46.34e6, rel=1e-3)
