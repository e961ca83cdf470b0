"""`exchanger.double_pipe`, where its reference cases do not reach."""

import math

import ht
import pytest
from pytest import approx

import workbench

LIQUID = {
    "density": "1000 kg/m3",
    "viscosity": "1 cP",
    "heat_capacity": "4000 J/(kg*K)",
    "thermal_conductivity": "0.6 W/(m*K)",
    "fouling_resistance": "0.0002 m2*K/W",
}
HOT = LIQUID | {"mass_flow": "1.5 kg/s", "inlet_temperature": "360 K"}
COLD = LIQUID | {"mass_flow": "1 kg/s", "inlet_temperature": "300 K"}
HAIRPINS = {
    "inner_pipe": {"inside_diameter": "30 mm", "outside_diameter": "36 mm"},
    "outer_pipe": {"inside_diameter": "55 mm"},
    "leg_length": "5 m",
    "hairpin_count": 2,
}
PRANDTL_NUMBER = 4000 * 1e-3 / 0.6


def hairpins(hot=(), cold=(), **changes):
    streams = {"hot": HOT | dict(hot), "cold": COLD | dict(cold)}
    return workbench.calculate("exchanger.double_pipe", **streams, **(HAIRPINS | changes))


def codes(item):
    return {message.code for message in item.messages}


@pytest.mark.parametrize("arrangement", ["counterflow", "parallel"])
def test_outlets_agree_with_the_effectiveness_method(arrangement):
    results = hairpins(arrangement=arrangement).results
    units = results["fouled_coefficient"] * results["area"] / 4000
    assert results["duty"] == approx(ht.effectiveness_from_NTU(units, 2 / 3, arrangement) * 240e3)
    assert results["overdesign"] == 0


def test_a_pinched_exchanger_reaches_the_other_inlet():
    item = hairpins(cold={"mass_flow": "0.001 kg/s"}, hairpin_count=20)
    assert item.results["cold"]["outlet_temperature"] == approx(360)
    assert "temperature-pinch" in codes(item)
    assert item.results["adequate"]


def test_laminar_flow():
    item = hairpins(cold={"mass_flow": "0.04 kg/s"}, hot={"mass_flow": "0.05 kg/s"})
    results = item.results
    reynolds_number = 4 * 0.04 / (math.pi * 0.03 * 1e-3)
    nusselt_number = ht.laminar_entry_Seider_Tate(reynolds_number, PRANDTL_NUMBER, 10, 0.03)
    assert results["inner_film_coefficient"] == approx(nusselt_number * 0.6 / 0.03)
    assert results["annulus_friction_factor"] == approx(
        96 / results["annulus_friction_reynolds_number"]
    )
    assert "laminar-flow" in codes(item)


def test_the_wall_viscosity_corrects_film_and_friction():
    plain, corrected = hairpins().results, hairpins(cold={"wall_viscosity": "0.5 cP"}).results
    for name, power in (("inner_film_coefficient", 0.14), ("inner_friction_pressure_drop", -0.14)):
        assert corrected[name] == approx(plain[name] * 2**power)


def test_banks_divide_both_streams():
    doubled = {"hot": {"mass_flow": "3 kg/s"}, "cold": {"mass_flow": "2 kg/s"}}
    one, two = hairpins().results, hairpins(**doubled, banks_in_parallel=2).results
    assert two["duty"] == approx(2 * one["duty"])
    assert two["annulus_pressure_drop"] == approx(one["annulus_pressure_drop"])


def test_a_case_rates_the_selected_hairpins():
    item = hairpins(
        hot={"outlet_temperature": "340 K"},
        **dict.fromkeys(("inner_pipe", "outer_pipe", "hairpin_count")),
        cases={"max": {"hot": {"mass_flow": "2.2 kg/s"}}},
    )
    assert item.cases[0].results["area"] == item.results["area"]
    assert "undersized" in codes(item.cases[0])
    assert item.results["inner_pipe"].items() <= item.cases[0].inputs["inner_pipe"].items()


@pytest.mark.parametrize(
    ("pressure", "outlet", "advice"),
    [(20, 353, None), (80, 333, "understated"), (80, 373, "no area passes")],
)
def test_a_bent_heat_curve_is_warned_of(pressure, outlet, advice):
    # Just above its critical pressure, carbon dioxide gives up much of its heat near 308 K.
    gas = dict.fromkeys(LIQUID) | {
        "fluid": {"package": "peng-robinson", "composition": {"CO2": 1}},
        "inlet_pressure": f"{pressure} bara",
        "inlet_temperature": "393 K",
        "outlet_temperature": "303 K",
    }
    water = {"mass_flow": None, "inlet_temperature": "288 K", "outlet_temperature": f"{outlet} K"}
    messages = hairpins(gas, water).messages
    texts = [str(each) for each in messages if each.code == "curved-heat-release"]
    assert [advice in text for text in texts] == ([True] if advice else [])


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"leg_length": "7 m"}, "long-hairpin"),
        ({"hairpin_count": 17}, "large-double-pipe"),
        ({"cold": {"mass_flow": "0.1 kg/s"}}, "transitional-flow"),
        ({"cold": {"viscosity": "2 cP"}}, "no-wall-correction"),
        ({"hot": {"fouling_resistance": None}, "cold": {"fouling_resistance": None}}, "no-fouling"),
        ({"hot": {"density": "10 kg/m3", "inlet_pressure": "20 bara"}}, "large-pressure-drop"),
        (
            {"hot": {"outlet_temperature": "350 K"}, "cold": {"outlet_temperature": "316 K"}},
            "heat-balance",
        ),
    ],
)
def test_warnings(changes, code):
    assert code in codes(hairpins(**changes)) - codes(hairpins())


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"hairpin_count": 1.3}, "hairpin_count"),
        ({"hairpin_count": None}, "hot.outlet_temperature"),
        ({"outer_pipe": None}, "outer_pipe"),
        ({"inner_pipe": {"inside_diameter": "30 mm"}}, "inner_pipe.outside_diameter"),
        ({"inner_pipe": {"nominal_size": "1.3 in"}}, "inner_pipe.nominal_size"),
        ({"hot": {"phase_change": "condensing"}}, "hot.phase_change"),
        ({"hot": {"outlet_temperature": "310 K"}}, "cold.outlet_temperature"),
        ({"hot": {"viscosity": None}}, "hot.viscosity"),
        ({"hot": {"heat_capacity": None}}, "hot.heat_capacity"),
        (
            {
                "hot": {"outlet_temperature": "340 K", "max_pressure_drop": "1 Pa"},
                **dict.fromkeys(("inner_pipe", "outer_pipe", "hairpin_count")),
            },
            "hot.max_pressure_drop",
        ),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(workbench.InputError) as refusal:
        hairpins(**changes)
    assert refusal.value.field == field
