"""Issues a revision: freezes the documents, inputs and results, whole or not at all."""

import os
import re
import shutil
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

from workbench.errors import ProjectError
from workbench.phrases import _
from workbench.project.model import Project
from workbench.project.revisions import ISSUED_FOLDER, RECORD_FILE
from workbench.registry import Registry
from workbench.report.build import Build, build_from, summary_of
from workbench.report.output import PRIVATE, Output, exclusive, explaining_disk_errors, safe_names
from workbench.report.press import Order
from workbench.report.publisher import Publisher


def today() -> str:
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    day = datetime.fromtimestamp(int(epoch), UTC).date() if epoch.isdecimal() else date.today()
    return day.isoformat()


def issue_project(
    project: Project, registry: Registry, order: Order, strict: bool = False
) -> Build:
    """Issue `order.issuing`. If an item fails, nothing is issued and the build has no files."""
    assert order.issuing is not None
    name, archive = order.issuing.name, project.folder / ISSUED_FOLDER
    if not re.fullmatch(r"[A-Za-z0-9][\w.-]{0,11}", name) or safe_names([name])[name] != name:
        raise ProjectError(_("A revision is a few letters or digits, such as A, 0 or P2."))
    folder, partial = archive / name, project.folder / f".{ISSUED_FOLDER}.partial"
    with explaining_disk_errors(), exclusive(project.folder / f".{ISSUED_FOLDER}.lock", archive):
        if any(each.name.casefold() == name.casefold() for each in archive.glob("*")):
            raise ProjectError(_("Revision {name} is already issued. Choose another.", name=name))
        shutil.rmtree(partial, ignore_errors=True)  # left by an issue that was killed
        try:
            summary = _write(project, registry, order, partial, strict)
            if summary["files"]:
                archive.mkdir(exist_ok=True)
                partial.rename(folder)
        finally:
            shutil.rmtree(partial, ignore_errors=True)
    return build_from(folder, summary)


def _write(
    project: Project, registry: Registry, order: Order, folder: Path, strict: bool
) -> dict[str, Any]:
    assert order.issuing is not None
    barred = {"error", "warning"} if strict else {"error"}
    with Output(folder).opened() as output:
        publisher = Publisher(project, registry, output, order)
        publisher.calculate()
        is_sound = not any(item.status in barred for item in publisher.items.values())
        files = publisher.publish() if is_sound else []
        if any(item.status in barred for item in publisher.items.values()):
            return summary_of(publisher, [], project, registry)
        output.commit({})
    shutil.rmtree(folder / PRIVATE)
    _copy_inputs(project, folder / "inputs")
    if project.is_changed_on_disk():
        raise ProjectError(_("The project was edited while it was being issued. Issue it again."))
    record = publisher.archive.record(order.issuing, publisher.snapshots)
    (folder / RECORD_FILE).write_text(record, encoding="utf-8")
    return summary_of(publisher, files, project, registry)


def _copy_inputs(project: Project, folder: Path) -> None:
    settings, root = project.settings, project.folder.resolve()
    sources = [*project.files, *filter(None, [settings.logo])]
    if settings.templates and settings.templates.resolve() != root:
        sources += [file for file in settings.templates.rglob("*") if file.is_file()]
    for index, source in enumerate(map(Path.resolve, sources)):
        inside = source.is_relative_to(root)
        target = folder / (source.relative_to(root) if inside else f"outside/{index}-{source.name}")
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
