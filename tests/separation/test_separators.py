"""What the reference cases of the separators leave out."""

import math

import pytest
from fluids.drag import v_terminal
from fluids.geometry import A_partial_circle
from fluids.separator import K_separator_demister_York

import workbench
from workbench import InputError
from workbench.constants import FOOT, INCH, PSI

VERTICAL, HORIZONTAL = "separator.vertical", "separator.horizontal"
DUTY = {
    "pressure": "20 bara",
    "gas_mass_flow": "10 kg/s",
    "liquid_mass_flow": "4 kg/s",
    "gas_density": "20 kg/m3",
    "liquid_density": "800 kg/m3",
}
RICH_GAS = {"methane": 0.7, "propane": 0.15, "hexane": 0.15}
WET_GAS = {"methane": 0.7, "propane": 0.1, "hexane": 0.1, "water": 0.1}


def calculate(calculator=VERTICAL, **changes):
    return workbench.calculate(calculator, **DUTY | changes)


def flashed(composition, **changes):
    return workbench.calculate(
        VERTICAL,
        fluid={"package": "peng-robinson", "composition": composition},
        **{"temperature": "300 K", "pressure": "30 bara", "mass_flow": "10 kg/s"} | changes,
    )


def codes(result, level="warning"):
    return {message.code for message in result.messages if message.level == level}


@pytest.mark.parametrize("psia", [0.5, 5, 14, 20, 41, 900, 6000])
def test_york_k_factor_agrees_with_the_fluids_library(psia):
    padded = calculate(pressure=f"{psia} psia").results["k_factor"]
    bare = calculate(pressure=f"{psia} psia", mist_eliminator=False).results["k_factor"]
    assert padded == pytest.approx(K_separator_demister_York(psia * PSI), rel=1e-6)
    assert bare == pytest.approx(padded / 2)


@pytest.mark.parametrize(
    ("psig", "feet_per_second"), [(-5, 0.20), (0, 0.35), (100, 0.35), (600, 0.30), (2000, 0.21)]
)
def test_gpsa_k_factor(psig, feet_per_second):
    results = calculate(k_method="gpsa", pressure=f"{psig} psig", k_derating=0.8).results
    assert results["k_factor"] == pytest.approx(0.8 * feet_per_second * FOOT)


@pytest.mark.parametrize("microns", [1, 30, 150, 1000])
def test_a_droplet_settles_at_its_terminal_velocity_even_without_a_pad(microns):
    results = calculate(
        k_method="droplet",
        droplet_diameter=f"{microns} um",
        gas_viscosity="0.012 cP",
        mist_eliminator=False,
        inside_diameter="3 m",
    ).results
    expected = v_terminal(microns * 1e-6, 800, 20, 1.2e-5, Method="Clift")
    assert results["settling_velocity"] == pytest.approx(expected, rel=1e-4)


def test_a_typed_k_factor_is_derated_but_not_halved():
    results = calculate(k_factor="0.1 m/s", k_derating=0.7, mist_eliminator=False).results
    assert results["k_factor"] == pytest.approx(0.07)


def test_a_dry_vertical_vessel_keeps_its_least_heights():
    results = calculate(liquid_mass_flow="0 kg/s").results
    levels = [results[f"{name}_liquid_level"] / INCH for name in ("low", "normal", "high")]
    assert levels == pytest.approx([15, 27, 33])
    assert results["liquid_nozzle"]["nominal_size"] == "2 in"


def test_much_liquid_widens_a_vertical_vessel_no_more_than_it_must():
    sized = calculate(holdup_time="60 min").results
    smaller = sized["inside_diameter"] - 6 * INCH
    narrower = calculate(holdup_time="60 min", inside_diameter=f"{smaller} m").results
    assert sized["required_length"] <= 6 * sized["inside_diameter"]
    assert narrower["required_length"] > 6 * smaller


def test_an_overfilled_vertical_vessel_is_warned_of_and_its_levels_are_not_clamped():
    result = calculate(inside_diameter="0.5 m", length="3 m")
    assert "short-vessel" in codes(result)
    liquid_height = 4 / 800 * 480 / (math.pi * 0.5**2 / 4)
    assert result.results["high_liquid_level"] == pytest.approx(15 * INCH + liquid_height)


