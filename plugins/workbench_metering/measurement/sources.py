"""The published works that the measurement calculators rest on."""

from workbench import Source

API_13_1 = Source(
    "API MPMS 13.1 (1985)",
    "API MPMS Chapter 13.1, Statistical Concepts and Procedures in Measurement, 1985.",
)
GUM = Source(
    "JCGM 100",
    "JCGM 100, Guide to the expression of uncertainty in measurement (GUM).",
    second_hand=True,
)
GRUBBS = Source(
    "Grubbs' test",
    "Grubbs' test for outliers, as in the NIST/SEMATECH e-Handbook of Statistical Methods, "
    "1.3.5.17.1.",
    second_hand=True,
)
