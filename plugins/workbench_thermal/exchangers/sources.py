"""The published works that the exchanger calculators rest on."""

from workbench import Source

KERN = Source("Kern (1950)", "D. Q. Kern, Process Heat Transfer, 1950.", second_hand=True)
SERTH = Source(
    "Serth (2007)",
    "R. W. Serth, Process Heat Transfer, 2007; chapter 6 gives Taborek's form of the "
    "Bell-Delaware method.",
    second_hand=True,
)
SIEDER_TATE = Source(
    "Sieder and Tate",
    "Sieder and Tate's correlations for laminar and turbulent heat transfer in tubes.",
    second_hand=True,
)
GNIELINSKI = Source(
    "Gnielinski", "Gnielinski's correlation for turbulent heat transfer in tubes.", second_hand=True
)
PHADKE = Source("Phadke", "Phadke's tube counts, as coded in the ht library.", second_hand=True)
TEMA = Source(
    "TEMA", "Standards of the Tubular Exchanger Manufacturers Association.", second_hand=True
)
