"""`meter.differential`, where its reference cases do not reach."""

import math

import pytest
from fluids import flow_meter

from workbench import InputError, calculate

WATER = {
    "phase": "liquid",
    "pipe_diameter": "200 mm",
    "bore_diameter": "100 mm",
    "differential_pressure": "25 kPa",
    "density": "1000 kg/m3",
    "viscosity": "1 cP",
}
GAS = {
    "phase": "gas",
    "pressure": "5 bara",
    "density": "6 kg/m3",
    "viscosity": "0.018 cP",
    "isentropic_exponent": 1.4,
}
SIZING = {"bore_diameter": None, "mass_flow": "35 kg/s"}
BOTH = (
    *("orifice", "eccentric-orifice", "quadrant-orifice", "conical-orifice", "long-radius-nozzle"),
    *("isa-1932-nozzle", "venturi-nozzle", "venturi-machined", "venturi-as-cast", "venturi-welded"),
)
ELEMENTS = [
    *(("iso-5167", device) for device in (*BOTH, "cone", "wedge")),
    *(
        ("miller", device)
        for device in (*BOTH, "segmental-orifice", "universal-venturi", "lo-loss-tube")
    ),
]


def meter(**changes):
    return calculate("meter.differential", **WATER | changes)


def codes(result):
    return {message.code for message in result.messages}


@pytest.mark.parametrize(("method", "device"), ELEMENTS)
def test_each_unknown_gives_back_the_other_two(method, device):
    element = {
        **GAS,
        "method": method,
        "device": device,
        "pressure_tap": "downstream",
        "temperature": "200 degC",
    }
    flow = f"{meter(**element).results['mass_flow']!r} kg/s"
    sized = meter(**element, mass_flow=flow, bore_diameter=None, cases={"same": {}})
    assert sized.results["bore_diameter"] == pytest.approx(0.1, rel=1e-9)
    assert sized.cases[0].results["differential_pressure"] == pytest.approx(25e3, rel=1e-8)


@pytest.mark.parametrize(
    ("changes", "meter_type", "taps", "size"),
    [
        ({"taps": "corner"}, "ISO 5167 orifice", "corner", 0.1),
        ({"taps": "d-and-d2"}, "ISO 5167 orifice", "D", 0.1),
        ({"device": "long-radius-nozzle"}, "long radius nozzle", None, 0.1),
        ({"device": "isa-1932-nozzle"}, "ISA 1932 nozzle", None, 0.1),
        ({"device": "eccentric-orifice"}, "ISO 15377 eccentric orifice", None, 0.1),
        ({"device": "quadrant-orifice"}, "ISO 15377 quarter-circle orifice", None, 0.1),
        ({"device": "conical-orifice"}, "ISO 15377 conical orifice", None, 0.1),
        (
            {"device": "cone", "bore_diameter": None, "cone_diameter": "160 mm"},
            "cone meter",
            None,
            0.16,
        ),
        (
            {"device": "wedge", "bore_diameter": None, "segment_height": "80 mm"},
            "wedge meter",
            None,
            0.08,
        ),
    ],
)
def test_gas_flow_and_loss_agree_with_the_fluids_library(changes, meter_type, taps, size):
    results = meter(**GAS, **changes).results
    ends = {"D": 0.2, "D2": size, "P1": 5e5, "P2": 4.75e5, "meter_type": meter_type}
    flow = flow_meter.differential_pressure_meter_solver(rho=6, mu=1.8e-5, k=1.4, taps=taps, **ends)
    loss = flow_meter.differential_pressure_meter_dP(C=results["discharge_coefficient"], **ends)
    # The library's quadrant-edge plate has 1.16158 for 1.1615, which is worth 2.5e-5.
    assert (results["mass_flow"], results["pressure_drop"]) == pytest.approx((flow, loss), rel=3e-5)


@pytest.mark.parametrize(
    ("changes", "percent"),
    [
        ({}, 0.5),
        ({"bore_diameter": "30 mm"}, 0.55),
        ({"bore_diameter": "140 mm"}, 0.6669),
        ({"pipe_diameter": "2 in", "bore_diameter": "1 in"}, 0.68),
        ({"method": "miller", "taps": "pipe"}, 0.8),
        ({"method": "miller", "device": "eccentric-orifice"}, 1.5),
        ({"device": "isa-1932-nozzle", "bore_diameter": "150 mm"}, 1.1),
    ],
)
def test_uncertainty_of_the_coefficient(changes, percent):
    assert meter(**changes).results["discharge_coefficient_uncertainty"] == pytest.approx(
        percent / 100
    )


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"device": "venturi-welded", "pipe_diameter": "150 mm"}, "pipe-diameter-range"),
        ({"pipe_diameter": "50 mm", "bore_diameter": "12 mm"}, "small-bore"),
        ({"device": "quadrant-orifice"}, "reynolds-range"),
        ({**SIZING, "bore_increment": "160 mm"}, "beta-range"),
        ({"temperature": "200 degC"}, "thermal-expansion"),
        ({"device": "venturi-machined"}, "loss-estimated"),
        ({"device": "venturi-machined", "taps": "corner"}, "input-ignored"),
    ],
)
def test_warnings(changes, code):
    assert code in codes(meter(**changes))


