import math

import pytest
from fluids.two_phase_voidage import Rouhani_1
from pytest import approx

from workbench_piping.two_phase.baker import regime_at
from workbench_piping.two_phase.mixture import PROPERTIES

FLASHED = {
    "fluid": {"package": "peng-robinson", "composition": {"C1": 0.5, "nC6": 0.5}},
    "temperature": "300 K",
    "inlet_pressure": "20 bara",
    "mass_flow": "3 kg/s",
    **dict.fromkeys((*PROPERTIES, "liquid_mass_flow", "gas_mass_flow")),
}


@pytest.fixture
def line(line_of):
    return line_of(
        "line.two_phase",
        liquid_mass_flow="2 kg/s",
        gas_mass_flow="1 kg/s",
        liquid_density="700 kg/m3",
        gas_density="10 kg/m3",
        liquid_viscosity="0.4 cP",
        gas_viscosity="0.012 cP",
        surface_tension="15 mN/m",
        inside_diameter="100 mm",
        length="50 m",
    )


def test_a_rise_takes_both_phases_and_a_fall_only_the_gas(line):
    void = Rouhani_1(1 / 3, 700, 10, 0.015, 3, 0.1)
    up, down = (line.results(elevation_change=f"{height} m") for height in (10, -10))
    assert up["liquid_holdup"] == approx(1 - void)
    assert up["elevation_pressure_drop"] == approx((10 * void + 700 * (1 - void)) * 98.0665)
    assert down["elevation_pressure_drop"] == approx(-10 * 98.0665)


def test_every_method_can_be_chosen_and_takes_the_margin(line):
    gradients = line.results()["pressure_gradient_by_method"]
    assert len(gradients) == 6
    for method, gradient in gradients.items():
        padded = line.results(method=method, friction_margin="20 %")
        assert padded["pressure_gradient"] == approx(1.2 * gradient)


@pytest.mark.parametrize(
    ("x", "y", "regime"),
    [
        (1, 1000, "stratified"),
        (1, 10000, "wave"),
        (5000, 200, "plug"),
        (200, 2000, "slug"),
        (10, 20000, "annular"),
        (30, 100000, "dispersed"),
        (2000, 10000, "bubble"),
    ],
)
def test_bakers_map(x, y, regime):
    assert regime_at(x, y) == regime


def test_a_small_bore_takes_the_dispersed_equation_in_every_regime(line):
    small = {"method": "baker", "inside_diameter": "2 in", "baker_regime": "wave"}
    results = line.results(**small)
    x = results["martinelli_parameter"]
    assert math.sqrt(results["two_phase_multiplier"]) == approx(
        math.sqrt(1 + 20 * x + x**2), rel=0.08
    )
    assert "baker-regime-substituted" not in line.warnings(**small)


def test_a_method_that_gives_negative_friction_is_left_out_or_refused(line):
    tar = {"liquid_viscosity": "1e6 cP", "gas_mass_flow": "6 kg/s"}
    assert "muller-steinhagen-heck" not in line.results(**tar)["pressure_gradient_by_method"]
    line.refusal("method", **tar, method="muller-steinhagen-heck")


def test_a_fluid_is_flashed(line):
    item = line(**FLASHED)
    # Nearly all the hexane is liquid, with about a tenth of its moles in dissolved methane.
    assert item.results["gas_mass_fraction"] == approx(0.15, abs=0.02)
    assert item.inputs["gas_density"] == approx(14.3, rel=0.05)


def test_a_pure_fluid_with_both_flows_is_saturated(line):
    propane = {"package": "peng-robinson", "composition": {"C3": 1}}
    boiling = {"fluid": propane, "inlet_pressure": "10 bara", **dict.fromkeys(PROPERTIES)}
    assert line(**boiling).inputs["gas_density"] == approx(21.7, rel=0.02)
    line.refusal("temperature", **boiling, temperature="320 K")


def test_a_fluid_may_be_one_phase_where_the_other_is_typed(line):
    state = {"temperature": "300 K", "inlet_pressure": "10 bara"}
    hexane = {"package": "peng-robinson", "composition": {"nC6": 1}}
    liquid = dict.fromkeys(("liquid_density", "liquid_viscosity", "surface_tension"))
    assert line(**state, **liquid, fluid=hexane).inputs["liquid_density"] == approx(654, rel=0.02)
    nitrogen = {"package": "peng-robinson", "composition": {"N2": 1}}
    item = line(**state, gas_density=None, fluid=nitrogen)
    assert item.inputs["gas_density"] == approx(11.25, rel=0.01)


def test_too_much_flow_is_refused_with_the_most_that_passes(line):
    most = line.capacity("inlet_pressure", inlet_pressure="0.2 bara")
    flows = {"liquid_mass_flow": f"{most * 2 / 3} kg/s", "gas_mass_flow": f"{most / 3} kg/s"}
    assert line.results(**flows)["pressure_drop"] == approx(2e4, rel=2e-3)


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("erosional-velocity", {"erosion_constant": 50}),
        ("slug-flow", {"baker_regime": "plug"}),
        ("large-pressure-drop", {"outlet_pressure": "2 bara"}),
        ("viscosity-ratio", {"liquid_viscosity": "13 cP"}),
        ("baker-regime-substituted", {"method": "baker", "baker_regime": "wave"}),
    ],
)
def test_warnings(line, code, changes):
    assert line.warnings(**changes) == {code}


@pytest.mark.parametrize(
    ("field", "changes", "mend"),
    [
        ("gas_mass_flow", {"gas_mass_flow": "0 kg/s"}, "line.liquid"),
        ("liquid_mass_flow", {"liquid_mass_flow": None}, "line.gas"),
        ("gas_viscosity", {"gas_viscosity": "0.4 cP"}, "below"),
        ("fluid", {**FLASHED, "temperature": "500 K"}, "line.gas"),
        ("fluid", {**FLASHED, "fluid": None}, "flash"),
        ("inlet_pressure", {**FLASHED, "inlet_pressure": None}, "pressure"),
        ("erosion_constant", {"inside_diameter": None, "erosion_constant": 0.1}, "No size"),
    ],
)
def test_refusals(line, field, changes, mend):
    assert mend in line.refusal(field, **changes)
