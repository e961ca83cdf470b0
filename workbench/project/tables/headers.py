"""What a table's column headers mean."""

import re
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher
from typing import NamedTuple

from workbench.calculator.fields import Form
from workbench.calculator.schema import Schema, parent_of
from workbench.calculator.values import Cell, as_text, fold
from workbench.errors import ReadError
from workbench.project.tables.grid import Content
from workbench.units.parser import parse_unit

_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\)|,\s*(\S.*))", re.DOTALL)
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_CASE = re.compile(r"cases\.([^.]+)\.(.+)", re.IGNORECASE)


class Header(NamedTuple):
    """A header as typed, and split into a name and a unit."""

    text: str
    name: str
    unit: str


def read_header(content: Content, unit_below: Content = "") -> Header:
    text = " ".join(text_of(content).translate(_WIDE_BRACKETS).split())
    below = text_of(unit_below)
    if below[:1] + below[-1:] in ("[]", "()"):
        below = below[1:-1].strip()
    below = "" if below in ("-", "–", "—") or below == text else below
    match = _WITH_UNIT.fullmatch(text)
    name, unit = (match[1], match[2] or match[3] or match[4] or "") if match else (text, "")
    # Two different units are both kept, so that the column's numbers are refused.
    units = dict.fromkeys(each.strip() for each in (unit, below) if each.strip() not in ("", "-"))
    return Header(f"{text} [{below}]" if below else text, name, " | ".join(units))


def text_of(content: Content) -> str:
    if isinstance(content, Cell):
        return f"{as_text(content.content)} {content.unit}".strip()
    return as_text(content)


class Names:
    """The ways in which a header may name one class's inputs: by name or by label."""

    def __init__(self, schema: Schema, translations: Iterable[Mapping[str, str]] = ()) -> None:
        self.schema = schema
        labelled: dict[str, set[str]] = {}
        for catalog in ({}, *translations):
            for path, field in schema.leaves.items():
                table = schema.tables.get(parent_of(path))
                labels = [table.label, field.label] if table else [field.label]
                label = " ".join(catalog.get(label, label) for label in labels)
                labelled.setdefault(fold(label), set()).add(path)
        self._paths = {label: paths.pop() for label, paths in labelled.items() if len(paths) == 1}
        self._paths |= {fold(path): path for path in schema.leaves}
        self._paths |= {fold(f"{table}.stream"): f"{table}.stream" for table in schema.tables}

    def find(self, header: Header) -> tuple[tuple[str, ...], str] | None:
        """The keys under which the column's cells go, and their unit."""
        for name, unit in ((header.text, ""), (header.name, header.unit)):
            case = _CASE.fullmatch(name)
            if keys := self._keys(case[2] if case else name):
                return (("cases", case[1], *keys) if case else keys), unit
        return None

    def resembled_by(self, header: Header, taken: set[str]) -> str | None:
        """The input that a header that is not one looks like a slip for."""
        words = _words(header.name)
        for folded, path in self._paths.items():
            theirs = _words(path)
            is_misspelt = _likeness(fold(header.name), folded) >= 0.88 or (
                len(words) == len(theirs) and min(map(_likeness, words, theirs)) >= 0.75
            )
            has_stray_unit = (
                len(words) > len(theirs)
                and words[: len(theirs)] == theirs
                and _is_unit(header.name[len(path) :].strip("_ -"))
            )
            is_cut_short = bool(header.unit) and set(words) < set(theirs)
            is_ambiguous = any(set(words) < set(_words(other)) for other in taken)
            if is_misspelt or has_stray_unit or (is_cut_short and not is_ambiguous):
                return path
        return None

    def _keys(self, name: str) -> tuple[str, ...] | None:
        if fold(name) == "stream":
            return ("stream",)
        if path := self._paths.get(fold(name)):
            return (path,)
        whole, _dot, member = name.rpartition(".")  # as in `fittings.gate_valve`
        field = self.schema.leaves.get(self._paths.get(fold(whole), ""))
        return (self._paths[fold(whole)], member) if field and field.form is Form.MAPPING else None


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.casefold())


def _likeness(first: str, second: str) -> float:
    return SequenceMatcher(None, first, second).ratio()


def _is_unit(text: str) -> bool:
    for unit in (text, text[:-1]):  # the second, for `barg` and `psia`
        try:
            return bool(parse_unit(unit).words)
        except ReadError:
            continue
    return False