def test_horizontal_levels_hold_the_holdup_and_the_surge():
    results = calculate(HORIZONTAL, holdup_time="20 min", surge_time="10 min").results
    low, normal, high = (
        A_partial_circle(results["inside_diameter"], results[f"{name}_liquid_level"])
        * results["length"]
        for name in ("low", "normal", "high")
    )
    assert (normal - low, high - normal) == pytest.approx((6, 3))


@pytest.mark.parametrize("diameter", [None, "48 in"])
def test_a_horizontal_vessel_is_the_shortest_that_passes(diameter):
    sized = calculate(HORIZONTAL, holdup_time="15 min", inside_diameter=diameter).results
    shorter = calculate(
        HORIZONTAL,
        holdup_time="15 min",
        inside_diameter=f"{sized['inside_diameter']} m",
        length=f"{sized['length'] - 3 * INCH} m",
    )
    assert codes(shorter) & {"low-gas-space", "gas-overload"}


@pytest.mark.parametrize(("psig", "ratio"), [(250, 3), (251, 4), (500, 4), (501, 5)])
def test_gerundas_length_follows_the_pressure(psig, ratio):
    results = calculate(HORIZONTAL, method="gerunda", pressure=f"{psig} psig").results
    assert results["length_ratio"] == pytest.approx(ratio)


@pytest.mark.parametrize(
    ("calculator", "changes", "code"),
    [
        (VERTICAL, {"inside_diameter": "4 m"}, "pad-underloaded"),
        (VERTICAL, {"inside_diameter": "4 m"}, "slenderness"),
        (VERTICAL, {"inside_diameter": "1.5 m", "length": "10 m"}, "slenderness"),
        (VERTICAL, {"pressure": "6000 psia"}, "k-range"),
        (VERTICAL, {"pressure": "1600 psig", "k_method": "gpsa"}, "k-range"),
        (VERTICAL, {"gas_mass_flow": "400 kg/s"}, "large-nozzle"),
        (VERTICAL, {"method": "gerunda", "k_method": "gpsa"}, "input-ignored"),
        (HORIZONTAL, {"inside_diameter": "1.5 m", "length": "10 m"}, "slenderness"),
        (
            HORIZONTAL,
            {"inside_diameter": "1.5 m", "length": "3 m", "gas_mass_flow": "40 kg/s"},
            "gas-overload",
        ),
    ],
)
def test_warnings(calculator, changes, code):
    assert code not in codes(calculate(calculator))
    assert code in codes(calculate(calculator, **changes))


@pytest.mark.parametrize(
    ("calculator", "changes", "field"),
    [
        (VERTICAL, {"gas_mass_flow": "0 kg/s"}, "gas_mass_flow"),
        (VERTICAL, {"liquid_mass_flow": None}, "liquid_mass_flow"),
        (VERTICAL, {"gas_density": None}, "gas_density"),
        (VERTICAL, {"gas_density": None, "molar_mass": "20 g/mol"}, "temperature"),
        (VERTICAL, {"surge_time": "-1 min"}, "surge_time"),
        (VERTICAL, {"k_method": "droplet"}, "gas_viscosity"),
        (VERTICAL, {"length": "4 m"}, "length"),
        (HORIZONTAL, {"inside_diameter": "0.5 m", "length": "3 m"}, "inside_diameter"),
        (HORIZONTAL, {"inside_diameter": "15 in", "length": "30 m"}, "inside_diameter"),
        (HORIZONTAL, {"inside_diameter": "30 in"}, "inside_diameter"),
        (HORIZONTAL, {"max_length_ratio": 1.2}, "max_length_ratio"),
    ],
)
def test_refusals(calculator, changes, field):
    with pytest.raises(InputError) as refusal:
        calculate(calculator, **changes)
    assert refusal.value.message.field == field


@pytest.mark.parametrize("calculator", [VERTICAL, HORIZONTAL])
def test_operating_cases_keep_the_shell_and_the_nozzles(calculator):
    cases = {"min": {"gas_mass_flow": "3 kg/s"}, "max": {"gas_mass_flow": "20 kg/s"}}
    result = calculate(calculator, diameter_increment="100 mm", cases=cases)
    for case, share in zip(result.cases, (0.3, 2), strict=True):
        for path in ("inside_diameter", "length", "gas_nozzle.nominal_size"):
            assert case.value(path) == result.design.value(path)
        assert case.value("utilization") == pytest.approx(share * result.results["utilization"])
    assert "momentum-flux-limit" in codes(result.cases[1])
    assert "input-ignored" not in codes(result)


