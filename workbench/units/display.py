"""Numbers, units and text as one reader sees them."""

import math
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

import attrs

from workbench.constants import ATMOSPHERE
from workbench.phrases import Text, Worded
from workbench.units.kinds import NUMBER, PRESSURE, Kind
from workbench.units.reading import scale_of

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_GAUGE_UNITS = {"si": "kPa(g)", "metric": "barg", "us": "psig"}
_EXACT_DIGITS = 6
_TYPOGRAPHY = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"^1$", ""),
        (r"H2O", "H₂O"),
        (r"(?<=[a-z])2\b", "²"),
        (r"(?<=[a-z])3\b", "³"),
        (r"deg(?=[CFR])", "°"),
        (r"^deg$", "°"),
        (r"\bum\b", "µm"),
        (r"microinch", "µin"),
        (r"(?<!\d)[ *](?!\d)", "·"),
    ]
]


class Value(NamedTuple):
    """A number in SI with its kind, to be shown in the reader's units."""

    number: float
    kind: Kind = NUMBER


@attrs.frozen(kw_only=True)
class Display:
    """A unit set, a number format and a language."""

    units: str = "si"
    overrides: Mapping[str, str] = attrs.field(factory=dict)  # kind name -> unit
    atmosphere: float = ATMOSPHERE
    #: Whether a pressure within a text is shown as a gauge one.
    is_gauge: bool = False
    decimal_separator: str = "."
    language: str = "en"
    catalog: Mapping[str, str] = attrs.field(factory=dict, repr=False)

    def unit_name(self, kind: Kind, gauge: bool = False) -> str:
        """The unit that `kind` is shown in, spelt as it would be typed."""
        unit = self.overrides.get(kind.name) or kind.shown_in(self.units)
        if kind.role != "pressure":
            return unit
        scale = scale_of(unit, kind)
        if gauge and not scale.gauge:
            return _GAUGE_UNITS[self.units]
        says_datum = scale.gauge or re.search(r"(?<!P)a\W?$|abs", unit)
        return unit if says_datum else f"{unit}(a)"

    def unit(self, kind: Kind, gauge: bool = False) -> str:
        return typeset_unit(self.unit_name(kind, gauge))

    def convert(self, value: float, kind: Kind, gauge: bool = False) -> float:
        """An SI value as a number of the unit shown."""
        if kind.unit != "1" and self.unit_name(kind, gauge) == kind.unit:
            return value  # also serves a plugin's kind whose unit is only a label
        return scale_of(self.unit_name(kind, gauge), kind).from_si(value, self.atmosphere)

    def magnitude(
        self, value: float, kind: Kind, digits: int | None = None, gauge: bool = False
    ) -> str:
        """An SI value as text, without its unit."""
        number = self.convert(value, kind, gauge)
        if kind.role in ("temperature", "pressure"):
            number = round(number, 9)  # an offset leaves noise where zero is meant
        return self.number(number, digits or kind.digits)

    def quantity(self, value: float, kind: Kind, digits: int | None = None) -> str:
        """An SI value as text, with its unit."""
        gauge = self.is_gauge and kind == PRESSURE
        unit = self.unit(kind, gauge)
        space = "" if unit in ("", "°") else "\u00a0"
        return f"{self.magnitude(value, kind, digits, gauge)}{space}{unit}"

    def number(self, number: float, digits: int = 4) -> str:
        """A number to `digits` significant figures; a round one, such as a typed one, in full."""
        if number == 0 or not math.isfinite(number):
            return "0" if number == 0 else str(number)
        rounded = Decimal(f"{number:.{max(digits, _EXACT_DIGITS)}g}")
        if not math.isclose(rounded, number, rel_tol=1e-11):
            whole_digits = rounded.adjusted() + 1
            figures = max(digits, whole_digits) if whole_digits <= 6 else digits
            rounded = Decimal(f"{number:.{figures - 1}e}")
        elif rounded.adjusted() >= 6:
            rounded = rounded.normalize()
        power = rounded.adjusted()
        if -5 < power < max(6, digits):
            return self.localize(f"{rounded:,f}")
        mantissa = self.localize(f"{rounded.scaleb(-power):f}")
        return f"{mantissa}×10{str(power).translate(_SUPERSCRIPTS)}"

    def localize(self, number: str) -> str:
        """Restyle a number written with a decimal point and commas between thousands."""
        if self.language != "en" or self.decimal_separator == ",":
            number = number.replace(",", "\u202f").replace(".", self.decimal_separator)
        return number.replace("-", "−")

    def text(self, text: str) -> str:
        """A label or message, translated and with its placeholders filled."""
        text = text.original if isinstance(text, Worded) else text
        translated = self.catalog.get(text) or str(text)
        if isinstance(text, Text) and text.arguments:
            arguments = {name: self.argument(value) for name, value in text.arguments.items()}
            return translated.format_map(arguments)
        return translated

    def argument(self, value: Any) -> str:
        """Whatever may fill a placeholder or a table cell, as text."""
        if isinstance(value, Value):
            return self.quantity(value.number, value.kind)
        if isinstance(value, Text | Worded):
            return self.text(value)
        if isinstance(value, float):
            return self.number(value)
        if isinstance(value, Decimal):  # rounded on purpose, so its zeros stay
            return self.localize(f"{value:f}")
        if isinstance(value, list | tuple):
            return ", ".join(self.argument(member) for member in value)
        return str(value)


def typeset_unit(unit: str) -> str:
    """`Btu/(h ft2 degF)` as `Btu/(h·ft²·°F)`."""
    for pattern, replacement in _TYPOGRAPHY:
        unit = pattern.sub(replacement, unit)
    return unit
