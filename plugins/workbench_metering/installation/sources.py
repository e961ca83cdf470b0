"""The published works that the inspection rests on, beside API MPMS 14.3 (1992)."""

from workbench import Source

API_2000 = Source(
    "API MPMS 14.3.2 (2000)",
    "API MPMS Chapter 14.3, Part 2, 2000, as summarized by Daniel Measurement.",
    second_hand=True,
)
