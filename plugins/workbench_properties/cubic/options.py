"""What a fluid on a cubic equation of state may add to its table."""

from collections.abc import Mapping

import attrs

from workbench import _, mapping, number, table
from workbench_properties.databank.pseudo import Cut

EQUATIONS = {"peng-robinson": _("Peng-Robinson"), "srk": _("Soave-Redlich-Kwong")}


@attrs.frozen(kw_only=True)
class Options:
    kij: Mapping[str, Mapping[str, float]] | None = mapping(
        mapping(number(_("Binary interaction parameter"), above=-1, below=1)),
        default=None,
        help="By pair, in either order: { carbon-dioxide = { ethane = 0.13 } }.",
    )
    components: Mapping[str, Cut] | None = mapping(
        table(Cut, _("Pseudo-components")),
        default=None,
        help="Petroleum cuts, by the names that the composition gives them.",
    )
