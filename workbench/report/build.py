"""Builds a project's documents into its output folder."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import attrs

from workbench.calculator.records import Status
from workbench.errors import ProjectError
from workbench.phrases import _
from workbench.project.model import Project
from workbench.project.reader import project_file, read_project
from workbench.project.settings import with_overrides
from workbench.registry import Registry
from workbench.report.fingerprint import build_digest
from workbench.report.output import Output, digest_of
from workbench.report.press import Order
from workbench.report.publisher import Publisher
from workbench.report.wording import Remark, project_remarks, remarks_on


@attrs.frozen(kw_only=True)
class Build:
    """What a build or an issue made. `files` are relative to `folder`."""

    folder: Path
    files: tuple[str, ...]
    statuses: Mapping[str, Status]
    remarks: tuple[Remark, ...]

    @property
    def book(self) -> Path:
        return next(self.folder / name for name in self.files if name.startswith("book."))


def build_project(
    path: Path,
    folder: Path | None,
    order: Order,
    overrides: Mapping[str, str | None],
    plugin_folders: Iterable[Path] = (),
) -> Build:
    file, plugin_folders = project_file(path).resolve(), tuple(plugin_folders)
    folder = (folder or file.parent / "build").resolve()
    if (
        any((each / "issue.json").exists() for each in (folder, *folder.parents))
        or folder == file.parent / "issued"
    ):
        raise ProjectError(
            _("{folder} holds issued documents. Build elsewhere.", folder=str(folder))
        )
    request = digest_of(order.format, order.only, overrides)

    def digest(watched: Iterable[Path]) -> str:
        return digest_of(request, build_digest(watched, file, plugin_folders, folder))

    with Output(folder).opened() as output:
        # When nothing has changed, not even the plugins need be imported.
        last = output.summary
        if (
            last
            and not order.debug
            and last["digest"] == digest(map(Path, last["watched"]))
            and output.is_intact
        ):
            return build_from(folder, last)
        registry = Registry(plugin_folders)
        project = with_overrides(read_project(file, registry), overrides)
        publisher = Publisher(project, registry, output, order)
        watched = [*publisher.watched, *project.files]
        summary: dict[str, Any] = {"digest": digest(watched), "watched": list(map(str, watched))}
        publisher.calculate()
        summary |= summary_of(publisher, publisher.publish(), project, registry)
        _spare_inputs(project, [folder / name for name in summary["files"]])
        if registry.faults or project.is_changed_on_disk():
            summary["digest"] = ""  # we cannot tell what a mend would touch, or what was read
        output.commit(summary)
        return build_from(folder, summary)


def _spare_inputs(project: Project, outputs: Iterable[Path]) -> None:
    for file in filter(Path.exists, outputs):
        if any(each.exists() and each.samefile(file) for each in project.files):
            raise ProjectError(
                _(
                    "The build would replace {file}, which the project reads. Rename that file, "
                    "or build elsewhere.",
                    file=str(file),
                )
            )


def summary_of(
    publisher: Publisher, files: list[str], project: Project, registry: Registry
) -> dict[str, Any]:
    display, items = publisher.display, publisher.items
    remarks = [remark for item in items.values() for remark in remarks_on(item, project, display)]
    return {
        "files": files,
        "statuses": {tag: item.status for tag, item in items.items()},
        "remarks": project_remarks(project, registry, display) + remarks,
    }


def build_from(folder: Path, summary: Mapping[str, Any]) -> Build:
    return Build(
        folder=folder,
        files=tuple(summary["files"]),
        statuses=summary["statuses"],
        remarks=tuple(Remark(*remark) for remark in summary["remarks"]),
    )
