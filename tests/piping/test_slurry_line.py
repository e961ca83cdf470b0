import pytest
from fluids.drag import v_terminal
from pytest import approx

MOLERUS = {"method": "molerus-wellmann", "slip_ratio": 0.05}


@pytest.fixture
def line(line_of):
    return line_of(
        "line.slurry",
        velocity="4 m/s",
        inside_diameter="200 mm",
        length="100 m",
        liquid_density="1000 kg/m3",
        liquid_viscosity="1 cP",
        solids_density="2650 kg/m3",
        solids_volume_fraction=0.2,
        particle_diameter="0.5 mm",
    )


@pytest.mark.parametrize("diameter", [20e-6, 0.2e-3, 1e-3, 10e-3])
def test_a_sphere_settles_as_on_another_drag_curve(line, diameter):
    found = line.results(particle_diameter=f"{diameter} m")["settling_velocity"]
    assert found == approx(v_terminal(diameter, 2650, 1000, 1e-3), rel=0.07)


def test_coarse_solids_are_fully_stratified(line):
    results = line.results(particle_diameter="10 mm")
    slip = (0.55 * results["deposition_velocity"] / 4) ** 0.25
    assert results["solids_pressure_gradient"] == approx(0.2 * 1650 * 9.80665 * slip)


@pytest.mark.parametrize("method", [{}, {"method": "durand"}, MOLERUS])
def test_the_margin_is_on_both_gradients_and_not_on_deposition(line, method):
    plain, padded = line.results(**method), line.results(**method, friction_margin="10 %")
    for name in ("liquid_pressure_gradient", "solids_pressure_gradient"):
        assert padded[name] == approx(1.1 * plain[name])
    assert padded["deposition_velocity"] == plain["deposition_velocity"]


def test_fittings_and_static_head_take_the_mixture(line):
    results = line.results(loss_coefficient=2, elevation_change="10 m")
    assert results["fittings_pressure_drop"] == approx(1330 * 4**2)
    assert results["elevation_pressure_drop"] == approx(1330 * 98.0665)


def test_neighbors_carry_the_same_flow_not_the_same_velocity(line):
    below, own, _above = line.results(inside_diameter=None, nominal_size="8 in")["sizes"]
    assert below["velocity"] == approx(4 * (own["inside_diameter"] / below["inside_diameter"]) ** 2)


def test_the_most_that_passes_is_on_the_rising_branch(line):
    most = line.capacity("inlet_pressure", velocity="9 m/s", inlet_pressure="2 bara")
    assert most > 4
    assert line.results(velocity=f"{most} m/s")["pressure_drop"] == approx(2e5, rel=1e-3)


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("deposition-risk", {"cases": {"min": {"velocity": "2 m/s"}}}),
        ("high-concentration", {"solids_volume_fraction": 0.45}),
        ("fine-particles", {"particle_diameter": "0.1 mm"}),
        ("slip-ratio-reused", {**MOLERUS, "cases": {"max": {"velocity": "5 m/s"}}}),
        ("input-ignored", {"slip_ratio": 0.05}),
    ],
)
def test_warnings(line, code, changes):
    assert line.warnings(**changes) == {code}


BY_FLOW = {"velocity": None, "volume_flow": "400 m3/h", "inside_diameter": None}


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("solids_density", {"solids_density": "1000 kg/m3"}),
        ("solids_volume_fraction", {"solids_volume_fraction": 0.6}),
        ("solids_mass_fraction", {"solids_volume_fraction": None, "solids_mass_fraction": 0.85}),
        ("particle_diameter", {"particle_diameter": "70 mm"}),
        ("velocity", {"inside_diameter": None, "max_velocity": "5 m/s"}),
        ("max_velocity", BY_FLOW),
        ("outlet_pressure", {"inlet_pressure": "5 bara", "outlet_pressure": "1 bara"}),
    ],
)
def test_refusals(line, field, changes):
    line.refusal(field, **changes)


def test_limits_that_no_size_meets_together_are_both_named(line):
    text = line.refusal("min_velocity_ratio", **BY_FLOW, max_velocity="1.5 m/s")
    assert "max_velocity" in text


def test_a_missing_slip_ratio_is_refused_with_both_froude_numbers(line):
    text = line.refusal("slip_ratio", method="molerus-wellmann", settling_velocity="0.09 m/s")
    assert "44.47" in text
    assert "0.05003" in text


def test_with_no_size_the_slip_ratio_is_asked_for_at_wilsons(line):
    text = line.refusal("slip_ratio", **BY_FLOW, method="molerus-wellmann", max_velocity="4 m/s")
    assert "202.74" in text  # the bore in mm of 8 in, schedule 40


def test_a_grading_is_no_fault_in_stratified_flow(line):
    item = line(particle_diameter="5 mm", grading_exponent=1)
    assert item.status == "ok"
    assert "fully-stratified" in {each.code for each in item.messages}
