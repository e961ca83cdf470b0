"""Equations written once, in Python's notation, to be both evaluated and printed.

They come from a plugin's code, never from a project file.
"""

import ast
import math
from collections.abc import Mapping
from functools import lru_cache
from types import CodeType
from typing import Any, NamedTuple

from workbench.errors import DeclarationError
from workbench.phrases import _

FUNCTIONS: dict[str, Any] = {
    **{
        name: getattr(math, name)
        for name in (
            *("sqrt", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan"),
            *("sinh", "cosh", "tanh", "ceil", "floor", "pi"),
        )
    },
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
}
_GLOBALS = {"__builtins__": {}, **FUNCTIONS}
_NODES = (
    *(ast.Expression, ast.BinOp, ast.UnaryOp, ast.Call, ast.Name, ast.Constant, ast.Load),
    *(ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub),
)


class Equation(NamedTuple):
    """`symbol = expression`, parsed."""

    symbol: str
    tree: ast.expr
    names: tuple[str, ...]
    code: CodeType

    def evaluate(self, values: Mapping[str, float]) -> float:
        result = eval(self.code, _GLOBALS, values)  # arithmetic only: see parse_equation
        if isinstance(result, complex):
            raise ArithmeticError(f"{self.symbol} is not a real number")
        return float(result)


@lru_cache(maxsize=4096)
def parse_equation(equation: str) -> Equation:
    symbol, _sign, expression = (part.strip() for part in equation.partition("="))
    try:
        tree = ast.parse(expression, mode="eval")
    except SyntaxError:
        tree = None
    if tree is None or not symbol.isidentifier() or not all(map(_is_arithmetic, ast.walk(tree))):
        raise DeclarationError(
            _("'{equation}' is not of the form 'symbol = arithmetic'.", equation=equation)
        )
    names = {node.id: None for node in ast.walk(tree) if isinstance(node, ast.Name)}
    symbols = tuple(name for name in names if name not in FUNCTIONS)
    return Equation(symbol, tree.body, symbols, compile(tree, equation, "eval"))


def _is_arithmetic(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Name) and node.func.id in FUNCTIONS
    if isinstance(node, ast.Constant):
        return isinstance(node.value, int | float)
    return isinstance(node, _NODES)
