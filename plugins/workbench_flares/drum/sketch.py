"""The sketch of a knockout drum: its level and the path of a droplet."""

from workbench import _, figures, linear_grid
from workbench_flares.drum.declarations import Results
from workbench_separation.separators.drawing import Drum, horizontal_shapes, vertical_shapes
from workbench_separation.separators.limits import is_below
from workbench_separation.separators.nozzles import LABELS
from workbench_separation.separators.sizing import inlet_clearance

_NOZZLES = [(label, 0.0) for label in LABELS]  # not sized


def drum_sketch(results: Results, is_vertical: bool) -> figures.Sketch:
    drum = Drum(results.inside_diameter, results.length, _NOZZLES, results.liquid_level or 0.0)
    if results.required_length is None:
        shapes = vertical_shapes(drum, drum.length / 3) if is_vertical else horizontal_shapes(drum)
        return figures.Sketch(_("Elevation, to scale"), shapes)
    if not is_vertical:
        shapes = _horizontal_drum(drum, results.required_length)
    elif is_below(drum.length, results.required_length):
        shapes = _vertical_drum(drum._replace(length=results.required_length))
        return figures.Sketch(_("The length required, to scale; the vessel is shorter"), shapes)
    else:
        shapes = _vertical_drum(drum)
    return figures.Sketch(_("Elevation, to scale. Dotted: the path of a droplet"), shapes)


def _horizontal_drum(drum: Drum, settling_length: float) -> list[figures.Shape]:
    # In a drum that is too short, the droplet is still falling at the far end.
    share = min(drum.length / settling_length, 1)
    end = (share * settling_length, drum.diameter - share * (drum.diameter - drum.liquid_level))
    return [
        *horizontal_shapes(drum, [(_("Liquid level"), drum.liquid_level)]),
        figures.Outline([(0, drum.diameter), end], "dotted", arrow=True),
    ]


def _vertical_drum(drum: Drum) -> list[figures.Shape]:
    clearance = inlet_clearance(drum.diameter)
    inlet = drum.liquid_level + clearance
    chain = [
        (_("Liquid level"), drum.liquid_level),
        (_("High level to inlet"), clearance),
        (_("Disengagement"), drum.length - inlet),
    ]
    path = [
        (drum.diameter * (0.6 * share - 0.5), inlet - clearance * share**2)
        for share in linear_grid(0, 1, 8)
    ]
    return [*vertical_shapes(drum, inlet, chain), figures.Outline(path, "dotted", arrow=True)]
