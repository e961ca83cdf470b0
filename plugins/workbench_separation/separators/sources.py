"""The published works that the separators rest on."""

from workbench import Source

SVRCEK_MONNERY = Source(
    "Svrcek and Monnery (1993)",
    "Svrcek and Monnery, on two-phase separators, Chemical Engineering Progress, October 1993.",
    second_hand=True,
)
GERUNDA = Source(
    "Gerunda (1981)",
    "A. Gerunda, How to size liquid-vapor separators, Chemical Engineering, 4 May 1981, 81-84.",
    second_hand=True,
)
GPSA = Source(
    "GPSA", "Gas Processors Suppliers Association, Engineering Data Book.", second_hand=True
)
CLIFT = Source(
    "Clift et al. (1978)",
    "R. Clift, J. R. Grace and M. E. Weber, Bubbles, Drops, and Particles, 1978.",
    second_hand=True,
)
