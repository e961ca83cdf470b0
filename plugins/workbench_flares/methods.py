"""The two methods of a flare system, and the scope of both."""

from workbench import Worksheet, _

METHODS = {"api-521": _("API 521"), "tan": _("Tan (1967)")}


def note_scope(sheet: Worksheet) -> None:
    sheet.note(
        "preliminary",
        _("This is preliminary sizing for a subsonic pipe flare. The vendor is to confirm it."),
    )
