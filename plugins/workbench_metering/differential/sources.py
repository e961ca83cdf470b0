"""The published works that only `meter.differential` rests on."""

from workbench import Source

MILLER = Source(
    "Miller (1983)",
    "R. W. Miller, Flow Measurement Engineering Handbook, 1983.",
    second_hand=True,
)
MILLER_1996 = Source(
    "Miller (1996)",
    "R. W. Miller, Flow Measurement Engineering Handbook, 1996, as the fluids library has it.",
    second_hand=True,
)
ISO_15377 = Source(
    "ISO/TR 15377",
    "ISO/TR 15377, guidelines for orifice plates, nozzles and Venturi tubes beyond the scope of "
    "ISO 5167.",
    second_hand=True,
)
