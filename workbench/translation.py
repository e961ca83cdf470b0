"""Translations, from gettext catalogs at `locale/LANGUAGE/LC_MESSAGES/*.po` beside the code."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from workbench.errors import ProjectError
from workbench.phrases import _

CORE_LOCALE = Path(__file__).with_name("locale")


@cache
def catalog_for(language: str, folders: tuple[Path, ...] = ()) -> Mapping[str, str]:
    """One catalog from those of `folders` and the core. The first folder wins, then the core."""
    merged: dict[str, str] = {}
    for folder in reversed((*folders[:1], CORE_LOCALE, *folders[1:])):
        for file in sorted(folder.glob(f"{language}/LC_MESSAGES/*.po")):
            merged |= read_catalog(file)
    return merged


@cache
def read_catalog(file: Path) -> Mapping[str, str]:
    """A catalog's finished translations. One with other placeholders is left out."""
    from babel.messages.pofile import PoFileError, read_po  # English documents need no catalog

    try:
        with file.open("rb") as stream:
            messages = list(read_po(stream, abort_invalid=True))
        return {
            message.id: message.string
            for message in messages
            if isinstance(message.id, str) and isinstance(message.string, str)
            if message.id and message.string and not message.fuzzy
            if _placeholders(message.id) == _placeholders(message.string)
        }
    except (PoFileError, ValueError) as error:
        raise ProjectError(
            _("{file} cannot be read: {reason}.", file=str(file), reason=str(error))
        ) from error


def _placeholders(message: str) -> set[str]:
    return set(re.findall(r"\{(\w+)\}", message))
