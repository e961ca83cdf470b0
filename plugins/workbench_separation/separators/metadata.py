"""What the documents say of both separators."""

from workbench import _
from workbench_piping.sources import GARCIA_GONZALEZ, PIPE_STANDARD
from workbench_separation.separators import sources

METHOD = _(
    "The Souders-Brown gas velocity, with the levels and clearances of Svrcek and Monnery (1993) "
    "or of Gerunda (1981). A search over standard sizes takes the place of iteration by hand."
)
ASSUMPTIONS = (
    _("A gas and one liquid, which does not foam. The two are taken to part completely."),
    _("Lengths are tangent to tangent, and the heads hold no liquid."),
    _("Nozzles are of schedule STD pipe, within customary limits that are not a standard's."),
    _("Wall thickness and the details of the internals are left to the vendor."),
)
UNVERIFIED = (
    _("The rules of Svrcek and Monnery, which were compared only with another program's."),
    _("The GPSA rule for K."),
)
SOURCES = (
    sources.SVRCEK_MONNERY,
    sources.GERUNDA,
    sources.GPSA,
    sources.CLIFT,
    PIPE_STANDARD,
    GARCIA_GONZALEZ,
)
EXAMPLE = {
    "pressure": "975 psig",
    "temperature": "100 degF",
    "gas_mass_flow": "145600 lb/h",
    "liquid_mass_flow": "46100 lb/h",
    "gas_density": "4.01 lb/ft3",
    "liquid_density": "38.83 lb/ft3",
    "holdup_time": "10 min",
    "surge_time": "5 min",
}
COLUMNS = (
    "pressure",
    "temperature",
    "gas_mass_flow",
    "liquid_mass_flow",
    "mist_eliminator",
    "inside_diameter",
    "length",
    "high_liquid_level",
    "utilization",
)
