import math

import pytest
from fluids.compressible import isothermal_gas
from pytest import approx

from workbench_piping.gas import fanno

ADIABATIC = {"method": "adiabatic", "heat_capacity_ratio": 1.3}
UNTYPED = {"molar_mass": None, "viscosity": None}
METHANE = {"fluid": {"package": "peng-robinson", "composition": {"C1": 1}}, **UNTYPED}
PROPANE = {"fluid": {"package": "peng-robinson", "composition": {"C3": 1}}, **UNTYPED}


@pytest.fixture
def line(line_of):
    return line_of(
        "line.gas",
        mass_flow="2 kg/s",
        temperature="300 K",
        inlet_pressure="10 bara",
        molar_mass="16.04 g/mol",
        viscosity="0.011 cP",
        inside_diameter="100 mm",
        length="200 m",
    )


@pytest.mark.parametrize(
    ("mach", "resistance", "pressure", "temperature"),
    [(0.2, 14.533, 5.4554, 1.1905), (0.5, 1.0691, 2.1381, 1.1429), (0.8, 0.07229, 1.2893, 1.0638)],
)
def test_the_fanno_table_for_air(mach, resistance, pressure, temperature):
    assert fanno.limiting_resistance(mach, 1.4) == approx(resistance, rel=1e-4)
    assert 1 / fanno.pressure_ratio(mach, 1, 1.4) == approx(pressure, rel=1e-4)
    assert 1 / fanno.temperature_ratio(mach, 1, 1.4) == approx(temperature, rel=1e-4)


def test_isothermal_flow_agrees_with_the_fluids_library(line):
    results = line.results(friction_factor=0.017)
    flow = isothermal_gas(
        results["inlet_density"], 0.017, P1=1e6, P2=results["outlet_pressure"], L=200, D=0.1
    )
    assert flow == approx(2)


def test_a_slow_gas_loses_what_a_liquid_would(line):
    results = line.results(mass_flow="0.01 g/s", fittings={"exit": 1})
    volume_flow = 1e-5 / results["inlet_density"]
    poiseuille = 128 * 1.1e-5 * 200 * volume_flow / (math.pi * 0.1**4)
    assert results["pipe_pressure_drop"] == approx(poiseuille, rel=1e-3)


@pytest.mark.parametrize("gas", [{}, ADIABATIC, METHANE, {**METHANE, "method": "adiabatic"}])
def test_any_two_of_flow_and_pressures_give_the_third(line, gas):
    gas = {**gas, "fittings": {"elbow_90": 4}, "fittings_method": "darby-3k"}
    forward = line.results(**gas)
    outlet = {"outlet_pressure": f"{forward['outlet_pressure']} Pa"}
    assert line.results(**gas, **outlet, inlet_pressure=None)["inlet_pressure"] == approx(1e6)
    assert line.results(**gas, **outlet, mass_flow=None)["mass_flow"] == approx(2)
    parts = forward["pipe_pressure_drop"] + forward["fittings_pressure_drop"]
    assert parts == approx(forward["pressure_drop"])


@pytest.mark.parametrize("gas", [{}, ADIABATIC, METHANE])
def test_too_much_flow_is_refused_with_the_choked_flow(line, gas):
    choked = line.results(**gas, mass_flow=None, outlet_pressure="0.1 bara")
    assert choked["choked"]
    assert choked["outlet_pressure"] > 1e4
    most = line.capacity("mass_flow", **gas, mass_flow="50 kg/s")
    assert most == approx(choked["mass_flow"], rel=1e-3)


def test_a_choked_isothermal_line_ends_at_the_isothermal_speed_of_sound(line):
    results = line.results(inlet_pressure=None, outlet_pressure="0.5 bara")
    assert results["velocity"] == approx(math.sqrt(8.314462618 * 300 / 0.01604))


def test_a_molar_flow_and_a_relative_density(line):
    changes = {"mass_flow": None, "molar_mass": None}
    results = line.results(**changes, molar_flow="100 mol/s", relative_density=0.6)
    assert results["mass_flow"] == approx(100 * 0.6 * 0.0289625)
    assert results["standard_flow"] == approx(100 * 0.023690, rel=1e-4)


def test_a_fluid_is_taken_at_the_mean_pressure(line):
    deep = {**METHANE, "mass_flow": None, "inlet_pressure": "100 bara", "length": "5 km"}
    item = line(**deep, outlet_pressure="20 bara")
    at_mean = line(**METHANE, inlet_pressure=f"{2 / 3 * (120 - 2000 / 120)} bara", length="1 mm")
    assert item.inputs["compressibility"] == approx(at_mean.inputs["compressibility"])
    assert line.warnings(**deep, outlet_pressure="20 bara") == {"compressibility-varies"}


def test_a_header_is_sized_back_from_its_outlet_and_its_cases_are_rated(line):
    item = line(
        **METHANE,
        inside_diameter=None,
        inlet_pressure=None,
        outlet_pressure="1.2 bara",
        cases={"max": {"mass_flow": "8 kg/s"}},
    )
    assert [size["adequate"] for size in item.results["sizes"]] == [False, True, True]
    assert item.cases[0].results["nominal_size"] == item.results["nominal_size"] == "6 in"
    assert {"choked-flow", "mach-limit"} <= {each.code for each in item.cases[0].messages}


def test_a_vapor_that_is_liquid_at_the_base_has_an_ideal_standard_flow(line):
    decane = {"fluid": {"package": "peng-robinson", "composition": {"nC10": 1}}, **UNTYPED}
    results = line.results(**decane, temperature="600 K", inlet_pressure="8 bara")
    assert results["standard_flow"] == approx(2 / 0.14228 * 0.023690, rel=1e-3)


def test_condensation_by_the_outlet_is_warned_of(line):
    steam = {"fluid": {"package": "peng-robinson", "composition": {"water": 1}}, **UNTYPED}
    vent = {"mass_flow": None, "outlet_pressure": "1 bara", "length": "1 m", "method": "adiabatic"}
    assert "outlet-condensation" in line.warnings(**steam, **vent, temperature="458 K")


def test_a_vapor_near_its_dew_point_is_solved_from_either_end(line):
    outlet = line.results(**PROPANE, inlet_pressure="9.9 bara")["outlet_pressure"]
    back = line.results(**PROPANE, inlet_pressure=None, outlet_pressure=f"{outlet} Pa")
    assert back["inlet_pressure"] == approx(9.9e5)


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("inlet_pressure", {"inlet_pressure": None}),
        ("mass_flow", {"mass_flow": None}),
        ("mass_flow", {"mass_flow": "9000 kg/s", "inside_diameter": None}),
        ("standard_flow", {"mass_flow": None, "standard_flow": "500 MMscfd"}),
        ("outlet_pressure", {"outlet_pressure": "5 bara"}),
        ("outlet_pressure", {"mass_flow": None, "outlet_pressure": "10 bara"}),
        ("max_mach_number", {"inside_diameter": None, "max_mach_number": 1e-4}),
        ("heat_capacity_ratio", {"method": "adiabatic"}),
        ("heat_capacity_ratio", {**ADIABATIC, "heat_capacity_ratio": 1}),
        ("fluid", {**PROPANE, "inlet_pressure": "15 bara"}),
        ("fluid", {**PROPANE, "inlet_pressure": None, "outlet_pressure": "9.9 bara"}),
    ],
)
def test_refusals(line, field, changes):
    line.refusal(field, **changes)
