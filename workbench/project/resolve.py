"""From what was typed for one case to a calculator's inputs, each with its origin."""

from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from workbench.calculator.records import Entry
from workbench.calculator.schema import Schema, parent_of
from workbench.calculator.values import Exact, ValueReader, as_typed, defaults_of, missing_input
from workbench.errors import InputError, Message
from workbench.phrases import _
from workbench.project.base_conditions import NAMES as BASE_NAMES
from workbench.project.base_conditions import settle_base
from workbench.project.layers import ORIGINS, Layer, Rank, Typed, choose, tables_present
from workbench.project.upstream import Upstream


class Request(NamedTuple):
    """One case of one item, with all that was typed for it."""

    schema: Schema
    item: Typed
    defaults: Typed
    case_name: str = ""
    case: Typed = Typed({}, {}, set(), [])
    #: What the design case fixed, in SI.
    equipment: Mapping[str, Any] = {}


class Resolved(NamedTuple):
    entries: dict[str, Entry]
    tables: set[str]
    messages: list[Message]


def resolve(request: Request, upstream: Upstream, atmosphere: float | None = None) -> Resolved:
    """Resolve every input that can be, and report every one that cannot."""
    schema = request.schema
    messages = [*request.item.errors, *request.case.errors, *request.defaults.errors]
    told = len(messages)
    layers = _layers(request, upstream, messages)
    is_stream_lost = len(messages) > told
    typed_tables = request.item.tables | request.case.tables
    tables = tables_present(schema, [*typed_tables, *map(parent_of, request.equipment)])
    chosen = choose(schema, layers, tables, messages)
    reader = upstream.reader(atmosphere)
    entries, defaults = {}, _default_entries(schema)
    for path, layer in chosen.items():
        try:
            is_default = layer.rank is Rank.DEFAULT
            entries[path] = (
                defaults[path] if is_default else _entry(request, upstream, reader, path, layer)
            )
        except InputError as error:
            messages.append(_placed(error.message, layer, request, upstream))
    for table in tables:
        for path in schema.members[table]:
            field = schema.leaves[path]
            if field.required and path not in chosen and not field.from_fluid:
                messages.append(missing_input(path, field).message)
    if is_stream_lost:  # what the stream would have filled is not the user's second mistake
        messages = [message for message in messages if message.code != "missing-input"]
    if reader.bases and not messages:
        try:
            settle_base(schema, entries, reader.bases)
        except InputError as error:
            messages.append(error.message)
    if len(messages) > 1:
        order = {path: index for index, path in enumerate(schema.leaves)}
        messages.sort(key=lambda message: order.get(message.field or "", -1))
    return Resolved(entries, tables, messages + reader.messages)


@cache
def _default_entries(schema: Schema) -> dict[str, Entry]:
    return {path: Entry(value, "default") for path, value in defaults_of(schema).items()}


def _layers(request: Request, upstream: Upstream, errors: list[Message]) -> list[Layer]:
    schema, settings = request.schema, upstream.project.settings
    site = {
        name: Exact(value)
        for name in BASE_NAMES
        if name in schema.leaves and (value := getattr(settings, name))
    }
    layers = [
        Layer(Rank.PROJECT, site | request.defaults.values),
        Layer(Rank.ITEM, request.item.values),
    ]
    if request.case_name:
        equipment = {path: Exact(value) for path, value in request.equipment.items()}
        layers += [Layer(Rank.DESIGN, equipment), Layer(Rank.CASE, request.case.values)]
    for table, typed in (request.item.streams | request.case.streams).items():
        try:
            layer = upstream.stream_layer(schema, table, typed, request.case_name)
        except InputError as error:
            errors.append(error.message)
        else:
            layers.append(layer)
    return layers


def _entry(
    request: Request, upstream: Upstream, reader: ValueReader, path: str, layer: Layer
) -> Entry:
    typed = layer.values[path]
    value, link = upstream.read(reader, request.schema.leaves[path], typed, path, request.case_name)
    if link:
        return Entry(value, "link", link)
    shown = "" if isinstance(typed, (Exact, dict, list)) else as_typed(typed)
    return Entry(value, ORIGINS[layer.rank], layer.name, shown, path in reader.gauges)


def _placed(message: Message, layer: Layer, request: Request, upstream: Upstream) -> Message:
    """Say where a bad value stands, when that is not on the item."""
    if layer.rank not in (Rank.STREAM, Rank.PROJECT) or message.code == "invalid-fluid":
        return message
    place = f"streams.{layer.name}" if layer.name else "defaults"
    stream, field = (
        upstream.project.streams.get(layer.name),
        request.schema.leaves.get(message.field or ""),
    )
    if stream and stream.place.cells and field:
        place = f"{stream.place.of(field.stream or field.name)}, {place}"
    return message._replace(text=_("In {place}: {reason}", place=place, reason=message.text))
