"""`orifice.wet_gas`, where its reference cases do not reach."""

import pytest

import workbench
from workbench import InputError, calculate

# NeqSim gives 9.518497 kg/s of gas for this meter.
WET = {
    "pipe_diameter": "200 mm",
    "bore_diameter": "100 mm",
    "pressure": "60 bara",
    "differential_pressure": "500 mbar",
    "gas_density": "50 kg/m3",
    "liquid_density": "800 kg/m3",
    "gas_viscosity": "0.012 cP",
    "isentropic_exponent": 1.3,
    "liquid_mass_ratio": 0.5,
}
NO_LOAD = {"liquid_mass_ratio": None}
FLASHED = {**NO_LOAD, "gas_density": None, "liquid_density": None, "temperature": "30 degC"}
RICH = {"methane": 0.88, "ethane": 0.06, "propane": 0.03, "n-octane": 0.03}
METHODS = (
    "iso-tr-11583",
    "iso-tr-12748",
    "murdock",
    "chisholm",
    "james",
    "homogeneous",
    "homogeneous-equilibrium",
)


def meter(**changes):
    return calculate("orifice.wet_gas", **WET | changes)


def fluid(composition, package="peng-robinson"):
    return {**FLASHED, "fluid": {"package": package, "composition": composition}}


@pytest.mark.parametrize(
    "load",
    [
        {"liquid_mass_flow": "4.7592485 kg/s"},
        {"liquid_volume_flow": "0.00594906 m3/s"},
        {"martinelli_parameter": 0.125},
    ],
)
def test_every_form_of_the_load_gives_the_same_flow(load):
    assert meter(**NO_LOAD, **load).results["gas_mass_flow"] == pytest.approx(9.518497, rel=1e-4)


@pytest.mark.parametrize("method", METHODS)
def test_each_unknown_gives_back_the_other_two(method):
    load = {**NO_LOAD, "liquid_mass_flow": "3 kg/s", "method": method}
    flow = f"{meter(**load).results['gas_mass_flow']!r} kg/s"
    sized = meter(**load, gas_mass_flow=flow, bore_diameter=None, cases={"same": {}})
    assert sized.results["bore_diameter"] == pytest.approx(0.1, rel=1e-9)
    assert sized.cases[0].results["differential_pressure"] == pytest.approx(5e4, rel=1e-8)


@pytest.mark.parametrize("method", METHODS[:-1])
def test_dry_gas_needs_no_liquid_density(method):
    results = meter(method=method, liquid_mass_ratio=0, liquid_density=None).results
    assert results["over_reading"] == 1
    assert not results.keys() & {"froude_number", "density_ratio"}


def test_the_equilibrium_model_is_continuous_at_an_exponent_of_one():
    flows = [
        meter(method="homogeneous-equilibrium", isentropic_exponent=exponent).results[
            "gas_mass_flow"
        ]
        for exponent in (1, 1.000001)
    ]
    assert flows[0] == pytest.approx(flows[1], rel=1e-7)


def test_a_flashed_path_is_close_to_a_frozen_one():
    common = {**fluid(RICH), "method": "homogeneous-equilibrium", "isentropic_exponent": None}
    flashed = meter(**common).results
    frozen = meter(**common | {"liquid_mass_ratio": flashed["liquid_mass_ratio"]}).results
    assert flashed["gas_mass_flow"] == pytest.approx(frozen["gas_mass_flow"], rel=1e-3)
    assert "vaporization_factor" not in frozen


def test_a_flash_lumps_water_with_the_condensate():
    result = meter(**fluid(RICH | {"methane": 0.78, "water": 0.1}))
    # Nearly all of 0.1 mol of water (1.8 g), with about 3.9 g of condensate.
    assert result.inputs["water_liquid_ratio"] == pytest.approx(0.31, abs=0.03)
    assert 700 < result.results["liquid_density"] < 780


def test_a_liquid_density_may_be_typed_on_a_fluid_that_is_all_gas():
    densities = {name: WET[name] for name in ("gas_density", "liquid_density")}
    typed = {"package": "constant", "phase": "gas", **densities}
    results = meter(**dict.fromkeys(densities), fluid=typed, temperature="30 degC").results
    assert results["gas_mass_flow"] == pytest.approx(9.518497, rel=1e-4)


def test_a_note_says_how_the_flow_of_a_stream_is_read(tmp_path):
    item = WET | {"calculator": "orifice.wet_gas", "stream": "S", "base_density": "0.8 kg/m3"}
    rows = (f"{name} = {value!r}" for name, value in item.items() if name != "bore_diameter")
    project = tmp_path / "project.toml"
    project.write_text("\n".join(("streams.S.standard_flow = '30 MMscfd'", "[items.FE]", *rows)))
    messages = workbench.load(project).calculate()["FE"].messages
    assert "gas-flow-from-stream" in {message.code for message in messages}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"pipe_diameter": "40 mm", "bore_diameter": "20 mm"}, "pipe-diameter-range"),
        ({"differential_pressure": "16 bar"}, "pressure-ratio"),
        ({**NO_LOAD, "pressure_drop": "360 mbar"}, "pressure-drop-range"),
        ({"method": "homogeneous"}, "stratified-flow"),
        ({"method": "murdock", "bore_diameter": "160 mm"}, "dry-gas-range"),
        ({"gas_viscosity": "15 cP"}, "dry-gas-range"),
        ({"liquid_viscosity": "1 cP"}, "input-ignored"),
    ],
)
def test_warnings(changes, code):
    assert code in {message.code for message in meter(**changes).messages}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        (NO_LOAD, "liquid_mass_ratio"),
        ({"liquid_mass_ratio": -0.1}, "liquid_mass_ratio"),
        ({"liquid_mass_ratio": 4.1}, "liquid_mass_ratio"),
        ({"liquid_density": None}, "liquid_density"),
        ({"bore_diameter": "200 mm"}, "bore_diameter"),
        ({"differential_pressure": "60 bar"}, "differential_pressure"),
        ({"bore_diameter": None, "gas_mass_flow": "100 kg/s"}, "differential_pressure"),
        ({"differential_pressure": None, "gas_mass_flow": "100 kg/s"}, "liquid_mass_ratio"),
        ({"bore_diameter": None, "standard_flow": "20 MMscfd"}, "standard_flow"),
        ({**NO_LOAD, "pressure_drop": "500 mbar"}, "pressure_drop"),
        (
            {
                **NO_LOAD,
                "pressure_drop": "380 mbar",
                "bore_diameter": None,
                "gas_mass_flow": "9 kg/s",
            },
            "pressure_drop",
        ),
        ({"water_liquid_ratio": 1.1}, "water_liquid_ratio"),
        ({"dry_gas_method": "aga3-1992", "taps": "corner"}, "taps"),
        (fluid({"n-octane": 1}), "fluid"),
        (fluid(RICH, "gerg-2008"), "fluid"),
        (fluid({"methane": 1}, "gerg-2008"), "fluid"),
        (fluid({"methane": 1}, "aga8-detail"), "fluid"),
        ({**fluid({"methane": 1}), "liquid_mass_ratio": 0.1}, "liquid_density"),
        (fluid({"methane": 0.9, "water": 0.1}, "aga8-detail"), "fluid"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as refusal:
        meter(**changes)
    assert refusal.value.field == field
