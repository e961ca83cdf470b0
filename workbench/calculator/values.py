"""Reads what was typed for one field into the value that the field declares."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from workbench.calculator.fields import Field, Form
from workbench.calculator.limits import NO_LIMITS
from workbench.calculator.schema import Schema, schema_of
from workbench.constants import ATMOSPHERE
from workbench.errors import DeclarationError, InputError, Message, ReadError
from workbench.phrases import _, suggest
from workbench.units.display import Value
from workbench.units.parser import Basis
from workbench.units.reading import read_quantity

MAX_LIST_LENGTH = 10_000
MAX_TEXT_LENGTH = 2_000

_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "sí", "si", "verdadero"), True)
_FLAGS |= dict.fromkeys(("false", "no", "n", "0", "falso"), False)
# A comma separates only before another `name=`, so that `a=0,5, b=0,5` keeps its decimals.
_PAIR_SEPARATOR = re.compile(r"[;\n]|,(?!\d)|,(?=\d[^,;=]*=)")


class Cell(NamedTuple):
    """A spreadsheet cell, with its column's unit and its table's decimal separator."""

    content: str | float | bool
    unit: str = ""
    separator: str | None = None
    #: Why it cannot be used, such as a formula with no stored value.
    fault: str = ""


class Exact(NamedTuple):
    """A value that is already in its final form: from a link, or from the design case.

    `base` is the (pressure, temperature) of a standard volume.
    """

    value: Any
    base: tuple[float, float] | None = None


class ValueReader:
    """Reads values under one site's conventions, and keeps what their units implied."""

    def __init__(self, separator: str | None = None, atmosphere: float = ATMOSPHERE) -> None:
        self.separator = separator
        self.atmosphere = atmosphere
        self.messages: list[Message] = []
        self.gauges: set[str] = set()
        self.bases: dict[str, Basis | tuple[float, float]] = {}

    def read(self, field: Field, typed: Any, path: str) -> Any:
        """The value of `field`. Raises `InputError` naming `path`."""
        try:
            if field.form is Form.QUANTITY and isinstance(typed, Cell) and not typed.fault:
                return self._limited(field, self._number(field, typed, path))
            if isinstance(typed, Exact):
                if typed.base:
                    self.bases[path] = typed.base
                is_number = field.form in (Form.QUANTITY, Form.INTEGER)
                return self._limited(field, typed.value) if is_number else typed.value
            if isinstance(typed, Cell) and typed.fault:
                raise ReadError(typed.fault)
            if field.form in (Form.SERIES, Form.MAPPING, Form.TABLE):
                return self._collection(field, typed, path)
            cell = typed if isinstance(typed, Cell) else Cell(typed)
            if not isinstance(cell.content, str | int | float):
                raise ReadError(_("A single value is wanted here."))
            return self._single(field, cell, path)
        except ReadError as error:
            shown = Value(typed.value, field.kind) if isinstance(typed, Exact) else as_typed(typed)
            text = _("'{value}' is refused. {reason}", value=shown, reason=error.text)
            raise InputError(path, text) from None

    def _single(self, field: Field, cell: Cell, path: str) -> Any:
        if field.form in (Form.QUANTITY, Form.INTEGER):
            return self._limited(field, self._number(field, cell, path))
        word = as_text(cell.content)
        if field.form is Form.FLAG:
            if word.casefold() not in _FLAGS:
                raise ReadError(_("Write true or false."))
            return _FLAGS[word.casefold()]
        if field.choices:
            return _match(word, field.choices)
        if len(word) > MAX_TEXT_LENGTH:
            raise ReadError(_("It is longer than {limit} characters.", limit=MAX_TEXT_LENGTH))
        has_own_unit = re.search(r"[^\d\s.,/½¼¾-]", word)
        return word if has_own_unit or not cell.unit else f"{word} {cell.unit}"

    def _number(self, field: Field, cell: Cell, path: str) -> float:
        if isinstance(cell.content, bool):
            raise ReadError(_("A number is wanted here."))
        separator = cell.separator or self.separator
        number, scale = read_quantity(cell.content, field.kind, separator, cell.unit)
        if scale.gauge:
            self.gauges.add(path)
        if scale.basis:
            self.bases[path] = scale.basis
        if scale.datum_assumed:
            text = _(
                "'{value}' is taken as absolute. Say which it is: psia or psig, bara or barg.",
                value=as_typed(cell),
            )
            self.messages.append(Message("warning", "pressure-basis", text, path))
        return scale.to_si(number, self.atmosphere)

    def _limited(self, field: Field, value: float) -> float:
        if field.form is Form.INTEGER:
            if value != int(value):
                raise ReadError(_("A whole number is wanted here."))
            value = int(value)
        if field.limits != NO_LIMITS and not field.limits.admit(value):
            raise ReadError(_("It must be {limits}.", limits=field.limits.describe(field.kind)))
        if field.kind.role == "pressure" and value <= 0:
            raise ReadError(_("It is at or below a perfect vacuum."))
        if field.kind.role == "temperature" and value <= 0:
            raise ReadError(_("It is at or below absolute zero."))
        return value

    def _collection(self, field: Field, typed: Any, path: str) -> Any:
        members = _members(field, typed)
        if len(members) > MAX_LIST_LENGTH:
            raise ReadError(_("It has more than {limit} entries.", limit=MAX_LIST_LENGTH))
        if field.model:
            return self.read_table(schema_of(field.model), members, f"{path}.")
        assert field.element is not None
        if field.form is Form.SERIES:
            return tuple(self.read(field.element, member, path) for member in members)
        values = {}
        for key, member in members.items():
            name = _match(key, field.choices) if field.choices else key
            if name in values:
                raise ReadError(_("'{name}' is given twice.", name=name))
            values[name] = self.read(field.element, member, f"{path}.{name}")
        return values

    def read_table(self, schema: Schema, typed: Mapping[str, Any], prefix: str = "") -> Any:
        """A table that nothing but its own text can fill, such as a row in a list."""
        for key in typed:
            if key not in schema.leaves:
                raise unknown_input(prefix + key, key, schema.leaves)
        values = defaults_of(schema) | {
            key: self.read(schema.leaves[key], member, prefix + key)
            for key, member in typed.items()
        }
        ranks = {prefix + key: int(key not in typed) for key in values}
        for _table, rule in schema.rules:
            for name in rule.within(prefix).overruled(ranks, frozenset({0})):
                del ranks[name], values[name.removeprefix(prefix)]
        for key, field in schema.leaves.items():
            if field.required and key not in values:
                raise missing_input(prefix + key, field)
        return schema.construct(values, set())


