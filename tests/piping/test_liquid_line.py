import math

import pytest
from fluids import fittings as library_fittings
from pytest import approx

import workbench
from workbench_piping.fittings import FITTINGS
from workbench_piping.pipes import size_in_inches

UNSIZED = {"inside_diameter": None}


@pytest.fixture
def line(line_of):
    return line_of(
        "line.liquid",
        volume_flow="36 m3/h",
        density="1000 kg/m3",
        viscosity="1 cP",
        inside_diameter="100 mm",
        length="100 m",
    )


@pytest.mark.parametrize("method", ["churchill", "colebrook"])
def test_laminar_flow_follows_poiseuille(line, method):
    drop = line.results(viscosity="500 cP", friction_method=method)["pressure_drop"]
    assert drop == approx(128 * 0.5 * 100 * 0.01 / (math.pi * 0.1**4))


def test_the_margin_spares_fittings_and_static_head(line):
    extras = {"loss_coefficient": 3, "elevation_change": "5 m"}
    plain, padded = line.results(**extras), line.results(**extras, friction_margin="20 %")
    assert padded["pipe_pressure_drop"] == approx(1.2 * plain["pipe_pressure_drop"])
    assert padded["fittings_pressure_drop"] == plain["fittings_pressure_drop"]
    assert padded["elevation_pressure_drop"] == approx(49033.25)


def test_darby_constants_are_among_those_of_the_fluids_library():
    tabulated = {tuple(row) for row in library_fittings.Darby.values()}
    assert {each.three_k for each in FITTINGS.values() if each.three_k} <= tabulated


@pytest.mark.parametrize(
    ("text", "inches"), [("6 in", 6), ('1 1/2"', 1.5), ("DN150", 6), ("DN 50", 2), ("NPS 3", 3)]
)
def test_nominal_sizes_are_read_as_written(text, inches):
    assert size_in_inches(text) == inches


def test_a_size_outside_the_series_has_neighbors_in_it(line):
    sizes = line.results(**UNSIZED, nominal_size="5 in")["sizes"]
    assert [size["nominal_size"] for size in sizes] == ["4 in", "5 in", "6 in"]


def test_a_neighbor_that_cannot_pass_the_flow_has_no_numbers(line):
    item = line(**UNSIZED, nominal_size="3 in", inlet_pressure="2 bara")
    assert set(item.results["sizes"][0]) == {"nominal_size", "inside_diameter", "adequate"}
    assert item.status == "ok"


def test_two_pressures_limit_the_selection_and_every_case(line):
    item = line(
        **UNSIZED,
        inlet_pressure="3 bara",
        outlet_pressure="2.7 bara",
        cases={"max": {"volume_flow": "70 m3/h"}},
    )
    assert item.results["nominal_size"] == item.cases[0].results["nominal_size"] == "4 in"
    assert [each.code for each in item.cases[0].messages] == ["pressure-drop-limit"]


def test_a_case_with_its_own_outlet_pressure_is_held_to_the_designs_inlet(line):
    pressures = {**UNSIZED, "inlet_pressure": "3 bara", "outlet_pressure": "2.7 bara"}
    assert not line.warnings(**pressures, cases={"low": {"outlet_pressure": "2.5 bara"}})
    high = {"high": {"outlet_pressure": "2.9 bara"}}
    assert line.warnings(**pressures, cases=high) == {"pressure-drop-limit"}


def test_a_limit_that_comes_from_two_pressures_is_explained(line):
    pressures = {"inlet_pressure": "2 bara", "outlet_pressure": "3 bara"}
    assert "minus outlet_pressure" in line.refusal("max_pressure_drop", **UNSIZED, **pressures)


def test_a_case_never_resizes(line):
    case = {"volume_flow": "9 m3/h", "inlet_pressure": "3 bara", "outlet_pressure": "2 bara"}
    line.refusal("outlet_pressure", **UNSIZED, max_velocity="2 m/s", cases={"min": case})


def test_the_flow_between_two_pressures_reproduces_them(line):
    outlet = line.results(inlet_pressure="3 bara")["outlet_pressure"]
    found = line.results(volume_flow=None, inlet_pressure="3 bara", outlet_pressure=f"{outlet} Pa")
    assert found["volume_flow"] == approx(0.01)


