"""`exchanger.lmtd`, where its reference cases do not reach."""

import math

import ht
import pytest
from pytest import approx

import workbench
from workbench_thermal.exchangers.correction import Shell, log_mean, shell_units


def lmtd(hot, cold, **changes):
    hot, cold = (
        {"inlet_temperature": f"{inlet} K", "outlet_temperature": f"{outlet} K"}
        for inlet, outlet in (hot, cold)
    )
    return workbench.calculate("exchanger.lmtd", hot=hot, cold=cold, **changes)


@pytest.mark.parametrize("gap", [0, 1e-13, 1e-10, 1e-7, 1e-4])
def test_nearly_equal_ends_give_their_mean(gap):
    assert log_mean(50 + gap, 50) == approx(50 + gap / 2, rel=1e-9)


def test_parallel_flow():
    results = lmtd((400, 360), (300, 340), arrangement="parallel").results
    assert results["lmtd"] == approx(80 / math.log(5))


@pytest.mark.parametrize("count", [1, 2, 5])
def test_e_shells_agree_with_fakheri(count):
    item = lmtd((420, 350), (300, 340), arrangement="tema-e", shells_in_series=count)
    assert item.results["correction_factor"] == approx(ht.F_LMTD_Fakheri(420, 350, 300, 340, count))


@pytest.mark.parametrize(("letter", "passes"), [("J", 1), ("J", 2), ("J", 4), ("G", 1), ("G", 2)])
@pytest.mark.parametrize("ratio", [0.001, 0.03, 0.5, 1, 2, 30, 1000])
@pytest.mark.parametrize("larger_units", [0.01, 0.5, 2])
def test_j_and_g_shells_invert_their_effectiveness(letter, passes, ratio, larger_units):
    function = getattr(ht, f"temperature_effectiveness_TEMA_{letter}")
    units = larger_units / max(1, ratio)
    effectiveness = function(1 / ratio, units * ratio, passes) / ratio
    found = shell_units(effectiveness, ratio * (1 + 1e-12), Shell(letter, passes, "hot"))
    assert found == approx(units, rel=1e-6)


def test_the_lesser_root_is_found_just_under_the_peak():
    # The effectiveness peaks at 2.9 transfer units, and has this value again at 3.0.
    effectiveness = ht.temperature_effectiveness_TEMA_J(1, 2.8, 2)
    assert shell_units(effectiveness, 1, Shell("J", 2, "hot")) == approx(2.8)


def test_an_unreachable_cross_says_how_many_shells_would_do():
    with pytest.raises(workbench.InputError, match="2 shells in series would do"):
        lmtd((360, 300), (280, 320), arrangement="tema-e", shells_in_series=1)


def test_a_case_keeps_the_shells():
    closer = {"cold": {"outlet_temperature": "328 K"}}  # F is 0.775 in two shells, 0.912 in three
    item = lmtd((360, 300), (280, 320), arrangement="tema-e", cases={"closer": closer})
    case = item.cases[0]
    assert (case.results["shells_in_series"], case.results["required_shells_in_series"]) == (2, 3)
    assert "low-correction-factor" in {message.code for message in case.messages}


@pytest.mark.parametrize(
    ("hot", "cold", "changes", "field"),
    [
        ((400, 410), (300, 320), {}, "hot.outlet_temperature"),
        ((400, 350), (300, 290), {}, "cold.outlet_temperature"),
        ((400, 300), (300, 320), {}, "hot.outlet_temperature"),
        ((400, 350), (300, 320), {"arrangement": "tema-e", "tube_passes": 3}, "tube_passes"),
        ((400, 350), (300, 320), {"arrangement": "tema-g", "tube_passes": 4}, "tube_passes"),
        ((400, 301), (300, 399), {"arrangement": "tema-j"}, "shells_in_series"),
    ],
)
def test_refusals(hot, cold, changes, field):
    with pytest.raises(workbench.InputError) as refusal:
        lmtd(hot, cold, **changes)
    assert refusal.value.field == field
