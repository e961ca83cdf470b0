"""A calculator, as a plugin offers it."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import attrs

from workbench.calculator.fields import Field
from workbench.calculator.records import CalculatorRecord, Source
from workbench.calculator.schema import field_at, schema_of
from workbench.calculator.worksheet import Worksheet
from workbench.errors import DeclarationError
from workbench.phrases import _

#: An item's own keys, which no input can share a name with.
ITEM_KEYS = ("calculator", "service", "stream", "notes", "holds", "data", "cases", "design_case")


@attrs.frozen(kw_only=True, eq=False)
class Calculator:
    """Declared inputs and results, and the procedure that joins them."""

    id: str
    title: str
    inputs: type
    results: type
    procedure: Callable[[Any, Worksheet], Any]
    #: A runnable item, as a user would type it. Its `fluid` may be a whole fluid table.
    example: Mapping[str, Any] = attrs.field(factory=dict)
    purpose: str = ""
    #: The method and its edition, in a sentence or two.
    method: str = ""
    assumptions: Sequence[str] = ()
    #: The pieces of the method that were not checked against the original or a published figure.
    unverified: Sequence[str] = ()
    sources: Sequence[Source] = ()
    #: A TOML file of reference cases, or its text.
    reference_cases: Path | str | None = None
    #: The equipment that the design case sized, from its inputs and results: SI values by input
    #: path. Other operating cases take these as inputs. A None is skipped.
    equipment: Callable[[Any, Any], Mapping[str, Any]] | None = None
    #: Paths of the inputs and results that a list of these items shows; else the key ones.
    columns: Sequence[str] = ()
    #: A datasheet template, if not the default.
    template: str | None = None
    #: Distributions whose versions the note prints.
    libraries: Sequence[str] = ()
    #: The item's own atmospheric pressure, from its inputs, for reading its gauge pressures.
    atmosphere: Callable[[Any], float | None] | None = None
    #: Takes the place of another plugin's calculator with the same id.
    replaces: bool = False

    def __attrs_post_init__(self) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_-]*(\.[a-z0-9_-]+)*", self.id):
            raise DeclarationError(
                _("The id '{id}' must be lower-case words joined by dots.", id=self.id)
            )
        inputs, results = schema_of(self.inputs).fields, schema_of(self.results).fields
        for field in inputs:
            if field.name in ITEM_KEYS:
                raise DeclarationError(_("An input cannot be called '{name}'.", name=field.name))
        for path in self.columns:
            if not (field_at(inputs, path) or field_at(results, path)):
                raise DeclarationError(_("The column '{name}' is not declared.", name=path))

    def record(self, plugin: str, module: str) -> CalculatorRecord:
        return CalculatorRecord(
            id=self.id,
            title=self.title,
            purpose=self.purpose,
            method=self.method,
            assumptions=tuple(self.assumptions),
            unverified=tuple(self.unverified),
            sources=tuple(self.sources),
            inputs=tuple(map(_without_classes, schema_of(self.inputs).fields)),
            results=tuple(map(_without_classes, schema_of(self.results).fields)),
            columns=tuple(self.columns),
            template=self.template,
            libraries=tuple(self.libraries),
            plugin=plugin,
            module=module,
        )


def _without_classes(field: Field) -> Field:
    """A rendering process must be able to unpickle a field without importing its plugin."""
    return attrs.evolve(
        field,
        model=None,
        element=field.element and _without_classes(field.element),
        children=tuple(map(_without_classes, field.children)),
    )
