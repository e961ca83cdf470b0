"""Component names, pseudo-components and interaction parameters, as a user types them."""

import pytest

import workbench
from workbench import InputError
from workbench_properties.databank.pseudo import Cut, characterize
from workbench_properties.names import canonical_name, is_shorthand


def state(composition, temperature="300 K", pressure="0.5 bara", **table):
    fluid = {"package": "peng-robinson", "composition": composition, **table}
    return workbench.calculate(
        "fluid.state", fluid=fluid, temperature=temperature, pressure=pressure
    )


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("C1", "methane"),
        ("n C4", "n-butane"),
        ("i-Butane", "isobutane"),
        ("carbon_dioxide", "carbon-dioxide"),
        ("Co", "carbon-monoxide"),
        ("MDEA", "methyldiethanolamine"),
        ("DIPA", "diisopropanolamine"),
        ("C12", "n-dodecane"),
        ("LPG", None),
        ("benzene", None),
    ],
)
def test_trade_names(typed, key):
    assert canonical_name(typed) == key


@pytest.mark.parametrize("name", ["LPG", "natural gas", "xylene", "hexanes", "C7+", "C4", "C6H12"])
def test_a_name_of_several_compounds_is_refused(name):
    with pytest.raises(InputError) as error:
        state({name: 1.0})
    assert f"'{name}'" in str(error.value)


@pytest.mark.parametrize("name", ["C2H5OH", "CH3COOH", "CH3COCH3", "(CH3)2CO", "C2H4Cl2", "C3H4"])
def test_a_formula_that_isomers_share_is_refused(name):
    with pytest.raises(InputError, match="ambiguous"):
        state({name: 1.0})


@pytest.mark.parametrize("name", ["C2H4", "C3H6", "CH3OH", "CH2Cl2", "CCl4", "COS", "HCl", "Cl2"])
def test_a_formula_of_one_compound_is_not_shorthand(name):
    assert not is_shorthand(name)


def test_a_component_given_twice_is_refused():
    with pytest.raises(InputError, match="'C1' and 'methane' are the same"):
        state({"C1": 0.5, "methane": 0.5})


def test_air_is_three_gases_under_one_name():
    results = state({"air": 0.5, "N2": 0.5}).results
    assert results["molar_mass"] == pytest.approx((0.028959 + 0.028013) / 2, rel=1e-4)
    assert results["gas_fractions"] == pytest.approx({"air": 0.5, "N2": 0.5})


def test_mass_percent_is_converted():
    results = state({"methane": 50, "ethane": 50}, basis="mass-percent").results
    assert results["gas_fractions"]["methane"] == pytest.approx(30.069 / (30.069 + 16.043), 1e-4)


def test_a_cut_like_decane_has_the_critical_point_of_decane():
    cut = characterize("cut", Cut(molar_mass=0.14228, specific_gravity=0.7342))
    assert cut.boiling_temperature == pytest.approx(447.3, abs=14)
    assert cut.critical_temperature == pytest.approx(617.7, rel=0.02)
    assert cut.critical_pressure == pytest.approx(21.03e5, rel=0.06)


def test_a_cut_has_its_typed_gravity():
    cuts = {"oil": {"molar_mass": "200 g/mol", "specific_gravity": 0.85}}
    results = state({"oil": 1.0}, "60 degF", components=cuts).results
    assert results["density"] == pytest.approx(0.85 * 999.016, rel=1e-4)


def test_a_cut_that_boils_above_its_critical_point_is_refused():
    cut = {
        "molar_mass": "200 g/mol",
        "specific_gravity": 0.85,
        "boiling_temperature": "600 K",
        "critical_temperature": "500 K",
    }
    with pytest.raises(InputError, match="no credible critical point"):
        state({"oil": 1.0}, components={"oil": cut})


def test_a_missing_kij_is_named_until_it_is_typed():
    composition = {"helium": 0.5, "H2S": 0.5}
    assert "kij-missing" in {each.code for each in state(composition).messages}
    typed = state(composition, kij={"hydrogen sulfide": {"He": 0.0}, "C1": {"C2": 0.01}})
    assert "kij-missing" not in {each.code for each in typed.messages}


@pytest.mark.parametrize(
    "kij", [{"C1": {"LPG": 0.1}}, {"C1": {"C1": 0.1}}, {"C1": {"C2": 0.1}, "C2": {"C1": 0.2}}]
)
def test_a_faulty_kij_is_refused(kij):
    with pytest.raises(InputError):
        state({"C1": 0.5, "C2": 0.5}, kij=kij)
