"""The workbench from Python."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import attrs

from workbench.calculator.definition import Calculator
from workbench.calculator.records import ItemResult
from workbench.errors import InputError
from workbench.phrases import _, lines
from workbench.project.model import Project, Settings
from workbench.project.reader import project_from, read_project
from workbench.project.run import Run
from workbench.registry import Registry, registry_with

if TYPE_CHECKING:
    from workbench.report.build import Build


@attrs.frozen
class LoadedProject:
    """A project that was read, and the plugins that it is calculated with."""

    _project: Project
    _registry: Registry

    @property
    def settings(self) -> Settings:
        return self._project.settings

    @property
    def tags(self) -> list[str]:
        return list(self._project.items)

    def calculate(self, *tags: str) -> dict[str, ItemResult]:
        """The items named, or all of them, by tag. One that fails has the status "error"."""
        return Run(self._project, self._registry).results(tags or None)


def load(path: str | Path, *, plugins: Iterable[str | Path] = ()) -> LoadedProject:
    """Read a project file, its folder or a spreadsheet. `plugins` are folders of loose plugins.

    Raises `ProjectError` if it cannot be read.
    """
    registry = Registry(plugins)
    return LoadedProject(read_project(Path(path), registry), registry)


def calculate(calculator: str | Calculator, /, **inputs: Any) -> ItemResult:
    """Calculate one item from inputs typed as in a project file. `fluid` may be a fluid's table.

    Raises `InputError`, naming every fault, if it fails.
    """
    registry = registry_with(None if isinstance(calculator, str) else calculator)
    name = calculator if isinstance(calculator, str) else calculator.id
    project = project_from({"items": {name: {**inputs, "calculator": name}}}, registry, Path())
    result = Run(project, registry).results()[name]
    errors = [message for message in result.messages if message.level == "error"]
    if errors:
        faults = [
            _("{part}: {text}", part=error.field, text=error.text) if error.field else error.text
            for error in errors
        ]
        raise InputError(errors[0].field, lines(faults), errors[0].code)
    return result


def build(
    path: str | Path,
    output: str | Path | None = None,
    *,
    format: Literal["pdf", "html"] = "pdf",
    only: Iterable[str] = (),
    units: str | None = None,
    language: str | None = None,
    jobs: int = 1,
    plugins: Iterable[str | Path] = (),
) -> "Build":
    """Write a project's documents, as `workbench build` does.

    With `jobs` above 1, call it under `if __name__ == "__main__":`, as multiprocessing requires.
    """
    from workbench.report.build import build_project
    from workbench.report.press import Order

    if format not in ("pdf", "html"):
        raise ValueError(f"format is 'pdf' or 'html', not {format!r}")
    order = Order(format=format, only=(only,) if isinstance(only, str) else tuple(only), jobs=jobs)
    overrides = {"units": units, "language": language}
    return build_project(
        Path(path), Path(output) if output else None, order, overrides, map(Path, plugins)
    )
