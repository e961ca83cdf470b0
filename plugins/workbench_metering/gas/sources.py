"""The published works that the gas calculators and the factor method rest on."""

from workbench import Source

ISO_6976 = Source(
    "ISO 6976 (2016)",
    "ISO 6976:2016, Natural gas: calculation of calorific values, density, relative density and "
    "Wobbe indices from composition.",
    second_hand=True,
)
AGA3_1985 = Source(
    "AGA 3 (1985)",
    "AGA Report No. 3 (ANSI/API 2530), 1985, as translated in G. Lobato Barradas, Medición con "
    "placa de orificio de gas natural y otros fluidos relacionados a los hidrocarburos, "
    "thesis, UNAM.",
)
NX19 = Source(
    "AGA NX-19 (1962)",
    "American Gas Association, project NX-19, supercompressibility factors for natural gas, 1962.",
    second_hand=True,
)
LEE_KESLER = Source(
    "Lee and Kesler (1975)",
    "Lee and Kesler, three-parameter corresponding states, 1975.",
    second_hand=True,
)
