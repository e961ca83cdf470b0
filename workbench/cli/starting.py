"""`init` and `new-plugin`."""

from pathlib import Path

import click

from workbench.cli import common

folder_argument = click.argument(
    "folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path)
)


@click.command()
@folder_argument
@click.option(
    "--example", default="starter", metavar="NAME", help="starter, gas-plant, utilities..."
)
@common.shared_options
def init(folder: Path, example: str) -> None:
    """Start a project from an example."""
    from workbench.starters import start_project

    start_project(folder, example)
    click.echo(f"Edit {folder / 'project.toml'}, then run: workbench build {folder}")


@click.command("new-plugin")
@folder_argument
@common.shared_options
def new_plugin(folder: Path) -> None:
    """Start a plugin package, with one working calculator."""
    from workbench.starters import start_plugin

    start_plugin(folder)
    click.echo(
        f'Next:\n  pip install -e "{folder.resolve()}[test]"\n  pytest {folder}\n'
        f"  workbench build {folder / 'example'}"
    )
