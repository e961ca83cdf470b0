import math

import pytest
from fluids.friction import Colebrook
from pytest import approx

BINGHAM = {
    "rheology": "bingham",
    "consistency_index": None,
    "flow_index": None,
    "yield_stress": "6 Pa",
    "plastic_viscosity": "20 cP",
}
THIN = {**BINGHAM, "yield_stress": "0 Pa", "plastic_viscosity": "1 cP"}
UNSIZED = {"inside_diameter": None}


@pytest.fixture
def line(line_of):
    return line_of(
        "line.non_newtonian",
        rheology="power-law",
        consistency_index=2,
        flow_index=0.5,
        density="1000 kg/m3",
        volume_flow="0.01 m3/s",
        inside_diameter="100 mm",
        length="100 m",
    )


def test_laminar_power_law_flow_is_the_integral_of_its_profile(line):
    stress = line.results()["wall_shear_stress"]
    assert math.pi * 0.05**3 * (stress / 2) ** 2 / 5 == approx(0.01)


def test_laminar_bingham_flow_follows_buckingham(line):
    results = line.results(**BINGHAM)
    stress = results["wall_shear_stress"]
    plug = 6 / stress
    assert results["regime"] == "laminar"
    assert math.pi * 0.05**3 * stress / 0.08 * (1 - 4 * plug / 3 + plug**4 / 3) == approx(0.01)


@pytest.mark.parametrize(
    "liquid", [{"consistency_index": 0.001, "flow_index": 1}, {**THIN, "roughness": "0 mm"}]
)
def test_both_rheologies_have_the_newtonian_limit(line, liquid):
    results = line.results(**liquid)
    assert results["critical_reynolds_number"] == approx(2100, rel=1e-3)
    assert results["friction_factor"] == approx(Colebrook(4e5 / math.pi, 0), rel=2e-3)


def test_darby_meets_the_laminar_solution_in_creeping_flow(line):
    slow = {**BINGHAM, "volume_flow": "1e-7 m3/s"}
    exact, blended = (line.results(**slow, method=method) for method in ("hedstrom", "darby"))
    assert blended["pressure_drop"] == approx(exact["pressure_drop"])
    assert exact["pressure_drop"] == approx(exact["restart_pressure"], rel=0.01)


def test_fittings_lose_more_in_slow_flow(line):
    results = line.results(loss_coefficient=3, consistency_index=20)
    head = 1000 * results["velocity"] ** 2 / 2
    assert results["fittings_pressure_drop"] == approx(3 * 500 / results["reynolds_number"] * head)


def test_sizing_gives_the_exact_bore_beside_standard_sizes_and_cases_rate_it(line):
    case = {"volume_flow": "0.02 m3/s"}
    item = line(**UNSIZED, schedule="80", max_pressure_drop="1 bar", cases={"max": case})
    below, chosen, _above = item.results["sizes"]
    assert item.results["pressure_drop"] == approx(1e5)
    assert below["inside_diameter"] < item.results["inside_diameter"] < chosen["inside_diameter"]
    assert item.cases[0].results["inside_diameter"] == item.results["inside_diameter"]
    assert {each.code for each in item.messages if each.level == "warning"} == {
        "pressure-drop-limit"
    }


def test_a_limit_in_the_jump_at_transition_gives_the_laminar_side(line):
    oil = {**THIN, "plastic_viscosity": "60 cP"}
    results = line.results(**oil, **UNSIZED, max_pressure_drop="0.3 bar")
    assert results["regime"] == "laminar"
    assert results["inside_diameter"] == approx(4 * 10 / (math.pi * 0.06 * 2100))


def test_the_tightest_limit_sets_the_bore(line):
    results = line.results(**UNSIZED, max_pressure_drop="9 bar", max_velocity="1 m/s")
    assert results["inside_diameter"] == approx(math.sqrt(0.04 / math.pi))


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("transitional-flow", {"consistency_index": 0.3}),
        ("correlation-range", {"consistency_index": 0.01}),
        ("below-newtonian", {**THIN, "method": "darby"}),
        ("pressure-drop-limit", {"max_pressure_drop": "0.1 bar"}),
        ("input-ignored", {"method": "darby"}),
    ],
)
def test_warnings(line, code, changes):
    assert line.warnings(**changes) == {code}


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("flow_index", {"flow_index": 2}),
        ("flow_index", {"flow_index": None}),
        ("flow_index", {**BINGHAM, "flow_index": 0.5}),
        ("pipe_consistency_index", {"pipe_consistency_index": 2}),
        ("yield_stress", {"yield_stress": "1 Pa"}),
        ("yield_stress", {**BINGHAM, "yield_stress": "-1 Pa"}),
        ("inlet_pressure", {"inlet_pressure": "0.5 bara"}),
        ("max_pressure_drop", UNSIZED),
        (
            "max_pressure_drop",
            {**UNSIZED, "max_pressure_drop": "1 bar", "elevation_change": "11 m"},
        ),
    ],
)
def test_refusals(line, field, changes):
    line.refusal(field, **changes)


def test_a_limit_that_no_bore_meets_is_refused_in_its_own_terms(line):
    assert "m/s" in line.refusal("max_velocity", **UNSIZED, max_velocity="0.01 mm/s")
