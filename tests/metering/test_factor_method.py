"""`orifice.aga3_1985`, where its reference cases do not reach."""

import math

import pytest

from workbench import InputError, calculate
from workbench.constants import INCH

# Example 4.15 of Lobato Barradas, which prints 622,157 ft3/h.
EXAMPLE = {
    "pressure_tap": "downstream",
    "pipe_diameter": "8.071 in",
    "bore_diameter": "4 in",
    "pressure": "370 psig",
    "atmospheric_pressure": "14.5 psia",
    "differential_pressure": "50 inH2O",
    "temperature": "65 degF",
    "base_pressure": "14.65 psia",
    "base_temperature": "50 degF",
    "relative_density": 0.57,
    "nitrogen_fraction": 0.011,
}
PRINTED_FLOW = 4.8937568
SIZING = {"bore_diameter": None, "standard_flow": "600000 scfh", "bore_increment": "0.125 in"}
NO_GAS = {"relative_density": None, "nitrogen_fraction": None}
DIFFERENTIAL_PEN = {"differential_reading": 5, "differential_range": "200 inH2O"}


def rate(**changes):
    return calculate("orifice.aga3_1985", **EXAMPLE | changes)


def pipe_taps(pipe_diameter, bore, **changes):
    sizes = {"pipe_diameter": f"{pipe_diameter} in", "bore_diameter": f"{bore} in"}
    return rate(taps="pipe", **sizes, **changes).results


# API MPMS 14.3.3 (1992), Tables 3-D-1 and 3-D-3.
@pytest.mark.parametrize(
    ("pipe_diameter", "bore", "basic_factor", "constant"),
    [
        (1.687, 0.25, 12.850, 0.1106),
        (1.687, 1.125, 392.50, 0.0709),
        (1.939, 0.625, 84.920, 0.0647),
        (2.300, 1.5, 679.11, 0.0590),
        (2.624, 0.875, 167.26, 0.0497),
        (3.068, 1.375, 445.75, 0.0418),
        (3.438, 0.5, 51.065, 0.0778),
        (4.026, 0.25, 12.723, 0.1085),
        (4.026, 1.625, 601.81, 0.0336),
    ],
)
def test_printed_pipe_tap_factors(pipe_diameter, bore, basic_factor, constant):
    found = pipe_taps(pipe_diameter, bore)
    assert found["basic_orifice_factor"] == pytest.approx(basic_factor, rel=8e-5)
    assert found["reynolds_constant"] == pytest.approx(constant, abs=1.5e-4)


# API MPMS 14.3.3 (1992), Tables 3-D-5 and 3-D-6.
@pytest.mark.parametrize(
    ("beta", "inches_per_psia", "upstream", "downstream"),
    [(0.1, 0.6, 0.9943, 1.0051), (0.4, 0.3, 0.9956, 1.0010), (0.6, 0.5, 0.9885, 0.9976)],
)
def test_printed_expansion_factors(beta, inches_per_psia, upstream, downstream):
    pressures = {"pressure": "100 psia", "differential_pressure": f"{100 * inches_per_psia} inH2O"}
    for tap, printed in (("upstream", upstream), ("downstream", downstream)):
        found = pipe_taps(10, 10 * beta, pressure_tap=tap, **pressures)
        assert found["expansion_factor"] == pytest.approx(printed, abs=1e-4)


@pytest.mark.parametrize(
    ("changes", "method", "tolerance"),
    [
        ({}, "nx19", 1e-4),
        ({"differential_pressure": None, "chart": DIFFERENTIAL_PEN}, "nx19", 1e-4),
        ({"supercompressibility": 1.02541, "nitrogen_fraction": None}, "typed", 1e-4),
        (
            NO_GAS
            | {"fluid": {"package": "nx19", "relative_density": 0.57, "nitrogen_fraction": 0.011}},
            "nx19",
            1e-4,
        ),
        (
            NO_GAS
            | {
                "fluid": {
                    "package": "gerg-2008",
                    "composition": {"C1": 0.9669, "C2": 0.0221, "N2": 0.011},
                }
            },
            "package",
            1e-3,
        ),
    ],
)
def test_each_way_to_give_the_example(changes, method, tolerance):
    found = rate(**changes)
    assert found.status == "ok"
    assert found.results["supercompressibility_method"] == method
    assert found.results["standard_flow"] == pytest.approx(PRINTED_FLOW, rel=tolerance)


