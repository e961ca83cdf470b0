"""Declarations of inputs and results, for use in attrs classes."""

from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import Any, TypedDict, Unpack

import attrs

from workbench.calculator.limits import NO_LIMITS, Bounds, Limits
from workbench.phrases import _
from workbench.properties.state import PhaseName
from workbench.units.kinds import NUMBER, Kind

METADATA_KEY = "workbench"


class Form(StrEnum):
    QUANTITY = "quantity"
    INTEGER = "integer"
    FLAG = "flag"
    CHOICE = "choice"
    TEXT = "text"
    FLUID = "fluid"
    TABLE = "table"
    SERIES = "list"
    MAPPING = "mapping"


class Options(TypedDict, total=False):
    """What any declaration may say."""

    #: As a user would type it: "0.0018 in". None makes the field optional; left out, required.
    default: Any
    #: A sentence for `describe` and the reference pages.
    help: str
    #: Starts a section of the datasheet, which runs until the next one.
    section: str
    #: A key value: it heads the datasheet and has a column in lists.
    key: bool
    #: Printed in the calculation note only, unless it was typed.
    detail: bool
    #: Printed when there is no value, such as "by vendor".
    placeholder: str
    #: The stream value that fills this input, if not the one of the same name; "" for none.
    stream: str


class NumberOptions(Options, Bounds, total=False):
    """What the declaration of a number may add."""

    #: The input's name in the worksheet's equations.
    symbol: str
    #: Significant figures shown, if not the kind's.
    digits: int


@attrs.frozen(kw_only=True)
class Field:
    """One declared input or result."""

    form: Form
    label: str
    name: str = ""
    kind: Kind = NUMBER
    required: bool = True
    default: Any = None
    limits: Limits = NO_LIMITS
    help: str = ""
    section: str = ""
    key: bool = False
    detail: bool = False
    placeholder: str = ""
    stream: str | None = None
    symbol: str = ""
    digits: int | None = None
    choices: Mapping[str, str] | None = None  # a choice's values, or a mapping's keys, with labels
    from_fluid: bool = False
    state_at: tuple[str, str, PhaseName | None] | None = None
    element: "Field | None" = None  # of a list or a mapping
    model: type | None = None  # of a table
    children: tuple["Field", ...] = ()  # of a table


def quantity(kind: Kind, label: str, **options: Unpack[NumberOptions]) -> Any:
    """A number with a unit, held in SI."""
    return _declare(Form.QUANTITY, label, options, kind=kind)


def number(label: str, **options: Unpack[NumberOptions]) -> Any:
    """A number without a unit."""
    return _declare(Form.QUANTITY, label, options)


def integer(label: str, **options: Unpack[NumberOptions]) -> Any:
    """A whole number."""
    return _declare(Form.INTEGER, label, options)


def flag(label: str, **options: Unpack[Options]) -> Any:
    """True or false."""
    return _declare(Form.FLAG, label, options)


def choice(
    label: str, choices: Mapping[str, str] | Sequence[str], **options: Unpack[Options]
) -> Any:
    """One of some kebab-case names. A mapping gives the label that each is printed with."""
    return _declare(Form.CHOICE, label, options, choices=_labelled(choices))


def text(label: str, **options: Unpack[Options]) -> Any:
    """Free text, printed as it is."""
    return _declare(Form.TEXT, label, options)


def named_fluid(
    label: str = _("Fluid"),
    *,
    temperature: str = "temperature",
    pressure: str = "pressure",
    phase: PhaseName | None = None,
    **options: Unpack[Options],
) -> Any:
    """One of the project's fluids, as a `Fluid`. Optional.

    Any `fluid_property` beside it is taken at the inputs named by `temperature` and `pressure`,
    where the fluid must be in `phase`.
    """
    options.setdefault("default", None)
    return _declare(Form.FLUID, label, options, state_at=(temperature, pressure, phase))


def fluid_property(kind: Kind, label: str, **options: Unpack[NumberOptions]) -> Any:
    """A quantity that is typed, or else the `Phase` property of the same name from the fluid.

    A calculator that must choose the state itself declares a `quantity` and calls `sheet.take`.
    """
    return _declare(Form.QUANTITY, label, options, kind=kind, from_fluid=True)


def table(model: type, label: str, **options: Unpack[Options]) -> Any:
    """A sub-table declared by another class. With `default={}` it is there even if not typed."""
    return _declare(Form.TABLE, label, options, model=model)


def series(element: Any, **options: Unpack[Options]) -> Any:
    """A tuple of what `element` declares: `series(quantity(LENGTH, "Readings"))`."""
    declared = element.metadata[METADATA_KEY]
    return _declare(Form.SERIES, declared.label, options, kind=declared.kind, element=declared)


def mapping(
    element: Any,
    keys: Mapping[str, str] | Sequence[str] | None = None,
    **options: Unpack[Options],
) -> Any:
    """A dict from names to what `element` declares. `keys` restricts the names, and labels them."""
    declared = element.metadata[METADATA_KEY]
    return _declare(
        Form.MAPPING,
        declared.label,
        options,
        kind=declared.kind,
        element=declared,
        choices=None if keys is None else _labelled(keys),
    )


def _labelled(names: Mapping[str, str] | Sequence[str]) -> dict[str, str]:
    return dict(names) if isinstance(names, Mapping) else {name: name for name in names}


def _declare(form: Form, label: str, options: Mapping[str, Any], **parts: Any) -> Any:
    rest = dict(options)
    limits = Limits(*(rest.pop(name, None) for name in Limits._fields))
    field = Field(
        form=form, label=label, required="default" not in rest, limits=limits, **rest, **parts
    )
    # A typed default is read when an item is resolved; attrs knows only of None.
    is_optional = not field.required and field.default is None
    return attrs.field(
        default=None if is_optional else attrs.NOTHING, metadata={METADATA_KEY: field}
    )
