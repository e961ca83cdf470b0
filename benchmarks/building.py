"""A cold build against a plain WeasyPrint loop, and rebuilds against the cold build."""

import tempfile
from pathlib import Path

from measuring import Figure, run, workbench, write_plant

PLAIN_LOOP = """
import pathlib, sys, weasyprint
for page in pathlib.Path(sys.argv[1]).glob("*/*.html"):
    weasyprint.HTML(page).write_pdf(page.with_suffix(".pdf"))
"""


def measure() -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        plant = write_plant(Path(scratch, "plant"), 100)
        workbench("build", plant, "--format", "html", "-o", Path(scratch, "pages"))
        workbench("build", plant, "--only", "X-0", "-o", Path(scratch, "warm-up"))
        plain = run("-c", PLAIN_LOOP, Path(scratch, "pages")).seconds
        cold = workbench("build", plant, "--jobs", "2").seconds
        unchanged = workbench("build", plant, "--jobs", "2").seconds
        file = plant / "project.toml"
        file.write_text(file.read_text().replace("1.0003000 cP", "1.5 cP"))
        one_changed = workbench("build", plant, "--jobs", "2").seconds
    return [
        ("Cold build of 100 items, seconds", cold, ""),
        ("Plain WeasyPrint loop over cold build", plain / cold, "at least 3"),
        ("Rebuild with nothing changed, % of cold", 100 * unchanged / cold, "at most 3"),
        ("Rebuild with one item changed, % of cold", 100 * one_changed / cold, "at most 10"),
    ]
