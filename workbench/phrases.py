"""Text that is translated, and has its numbers converted, only when it is shown."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any


class Text(str):
    """A gettext message id, with the arguments for its `{placeholders}`.

    An argument may be a `Value` (shown in the reader's units), a number, another `Text`,
    a plain string (shown as it is) or a list of these.
    """

    arguments: dict[str, Any]

    def __repr__(self) -> str:
        return f"_({str.__repr__(self)}, **{self.arguments!r})"


class Worded(str):
    """A text result in English, which keeps its `original` for documents in other languages."""

    original: Text


def _(message: str, /, **arguments: Any) -> Text:
    """Mark `message` for translation: `_("At most {limit}.", limit=Value(3, VELOCITY))`."""
    text = Text(message)
    text.arguments = arguments
    return text


def lines(texts: Iterable[str]) -> Text:
    """Several texts, one to a line."""
    numbered = {f"line{index}": text for index, text in enumerate(texts)}
    return _("\n".join(f"{{{name}}}" for name in numbered), **numbered)


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `name` most resembles, if any does."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    matches = get_close_matches(name.casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggest(name: str, known: Iterable[str]) -> Text:
    """The mend for an unknown name: the nearest known one, or else all of them."""
    names = sorted(known)
    if match := nearest(name, names):
        return _("Did you mean '{name}'?", name=match)
    if not names:
        return _("None is defined.")
    return _("Choose from: {names}.", names=names if len(names) <= 40 else [*names[:40], "…"])
