"""The sketch of a vertical separator."""

from workbench import _, figures
from workbench_separation.separators.drawing import Drum, vertical_shapes
from workbench_separation.separators.limits import is_below
from workbench_separation.separators.nozzles import Nozzles, nozzle_captions
from workbench_separation.separators.vertical.declarations import Results
from workbench_separation.separators.vertical.heights import Heights


def vessel_sketch(
    results: Results, heights: Heights, nozzles: Nozzles, has_pad: bool
) -> figures.Sketch:
    length = max(results.length, heights.required_length)
    pad_height = heights.inlet + heights.disengagement
    chain = [
        (_("Low level"), heights.low_level),
        (_("Low to normal level"), heights.normal_level - heights.low_level),
        (_("Normal to high level"), heights.high_level - heights.normal_level),
        (_("High level to inlet"), heights.inlet - heights.high_level),
        (_("Disengagement"), heights.disengagement),
        (_("Mist eliminator and top") if has_pad else _("Top allowance"), length - pad_height),
    ]
    shapes = vertical_shapes(
        Drum(results.inside_diameter, length, nozzle_captions(nozzles), heights.normal_level),
        heights.inlet,
        chain,
        levels=(heights.low_level, heights.normal_level, heights.high_level),
        pad_height=pad_height if has_pad else None,
    )
    if is_below(results.length, length):
        return figures.Sketch(_("The length required, to scale; the vessel is shorter"), shapes)
    return figures.Sketch(_("Elevation, to scale"), shapes)
