"""Typed values and their display. Expected values are the units' definitions."""

import math

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workbench import kinds, to_si
from workbench.errors import ReadError
from workbench.units.display import Display
from workbench.units.numbers import split_number
from workbench.units.parser import parse_unit
from workbench.units.reading import read_quantity

KINDS = [kind for kind in vars(kinds).values() if isinstance(kind, kinds.Kind)]
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("1 bbl/d", kinds.VOLUME_FLOW, 0.158987294928 / 86400),
        ("60 GPM", kinds.VOLUME_FLOW, 3.785411784e-3),
        ("36M3/HR", kinds.VOLUME_FLOW, 0.01),
        ("36 m³/h", kinds.VOLUME_FLOW, 0.01),
        ("1 MMSCFD", kinds.STANDARD_FLOW, 28316.846592 / 86400),
        ("1000 Mscf/d", kinds.STANDARD_FLOW, 28316.846592 / 86400),
        ("3600 Nm³/h", kinds.STANDARD_FLOW, 1),
        ("1 MMBtu/h", kinds.HEAT_FLOW, 293071.07),
        ("1 kg/cm2", kinds.PRESSURE_DIFFERENCE, 98066.5),
        ("1 kg/cm² g", kinds.PRESSURE, 199391.5),
        ("1 bar(g)", kinds.PRESSURE, 201325),
        ("100 kPag", kinds.PRESSURE, 201325),
        ("1 MPa (a)", kinds.PRESSURE, 1e6),
        ("760 mmHg", kinds.PRESSURE, 101325),
        ("0 PSIG", kinds.PRESSURE, 101325),
        ("1 psid", kinds.PRESSURE_DIFFERENCE, 6894.757),
        ("1 inH2O", kinds.METER_DIFFERENTIAL, 248.84),
        ("1 in H2O", kinds.METER_DIFFERENTIAL, 248.84),
        ('1" WC', kinds.METER_DIFFERENTIAL, 248.84),
        ("1 bar/100 m", kinds.PRESSURE_GRADIENT, 1000),
        ("1 psi/100ft", kinds.PRESSURE_GRADIENT, 226.2059),
        ("1500 kg/(m s2)", kinds.MOMENTUM_FLUX, 1500),
        ("60 rpm", kinds.ROTATION, 1),
        ("60 1/min", kinds.ROTATION, 1),
        ("6.283185 rad/s", kinds.ROTATION, 1),
        ("180°", kinds.ANGLE, math.pi),
        ("212 F", kinds.TEMPERATURE, 373.15),
        ("20 ºC", kinds.TEMPERATURE, 293.15),
        ("−40 deg F", kinds.TEMPERATURE, 233.15),
        ("18 degF", kinds.TEMPERATURE_DIFFERENCE, 10),
        ("9.25e-6 1/degF", kinds.THERMAL_EXPANSION, 16.65e-6),
        ("9.25e-6 /degF", kinds.THERMAL_EXPANSION, 16.65e-6),
        ("2 cps", kinds.VISCOSITY, 0.002),
        ("2 mPa.s", kinds.VISCOSITY, 0.002),
        ("4.2 kJ/kg K", kinds.HEAT_CAPACITY, 4200),
        ("1 Btu/lb°F", kinds.HEAT_CAPACITY, 4186.8),
        ("1 Btu/hr-ft2-F", kinds.HEAT_TRANSFER_COEFFICIENT, 5.678263),
        ("5 W m-2 K-1", kinds.HEAT_TRANSFER_COEFFICIENT, 5),
        ("1 Btu*in/(h*ft2*degF)", kinds.THERMAL_CONDUCTIVITY, 0.1442279),
        ('4"', kinds.DIAMETER, 0.1016),
        ("1 1/2 in", kinds.DIAMETER, 0.0381),
        ('1-1/2"', kinds.DIAMETER, 0.0381),
        ("1½ in", kinds.DIAMETER, 0.0381),
        ("150 µm", kinds.PARTICLE_SIZE, 150e-6),
        ("25 %", kinds.FRACTION, 0.25),
    ],
)
def test_trade_units(text, kind, expected):
    assert to_si(text, kind) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("10", kinds.LENGTH),
        ("10 kg", kinds.LENGTH),
        ("nan m", kinds.LENGTH),
        ("1e999 m", kinds.LENGTH),
        ("2*3 m", kinds.LENGTH),
        ("2 100 100 m 5", kinds.LENGTH),
        ("5 ft 3 in", kinds.LENGTH),
        ("10-12 m", kinds.LENGTH),
        ("1,23,4 m", kinds.LENGTH),
        ("1/0 m", kinds.LENGTH),
        ("5 nm", kinds.LENGTH),
        ("1 barg", kinds.PRESSURE_DIFFERENCE),
        ("1 psid", kinds.PRESSURE),
        ("1 mpa", kinds.PRESSURE),
        ("1 Mm3/d", kinds.VOLUME_FLOW),
        ("1 MSm3/d", kinds.STANDARD_FLOW),
        ("1 scfm", kinds.VOLUME_FLOW),
        ("1 acfm", kinds.STANDARD_FLOW),
        ("1 ton/h", kinds.MASS_FLOW),
        ("1 cSt", kinds.VISCOSITY),
        ("65", kinds.FRACTION),
    ],
)
def test_doubtful_values_are_refused(text, kind):
    with pytest.raises(ReadError):
        to_si(text, kind)


