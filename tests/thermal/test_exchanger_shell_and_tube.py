"""`exchanger.shell_and_tube`, where its reference cases do not reach."""

import math
import re
from pathlib import Path

import attrs
import ht
import pytest
import tomli_w
from pytest import approx

import workbench
import workbench_thermal
from workbench_thermal.exchangers.shell_and_tube import CALCULATOR, search
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs, SideStream
from workbench_thermal.exchangers.shell_and_tube.tube_banks import fits

HOT, COLD = CALCULATOR.example["hot"], CALCULATOR.example["cold"]
UNIT = {"shell_inside_diameter": "31 in", "tube_length": "20 ft", "baffle_spacing": "9 in"}
DESIGN = dict.fromkeys(UNIT)
PROPERTIES = ("density", "viscosity", "heat_capacity", "thermal_conductivity")
UNTYPED = dict.fromkeys(PROPERTIES)
WATER = UNTYPED | {"fluid": {"package": "water"}}
HEPTANE = UNTYPED | {"fluid": {"package": "peng-robinson", "composition": {"nC7": 1}}}
CONDENSING = UNTYPED | {"phase_change": "condensing", "outlet_temperature": None}
VAPOR = CONDENSING | {
    "mass_flow": "5 kg/s",
    "heat_of_vaporization": "1000 kJ/kg",
    "gas_density": "3 kg/m3",
    "gas_viscosity": "0.01 cP",
    "liquid_density": "750 kg/m3",
    "liquid_viscosity": "0.3 cP",
    "liquid_thermal_conductivity": "0.19 W/(m*K)",
}
STEAM = CONDENSING | WATER | {"mass_flow": "2 kg/s", "inlet_pressure": "101325 Pa"}


def exchanger(hot=(), cold=(), **changes):
    streams = {"hot": HOT | dict(hot), "cold": COLD | dict(cold)}
    return workbench.calculate("exchanger.shell_and_tube", **streams, **(UNIT | changes))


def codes(item):
    return {message.code for message in item.messages}


def test_the_duty_is_u_a_f_lmtd():
    results = exchanger(shells_in_series=2).results
    driving = results["correction_factor"] * results["lmtd"]
    assert results["duty"] == approx(results["service_coefficient"] * results["area"] * driving)
    assert results["duty"] == approx(
        results["fouled_coefficient"] * results["required_area"] * driving
    )


def test_shells_in_series_multiply_the_drops():
    nozzle = {"nozzle_diameter": "8 in"}
    one, two = (exchanger(nozzle, nozzle, shells_in_series=count).results for count in (1, 2))
    for name in ("area", "shell_pressure_drop", "tube_pressure_drop"):
        assert two[name] == approx(2 * one[name])


@pytest.mark.parametrize("shell", ["E", "J", "G"])
def test_outlets_agree_with_the_effectiveness_method(shell):
    open_outlet = {"outlet_temperature": None}
    results = exchanger(
        open_outlet, open_outlet | {"mass_flow": "60 kg/s"}, tema_type=f"A{shell}S"
    ).results
    rate = 100_000 / 3600 * 2840
    effectiveness = getattr(ht, f"temperature_effectiveness_TEMA_{shell}")(
        rate / (60 * 4200), results["fouled_coefficient"] * results["area"] / rate, 2
    )
    assert results["duty"] == approx(effectiveness * rate * 70)


@pytest.mark.parametrize("viscosity", [0.34, 200, 2000])
def test_spacing_and_laminar_factors_agree_with_ht(viscosity):
    results = exchanger({"viscosity": f"{viscosity} cP"}).results
    count, end, reynolds_number = (
        results[name] for name in ("baffle_count", "end_baffle_spacing", "shell_reynolds_number")
    )
    rows = 31 * (0.5 + 0.2) / (0.9375 * math.sqrt(3) / 2)
    assert results["end_spacing_factor"] == approx(
        ht.unequal_baffle_spacing_Bell(count, 0.2286, end, end, reynolds_number < 100)
    )
    assert results["laminar_factor"] == approx(
        ht.laminar_correction_Bell(reynolds_number, (count + 1) * rows)
    )


@pytest.mark.parametrize("layout", ["triangular", "rotated-square", "square"])
@pytest.mark.parametrize("joint", [10, 100, 1000, 10_000])
def test_the_rows_of_the_tube_bank_fits_join(layout, joint):
    for below, above in zip(fits(layout, joint - 1), fits(layout, joint), strict=True):
        assert below.scale * joint**below.power == approx(above.scale * joint**above.power, 0.06)


