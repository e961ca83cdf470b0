"""What the reference cases of the knockout drum leave out."""

import pytest
from fluids.geometry import A_partial_circle

import workbench
from workbench import InputError

RELIEF = {
    "gas_mass_flow": "20 kg/s",
    "liquid_mass_flow": "1 kg/s",
    "gas_density": "3 kg/m3",
    "gas_viscosity": "0.01 cP",
    "liquid_density": "500 kg/m3",
}
TAN = {"method": "tan", "liquid_mass_flow": None, "gas_viscosity": None}


def calculate(**changes):
    return workbench.calculate("flare.knockout_drum", **RELIEF | changes)


def codes(result, level="warning"):
    return {message.code for message in result.messages if message.level == level}


@pytest.mark.parametrize("diameter", [None, "1 m", "4 m"])
@pytest.mark.parametrize("liquid", [0, 1, 30])
def test_the_droplet_lands_at_the_end_of_a_sized_drum(diameter, liquid):
    results = calculate(inside_diameter=diameter, liquid_mass_flow=f"{liquid} kg/s").results
    size, level, length = (results[name] for name in ("inside_diameter", "liquid_level", "length"))
    passage = length * A_partial_circle(size, size - level) / (20 / 3)
    assert passage * results["settling_velocity"] == pytest.approx(size - level)
    assert length * A_partial_circle(size, level) == pytest.approx(liquid * 1800 / 500)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"inside_diameter": "2 m", "length": "4 m"}, "gas-overload"),
        ({"orientation": "vertical", "inside_diameter": "3 m"}, "gas-overload"),
        ({"orientation": "vertical", "inside_diameter": "4 m", "length": "5 m"}, "short-vessel"),
        ({"droplet_diameter": "700 um"}, "large-droplet"),
    ],
)
def test_warnings(changes, code):
    assert codes(calculate(droplet_diameter="600 um", holdup_time="20 min")) == set()
    assert code in codes(calculate(**changes))


def test_a_short_holdup_matters_only_with_liquid_flowing():
    assert codes(calculate(holdup_time="5 min", liquid_mass_flow="0 kg/s")) == set()


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"liquid_density": "2 kg/m3"}, "liquid_density"),
        ({"gas_viscosity": None}, "gas_viscosity"),
        ({"droplet_diameter": "1 m"}, "droplet_diameter"),
        ({"length": "6 m"}, "length"),
        ({**TAN, "inside_diameter": "3 m"}, "inside_diameter"),
        ({"orientation": "vertical", "inside_diameter": "1 m", "length": "4 m"}, "inside_diameter"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as refusal:
        calculate(**changes)
    assert refusal.value.message.field == field


@pytest.mark.parametrize("changes", [{}, {"orientation": "vertical"}, TAN])
def test_an_operating_case_rates_the_drum_as_designed(changes):
    result = calculate(**changes, cases={"max": {"gas_mass_flow": "25 kg/s"}})
    for name in ("inside_diameter", "length"):
        assert result.cases[0].results[name] == result.results[name]
    assert "gas-overload" in codes(result.cases[0])


def test_a_fluid_gives_the_gas():
    inputs = calculate(
        fluid={"package": "peng-robinson", "composition": {"methane": 1}},
        temperature="300 K",
        pressure="1 bara",
        mass_flow="20 kg/s",
        **dict.fromkeys(("gas_mass_flow", "liquid_mass_flow", "gas_density", "gas_viscosity")),
    ).inputs
    assert (inputs["gas_mass_flow"], inputs["liquid_mass_flow"]) == (20, 0)
    assert inputs["gas_density"] == pytest.approx(0.6443, rel=2e-3)
    assert inputs["gas_viscosity"] == pytest.approx(1.12e-5, rel=0.03)


@pytest.mark.parametrize(("flow", "is_noted"), [("gas_mass_flow", True), ("mass_flow", False)])
def test_a_wet_fluid_whose_liquid_is_not_held_is_noted(flow, is_noted):
    result = calculate(
        fluid={"package": "peng-robinson", "composition": {"methane": 0.7, "hexane": 0.3}},
        temperature="290 K",
        pressure="1.5 bara",
        **dict.fromkeys(RELIEF) | {flow: "20 kg/s"},
    )
    assert ("liquid-uncounted" in codes(result, "note")) == is_noted
    assert (result.results["liquid_volume"] == 0) == is_noted
