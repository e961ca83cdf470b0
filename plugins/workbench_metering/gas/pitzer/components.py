"""The component data of the Pitzer method.

Molar masses and critical constants are those of API MPMS 14.3.3 (1992), Table 3-F-1. Acentric and
summation factors are those of AGA 3 (1985), Tables 8 and 7.
"""

from typing import NamedTuple

from workbench.constants import PSI


class Constants(NamedTuple):
    molar_mass: float
    critical_pressure: float
    critical_temperature: float
    acentric_factor: float
    summation_factor: float  # per root psia, at 60 degF


COMPONENTS = {
    "methane": Constants(16.043e-3, 667.0 * PSI, 343.0 / 1.8, 0.008, 0.0116),
    "ethane": Constants(30.07e-3, 707.8 * PSI, 549.76 / 1.8, 0.098, 0.0239),
    "propane": Constants(44.097e-3, 615.0 * PSI, 665.64 / 1.8, 0.152, 0.0344),
    "isobutane": Constants(58.123e-3, 527.9 * PSI, 734.13 / 1.8, 0.176, 0.0458),
    "n-butane": Constants(58.123e-3, 548.8 * PSI, 765.25 / 1.8, 0.193, 0.0478),
    "isopentane": Constants(72.15e-3, 490.4 * PSI, 828.7 / 1.8, 0.227, 0.0581),
    "n-pentane": Constants(72.15e-3, 488.1 * PSI, 845.44 / 1.8, 0.251, 0.0631),
    "n-hexane": Constants(86.177e-3, 439.5 * PSI, 911.47 / 1.8, 0.296, 0.0802),
    "n-heptane": Constants(100.204e-3, 397.4 * PSI, 970.57 / 1.8, 0.351, 0.0944),
    "n-octane": Constants(114.231e-3, 361.1 * PSI, 1017.67 / 1.8, 0.394, 0.1137),
    "n-nonane": Constants(128.258e-3, 330.7 * PSI, 1070.57 / 1.8, 0.444, 0.1331),
    "n-decane": Constants(142.285e-3, 304.6 * PSI, 1111.87 / 1.8, 0.49, 0.1538),
    "hydrogen": Constants(2.0159e-3, 187.5 * PSI, 59.36 / 1.8, -0.22, 0),
    "helium": Constants(4.0026e-3, 32.9 * PSI, 9.34 / 1.8, -0.387, 0),
    "water": Constants(18.0153e-3, 3200.1 * PSI, 1164.85 / 1.8, 0.344, 0.0623),
    "carbon-monoxide": Constants(28.01e-3, 507.5 * PSI, 239.26 / 1.8, 0.049, 0.0053),
    "nitrogen": Constants(28.0134e-3, 493.1 * PSI, 227.16 / 1.8, 0.04, 0.0044),
    "oxygen": Constants(31.9988e-3, 731.4 * PSI, 278.24 / 1.8, 0.021, 0.0073),
    "hydrogen-sulfide": Constants(34.08e-3, 1306 * PSI, 672.12 / 1.8, 0.1, 0.0253),
    "argon": Constants(39.948e-3, 710.4 * PSI, 271.55 / 1.8, -0.004, 0.0071),
    "carbon-dioxide": Constants(44.01e-3, 1071.0 * PSI, 547.42 / 1.8, 0.225, 0.0197),
}
