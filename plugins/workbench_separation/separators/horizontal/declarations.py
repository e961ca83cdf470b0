"""The results of `separator.horizontal`."""

import attrs

from workbench import _, kinds, number, quantity
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH, SeparatorResults


@attrs.frozen(kw_only=True, slots=False)
class Results(SeparatorResults):
    inside_diameter: float = quantity(
        kinds.DIAMETER, _("Inside diameter"), key=True, section=_("Vessel")
    )
    length: float = quantity(VESSEL_LENGTH, _("Tangent length"), key=True)
    settling_length: float = quantity(VESSEL_LENGTH, _("Settling length"))
    length_ratio: float = number(_("Length to diameter"), detail=True)
    low_liquid_level: float = quantity(LEVEL, _("Low liquid level"))
    normal_liquid_level: float = quantity(LEVEL, _("Normal liquid level"))
    high_liquid_level: float = quantity(LEVEL, _("High liquid level"), key=True)
    gas_space_height: float = quantity(LEVEL, _("Height of the gas space"))
