"""The published works that the insulation calculator rests on."""

from workbench import Source

ASTM_C680 = Source(
    "ASTM C680",
    "ASTM C680, the practice for estimating the heat gain or loss and the surface temperatures "
    "of insulated systems.",
    second_hand=True,
)
CHURCHILL_CHU = Source(
    "Churchill and Chu (1975)",
    "S. W. Churchill and H. H. S. Chu, Correlating equations for laminar and turbulent free "
    "convection from a horizontal cylinder, International Journal of Heat and Mass Transfer 18, "
    "1975.",
    second_hand=True,
)
CHURCHILL_BERNSTEIN = Source(
    "Churchill and Bernstein (1977)",
    "S. W. Churchill and M. Bernstein, A correlating equation for forced convection from gases "
    "and liquids to a circular cylinder in crossflow, Journal of Heat Transfer 99, 1977.",
    second_hand=True,
)
LEMMON = Source(
    "Lemmon et al. (2000, 2004)",
    "E. W. Lemmon and others, the equation of state (2000) and the viscosity and thermal "
    "conductivity (2004) of air, as coded in the chemicals library.",
    second_hand=True,
)
