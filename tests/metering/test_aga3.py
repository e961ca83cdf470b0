"""`orifice.aga3`, where its reference cases do not reach."""

import math

import pytest

from workbench import InputError, calculate
from workbench.constants import INCH, INCH_OF_WATER, PSI
from workbench_metering.orifice.coefficients import api_coefficient
from workbench_metering.orifice.pipe_taps import pipe_tap_coefficient

# API MPMS 14.3.3, Appendix 3-C, which prints 617,046 ft3/h.
GAS = {
    "pipe_diameter": "8.071 in",
    "bore_diameter": "4 in",
    "differential_pressure": "50 inH2O",
    "pressure": "370 psia",
    "temperature": "65 degF",
    "relative_density": 0.57,
    "compressibility": 0.951308,
    "base_compressibility": 0.997971,
    "viscosity": "0.0000069 lb/(ft*s)",
    "isentropic_exponent": 1.3,
}
PRINTED_FLOW = 4.8535547
SIZING = {"bore_diameter": None, "standard_flow": "14.809104 MMscfd"}
FROM_FLUID = dict.fromkeys(
    ("relative_density", "compressibility", "base_compressibility", "isentropic_exponent")
)
LIQUID = {**FROM_FLUID, "phase": "liquid", "density": "900 kg/m3", "viscosity": "2 cP"}
METHANE = {"package": "gerg-2008", "composition": {"methane": 1}}
WATER = {**FROM_FLUID, "viscosity": None, "fluid": {"package": "water"}}


def meter(**changes):
    return calculate("orifice.aga3", **GAS | changes)


def codes(result):
    return {message.code for message in result.messages}


@pytest.mark.parametrize(
    ("inches", "beta", "printed"),
    [
        (1.939, 0.10, (0.60315, 0.59875, 0.59824)),
        (1.939, 0.75, (0.68781, 0.61815, 0.60245)),
        (2.900, 0.46, (0.62410, 0.60422, 0.60075)),
        (3.826, 0.75, (0.68573, 0.61318, 0.59725)),
        (5.761, 0.10, (0.60107, 0.59669, 0.59618)),
        (7.625, 0.46, (0.62464, 0.60475, 0.60128)),
        (9.562, 0.75, (0.68468, 0.60880, 0.59259)),
        (11.374, 0.10, (0.60116, 0.59679, 0.59627)),
        (14.688, 0.46, (0.62487, 0.60498, 0.60151)),
        (19.000, 0.75, (0.68455, 0.60752, 0.59122)),
        (23.000, 0.10, (0.60121, 0.59684, 0.59633)),
        (29.000, 0.46, (0.62503, 0.60517, 0.60170)),
    ],
)
def test_flange_tap_coefficients_of_appendix_1b(inches, beta, printed):
    found = [api_coefficient(beta, inches * INCH, reynolds) for reynolds in (4e3, 1e5, 1e8)]
    assert found == pytest.approx(printed, abs=6e-6)


@pytest.mark.parametrize(
    ("inches", "bore", "printed"),
    [
        (1.687, 0.25, 12.850),
        (4.026, 0.25, 12.723),
        (2.9, 0.625, 81.143),
        (1.687, 1.125, 392.50),
        (2.067, 1.375, 583.98),
        (3.826, 1.0, 211.03),
    ],
)
def test_pipe_tap_factors_of_table_3d1(inches, bore, printed):
    beta = bore / inches
    coefficient = pipe_tap_coefficient(beta, inches * INCH, math.inf) / math.sqrt(1 - beta**4)
    assert 338.178 * bore**2 * coefficient == pytest.approx(printed, rel=6e-5)


