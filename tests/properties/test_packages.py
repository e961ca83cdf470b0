"""The packages, as a calculator sees them."""

import math
from itertools import pairwise

import pytest

from workbench import Fluid, FluidDefinition, PropertyError
from workbench_properties import constant, workbench_property_packages
from workbench_properties.cubic.options import Options
from workbench_properties.databank.pseudo import Cut

PACKAGES = {package.id: package for package in workbench_property_packages()}
LPG = {"propane": 0.6, "n-butane": 0.4}
RICH_GAS = {"methane": 0.85, "ethane": 0.08, "propane": 0.05, "n-pentane": 0.02}


def fluid(package, composition=None, options=None, **overrides):
    definition = FluidDefinition(
        name="test",
        package=package,
        composition=composition or {},
        options=options,
        overrides=overrides,
    )
    return Fluid(definition, PACKAGES[package])


def codes(answer):
    return {message.code for message in answer.messages}


@pytest.mark.parametrize("package", ["peng-robinson", "srk", "gerg-2008"])
def test_enthalpy_and_entropy_obey_thermodynamics(package):
    gas = fluid(package, RICH_GAS)
    here, warmer, higher = (
        gas.phase("gas", *state) for state in ((350.0, 60e5), (350.01, 60e5), (350.0, 60.001e5))
    )
    assert (warmer.enthalpy - here.enthalpy) / 0.01 == pytest.approx(here.heat_capacity, 1e-4)
    assert (warmer.entropy - here.entropy) * 35000 == pytest.approx(here.heat_capacity, 1e-4)
    work = higher.enthalpy - here.enthalpy - 350 * (higher.entropy - here.entropy)
    assert work == pytest.approx(100 / here.density, rel=1e-4)


def test_the_ideal_gas_ratio_is_not_the_real_one():
    gas = fluid("peng-robinson", {"methane": 1.0}).phase("gas", 300.0, 100e5)
    assert gas.heat_capacity_ratio == pytest.approx(35.78 / (35.78 - 8.314), rel=1e-3)
    assert gas.real_heat_capacity_ratio > 1.6


@pytest.mark.parametrize("package", ["peng-robinson", "srk"])
@pytest.mark.parametrize("pressure", [0.2e5, 10e5, 70e5])
def test_a_vapor_fraction_agrees_with_a_flash(package, pressure):
    gas = fluid(package, RICH_GAS)
    temperature = gas.state(pressure=pressure, vapor_fraction=0.8).temperature
    flashed = gas.state(temperature=temperature, pressure=pressure)
    assert flashed.vapor_fraction == pytest.approx(0.8, abs=1e-4)


def test_an_absent_component_has_the_k_value_of_a_trace():
    absent, trace = (
        fluid("peng-robinson", {**LPG, "n-hexane": share}).state(pressure=10e5, vapor_fraction=0.0)
        for share in (0.0, 1e-9)
    )
    assert absent.k_values == pytest.approx(trace.k_values, rel=1e-6)
    assert 0 < absent.k_values["n-hexane"] < absent.k_values["n-butane"]


@pytest.mark.filterwarnings("error")
def test_vanishing_traces_change_nothing():
    main = {"iC4": 4e-5, "nC4": 0.0016, "iC5": 0.0762, "nC5": 0.1119, "C6": 0.2424, "C7": 0.56786}
    traces = {"N2": 1e-25, "CO2": 2e-16, "C1": 6e-19, "C2": 9e-13}
    plain, traced = fluid("peng-robinson", main), fluid("peng-robinson", traces | main)
    bubble = traced.state(pressure=11.68e5, vapor_fraction=0.0).temperature
    assert bubble == pytest.approx(plain.state(pressure=11.68e5, vapor_fraction=0.0).temperature)
    first, second = (
        each.state(temperature=bubble + 3, pressure=11.68e5) for each in (plain, traced)
    )
    assert second.vapor_fraction == pytest.approx(first.vapor_fraction, abs=1e-4)
    assert second.phase == "two-phase"


def test_the_envelope_bounds_the_two_phase_region():
    gas = fluid("peng-robinson", RICH_GAS)
    envelope = gas.envelope
    temperature, pressure = max(envelope.dew)
    assert envelope.cricondentherm == temperature
    assert gas.state(temperature=temperature + 0.2, pressure=pressure).phase == "gas"
    assert gas.state(temperature=temperature - 0.2, pressure=pressure).phase == "two-phase"
    with pytest.raises(PropertyError):
        gas.state(pressure=1.01 * envelope.cricondenbar, vapor_fraction=1.0)


def test_the_envelope_passes_an_azeotrope():
    critical_point = fluid("peng-robinson", {"CO2": 0.5, "C2": 0.5}).envelope.critical_point
    assert critical_point[0] == pytest.approx(291.1, abs=1.5)  # below both pure critical points


