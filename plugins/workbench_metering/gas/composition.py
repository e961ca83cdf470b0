"""A gas analysis, typed on the item or taken from its fluid."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from workbench import (
    Component,
    Fluid,
    InputError,
    Worksheet,
    _,
    kinds,
    mapping,
    normalize_composition,
    quantity,
)
from workbench_properties.names import AIR, canonical_name, is_air

#: How far from 1 an analysis may sum before it is refused.
_TOLERANCE = 0.01

LABELS = {
    "methane": _("Methane"),
    "ethane": _("Ethane"),
    "propane": _("Propane"),
    "n-butane": _("n-Butane"),
    "isobutane": _("Isobutane"),
    "n-pentane": _("n-Pentane"),
    "isopentane": _("Isopentane"),
    "neopentane": _("Neopentane"),
    "n-hexane": _("n-Hexane"),
    "n-heptane": _("n-Heptane"),
    "n-octane": _("n-Octane"),
    "n-nonane": _("n-Nonane"),
    "n-decane": _("n-Decane"),
    "hydrogen": _("Hydrogen"),
    "water": _("Water"),
    "hydrogen-sulfide": _("Hydrogen sulfide"),
    "carbon-monoxide": _("Carbon monoxide"),
    "helium": _("Helium"),
    "argon": _("Argon"),
    "nitrogen": _("Nitrogen"),
    "oxygen": _("Oxygen"),
    "carbon-dioxide": _("Carbon dioxide"),
}


def composition_input() -> Any:
    """The declaration of `composition`, which stands in for a fluid."""
    return mapping(
        quantity(kinds.FRACTION, _("Mole fraction"), digits=6),
        default=None,
        section=_("Gas analysis"),
        help='Mole fractions by component: { methane = 0.95, C2 = "5 %" }.',
    )


def read_composition(
    sheet: Worksheet, typed: Mapping[str, float] | None, fluid: Fluid | None, known: Collection[str]
) -> dict[str, float]:
    """Mole fractions that sum to 1, by canonical key. Refuses a component outside `known`."""
    if fluid is not None:
        if not fluid.components:
            text = _("The fluid '{fluid}' has no composition. Give it one.", fluid=fluid.name)
            raise sheet.refuse("fluid", text)
        return keyed_fractions(map(_named_share, fluid.components), known, "fluid")
    fractions, messages = normalize_composition(typed or {}, _TOLERANCE)
    sheet.relay(messages)
    keyed = keyed_fractions(fractions.items(), known, "composition")
    keys = [canonical_name(name) for name, fraction in fractions.items() if fraction > 0]
    if len(set(keys)) < len(keys):
        raise sheet.refuse("composition", _("It lists one component under two names. Keep one."))
    return keyed


def keyed_fractions(
    shares: Iterable[tuple[str, float]], known: Collection[str], field: str
) -> dict[str, float]:
    """The shares that are not zero, by canonical key. Refuses `field` for one outside `known`."""
    keyed: dict[str, float] = {}
    for name, fraction in _with_air_split(shares):
        if fraction == 0:
            continue
        key = canonical_name(name)
        if key is None or key not in known:
            text = _(
                "The composition has '{name}', for which this method has no data. "
                "Choose from: {names}.",
                name=name,
                names=list(known),
            )
            raise InputError(field, text)
        keyed[key] = keyed.get(key, 0.0) + fraction
    return keyed


def _with_air_split(shares: Iterable[tuple[str, float]]) -> Iterator[tuple[str, float]]:
    for name, fraction in shares:
        parts = AIR if is_air(name) else {name: 1.0}
        yield from ((part, fraction * share) for part, share in parts.items())


def _named_share(component: Component) -> tuple[str, float]:
    """The CAS number decides where there is one, for a fluid may call a component anything."""
    if component.cas and (key := canonical_name(component.cas)):
        return key, component.fraction
    if is_air(component.name) or not component.matched:
        return component.name, component.fraction
    return component.matched, component.fraction