@cache
def defaults_of(schema: Schema) -> dict[str, Any]:
    """The declared defaults by path, read once."""
    reader = ValueReader(".")
    return {
        path: reader.read(field, field.default, path)
        for path, field in schema.leaves.items()
        if field.default is not None
    }


def check_defaults(schema: Schema) -> None:
    try:
        defaults_of(schema)
    except InputError as error:
        raise DeclarationError(
            _("The default of {name} is wrong: {reason}", name=error.field, reason=error.text)
        ) from error


def unknown_input(path: str, key: str, known: Iterable[str]) -> InputError:
    text = _("'{name}' is not a known key. {mend}", name=key, mend=suggest(key, known))
    return InputError(path, text, "unknown-input")


def missing_input(path: str, field: Field) -> InputError:
    return InputError(
        path,
        _("It is missing. Give '{name}' ({label}).", name=path, label=field.label),
        "missing-input",
    )


def is_false(typed: Any) -> bool:
    return _FLAGS.get(as_typed(typed).casefold()) is False


def as_text(content: Any) -> str:
    """A cell as text, where 40.0 is a 40 that a spreadsheet stored as a number."""
    if isinstance(content, float):
        return f"{content:.15g}"
    return str(content).strip()


def as_typed(typed: Any) -> str:
    """What the user wrote, short enough to quote."""
    if isinstance(typed, Cell):
        shown = as_text(typed.content)
        shown += f" {typed.unit}" if typed.unit and shown[-1:].isdigit() else ""
    else:
        shown = as_text(typed)
    return shown if len(shown) <= 80 else f"{shown[:79]}…"


def fold(name: str) -> str:
    """A name without its case, accents, spaces and punctuation."""
    letters = unicodedata.normalize("NFKD", name).casefold()
    return re.sub(r"[\s_.,()\u0300-\u036f-]+", "", letters)


def _match(word: str, choices: Mapping[str, str]) -> str:
    if word in choices:
        return word
    for name, label in choices.items():
        if fold(word) in (fold(name), fold(label)):
            return name
    mend = _("Choose from: {names}.", names=list(choices))
    raise ReadError(_("'{name}' is not known. {mend}", name=word, mend=mend))


def _members(field: Field, typed: Any) -> Any:
    """A list or a mapping, which one cell writes as `1; 2; 3` or as `a=1, b=2`."""
    wanted = list | tuple if field.form is Form.SERIES else Mapping
    if isinstance(typed, wanted):
        return typed
    cell = typed if isinstance(typed, Cell) else Cell(typed)
    if field.form is Form.SERIES:
        if not isinstance(typed, Cell):
            raise ReadError(_("A list in square brackets is wanted here."))
        if not isinstance(cell.content, str):
            return [cell]
        return [cell._replace(content=part) for part in cell.content.split(";") if part.strip()]
    pairs = [part.split("=") for part in _PAIR_SEPARATOR.split(str(cell.content)) if part.strip()]
    if not isinstance(cell.content, str) or any(len(pair) != 2 for pair in pairs):
        raise ReadError(_("Write it as name = value, name = value."))
    members = {name.strip(): cell._replace(content=value.strip()) for name, value in pairs}
    if len(members) < len(pairs):
        raise ReadError(_("A name is given twice."))
    return members
