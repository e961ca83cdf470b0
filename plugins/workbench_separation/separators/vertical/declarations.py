"""The results of `separator.vertical`."""

import attrs

from workbench import _, kinds, number, quantity
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH, SeparatorResults


@attrs.frozen(kw_only=True, slots=False)
class Results(SeparatorResults):
    required_diameter: float = quantity(kinds.DIAMETER, _("Required diameter"), section=_("Vessel"))
    inside_diameter: float = quantity(kinds.DIAMETER, _("Inside diameter"), key=True)
    required_length: float = quantity(VESSEL_LENGTH, _("Required length"))
    length: float = quantity(VESSEL_LENGTH, _("Tangent length"), key=True)
    length_ratio: float = number(_("Length to diameter"), detail=True)
    low_liquid_level: float = quantity(LEVEL, _("Low liquid level"))
    normal_liquid_level: float = quantity(LEVEL, _("Normal liquid level"))
    high_liquid_level: float = quantity(LEVEL, _("High liquid level"), key=True)
    inlet_height: float = quantity(LEVEL, _("Height of the inlet"))
    disengagement_height: float = quantity(LEVEL, _("Disengagement height"))
