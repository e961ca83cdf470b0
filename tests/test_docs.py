"""The manual's code runs, and its generated pages are current."""

import re
import shlex
from pathlib import Path

import pytest

from workbench.registry import Registry
from workbench.report.description import reference_pages

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"


def blocks(page, language):
    text = (DOCS / page).read_text(encoding="utf-8")
    return re.findall(rf'^```{language}(?: title="(.+?)")?\n(.*?)^```', text, re.S | re.M)


def test_the_calculator_pages_are_current():
    pages = {
        file.name: file.read_text(encoding="utf-8") for file in (DOCS / "calculators").iterdir()
    }
    assert pages == reference_pages(Registry()), "run: python scripts/write_reference.py"


def test_the_tutorial(site, monkeypatch):
    monkeypatch.chdir(site.folder)
    for name, text in blocks("plugins.md", r"\w+"):
        site.write(text, name)
    assert site.command(*shlex.split((site.folder / "run").read_text())[1:]).exit_code == 0
    # (3 / 0.05)^2 sqrt(8 / 9.80665) / 0.61 = 5330.4 s
    assert "88.84" in site.read("datasheets/T-101.pdf")


def test_the_project_file_shown(site):
    site.write(blocks("project-file.md", "toml")[0][1])
    assert site.run("calc", "--strict").exit_code == 0


def test_the_script_shown(capsys):
    exec(blocks("api.md", "python")[0][1], {})
    assert capsys.readouterr().out.startswith("4 in")


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *DOCS.glob("*.md")], ids=lambda page: page.name
)
def test_links(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
