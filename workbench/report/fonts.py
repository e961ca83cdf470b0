"""The documents' fonts: matplotlib's DejaVu, so that every machine prints the same.

Subsetting them for each PDF would take half of its time. They are cut down once instead, to the
characters that documents usually hold, and embedded whole.
"""

import hashlib
import importlib.util
import logging
import re
import tempfile
from io import BytesIO
from pathlib import Path

import platformdirs

from workbench.report.output import write_atomically

_FACES = {
    "DejaVuSans.ttf": "font-family: 'Workbench Sans'",
    "DejaVuSans-Bold.ttf": "font-family: 'Workbench Sans'; font-weight: bold",
    "DejaVuSerif-Italic.ttf": "font-family: 'Workbench Serif'; font-style: italic",
}
_USUAL = "".join(
    [
        *map(chr, (*range(0x20, 0x7F), *range(0xA0, 0x100), *range(0x391, 0x3CA))),
        "⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄–—‘’“”…•→←−√≤≥≈∞✓✗′″\u2005\u2009\u202f",
    ]
)
_UNUSUAL = re.compile(f"[^\\s{re.escape(_USUAL)}]")


def is_usual(text: str) -> bool:
    """Whether the cut-down fonts can print all of `text`."""
    return not _UNUSUAL.search(text)


def font_faces(folder: Path) -> str:
    return "".join(
        f"@font-face {{ {face}; src: url('{(folder / name).as_uri()}') }}"
        for name, face in _FACES.items()
    )


def whole_fonts() -> Path:
    specification = importlib.util.find_spec("matplotlib")  # importing it would be slow
    assert specification is not None and specification.origin is not None
    return Path(specification.origin).parent / "mpl-data" / "fonts" / "ttf"


def usual_fonts() -> Path:
    """The folder of the cut-down fonts, which are made the first time."""
    originals = [whole_fonts() / name for name in _FACES]
    key = hashlib.sha256(repr([_USUAL, *(file.stat().st_size for file in originals)]).encode())
    name = f"fonts-{key.hexdigest()[:12]}"
    try:
        return _cut_down(originals, platformdirs.user_cache_path("process-workbench") / name)
    except OSError:  # no home folder to write in
        return _cut_down(originals, Path(tempfile.mkdtemp(prefix="workbench-")) / name)


def _cut_down(originals: list[Path], folder: Path) -> Path:
    for original in originals:
        if (folder / original.name).exists():
            continue
        from fontTools import subset

        logging.getLogger("fontTools").setLevel(logging.ERROR)
        options = subset.Options(hinting=False, layout_features=[], notdef_outline=True)
        font = subset.load_font(str(original), options)
        subsetter = subset.Subsetter(options)
        subsetter.populate(text=_USUAL)
        subsetter.subset(font)
        buffer = BytesIO()
        font.save(buffer)
        write_atomically(folder / original.name, buffer.getvalue())
    return folder
