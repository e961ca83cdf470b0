"""Compounds from the databank of `chemicals`, with the default temperature curves of `thermo`."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import pairwise
from typing import Any

import attrs

from workbench import linear_grid
from workbench.constants import GAS_CONSTANT
from workbench_properties import costald
from workbench_properties.databank.curves import Curve, tabulate
from workbench_properties.databank.species import Species
from workbench_properties.databank.store import remembered

#: The temperatures, in K, between which the gas curves are tabulated.
GAS_RANGE = (2.0, 2000.0)
_INTERACTION_TABLE = "ChemSep PR"


@cache
def find_cas(name: str) -> str | None:
    """The CAS number that the databank gives a name, or None if it knows none."""
    found: str | None = remembered(f"name {name}", lambda: _search(name))
    return found


@cache
def load_species(cas: str) -> Species | None:
    """The compound, or None if it lacks a critical point or an acentric factor."""
    record = remembered(f"compound {cas}", lambda: _read_record(cas))
    if record is None:
        return None
    curves = {
        name: Curve(tuple(value["temperatures"]), tuple(value["values"]))
        for name, value in record.items()
        if isinstance(value, dict) and "temperatures" in value
    }
    return Species(**(record | curves))


def _search(name: str) -> str | None:
    from chemicals.identifiers import search_chemical

    spaced = name.replace("_", " ").strip()
    for spelling in dict.fromkeys((spaced, spaced.replace("-", " "))):
        # It tries the name as a formula too, and its formula parser raises these.
        with suppress(ValueError, LookupError):
            return str(search_chemical(spelling).CASs)
    return None


def _read_record(cas: str) -> dict[str, Any] | None:
    from thermo import ChemicalConstantsPackage

    # It warns of its own use of pandas, and of curves taken to the ends of their range.
    with _without_coolprop(), warnings.catch_warnings(action="ignore"):
        constants, curves = ChemicalConstantsPackage.from_IDs([cas])
        if None in (constants.Tcs[0], constants.Pcs[0], constants.omegas[0]):
            return None
        return attrs.asdict(_species(constants, curves))


@contextmanager
def _without_coolprop() -> Iterator[None]:
    """Hide CoolProp from thermo, which would spend seconds on importing it."""
    from thermo import coolprop

    before, coolprop._has_CoolProp = coolprop._has_CoolProp, False
    try:
        yield
    finally:
        coolprop._has_CoolProp = before


def _species(constants: Any, curves: Any) -> Species:
    critical, pressure, acentric = constants.Tcs[0], constants.Pcs[0], constants.omegas[0]
    triple = constants.Tts[0] or constants.Tms[0]
    coldest = min(triple or 0.25 * critical, 0.85 * critical)
    atoms = constants.atomss[0]
    estimated_volume = costald.estimated_volume(critical, pressure, acentric)

    def curve(correlations: list[Any], low: float, high: float) -> Curve | None:
        return tabulate(correlations[0].T_dependent_property, low, high)

    def fitted_volume(temperature: float) -> float | None:
        volume = curves.VolumeLiquids[0].T_dependent_property(temperature)
        return volume and costald.fitted_volume(volume, temperature, critical, acentric)

    def heat_capacity(temperature: float) -> float | None:
        value = curves.HeatCapacityGases[0].T_dependent_property(temperature)
        # An extrapolation to low temperature can fall below a monatomic gas's, which none does.
        return value and max(value, 2.5 * GAS_CONSTANT)

    return Species(
        name=constants.names[0],
        formula=constants.formulas[0],
        cas=constants.CASs[0],
        molar_mass=constants.MWs[0] / 1000,
        critical_temperature=critical,
        critical_pressure=pressure,
        critical_volume=constants.Vcs[0] or estimated_volume,
        acentric_factor=acentric,
        boiling_temperature=constants.Tbs[0],
        triple_temperature=triple,
        dipole_moment=constants.dipoles[0] or 0.0,
        carbon_count=atoms["C"] if atoms.keys() == {"C", "H"} else 0,
        interactions=_interactions(constants.CASs[0]),
        ideal_gas_heat_capacity=tabulate(heat_capacity, *GAS_RANGE),
        characteristic_volume=tabulate(fitted_volume, coldest, 0.9 * critical)
        or Curve.constant(estimated_volume),
        gas_viscosity=curve(curves.ViscosityGases, *GAS_RANGE),
        gas_thermal_conductivity=curve(curves.ThermalConductivityGases, *GAS_RANGE),
        liquid_viscosity=curve(curves.ViscosityLiquids, coldest, 0.9999 * critical),
        liquid_thermal_conductivity=curve(
            curves.ThermalConductivityLiquids, coldest, 0.95 * critical
        ),
        surface_tension=_falling_to_zero(
            curve(curves.SurfaceTensions, 0.1 * critical, 0.999 * critical), critical
        ),
    )


def _falling_to_zero(tension: Curve | None, critical: float) -> Curve | None:
    """The surface tension while it falls, and from there on Guggenheim's power law.

    Some of thermo's fits turn upward at their end: tridecane's from 421 K, to 300 N/m.
    """
    if tension is None:
        return None
    points = list(zip(tension.temperatures, tension.values, strict=True))
    turns = (low for (low, first), (_, last) in pairwise(points) if last > first)
    end = next((each for each in turns if each > critical / 2), points[-1][0]) - 0.01 * critical
    points = [point for point in points if point[0] < end] + [
        (critical - share * (critical - end), tension(end) * share ** (11 / 9))
        for share in linear_grid(1.0, 0.0, 21)
    ]
    return Curve(tuple(point[0] for point in points), tuple(point[1] for point in points))


def _interactions(cas: str) -> dict[str, float]:
    from thermo.interaction_parameters import IPDB

    pairs = (key.split() for key in IPDB.tables[_INTERACTION_TABLE])
    others = sorted({other for pair in pairs if cas in pair for other in pair} - {cas})
    return {
        other: IPDB.get_ip_specific(_INTERACTION_TABLE, [cas, other], "kij") for other in others
    }
