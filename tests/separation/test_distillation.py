"""The short-cut column: exact limits, balances, streams, operating cases, warnings and refusals."""

import math

import pytest

import workbench

BINARY = {
    "composition": {"light": 0.5, "heavy": 0.5},
    "relative_volatilities": {"light": 2.5, "heavy": 1},
    "molar_flow": "100 mol/s",
    "light_key": "light",
    "heavy_key": "heavy",
    "light_key_recovery": 0.95,
    "heavy_key_recovery": 0.95,
}
NO_RECOVERIES = {"light_key_recovery": None, "heavy_key_recovery": None}
END = {
    "gas_molar_mass": "60 g/mol",
    "gas_density": "3 kg/m3",
    "liquid_density": "790 kg/m3",
    "surface_tension": "19 mN/m",
    "heat_of_vaporization": "400 kJ/kg",
}
SPLIT_KEYS = {
    "composition": {"light": 0.4, "middle": 0.2, "heavy": 0.4},
    "relative_volatilities": {"light": 2.5, "middle": 1.6, "heavy": 1},
}
AROMATICS = {
    "composition": None,
    "relative_volatilities": None,
    "fluid": {"package": "peng-robinson", "composition": {"benzene": 0.5, "toluene": 0.5}},
    "light_key": "benzene",
    "heavy_key": "toluene",
    "pressure": "1 atm",
}
PLANT = """
[fluids.ngl]
package = "peng-robinson"
composition = { propane = 0.3, n-butane = 0.3, n-pentane = 0.25, n-hexane = 0.15 }

[streams.feed]
fluid = "ngl"
temperature = "60 degC"
pressure = "25 bara"
mass_flow = "3 kg/s"

[items.C-1]
calculator = "distillation.fug"
stream = "feed"
pressure = "17 bara"
pressure_drop = "0.4 bar"
light_key = "propane"
heavy_key = "n-butane"
light_key_recovery = 0.99
heavy_key_recovery = 0.99

[items.C-2]
calculator = "distillation.fug"
stream = "C-1.bottoms"
pressure = "6 bara"
light_key = "n-butane"
heavy_key = "n-pentane"
light_key_recovery = 0.99
heavy_key_recovery = 0.99
"""


def distil(**changes):
    return workbench.calculate("distillation.fug", **BINARY | changes)


def warnings_of(result):
    return {message.code for message in result.messages if message.level == "warning"}


def impurities(top, bottom):
    return NO_RECOVERIES | {
        "distillate_heavy_key_fraction": top,
        "bottoms_light_key_fraction": bottom,
    }


@pytest.mark.parametrize(
    ("quality", "liquid", "vapor"),
    [(1, 0.5, 2.5 / 3.5), (0, 1 / 3.5, 0.5)],
    ids=["liquid", "vapor"],
)
def test_a_binary_pinches_where_mccabe_and_thiele_say(quality, liquid, vapor):
    results = distil(feed_quality=quality).results
    assert results["min_reflux_ratio"] == pytest.approx((0.95 - vapor) / (vapor - liquid))


def test_a_component_between_the_keys_follows_the_line_of_shiras():
    recoveries = distil(**SPLIT_KEYS).results["min_reflux_recoveries"]
    assert recoveries["middle"] == pytest.approx(0.05 + 0.9 * (1.6 - 1) / (2.5 - 1))


def test_a_heavy_component_distributes_once_the_lightest_is_held_to_its_feed():
    results = distil(
        composition={"gas": 0.4, "light": 0.1, "heavy": 0.1, "oil": 0.4},
        relative_volatilities={"gas": 4, "light": 1.5, "heavy": 1, "oil": 0.8},
        light_key_recovery=0.9,
        heavy_key_recovery=0.75,
    ).results
    # A column of 240 stages, solved stage by stage at this reflux, gives these recoveries.
    assert results["min_reflux_ratio"] == pytest.approx(0.6482, abs=1e-4)
    recoveries = list(results["min_reflux_recoveries"].values())
    assert recoveries == pytest.approx([1, 0.9, 0.25, 0.1009], abs=1e-4)


