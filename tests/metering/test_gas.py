"""`gas.quality`, `gas.nx19`, `gas.pitzer` and the package `nx19`, beyond their reference cases."""

import itertools

import pytest

from workbench import Component, InputError, calculate
from workbench.constants import BTU, FOOT, PSI
from workbench_metering.gas.heating import molar_heating_values
from workbench_metering.gas.nx19.equations import Gas, base_compressibility, solve
from workbench_metering.gas.pitzer.lee_kesler import REFERENCE_FLUID, SIMPLE_FLUID

METHANE = {"composition": {"methane": 1}}
LINE = {"pressure": "500 psig", "temperature": "60 degF"}
LEAN = {**LINE, "relative_density": 0.6}
# NIST's Amarillo gas, with its butanes and heavier as one.
AMARILLO = {"C1": 0.906724, "N2": 0.031284, "CO2": 0.004676, "C2": 0.045279, "C3": 0.00828}
AMARILLO["nC4"] = 1 - sum(AMARILLO.values())


def codes(result):
    return {message.code for message in result.messages}


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("hydrogen", 324.9),
        ("carbon-monoxide", 321.3),
        ("hydrogen-sulfide", 638.6),
        ("ethane", 1773.7),
        ("propane", 2521.9),
        ("isobutane", 3259.4),
        ("n-butane", 3269.8),
        ("isopentane", 4010.2),
        ("n-pentane", 4018.2),
        ("n-hexane", 4766.9),
        ("n-heptane", 5515.2),
        ("n-octane", 6263.4),
        ("n-nonane", 7012.7),
        ("n-decane", 7760.8),
    ],
)
def test_heating_values_agree_with_table_3_f_1_of_api_14_3(name, printed):
    found = calculate("gas.quality", composition={name: 0.1, "nitrogen": 0.9}).results
    assert found["ideal_gross_heating_value"] == pytest.approx(
        0.1 * printed * BTU / FOOT**3, rel=6e-4
    )


def test_heating_values_go_by_cas_number_before_name():
    methane = Component(name="fuel", fraction=1, molar_mass=0.016, cas="74-82-8")
    ethylene = Component(name="C2", fraction=1, molar_mass=0.028, cas="74-85-1")
    assert molar_heating_values([methane], 298.15) == pytest.approx((890580, 890580 - 2 * 44013))
    assert molar_heating_values([ethylene], 298.15) is None
    assert molar_heating_values([], 298.15) is None


@pytest.mark.parametrize("package", [None, "peng-robinson", "nx19"])
def test_air_stands_for_its_three_gases(package):
    blend = {"C1": 0.88, "air": 0.1, "N2": 0.02}
    listed = {"C1": 0.88, "N2": 0.09812, "O2": 0.02096, "Ar": 0.00092}
    given = (
        {"fluid": {"package": package, "composition": blend}} if package else {"composition": blend}
    )
    expected = calculate("gas.quality", composition=listed).results
    assert calculate("gas.quality", **given).results == pytest.approx(expected)


def test_the_name_of_a_fluid_is_no_analysis(site):
    site.write("""
        [fluids.methane]
        package = "nx19"
        relative_density = 0.7
        [items.GQ]
        calculator = "gas.quality"
        fluid = "methane"
    """)
    assert site.calc()["GQ"]["status"] == "error"


def test_the_combustion_temperature_is_interpolated():
    found = calculate("gas.quality", **METHANE, combustion_temperature="7.5 degC").results
    assert found["molar_gross_heating_value"] == pytest.approx((892920 + 891510) / 2)


@pytest.mark.parametrize(
    ("calculator", "inputs", "code"),
    [
        ("gas.quality", METHANE | {"max_wobbe_index": "1300 Btu/scf"}, "wobbe-limit"),
        (
            "gas.quality",
            METHANE | {"min_gross_heating_value": "1050 Btu/scf"},
            "heating-value-limit",
        ),
        ("gas.quality", METHANE | LINE, "input-ignored"),
        ("gas.nx19", LEAN | {"relative_density": 0.76}, "nx19-composition"),
        (
            "gas.nx19",
            LEAN | {"relative_density": 0.7, "nitrogen_fraction": 0.2},
            "nx19-composition",
        ),
        ("gas.nx19", LEAN | {"pressure": "1600 psig"}, "nx19-accuracy"),
        ("gas.nx19", LEAN | {"pressure": "600 psig", "relative_density": 0.65}, "nx19-accuracy"),
        ("gas.pitzer", METHANE | {"pressure": "600 psia", "temperature": "210 K"}, "near-critical"),
    ],
)
def test_warnings(calculator, inputs, code):
    assert code in codes(calculate(calculator, **inputs))


