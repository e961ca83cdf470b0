"""`list`, `describe`, `verify` and `doctor`."""

import json
import sys
from pathlib import Path

import click

from workbench.cli import common
from workbench.errors import WorkbenchError
from workbench.project.model import Settings
from workbench.registry import Registry
from workbench.units.display import Display


@click.command("list")
@common.shared_options
def list_installed() -> None:
    """List the calculators, property packages and plugins."""
    registry = _registry()
    for title, catalog in (
        ("Calculators", registry.calculators),
        ("Property packages", registry.packages),
    ):
        rows = [(offer.id, Display().text(offer.title), plugin.label) for offer, plugin in catalog]
        common.print_table(title, ("", "", ""), rows)
    common.print_table(
        "Plugins", ("", ""), [(each.name, each.version) for each in registry.plugins]
    )


@click.command()
@click.argument("calculator_id", metavar="ID")
@common.json_option
@click.option(
    "--output",
    "-o",
    "--xlsx",
    "workbook",
    metavar="FILE.xlsx",
    type=click.Path(path_type=Path),
    help="Write a blank workbook to fill in.",
)
@common.units_option
@common.shared_options
def describe(calculator_id: str, as_json: bool, workbook: Path | None, units: str | None) -> None:
    """Show a calculator's inputs and results, and an example item."""
    from workbench.report import description

    registry = _registry()
    calculator, _plugin = registry.calculators.get(calculator_id)
    record, display = registry.record(calculator_id), Display(units=units or "metric")
    if workbook:
        from workbench.report.output import explaining_disk_errors, write_atomically
        from workbench.report.workbook import blank_workbook

        if workbook.exists() or workbook.suffix.lower() != ".xlsx":
            common.fail(f"{workbook} must be a new file whose name ends in .xlsx.")
        with explaining_disk_errors():
            write_atomically(workbook, blank_workbook(record, display))
        click.echo(workbook)
    elif as_json:
        click.echo(json.dumps(description.as_json(calculator, record), indent=1))
    else:
        click.echo(
            f"{record.id}: {record.title} ({record.plugin})\n{display.text(record.purpose)}\n"
        )
        common.print_table(
            "Inputs", description.INPUT_HEADERS, description.input_rows(record, display)
        )
        click.echo("".join(f"{rule}\n" for rule in description.rule_sentences(calculator)))
        common.print_table(
            "Results", description.RESULT_HEADERS, description.result_rows(record, display)
        )
        click.echo(f"Example\n\n{description.example_toml(calculator)}")


@click.command()
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.option(
    "--output",
    "-o",
    metavar="FILE.pdf",
    type=click.Path(path_type=Path),
    help="Write the validation report, as PDF or HTML.",
)
@common.language_option
@common.shared_options
def verify(ids: tuple[str, ...], output: Path | None, language: str | None) -> None:
    """Run the reference cases of every calculator, or of those named."""
    from workbench.verification import cases

    registry = _registry()
    faults, reports = list(registry.faults), []
    for calculator, _plugin in map(registry.calculators.get, ids) if ids else registry.calculators:
        try:
            reports.append(cases.verify(calculator, registry))
        except WorkbenchError as error:
            click.echo(f"error: {calculator.id}: {error}", err=True)
            faults.append(error.text)
    rows = [
        [
            each.calculator.id,
            *(str(each.count(origin)) for origin in cases.ORIGINS),
            str(len(each.failed)),
        ]
        for each in reports
    ]
    common.print_table(
        "Reference cases", ("Calculator", "Published", "Peer", "Computed", "Failed"), rows
    )
    failed = [case for report in reports for case in report.failed]
    for miss in (miss for case in failed for miss in case.misses):
        click.echo(f"error: {miss}", err=True)
    total = sum(len(report.cases) for report in reports)
    click.echo(f"{total - len(failed)} of {total} cases hold.")
    if output:
        from workbench.verification.report import write_report

        write_report(output, reports, faults, registry, language or Settings().language)
        click.echo(output)
    sys.exit(1 if failed or faults else 0)


@click.command()
@common.shared_options
def doctor() -> None:
    """Check the installation."""
    from workbench.verification.installation import findings

    found = list(findings(Registry(common.plugin_folders())))
    for state, subject, detail in found:
        click.echo(f"{state:8} {subject}: {detail}")
    sys.exit(1 if any(finding.state == "failed" for finding in found) else 0)


def _registry() -> Registry:
    registry = Registry(common.plugin_folders())
    for fault in registry.faults:
        click.echo(f"warning: {Display().text(fault)}", err=True)
    return registry