def test_an_envelope_with_hydrogen_has_no_top():
    assert fluid("peng-robinson", {"H2": 0.3, "C3": 0.7}).envelope.cricondenbar is None


def test_the_dew_point_of_a_wet_gas_is_that_of_its_water():
    state = fluid("peng-robinson", {"C1": 0.9, "H2O": 0.1}).state(pressure=1e5, vapor_fraction=1.0)
    assert state.temperature == pytest.approx(318.96, abs=3)  # steam tables, at 10 kPa
    assert "free-water" in codes(state)


def test_free_water_adds_to_the_bubble_pressure():
    pressure = fluid("peng-robinson", {"C6": 0.5, "H2O": 0.5}).vapor_pressure(333.15)
    assert pressure == pytest.approx(76.4e3 + 19.9e3, rel=0.04)


@pytest.mark.parametrize("pressure", [1.2e5, 2e5, 5e5, 9e5])
def test_hexane_and_water_above_their_vapor_pressures_are_two_liquids(pressure):
    state = fluid("peng-robinson", {"C6": 0.5, "H2O": 0.5}).state(
        temperature=333.15, pressure=pressure
    )
    assert state.phase == "liquid-liquid"
    assert state.aqueous_fraction == pytest.approx(0.5, abs=0.002)


def test_a_liquid_passes_smoothly_into_the_dense_gas():
    dioxide = fluid("peng-robinson", {"CO2": 1.0})
    states = [dioxide.state(temperature=280 + step / 2, pressure=120e5) for step in range(70)]
    assert {state.phase for state in states} == {"liquid", "gas"}
    ratios = [b.density / a.density for a, b in pairwise(states)]
    assert 0.98 < min(ratios) <= max(ratios) < 1


def test_warnings_on_a_state():
    dioxide = fluid("peng-robinson", {"CO2": 1.0})
    assert codes(dioxide.state(temperature=310.0, pressure=80e5)) == {"near-critical"}
    assert codes(dioxide.state(temperature=200.0, pressure=1e5)) == {"below-freezing"}
    assert codes(fluid("water").state(temperature=265.0, pressure=1e5)) == {"below-freezing"}


@pytest.mark.parametrize("package", ["peng-robinson", "aga8-detail", "gerg-2008", "water"])
@pytest.mark.parametrize(
    ("temperature", "pressure"), [(20.0, 1e5), (5000.0, 1e5), (300.0, 5e9), (math.nan, 1e5)]
)
def test_a_state_out_of_range_is_refused(package, temperature, pressure):
    subject = fluid(package, None if package == "water" else {"methane": 1.0})
    with pytest.raises(PropertyError, match="outside the range"):
        subject.state(temperature=temperature, pressure=pressure)


@pytest.mark.parametrize(("package", "composition"), [("srk", LPG), ("water", None)])
def test_a_phase_that_cannot_exist_is_refused(package, composition):
    with pytest.raises(PropertyError, match="cannot be a gas"):
        fluid(package, composition).phase("gas", 300.0, 50e5)
    with pytest.raises(PropertyError, match="cannot be a liquid"):
        fluid(package, composition).phase("liquid", 600.0, 1e5)


def test_saturated_steam_is_that_of_the_iapws_release():
    state = fluid("water").state(temperature=450.0, vapor_fraction=0.5)  # its table 8
    assert state.pressure == pytest.approx(932203.564, rel=1e-8)
    assert state.liquid.density == pytest.approx(890.341250, rel=1e-8)
    assert state.gas.density == pytest.approx(4.81200360, rel=1e-8)
    assert state.gas.enthalpy == pytest.approx(2774410.78, rel=1e-8)


def test_water_takes_no_other_component():
    with pytest.raises(PropertyError, match="pure water"):
        fluid("water", {"water": 0.9, "methanol": 0.1})


@pytest.mark.parametrize("package", ["aga8-detail", "gerg-2008"])
def test_aga8_says_when_it_only_assumed_a_gas(package):
    gas = fluid(package, {"methane": 1.0}).state(temperature=300.0, pressure=50e5)
    assert gas.phase_checked and not gas.messages and gas.gas.viscosity is None
    assert gas.density == pytest.approx(34.97, rel=1e-3)
    liquid = fluid(package, {"propane": 1.0}).state(temperature=293.15, pressure=12e5)
    assert not liquid.phase_checked and "aga8-phase" in codes(liquid)


def test_aga8_range_and_components():
    gas = fluid("aga8-detail", {"C1": 0.99, "neopentane": 0.005, "iC5": 0.005})
    lumped = fluid("aga8-detail", {"C1": 0.99, "iC5": 0.01})
    state = gas.state(temperature=350.0, pressure=50e5)
    assert codes(state) == {"aga8-range"} and codes(gas) == {"neopentane-lumped"}
    assert state.density == pytest.approx(lumped.phase("gas", 350.0, 50e5).density, rel=1e-12)
    with pytest.raises(PropertyError, match="no data for NH3"):
        fluid("gerg-2008", {"C1": 0.99, "NH3": 0.01})


