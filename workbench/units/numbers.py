"""Numbers as people type them: `1,5`, `1 500`, `1.234,5`, `1 1/2`, `2.1e-3`."""

import math
import re

from workbench.errors import ReadError
from workbench.phrases import _

#: The decimal separator of a table that uses both, in which even `1.500` is in doubt.
MIXED = "mixed"

_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "’": "'", "⁄": "/"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_FRACTION = re.compile(r"([+-]?) ?(?:(\d{1,9})[ -]+)?(\d{1,3})/(\d{1,3})(?![\d.,])", re.ASCII)
_DECIMAL = re.compile(
    r"([+-]?) ?((?:\d{1,3}(?:[ ']\d{3}(?![\d/]))+|\d|[.,](?=\d))[\d.,]*)(?:[eE]([+-]?\d+))?",
    re.ASCII,
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:([., '])\d{3})(?:\1\d{3})*")
_PLAIN = re.compile(r"\d{1,15}(?:\.(?:\d{1,2}|\d{4,15}))?", re.ASCII)
_DOUBTFUL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def split_number(text: str, separator: str | None = None) -> tuple[float, str]:
    """The number that `text` starts with, and the rest of it.

    `separator` is the decimal separator, if known. It matters only for the likes of `1,500`.
    """
    if _PLAIN.fullmatch(text):  # most of a long table
        return float(text), ""
    plain = text.translate(_SIGNS).strip()
    if (match := _FRACTION.match(plain)) and int(match[4]):
        number = int(match[2] or 0) + int(match[3]) / int(match[4])
    elif match := _DECIMAL.match(plain):
        digits, exponent = match[2], match[3]
        mark = _decimal_mark(digits, "." if exponent and "." in digits else separator)
        number = float(f"{_ungrouped(digits, mark)}e{exponent or 0}")
    else:
        raise ReadError(_("It does not start with a number."))
    if not math.isfinite(number):
        raise ReadError(_("It is not a finite number."))
    return -number if match[1] == "-" else number, plain[match.end() :].strip()


def separator_shown_by(text: str) -> str | None:
    """The decimal separator that `text` proves its writer to use, if it proves one."""
    if _PLAIN.fullmatch(text):
        return "." if "." in text else None
    match = _DECIMAL.match(text.translate(_SIGNS).strip())
    if not match or _DOUBTFUL.fullmatch(match[2]) or not {".", ","} & set(match[2]):
        return None
    return _decimal_mark(match[2], None)


def _decimal_mark(digits: str, separator: str | None) -> str:
    if _DOUBTFUL.fullmatch(digits):
        if separator in (".", ","):
            return separator
        if separator is None and "." in digits:
            return "."
        raise ReadError(
            _(
                "'{digits}' may mean {decimal} or {whole}. Write one of those, "
                'or set decimal_separator = "." or "," under [project].',
                digits=digits,
                decimal=digits.replace(",", ".") + "0",
                whole=re.sub("[.,]", "", digits),
            )
        )
    last = max(".,", key=digits.rfind)
    if digits.count(last) > 1:  # repeated, so it groups thousands
        return "," if last == "." else "."
    return last


def _ungrouped(digits: str, mark: str) -> str:
    whole, _mark, decimals = digits.partition(mark)
    whole_is_sound = not whole or whole.isdigit() or _THOUSANDS.fullmatch(whole)
    if not whole_is_sound or (decimals and not decimals.isdigit()):
        raise ReadError(_("'{digits}' is not a well-formed number.", digits=digits))
    return re.sub(r"\D", "", whole) + "." + decimals
