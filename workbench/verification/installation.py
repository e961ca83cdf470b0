"""Checks that the installation can do its work."""

import platform
from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from workbench.registry import NOT_INSTALLED, Registry, reason_for, version_of
from workbench.report.pdf import Pages
from workbench.units.display import Display


class Finding(NamedTuple):
    state: Literal["ok", "missing", "failed"]
    subject: str
    detail: str


def findings(registry: Registry) -> Iterator[Finding]:
    display = Display()
    yield Finding("ok", "process-workbench", version_of("process-workbench"))
    yield Finding("ok", "Python", f"{platform.python_version()} on {platform.platform()}")
    try:
        Pages("<p>Test</p>", "", (Path.cwd(),)).pdf()
        yield Finding("ok", "PDF", f"WeasyPrint {version_of('weasyprint')} with Pango")
    except Exception as error:  # whatever it is, it is the finding
        yield Finding("failed", "PDF", display.text(reason_for(error)))
    yield from (Finding("ok", "plugin", plugin.label) for plugin in registry.plugins)
    yield from (Finding("failed", "plugin", display.text(fault)) for fault in registry.faults)
    users: dict[str, list[str]] = {}
    for package, _plugin in registry.packages:
        for library in package.libraries:
            users.setdefault(library, []).append(package.id)
    for library, packages in users.items():
        if version_of(library) != NOT_INSTALLED:
            yield Finding("ok", library, version_of(library))
        else:
            yield Finding("missing", library, f"needed only by {', '.join(packages)}")