def test_coolprop_on_a_mixture_and_a_refrigerant():
    lpg = fluid("coolprop", LPG)
    liquid = lpg.state(temperature=300.0, pressure=15e5).liquid
    assert liquid.density == pytest.approx(529.45, rel=1e-4) and liquid.viscosity > 0
    bubble = lpg.vapor_pressure(300.0)
    assert lpg.state(temperature=300.0, pressure=0.9 * bubble).phase == "two-phase"
    refrigerant = fluid("coolprop", {"R134a": 1.0})
    boiling = refrigerant.state(pressure=101325.0, vapor_fraction=0.0)
    assert boiling.temperature == pytest.approx(247.08, abs=0.01)
    past_dew = refrigerant.phase("gas", boiling.temperature, 1.05 * 101325)
    assert past_dew.density == pytest.approx(1.05 * boiling.gas.density, rel=0.005)


def test_a_constant_gas_follows_pressure_and_temperature():
    gas = fluid("constant", molar_mass=0.02, compressibility=0.9, heat_capacity=2000.0)
    state = gas.state(temperature=348.15, pressure=50e5)
    assert (state.phase, state.phase_checked) == ("gas", False)
    assert state.density == pytest.approx(50e5 * 0.02 / (0.9 * 8.314462618 * 348.15))
    assert state.enthalpy == pytest.approx(100e3)
    assert state.gas.viscosity is None


def test_a_constant_fluid_of_doubtful_phase_must_state_it():
    with pytest.raises(PropertyError, match="Add phase"):
        fluid("constant", density=350.0)
    stated = fluid("constant", options=constant.Options(phase="liquid"), density=350.0)
    assert stated.state(temperature=300.0, pressure=1e5).liquid.density == 350


def test_a_dense_gas_on_coolprop_is_that_of_gerg():
    found, expected = (
        fluid(package, RICH_GAS).state(temperature=258.0, pressure=190e5)
        for package in ("coolprop", "gerg-2008")
    )
    assert found.phase == "gas"
    assert found.density == pytest.approx(expected.density, rel=0.003)


def test_coolprop_knows_the_numbers_of_natural_refrigerants():
    assert fluid("coolprop", {"R717": 1.0}).components[0].matched == "ammonia"


def test_a_sour_gas_whose_dew_line_will_not_start_has_an_envelope():
    gas = fluid("peng-robinson", {"C1": 0.7, "C2": 0.04, "C3": 0.02, "H2S": 0.15, "CO2": 0.09})
    temperature, pressure = max(gas.envelope.dew)
    assert gas.state(temperature=temperature + 0.2, pressure=pressure).phase == "gas"
    assert gas.state(temperature=temperature - 0.2, pressure=pressure).phase == "two-phase"


def test_glycol_dissolves_in_water():
    coolant = fluid("peng-robinson", {"MEG": 0.225, "water": 0.775})  # half by mass
    state = coolant.state(temperature=293.15, pressure=2e5)
    assert state.phase == "liquid"
    assert state.density == pytest.approx(1065, rel=0.02)
    assert codes(coolant) == {"polar-fluid", "kij-missing"}


@pytest.mark.parametrize("solvent", ["MDEA", "TEG", "ethanol"])
def test_a_solution_is_never_called_two_liquids(solvent):
    solution = fluid("peng-robinson", {solvent: 0.2, "water": 0.8})
    with pytest.raises(PropertyError, match="two polar liquids"):
        solution.state(temperature=300.0, pressure=5e5)


@pytest.mark.parametrize(("name", "hottest"), [("C13", 670), ("C14", 690), ("NH3", 405)])
def test_surface_tension_falls_up_to_the_critical_point(name, hottest):
    liquid = fluid("peng-robinson", {name: 1.0})
    tensions = [
        liquid.phase("liquid", float(temperature), 200e5).surface_tension
        for temperature in range(hottest, 300, -3)
    ]
    assert tensions == sorted(tensions) and tensions[0] < 2e-4


def test_the_envelope_of_a_condensate_closes():
    cuts = {"C7+": Cut(molar_mass=0.14, specific_gravity=0.78)}
    composition = {"N2": 1, "CO2": 2, "C1": 80, "C2": 7, "C3": 4, "C7+": 4}
    condensate = fluid(
        "peng-robinson",
        {name: share / 98 for name, share in composition.items()},
        Options(components=cuts),
    )
    assert condensate.envelope.critical_point
    bubble = condensate.vapor_pressure(200.0)
    assert condensate.state(temperature=200.0, pressure=0.99 * bubble).phase == "two-phase"
    assert condensate.state(temperature=200.0, pressure=1.01 * bubble).phase == "liquid"
