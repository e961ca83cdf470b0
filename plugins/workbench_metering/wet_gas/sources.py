"""The published works that only `orifice.wet_gas` rests on."""

from workbench import Source

ISO_11583 = Source(
    "ISO/TR 11583",
    "ISO/TR 11583, Measurement of wet gas flow by means of pressure differential devices, clause "
    "7.",
    second_hand=True,
)
ISO_12748 = Source(
    "ISO/TR 12748",
    "ISO/TR 12748, Wet gas flow measurement in natural gas operations.",
    second_hand=True,
)
WET_GAS_THESIS = Source(
    "Wet-gas thesis",
    "Modelo analítico para la determinación del efecto de la humedad del gas en la medición del "
    "gasto mediante placas de orificio, thesis. It also reviews Murdock, Chisholm and James.",
)
