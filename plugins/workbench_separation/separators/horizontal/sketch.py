"""The sketch of a horizontal separator."""

from workbench import _, figures
from workbench_separation.separators.drawing import Drum, horizontal_shapes
from workbench_separation.separators.horizontal.declarations import Results
from workbench_separation.separators.nozzles import Nozzles, nozzle_captions


def vessel_sketch(results: Results, nozzles: Nozzles, has_pad: bool) -> figures.Sketch:
    drum = Drum(
        results.inside_diameter,
        results.length,
        nozzle_captions(nozzles),
        results.normal_liquid_level,
    )
    levels = [
        (_("Low level"), results.low_liquid_level),
        (_("Normal level"), results.normal_liquid_level),
        (_("High level"), results.high_liquid_level),
    ]
    return figures.Sketch(_("Elevation, to scale"), horizontal_shapes(drum, levels, has_pad))
