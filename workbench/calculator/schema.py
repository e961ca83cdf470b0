"""A declared class, walked once: its fields by dotted path, its rules, its plain form."""

import math
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import attrs

from workbench.calculator.fields import METADATA_KEY, Field, Form
from workbench.calculator.rules import Rule
from workbench.errors import DeclarationError
from workbench.phrases import Text, Worded, _
from workbench.units.display import Display
from workbench.units.kinds import Kind


class Schema:
    """The fields of one attrs class and of its sub-tables."""

    def __init__(self, model: type) -> None:
        self.model = model
        self.fields = _fields_of(model)
        #: Every field that is not a sub-table, and every sub-table, by dotted path.
        self.leaves: dict[str, Field] = {}
        self.tables: dict[str, Field] = {}
        #: Each rule with the path of the table that declares it.
        self.rules: list[tuple[str, Rule]] = []
        for field in self.fields:
            if field.form is not Form.TABLE:
                self.leaves[field.name] = field
                continue
            assert field.model is not None
            inner, prefix = schema_of(field.model), f"{field.name}."
            self.tables[field.name] = field
            self.tables |= {prefix + path: table for path, table in inner.tables.items()}
            self.leaves |= {prefix + path: leaf for path, leaf in inner.leaves.items()}
            self.rules += [
                ((prefix + path).rstrip("."), rule.within(prefix)) for path, rule in inner.rules
            ]
        for base in reversed(model.__mro__):
            self.rules += [("", rule) for rule in vars(base).get("rules", ())]
        #: The paths of the leaves in each table; the top level's is "".
        self.members: dict[str, list[str]] = {path: [] for path in ("", *self.tables)}
        for path in self.leaves:
            self.members[parent_of(path)].append(path)
        self.fluid_properties = [path for path, field in self.leaves.items() if field.from_fluid]
        self.flags = [path for path, field in self.leaves.items() if field.form is Form.FLAG]
        self._check_rules()

    def construct(self, values: Mapping[str, Any], tables: set[str], prefix: str = "") -> Any:
        """An instance from values by path. `tables` are the sub-tables that are present."""
        arguments = {}
        for field in self.fields:
            path = prefix + field.name
            if field.model is not None and path in tables:
                arguments[field.name] = schema_of(field.model).construct(values, tables, f"{path}.")
            else:
                arguments[field.name] = values.get(path)
        return self.model(**arguments)

    def _check_rules(self) -> None:
        for _table, rule in self.rules:
            for name in (name for option in rule.options for name in option):
                if name not in self.leaves or self.leaves[name].required:
                    raise DeclarationError(
                        _("A rule names '{name}', which is not an optional input.", name=name)
                    )


@cache
def schema_of(model: type) -> Schema:
    return Schema(model)


def parent_of(path: str) -> str:
    return path.rpartition(".")[0]


def look_up(values: Any, path: str) -> Any:
    """The value at a dotted path through mappings and lists, or None."""
    if isinstance(values, Mapping) and path in values:
        return values[path]
    step, _dot, rest = path.partition(".")
    if isinstance(values, list) and step.isdecimal() and int(step) < len(values):
        values = values[int(step)]
    elif isinstance(values, Mapping) and step in values:
        values = values[step]
    else:
        return None
    return look_up(values, rest) if rest else values


def field_at(fields: tuple[Field, ...], path: str) -> Field | None:
    """The declaration at a dotted path, which may step into tables, lists and mappings."""
    field = Field(form=Form.TABLE, label="", children=fields)
    for step in path.split("."):
        found = field.element or next((each for each in field.children if each.name == step), None)
        if found is None:
            return None
        field = found
    return field


def walk(fields: tuple[Field, ...], prefix: str = "") -> Iterator[tuple[str, Field]]:
    """Every field that is not a sub-table, with its dotted path."""
    for field in fields:
        if field.form is Form.TABLE:
            yield from walk(field.children, f"{prefix}{field.name}.")
        else:
            yield prefix + field.name, field


def with_kinds(
    fields: tuple[Field, ...], kinds: Mapping[str, Kind], prefix: str = ""
) -> tuple[Field, ...]:
    return tuple(
        attrs.evolve(
            field,
            kind=kinds.get(prefix + field.name, field.kind),
            children=with_kinds(field.children, kinds, f"{prefix}{field.name}."),
        )
        for field in fields
    )


def to_plain(fields: tuple[Field, ...], instance: Any) -> dict[str, Any]:
    """An instance as dicts, lists and finite numbers, without what is None."""
    return {
        field.name: plain_value(field, value, field.name)
        for field in fields
        if (value := getattr(instance, field.name)) is not None
    }


def plain_value(field: Field, value: Any, name: str) -> Any:
    form = field.form
    if form is Form.QUANTITY:
        if not math.isfinite(value):
            raise ArithmeticError(f"the result {name} is {value}")
        return float(value)
    if form is Form.TABLE:
        return to_plain(field.children, value)
    if field.element and form is Form.SERIES:
        return [plain_value(field.element, member, name) for member in value]
    if field.element:
        return {
            key: plain_value(field.element, member, name)
            for key, member in value.items()
            if member is not None
        }
    if form is Form.FLUID:
        return value.name
    if form is Form.FLAG:
        return bool(value)
    if form is Form.INTEGER and value == int(value):
        return int(value)
    if form is Form.TEXT and isinstance(value, Text):
        worded = Worded(Display().text(value))
        worded.original = value
        return worded
    if form is Form.TEXT and isinstance(value, str):
        return value
    if field.choices and value in field.choices:
        return str(value)
    raise DeclarationError(
        _("The result {name} is {value}, against its declaration.", name=name, value=repr(value))
    )


def _fields_of(model: type) -> tuple[Field, ...]:
    if not (isinstance(model, type) and attrs.has(model)):
        raise DeclarationError(_("{model} is not an attrs class.", model=repr(model)))
    # A class's own fields come before those it shares with its family.
    fields = []
    for attribute in sorted(attrs.fields(model), key=lambda attribute: attribute.inherited):
        if METADATA_KEY not in attribute.metadata:
            raise DeclarationError(
                _(
                    "{model}.{name} is not declared with quantity(), choice() or the like.",
                    model=model.__name__,
                    name=attribute.name,
                )
            )
        fields.append(_completed(attribute.metadata[METADATA_KEY], attribute.name))
    return tuple(fields)


def _completed(field: Field, name: str) -> Field:
    return attrs.evolve(
        field,
        name=name,
        element=field.element and _completed(field.element, name),
        children=schema_of(field.model).fields if field.model else (),
    )
