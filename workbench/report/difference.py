"""What has changed since the latest issue."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from workbench.calculator.fields import Form
from workbench.calculator.records import ItemResult
from workbench.calculator.schema import field_at
from workbench.errors import ProjectError
from workbench.phrases import _
from workbench.project.model import Project
from workbench.project.revisions import Archive, Change, changes, item_key, snapshot_of
from workbench.report.wording import label_at, unit_text, value_text
from workbench.units.display import Display


class Difference(NamedTuple):
    revision: str
    added: list[str]
    removed: list[str]
    changed: dict[str, list[Change]]

    def as_json(self) -> dict[str, Any]:
        """Values are in SI. `field` is a dotted path within `part`: inputs, results, holds..."""
        changed = {
            tag: [
                {
                    "part": row.partition(".")[0],
                    "field": row.partition(".")[2],
                    "case": case or None,
                    "old": old,
                    "new": new,
                }
                for row, case, old, new in each
            ]
            for tag, each in self.changed.items()
        }
        return {"format": 1, **self._asdict(), "changed": changed}


def difference(project: Project, items: Mapping[str, ItemResult]) -> Difference:
    archive, prefix = Archive(project.folder), item_key("")
    if not archive.revisions:
        raise ProjectError(_("Nothing has been issued yet. `workbench issue` makes a revision."))
    issued = dict.fromkeys(
        key.removeprefix(prefix) for key in archive.latest if key.startswith(prefix)
    )
    changed = {
        tag: list(changes(archive.snapshot(item_key(tag)), snapshot_of(item, project.settings)))
        for tag, item in items.items()
        if tag in issued
    }
    return Difference(
        archive.revisions[-1].name,
        added=[tag for tag in items if tag not in issued],
        removed=[tag for tag in issued if tag not in items],
        changed={tag: each for tag, each in changed.items() if each},
    )


def change_lines(item: ItemResult, changed: list[Change], display: Display) -> Iterator[list[str]]:
    """Each change in words: what, in which case, the old value, the new one and their unit."""
    for row, case, old, new in changed:
        part, _dot, path = row.partition(".")
        fields = getattr(item.calculator, part) if part in ("inputs", "results") else ()
        field = field_at(fields, path)
        if part == "checks":  # a check's number is some result's; only its outcome is news
            outcomes = [_("fail") if each and not each[1] else _("pass") for each in (old, new)]
            if outcomes[0] != outcomes[1]:
                yield [row.rpartition(".")[0], case, *map(display.text, outcomes), ""]
        elif field is None:
            yield [
                row,
                case,
                *("–" if each is None else display.argument(each) for each in (old, new)),
                "",
            ]
        elif field.element and field.element.form is Form.TABLE:
            yield [label_at(fields, path, display), case, "", display.text(_("table changed")), ""]
        else:
            texts = [value_text(field, each, display, digits=6) or "–" for each in (old, new)]
            yield [label_at(fields, path, display), case, *texts, unit_text(field, display)]
