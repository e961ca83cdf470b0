"""What a worksheet collects, to be frozen into the records of a case."""

from typing import Any

from workbench.calculator.figures import Figure
from workbench.calculator.records import Check, Entry, Heading, Step
from workbench.errors import Message
from workbench.units.kinds import Kind


class Log:
    """All that a procedure has written. A worksheet shares one with its parts."""

    __slots__ = (
        "assumptions",
        "checks",
        "entries",
        "figures",
        "kinds",
        "messages",
        "products",
        "working",
    )

    def __init__(self, entries: dict[str, Entry]) -> None:
        self.entries = entries
        self.messages: list[Message] = []
        self.checks: list[Check] = []
        self.working: list[Step | Heading] = []
        self.figures: list[Figure] = []
        self.assumptions: list[str] = []
        self.kinds: dict[str, Kind] = {}
        self.products: dict[str, dict[str, Any]] = {}