def test_operating_cases_rate_the_selected_bore():
    flows = {"min": {"standard_flow": "200000 scfh"}, "max": {"differential_pressure": "50 inH2O"}}
    found = rate(**SIZING, cases=flows)
    low, high = (case.results for case in found.cases)
    assert found.status == "ok"
    assert "calculated-bore-factors" in {message.code for message in found.messages}
    assert found.results["bore_diameter"] < low["bore_diameter"] == pytest.approx(4 * INCH)
    assert low["differential_pressure"] == pytest.approx(12442 * (200 / 622.157) ** 2, rel=3e-3)
    assert high["standard_flow"] == pytest.approx(PRINTED_FLOW, rel=1e-4)


def test_the_basic_uncertainty_doubles_outside_the_beta_range():
    others = 0.00754155**2 - 0.005**2
    found = rate(bore_diameter="6 in").results["flow_uncertainty"]
    assert found == pytest.approx(math.sqrt(others + 0.01**2), rel=1e-5)
    found = rate(uncertainties={"basic_orifice_factor": 0}).results["flow_uncertainty"]
    assert found == pytest.approx(math.sqrt(others), rel=1e-5)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"pipe_diameter": "1.5 in", "bore_diameter": "0.75 in"}, "pipe-diameter-range"),
        ({"viscosity": "0.01 Pa s"}, "reynolds-range"),
        ({"pressure": "2000 psig"}, "nx19-accuracy"),
        ({"relative_density": 0.8}, "nx19-composition"),
        (SIZING | {"bore_increment": "3 in"}, "beta-range"),
        ({"bore_increment": "0.125 in"}, "input-ignored"),
        ({"calibration": {"latitude": 20}}, "input-ignored"),
        ({"supercompressibility": 1.02}, "input-ignored"),
    ],
)
def test_warnings(changes, code):
    assert code in {message.code for message in rate(**changes).messages}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"differential_pressure": "200 psi"}, "differential_pressure"),
        ({"differential_pressure": "0 inH2O"}, "differential_pressure"),
        ({"differential_pressure": None, "standard_flow": "500 MMscfd"}, "standard_flow"),
        ({"differential_pressure": None}, "standard_flow"),
        ({"standard_flow": "10 MMscfd"}, "differential_pressure"),
        ({"chart": DIFFERENTIAL_PEN}, "chart.differential_reading"),
        ({"chart": {"static_reading": 5, "static_range": "500 psia"}}, "chart.static_reading"),
        ({"pressure": None, "chart": {"static_reading": 11}}, "chart.static_reading"),
        ({"pressure": None, "chart": {"static_reading": 5}}, "chart.static_range"),
        (
            {"pressure": None, "chart": {"static_reading": 5, "static_range": "500 psig"}},
            "chart.static_range",
        ),
        ({"compressibility": 0.95}, "base_compressibility"),
        ({"relative_density": None}, "relative_density"),
        ({"relative_density": 1.2}, "relative_density"),
        ({"temperature": "300 degF"}, "temperature"),
        (SIZING | {"bore_increment": "7 in"}, "bore_increment"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as refusal:
        rate(**changes)
    assert refusal.value.field == field


def test_a_supercompressibility_from_a_cubic_is_warned_of():
    fluid = {"package": "peng-robinson", "composition": {"methane": 1}}
    assert "cubic-compressibility" in [each.code for each in rate(**NO_GAS, fluid=fluid).messages]
    assert rate(**NO_GAS, fluid=fluid, supercompressibility=1.024).status == "ok"
