"""The published works that the short-cut column rests on."""

from workbench import Source

FENSKE = Source(
    "Fenske (1932)",
    "M. R. Fenske, Industrial and Engineering Chemistry 24, 482, 1932.",
    second_hand=True,
)
UNDERWOOD = Source(
    "Underwood (1948)",
    "A. J. V. Underwood, Chemical Engineering Progress 44, 603, 1948.",
    second_hand=True,
)
GILLILAND = Source(
    "Gilliland (1940)",
    "E. R. Gilliland, Industrial and Engineering Chemistry 32, 1940.",
    second_hand=True,
)
EDULJEE = Source(
    "Eduljee (1975)",
    "H. E. Eduljee, Hydrocarbon Processing, September 1975, 120-122.",
    second_hand=True,
)
MOLOKANOV = Source(
    "Molokanov et al.", "Molokanov and others, a fit of Gilliland's correlation.", second_hand=True
)
KIRKBRIDE = Source("Kirkbride", "Kirkbride, an equation for the feed stage.", second_hand=True)
OCONNELL = Source(
    "O'Connell", "O'Connell, a correlation of overall tray efficiency.", second_hand=True
)
FAIR = Source(
    "Fair", "Fair, the flooding chart for trays, as Lygeros and Magoulas fit it.", second_hand=True
)
