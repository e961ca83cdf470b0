"""Joins PDFs that were rendered apart: one long WeasyPrint document would take gigabytes."""

import io
from collections.abc import Callable, Iterable
from typing import NamedTuple

import pikepdf
from pikepdf import Name, OutlineItem

_MARGIN = 34.0  # points; that of the footer in style.css
_BASELINE = 16.4
_DIGIT_WIDTH = 3.2


class Part(NamedTuple):
    """A PDF, and its place among the bookmarks: under `group` if it has one."""

    content: bytes
    bookmark: str = ""
    group: str = ""


def bind(
    parts: Iterable[Part], title: str, stamp: Callable[[int, int], str], centered: bool
) -> bytes:
    """One PDF, with `stamp(page, pages)` at the foot of each page, centered or on the right."""
    book = pikepdf.new()
    groups: dict[str, OutlineItem] = {}
    with book.open_outline() as outline:
        for part in parts:
            first = len(book.pages)
            with pikepdf.open(io.BytesIO(part.content)) as source:
                book.pages.extend(source.pages)
            if part.group and part.group not in groups:
                groups[part.group] = OutlineItem(part.group, first)
                outline.root.append(groups[part.group])
            if part.bookmark:
                siblings = groups[part.group].children if part.group else outline.root
                siblings.append(OutlineItem(part.bookmark, first))
    _share_fonts(book)
    _stamp(book, stamp, centered)
    book.docinfo["/Title"] = title
    buffer = io.BytesIO()
    book.save(buffer, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return buffer.getvalue()


def _share_fonts(book: pikepdf.Pdf) -> None:
    """Every part embeds the same fonts. Keep one of each."""
    kept: dict[tuple[bytes, ...], pikepdf.Object] = {}
    for page in book.pages:
        fonts = page.obj.Resources.get("/Font", pikepdf.Dictionary())
        for name, font in list(fonts.items()):
            if "/DescendantFonts" not in font:
                continue
            face = font.DescendantFonts[0]
            if "/FontFile2" in face.FontDescriptor:
                file, characters = face.FontDescriptor.FontFile2, font.ToUnicode
                key = (file.read_raw_bytes(), characters.read_raw_bytes(), face.W.unparse())
                fonts[name] = kept.setdefault(key, font)


def _stamp(book: pikepdf.Pdf, stamp: Callable[[int, int], str], centered: bool) -> None:
    font = book.make_indirect(
        pikepdf.Dictionary(
            Type=Name.Font,
            Subtype=Name.Type1,
            BaseFont=Name.Helvetica,
            Encoding=Name.WinAnsiEncoding,
        )
    )
    save_state, total = book.make_stream(b"q\n"), len(book.pages)
    for number, page in enumerate(book.pages, 1):
        if not (text := stamp(number, total)):
            continue
        width, length = float(page.mediabox[2]), _DIGIT_WIDTH * len(text)
        left = (width - length) / 2 if centered else width - _MARGIN - length
        page.add_resource(font, Name.Font, Name("/Stamp"))
        page.contents_add(save_state, prepend=True)
        shown = text.encode("cp1252", "replace").hex()
        page.contents_add(
            f"\nQ BT 0.35 g /Stamp 6.5 Tf {left:.1f} {_BASELINE} Td <{shown}> Tj ET".encode()
        )