def test_too_much_flow_is_refused_with_the_most_that_passes(line):
    most = line.capacity("inlet_pressure", viscosity="500 cP", inlet_pressure="1 bara")
    assert most == approx(1e5 * math.pi * 0.1**4 / (128 * 0.5 * 100), rel=1e-3)
    assert "no flow" in line.refusal(
        "inlet_pressure", inlet_pressure="1 bara", elevation_change="20 m"
    )


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("velocity-limit", {"max_velocity": "1 m/s"}),
        ("pressure-gradient-limit", {"max_pressure_gradient": "100 Pa/m"}),
        ("pressure-drop-limit", {"max_pressure_drop": "0.1 bar"}),
        ("transitional-flow", {"viscosity": "40 cP"}),
        ("laminar-fittings", {"viscosity": "100 cP", "fittings": {"elbow_90": 1}}),
        ("flashing", {"outlet_pressure": "1 bara", "vapor_pressure": "1 bara"}),
        ("input-ignored", {"vapor_pressure": "1 bara"}),
        ("input-ignored", {"friction_factor": 0.02, "roughness": "1 mm"}),
    ],
)
def test_warnings(line, code, changes):
    assert line.warnings(**changes) == {code}


BOTH = {"inlet_pressure": "2 bara", "outlet_pressure": "1 bara"}


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("mass_flow", {"mass_flow": "1 kg/s"}),
        ("volume_flow", {"volume_flow": None}),
        ("nominal_size", {"nominal_size": "4 in"}),
        ("nominal_size", {**UNSIZED, "nominal_size": "7 in"}),
        ("schedule", {**UNSIZED, "nominal_size": "4 in", "schedule": "41"}),
        ("fittings.elbow_90", {"fittings": "elbow_90=1.5"}),
        ("roughness", {"roughness": "0.045 m"}),
        ("elevation_change", {"elevation_change": "-101 m"}),
        ("max_velocity", {**UNSIZED, "max_velocity": "1 mm/s"}),
        ("inlet_pressure", {"outlet_pressure": "1 bara", "elevation_change": "-50 m"}),
        ("outlet_pressure", BOTH),
        ("outlet_pressure", {**BOTH, "volume_flow": None, "elevation_change": "11 m"}),
        (
            "friction_method",
            {**BOTH, "volume_flow": None, "viscosity": "105 cP", "friction_method": "colebrook"},
        ),
    ],
)
def test_refusals(line, field, changes):
    line.refusal(field, **changes)


def test_a_fluid_gives_the_properties_and_must_be_liquid(line):
    butane = {
        "fluid": {"package": "peng-robinson", "composition": {"nC4": 1}},
        "temperature": "25 degC",
        "density": None,
        "viscosity": None,
    }
    item = line(**butane, inlet_pressure="2.5 bara")  # it boils at 2.43 bara
    assert item.inputs["density"] == approx(573, rel=0.02)
    assert [each.code for each in item.messages if each.level == "warning"] == ["flashing"]
    line.refusal("fluid", **butane, inlet_pressure="1 bara")


def test_one_list_holds_every_kind_of_line_and_an_outlet_feeds_the_next(site):
    site.write(
        "tag,calculator,stream,mass_flow [kg/h],liquid_mass_flow [kg/h],gas_mass_flow [kg/h],"
        "temperature [degC],inlet_pressure [bara],density [kg/m3],viscosity [cP],"
        "molar_mass [g/mol],liquid_density [kg/m3],gas_density [kg/m3],liquid_viscosity [cP],"
        "gas_viscosity [cP],surface_tension [mN/m],length [m],max_velocity [m/s]\n"
        "L-1,line.liquid,,9000,,,,10,800,2,,,,,,,50,2\n"
        "G-1,line.gas,,9000,,,20,10,,0.011,18,,,,,,50,30\n"
        "T-1,line.two_phase,,,9000,900,,10,,,,800,8,2,0.011,20,50,\n"
        + "".join(
            f"{letter}-2,line.{name},{letter}-1.outlet{',' * 14}50,{limit}\n"
            for letter, name, limit in [
                ("L", "liquid", 2),
                ("G", "gas", 30),
                ("T", "two_phase", ""),
            ]
        ),
        "lines.csv",
    )
    items = workbench.load(site.folder / "lines.csv").calculate()
    for letter in "LGT":
        first, second = items[f"{letter}-1"].results, items[f"{letter}-2"].results
        assert second["inlet_pressure"] == first["outlet_pressure"]
        assert second["mass_flow"] == approx(first["mass_flow"])


def test_the_lines_fit_one_table():
    from workbench_piping import workbench_calculators

    assert len({name for each in workbench_calculators() for name in each.columns}) <= 14