@pytest.mark.parametrize(
    ("changes", "code", "has_budget"),
    [
        ({"bore_diameter": "0.7 in"}, "beta-range", False),
        ({"bore_diameter": "5.6 in", "taps": "pipe"}, "beta-range", False),
        ({"bore_diameter": "0.8 in", "pipe_diameter": "1.61 in"}, "pipe-diameter-range", False),
        ({"bore_diameter": "0.4 in", "pipe_diameter": "1.939 in"}, "small-bore", False),
        ({**LIQUID, "viscosity": "200 cP"}, "reynolds-range", False),
        ({"pressure": "8 psia"}, "pressure-ratio", False),
        ({"bore_diameter": "5.6 in"}, "beta-preferred", True),
        ({"differential_pressure": "201 inH2O"}, "plate-deflection", True),
        ({"viscosity": None}, "viscosity-assumed", True),
        ({"isentropic_exponent": None}, "exponent-assumed", True),
        ({"taps": "pipe"}, "legacy-taps", True),
        ({"meter_factor": 1.2}, "meter-factor", True),
        ({"bore_increment": "0.125 in"}, "input-ignored", True),
        ({**SIZING, "bore_increment": "6.5 in"}, "beta-range", True),
    ],
)
def test_warnings(changes, code, has_budget):
    result = meter(**changes)
    assert code in codes(result)
    assert ("flow_uncertainty" in result.results) == has_budget


