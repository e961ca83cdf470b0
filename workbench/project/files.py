"""Reads a user's file as it was saved: any common encoding, and within our size limits."""

import codecs
import unicodedata
from pathlib import Path

from workbench.errors import ProjectError
from workbench.phrases import _

MAX_FILE_SIZE = 50 * 2**20

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]


def read_bytes(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            content = stream.read(MAX_FILE_SIZE + 1)
    except OSError as error:
        raise ProjectError(
            _("{file} cannot be read: {reason}.", file=str(file), reason=error.strerror)
        ) from error
    if len(content) > MAX_FILE_SIZE:
        raise ProjectError(
            _(
                "{file} is larger than {limit} MB. Split it.",
                file=file.name,
                limit=MAX_FILE_SIZE >> 20,
            )
        )
    return content


def read_text(file: Path, encoding: str | None = None) -> str:
    """The file's text: by its byte-order mark, else as UTF-8, else as Windows-1252."""
    content = read_bytes(file)
    for candidate in [encoding] if encoding else _encodings(content):
        try:
            text = content.decode(candidate)
        except (UnicodeError, LookupError):
            continue
        text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
        if "\0" not in text:  # a space pasted from a web page does not break, and TOML refuses it
            return unicodedata.normalize("NFC", text).replace("\u00a0", " ")
    raise ProjectError(_("{file} is not text that can be read. Save it as UTF-8.", file=file.name))


def _encodings(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    if b"\0" in content[:200]:
        return [
            "utf-16-be" if content[:200:2].count(0) > content[1:200:2].count(0) else "utf-16-le"
        ]
    return ["utf-8", "cp1252"]
