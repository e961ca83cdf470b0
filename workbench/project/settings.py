"""Reads the `[project]` table."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import attrs

from workbench.calculator.fields import choice, mapping, quantity, text
from workbench.calculator.schema import schema_of
from workbench.calculator.values import ValueReader, defaults_of, unknown_input
from workbench.errors import InputError, ProjectError, ReadError
from workbench.phrases import _
from workbench.project.model import Project, Settings
from workbench.units import kinds
from workbench.units.reading import scale_of

UNIT_SETS = ("si", "metric", "us")
LANGUAGES = ("en", "es")


@attrs.frozen(kw_only=True)
class _ProjectTable:
    # Read in this order: the separator and the atmosphere bear on what follows them.
    decimal_separator: str | None = text("decimal_separator", default=None)
    atmospheric_pressure: float | None = quantity(
        kinds.PRESSURE, "atmospheric_pressure", default=None, at_least=3e4, at_most=1.2e5
    )
    base_pressure: float | None = quantity(kinds.PRESSURE, "base_pressure", default=None)
    base_temperature: float | None = quantity(kinds.TEMPERATURE, "base_temperature", default=None)
    name: str | None = text("name", default=None)
    number: str | None = text("number", default=None)
    client: str | None = text("client", default=None)
    location: str | None = text("location", default=None)
    units: str | None = choice("units", UNIT_SETS, default=None)
    language: str | None = choice("language", LANGUAGES, default=None)
    paper: str | None = choice("paper", ("a4", "letter"), default=None)
    logo: str | None = text("logo", default=None)
    templates: str | None = text("templates", default=None)
    display: Mapping[str, str] | None = mapping(text("display"), default=None)


def read_settings(
    table: Mapping[str, Any], folder: Path, known_kinds: Mapping[str, kinds.Kind]
) -> tuple[Settings, list[InputError]]:
    """The settings, and every fault in them."""
    schema = schema_of(_ProjectTable)
    errors = [unknown_input(key, key, schema.leaves) for key in table if key not in schema.leaves]
    values, reader = dict(defaults_of(schema)), ValueReader()
    for key, field in schema.leaves.items():
        try:
            if key in table:
                value = reader.read(field, table[key], key)
                values[key] = _checked(key, value, reader, folder, known_kinds)
        except InputError as error:
            errors.append(error)
    return Settings(**values), errors


def with_overrides(project: Project, overrides: Mapping[str, str | None]) -> Project:
    """The project with settings from the command line, such as `units`."""
    typed = {key: value for key, value in overrides.items() if value}
    checked, errors = read_settings(typed, project.folder, {})
    if errors:
        raise ProjectError(errors[0].text)
    settings = attrs.evolve(project.settings, **{key: getattr(checked, key) for key in typed})
    if settings.units != project.settings.units:  # the project's own choices were for its own set
        settings = attrs.evolve(settings, display={})
    return attrs.evolve(project, settings=settings)


def _checked(
    key: str, value: Any, reader: ValueReader, folder: Path, known_kinds: Mapping[str, kinds.Kind]
) -> Any:
    if key == "decimal_separator":
        if value not in (".", ","):
            raise InputError(key, _('Write "." or ",".'))
        reader.separator = value
    elif key == "atmospheric_pressure":
        if key in reader.gauges:
            raise InputError(key, _("The atmosphere's own pressure must be absolute."))
        reader.atmosphere = value
    elif key in ("logo", "templates"):
        value = folder / value.replace("\\", "/")
        if not (value.is_file() if key == "logo" else value.is_dir()):
            raise InputError(key, _("{path} does not exist.", path=str(value)))
    elif key == "display":
        for name, unit in value.items():
            if name not in known_kinds:
                raise unknown_input(f"display.{name}", name, known_kinds)
            try:
                basis = scale_of(unit, known_kinds[name]).basis
            except ReadError as error:
                raise InputError(f"display.{name}", error.text) from error
            if basis == "normal":
                text = _("Volumes are shown at each item's own base. Use Sm3, and set the base.")
                raise InputError(f"display.{name}", text)
    return value
