"""`build` and `issue`."""

import os
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from workbench.cli import common

if TYPE_CHECKING:
    from workbench.report.build import Build

format_option = click.option(
    "--format",
    type=click.Choice(("pdf", "html")),
    default="pdf",
    help="PDF, or HTML, which needs no Pango.",
)
jobs_option = click.option(
    "--jobs",
    "-j",
    type=click.IntRange(1),
    help="Rendering processes. [default: one per core, up to 8]",
)


@click.command()
@common.project_argument
@click.option(
    "--output",
    "-o",
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="[default: build/ beside the project]",
)
@format_option
@click.option("--only", multiple=True, metavar="TAG", help="Build just this item. May be repeated.")
@common.units_option
@common.language_option
@jobs_option
@common.strict_option
@common.shared_options
def build(
    path: Path,
    output: Path | None,
    jobs: int | None,
    strict: bool,
    units: str | None,
    language: str | None,
    **order: Any,
) -> None:
    """Write the datasheets, notes, lists, book, summary and results."""
    from workbench.report.build import build_project
    from workbench.report.press import Order

    with common.progress() as progress:
        built = build_project(
            path,
            output,
            Order(jobs=jobs or _cores(), debug=common.is_debug(), progress=progress, **order),
            {"units": units, "language": language},
            common.plugin_folders(),
        )
    _report(built)
    common.exit_for(built.statuses.values(), strict)


@click.command()
@common.project_argument
@click.option("--revision", "name", required=True, help="Such as A or 0.")
@click.option("--purpose", default="", help='Such as "Issued for design".')
@click.option("--by", default="")
@click.option("--checked", default="")
@click.option("--approved", default="")
@format_option
@jobs_option
@common.strict_option
@common.shared_options
def issue(path: Path, format: Any, jobs: int | None, strict: bool, **revision: str) -> None:
    """Freeze the documents, inputs and results in issued/REVISION."""
    from workbench.project.reader import read_project
    from workbench.project.revisions import Revision
    from workbench.registry import Registry
    from workbench.report.issue import issue_project, today
    from workbench.report.press import Order

    registry = Registry(common.plugin_folders())
    project = read_project(path, registry)
    with common.progress() as progress:
        order = Order(
            format=format,
            jobs=jobs or _cores(),
            debug=common.is_debug(),
            progress=progress,
            issuing=Revision(date=today(), **revision),
        )
        issued = issue_project(project, registry, order, strict)
    if not issued.files:
        common.tell(issued.remarks)
        common.fail("Nothing was issued. Mend the items above first.", 1)
    _report(issued)


def _cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, 8)


def _report(built: "Build") -> None:
    common.tell(built.remarks)
    counts = Counter(built.statuses.values())
    click.echo(
        f"{counts['ok']} ok, {counts['warning']} with warnings, {counts['error']} failed.", err=True
    )
    click.echo(built.book)