@pytest.mark.parametrize(
    ("text", "separator", "expected"),
    [
        ("1,5", None, 1.5),
        ("1,5", ".", 1.5),
        ("1 500", None, 1500),
        ("1,234.5", None, 1234.5),
        ("1.234,5", None, 1234.5),
        ("1,234,567", None, 1234567),
        ("0,500", None, 0.5),
        ("2.067", None, 2.067),
        ("1,500", ".", 1500),
        ("1,500", ",", 1.5),
        ("1.500", ",", 1500),
        (".5", None, 0.5),
        ("1,5E-3", None, 0.0015),
    ],
)
def test_numbers(text, separator, expected):
    assert split_number(text, separator) == (expected, "")


def test_an_ambiguous_number_says_how_to_settle_it():
    with pytest.raises(ReadError, match="decimal_separator"):
        split_number("1,500 kg/h")


@pytest.mark.parametrize(
    "word",
    ["ft", "mile", "gal", "lb", "psi", "atm", "torr", "mmHg", "hp", "cal", "knot", "kgf", "cSt"],
)
def test_our_vocabulary_agrees_with_pints(word, stock=pint.get_application_registry()):  # noqa: B008
    assert parse_unit(word).factor == pytest.approx(stock(word).to_base_units().magnitude, rel=1e-9)


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (26916.37, "26,916"),
        (0.60294412, "0.6029"),
        (0.95131, "0.95131"),
        (370.0, "370"),
        (9.99996123, "10.00"),
        (2051234.7, "2.051×10⁶"),
        (-1.23456789e-7, "−1.235×10⁻⁷"),
    ],
)
def test_significant_figures(number, text):
    assert Display().number(number) == text


def test_a_pressure_always_says_its_datum():
    assert Display(units="si").quantity(2e5, kinds.PRESSURE) == "200\u00a0kPa(a)"
    assert Display(overrides={"pressure": "bar"}).unit(kinds.PRESSURE) == "bar(a)"
    gauge = Display(overrides={"pressure": "barg"}, atmosphere=8e4)
    assert gauge.quantity(2e5, kinds.PRESSURE) == "1.2\u00a0barg"


@seeded
@given(st.sampled_from(KINDS), st.sampled_from(["si", "metric", "us"]), st.floats(1e-3, 1e6))
def test_what_is_shown_can_be_typed_back(kind, units, value):
    display = Display(units=units)
    typed = f"{display.convert(value, kind):.15e} {display.unit(kind)}"
    assert to_si(typed, kind) == pytest.approx(value, rel=1e-8)


@seeded
@given(st.integers(0, 10**9), st.sampled_from([",.", ".,", " ,", " .", "'."]))
def test_any_grouping_reads_back(hundredths, marks):
    typed = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert split_number(f"{typed} kg") == (hundredths / 100, "kg")


@seeded
@given(
    st.text("0123456789 .,-+e/*^()%°\"'mkgsPabrFKinft³", max_size=14) | st.text(max_size=8),
    st.sampled_from(KINDS),
)
def test_any_text_is_a_finite_number_or_refused(text, kind):
    try:
        number, scale = read_quantity(text, kind)
    except ReadError as refusal:
        assert str(refusal)
    else:
        assert math.isfinite(scale.to_si(number, 101325))
