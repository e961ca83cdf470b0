"""HTML to PDF, through WeasyPrint."""

import contextlib
import gc
import io
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from workbench.errors import ProjectError
from workbench.phrases import _
from workbench.report import fonts

INSTALL_PANGO = _(
    "PDF needs the Pango library, which was not found. Install it:\n"
    "  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
    "  Fedora: sudo dnf install pango\n"
    "  macOS: brew install pango\n"
    "  Windows: install MSYS2, run 'pacman -S mingw-w64-x86_64-pango' in it, and set "
    "WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin folder\n"
    "Or build with --format html, which needs none of these."
)


@cache
def load_weasyprint() -> Any:
    try:
        # On failure it prints its own advice, which ours replaces.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError) as error:
        raise PangoMissingError(INSTALL_PANGO) from error
    return weasyprint


class PangoMissingError(ProjectError):
    """No PDF can be made on this machine."""


class Pages:
    """A document laid out, but not yet painted. Only files within `readable` can be drawn on."""

    def __init__(self, html: str, style: str, readable: tuple[Path, ...]) -> None:
        self._is_usual = fonts.is_usual(html)
        stylesheet, font_configuration, fetcher = _prepared(style, readable, self._is_usual)
        source = load_weasyprint().HTML(
            string=html, base_url=f"{readable[0].as_uri()}/", url_fetcher=fetcher
        )
        self._document = source.render(stylesheets=[stylesheet], font_config=font_configuration)
        self.count = len(self._document.pages)

    @property
    def length(self) -> float:
        """In pages, with the last counted as far as the anchor `end`."""
        last = self._document.pages[-1]
        end = last.anchors["end"][1] if "end" in last.anchors else last.height
        return float(self.count - 1 + end / last.height)

    def pdf(self) -> bytes:
        return bytes(self._document.write_pdf(full_fonts=self._is_usual))


@lru_cache(maxsize=4)
def _prepared(style: str, readable: tuple[Path, ...], is_usual: bool) -> tuple[Any, Any, Any]:
    weasyprint = load_weasyprint()
    font_folder = fonts.usual_fonts() if is_usual else fonts.whole_fonts()
    fetcher = _fetcher((*readable, font_folder))
    configuration = weasyprint.text.fonts.FontConfiguration()
    stylesheet = weasyprint.CSS(
        string=fonts.font_faces(font_folder) + style,
        base_url=f"{readable[0].as_uri()}/",
        font_config=configuration,
        url_fetcher=fetcher,
    )
    return stylesheet, configuration, fetcher


def _fetcher(readable: tuple[Path, ...]) -> Any:
    fetcher = load_weasyprint().URLFetcher(allowed_protocols=("data", "file"))
    fetch = fetcher.fetch

    def fetch_if_readable(url: str, headers: Any = None) -> Any:
        parts = urlsplit(url)
        if parts.scheme == "file":
            file = Path(url2pathname(parts.path)).resolve()
            if parts.netloc or not any(
                file.is_relative_to(folder.resolve()) for folder in readable
            ):
                raise ValueError(f"{url} is outside the project and its templates")
        return fetch(url, headers)

    fetcher.fetch = fetch_if_readable
    return fetcher


@contextlib.contextmanager
def without_collection() -> Iterator[None]:
    """Layout makes a great many objects that all live to its end. Collect them once, then."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