def test_sizing_tests_the_reynolds_number_at_the_normal_flow():
    # The limit is 8,500; full scale has 9,700 and the normal flow 7,750.
    viscous = {"viscosity": "23 cP", "mass_flow": "35 kg/s"}
    assert "reynolds-range" in codes(meter(**viscous, bore_diameter=None))
    assert "reynolds-range" not in codes(meter(**viscous, differential_pressure=None))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"device": "segmental-orifice"}, "device"),
        ({"device": "cone", "method": "miller"}, "device"),
        ({"device": "conical-orifice", "taps": "flange"}, "taps"),
        ({"phase": None}, "phase"),
        ({"bore_diameter": "185 mm"}, "bore_diameter"),
        ({"bore_diameter": "9 mm"}, "bore_diameter"),
        ({"bore_diameter": None, "cone_diameter": "150 mm"}, "cone_diameter"),
        ({"bore_diameter": None, "device": "wedge", "segment_height": "210 mm"}, "segment_height"),
        ({"bore_diameter": None, "standard_flow": "100 Sm3/h"}, "standard_flow"),
        ({"pressure": "25 kPa(a)"}, "differential_pressure"),
        ({"pressure": "1 bara", "vapor_pressure": "1 bara"}, "vapor_pressure"),
        ({"vapor_pressure": "1 bara"}, "pressure"),
        (
            {"pressure": "9 bara", "temperature": "400 K", "critical_temperature": "400 K"},
            "critical_temperature",
        ),
        ({**GAS, "pressure": None}, "pressure"),
        ({**GAS, "isentropic_exponent": None}, "isentropic_exponent"),
        ({**GAS, "isentropic_exponent": 1}, "isentropic_exponent"),
        ({**GAS, "density": None, "specific_gravity": 0.6}, "specific_gravity"),
        ({**GAS, "differential_pressure": None, "mass_flow": "50 kg/s"}, "mass_flow"),
        ({"viscosity": "1e6 cP"}, "viscosity"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as refusal:
        meter(**changes)
    assert refusal.value.field == field


def test_operating_cases_rate_the_selected_cone():
    result = meter(
        **SIZING, device="cone", bore_increment="10 mm", cases={"low": {"mass_flow": "17.5 kg/s"}}
    )
    design, low = result.results, result.cases[0].results
    assert design["selected_bore_diameter"] == pytest.approx(0.09)
    assert low["cone_diameter"] == pytest.approx((0.2**2 - 0.09**2) ** 0.5)
    assert low["differential_pressure"] == pytest.approx(
        design["selected_differential_pressure"] / 4
    )


def test_a_package_density_is_not_compressed_again():
    result = meter(
        fluid={"package": "water"},
        phase=None,
        density=None,
        viscosity=None,
        temperature="300 K",
        pressure="80 MPa",
        critical_temperature="647 K",
    )
    # IAPWS-IF97, Table 5.
    assert result.results["density"] == pytest.approx(1 / 0.971180894e-3, rel=1e-4)
    assert "input-ignored" in codes(result)


@pytest.mark.parametrize(
    ("typed", "ignored"),
    [
        ({"molar_mass": "29 g/mol"}, {"molar_mass"}),
        ({"base_compressibility": 1}, {"base_compressibility"}),
        ({"molar_mass": "29 g/mol", "base_compressibility": 1}, set()),
    ],
)
def test_half_of_a_base_density_is_not_ignored_in_silence(typed, ignored):
    messages = meter(**GAS, **typed).messages
    assert {each.field for each in messages if each.code == "input-ignored"} == ignored


def test_a_hot_segmental_plate_is_bounded_by_the_flowing_pipe():
    results = meter(
        method="miller",
        device="segmental-orifice",
        bore_diameter=None,
        segment_height="98 mm",
        temperature="320 degC",
        plate_expansion="0 1/K",
        pipe_expansion="1e-5 1/K",
    ).results
    # The opening stops 0.294 mm short of half a circle of 0.98 x 200.6 mm.
    circle = 196.588
    area = math.pi * circle**2 / 8 - 0.294 * circle
    assert results["beta"] == pytest.approx(math.sqrt(4 * area / math.pi) / 200.6, rel=1e-7)
