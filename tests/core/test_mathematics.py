"""Equations as they are printed."""

import pytest

from workbench import Worksheet, find_root, round_up, segment_height
from workbench.calculator.worksheet import Log
from workbench.errors import DeclarationError, NoRootError
from workbench.report.mathematics import formula_html, substitution_html
from workbench.units.display import Display


def printed(equation, **symbols):
    log = Log({})
    Worksheet(log, recording=True).step("Step", equation, **symbols)
    return substitution_html(log.working[0], Display())


@pytest.mark.parametrize(
    ("equation", "html"),
    [
        ("dP = rho_l * V1**2", "ΔP = ρ<sub>l</sub> V<sub>1</sub><sup>2</sup>"),
        ("x = a / b * c", "x = (a / b) c"),
        ("x = a / (b * c) - (d - e)", "x = a / (b c) − (d − e)"),
        ("x = sqrt(a * 2)", "x = √(a × 2)"),
    ],
)
def test_formulas(equation, html):
    assert formula_html(equation).replace("\u2005", " ") == html


def test_negative_and_small_numbers_get_brackets():
    assert printed("x = a**2 / b", a=-3, b=2e-6) == "(−3)<sup>2</sup> / (2×10<sup>−6</sup>)"


def test_a_small_difference_gets_the_figures_it_needs():
    assert printed("x = a - b", a=5000000.25, b=5000000.0) == "5000000.25 − 5000000"


@pytest.mark.parametrize("equation", ["x = open(a)", "x = a.real", "a + 1", "x = b"])
def test_an_equation_is_arithmetic_on_known_symbols(equation):
    with pytest.raises(DeclarationError):
        printed(equation, a=1.0)


def test_numerics():
    assert find_root(lambda x: x * x - 2, 0, 2) == pytest.approx(2**0.5, rel=1e-12)
    assert round_up(0.1 + 0.2, 0.1) == pytest.approx(0.3)
    assert segment_height(2, 3.141592653589793 / 2) == pytest.approx(1)
    with pytest.raises(NoRootError):
        find_root(lambda x: x * x + 1, -1, 1)
