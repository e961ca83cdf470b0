"""`measurement.statistics` and `measurement.propagation`, beyond their reference cases."""

import pytest

from workbench import InputError, calculate
from workbench.units.display import Display

FIVE = [10, 8, 11, 9, 12]


def summarize(readings=FIVE, **inputs):
    return calculate("measurement.statistics", readings=readings, **inputs)


def propagate(form, *terms, **inputs):
    named = [{"name": f"x{number}", **term} for number, term in enumerate(terms)]
    return calculate("measurement.propagation", form=form, terms=named, **inputs)


def codes(result):
    return {message.code for message in result.messages}


@pytest.mark.parametrize(
    ("readings", "inputs", "statement"),
    [
        (
            [6534, 6544, 6542, 6540, 6543, 6544],
            {"unit": "mm", "resolution": 1, "reject": "suspects", "bias": -2},
            "6545 ± 2 mm (95 % confidence, 5 readings, 1 rejected)",
        ),
        (FIVE, {}, "10.0 ± 2.0 (95 % confidence, 5 readings)"),
        (FIVE, {"resolution": 100}, "0 ± 100 (95 % confidence, 5 readings)"),
        (
            [1.0009, 1.001, 1.0011],
            {"resolution": 1e-4},
            "1.0010 ± 0.0002 (95 % confidence, 3 readings)",
        ),
        ([0.24, 0.26], {"resolution": 0.1}, "0.2 ± 0.1 (95 % confidence, 2 readings)"),
        ([0.34, 0.36], {"resolution": 0.1}, "0.4 ± 0.1 (95 % confidence, 2 readings)"),
        (
            [12345],
            {"known_standard_deviation": 100, "confidence_level": "99 %"},
            "12340 ± 260 (99 % confidence, 1 reading)",
        ),
    ],
)
def test_statements(readings, inputs, statement):
    assert Display().text(summarize(readings, **inputs).results["statement"]) == statement


@pytest.mark.parametrize(
    ("count", "ratio"), [(7, 14 / 19), (8, 13 / 18), (10, 11 / 18), (11, 11 / 18), (14, 8 / 17)]
)
def test_dixons_ratio_changes_with_the_count(count, ratio):
    readings = [*range(1, count), 20]
    for sign in (1, -1):
        (found,) = summarize([sign * each for each in readings]).results["outlier_tests"]
        assert (found["reading"], found["statistic"]) == (sign * 20, pytest.approx(ratio))


def test_a_tie_goes_to_the_high_end():
    assert summarize([0.1, 0.2, 0.3]).results["outlier_tests"][0]["reading"] == 0.3


def test_grubbs_takes_over_beyond_dixons_table():
    found = summarize(list(range(30))).results
    assert found["outlier_test"] == "grubbs"
    # Grubbs' table, for 30 readings.
    assert found["outlier_tests"][0]["critical_95"] == pytest.approx(2.745, abs=1e-3)
    assert found["outlier_tests"][0]["critical_99"] == pytest.approx(3.103, abs=1e-3)


def test_without_systematic_errors_the_gum_agrees():
    for readings in (FIVE, [0.1, 0.3, 0.4], [1, 2]):
        found = summarize(readings).results
        assert found["expanded_uncertainty"] == pytest.approx(found["uncertainty"])


def test_a_known_deviation_sets_the_count_directly():
    found = summarize(known_standard_deviation=1, max_uncertainty=0.5).results
    assert found["required_count"] == 16  # (1.96 / 0.5)^2 = 15.4


def test_many_rejected():
    assert "many-rejected" in codes(summarize([1, 1.1, 1.2, 1.3, 50, 5000], reject="outliers"))
    assert "many-rejected" not in codes(summarize([1, 1.1, 1.2, 5000], reject="outliers"))


def test_zero_has_no_relative_uncertainty():
    assert "relative_uncertainty" not in summarize([0.1, 0.2, -0.3]).results
    terms = [{"value": value, "random_uncertainty": 1} for value in (0.1, 0.2, -0.3)]
    assert "relative_uncertainty" not in propagate("sum", *terms).results


@pytest.mark.parametrize(
    ("readings", "inputs", "field"),
    [
        ([], {"known_standard_deviation": 1}, "readings"),
        ([1, float("nan")], {}, "readings"),
        (list(range(13)), {"method": "range"}, "method"),
        (list(range(13)), {"method": "range", "known_standard_deviation": 1}, "method"),
        (list(range(26)), {"outlier_test": "dixon"}, "outlier_test"),
        (FIVE, {"confidence_level": 1}, "confidence_level"),
        (FIVE, {"resolution": 0}, "resolution"),
        (FIVE, {"max_uncertainty": 0}, "max_uncertainty"),
    ],
)
def test_refused_readings(readings, inputs, field):
    with pytest.raises(InputError) as refusal:
        summarize(readings, **inputs)
    assert refusal.value.field == field


def test_worst_case_shares_add_linearly():
    first = {"value": -10, "systematic_uncertainty": 1, "relative_systematic_uncertainty": "20 %"}
    second = {"value": 5, "multiplier": -2, "random_uncertainty": 0.5}
    found = propagate("sum", first, second, method="worst-case", constant=100).results
    assert (found["value"], found["uncertainty"]) == (80, 4)
    assert [row["share"] for row in found["budget"]] == [0.75, 0.25]


def test_warnings_of_a_product():
    term = {"value": 10, "exponent": 2}
    assert codes(propagate("product", term | {"random_uncertainty": 0.6})) == {"nonlinear"}
    assert codes(propagate("product", term)) == {"no-uncertainty"}
    assert "input-ignored" in codes(propagate("product", term | {"reference": 15}))


@pytest.mark.parametrize(
    ("form", "terms"),
    [
        ("sum", []),
        ("sum", [{"value": 1, "exponent": 1}]),
        ("sum", [{"value": 1, "random_uncertainty": -1}]),
        ("product", [{"value": 1, "multiplier": 1}]),
        ("product", [{"value": 30, "slope": -0.1, "reference": 15}]),
        ("product", [{"value": 1e9, "exponent": 100}]),
    ],
)
def test_refused_terms(form, terms):
    with pytest.raises(InputError) as refusal:
        propagate(form, *terms)
    assert refusal.value.field.startswith("terms")
