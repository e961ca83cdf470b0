"""Reads one `[items.TAG]` table."""

from collections.abc import Mapping
from typing import Any

from workbench.calculator.definition import ITEM_KEYS
from workbench.calculator.values import MAX_TEXT_LENGTH, as_text
from workbench.errors import InputError, Message
from workbench.phrases import _
from workbench.project.model import Item, Place

MAX_CASES = 12


def read_item(tag: str, table: Any, place: Place, has_sheets: bool = True) -> Item:
    """The item. A fault in its own keys is kept on it, to fail it alone."""
    errors: list[Message] = []

    def own(key: str, wanted: Any, mend: str, empty: Any) -> Any:
        if key not in table:
            return empty
        value = table[key]
        if isinstance(value, wanted) and len(str(value)) <= 50 * MAX_TEXT_LENGTH:
            return value
        errors.append(InputError(key, mend).message)
        return empty

    if not isinstance(table, Mapping):
        table = {}
    single_line = _("Write it as text in quotes.")
    calculator = own("calculator", str, single_line, "").strip()
    if not calculator:
        text = _("It is missing. `workbench list` shows the calculators.")
        errors.append(InputError("calculator", text, "missing-input").message)
    notes = own("notes", list | str, _("Write a list of texts."), [])
    holds = own("holds", Mapping, _('Write holds = { name = "reason" }.'), {})
    data = own("data", Mapping, _('Write data = { "Label" = "text" }.'), {})
    cases = own("cases", Mapping, _("Write each case as a table, [items.TAG.cases.NAME]."), {})
    if len(cases) > MAX_CASES or not all(
        name and isinstance(cases[name], Mapping) for name in cases
    ):
        text = _("Write each case as a named table, at most {limit} of them.", limit=MAX_CASES)
        errors.append(InputError("cases", text).message)
        cases = {}
    return Item(
        tag=tag,
        calculator=calculator,
        inputs={
            key: value for key, value in table.items() if key == "stream" or key not in ITEM_KEYS
        },
        cases=cases,
        design_case=own("design_case", str, single_line, ""),
        service=as_text(own("service", str | int, single_line, "")),
        notes=tuple(map(as_text, [notes] if isinstance(notes, str) else notes)),
        holds=_by_path(holds),
        data=_by_path(data),
        place=place,
        errors=tuple(errors),
        has_sheets=has_sheets,
    )


def _by_path(table: Mapping[str, Any], prefix: str = "") -> dict[str, str]:
    """TOML nests `suction.length = "..."`; we keep it as one dotted key."""
    texts: dict[str, str] = {}
    for key, value in table.items():
        if isinstance(value, Mapping):
            texts |= _by_path(value, f"{prefix}{key}.")
        else:
            texts[prefix + key] = as_text(value)
    return texts
