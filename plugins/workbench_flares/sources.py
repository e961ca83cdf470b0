"""The published works that the flare calculators rest on."""

from workbench import Source

API_521 = Source(
    "API 521",
    "API Standard 521, Pressure-relieving and Depressuring Systems.",
    second_hand=True,
)
TAN = Source(
    "Tan (1967)",
    "S. H. Tan, Flare system design simplified, Hydrocarbon Processing, January 1967.",
    second_hand=True,
)
