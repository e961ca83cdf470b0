"""`calc` and `diff`."""

import gc
import json
from pathlib import Path

import click

from workbench.calculator.records import ItemResult
from workbench.cli import common
from workbench.project.model import Project
from workbench.project.reader import read_project
from workbench.project.revisions import Standing
from workbench.project.run import Run
from workbench.project.settings import with_overrides
from workbench.registry import Registry
from workbench.units.display import Display


@click.command()
@common.project_argument
@click.argument("tags", metavar="[TAG]...", nargs=-1)
@common.json_option
@common.units_option
@common.language_option
@common.strict_option
@common.shared_options
def calc(
    path: Path, tags: tuple[str, ...], as_json: bool, strict: bool, **overrides: str | None
) -> None:
    """Calculate and print the results. No document is made."""
    from workbench.report.export import results_json

    project, items, display = _calculate(path, tags, overrides)
    if as_json:
        click.echo(results_json(items.values(), project, display), nl=False)
    else:
        for item in items.values():
            _print_item(item, display)
    common.exit_for((item.status for item in items.values()), strict)


@click.command()
@common.project_argument
@common.json_option
@common.units_option
@common.shared_options
def diff(path: Path, as_json: bool, **overrides: str | None) -> None:
    """List what has changed since the latest issue."""
    from workbench.report.difference import change_lines, difference

    project, items, display = _calculate(path, (), overrides)
    found = difference(project, items)
    if as_json:
        click.echo(json.dumps(found.as_json(), indent=1))
    elif not (found.added or found.removed or found.changed):
        click.echo(f"Nothing has changed since revision {found.revision}.")
    else:
        for label, tags in (("Added", found.added), ("Removed", found.removed)):
            if tags:
                click.echo(f"{label}: {', '.join(tags)}\n")
        for tag, changes in found.changed.items():
            headers = ("", "Case", f"Rev. {found.revision}", "Now", "Unit")
            common.print_table(tag, headers, change_lines(items[tag], changes, display))
    common.exit_for((item.status for item in items.values()), strict=False)


def _calculate(
    path: Path, tags: tuple[str, ...], overrides: dict[str, str | None]
) -> tuple[Project, dict[str, ItemResult], Display]:
    from workbench.report.wording import display_for, project_remarks, remarks_on

    gc.set_threshold(2_000_000, 50, 100)  # results live to the end: collecting frees little
    registry = Registry(common.plugin_folders())
    project = with_overrides(read_project(path, registry), overrides)
    display = display_for(project.settings, registry)
    items = Run(project, registry, common.is_debug()).results(tags or None)
    common.tell(project_remarks(project, registry, display))
    common.tell(remark for item in items.values() for remark in remarks_on(item, project, display))
    return project, items, display


def _print_item(item: ItemResult, display: Display) -> None:
    from workbench.report.rows import Arrangement, case_title, cases_in_order

    sections, grids = Arrangement(item, display, Standing(), brief=False).sections("results")
    cases = [case_title(case, display) for case in cases_in_order(item)] if item.cases else [""]
    rows = []
    for section in sections:
        rows += [[f"[{section.title}]", *[""] * len(cases), ""]] if len(sections) > 1 else []
        for row in section.rows:
            values = row.values * len(cases) if len(row.values) == 1 else row.values
            rows.append([row.label, *values, row.unit])
    common.print_table(f"{item.tag}  {item.calculator.id}  {item.status}", ["", *cases, ""], rows)
    for grid in grids:
        headers = [", ".join(filter(None, column)) for column in grid.columns]
        common.print_table(f"{item.tag}  {grid.title}", headers, grid.rows)
