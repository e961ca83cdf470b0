"""Issued revisions: what each document held when it was issued, and what has changed since."""

import json
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import attrs

from workbench.calculator.records import CaseResult, ItemResult
from workbench.errors import ProjectError
from workbench.phrases import _
from workbench.project.model import ItemList, Settings

ISSUED_FOLDER = "issued"
RECORD_FILE = "issue.json"
FORMAT = 1

#: A document's content: each row's value in each case, where the design case is "".
Snapshot = dict[str, dict[str, Any]]


@attrs.frozen(kw_only=True)
class Revision:
    name: str
    date: str
    purpose: str = ""
    by: str = ""
    checked: str = ""
    approved: str = ""


@attrs.frozen(kw_only=True)
class Standing:
    """Where one document stands: its revisions, and the rows changed in the latest or since."""

    history: tuple[Revision, ...] = ()
    is_draft: bool = True
    changed: tuple[str, ...] = ()

    @property
    def revision(self) -> str:
        return self.history[-1].name if self.history else ""


class Change(NamedTuple):
    row: str
    case: str
    old: Any
    new: Any


class Archive:
    """A project's `issued/` folder."""

    def __init__(self, project_folder: Path) -> None:
        self.folder = project_folder / ISSUED_FOLDER
        records = sorted(
            map(_read, record_files(project_folder)), key=lambda each: each["sequence"]
        )
        self.revisions = [Revision(**record["revision"]) for record in records]
        self.sequence: int = records[-1]["sequence"] if records else 0
        #: The documents of the latest issue, and each document as it was last issued.
        self.latest: Mapping[str, Any] = records[-1]["documents"] if records else {}
        self._documents = {
            key: each for record in records for key, each in record["documents"].items()
        }

    def snapshot(self, key: str) -> Snapshot:
        return dict(self._documents[key]["snapshot"]) if key in self._documents else {}

    def standing(self, key: str, snapshot: Snapshot, issuing: Revision | None = None) -> Standing:
        """The standing of a document with this content, in a draft or in the issue being made."""
        issued = self._documents.get(key)
        history = tuple(Revision(**each) for each in issued["history"]) if issued else ()
        changed = tuple(dict.fromkeys(each.row for each in changes(self.snapshot(key), snapshot)))
        if issued and not changed:
            return Standing(history=history, is_draft=False, changed=tuple(issued["changed"]))
        return Standing(
            history=(*history, issuing) if issuing else history,
            is_draft=issuing is None,
            changed=changed if issued else (),
        )

    def record(self, revision: Revision, snapshots: Mapping[str, Snapshot]) -> str:
        """The text of a new issue's record."""
        documents = {}
        for key, snapshot in snapshots.items():
            standing = self.standing(key, snapshot, revision)
            documents[key] = {
                "history": [attrs.asdict(each) for each in standing.history],
                "changed": standing.changed,
                "snapshot": snapshot,
            }
        record = {
            "format": FORMAT,
            "sequence": self.sequence + 1,
            "revision": attrs.asdict(revision),
            "documents": documents,
        }
        return json.dumps(record, ensure_ascii=False)


def record_files(project_folder: Path) -> list[Path]:
    files = (project_folder / ISSUED_FOLDER).glob(f"*/{RECORD_FILE}")
    return sorted(file for file in files if not file.parent.name.startswith("."))


def item_key(tag: str) -> str:
    return f"items/{tag}"


def list_key(name: str) -> str:
    return f"lists/{name}"


def snapshot_of(item: ItemResult, settings: Settings) -> Snapshot:
    """All that an item's documents state, apart from units, language and style."""
    whole = {
        "project": [settings.name, settings.number, settings.client],
        "calculator": item.calculator.id,
        "service": item.service,
        "notes": list(item.notes),
        "warnings": sorted({each.code for each in item.messages if each.level != "note"}),
        **{f"holds.{key}": text for key, text in item.holds.items()},
        **{f"data.{key}": text for key, text in item.data.items()},
    }
    snapshot: Snapshot = {row: {"": value} for row, value in whole.items()}
    for name, case in [("", item.design), *((case.name, case) for case in item.cases)]:
        for row, value in _rows(case):
            snapshot.setdefault(row, {})[name] = value
    return snapshot


def list_snapshot(document: ItemList, items: Mapping[str, Snapshot]) -> Snapshot:
    """A list's rows are its items; each is held as the values of its design case."""
    return {
        tag: {"": {row: cases[""] for row, cases in items[tag].items() if "" in cases}}
        for tag in document.tags
        if tag in items
    }


def check_rows(case: CaseResult) -> list[str]:
    """A row name for each check. Several may share a code, as a pump's two sides do."""
    codes = [check.code for check in case.checks]
    return [f"checks.{code}.{codes[:index].count(code)}" for index, code in enumerate(codes)]


def changes(old: Snapshot, new: Snapshot) -> Iterator[Change]:
    for row in new | old:
        before, after = old.get(row, {}), new.get(row, {})
        for case in after | before:
            if not _is_same(before.get(case), after.get(case)):
                yield Change(row, case, before.get(case), after.get(case))


def _rows(case: CaseResult) -> Iterator[tuple[str, Any]]:
    for path, entry in case.entries.items():
        yield f"inputs.{path}", entry.value
    yield from _leaves("results", case.results)
    for row, check in zip(check_rows(case), case.checks, strict=True):
        yield row, [check.value, check.passed, *check.limits]
    for fluid in case.fluids:
        shares = {component.name: component.fraction for component in fluid.components}
        yield f"fluids.{fluid.name}", {"package": str(fluid.package), "composition": shares}


def _leaves(row: str, value: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(value, Mapping):
        for key, member in value.items():
            yield from _leaves(f"{row}.{key}", member)
    else:
        yield row, value


def _is_same(old: Any, new: Any) -> bool:
    """Equal, but for the noise of another machine, or of a value typed in other units."""
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-8, abs_tol=1e-18)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_is_same, old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_is_same(old[key], new[key]) for key in old)
    return bool(old == new)


def _read(file: Path) -> dict[str, Any]:
    try:
        record: dict[str, Any] = json.loads(file.read_text(encoding="utf-8"))
        if record["format"] > FORMAT:
            raise ProjectError(
                _("{file} was written by a newer workbench. Upgrade this one.", file=str(file))
            )
        Revision(**record["revision"]), int(record["sequence"]), dict(record["documents"])
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise ProjectError(
            _("{file} is damaged. Restore it from a copy.", file=str(file))
        ) from error
    return record