def test_a_fluid_agrees_with_its_properties_typed():
    named = exchanger(HEPTANE, WATER)
    hot, cold = (
        {
            name: f"{named.inputs[side][name]!r} {unit}"
            for name, unit in zip(
                (*PROPERTIES, "wall_viscosity"),
                ("kg/m3", "Pa*s", "J/(kg*K)", "W/(m*K)", "Pa*s"),
                strict=True,
            )
        }
        for side in ("hot", "cold")
    )
    typed = exchanger(hot, cold)
    for name in ("duty", "fouled_coefficient", "wall_temperature", "shell_pressure_drop"):
        assert typed.results[name] == approx(named.results[name], rel=2e-3)


def test_outlets_found_with_fluids_rate_to_no_overdesign():
    cold = WATER | {"mass_flow": "60 kg/s", "outlet_temperature": None}
    found = exchanger(HEPTANE | {"outlet_temperature": None}, cold).results
    outlet = {"outlet_temperature": f"{found['hot']['outlet_temperature']!r} K"}
    assert exchanger(HEPTANE | outlet, cold).results["overdesign"] == approx(0, abs=1e-6)


def test_a_drop_without_its_nozzles_says_so():
    nozzle = {"nozzle_diameter": "8 in"}
    assert "no-nozzle-loss" in codes(exchanger(hot=nozzle)) & codes(exchanger(cold=nozzle))
    assert "no-nozzle-loss" not in codes(exchanger(nozzle, nozzle))
    assert "no-nozzle-loss" not in codes(exchanger(cold=nozzle, method="kern"))


def test_steam_gives_its_latent_heat():
    item = exchanger(STEAM | {"inlet_temperature": "100 degC"})
    assert item.results["duty"] == approx(2 * 2256.4e3, rel=1e-3)
    assert 958 < item.inputs["hot"]["liquid_density"] < 975  # cooler than saturation


@pytest.mark.parametrize(("side", "film"), [("hot", "shell"), ("cold", "tube")])
def test_vertical_condensation_is_nusselts(side, film):
    results = exchanger(VAPOR, orientation="vertical", shell_stream=side, tube_passes=1).results
    coefficient = results[f"{film}_film_coefficient"]
    diameter = 0.0254 * (0.75 if side == "hot" else 0.75 - 2 * 0.083)
    difference = 5e6 / (coefficient * math.pi * diameter * 6.096 * results["tube_count"])
    nusselt = ht.Nusselt_laminar(368, 368 - difference, 3, 750, 0.19, 3e-4, 1e6, 6.096)
    assert coefficient == approx(nusselt, rel=2e-3)


def test_pruning_the_search_loses_no_design(monkeypatch):
    changes = {"hot": HEPTANE, "tube_length": "16 ft", "min_tube_velocity": "1 m/s"}
    pruned = exchanger(**(DESIGN | changes)).results
    monkeypatch.setattr(search, "_is_hopeless", lambda rating, missed: False)
    assert exchanger(**(DESIGN | changes)).results == pruned
    areas = [pruned["area"], *(each["area"] for each in pruned["alternatives"])]
    assert len(areas) == 6
    assert areas == sorted(areas)
    assert pruned["tube_velocity"] >= 1