def test_traces_absent_components_and_twins_leave_a_binary_as_it_is():
    results = distil(
        composition={"gas": 1e-20, "light": 0.3, "twin": 0.2, "mid": 1e-25, "heavy": 0.5, "tar": 0},
        relative_volatilities={"gas": 1e9, "light": 2.5, "twin": 2.5, "mid": 2, "heavy": 1},
    ).results
    assert results["min_reflux_ratio"] == pytest.approx(1.1)
    assert results["distillate_recoveries"]["twin"] == pytest.approx(0.95)
    assert results["bottoms_fractions"]["tar"] == 0


def test_impurities_give_the_lever_rule():
    results = distil(**impurities(0.02, 0.1)).results
    assert results["distillate_molar_flow"] == pytest.approx(100 * (0.5 - 0.1) / (0.98 - 0.1))


@pytest.mark.parametrize("method", ["molokanov", "eduljee"])
def test_rating_undoes_sizing(method):
    stages = distil(method=method, reflux_ratio=2).results["theoretical_stages"]
    rated = distil(method=method, theoretical_stages=stages).results
    assert rated["reflux_ratio"] == pytest.approx(2)


def test_a_partial_condenser_is_a_stage_and_condenses_only_the_reflux():
    typed = {"theoretical_stages": 14, "tray_efficiency": 0.5, "top": END, "bottom": END}
    total, partial = (distil(**typed, condenser=kind).results for kind in ("total", "partial"))
    assert (total["actual_trays"], partial["actual_trays"]) == (26, 24)
    assert total["condenser_duty"] - partial["condenser_duty"] == pytest.approx(50 * 0.06 * 400e3)
    assert total["reboiler_duty"] == pytest.approx(total["condenser_duty"])


def test_operating_cases_rate_the_stages_the_trays_and_the_shell():
    result = distil(
        top=END,
        tray_efficiency=0.7,
        cases={
            "min": {"molar_flow": "50 mol/s"},
            "max": {"molar_flow": "120 mol/s"},
            "sharp": {"light_key_recovery": 0.99, "tray_efficiency": 0.5},
        },
    )
    design, (least, most, sharp) = result.results, result.cases
    assert least.results["flood_fraction"] == pytest.approx(0.4)
    assert most.results["flood_fraction"] == pytest.approx(0.96)
    assert (warnings_of(least), warnings_of(most)) == (set(), {"flooding"})
    for name in ("theoretical_stages", "actual_trays", "feed_stage"):
        assert sharp.results[name] == design[name]
    assert sharp.results["reflux_ratio"] > design["reflux_ratio"]
    assert "tray-limit" in warnings_of(sharp)


def test_one_column_feeds_the_next_and_the_balances_close(tmp_path):
    (tmp_path / "project.toml").write_text(PLANT)
    first, second = workbench.load(tmp_path).calculate().values()
    assert first.inputs["feed_pressure"] == 25e5
    assert second.inputs["feed_pressure"] == pytest.approx(17.4e5)
    assert second.inputs["feed_temperature"] == first.results["bottom_temperature"]
    assert first.results["feed_quality"] > 1 > second.results["feed_quality"] > 0
    leaving = [(first, "distillate"), (second, "distillate"), (second, "bottoms")]
    assert sum(item.results[f"{name}_mass_flow"] for item, name in leaving) == pytest.approx(
        3, rel=1e-9
    )
    feed = first.results["distillate_molar_flow"] + first.results["bottoms_molar_flow"]
    for component, fraction in {"propane": 0.3, "n-butane": 0.3, "n-hexane": 0.15}.items():
        moles = sum(
            item.results[f"{name}_molar_flow"] * item.results[f"{name}_fractions"][component]
            for item, name in leaving
        )
        assert moles == pytest.approx(feed * fraction, rel=1e-9)


@pytest.mark.parametrize("celsius", [30, 95, 140], ids=["subcooled", "two-phase", "superheated"])
def test_a_feed_temperature_and_its_quality_give_the_same_duty(celsius):
    by_temperature = distil(**AROMATICS, feed_temperature=f"{celsius} degC").results
    by_quality = distil(**AROMATICS, feed_quality=by_temperature["feed_quality"]).results
    assert by_quality["reboiler_duty"] == pytest.approx(by_temperature["reboiler_duty"])


def test_a_feed_with_hydrogen_needs_no_bubble_point():
    composition = {"hydrogen": 0.05, "benzene": 0.5, "toluene": 0.45}
    fluid = {"fluid": {"package": "peng-robinson", "composition": composition}}
    results = distil(**AROMATICS | fluid, condenser="partial", feed_temperature="25 degC").results
    # By Raoult's law the hydrogen carries off a tenth of its own moles: 12.7 and 3.8 kPa.
    assert 1 - results["feed_quality"] == pytest.approx(0.05 / (1 - 8.5 / 101.3), rel=0.03)


