"""The component data of ISO 6976:2016, and the heating values that follow from them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from workbench import Component
from workbench.constants import ZERO_CELSIUS
from workbench_properties.names import canonical_name

#: The temperatures of the table's columns. The summation factors stop at the fourth.
_TEMPERATURES = tuple(ZERO_CELSIUS + celsius for celsius in (0, 15, 15.55, 20, 25))
BASE_TEMPERATURE_RANGE = (_TEMPERATURES[0], _TEMPERATURES[3])
COMBUSTION_TEMPERATURE_RANGE = (_TEMPERATURES[0], _TEMPERATURES[4])

_AIR_COMPRESSIBILITIES = (0.999419, 0.999595, 0.999601, 0.999645)
_INERT = (0.0,) * len(_TEMPERATURES)


class Substance(NamedTuple):
    molar_mass: float
    hydrogen_atoms: int
    summation_factors: tuple[float, ...]
    gross_heating_values: tuple[float, ...]  # kJ/mol, of the ideal gas

    def summation_factor(self, base_temperature: float) -> float:
        return _interpolate(self.summation_factors, base_temperature)

    def gross_heating_value(self, combustion_temperature: float) -> float:
        """In J/mol. Water's is its heat of condensation."""
        return 1e3 * _interpolate(self.gross_heating_values, combustion_temperature)


SUBSTANCES = {
    "methane": Substance(
        16.04246e-3,
        4,
        (0.04886, 0.04452, 0.04437, 0.04317),
        (892.92, 891.51, 891.46, 891.05, 890.58),
    ),
    "ethane": Substance(
        30.06904e-3,
        6,
        (0.0997, 0.0919, 0.0916, 0.0895),
        (1564.35, 1562.14, 1562.06, 1561.42, 1560.69),
    ),
    "propane": Substance(
        44.09562e-3,
        8,
        (0.1465, 0.1344, 0.1340, 0.1308),
        (2224.03, 2221.10, 2220.99, 2220.13, 2219.17),
    ),
    "n-butane": Substance(
        58.12220e-3,
        10,
        (0.2022, 0.1840, 0.1834, 0.1785),
        (2883.35, 2879.76, 2879.63, 2878.58, 2877.40),
    ),
    "isobutane": Substance(
        58.12220e-3,
        10,
        (0.1885, 0.1722, 0.1717, 0.1673),
        (2874.21, 2870.58, 2870.45, 2869.39, 2868.20),
    ),
    "n-pentane": Substance(
        72.14878e-3,
        12,
        (0.2586, 0.2361, 0.2354, 0.2295),
        (3542.91, 3538.60, 3538.45, 3537.19, 3535.77),
    ),
    "isopentane": Substance(
        72.14878e-3,
        12,
        (0.2458, 0.2251, 0.2244, 0.2189),
        (3536.01, 3531.68, 3531.52, 3530.25, 3528.83),
    ),
    "neopentane": Substance(
        72.14878e-3,
        12,
        (0.2245, 0.2040, 0.2033, 0.1979),
        (3521.75, 3517.44, 3517.28, 3516.02, 3514.61),
    ),
    "n-hexane": Substance(
        86.17536e-3,
        14,
        (0.3319, 0.3001, 0.2990, 0.2907),
        (4203.24, 4198.24, 4198.06, 4196.60, 4194.95),
    ),
    "n-heptane": Substance(
        100.20194e-3,
        16,
        (0.4076, 0.3668, 0.3654, 0.3547),
        (4862.88, 4857.18, 4856.98, 4855.31, 4853.43),
    ),
    "n-octane": Substance(
        114.22852e-3,
        18,
        (0.4845, 0.4346, 0.4329, 0.4198),
        (5522.41, 5516.01, 5515.78, 5513.90, 5511.80),
    ),
    "n-nonane": Substance(
        128.25510e-3,
        20,
        (0.5617, 0.5030, 0.5010, 0.4856),
        (6182.92, 6175.82, 6175.56, 6173.48, 6171.15),
    ),
    "n-decane": Substance(
        142.28168e-3,
        22,
        (0.6713, 0.5991, 0.5967, 0.5778),
        (6842.69, 6834.90, 6834.62, 6832.33, 6829.77),
    ),
    "hydrogen": Substance(
        2.01588e-3, 2, (-0.01, -0.01, -0.01, -0.01), (286.64, 286.15, 286.13, 285.99, 285.83)
    ),
    "water": Substance(
        18.01528e-3, 2, (0.3093, 0.2562, 0.2546, 0.2419), (45.064, 44.431, 44.408, 44.222, 44.013)
    ),
    "hydrogen-sulfide": Substance(
        34.08088e-3, 2, (0.1006, 0.0923, 0.0920, 0.0898), (562.93, 562.38, 562.36, 562.19, 562.01)
    ),
    "carbon-monoxide": Substance(
        28.0101e-3, 0, (0.0258, 0.0217, 0.0215, 0.0203), (282.80, 282.91, 282.91, 282.95, 282.98)
    ),
    "helium": Substance(4.002602e-3, 0, (-0.01, -0.01, -0.01, -0.01), _INERT),
    "argon": Substance(39.948e-3, 0, (0.0307, 0.0273, 0.0272, 0.0262), _INERT),
    "nitrogen": Substance(28.0134e-3, 0, (0.0214, 0.0170, 0.0169, 0.0156), _INERT),
    "oxygen": Substance(31.9988e-3, 0, (0.0311, 0.0276, 0.0275, 0.0265), _INERT),
    "carbon-dioxide": Substance(44.0095e-3, 0, (0.0821, 0.0752, 0.0749, 0.0730), _INERT),
}


def substance_key(component: Component) -> str | None:
    """The component's key in `SUBSTANCES`, or None if it is not tabulated."""
    key = canonical_name(component.cas or component.name)
    return key if key in SUBSTANCES else None


def molar_heating_values(
    components: Iterable[Component], combustion_temperature: float
) -> tuple[float, float] | None:
    """The gross and the net heating value in J/mol; None unless every component is tabulated.

    The caller keeps the temperature within `COMBUSTION_TEMPERATURE_RANGE`.
    """
    present = [component for component in components if component.fraction > 0]
    if not present:
        return None
    gross = water_formed = 0.0
    for component in present:
        if (key := substance_key(component)) is None:
            return None
        gross += component.fraction * SUBSTANCES[key].gross_heating_value(combustion_temperature)
        water_formed += component.fraction * SUBSTANCES[key].hydrogen_atoms / 2
    condensation = SUBSTANCES["water"].gross_heating_value(combustion_temperature)
    return gross, gross - condensation * water_formed


def air_compressibility(base_temperature: float) -> float:
    """Z of dry air at 101.325 kPa."""
    return _interpolate(_AIR_COMPRESSIBILITIES, base_temperature)


def _interpolate(row: Sequence[float], temperature: float) -> float:
    columns = _TEMPERATURES[: len(row)]
    if not columns[0] - 1e-6 <= temperature <= columns[-1] + 1e-6:
        raise ValueError(f"ISO 6976 has no data at {temperature} K")
    high = next((index for index in range(1, len(row)) if temperature <= columns[index]), -1)
    share = (temperature - columns[high - 1]) / (columns[high] - columns[high - 1])
    return row[high - 1] + share * (row[high] - row[high - 1])