def test_a_cross_is_designed_with_more_shells_and_cases_keep_them():
    item = exchanger(
        cold={"outlet_temperature": "55 degC"},
        **DESIGN,
        cases={"max": {"hot": {"mass_flow": "140000 kg/h"}}},
    )
    assert item.results["shells_in_series"] == 2
    assert item.cases[0].results["area"] == item.results["area"]
    assert "undersized" in codes(item.cases[0])


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"method": "kern", "hot": {"viscosity": "100 cP"}}, "shell-reynolds-range"),
        ({"baffle_spacing": "5 in"}, "baffle-spacing"),
        ({"baffle_cut": "10 %"}, "baffle-cut"),
        ({"baffle_spacing": "31 in"}, "unsupported-span"),
        ({"baffle_count": 5, "end_baffle_spacing": "9 in"}, "unbaffled-length"),
        ({"baffle_spacing": "28 in"}, "end-span"),
        ({"method": "kern", "sealing_strip_pairs": 2}, "kern-bundle"),
        ({"tube_count": 920}, "tube-count"),
        ({"tube_pitch": "0.9 in"}, "tube-pitch"),
        ({"max_tube_velocity": "0.5 m/s"}, "tube-velocity-limit"),
        ({"cold": {"outlet_temperature": "42 degC"}}, "low-correction-factor"),
        ({"hot": VAPOR | {"nozzle_diameter": "20 in"}}, "impingement-protection"),
        ({"hot": VAPOR | {"mass_flow": "80 kg/s"}}, "condensate-film-turbulent"),
        ({"hot": STEAM | {"inlet_temperature": "103 degC"}}, "saturation-temperature"),
        ({"hot": HEPTANE | {"viscosity": "2 cP"}}, "mixed-viscosities"),
        ({"cold": WATER | {"inlet_pressure": "7.5 kPa(a)"}}, "wall-phase-change"),
    ],
)
def test_warnings(changes, code):
    assert code in codes(exchanger(**changes)) - codes(exchanger())


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"tema_type": "AKT"}, "tema_type"),
        ({"tema_type": "AET"}, "bundle_clearance"),
        ({"tema_type": "BEU", "tube_passes": 1}, "tube_passes"),
        ({"tema_type": "AGS", "tube_passes": 4}, "tube_passes"),
        ({"tube_wall_thickness": "0.375 in"}, "tube_wall_thickness"),
        ({"tube_count": 1}, "tube_count"),
        ({"tube_count": 2000}, "tube_count"),
        ({"tube_length": None}, "tube_length"),
        ({"baffle_spacing": "15 ft"}, "baffle_spacing"),
        ({"baffle_count": 30}, "baffle_count"),
        ({"baffle_cut": "50 %"}, "baffle_cut"),
        ({"cold": {"outlet_temperature": "70 degC"}}, "shells_in_series"),
        (DESIGN | {"tube_count": 500}, "tube_count"),
        (
            DESIGN | {"cold": {"outlet_temperature": "70 degC"}, "shells_in_series": 1},
            "shells_in_series",
        ),
        ({"cold": {"phase_change": "condensing"}}, "cold.phase_change"),
        ({"hot": VAPOR, "method": "bell-delaware"}, "method"),
        ({"hot": VAPOR, "shells_in_series": 2}, "shells_in_series"),
        ({"hot": VAPOR, "orientation": "vertical", "shell_stream": "cold"}, "tube_passes"),
        ({"hot": VAPOR | {"outlet_temperature": "90 degC"}}, "hot.outlet_temperature"),
        ({"hot": STEAM | {"inlet_temperature": "130 degC"}}, "hot.inlet_temperature"),
        (
            {"hot": STEAM | {"fluid": {"package": "srk", "composition": {"nC6": 0.5, "nC7": 0.5}}}},
            "hot.fluid",
        ),
        ({"hot": HEPTANE | {"inlet_pressure": None}}, "hot.inlet_pressure"),
        ({"hot": HEPTANE | {"inlet_pressure": "0.5 bara"}}, "hot.fluid"),
        (
            {
                "cold": WATER
                | {"inlet_pressure": "5 kPa(a)", "mass_flow": "70 kg/s", "outlet_temperature": None}
            },
            "cold.fluid",
        ),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(workbench.InputError) as refusal:
        exchanger(**changes)
    assert refusal.value.field == field


def test_an_outlet_feeds_the_next_exchanger(tmp_path):
    unit = UNIT | {"calculator": CALCULATOR.id, "cold": COLD}
    items = {
        "E-1": unit | {"hot": HOT | {"outlet_temperature": "70 degC"}},
        "E-2": unit | {"hot": {"stream": "E-1.hot", "outlet_temperature": "50 degC"}},
    }
    (tmp_path / "project.toml").write_text(tomli_w.dumps({"items": items}), encoding="utf-8")
    first, second = workbench.load(tmp_path).calculate().values()
    assert second.results["duty"] == approx(first.results["duty"] * 20 / 25)
    assert second.inputs["hot"]["inlet_pressure"] == approx(
        501325 - first.results["shell_pressure_drop"]
    )


def test_the_specification_sheet_has_a_place_for_every_input():
    template = Path(workbench_thermal.__file__).with_name("templates") / CALCULATOR.template
    placed = set(re.findall(r'"(\w+)"', template.read_text(encoding="utf-8")))
    declared = {*attrs.fields_dict(Inputs), *attrs.fields_dict(SideStream)}
    assert declared - placed == {"tube_passes"}  # which has a macro of its own
