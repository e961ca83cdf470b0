"""The base conditions in force, and standard volumes converted to them."""

from collections.abc import Mapping

from workbench.calculator.records import Entry
from workbench.calculator.schema import Schema
from workbench.constants import ATMOSPHERE, ZERO_CELSIUS
from workbench.errors import InputError, PropertyError
from workbench.phrases import _
from workbench.properties.fluid import Fluid
from workbench.units.parser import Basis

Base = tuple[float, float]  # pressure, temperature

NAMES = ("base_pressure", "base_temperature")
IMPLIED: dict[object, Base] = {
    "standard": (ATMOSPHERE, ZERO_CELSIUS + 15),
    "normal": (ATMOSPHERE, ZERO_CELSIUS),
}


def base_in_force(entries: Mapping[str, Entry]) -> Base | None:
    pressure, temperature = (entries.get(name) for name in NAMES)
    return (pressure.value, temperature.value) if pressure and temperature else None


def settle_base(
    schema: Schema, entries: dict[str, Entry], bases: Mapping[str, Basis | Base]
) -> None:
    """Apply what the units in `bases` imply: set the base if none was given, else convert to it."""
    bases = {path: basis for path, basis in bases.items() if path in entries}
    if not all(name in schema.leaves for name in NAMES):
        return
    is_open = all(name not in entries or entries[name].origin == "default" for name in NAMES)
    # The flow's unit decides. A flow in scf leaves the default base in force.
    leader = min(bases, key=lambda path: schema.leaves[path].kind.role != "base-volume", default="")
    if is_open and leader and bases[leader] != "base":
        basis = bases[leader]
        implied = basis if isinstance(basis, tuple) else IMPLIED[basis]
        for name, value in zip(NAMES, implied, strict=True):
            entries[name] = entries[leader]._replace(value=value, typed="")
    base = base_in_force(entries)
    fluid = entries["fluid"].value if "fluid" in entries else None
    for path, basis in bases.items():
        follows_base = basis == "base" or (basis == "standard" and not is_open)
        own = basis if isinstance(basis, tuple) else IMPLIED.get(basis)
        if base and own and own != base and not follows_base:
            growth = molar_volume_ratio(base, own, fluid)
            power = 1 if schema.leaves[path].kind.role == "base-volume" else -1
            entries[path] = entries[path]._replace(value=entries[path].value * growth**power)


def molar_volume_ratio(base: Base, other: Base, fluid: Fluid | None) -> float:
    """The volume at `base` of the moles that fill a unit volume at `other`."""
    ratio = (other[0] / base[0]) * (base[1] / other[1])
    if fluid is None:
        return ratio
    try:
        here, there = (fluid.base_compressibility(each[1], each[0]) for each in (base, other))
    except PropertyError as error:
        text = _("The fluid cannot be taken to base conditions. {reason}", reason=error.text)
        raise InputError("fluid", text) from error
    return ratio * here / there if here and there else ratio
