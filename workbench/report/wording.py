"""How values, origins and messages are worded, in documents and in the terminal alike."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from workbench.calculator.fields import Field, Form
from workbench.calculator.records import Entry, ItemResult
from workbench.errors import Level
from workbench.phrases import _
from workbench.project.model import Project, Settings
from workbench.registry import Registry
from workbench.translation import catalog_for
from workbench.units.display import Display

LEVEL_LABELS = {"note": _("Note"), "warning": _("Warning"), "error": _("Error")}
STATUS_LABELS = {"ok": _("OK"), **LEVEL_LABELS}
CALCULATED = _("calculated")
_ORIGIN_LABELS = {
    "typed": _("typed"),
    "case": _("typed"),
    "design": _("design case"),
    "project": _("project"),
    "fluid": _("fluid data"),
    "default": _("default"),
}


class Remark(NamedTuple):
    """A message in its final words, with the item and the place that it is about."""

    level: Level
    text: str
    code: str = ""
    tag: str = ""
    field: str = ""
    place: str = ""

    def __str__(self) -> str:
        code = f" [{self.code}]" if self.code else ""
        return ": ".join(filter(None, (self.place, self.tag, self.field, self.text))) + code


def display_for(settings: Settings, registry: Registry, plugin: str = "") -> Display:
    """The project's display. The translations of the `plugin` named take precedence."""
    is_english = settings.language == "en"
    return Display(
        units=settings.units,
        overrides=settings.display,
        atmosphere=settings.atmospheric_pressure,
        decimal_separator=settings.decimal_separator or ("." if is_english else ","),
        language=settings.language,
        catalog=catalog_for(settings.language, registry.locale_folders(plugin)),
    )


def remarks_on(item: ItemResult, project: Project, display: Display) -> Iterator[Remark]:
    """An item's warnings and errors."""
    place = project.items[item.tag].place
    for level, code, text, field in item.messages:
        if level != "note":
            yield Remark(level, display.text(text), code, item.tag, field or "", place.of(field))


def project_remarks(project: Project, registry: Registry, display: Display) -> list[Remark]:
    return [
        *(Remark("warning", display.text(fault), "plugin-fault") for fault in registry.faults),
        *(Remark("note", display.text(remark)) for remark in project.remarks),
    ]


def origin_text(entry: Entry, display: Display, brief: bool = True) -> str:
    if entry.origin == "link":
        source = entry.detail.rpartition(".")[0] if brief else entry.detail
        return display.text(_("from {source}", source=source))
    if entry.origin == "stream":
        return entry.detail if brief else display.text(_("stream {name}", name=entry.detail))
    if entry.origin == "package":
        return display.argument(entry.detail)
    return display.text(_ORIGIN_LABELS[entry.origin])


def unit_text(field: Field, display: Display, gauge: bool = False) -> str:
    inner = field.element or field
    return display.unit(inner.kind, gauge) if inner.form is Form.QUANTITY else ""


def value_text(
    field: Field, value: Any, display: Display, gauge: bool = False, digits: int | None = None
) -> str:
    """A value without its unit."""
    if value is None:
        return display.text(field.placeholder)
    if field.form is Form.QUANTITY:
        return display.magnitude(value, field.kind, digits or field.digits, gauge)
    if field.form is Form.FLAG:
        return display.text(_("Yes") if value else _("No"))
    if field.form is Form.CHOICE:
        return key_text(field, value, display)
    if field.element and isinstance(value, Mapping):
        sign = " × " if field.element.form is Form.INTEGER else ": "
        return "; ".join(
            f"{key_text(field, key, display)}{sign}{value_text(field.element, member, display)}"
            for key, member in value.items()
        )
    if field.element:
        return "; ".join(value_text(field.element, member, display) for member in value)
    if field.form is Form.TABLE:
        return ", ".join(
            f"{value_text(child, value[child.name], display)} {unit_text(child, display)}".strip()
            for child in field.children
            if child.name in value
        )
    return display.argument(value)


def key_text(field: Field, key: str, display: Display) -> str:
    """The label of a choice, or of a mapping's key."""
    return display.text(field.choices[key]) if field.choices and key in field.choices else key


def label_at(fields: tuple[Field, ...], path: str, display: Display) -> str:
    """A field's label, after those of the tables that it is in."""
    labels, parent = [], Field(form=Form.TABLE, label="", children=fields)
    for step in path.split("."):
        if parent.element:
            labels.append(key_text(parent, step, display))
            parent = parent.element
        elif found := next((field for field in parent.children if field.name == step), None):
            labels.append(display.text(found.label))
            parent = found
        else:
            return ""
    return ": ".join(labels)


def hold_lines(item: ItemResult, display: Display) -> list[tuple[int, str, str]]:
    """Each hold's number, what it is on, and its reason."""
    inputs, results = item.calculator.inputs, item.calculator.results
    return [
        (
            number,
            label_at(inputs, path, display) or label_at(results, path, display) or path,
            reason,
        )
        for number, (path, reason) in enumerate(item.holds.items(), 1)
    ]