@pytest.mark.parametrize(
    "changes",
    [
        {"differential_pressure": "200 inH2O"},
        {"pressure": "8 psia", "method": "aga3-2012"},
        {"pipe_diameter": None, "nominal_size": "2 in", "schedule": "160", "bore_diameter": "1 in"},
    ],
)
def test_a_meter_at_a_limit_passes(changes):
    assert not codes(meter(**changes))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"mass_flow": "3 kg/s"}, "differential_pressure"),
        ({"bore_diameter": None}, "bore_diameter"),
        ({"bore_diameter": "7.2639 in"}, "bore_diameter"),
        ({"differential_pressure": None, "mass_flow": "300 kg/s"}, "mass_flow"),
        ({"bore_diameter": None, "volume_flow": "0.001 m3/h"}, "volume_flow"),
        ({"base_compressibility": None}, "relative_density"),
        ({"relative_density": None}, "molar_mass"),
        ({"pressure": None}, "pressure"),
        ({**LIQUID, **SIZING}, "standard_flow"),
        ({**LIQUID, "viscosity": None}, "viscosity"),
        ({**LIQUID, "pressure": "1 psia"}, "differential_pressure"),
        ({"taps": "pipe", "method": "aga3-2012"}, "taps"),
        ({**SIZING, "bore_increment": "7.5 in"}, "bore_increment"),
        ({"plate_expansion": "9.25 1/degF"}, "plate_expansion"),
        ({**WATER, "phase": "gas"}, "fluid"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as refusal:
        meter(**changes)
    assert refusal.value.field == field


def test_the_meter_factor_scales_the_flow_but_not_the_reynolds_number():
    results = meter(meter_factor=1.02).results
    assert results["standard_flow"] == pytest.approx(1.02 * PRINTED_FLOW, rel=5e-5)
    assert results["reynolds_number"] == pytest.approx(2051345, rel=1e-4)


def test_operating_cases_rate_the_selected_bore():
    cases = {"low": {"standard_flow": "5 MMscfd"}, "high": {"differential_pressure": "90 inH2O"}}
    low, high = (
        case.results for case in meter(**SIZING, bore_increment="0.375 in", cases=cases).cases
    )
    assert low["bore_diameter"] == high["bore_diameter"] == pytest.approx(4.125 * INCH)
    assert low["differential_pressure"] < 6 * INCH_OF_WATER
    assert high["standard_flow"] > 1.4 * PRINTED_FLOW


def test_the_item_says_once_what_the_uncertainty_of_its_cases_assumes():
    cases = {"low": {"standard_flow": "5 MMscfd"}, "high": {"differential_pressure": "90 inH2O"}}
    (note,) = (
        each for each in meter(**SIZING, cases=cases).messages if each.code == "transmitter-range"
    )
    assert str(note).startswith("Case low, high: The uncertainty")
    assert "transmitter-range" not in [each.code for each in meter(**SIZING).messages]


def test_an_operating_case_never_resizes():
    with pytest.raises(InputError, match="not both"):
        meter(cases={"both": {"mass_flow": "2 kg/s", "differential_pressure": "90 inH2O"}})


@pytest.mark.parametrize("flow", ["mass_flow", "volume_flow"])
def test_a_downstream_tap_moves_the_fluid_with_the_differential(flow):
    fluid = {**FROM_FLUID, "fluid": METHANE}
    upstream = meter(**fluid, pressure="400 psia", differential_pressure="60 psi").results
    given = {flow: f"{upstream[flow]!r} {'kg/s' if flow == 'mass_flow' else 'm3/s'}"}
    found = meter(
        **fluid, **given, pressure="340 psia", pressure_tap="downstream", differential_pressure=None
    ).results
    assert found["differential_pressure"] == pytest.approx(60 * PSI, rel=1e-8)
    assert found["compressibility"] == pytest.approx(upstream["compressibility"], rel=1e-9)


def test_pipe_taps_find_a_root_although_the_bracket_turns_down():
    conditions = {"taps": "pipe", "pressure": "30 psia", "differential_pressure": "150 inH2O"}
    flow = meter(**conditions).results["mass_flow"]
    sized = meter(**conditions, bore_diameter=None, mass_flow=f"{flow!r} kg/s").results
    assert sized["bore_diameter"] == pytest.approx(4 * INCH, rel=1e-8)


def test_steam_has_no_standard_volume_and_no_heating_value():
    results = meter(**WATER, temperature="600 degF").results
    assert not results.keys() & {"standard_flow", "energy_flow"}


def test_a_liquid_takes_its_phase_and_base_density_from_the_fluid():
    results = meter(**WATER, temperature="200 degF").results
    assert results["expansion_factor"] == 1
    assert results["base_density"] == pytest.approx(999.016, rel=2e-5)


def test_a_compressibility_typed_on_the_fluid_counts_as_one_typed_on_the_item():
    typed = {name: GAS[name] for name in ("compressibility", "base_compressibility")}
    fluid = {"package": "constant", "molar_mass": "30 g/mol", **typed}
    on_fluid = meter(**dict.fromkeys(typed), fluid=fluid).results
    assert on_fluid["standard_flow"] == pytest.approx(PRINTED_FLOW, rel=5e-5)
    assert on_fluid["supercompressibility"] == pytest.approx(1.02423, abs=1e-5)
    assert "relative_density" in on_fluid["uncertainty_budget"]


def test_steam_near_saturation_with_a_downstream_tap():
    # It condenses at 10.03 bar, just above the upstream pressure.
    steam = {
        **WATER,
        "temperature": "180 degC",
        "pressure": "9.5 bara",
        "pressure_tap": "downstream",
    }
    flow = meter(**steam, differential_pressure="0.4 bar").results["mass_flow"]
    found = meter(**steam, differential_pressure=None, mass_flow=f"{flow!r} kg/s").results
    assert found["phase"] == "gas"
    assert found["differential_pressure"] == pytest.approx(4e4, rel=1e-8)


def test_a_molar_mass_beside_a_typed_density_serves_the_base_density_or_nothing():
    dense = {**FROM_FLUID, "density": "18 kg/m3", "molar_mass": "16.5 g/mol"}
    assert "input-ignored" in codes(meter(**dense))
    assert "input-ignored" not in codes(meter(**dense | {"base_compressibility": 0.998}))


@pytest.mark.parametrize(
    ("package", "changes", "is_warned"),
    [
        ("peng-robinson", {}, True),
        ("srk", {}, True),
        ("gerg-2008", {}, False),
        ("peng-robinson", {"compressibility": 0.955}, False),
        ("peng-robinson", {"pressure": "30 psia"}, False),
    ],
)
def test_a_compressibility_from_a_cubic_is_warned_of(package, changes, is_warned):
    result = meter(**FROM_FLUID | changes, fluid=METHANE | {"package": package})
    assert ("cubic-compressibility" in codes(result)) == is_warned
