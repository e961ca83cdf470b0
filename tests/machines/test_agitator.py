"""`agitator.turbine`, where its reference cases do not reach."""

import math

import pytest
from pytest import approx

import workbench
from workbench_machines.agitator.correlations import pumping_number, viscosity_factor

#: A square batch 2 m across.
BATCH = {"volume": f"{2 * math.pi} m3", "density": "1000 kg/m3", "viscosity": "1 cP"}
RATING = {"speed": "60 rpm", "impeller_diameter": "0.788 m"}


def agitator(**changes):
    return workbench.calculate("agitator.turbine", **(BATCH | changes))


def test_turbulent_rating():
    results = agitator(**RATING).results
    assert results["shaft_power"] == approx(1.37 * 1000 * 0.788**5)
    assert results["pumping_capacity"] == approx(0.683 * 0.788**3)
    assert results["achieved_scale"] == 3  # 20.9 ft/min


def test_blend_time_agrees_with_fluids():
    from fluids.mixing import agitator_time_homogeneous

    results = agitator(**RATING).results
    power = results["shaft_power"] / 9.80665  # which that function multiplies by g
    peer = agitator_time_homogeneous(N=1, P=power, T=2, H=2, mu=1e-3, rho=1000, D=0.788)
    assert results["blend_time"] == approx(peer, rel=0.01)


def test_laminar_power_goes_as_the_cube_of_the_diameter():
    results = agitator(**RATING, viscosity="2000 Pa s", impeller_count=3).results
    assert results["equivalent_impeller_diameter"] == approx(0.788 * 3 ** (1 / 3))
    assert results["regime"] == "laminar"
    assert "blend_time" not in results


@pytest.mark.parametrize("joint", [1, 8, 25, 300, 900, 20_000])
def test_the_branches_of_the_fits_meet(joint):
    below, above = joint * 0.999999, joint * 1.000001
    assert viscosity_factor(below) == approx(viscosity_factor(above), rel=0.004)
    assert pumping_number(below, 0.394) == approx(pumping_number(above, 0.394), rel=0.004)


@pytest.mark.parametrize("scale", [1, 2, 6, 10])
def test_every_alternative_reaches_the_scale(scale):
    alternatives = agitator(agitation_scale=scale, viscosity="2000 cP").results["alternatives"]
    assert all(each["achieved_scale"] >= scale for each in alternatives)
    assert all(0.2 <= each["impeller_ratio"] <= 0.7 for each in alternatives)


def test_water_from_its_package():
    water = {"fluid": {"package": "water"}, "density": None, "viscosity": None}
    results = agitator(**RATING, **water, temperature="20 degC").results
    assert results["reynolds_number"] == approx(0.788**2 / 1.0034e-6, rel=1e-3)


def test_a_motor_may_be_typed_with_its_series():
    assert agitator(**RATING, motor_power="0.75 kW", motor_series="iec").status == "ok"


def test_cases_keep_the_agitator_and_its_tank():
    cases = {"half": {"volume": f"{math.pi} m3"}, "heavy": {"density": "1400 kg/m3"}}
    item = agitator(agitation_scale=5, cases=cases)
    half, heavy = item.cases
    assert half.results["liquid_level"] == approx(1)
    assert heavy.results["shaft_power"] == approx(1.4 * item.results["shaft_power"])
    assert "motor-overload" in {message.code for message in heavy.messages}


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("low-agitation", {"agitation_scale": 4}),
        ("motor-overload", {"motor_power": "450 W"}),
        ("viscous-regime", {"viscosity": "15 Pa s"}),
        ("impeller-ratio", {"impeller_diameter": "1.5 m"}),
        ("tall-batch", {"tank_diameter": "2 m", "viscosity": "30 Pa s"}),
    ],
)
def test_warning(code, changes):
    assert code in {message.code for message in agitator(**RATING | changes).messages}


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("agitation_scale", {}),
        ("impeller_diameter", RATING | {"impeller_diameter": "2.1 m"}),
        ("blade_width", RATING | {"blade_width": "1 m"}),
        ("speed", {"impeller_diameter": "1 m"}),
        ("speed", {"agitation_scale": 10, "speed": "5 rpm"}),
        ("speed", {"agitation_scale": 5, "speed": "30 rpm", "tank_diameter": "1 m"}),
        ("speed", RATING | {"speed": "1000 rpm"}),
        ("speed", {"agitation_scale": 5, "volume": "1 L"}),
    ],
)
def test_refusal(field, changes):
    with pytest.raises(workbench.InputError) as refusal:
        agitator(**changes)
    assert refusal.value.message.field == field