def test_an_operating_case_cannot_raise_the_inlet():
    result = calculate(cases={"slug": {"liquid_mass_flow": "6 kg/s"}})
    assert result.cases[0].results["inlet_height"] == result.results["inlet_height"]
    assert "high-level" in codes(result.cases[0])


def test_a_flashed_feed_gives_the_vessel_of_the_same_phases_typed():
    result = flashed(RICH_GAS)
    units = {"mass_flow": "kg/s", "density": "kg/m3"}
    typed = {
        f"{phase}_{name}": f"{result.inputs[f'{phase}_{name}']!r} {unit}"
        for phase in ("gas", "liquid")
        for name, unit in units.items()
    }
    expected = calculate(pressure="30 bara", **typed).results
    for name in ("required_diameter", "required_length"):
        assert result.results[name] == pytest.approx(expected[name])


def test_a_single_phase_is_refused_unless_a_phase_flow_is_typed():
    with pytest.raises(InputError) as refusal:
        flashed({"methane": 1})
    assert refusal.value.message.field == "fluid"
    scrubber = flashed({"methane": 1}, liquid_mass_flow="0 kg/s", liquid_density="700 kg/m3")
    assert scrubber.inputs["gas_mass_flow"] == 10


def test_a_typed_flow_that_upsets_the_balance_is_warned_of():
    assert "material-balance" in codes(flashed(RICH_GAS, liquid_mass_flow="1 kg/s"))


def test_free_water_counts_as_liquid():
    result = flashed(WET_GAS)
    assert "liquids-together" in codes(result, "note")
    assert flashed(RICH_GAS).inputs["liquid_density"] < result.inputs["liquid_density"] < 1000


@pytest.mark.parametrize("composition", [RICH_GAS, WET_GAS])
def test_the_products_carry_all_of_each_component(tmp_path, composition):
    feed = ", ".join(f"{name} = {fraction}" for name, fraction in composition.items())
    (tmp_path / "project.toml").write_text(f"""
        [fluids.feed]
        package = "peng-robinson"
        composition = {{ {feed} }}
        [items.V-1]
        calculator = "separator.vertical"
        fluid = "feed"
        temperature = "300 K"
        pressure = "30 bara"
        mass_flow = "10 kg/s"
        [items.V-2]
        calculator = "separator.vertical"
        stream = "V-1.gas"
        temperature = "280 K"
        [items.V-3]
        calculator = "separator.horizontal"
        stream = "V-1.liquid"
        pressure = "5 bara"
    """)
    fed, gas, liquid = map(component_flows, workbench.load(tmp_path).calculate().values())
    for name, flow in fed.items():
        assert math.isclose(gas[name] + liquid[name], flow, rel_tol=1e-9)


def component_flows(result):
    components = result.design.fluids[0].components
    masses = {each.name: each.fraction * each.molar_mass for each in components}
    scale = result.inputs["mass_flow"] / sum(masses.values())
    return {name: mass * scale for name, mass in masses.items()}


def test_typed_properties_travel_with_the_liquid(tmp_path):
    duty = "\n".join(f'{name} = "{value}"' for name, value in DUTY.items())
    (tmp_path / "project.toml").write_text(f"""
        [items.V-1]
        calculator = "separator.vertical"
        {duty}
        [items.L-1]
        calculator = "line.liquid"
        stream = "V-1.liquid"
        viscosity = "1 cP"
        length = "10 m"
        nominal_size = "3 in"
    """)
    line = workbench.load(tmp_path).calculate("L-1")["L-1"]
    assert line.results["volume_flow"] == pytest.approx(4 / 800)
    assert line.results["inlet_pressure"] == pytest.approx(20e5)


def test_a_package_for_gases_alone_cannot_split_a_feed():
    gas = {"package": "gerg-2008", "composition": {"C1": 0.9, "nC6": 0.1}}
    with pytest.raises(InputError, match="cannot tell how much"):
        workbench.calculate(
            VERTICAL, fluid=gas, temperature="300 K", pressure="20 bara", mass_flow="1 kg/s"
        )
