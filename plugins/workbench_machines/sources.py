"""The published works that the machine calculators rest on."""

from workbench import Source

API_610 = Source(
    "API 610",
    "API Standard 610, Centrifugal Pumps for Petroleum, Petrochemical and Natural Gas Industries.",
    second_hand=True,
)
HYDRAULIC_INSTITUTE = Source(
    "ANSI/HI 9.6.7",
    "Hydraulic Institute, ANSI/HI 9.6.7, Effects of Liquid Viscosity on Rotodynamic Pump "
    "Performance.",
    second_hand=True,
)
COKER = Source(
    "Coker (1994)",
    "A. K. Coker, Selecting and sizing process compressors, Hydrocarbon Processing, July 1994.",
    second_hand=True,
)
PTC_10 = Source(
    "ASME PTC 10-2022",
    "ASME PTC 10-2022, Axial and Centrifugal Compressors: the Sandberg-Colby multi-step method.",
    second_hand=True,
)
DICKEY = Source(
    "Dickey (1984)",
    "D. S. Dickey, Program chooses agitator, Chemical Engineering, 9 January 1984.",
    second_hand=True,
)
DICKEY_HANDBOOK = Source(
    "Dickey, Handbook",
    "D. S. Dickey, in Handbook of Chemical Engineering Calculations, section 12.1.",
    second_hand=True,
)
GRENVILLE = Source(
    "Grenville",
    "Grenville's correlation for the time to blend a liquid to 95 % uniformity.",
    second_hand=True,
)
