"""The published works that the meters rest on."""

from workbench import Source

API_1992 = Source(
    "API MPMS 14.3 (1992)",
    "API MPMS Chapter 14.3 (AGA Report No. 3), Concentric, Square-Edged Orifice Meters, "
    "Parts 1 to 3, 1990-1992, with their errata.",
)
API_PART_4 = Source(
    "API MPMS 14.3.4",
    "API MPMS Chapter 14.3, Part 4, 1992, as public implementations have it.",
    second_hand=True,
)
API_2012 = Source(
    "API MPMS 14.3.1 (2012)",
    "API MPMS Chapter 14.3.1 (AGA Report No. 3, Part 1), 2012.",
    second_hand=True,
)
ISO_5167 = Source(
    "ISO 5167",
    "ISO 5167, Measurement of fluid flow by means of pressure differential devices, "
    "2003 and its later parts.",
    second_hand=True,
)
