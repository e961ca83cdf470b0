"""What the workbench tells its user: messages, and the exceptions that become messages."""

from typing import Literal, NamedTuple

Level = Literal["note", "warning", "error"]


class Message(NamedTuple):
    """A remark on an item. `code` is stable; `field` is the input to look at."""

    level: Level
    code: str
    text: str
    field: str | None = None

    def __str__(self) -> str:
        return _in_english(self.text)


class WorkbenchError(Exception):
    """A failure that the user can mend, shown without a traceback."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return _in_english(self.text)


class InputError(WorkbenchError):
    """An input is refused. The text gives the value, the reason and the mend."""

    def __init__(self, field: str | None, text: str, code: str = "invalid-input") -> None:
        super().__init__(text)
        self.args = (field, text, code)
        self.field = field
        self.code = code

    @property
    def message(self) -> Message:
        return Message("error", self.code, self.text, self.field)


class ReadError(WorkbenchError):
    """Typed text is not a value of the kind wanted."""


class PropertyError(WorkbenchError):
    """A property package cannot give what was asked: an unknown name, no such state."""


class NoRootError(WorkbenchError):
    """A solver's bracket holds no solution."""


class ProjectError(WorkbenchError):
    """The project cannot be read, or its output cannot be written."""


class DeclarationError(WorkbenchError):
    """A plugin declares or uses something wrongly."""


def _in_english(text: str) -> str:
    from workbench.units.display import Display  # units raise these errors themselves

    return Display().text(text)
