"""What an item can draw on from outside itself: fluids, streams and finished items."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from workbench.calculator.fields import Field, Form
from workbench.calculator.records import CaseResult, Entry
from workbench.calculator.schema import Schema, field_at, look_up, schema_of
from workbench.calculator.values import Exact, ValueReader, as_typed
from workbench.calculator.worksheet import Design
from workbench.constants import ATMOSPHERE, SIXTY_FAHRENHEIT
from workbench.errors import InputError, PropertyError
from workbench.phrases import _, suggest
from workbench.project.base_conditions import IMPLIED, base_in_force
from workbench.project.fluids import FluidLibrary
from workbench.project.layers import Layer, Rank, flatten
from workbench.project.links import can_feed, link_in, split_target
from workbench.project.model import Project
from workbench.project.streams import FLOWS, StreamValues
from workbench.properties.fluid import Fluid
from workbench.properties.state import gas_density
from workbench.registry import Registry
from workbench.units.kinds import Kind

DESIGN_CASE = ""


class Outcome(NamedTuple):
    """A calculated case, with the live objects that other cases and items may need."""

    record: CaseResult
    design: Design | None = None  # None if it failed
    products: Mapping[str, Mapping[str, Any]] = {}
    fluids: Mapping[str, Fluid] = {}
    kinds: Mapping[str, Kind] = {}


class Upstream:
    def __init__(self, project: Project, registry: Registry) -> None:
        self.project = project
        self.registry = registry
        self.fluids = FluidLibrary(project.fluids, project.settings, registry)
        #: The finished items that others draw on: each one's outcomes by case name.
        self.finished: dict[str, dict[str, Outcome]] = {}

    def reader(self, atmosphere: float | None = None) -> ValueReader:
        settings = self.project.settings
        return ValueReader(settings.decimal_separator, atmosphere or settings.atmospheric_pressure)

    def read(
        self, reader: ValueReader, field: Field, typed: Any, path: str, case: str
    ) -> tuple[Any, str | None]:
        """An input's value, and the target of the link that it came through."""
        link = link_in(typed)
        if link:
            typed = self._follow(link, field, path, case)
        if field.form is Form.FLUID and not isinstance(typed, Exact):
            return self.fluids.get(typed, path), link
        return reader.read(field, typed, path), link

    def stream_layer(self, schema: Schema, table: str, typed: Any, case: str) -> Layer:
        """The inputs of one table that a stream fills."""
        name, path = as_typed(typed), f"{table}.stream".lstrip(".")
        values = dict(self._stream(name, path, case))
        wanted = {}
        for member in schema.members[table]:
            field = schema.leaves[member]
            wanted[member] = field.name if field.stream is None else field.stream
        offered = values.keys() & FLOWS
        if offered and "mass_flow" in wanted.values() and not offered & set(wanted.values()):
            values["mass_flow"] = Exact(self._mass_flow(values, path, case))
        names = set(wanted.values())
        if "compressibility" in names - values.keys() and "density" in values.keys() - names:
            values |= self._compressibility(values, path, case)
        filled = {member: values[key] for member, key in wanted.items() if key in values}
        if not filled:
            text = _("The stream '{name}' has nothing that this table takes.", name=name)
            raise InputError(path, text)
        return Layer(Rank.STREAM, filled, name)

    def _stream(self, name: str, path: str, case: str) -> Mapping[str, Any]:
        if name in self.project.streams:
            stream, schema = self.project.streams[name], schema_of(StreamValues)
            typed = flatten(schema, stream.values)
            problem = typed.errors[0].text if typed.errors else None
            if len(flows := [key for key in FLOWS if key in typed.values]) > 1:
                problem = _("{given} are given together. Give one flow.", given=flows)
            if problem:
                place = f"{stream.place.file} streams.{name}".strip()
                raise InputError(path, _("In {place}: {reason}", place=place, reason=problem))
            return typed.values
        tag, product = split_target(name, self.project.items) or (None, "")
        if tag is None:
            mend = suggest(name, self.project.streams)
            text = _("There is no stream '{name}'. {mend}", name=name, mend=mend)
            raise InputError(path, text, "unknown-stream")
        products = self._outcome(tag, path, case).products
        if product not in products:
            mend = suggest(product, products)
            text = _("{tag} has no outlet '{name}'. {mend}", tag=tag, name=product, mend=mend)
            raise InputError(path, text, "unknown-stream")
        return {key: Exact(value) for key, value in products[product].items()}

    def _follow(self, target: str, field: Field, path: str, case: str, depth: int = 0) -> Any:
        if found := split_target(target, self.project.items):
            source, value = self._item_value(*found, path, case)
        elif (found := split_target(target, self.project.streams)) and depth < 20:
            source = schema_of(StreamValues).leaves.get(found[1])
            value = self._stream(found[0], path, case).get(found[1])
        else:
            tag = target.partition(".")[0]
            mend = suggest(tag, [*self.project.items, *self.project.streams])
            text = _("The link to '{target}' leads nowhere. {mend}", target=target, mend=mend)
            raise InputError(path, text, "broken-link")
        if source is None or value is None:
            mend = suggest(found[1], self._names_in(found[0], path, case))
            text = _("{tag} has no value '{name}'. {mend}", tag=found[0], name=found[1], mend=mend)
            raise InputError(path, text, "broken-link")
        if not can_feed(source, field):
            text = _(
                "'{target}' ({source}) is the wrong kind of value for this input ({wanted}).",
                target=target,
                source=source.label,
                wanted=field.label,
            )
            raise InputError(path, text, "broken-link")
        if onward := link_in(value):
            return self._follow(onward, field, path, case, depth + 1)
        is_choice = field.form is Form.CHOICE and isinstance(value, Exact)
        return value.value if is_choice else value  # a choice is checked against this field's

    def _item_value(self, tag: str, name: str, path: str, case: str) -> tuple[Field | None, Any]:
        outcome = self._outcome(tag, path, case)
        declared = self.registry.record(self.project.items[tag].calculator)
        entries = outcome.record.entries
        source, value = field_at(declared.results, name), look_up(outcome.record.results, name)
        if value is None:
            source = field_at(declared.inputs, name)
            value = outcome.fluids.get(name, entries.get(name, Entry(None, "typed")).value)
        if source is None or value is None:
            return None, None
        is_at_base = source.kind.role in ("base-volume", "per-base-volume")
        value = tuple(value) if isinstance(value, list) else value
        return source, Exact(value, base_in_force(entries) if is_at_base else None)

    def _names_in(self, tag: str, path: str, case: str) -> list[str]:
        if tag not in self.project.items:
            return list(self.project.streams[tag].values)
        record = self._outcome(tag, path, case).record
        return [*record.results, *record.entries]

    def _outcome(self, tag: str, path: str, case: str) -> Outcome:
        """An item's case of the same name, if it has one; else its design case."""
        outcomes = self.finished.get(tag, {})
        outcome = outcomes.get(case) or outcomes.get(DESIGN_CASE)
        if outcome is None or outcome.design is None:
            text = _("It depends on {tag}, which failed. Mend {tag} first.", tag=tag)
            raise InputError(path, text, "upstream-failed")
        return outcome

    def _read_stream(
        self, typed: Mapping[str, Any], reader: ValueReader, path: str, case: str
    ) -> StreamValues:
        fields = schema_of(StreamValues).leaves
        values = {key: self.read(reader, fields[key], typed[key], path, case)[0] for key in typed}
        return StreamValues(**values)

    def _compressibility(self, typed: Mapping[str, Any], path: str, case: str) -> dict[str, Exact]:
        """What a stream's density implies, for a calculator that would otherwise pass it over."""
        stream = self._read_stream(typed, self.reader(), path, case)
        if not (
            stream.pressure and stream.temperature and stream.any_molar_mass and stream.density
        ):
            return {}
        ideal = gas_density(stream.pressure, stream.temperature, stream.any_molar_mass)
        return {"compressibility": Exact(ideal / stream.density)}

    def _mass_flow(self, typed: Mapping[str, Any], path: str, case: str) -> float:
        """A stream's flow as a mass flow, for a calculator that takes no other."""
        reader = self.reader()
        stream = self._read_stream(typed, reader, path, case)
        try:
            flow = self._converted(stream, reader.bases.get(path))
        except PropertyError as error:
            raise InputError(path, error.text) from error
        if flow is None:
            raise InputError(
                path, _("The stream's flow cannot be made a mass flow. Give it a mass_flow.")
            )
        return flow

    def _converted(self, stream: StreamValues, basis: Any) -> float | None:
        fluid, settings, molar_mass = stream.fluid, self.project.settings, stream.any_molar_mass
        if stream.volume_flow is not None:
            density = stream.density
            if not density and fluid and stream.temperature and stream.pressure:
                density = fluid.state(
                    temperature=stream.temperature, pressure=stream.pressure
                ).density
            return density and stream.volume_flow * density
        if molar_mass is None or stream.standard_flow is None:
            return molar_mass and stream.molar_flow and stream.molar_flow * molar_mass
        base = (settings.base_pressure or ATMOSPHERE, settings.base_temperature or SIXTY_FAHRENHEIT)
        is_open = not (settings.base_pressure or settings.base_temperature)
        if basis == "normal" or (basis == "standard" and is_open):
            base = IMPLIED[basis]
        pressure, temperature = basis if isinstance(basis, tuple) else base
        compressibility = stream.base_compressibility or (
            fluid.base_compressibility(temperature, pressure) if fluid else None
        )
        density = gas_density(pressure, temperature, molar_mass, compressibility or 1)
        return stream.standard_flow * density
