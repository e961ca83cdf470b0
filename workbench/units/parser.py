"""The unit part of a typed value. We read the trade's spelling; pint does the algebra."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from workbench.errors import ReadError
from workbench.phrases import _, nearest

if TYPE_CHECKING:
    import pint

#: The conditions that a gas volume's unit implies. "base" is whichever base is in force.
Basis = Literal["actual", "base", "standard", "normal"]

_BASES: dict[Basis, str] = {
    "actual": "acf acfm acfh Am3",
    "base": "scf Mscf MMscf scfm scfh scfd Mscfh Mscfd MMscfh MMscfd",
    "standard": "Sm3 kSm3 MMSm3 scmh scmd MMscmd",
    "normal": "Nm3 kNm3",
}
_BASIS_OF = {word: basis for basis, words in _BASES.items() for word in words.split()}

# Each has two common meanings, a factor of a thousand or of ten per cent apart.
_AMBIGUOUS = {"Mm", "Mg", "MMm", "MSm3", "MNm3", "ton", "tons", "Ton", "TON", "MT", "ML", "nm"}
_FORCES = {"kg": "kgf", "lb": "lbf"}

_SIGNS = str.maketrans("⁰¹²³⁴⁻₂µμ·⋅×º˚″”′", '01234-2uu***°°""\'')
_SPELLINGS = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"℃", "°C"),
        (r"℉", "°F"),
        (r"(?:°|\bdeg(?:rees?)?\.?) ?([CFKR])\b", r" deg\1"),
        (r"°", "deg"),
        (r"\"|''", "in"),
        (r"'", "ft"),
        (r"%", "percent"),
        (r"\b(in|ft|mm|cm|m)\.? ?(H2O|WC|WG|Hg)\b", r"\1\2"),
        (r"\bin\b\.?|\bin(?=\d)", "inch"),
        (r"\b(lb|kg|g)[- ]mol(e?)\b", r"\1mol"),
        (r"\bUS gal", "gal"),
        (r"\b([SNA]m)\^3", r"\g<1>3"),
        (r" per ", "/"),
    ]
]
_TOKEN = re.compile(
    r"\s*(?:(?P<word>[A-Za-z]+(?:H2O)?|[A-Za-z]+2[Oo])(?:(?:\^|\*\*)?(?P<power>-?[1-4]))?(?![\dOo])"
    r"|(?P<count>1000|100|1)(?!\d)|(?P<sign>[/()])|[*.-](?![*.\d-]))"
)


class Unit(NamedTuple):
    """A unit's size in SI, its dimension, and its words with their powers."""

    factor: float
    dimension: Any
    words: tuple[tuple[str, int], ...]

    @property
    def basis(self) -> Basis | None:
        return next((_BASIS_OF[word] for word, _power in self.words if word in _BASIS_OF), None)


@lru_cache(maxsize=4096)
def parse_unit(text: str, weight_as_force: bool = False) -> Unit:
    """Read a unit. All that follows a slash divides, so `kJ/kg K` is `kJ/(kg K)`."""
    registry = _registry()
    words = tuple(_words(text))
    quantity = registry.Quantity(1.0)
    for word, power in words:
        if word.isdigit():
            quantity = quantity * float(word) ** power
        else:
            name = _FORCES.get(word, word) if weight_as_force else word
            quantity = quantity * registry.Quantity(1.0, registry.Unit(name)) ** power
    root = quantity.to_root_units()
    return Unit(float(root.magnitude), root.dimensionality, words)


def _words(text: str) -> Iterator[tuple[str, int]]:
    plain = text.translate(_SIGNS)
    for pattern, replacement in _SPELLINGS:
        plain = pattern.sub(replacement, plain)
    plain = plain.strip()
    malformed = ReadError(_("'{unit}' is not a unit.", unit=text))
    if plain.endswith(("/", "*", "-")):
        raise malformed
    outer: list[tuple[int, int]] = []
    bracket = sign = 1  # the power of the bracket that we are in, and of the next word
    position = 0
    while position < len(plain):
        token = _TOKEN.match(plain, position)
        if token is None or (token["sign"] == ")" and not outer):
            raise malformed
        position = token.end()
        if token["word"]:
            word, power = _look_up(token["word"], token["power"])
            yield word, sign * power
        elif token["count"]:  # only as in `1/K` and `psi/100 ft`
            if not (sign < 0 or (token["count"] == "1" and plain[position:].startswith("/"))):
                raise malformed
            yield token["count"], sign
        elif token["sign"] == "/":
            sign = -bracket
        elif token["sign"] == "(":
            outer.append((bracket, sign))
            bracket = sign
        elif token["sign"] == ")":
            bracket, sign = outer.pop()
    if outer:
        raise malformed


def _look_up(word: str, power: str | None) -> tuple[str, int]:
    """The vocabulary's name for a word, and its power. In `Nm3` the 3 is part of the name."""
    whole = word + (power or "")
    if word in _AMBIGUOUS - {"nm"} or whole in _AMBIGUOUS or whole == "MM3":
        raise ReadError(_("'{unit}' has more than one meaning. Use another unit.", unit=whole))
    names = _names()
    for spelling, exponent in ((whole, 1), (word, int(power or 1))):
        if spelling in names:
            return names[spelling], exponent
        alike = {name for known, name in names.items() if known.lower() == spelling.lower()}
        if len(alike) == 1:
            return alike.pop(), exponent
        if alike:
            raise ReadError(
                _("'{unit}' may mean any of {units}. Write one.", unit=word, units=sorted(alike))
            )
    if match := nearest(word, names, cutoff=0.75):
        raise ReadError(_("Unknown unit '{unit}'. Did you mean '{name}'?", unit=word, name=match))
    raise ReadError(_("Unknown unit '{unit}'.", unit=word))


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    import pint  # it imports numpy, which `workbench --help` must not

    return pint.UnitRegistry(Path(__file__).with_name("vocabulary.txt"))


@cache
def _names() -> dict[str, str]:
    registry = _registry()
    return {spelling: registry.get_name(spelling) for spelling in list(registry)}
