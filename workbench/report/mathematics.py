"""Sets equations in HTML: once in symbols, and once with the numbers put in."""

import ast
import math
import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache

from markupsafe import Markup, escape

from workbench.calculator.equations import parse_equation
from workbench.calculator.records import Step
from workbench.units.display import Display

DIGITS = 6
#: How near the printed numbers must come to the printed result.
TOLERANCE = 2e-5

_GREEK = dict(
    zip(
        [
            "alpha",
            "beta",
            "gamma",
            "delta",
            "epsilon",
            "zeta",
            "eta",
            "theta",
            "kappa",
            "lam",
            "mu",
            "nu",
            "xi",
            "pi",
            "rho",
            "sigma",
            "tau",
            "phi",
            "chi",
            "psi",
            "omega",
            "Gamma",
            "Delta",
            "Sigma",
            "Phi",
            "Omega",
        ],
        "αβγδεζηθκλμνξπρστφχψωΓΔΣΦΩ",
        strict=True,
    )
)
_SUM, _PRODUCT, _POWER, _ATOM = range(4)

_Typeset = tuple[str, int]  # HTML, and how tightly it binds


def symbol_html(name: str) -> Markup:
    """`rho_l` as ρ with a subscript l; `P1` likewise; `dP` as ΔP."""
    stem, _underscore, subscript = name.partition("_")
    if match := re.fullmatch(r"([A-Za-z]+)(\d+)", stem):
        stem, subscript = match[1], f"{match[2]}_{subscript}".rstrip("_")
    stem = _GREEK.get(stem) or re.sub(r"^d(?=[A-Z])", "Δ", stem)
    subscript = ",".join(_GREEK.get(part, part) for part in subscript.split("_"))
    return Markup("{}<sub>{}</sub>").format(stem, subscript) if subscript else escape(stem)


def number_html(number: float, display: Display, digits: int = DIGITS) -> Markup:
    return Markup(_number(number, digits, display.decimal_separator)[0])


@lru_cache(maxsize=4096)
def formula_html(equation: str, separator: str = ".") -> Markup:
    parsed = parse_equation(equation)
    setter = _Setter(lambda name: (symbol_html(name), _ATOM), "\u2005", separator)
    return Markup(f"{symbol_html(parsed.symbol)} = {setter.set(parsed.tree)[0]}")


def substitution_html(step: Step, display: Display) -> Markup:
    """The right-hand side in numbers, with as many figures as it takes to reproduce the result."""
    assert step.equation is not None
    digits, separator = _digits_needed(step), display.decimal_separator
    setter = _Setter(
        lambda name: (
            ("π", _ATOM) if name == "pi" else _number(step.arguments[name], digits, separator)
        ),
        " × ",
        separator,
    )
    return Markup(setter.set(parse_equation(step.equation).tree)[0])


def _digits_needed(step: Step) -> int:
    equation = parse_equation(step.equation or "")
    for digits in range(DIGITS, 17):
        rounded = {name: float(f"{value:.{digits}g}") for name, value in step.arguments.items()}
        try:
            if math.isclose(equation.evaluate(rounded), float(step.value), rel_tol=TOLERANCE / 2):
                return digits
        except (ArithmeticError, ValueError):
            continue  # rounding made a small difference vanish
    return 17


def _number(number: float, digits: int, separator: str) -> _Typeset:
    rounded = Decimal(f"{number + 0.0:.{digits}g}").normalize()
    power = rounded.adjusted()
    if -5 < power < 9 or not rounded:
        text, binding = f"{rounded:f}", _ATOM
    else:
        text, binding = f"{rounded.scaleb(-power):f}×10<sup>{power}</sup>", _PRODUCT
    return text.replace(".", separator).replace("-", "−"), _SUM if number < 0 else binding


class _Setter:
    def __init__(self, name: Callable[[str], _Typeset], times: str, separator: str) -> None:
        self._name = name
        self._times = times
        self._separator = separator

    def set(self, node: ast.expr) -> _Typeset:
        match node:
            case ast.Name(id=name):
                return self._name(name)
            case ast.Constant(value=int(number) | float(number)):
                return _number(number, 15, self._separator)
            case ast.UnaryOp(operand=operand):
                return f"−{self._within(operand, _PRODUCT)}", _SUM
            case ast.Call(func=ast.Name(id=function), args=arguments):
                comma = "; " if self._separator == "," else ", "
                inside = comma.join(self.set(argument)[0] for argument in arguments)
                name = {"sqrt": "√", "log10": "log<sub>10</sub>"}.get(function, function)
                return f"{name}({inside})", _ATOM
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return f"{self._within(left, _ATOM)}<sup>{self.set(right)[0]}</sup>", _POWER
            case ast.BinOp(left=left, op=ast.Div(), right=right):
                return f"{self._factor(left)} / {self._within(right, _POWER)}", _PRODUCT
            case ast.BinOp(left=left, op=ast.Mult(), right=right):
                second = self._factor(right)
                times = " × " if second[0].isdigit() else self._times
                return f"{self._factor(left)}{times}{second}", _PRODUCT
            case ast.BinOp(left=left, op=operator, right=right):
                sign = "+" if isinstance(operator, ast.Add) else "−"
                return f"{self.set(left)[0]} {sign} {self._within(right, _PRODUCT)}", _SUM
        raise TypeError(node)

    def _factor(self, node: ast.expr) -> str:
        """A quotient within a product gets brackets, for `a / b c` can be read two ways."""
        is_quotient = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div)
        return self._within(node, _POWER if is_quotient else _PRODUCT)

    def _within(self, node: ast.expr, binding: int) -> str:
        text, own = self.set(node)
        return str(text) if own >= binding else f"({text})"
