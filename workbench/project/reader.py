"""Reads a project: its TOML file and its tables, or a single spreadsheet."""

import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from workbench.calculator.fields import Field
from workbench.calculator.schema import schema_of
from workbench.errors import ProjectError
from workbench.phrases import _, lines, suggest
from workbench.project.files import read_text
from workbench.project.items import read_item
from workbench.project.model import Item, ItemList, Place, Project, Stream, changed_at
from workbench.project.settings import read_settings
from workbench.project.tables import SPREADSHEET_SUFFIXES, read_table
from workbench.registry import Registry
from workbench.units import kinds

PROJECT_FILE = "project.toml"
MAX_NESTING = 10
MAX_TAG_LENGTH = 100

_SECTIONS = ("project", "fluids", "streams", "defaults", "items", "tables")


def project_file(path: Path) -> Path:
    file = path / PROJECT_FILE if path.is_dir() else path
    if not file.is_file():
        raise ProjectError(
            _("{file} does not exist. `workbench init DIR` starts a project.", file=str(file))
        )
    return file


def read_project(path: Path, registry: Registry) -> Project:
    """Read a project. Raises `ProjectError` with every fault that is not one item's own."""
    file = project_file(path)
    if file.suffix.lower() in SPREADSHEET_SUFFIXES:
        document: dict[str, Any] = {"tables": [{"file": file.name}]}
    else:
        document = parse_toml(read_text(file), file.name)
        document.pop("expect", None)  # a file of reference cases is a project too
    return project_from(document, registry, file)


def parse_toml(text: str, name: str) -> dict[str, Any]:
    try:
        document = tomllib.loads(text)
    except RecursionError:
        document = None
    except ValueError as error:
        raise ProjectError(
            _(
                "{file} is not valid TOML: {reason}. A value with a unit needs straight quotes, "
                'as in length = "10 m".',
                file=name,
                reason=str(error),
            )
        ) from error
    if document is None or _is_deeper(document, MAX_NESTING):
        raise ProjectError(
            _("{file} is nested more than {limit} levels deep.", file=name, limit=MAX_NESTING)
        )
    return document


def project_from(document: Mapping[str, Any], registry: Registry, file: Path) -> Project:
    """The project that a parsed project file describes."""
    faults: list[str] = []
    sections = _sections(document, file.name, faults)
    settings, errors = read_settings(sections["project"], file.parent, _known_kinds(registry))
    faults += [_fault(file.name, f"project.{error.field}", error.text) for error in errors]
    place = Place(file=file.name)
    items = {tag: read_item(tag, table, place) for tag, table in sections["items"].items()}
    streams = {name: Stream(values=each, place=place) for name, each in sections["streams"].items()}
    lists: list[ItemList] = []
    files, remarks = {file: changed_at(file)}, []
    for entry in sections["tables"]:
        try:
            table = read_table(entry, file.parent, settings, registry)
        except ProjectError as error:
            faults.append(error.text)
            continue
        faults += _merge(items, [(item.tag, item) for item in table.items])
        faults += _merge(streams, table.streams)
        lists += [table.document] if table.document else []
        files[table.file] = changed_at(table.file)
        remarks += table.remarks
    faults += _default_faults(sections["defaults"], registry, file.name)
    for tag, item in items.items():
        if not tag.strip() or len(tag) > MAX_TAG_LENGTH or not tag.isprintable():
            text = _("A tag is 1 to {limit} printable characters.", limit=MAX_TAG_LENGTH)
            faults.append(_fault(item.place.of("tag"), repr(tag[:MAX_TAG_LENGTH]), text))
    if not items and not faults:
        faults.append(_("{file} has no items. Add an [items.TAG] table.", file=file.name))
    if faults:
        raise ProjectError(lines(faults))
    return Project(
        folder=file.parent,
        settings=settings,
        items=items,
        fluids=sections["fluids"],
        streams=streams,
        defaults=sections["defaults"],
        lists=tuple(lists),
        files=files,
        remarks=tuple(remarks),
    )


def _sections(document: Mapping[str, Any], file: str, faults: list[str]) -> dict[str, Any]:
    sections: dict[str, Any] = {name: {} for name in _SECTIONS}
    for name, section in document.items():
        if name not in _SECTIONS:
            mend = suggest(name, _SECTIONS)
            text = _("'{name}' is not a known key. {mend}", name=name, mend=mend)
            faults.append(_fault(file, name, text))
        elif _is_well_formed(name, section):
            sections[name] = section
        else:
            form = {"project": "[project]", "tables": "[[tables]]"}.get(name, f"[{name}.NAME]")
            faults.append(_fault(file, name, _("Write it under a heading {form}.", form=form)))
    return sections


def _is_well_formed(name: str, section: Any) -> bool:
    if name == "tables":
        return isinstance(section, list) and all(isinstance(each, Mapping) for each in section)
    return isinstance(section, Mapping) and (
        name == "project" or all(isinstance(each, Mapping) for each in section.values())
    )


def _merge(
    known: dict[str, Any], more: list[tuple[str, Item]] | list[tuple[str, Stream]]
) -> list[str]:
    faults: list[str] = []
    for name, new in more:
        if name in known:
            text = _("It is also in {place}. Rename one.", place=known[name].place.of("tag"))
            faults.append(_fault(new.place.of("tag"), name, text))
        else:
            known[name] = new
    return faults


def _default_faults(defaults: Mapping[str, Any], registry: Registry, file: str) -> Iterator[str]:
    installed = [calculator.id for calculator, _plugin in registry.calculators]
    # A plugin that failed to load may own the name; its items say so themselves.
    for name in () if registry.faults else defaults:
        if name not in installed:
            text = _(
                "'{name}' is not a calculator; an id with a dot needs quotes. {mend}",
                name=name,
                mend=suggest(name, installed),
            )
            yield _fault(file, f"defaults.{name}", text)


def _known_kinds(registry: Registry) -> dict[str, kinds.Kind]:
    known = {kind.name: kind for kind in vars(kinds).values() if isinstance(kind, kinds.Kind)}
    pending: list[Field] = [
        field
        for calculator, _plugin in registry.calculators
        for model in (calculator.inputs, calculator.results)
        for field in schema_of(model).fields
    ]
    for field in pending:
        known.setdefault(field.kind.name, field.kind)
        pending += (field.element or field).children
    return known


def _fault(file: str, key: str, text: str) -> str:
    return _("{file}: {key}: {text}", file=file, key=key, text=text)


def _is_deeper(value: Any, limit: int) -> bool:
    members = (
        value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    )
    return limit < 0 or any(_is_deeper(member, limit - 1) for member in members)
