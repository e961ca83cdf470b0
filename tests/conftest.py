import json
import textwrap

import pypdf
import pytest
from click.testing import CliRunner

from workbench.cli import main

WATER = """
calculator = "line.liquid"
density = "1000 kg/m3"
viscosity = "1 cP"
length = "100 m"
"""


class Site:
    """A project folder, and the `workbench` command run on it."""

    #: The start of an item: a water line that lacks its flow and size.
    water = WATER
    line = WATER + 'volume_flow = "36 m3/h"\ninside_diameter = "100 mm"\n'

    def __init__(self, folder):
        self.folder = folder
        self.output = folder / "build"

    def write(self, text, name="project.toml"):
        file = self.folder / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).encode())
        return file

    def edit(self, old, new, name="project.toml"):
        file = self.folder / name
        text = file.read_text(encoding="utf-8")
        assert old in text
        file.write_text(text.replace(old, new), encoding="utf-8")

    def command(self, *arguments):
        return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)

    def run(self, command, *arguments):
        return self.command(command, self.folder, *arguments)

    def calc(self, *arguments):
        done = self.run("calc", "--json", *arguments)
        assert done.stdout, done.stderr
        return json.loads(done.stdout)["items"]

    def build(self, *arguments):
        return self.run("build", "--format", "html", "--jobs", "1", *arguments)

    def read(self, name):
        file = self.output / name
        if file.suffix == ".pdf":
            return "\n".join(page.extract_text() for page in pypdf.PdfReader(file).pages)
        return file.read_text(encoding="utf-8")

    def files(self, folder=None):
        """The content of every file of a build, by name."""
        folder = folder or self.output
        return {
            file.relative_to(folder).as_posix(): file.read_bytes()
            for file in folder.rglob("*")
            if file.is_file() and ".workbench" not in file.parts
        }


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path)
