"""Precedence: which of the case, the item, its stream and the defaults gives each input."""

from collections.abc import Iterable, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

from workbench.calculator.records import Origin
from workbench.calculator.schema import Schema, parent_of
from workbench.calculator.values import defaults_of, is_false, unknown_input
from workbench.errors import InputError, Message
from workbench.phrases import _


class Rank(IntEnum):
    """The lower wins."""

    CASE = 0
    DESIGN = 1
    ITEM = 2
    STREAM = 3
    PROJECT = 4
    DEFAULT = 5


ORIGINS: dict[int, Origin] = {
    Rank.CASE: "case",
    Rank.DESIGN: "design",
    Rank.ITEM: "typed",
    Rank.STREAM: "stream",
    Rank.PROJECT: "project",
    Rank.DEFAULT: "default",
}
_TYPED_RANKS = frozenset({Rank.CASE, Rank.ITEM, Rank.PROJECT})


class Layer(NamedTuple):
    """Typed values by path. `name` is a stream's."""

    rank: Rank
    values: Mapping[str, Any]
    name: str = ""


class Typed(NamedTuple):
    """A table of inputs, flattened: its values and its `stream` keys, both by path."""

    values: dict[str, Any]
    streams: dict[str, Any]
    tables: set[str]
    errors: list[Message]


def flatten(schema: Schema, inputs: Mapping[str, Any]) -> Typed:
    typed = Typed({}, {}, set(), [])
    _flatten(schema, inputs, "", typed)
    return typed


def _flatten(schema: Schema, inputs: Mapping[str, Any], prefix: str, typed: Typed) -> None:
    for key, value in inputs.items():
        path = prefix + key
        if value is None:
            continue
        if path in schema.leaves:
            typed.values[path] = value
        elif path in schema.tables and isinstance(value, Mapping):
            typed.tables.add(path)
            _flatten(schema, value, f"{path}.", typed)
        elif path in schema.tables:
            text = _(
                "A table of inputs is wanted here, such as {name}.", name=schema.members[path][0]
            )
            typed.errors.append(InputError(path, text).message)
        elif path.rpartition(".")[2] == "stream" and parent_of(path) in schema.members:
            typed.streams[parent_of(path)] = value
        else:
            known = [name.removeprefix(prefix) for name in (*schema.leaves, *schema.tables)]
            typed.errors.append(unknown_input(path, key, [*known, "stream"]).message)
            continue
        if "." in path:
            typed.tables.add(parent_of(path))


def tables_present(schema: Schema, typed: Iterable[str]) -> set[str]:
    """The sub-tables to construct: those typed, and those that are always there."""
    present = {""}
    for path in typed:
        while path:
            present.add(path)
            path = parent_of(path)
    for path, field in schema.tables.items():
        if (field.required or field.default is not None) and parent_of(path) in present:
            present.add(path)
    return present


def choose(
    schema: Schema, layers: list[Layer], tables: set[str], errors: list[Message]
) -> dict[str, Layer]:
    """The layer that gives each input, once the calculator's rules have thinned them out."""
    chosen: dict[str, Layer] = {}
    ordered = sorted(layers, key=lambda layer: -layer.rank)
    for layer in [Layer(Rank.DEFAULT, defaults_of(schema)), *ordered]:
        if layer.rank is not Rank.DESIGN:
            chosen |= dict.fromkeys(layer.values, layer)
    if schema.tables:
        chosen = {path: layer for path, layer in chosen.items() if parent_of(path) in tables}
    ranks = {path: layer.rank for path, layer in chosen.items()}
    for path in schema.flags:  # `saturated = false` is no choice of that alternative
        if path in chosen and is_false(chosen[path].values[path]):
            del ranks[path]
    _thin(schema, chosen, ranks, tables, errors)
    for layer in layers:
        if layer.rank is Rank.DESIGN and layer.values and not errors:
            # The sized equipment displaces the last-listed of what the design was sized from,
            # wherever that was given.
            ranks = {path: Rank.STREAM if rank else rank for path, rank in ranks.items()}
            for path in layer.values:
                if ranks.get(path) is not Rank.CASE:
                    chosen[path], ranks[path] = layer, Rank.DESIGN
            _thin(schema, chosen, ranks, tables, errors)
    return chosen


def _thin(
    schema: Schema,
    chosen: dict[str, Layer],
    ranks: dict[str, Rank],
    tables: set[str],
    errors: list[Message],
) -> None:
    for table, rule in schema.rules:
        try:
            for path in rule.overruled(ranks, _TYPED_RANKS) if table in tables else ():
                del chosen[path], ranks[path]
        except InputError as error:
            errors.append(error.message)