@pytest.mark.parametrize(
    ("calculator", "inputs", "field"),
    [
        ("gas.quality", {"composition": {"methane": 1, "ethane": -0.005}}, "composition"),
        ("gas.quality", {"composition": {"methane": 0.9, "ethylene": 0.1}}, "composition"),
        ("gas.quality", {"composition": {"methane": 0.5, "C1": 0.5}}, "composition"),
        ("gas.quality", {"composition": {"n-octane": 1}}, "composition"),
        ("gas.quality", METHANE | {"base_pressure": "14.73 psig"}, "base_pressure"),
        ("gas.quality", METHANE | {"base_temperature": "25 degC"}, "base_temperature"),
        ("gas.quality", METHANE | {"combustion_temperature": "30 degC"}, "combustion_temperature"),
        (
            "gas.quality",
            {"composition": {"C1": 0.99, "H2O": 0.01}, "water_saturated": True},
            "water_saturated",
        ),
        (
            "gas.quality",
            METHANE | {"min_wobbe_index": "1400 Btu/scf", "max_wobbe_index": "1300 Btu/scf"},
            "min_wobbe_index",
        ),
        ("gas.quality", {"fluid": {"package": "nx19", "relative_density": 0.6}}, "fluid"),
        ("gas.nx19", LEAN | {"relative_density": 0.5}, "relative_density"),
        ("gas.nx19", LEAN | {"temperature": "-41 degF"}, "temperature"),
        ("gas.nx19", LEAN | {"nitrogen_fraction": -0.1}, "nitrogen_fraction"),
        (
            "gas.nx19",
            LEAN | {"nitrogen_fraction": 0.6, "carbon_dioxide_fraction": 0.6},
            "nitrogen_fraction",
        ),
        ("gas.pitzer", METHANE | LINE | {"pressure": "7000 psia"}, "pressure"),
        ("gas.pitzer", LINE | {"composition": {"C1": 0.9, "neopentane": 0.1}}, "composition"),
        ("gas.pitzer", LINE | {"composition": {"C1": 0.985}}, "composition"),
    ],
)
def test_refusals(calculator, inputs, field):
    with pytest.raises(InputError) as refusal:
        calculate(calculator, **inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    "atmosphere", [{"atmospheric_pressure": "11 psia"}, {"site_elevation": "2 km"}, {}]
)
def test_nx19_goes_by_the_gauge_pressure(atmosphere):
    found = calculate("gas.nx19", **LEAN, **atmosphere).results
    assert found["supercompressibility"] == pytest.approx(1.0413, abs=1e-4)  # Table D5


def test_nx19_takes_the_atmosphere_of_the_project(site):
    site.write("""
        [project]
        atmospheric_pressure = "11 psia"
        [items.NX]
        calculator = "gas.nx19"
        pressure = "511 psia"
        temperature = "60 degF"
        relative_density = 0.6
    """)
    assert site.calc()["NX"]["results"]["adjusted_pressure"] == pytest.approx(514.7 * PSI, rel=1e-4)


def test_nx19_answers_or_refuses_at_the_corners_of_its_range():
    for density, nitrogen, carbon_dioxide in itertools.product((0.55, 1), (0, 0.5), (0, 0.5)):
        gas = Gas(density, nitrogen, carbon_dioxide)
        assert 0.95 < base_compressibility(gas, 150e3, 273.15) < 1.01
        for pressure, temperature in itertools.product((1e3, 1e5, 1e7, 3e7), (150, 235, 320, 500)):
            try:
                assert 0.4 < solve(gas, pressure, temperature).compressibility < 1.3
            except InputError as refusal:
                assert refusal.field in ("pressure", "temperature")


def test_the_package_agrees_with_gerg_2008():
    found, peer = (
        calculate(
            "gas.quality", fluid={"package": package, "composition": AMARILLO}, **LINE
        ).results
        for package in ("nx19", "gerg-2008")
    )
    assert found["density"] == pytest.approx(peer["density"], rel=3e-3)
    assert found["supercompressibility"] == pytest.approx(peer["supercompressibility"], rel=1.5e-3)
    assert "speed_of_sound" not in found


def test_the_package_warns_of_sour_gas_and_of_high_pressure():
    fluid = {"package": "nx19", "composition": {"C1": 0.98, "H2S": 0.02}}
    found = calculate("gas.quality", fluid=fluid, **LINE | {"pressure": "2000 psig"})
    assert codes(found) == {"nx19-composition", "nx19-accuracy"}


def test_the_package_refuses_other_properties_by_name():
    fluid = {"package": "nx19", "relative_density": 0.6}
    line = {"mass_flow": "1 kg/s", "inside_diameter": "100 mm", "length": "10 m"}
    with pytest.raises(InputError) as refusal:
        calculate("line.gas", fluid=fluid, inlet_pressure="30 bara", temperature="20 degC", **line)
    assert refusal.value.field in ("viscosity", "heat_capacity_ratio", "isentropic_exponent")


def test_pitzer_takes_the_composition_of_a_fluid():
    typed = calculate("gas.pitzer", composition=AMARILLO, **LINE).results
    fluid = {"package": "gerg-2008", "composition": AMARILLO}
    assert calculate("gas.pitzer", fluid=fluid, **LINE).results == pytest.approx(typed)


@pytest.mark.parametrize("fluid", [SIMPLE_FLUID, REFERENCE_FLUID])
def test_lee_and_keslers_fluids_have_a_root_throughout(fluid):
    assert fluid.compressibility(1, 1e-6) == pytest.approx(1, abs=1e-5)
    assert 0.2 < fluid.compressibility(1, 1) < 0.32  # the critical point
    assert 1 < fluid.compressibility(1, 10) < 1.3
