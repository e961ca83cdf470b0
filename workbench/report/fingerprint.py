"""Digests of all that a build depends on, to tell when a cached file is still right."""

import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from workbench.project.revisions import record_files
from workbench.registry import Registry, entry_points, loose_files
from workbench.report.documents import House, default_templates
from workbench.report.output import PRIVATE, digest_of


def code_and_style(registry: Registry, house: House) -> list[Path]:
    """The files and folders of the code, the translations, the templates and the logo."""
    return [
        Path(__file__).parents[1],
        default_templates(),
        *(plugin.location for plugin in registry.plugins),
        *registry.locale_folders(),
        *house.template_folders,
        *filter(None, [house.settings.logo]),
    ]


def content_digest(paths: Iterable[Path], output: Path) -> str:
    """A digest of these files and folders, and of the versions of all that is installed."""
    files = sorted({file for path in paths for file in _files_in(path, output)})
    return digest_of([(str(file), digest_of(file.read_bytes())) for file in files], _installed())


def build_digest(
    paths: Iterable[Path], project_file: Path, plugin_folders: Iterable[Path], output: Path
) -> str:
    """As `content_digest`, with the plugins and issued revisions that may have appeared since."""
    loose = loose_files(plugin_folders)
    helpers = [file for folder in {file.parent for file in loose} for file in folder.glob("*.py")]
    content = content_digest([*paths, *helpers, *record_files(project_file.parent)], output)
    return digest_of(content, [entry.value for entry in entry_points()], str(project_file))


def _files_in(path: Path, output: Path) -> Iterator[Path]:
    if path.is_file():
        yield path
    for folder, subfolders, names in os.walk(path):
        subfolders[:] = [
            name
            for name in subfolders
            if name not in ("__pycache__", ".git", ".venv", PRIVATE)
            and Path(folder, name) != output
        ]
        yield from (file for name in names if (file := Path(folder, name)).is_file())


def _installed() -> list[str]:
    """A distribution's folder name holds its version."""
    folders = [Path(entry) for entry in sys.path if entry]
    return sorted(each.name for folder in folders for each in folder.glob("*.dist-info"))
