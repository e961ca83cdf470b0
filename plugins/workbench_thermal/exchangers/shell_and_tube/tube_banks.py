"""Taborek's fits of the Colburn and friction factors of an ideal tube bank."""

from typing import NamedTuple


class Fit(NamedTuple):
    """factor = scale (1.33 d_o / p_t)^a Re^power, where a = crowding / (1 + 0.14 Re^fading)."""

    scale: float
    power: float
    crowding: float
    fading: float


#: The least Reynolds number of each row, with its a1, a2, b1 and b2.
_ROWS = {
    "triangular": (
        (10_000, 0.321, -0.388, 0.372, -0.123),
        (1000, 0.321, -0.388, 0.486, -0.152),
        (100, 0.593, -0.477, 4.570, -0.476),
        (10, 1.360, -0.657, 45.10, -0.973),
        (0, 1.400, -0.667, 48.00, -1.000),
    ),
    "rotated-square": (
        (10_000, 0.370, -0.396, 0.303, -0.126),
        (1000, 0.370, -0.396, 0.333, -0.136),
        (100, 0.730, -0.500, 3.500, -0.476),
        (10, 1.498, -0.656, 26.20, -0.913),  # books print 0.498, which joins neither neighbor
        (0, 1.550, -0.667, 32.00, -1.000),
    ),
    "square": (
        (10_000, 0.370, -0.395, 0.391, -0.148),
        (1000, 0.107, -0.266, 0.0815, 0.022),
        (100, 0.408, -0.460, 6.090, -0.602),
        (10, 0.900, -0.631, 32.10, -0.963),
        (0, 0.970, -0.667, 35.00, -1.000),
    ),
}
#: a3, a4, b3 and b4.
_EXPONENTS = {
    "triangular": (1.450, 0.519, 7.00, 0.500),
    "rotated-square": (1.930, 0.500, 6.59, 0.520),
    "square": (1.187, 0.370, 6.30, 0.378),
}


def fits(layout: str, reynolds_number: float) -> tuple[Fit, Fit]:
    """The fits of the Colburn factor and of the friction factor."""
    row = next(row for row in _ROWS[layout] if reynolds_number >= row[0])
    exponents = _EXPONENTS[layout]
    return Fit(*row[1:3], *exponents[:2]), Fit(*row[3:], *exponents[2:])
