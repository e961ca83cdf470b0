"""The `workbench` command. Each subcommand imports what it needs, so that help is instant."""

import atexit
import gc

import click

from workbench.cli import calculating, inspecting, publishing, starting
from workbench.cli.common import shared_options


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="process-workbench")
@shared_options
def main() -> None:
    """Process datasheets and calculation notes from a project file.

    Exit status: 0 done; 1 some item failed (or warned, with --strict); 2 nothing could be done.
    """
    atexit.register(gc.freeze)  # spares a last collection, which takes a tenth of a long run


for command in (
    publishing.build,
    publishing.issue,
    calculating.calc,
    calculating.diff,
    inspecting.list_installed,
    inspecting.describe,
    inspecting.verify,
    inspecting.doctor,
    starting.init,
    starting.new_plugin,
):
    main.add_command(command)
