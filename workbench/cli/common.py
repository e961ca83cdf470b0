"""What all commands share: options, the way they fail, and the way they print."""

import functools
import io
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

import click

from workbench.errors import WorkbenchError
from workbench.project.settings import LANGUAGES, UNIT_SETS

if TYPE_CHECKING:
    from workbench.report.press import Progress
    from workbench.report.wording import Remark

Command = Callable[..., Any]

_COLORS = {"error": "red", "warning": "yellow", "note": None}

project_argument = click.argument(
    "path", metavar="PROJECT", type=click.Path(path_type=Path), default="."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, in SI units.")
strict_option = click.option("--strict", is_flag=True, help="Treat warnings as failures.")
units_option = click.option("--units", type=click.Choice(UNIT_SETS), help="Units to show.")
language_option = click.option(
    "--language", type=click.Choice(LANGUAGES), help="Language to write in."
)


def shared_options(command: Command) -> Command:
    """Add --plugins and --debug, which may stand before or after the subcommand."""

    def keep(context: click.Context, option: click.Parameter, value: Any) -> None:
        if option.name == "plugins":
            context.meta.setdefault("plugins", []).extend(value)
        elif value:
            context.meta["debug"] = True

    @click.option(
        "--plugins",
        multiple=True,
        metavar="DIR",
        type=click.Path(path_type=Path),
        callback=keep,
        expose_value=False,
        help="Also load the .py plugins in this folder.",
    )
    @click.option(
        "--debug", is_flag=True, callback=keep, expose_value=False, help="Show tracebacks."
    )
    @functools.wraps(command)
    def guarded(**options: Any) -> None:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")  # a legacy code page lacks some signs
        try:
            command(**options)
        except KeyboardInterrupt:
            fail("Interrupted. No file was left half written.", 130)
        except (click.ClickException, click.exceptions.Exit, BrokenPipeError):
            raise
        except Exception as error:
            if is_debug():
                raise
            is_ours = isinstance(error, WorkbenchError)
            fail(
                str(error) if is_ours else f"{type(error).__name__}: {error} (--debug shows where)"
            )

    return guarded


def plugin_folders() -> list[Path]:
    return list(click.get_current_context().meta.get("plugins", ()))


def is_debug() -> bool:
    return bool(click.get_current_context().meta.get("debug"))


def fail(text: str, status: int = 2) -> NoReturn:
    click.echo(f"{click.style('error', fg='red')}: {text}", err=True)
    sys.exit(status)


def tell(remarks: Iterable["Remark"]) -> None:
    lines = [f"{click.style(each.level, fg=_COLORS[each.level])}: {each}" for each in remarks]
    if lines:
        click.echo("\n".join(lines).replace("\u00a0", " "), err=True)


def exit_for(statuses: Iterable[str], strict: bool) -> NoReturn:
    failing = {"error", "warning"} if strict else {"error"}
    sys.exit(1 if failing & set(statuses) else 0)


def print_table(title: str, headers: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A table on a terminal; aligned plain text when piped."""
    lines = [list(row) for row in rows]
    if not sys.stdout.isatty():
        lines = [list(headers), *lines] if any(headers) else lines
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        plain = ["  " + "  ".join(map(str.ljust, line, widths)).rstrip() for line in lines]
        click.echo("\n".join([title, *plain, ""]))
        return
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(*map(Text, headers), box=box.SIMPLE_HEAD, show_header=any(headers))  # type: ignore[arg-type]
    for line in lines:
        table.add_row(*map(Text, line))
    Console().print(Text(title, style="bold"), table)


@contextmanager
def progress() -> Iterator["Progress"]:
    """A bar on a terminal; a line for each tenth of a long build when piped."""
    if not sys.stderr.isatty():

        def tell_tenths(done: int, total: int) -> None:
            if total >= 20 and done * 10 // total > (done - 1) * 10 // total:
                click.echo(f"Rendered {done} of {total}", err=True)

        yield tell_tenths
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Building", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
