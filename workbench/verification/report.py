"""The software-validation report."""

import platform
from collections.abc import Sequence
from pathlib import Path

from workbench.phrases import _
from workbench.project.model import Settings
from workbench.project.revisions import Standing
from workbench.registry import Registry, version_of
from workbench.report.documents import House, Job, TitleBlock, render
from workbench.report.issue import today
from workbench.report.output import explaining_disk_errors, write_atomically
from workbench.report.wording import display_for
from workbench.verification.cases import Report


def write_report(
    file: Path, reports: Sequence[Report], faults: Sequence[str], registry: Registry, language: str
) -> None:
    settings = Settings(name="Process Workbench", language=language)
    libraries = {"process-workbench", "numpy", "scipy", "pint"}
    libraries.update(name for report in reports for name in report.calculator.libraries)
    libraries.update(name for package, _plugin in registry.packages for name in package.libraries)
    context = {
        "reports": reports,
        "faults": faults,
        "date": today(),
        "case_count": sum(len(report.cases) for report in reports),
        "failed_count": sum(len(report.failed) for report in reports),
        "software": [
            f"Python {platform.python_version()} ({platform.system()} {platform.machine()})",
            *(plugin.label for plugin in registry.plugins),
            *(f"{name} {version_of(name)}" for name in sorted(libraries, key=str.casefold)),
        ],
    }
    job = Job(
        template="validation.html",
        block=TitleBlock(
            title=_("Software validation"),
            subtitle=_("Reference cases"),
            standing=Standing(is_draft=False),
        ),
        context=context,
        display=display_for(settings, registry),
        house=House.of(settings, Path(), registry),
        format="html" if file.suffix.lower() == ".html" else "pdf",
    )
    with explaining_disk_errors():
        write_atomically(file, render(job).content)