@pytest.mark.parametrize(("condenser", "extra"), [("total", 1), ("partial", 0)])
def test_the_condenser_takes_the_latent_heat_of_benzene(condenser, extra):
    results = distil(**AROMATICS, heavy_key_recovery=0.999, condenser=condenser).results
    condensed = (results["reflux_ratio"] + extra) * results["distillate_molar_flow"]
    assert results["condenser_duty"] / condensed == pytest.approx(30720, rel=0.02)


def test_typed_values_win_over_the_package():
    typed = {"relative_volatilities": {"benzene": 2.5, "toluene": 1}, "top": END}
    results = distil(**AROMATICS | typed).results
    assert results["min_stages"] == pytest.approx(math.log(19**2) / math.log(2.5))
    assert results["condenser_duty"] == pytest.approx((1.3 * 1.1 + 1) * 50 * 0.06 * 400e3)


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("low-volatility", {"relative_volatilities": {"light": 1.05, "heavy": 1}}),
        ("composition-normalized", {"composition": {"light": 0.5, "heavy": 0.49}}),
        ("oconnell-range", {"liquid_viscosity": "8 cP"}),
        ("flow-parameter-range", {"top": END | {"gas_density": "0.05 kg/m3"}}),
        ("tray-spacing-range", {"top": END, "tray_spacing": "1 m"}),
        ("small-diameter", {"top": END, "molar_flow": "5 mol/s"}),
        ("input-ignored", {"inside_diameter": "1 m"}),
        ("input-ignored", {"top": {"heat_of_vaporization": "400 kJ/kg"}}),
        ("input-ignored", {"relative_volatilities": {"light": 2.5, "heavy": 1, "other": 3}}),
        ("cold-condenser", AROMATICS | {"pressure": "0.1 bara"}),
        (
            "feed-pressure-limit",
            AROMATICS | {"feed_temperature": "30 degC", "feed_pressure": "0.8 bara"},
        ),
    ],
)
def test_warnings(code, changes):
    assert code in warnings_of(distil(**changes))


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("heavy_key", {"heavy_key": "tar"}),
        ("light_key", {"composition": {"light": 0, "heavy": 1}}),
        ("light_key", {"heavy_key": "light"}),
        ("relative_volatilities", {"relative_volatilities": None}),
        ("relative_volatilities", {"relative_volatilities": {"light": 2.5}}),
        ("relative_volatilities", {"relative_volatilities": {"light": 2.5, "heavy": 0}}),
        ("relative_volatilities", {"relative_volatilities": {"light": 1e60, "heavy": 1}}),
        ("heavy_key_recovery", {"heavy_key_recovery": None}),
        ("light_key_recovery", {"light_key_recovery": 0.4, "heavy_key_recovery": 0.6}),
        ("distillate_heavy_key_fraction", impurities(0.6, 0.1)),
        ("distillate_heavy_key_fraction", impurities(0.6, 0.6)),
        ("bottoms_light_key_fraction", {"bottoms_light_key_fraction": 0.1}),
        ("reflux_factor", {"reflux_factor": 1}),
        ("reflux_factor", {"reflux_factor": 1 + 1e-9}),
        ("reflux_ratio", {"reflux_factor": 1.2, "reflux_ratio": 2}),
        ("theoretical_stages", {"method": "eduljee", "theoretical_stages": 40}),
        ("feed_quality", {"feed_quality": 0, "light_key_recovery": 0.6, "reflux_factor": 1.01}),
        ("underwood_method", SPLIT_KEYS | {"underwood_method": "fenske-distillate"}),
        ("mass_flow", {"molar_flow": None, "mass_flow": "1 kg/s"}),
        ("feed_temperature", {"feed_temperature": "50 degC"}),
        ("top.liquid_density", {"top": END | {"liquid_density": "2 kg/m3"}}),
        ("pressure", AROMATICS | {"pressure": None}),
        ("pressure", AROMATICS | {"pressure": "80 bara"}),
    ],
)
def test_refusals(field, changes):
    with pytest.raises(workbench.InputError) as refusal:
        distil(**changes)
    assert (refusal.value.field, refusal.value.code) == (field, "invalid-input")
