"""A typed value, such as `4 barg`, as a number in SI."""

import math
import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from workbench.constants import ATMOSPHERE, ZERO_CELSIUS
from workbench.errors import ReadError
from workbench.phrases import _
from workbench.units.kinds import PRESSURE, PRESSURE_GRADIENT, ROTATION, Kind
from workbench.units.numbers import split_number
from workbench.units.parser import Basis, Unit, parse_unit

MAX_LENGTH = 200

_OFFSETS = {"K": 0.0, "degR": 0.0, "degC": ZERO_CELSIUS, "degF": 459.67 / 1.8}
_DATUM = re.compile(
    r"(.+?)[ _-]?[(\[]?(?:(?P<gauge>g|ga|gauge|gage|man)|(?P<absolute>a|abs|absolute)"
    r"|(?P<difference>d|diff))\.?[)\]]?",
    re.IGNORECASE,
)
# Bare, these are absolute by custom. Any other bare pressure unit is as often meant as gauge.
_ABSOLUTE_WORDS = {"Pa", "hPa", "kPa", "MPa", "GPa", "atm", "torr", "mmHg", "N", "kN"}


class Scale(NamedTuple):
    """How a unit maps onto SI, and what else its spelling says."""

    factor: float
    offset: float = 0.0
    gauge: bool = False
    datum_assumed: bool = False
    basis: Basis | None = None

    def to_si(self, number: float, atmosphere: float) -> float:
        return number * self.factor + (atmosphere if self.gauge else self.offset)

    def from_si(self, value: float, atmosphere: float) -> float:
        return (value - (atmosphere if self.gauge else self.offset)) / self.factor


def to_si(text: str, kind: Kind) -> float:
    """Read a constant written in code: `to_si("60 degF", kinds.TEMPERATURE)`."""
    number, scale = read_quantity(text, kind, ".")
    return scale.to_si(number, ATMOSPHERE)


@lru_cache(maxsize=4096, typed=True)
def read_quantity(
    typed: str | float, kind: Kind, separator: str | None = None, default_unit: str = ""
) -> tuple[float, Scale]:
    """The number typed and its unit's scale. `default_unit` is that of a table's column."""
    if isinstance(typed, str):
        if len(typed) > MAX_LENGTH:
            raise ReadError(_("It is longer than {limit} characters.", limit=MAX_LENGTH))
        number, unit = split_number(typed, separator)
    else:
        number, unit = float(typed), ""
    unit = unit or default_unit
    scale = scale_of(unit, kind)
    if not math.isfinite(number * scale.factor):
        raise ReadError(_("It is not a finite number."))
    if kind.role == "fraction" and not unit and abs(number) > 1:
        raise ReadError(
            _("A bare number is a fraction of 1. For per cent, write '{number} %'.", number=number)
        )
    return number, scale


@lru_cache(maxsize=4096)
def scale_of(unit: str, kind: Kind) -> Scale:
    """The scale of `unit`, which must measure `kind`."""
    if unit in ("", "-", "1"):
        if kind.unit != "1":
            raise ReadError(_("It needs a unit, such as {units}.", units=_examples(kind)))
        return Scale(1.0)
    parsed, datum = _parse_with_datum(unit, kind)
    if kind.role == "pressure":
        if datum == "difference":
            raise ReadError(_("A static pressure is wanted here, not a difference."))
        is_customary = parsed.words[0][0] in _ABSOLUTE_WORDS
        return Scale(parsed.factor, 0.0, datum == "gauge", not datum and not is_customary)
    if datum in ("gauge", "absolute"):
        raise ReadError(
            _(
                "A pressure difference is neither gauge nor absolute. Use {units}.",
                units=_examples(kind),
            )
        )
    if kind.role == "temperature":
        if len(parsed.words) != 1:
            raise _wrong_kind(unit, kind)
        return Scale(parsed.factor, _OFFSETS[parsed.words[0][0]])
    is_at_base = kind.role in ("base-volume", "per-base-volume")
    if parsed.basis and is_at_base == (parsed.basis == "actual"):
        raise ReadError(
            _(
                "Actual and standard volumes are different things. Use {units}.",
                units=_examples(kind),
            )
        )
    return Scale(parsed.factor / _si_unit(kind).factor, basis=parsed.basis if is_at_base else None)


def are_compatible(first: Kind, second: Kind) -> bool:
    """Whether a value of one kind can stand for the other, as a length can for a diameter."""
    roles = {"plain" if kind.role == "fraction" else kind.role for kind in (first, second)}
    return len(roles) == 1 and _si_unit(first).dimension == _si_unit(second).dimension


def _si_unit(kind: Kind) -> Unit:
    return parse_unit("" if kind.unit == "1" else kind.unit)


def _parse_with_datum(unit: str, kind: Kind) -> tuple[Unit, str | None]:
    try:
        return _parse_as(unit, kind), None
    except ReadError:
        if kind.unit == PRESSURE.unit and (match := _DATUM.fullmatch(unit)):
            with suppress(ReadError):
                return _parse_as(match[1], kind), match.lastgroup
        raise


def _parse_as(unit: str, kind: Kind) -> Unit:
    spellings = [parse_unit(unit)]
    if kind.unit in (PRESSURE.unit, PRESSURE_GRADIENT.unit):
        spellings.append(parse_unit(unit, weight_as_force=True))
    if kind.unit == ROTATION.unit:  # `1/min` counts turns
        spellings.append(parse_unit(f"rev {unit}"))
    for parsed in spellings:
        if parsed.words and parsed.dimension == _si_unit(kind).dimension:
            return parsed
    raise _wrong_kind(unit, kind)


def _wrong_kind(unit: str, kind: Kind) -> ReadError:
    if kind.unit == "1":
        return ReadError(_("A plain number is wanted here, without '{unit}'.", unit=unit))
    return ReadError(
        _("'{unit}' is the wrong kind of unit. Use {units}.", unit=unit, units=_examples(kind))
    )


def _examples(kind: Kind) -> list[str]:
    return list(dict.fromkeys(kind.shown_in(unit_set) for unit_set in ("metric", "us", "si")))
