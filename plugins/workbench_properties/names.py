"""Component names that engineers type, matched without a databank.

A databank answers trade shorthand wrongly and without complaint: "C1" is carbon there, and "LPG"
is L-alanine. So these tables are asked first.
"""

import re

#: Each canonical key, with its CAS number and its other names.
_COMPONENTS: dict[str, tuple[str, tuple[str, ...]]] = {
    "methane": ("74-82-8", ("C1", "CH4")),
    "ethane": ("74-84-0", ("C2", "C2H6")),
    "propane": ("74-98-6", ("C3", "nC3", "C3H8", "n-propane")),
    "isobutane": ("75-28-5", ("iC4", "i-butane", "2-methylpropane")),
    "n-butane": ("106-97-8", ("nC4", "butane", "normal butane")),
    "neopentane": ("463-82-1", ("neoC5", "2,2-dimethylpropane")),
    "isopentane": ("78-78-4", ("iC5", "i-pentane", "2-methylbutane")),
    "n-pentane": ("109-66-0", ("nC5", "pentane", "normal pentane")),
    "n-hexane": ("110-54-3", ("nC6", "C6", "hexane")),
    "n-heptane": ("142-82-5", ("nC7", "C7", "heptane")),
    "n-octane": ("111-65-9", ("nC8", "C8", "octane")),
    "n-nonane": ("111-84-2", ("nC9", "C9", "nonane")),
    "n-decane": ("124-18-5", ("nC10", "C10", "decane")),
    "n-undecane": ("1120-21-4", ("nC11", "C11", "undecane")),
    "n-dodecane": ("112-40-3", ("nC12", "C12", "dodecane")),
    "n-tridecane": ("629-50-5", ("nC13", "C13", "tridecane")),
    "n-tetradecane": ("629-59-4", ("nC14", "C14", "tetradecane")),
    "n-pentadecane": ("629-62-9", ("nC15", "C15", "pentadecane")),
    "n-hexadecane": ("544-76-3", ("nC16", "C16", "hexadecane")),
    "n-heptadecane": ("629-78-7", ("nC17", "C17", "heptadecane")),
    "n-octadecane": ("593-45-3", ("nC18", "C18", "octadecane")),
    "n-nonadecane": ("629-92-5", ("nC19", "C19", "nonadecane")),
    "n-eicosane": ("112-95-8", ("nC20", "C20", "eicosane")),
    "nitrogen": ("7727-37-9", ("N2",)),
    "oxygen": ("7782-44-7", ("O2",)),
    "hydrogen": ("1333-74-0", ("H2",)),
    "helium": ("7440-59-7", ("He",)),
    "argon": ("7440-37-1", ("Ar",)),
    "carbon-monoxide": ("630-08-0", ("CO",)),
    "carbon-dioxide": ("124-38-9", ("CO2",)),
    "hydrogen-sulfide": ("7783-06-4", ("H2S", "hydrogen sulphide")),
    "water": ("7732-18-5", ("H2O", "steam")),
    "ammonia": ("7664-41-7", ("NH3",)),
    "ethylene-glycol": ("107-21-1", ("MEG", "monoethylene glycol")),
    "diethylene-glycol": ("111-46-6", ("DEG",)),
    "triethylene-glycol": ("112-27-6", ("TEG",)),
    "propylene-glycol": ("57-55-6", ("PG", "MPG")),
    "monoethanolamine": ("141-43-5", ("MEA",)),
    "diethanolamine": ("111-42-2", ("DEA",)),
    "methyldiethanolamine": ("105-59-9", ("MDEA",)),
    "diisopropanolamine": ("110-97-4", ("DIPA",)),
}

#: Names of mixtures and of groups of isomers, for which a databank would pick one compound.
_MIXTURES = frozenset(
    {
        *("lpg", "lng", "ngl", "cng", "naturalgas", "fuelgas", "biogas", "condensate", "hc"),
        *("naphtha", "gasoline", "petrol", "kerosene", "diesel", "crude", "crudeoil"),
        *("butanes", "pentanes", "hexanes", "heptanes", "octanes"),
        *("butene", "butenes", "butylene", "xylene", "xylenes"),
    }
)

#: What a databank would read as an element or a structure.
_SHORTHAND = re.compile(r".|\d+|[ni]?c\d+")
#: A formula with two or more carbon atoms. A databank picks any isomer: C2H5OH is an ether there.
_FORMULA = re.compile(r"(?=.*c(\d|(?!l).*c(?!l)))(cl|br|[chonsf\d()])+")
_PLAIN_FORMULAS = ("c2h2", "c2h4", "c3h6")  # acetylene, ethylene and propylene

#: Dry air by moles.
AIR = {"nitrogen": 0.7812, "oxygen": 0.2096, "argon": 0.0092}


def squeeze(name: str) -> str:
    """The name without its case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_-]+", "", name).casefold()


_KEYS = {
    squeeze(alias): key
    for key, (cas, others) in _COMPONENTS.items()
    for alias in (key, cas, *others)
}


def canonical_name(name: str) -> str | None:
    """The key of a common component, such as "n-butane" for "nC4"; None for any other name."""
    return _KEYS.get(squeeze(name))


def cas_number(name: str) -> str | None:
    """The CAS number of a common component; None for any other name."""
    key = canonical_name(name)
    return _COMPONENTS[key][0] if key else None


def is_air(name: str) -> bool:
    return squeeze(name) == "air"


def is_mixture(name: str) -> bool:
    """Whether the name stands for several compounds, as "LPG" and "C6+" do."""
    return "+" in name or squeeze(name).endswith("plus") or squeeze(name) in _MIXTURES


def is_shorthand(name: str) -> bool:
    """Whether the name does not tell the databank one compound, as "C4" and "C6H12" do not."""
    text = name.strip().casefold()
    return text not in _PLAIN_FORMULAS and any(
        pattern.fullmatch(text) for pattern in (_SHORTHAND, _FORMULA)
    )
