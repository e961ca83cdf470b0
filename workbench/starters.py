"""Starting points for a project and for a plugin."""

import keyword
import re
import sys
from collections.abc import Mapping
from importlib import resources
from pathlib import Path

from workbench.errors import ProjectError
from workbench.phrases import _, suggest
from workbench.report.output import explaining_disk_errors, write_atomically

_SCAFFOLD = Path(__file__).with_name("scaffold")


def start_project(folder: Path, example: str) -> None:
    examples = Path(str(resources.files("workbench_examples")))
    names = sorted(file.parent.name for file in examples.glob("*/project.toml"))
    if example not in names:
        mend = suggest(example, names)
        raise ProjectError(_("There is no example '{name}'. {mend}", name=example, mend=mend))
    files = (
        file for file in (examples / example).iterdir() if file.is_file() and file.name[0] != "."
    )
    _write_new({folder / file.name: file.read_bytes() for file in files})


def start_plugin(folder: Path) -> None:
    """The package takes its name from the folder."""
    package = re.sub(r"[^a-z0-9]+", "_", folder.resolve().name.lower()).strip("_")
    is_taken = keyword.iskeyword(package) or package in sys.stdlib_module_names | sys.modules.keys()
    if not package.isidentifier() or is_taken:
        package = f"plugin_{package}".rstrip("_")
    files = {}
    for template in sorted(_SCAFFOLD.rglob("*.jinja")):
        name = (
            template.relative_to(_SCAFFOLD).with_suffix("").as_posix().replace("package", package)
        )
        text = template.read_text(encoding="utf-8").replace("{{ package }}", package)
        files[folder / name] = text.replace(
            "{{ distribution }}", package.replace("_", "-")
        ).encode()
    _write_new(files)


def _write_new(files: Mapping[Path, bytes]) -> None:
    for file in files:
        if file.exists():
            raise ProjectError(_("{file} exists already. Choose another folder.", file=str(file)))
    with explaining_disk_errors():
        for file, content in files.items():
            write_atomically(file, content)
