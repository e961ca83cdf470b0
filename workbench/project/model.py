"""A project as it was read: nothing is resolved or calculated yet."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import attrs

from workbench.constants import ATMOSPHERE
from workbench.errors import Message


@attrs.frozen(kw_only=True)
class Settings:
    """The `[project]` table."""

    name: str = ""
    number: str = ""
    client: str = ""
    location: str = ""
    units: str = "si"
    language: str = "en"
    paper: str = "a4"
    decimal_separator: str | None = None
    atmospheric_pressure: float = ATMOSPHERE
    base_pressure: float | None = None
    base_temperature: float | None = None
    logo: Path | None = None
    templates: Path | None = None
    display: Mapping[str, str] = attrs.field(factory=dict)


@attrs.frozen(kw_only=True)
class Place:
    """Where something was typed: its file and, in a spreadsheet, its row and its cells."""

    file: str = ""
    row: str = ""
    #: Each key's cell as a format string for `row`, such as "C{}", shared by all rows.
    cells: Mapping[str, str] = attrs.field(factory=dict)

    def of(self, field: str | None) -> str:
        path = field or ""
        while path and path not in self.cells:
            path = path.rpartition(".")[0]
        cell = self.cells.get(path or "tag")
        return f"{self.file}!{cell.format(self.row)}" if cell else self.file


@attrs.frozen(kw_only=True)
class Item:
    """One tag. `inputs` and `cases` hold what was typed."""

    tag: str
    calculator: str
    inputs: Mapping[str, Any]
    cases: Mapping[str, Mapping[str, Any]] = attrs.field(factory=dict)
    design_case: str = ""
    service: str = ""
    notes: tuple[str, ...] = ()
    holds: Mapping[str, str] = attrs.field(factory=dict)
    data: Mapping[str, str] = attrs.field(factory=dict)
    place: Place = Place()
    #: Faults found in reading it, which fail this item alone.
    errors: tuple[Message, ...] = ()
    has_sheets: bool = True


@attrs.frozen(kw_only=True)
class Stream:
    values: Mapping[str, Any]
    place: Place = Place()


@attrs.frozen(kw_only=True)
class ItemList:
    """A table whose items are printed as a list document."""

    name: str
    title: str
    tags: tuple[str, ...]


@attrs.frozen(kw_only=True)
class Project:
    """A project that was read. `workbench.load` makes one."""

    folder: Path = Path()
    settings: Settings = Settings()
    items: Mapping[str, Item] = attrs.field(factory=dict)
    fluids: Mapping[str, Any] = attrs.field(factory=dict)
    streams: Mapping[str, Stream] = attrs.field(factory=dict)
    defaults: Mapping[str, Mapping[str, Any]] = attrs.field(factory=dict)
    lists: tuple[ItemList, ...] = ()
    #: Every file that was read, with the time at which it had last been changed.
    files: Mapping[Path, int] = attrs.field(factory=dict)
    #: What the user is told once, such as the columns that were carried through as data.
    remarks: tuple[str, ...] = ()

    def is_changed_on_disk(self) -> bool:
        return any(changed_at(file) != time for file, time in self.files.items())


def changed_at(file: Path) -> int:
    return file.stat().st_mtime_ns if file.is_file() else 0
