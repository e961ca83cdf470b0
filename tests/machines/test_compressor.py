"""`compressor.gas`, where its reference cases do not reach."""

import pytest
from pytest import approx

import workbench
from workbench.constants import GAS_CONSTANT

AIR = {
    "molar_flow": "100 mol/s",
    "molar_mass": "29 g/mol",
    "heat_capacity_ratio": 1.4,
    "inlet_pressure": "1 bara",
    "inlet_temperature": "300 K",
    "outlet_pressure": "9 bara",
    "polytropic_efficiency": 1,
}
UNTYPED = {"molar_mass": None, "heat_capacity_ratio": None}
MEASURED = {"polytropic_efficiency": None, "outlet_temperature": "650 K"}


def compressor(**changes):
    return workbench.calculate("compressor.gas", **(AIR | changes))


def pure(name):
    return UNTYPED | {"fluid": {"package": "peng-robinson", "composition": {name: 1}}}


def test_two_ideal_stages_share_the_work():
    results = compressor().results
    each = 100 * 3.5 * GAS_CONSTANT * 300 * (3 ** (2 / 7) - 1)
    assert results["stage_count"] == 2
    assert results["gas_power"] == approx(2 * each)
    assert results["intercooler_duty"] == approx(each)


def test_a_measured_temperature_gives_both_efficiencies():
    results = compressor(**MEASURED).results
    assert results["stage_count"] == 1
    assert results["isentropic_efficiency"] == approx(0.74866, rel=1e-4)
    assert results["polytropic_efficiency"] == approx(0.81193, rel=1e-4)


@pytest.mark.parametrize(("flow", "share"), [(300, 0.03), (600, 0.025), (900, 0.02), (2000, 0.015)])
def test_mechanical_loss_goes_by_size(flow, share):
    results = compressor(molar_flow=f"{flow} mol/s").results
    assert results["mechanical_loss"] == approx(share * results["gas_power"])


def test_typed_compressibilities_are_interpolated():
    first, second = compressor(inlet_compressibility=1, outlet_compressibility=0.92).results[
        "stages"
    ]
    assert first["outlet_compressibility"] == approx(0.98)
    assert second["outlet_compressibility"] == approx(0.92)


@pytest.mark.parametrize("given", ["polytropic_efficiency", "isentropic_efficiency"])
def test_thin_argon_follows_the_perfect_gas(given):
    duty = {
        "inlet_pressure": "1 kPa",
        "outlet_pressure": "9 kPa",
        "polytropic_efficiency": None,
    } | {given: 0.8}
    real = compressor(**pure("argon"), **duty).results
    perfect = compressor(molar_mass="39.948 g/mol", heat_capacity_ratio=5 / 3, **duty).results
    assert real["method"] == "real-gas"
    for name in ("stage_count", "outlet_temperature", "polytropic_head", "intercooler_duty"):
        assert real[name] == approx(perfect[name], rel=1e-3)


def test_a_typed_property_turns_a_fluid_to_average_z():
    results = compressor(**pure("nitrogen") | {"heat_capacity_ratio": 1.3}).results
    assert (results["method"], results["heat_capacity_ratio"]) == ("average-z", 1.3)
    assert results["molar_mass"] == approx(0.028013, rel=1e-4)


def test_steam_at_its_dew_point_is_accepted():
    results = compressor(
        **UNTYPED,
        fluid={"package": "water"},
        inlet_temperature="99.6 degC",  # it condenses at 99.606 degC
        outlet_pressure="3 bara",
        stage_count=1,
    ).results
    assert results["isentropic_head"] == approx(214e3, rel=0.01)  # from steam tables


def test_saturated_isobutane_is_followed_although_its_isentrope_is_wet():
    item = compressor(
        **UNTYPED,
        fluid={"package": "coolprop", "composition": {"isobutane": 1}},
        inlet_temperature="-10 degC",
        inlet_pressure="108.45 kPa",
        outlet_pressure="5 bara",
        polytropic_efficiency=0.78,
    )
    assert item.results["isentropic_head"] == approx(57186, rel=1e-3)  # CoolProp's PS flash
    assert item.status == "ok"


#: CoolProp's equation for ethylene ends at 450 K.
ETHYLENE = UNTYPED | {"fluid": {"package": "coolprop", "composition": {"ethylene": 1}}}


@pytest.mark.parametrize("stage_count", [None, 1])
def test_a_guess_beyond_the_package_costs_no_stage(stage_count):
    results = compressor(**ETHYLENE, outlet_pressure="4.9 bara", stage_count=stage_count).results
    assert results["stage_count"] == 1
    assert results["outlet_temperature"] == approx(397.08, abs=0.01)  # CoolProp's PS flash


@pytest.mark.parametrize("method", ["average-z", "real-gas"])
def test_a_stage_beyond_the_package_is_split_or_refused(method):
    duty = ETHYLENE | {
        "method": method,
        "outlet_pressure": "4.9 bara",
        "polytropic_efficiency": 0.6,
    }
    assert compressor(**duty).results["stage_count"] == 2
    with pytest.raises(workbench.InputError, match="use more stages"):
        compressor(**duty, stage_count=1)


def test_cases_keep_the_stage_count():
    item = compressor(cases={"low": {"outlet_pressure": "2 bara"}})
    assert item.cases[0].results["stage_ratio"] == approx(2**0.5)


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("ideal-gas-assumed", {"outlet_pressure": "11 bara"}),
        ("real-gas-advised", {"compressibility": 0.85}),
        ("outlet-temperature-limit", {"max_outlet_temperature": "305 K"}),
        ("stage-ratio-limit", {"max_stage_ratio": 1.2}),
        ("heat-capacity-ratio-range", {"heat_capacity_ratio": 1.9}),
        ("phase-not-checked", {"fluid": {"package": "constant", "phase": "gas"}}),
        (
            "outlet-condensation",
            pure("n-pentane") | {"inlet_temperature": "37 degC", "outlet_pressure": "3 bara"},
        ),
    ],
)
def test_warning(code, changes):
    assert code in {message.code for message in compressor(**changes).messages}


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("method", {"method": "real-gas"}),
        ("heat_capacity_ratio", {"heat_capacity_ratio": 1}),
        (
            "ideal_gas_heat_capacity",
            {"heat_capacity_ratio": None, "ideal_gas_heat_capacity": "1 J/(kg K)"},
        ),
        ("polytropic_efficiency", {"polytropic_efficiency": "0.01 %"}),
        ("outlet_temperature", MEASURED | {"outlet_temperature": "500 K"}),
        ("outlet_temperature", MEASURED | {"stage_count": 2}),
        ("intercooler_temperature", {"intercooler_temperature": "420 K"}),
        ("intercooler_temperature", pure("n-butane")),
        ("intercooler_pressure_drop", {"intercooler_pressure_drop": "10 bar", "stage_count": 2}),
    ],
)
def test_refusal(field, changes):
    with pytest.raises(workbench.InputError) as refusal:
        compressor(**changes)
    assert refusal.value.message.field == field
