"""All that the packages know of one compound or pseudo-component."""

from collections.abc import Mapping

import attrs

from workbench_properties.databank.curves import Curve
from workbench_properties.names import cas_number

WATER = "7732-18-5"
#: A compound with a larger dipole moment, in debye, is too polar for corresponding states.
POLAR_DIPOLE = 1.4
#: Polar, and miscible with water, though the databank has a small dipole moment for them or none.
_AMINES = frozenset(map(cas_number, ("MEA", "DEA", "MDEA", "DIPA")))


@attrs.frozen(kw_only=True, eq=False)
class Species:
    """SI, per mole. Each is made once, so its identity can key a cache."""

    name: str
    formula: str = ""
    cas: str = ""  # none for a pseudo-component
    molar_mass: float
    critical_temperature: float
    critical_pressure: float
    critical_volume: float
    acentric_factor: float
    boiling_temperature: float | None = None
    triple_temperature: float | None = None
    dipole_moment: float = 0.0  # debye
    carbon_count: int = 0  # of a hydrocarbon; 0 for anything else
    #: Peng-Robinson interaction parameters, by the other compound's CAS number.
    interactions: Mapping[str, float] = attrs.field(factory=dict)
    ideal_gas_heat_capacity: Curve | None
    characteristic_volume: Curve  # COSTALD's V*, fitted to the saturated liquid
    gas_viscosity: Curve | None  # the four transport curves are for low pressure
    gas_thermal_conductivity: Curve | None
    liquid_viscosity: Curve | None
    liquid_thermal_conductivity: Curve | None
    surface_tension: Curve | None

    @property
    def is_water(self) -> bool:
        return self.cas == WATER

    @property
    def is_polar(self) -> bool:
        return self.dipole_moment > POLAR_DIPOLE or self.cas in _AMINES
