"""Rewrites docs/calculators/ from the built-in calculators' declarations."""

from pathlib import Path

from workbench.registry import Registry
from workbench.report.description import reference_pages

folder = Path(__file__).parents[1] / "docs" / "calculators"
folder.mkdir(exist_ok=True)
for name, page in reference_pages(Registry()).items():
    (folder / name).write_text(page, encoding="utf-8")
