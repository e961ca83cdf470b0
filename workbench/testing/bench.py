"""One calculator's sample items, ready to be run and varied."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any

import attrs

from workbench.calculator.definition import Calculator
from workbench.calculator.fields import Field, Form
from workbench.calculator.records import ItemResult
from workbench.calculator.schema import schema_of
from workbench.project.items import read_item
from workbench.project.model import Item, Place
from workbench.project.run import Run
from workbench.registry import registry_with
from workbench.units.display import Display
from workbench.verification.cases import reference_project

EXAMPLE = "example"


class Bench:
    """The example item and the reference cases, as one project."""

    def __init__(self, calculator: str | Calculator) -> None:
        self.registry = registry_with(None if isinstance(calculator, str) else calculator)
        name = calculator if isinstance(calculator, str) else calculator.id
        faults = [Display().text(fault) for fault in self.registry.faults]
        assert any(each.id == name for each, _plugin in self.registry.calculators), faults or name
        self.calculator, self.plugin = self.registry.calculators.get(name)
        self.schema = schema_of(self.calculator.inputs)
        project, expectations = reference_project(self.calculator, self.registry)
        example = read_item(EXAMPLE, {**self.calculator.example, "calculator": name}, Place())
        self._items = {EXAMPLE: example, **project.items}
        self.project = attrs.evolve(project, items=self._items)
        self._run = Run(self.project, self.registry)
        self._tags = [EXAMPLE, *expectations]

    @cached_property
    def results(self) -> dict[str, ItemResult]:
        return self._run.results(self._tags, working=True)

    def samples(self) -> Iterator[tuple[Item, ItemResult]]:
        """Each item that is not refused, with its result."""
        for tag, result in self.results.items():
            if result.status != "error":
                yield self._items[tag], result

    def run(self, item: Item, working: bool = False) -> ItemResult:
        self._items["variant"] = attrs.evolve(item, tag="variant")
        return self._run.results(["variant"], working=working)["variant"]

    def varied(self, item: Item, vary: Callable[[Field, Any], Any]) -> Item:
        """The item with `vary(field, typed)` for each single value. A None leaves it out."""
        return attrs.evolve(item, inputs=_varied(self.schema.fields, item.inputs, vary), cases={})


@lru_cache(maxsize=4)
def bench_for(calculator: str | Calculator) -> Bench:
    return Bench(calculator)


def _varied(
    fields: tuple[Field, ...], typed: Mapping[str, Any], vary: Callable[[Field, Any], Any]
) -> dict[str, Any]:
    declared = {field.name: field for field in fields}
    varied = {key: _varied_value(declared.get(key), value, vary) for key, value in typed.items()}
    return {key: value for key, value in varied.items() if value is not None}


def _varied_value(field: Field | None, typed: Any, vary: Callable[[Field, Any], Any]) -> Any:
    if field is None or field.form is Form.FLUID:
        return typed
    if field.children:
        return _varied(field.children, typed, vary)
    if field.element and isinstance(typed, list | tuple):
        members = [_varied_value(field.element, member, vary) for member in typed]
        return [member for member in members if member is not None]
    return typed if field.element else vary(field, typed)
