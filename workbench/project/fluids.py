"""Turns `[fluids.NAME]` tables into fluids, each once and only when an item needs it."""

from collections.abc import Mapping
from typing import Any

import attrs

from workbench.calculator.fields import choice, mapping, quantity, text
from workbench.calculator.schema import schema_of, to_plain
from workbench.calculator.values import ValueReader, as_typed, unknown_input
from workbench.errors import InputError, Message, PropertyError, WorkbenchError
from workbench.phrases import _, suggest
from workbench.project.model import Settings
from workbench.properties.composition import normalize_composition
from workbench.properties.fluid import Fluid
from workbench.properties.package import FluidDefinition, PropertyPackage
from workbench.registry import Registry, reason_for
from workbench.units import kinds


def _property(kind: kinds.Kind, label: str) -> Any:
    return quantity(kind, label, default=None, above=0)


@attrs.frozen(kw_only=True)
class TypedProperties:
    """The properties that can be typed on a fluid or a stream, in place of the package's."""

    molar_mass: float | None = _property(kinds.MOLAR_MASS, _("Molar mass"))
    density: float | None = _property(kinds.DENSITY, _("Density"))
    viscosity: float | None = _property(kinds.VISCOSITY, _("Viscosity"))
    compressibility: float | None = _property(kinds.NUMBER, _("Compressibility"))
    base_compressibility: float | None = _property(kinds.NUMBER, _("Base compressibility"))
    heat_capacity: float | None = _property(kinds.HEAT_CAPACITY, _("Heat capacity"))
    heat_capacity_ratio: float | None = _property(kinds.NUMBER, _("Heat capacity ratio"))
    isentropic_exponent: float | None = _property(kinds.NUMBER, _("Isentropic exponent"))
    thermal_conductivity: float | None = _property(
        kinds.THERMAL_CONDUCTIVITY, _("Thermal conductivity")
    )
    surface_tension: float | None = _property(kinds.SURFACE_TENSION, _("Surface tension"))
    vapor_pressure: float | None = _property(kinds.ABSOLUTE_PRESSURE, _("Vapor pressure"))
    gas_density: float | None = _property(kinds.DENSITY, _("Gas density"))
    gas_viscosity: float | None = _property(kinds.VISCOSITY, _("Gas viscosity"))
    gas_heat_capacity: float | None = _property(kinds.HEAT_CAPACITY, _("Gas heat capacity"))
    gas_thermal_conductivity: float | None = _property(
        kinds.THERMAL_CONDUCTIVITY, _("Gas thermal conductivity")
    )
    liquid_density: float | None = _property(kinds.DENSITY, _("Liquid density"))
    liquid_viscosity: float | None = _property(kinds.VISCOSITY, _("Liquid viscosity"))
    liquid_heat_capacity: float | None = _property(kinds.HEAT_CAPACITY, _("Liquid heat capacity"))
    liquid_thermal_conductivity: float | None = _property(
        kinds.THERMAL_CONDUCTIVITY, _("Liquid thermal conductivity")
    )


_SHARE = kinds.Kind("share", "1")


@attrs.frozen(kw_only=True)
class FluidTable(TypedProperties):
    package: str = text(_("Property package"))
    composition: Mapping[str, float] | None = mapping(
        quantity(_SHARE, _("Composition")), default=None
    )
    basis: str = choice(
        _("Composition basis"),
        ("mole-fraction", "mole-percent", "mass-fraction", "mass-percent"),
        default="mole-fraction",
    )


class FluidLibrary:
    """The project's fluids."""

    def __init__(self, tables: Mapping[str, Any], settings: Settings, registry: Registry) -> None:
        self._tables = tables
        self._settings = settings
        self._registry = registry
        self._made: dict[str, Fluid | str] = {}

    def get(self, typed: Any, path: str) -> Fluid:
        """The fluid that an input names, or defines in place. A fault in it refuses `path`."""
        if isinstance(typed, Mapping):
            name, key, table = str(typed.get("package", "")), repr(typed), typed
        else:
            name = key = as_typed(typed)
            if name not in self._tables:
                mend = suggest(name, self._tables)
                text = _("There is no fluid '{name}'. {mend}", name=name, mend=mend)
                raise InputError(path, text, "unknown-fluid")
            table = self._tables[name]
        if key not in self._made:
            self._made[key] = self._make_or_explain(name, table)
        fluid = self._made[key]
        if isinstance(fluid, str):
            raise InputError(path, fluid, "invalid-fluid")
        return fluid

    def _make_or_explain(self, name: str, table: Any) -> Fluid | str:
        place = f"fluids.{name}"
        try:
            return self._make(name, table)
        except InputError as error:
            place, reason = f"{place}.{error.field}", error.text
        except Exception as error:  # a package's code can fail in any way
            reason = reason_for(error)
            if isinstance(error, WorkbenchError) and "composition" in table:
                place += ".composition"
        return _("In {place}: {reason}", place=place, reason=reason)

    def _make(self, name: str, table: Mapping[str, Any]) -> Fluid:
        reader = ValueReader(self._settings.decimal_separator, self._settings.atmospheric_pressure)
        common = schema_of(FluidTable)
        own = reader.read_table(common, {key: table[key] for key in table if key in common.leaves})
        package, _plugin = self._registry.packages.get(own.package)
        extra = schema_of(package.options).leaves if package.options else {}
        for key in table:
            if key not in common.leaves and key not in extra:
                raise unknown_input(key, key, [*common.leaves, *extra])
        options = package.options and reader.read_table(
            schema_of(package.options), {key: table[key] for key in table if key in extra}
        )
        composition, messages = _composition(own, table.get("composition"))
        definition = FluidDefinition(
            name=name,
            package=package.id,
            composition=composition,
            options=options,
            overrides=to_plain(schema_of(TypedProperties).fields, own),
            messages=tuple(each._replace(field=None) for each in (*messages, *reader.messages)),
        )
        if own.basis.startswith("mass"):
            definition = _by_moles(definition, package)
        return Fluid(definition, package)


def _composition(own: FluidTable, typed: Any) -> tuple[dict[str, float], tuple[Message, ...]]:
    if own.composition is None:
        return {}, ()
    # A share typed with its per cent sign has been read as a fraction already.
    in_percent = own.basis.endswith("percent") and "%" not in str(typed)
    shares = {name: share / (100 if in_percent else 1) for name, share in own.composition.items()}
    if 98 <= sum(shares.values()) <= 102:
        raise InputError(
            "composition",
            _('The composition sums to about 100. Add basis = "mole-percent" or "mass-percent".'),
        )
    return normalize_composition(shares)


def _by_moles(definition: FluidDefinition, package: PropertyPackage) -> FluidDefinition:
    """The definition with its mass fractions converted, by the package's own molar masses."""
    known = {each.name: each.molar_mass for each in package.create(definition).components}
    present = {name: share for name, share in definition.composition.items() if share}
    if unknown := [name for name in present if not known.get(name)]:
        raise PropertyError(
            _("There is no molar mass for {names}. Give mole fractions.", names=unknown)
        )
    moles = {name: share / known[name] for name, share in present.items()}
    total = sum(moles.values())
    return attrs.evolve(definition, composition={name: n / total for name, n in moles.items()})
