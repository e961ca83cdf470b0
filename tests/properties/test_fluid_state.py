"""`fluid.state`, beyond its reference cases."""

import pytest

import workbench
from workbench import InputError
from workbench_properties.cubic.saturation import MixtureSaturation

WATER = {"package": "water"}


def state(fluid, **inputs):
    return workbench.calculate("fluid.state", fluid=fluid, **inputs)


def test_wet_steam_is_that_of_the_steam_tables():
    results = state(WATER, pressure="10 bara", vapor_fraction=0.25).results
    assert results["phase"] == "two-phase"
    assert results["temperature"] == pytest.approx(453.03, abs=0.01)
    assert results["heat_of_vaporization"] == pytest.approx(2014.6e3, rel=1e-4)
    assert results["enthalpy"] == pytest.approx(762.5e3 + 0.25 * 2014.6e3, rel=1e-4)
    assert 1 / results["density"] == pytest.approx(0.75 * 0.001127 + 0.25 * 0.19436, rel=1e-4)
    assert not {"viscosity", "cricondenbar", "speed_of_sound"} & results.keys()


def test_a_case_may_trade_the_pressure_for_a_vapor_fraction():
    item = state(
        WATER,
        temperature="100 degC",
        pressure="5 bara",
        cases={"boiling": {"vapor_fraction": 0}},
    )
    assert item.cases[0].results["pressure"] == pytest.approx(101418, rel=1e-4)


def test_boundaries_leave_out_the_water():
    conditions = {"temperature": "40 degC", "pressure": "20 bara"}
    wet = state({"package": "srk", "composition": {"C3": 0.9, "H2O": 0.1}}, **conditions)
    dry = state({"package": "srk", "composition": {"C3": 1.0}}, **conditions)
    assert wet.results["phase"] == "liquid-liquid"
    assert wet.results["vapor_pressure"] == dry.results["vapor_pressure"]
    assert {"water-free-basis", "free-water"} <= {each.code for each in wet.messages}
    assert "polar-fluid" not in {each.code for each in wet.messages}


def test_boundaries_leave_out_the_water_even_without_an_envelope(monkeypatch):
    monkeypatch.setattr(MixtureSaturation, "envelope", lambda self: None)
    fluid = {"package": "srk", "composition": {"C1": 0.8, "C2": 0.1, "H2O": 0.1}}
    item = state(fluid, temperature="40 degC", pressure="20 bara")
    assert item.results["dew_temperature"] < 230
    assert "water-free-basis" in {each.code for each in item.messages}


def test_what_a_package_cannot_give_is_left_out():
    oil = {"package": "constant", "density": "870 kg/m3", "viscosity": "30 cP"}
    results = state(oil, temperature="40 degC", pressure="2 bara").results
    assert (results["phase"], results["density"]) == ("liquid", 870)
    assert not {"enthalpy", "molar_mass", "vapor_pressure", "liquid_fractions"} & results.keys()


def test_a_typed_property_wins_over_the_package():
    results = state({**WATER, "viscosity": "2 cP"}, temperature="20 degC", pressure="1 atm").results
    assert results["viscosity"] == pytest.approx(0.002)
    assert results["density"] == pytest.approx(998.21, rel=1e-5)


@pytest.mark.parametrize(
    ("fluid", "inputs", "field"),
    [
        (WATER, {"temperature": "700 K", "vapor_fraction": 0.5}, "vapor_fraction"),
        (WATER, {"temperature": "400 K", "vapor_fraction": 1.2}, "vapor_fraction"),
        (WATER, {"temperature": "400 K"}, "pressure"),
        (WATER, {"temperature": "100 K", "pressure": "1 atm"}, "fluid"),
        ({"package": "srk"}, {"temperature": "400 K", "pressure": "1 atm"}, "fluid"),
        (None, {"temperature": "400 K", "pressure": "1 atm"}, "fluid"),
    ],
)
def test_refusals(fluid, inputs, field):
    with pytest.raises(InputError) as error:
        state(fluid, **inputs)
    assert error.value.field == field
