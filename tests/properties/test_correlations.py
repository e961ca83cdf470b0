"""`fluid.correlations`, beyond its reference cases."""

import chemicals
import pytest
import thermo

import workbench
from workbench import InputError

PROPANE = {
    "molar_mass": "44.097 g/mol",
    "critical_temperature": "369.89 K",
    "critical_pressure": "42.512 bara",
    "acentric_factor": 0.1521,
    "temperature": "300 K",
}
CONSTANTS = (369.89, 42.512e5, 0.1521)


def estimate(**inputs):
    return workbench.calculate("fluid.correlations", **inputs)


def codes(item):
    return {message.code for message in item.messages}


def test_the_printed_equations_are_those_of_the_library():
    results = estimate(**PROPANE, pressure="80 bara", characteristic_volume="0.2 L/mol").results
    boiling = chemicals.Lee_Kesler(300, *CONSTANTS)
    saturated = chemicals.COSTALD(300, 369.89, 2e-4, 0.1521)
    compressed = chemicals.COSTALD_compressed(300, 80e5, boiling, *CONSTANTS, saturated)
    assert results["vapor_pressure"] == pytest.approx(boiling)
    assert results["liquid_density"] == pytest.approx(0.044097 / compressed)
    heat = chemicals.Pitzer(300, 369.89, 0.1521)
    assert results["heat_of_vaporization"] == pytest.approx(heat / 0.044097)


@pytest.mark.parametrize(("method", "cubic"), [("peng-robinson", thermo.PR), ("srk", thermo.SRK)])
def test_the_departures_of_a_liquid_are_those_of_the_library(method, cubic):
    results = estimate(**PROPANE, pressure="20 bara", method=method).results
    solved = cubic(*CONSTANTS, T=300, P=20e5)
    assert results["phase"] == "liquid"
    assert results["fugacity"] == pytest.approx(solved.fugacity_l, rel=1e-5)
    assert results["enthalpy_departure"] == pytest.approx(solved.H_dep_l / 0.044097, rel=1e-5)
    assert results["entropy_departure"] == pytest.approx(solved.S_dep_l / 0.044097, rel=1e-5)


def test_a_named_component_takes_what_is_not_typed_from_the_databank():
    item = estimate(component="C3", temperature="300 K", pressure="1 atm", acentric_factor=0.15)
    assert item.results["matched_component"] == "propane, C3H8, CAS 74-98-6"
    assert item.results["saturated_liquid_density"] == pytest.approx(489.45, rel=1e-3)
    assert item.results["liquid_viscosity"] == pytest.approx(95.28e-6, rel=2e-3)
    assert item.results["saturation_temperature"] == pytest.approx(231.0, abs=1)
    assert "liquid_density" not in item.results


def test_a_measured_density_is_reproduced():
    item = estimate(**PROPANE, measured_density="489 kg/m3", measurement_temperature="300 K")
    assert item.results["saturated_liquid_density"] == pytest.approx(489)
    assert codes(item) == set()


@pytest.mark.parametrize(
    "antoine",
    [
        {"form": "log10-mmhg-c", "a": 8.07131, "b": 1730.63, "c": 233.426},
        {"form": "log10-bar-k", "a": 5.08354, "b": 1663.125, "c": -45.622},
    ],
)
def test_water_boils_at_100_celsius_in_each_form(antoine):
    results = estimate(antoine=antoine, temperature="100 degC", pressure="1 atm").results
    assert results["vapor_pressure"] == pytest.approx(101325, rel=2e-3)
    assert results["saturation_temperature"] == pytest.approx(373.15, abs=0.06)


def test_the_viscosity_of_steam():
    item = estimate(component="water", temperature="500 K", polarity="hydrogen-bonding")
    assert item.results["gas_viscosity"] == pytest.approx(17.3e-6, rel=0.04)


def test_there_is_no_liquid_above_the_critical_temperature():
    item = estimate(component="propane", temperature="400 K", vapor_pressure="50 bara")
    assert "above-critical-temperature" in codes(item)
    assert not {"vapor_pressure", "liquid_viscosity", "surface_tension"} & item.results.keys()


def test_warnings_on_the_liquid_density():
    item = estimate(**PROPANE | {"temperature": "360 K"}, pressure="60 bara")
    assert codes(item) == {"characteristic-volume-estimated", "reduced-temperature-range"}
    assert "liquid_density" not in item.results


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"component": "LPG"}, "component"),
        ({"temperature": "300 K", "vapor_pressure": "1 atm"}, "component"),
        ({"molar_mass": "44 g/mol"}, "temperature"),
        (PROPANE | {"polarity": "polar"}, "critical_compressibility"),
        (PROPANE | {"temperature": "30 K"}, "temperature"),
        (PROPANE | {"measured_density": "489 kg/m3"}, "measurement_temperature"),
        (PROPANE | {"enthalpy_polynomial": [1, 2]}, "enthalpy_polynomial"),
        (PROPANE | {"antoine": {"form": "log10-bar-k", "a": 18, "b": 38, "c": 0}}, "antoine"),
        (PROPANE | {"andrade": {"b": 65000, "t0": 200}}, "andrade"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(InputError) as error:
        estimate(**inputs)
    assert error.value.field == field


def test_andrade_constants_without_a_temperature_are_not_passed_over():
    item = workbench.calculate(
        "fluid.correlations", component="propane", pressure="3 bara", andrade={"b": 200, "t0": 130}
    )
    assert "andrade.b" in {each.field for each in item.messages}
