"""The figures of a fluid's state: its phase envelope, and tables of its phases."""

from collections.abc import Mapping, Sequence

from workbench import Envelope, Fluid, State, _, figures, kinds
from workbench_properties.state.phases import PHASES, PROPERTIES, phases_of


def envelope_chart(envelope: Envelope | None, state: State) -> figures.Chart | None:
    if envelope is None or not (envelope.bubble or envelope.dew):
        return None
    is_pure = not envelope.dew
    # With hydrogen or nitrogen a branch can rise without end, which would flatten the rest.
    top = envelope.critical_point or max(envelope.dew or envelope.bubble)
    peak = envelope.cricondenbar or top[1]
    ceiling = 2 * max(peak, state.pressure)
    branches: list[tuple[str, tuple[tuple[float, float], ...], figures.Stroke]] = [
        (_("Vapor pressure") if is_pure else _("Bubble points"), envelope.bubble, "solid"),
        (_("Dew points"), envelope.dew, "dashed"),
    ]
    marks: list[figures.Mark] = [
        figures.Curve(label, *_smoothed(shown), stroke)
        for label, points, stroke in branches
        if len(shown := [each for each in points if 0 < each[1] <= ceiling]) > 1
    ]
    if envelope.critical_point:
        marks.append(figures.Point(_("Critical point"), *envelope.critical_point))
    marks.append(figures.Point(_("State"), state.temperature, state.pressure, duty=True))
    return figures.Chart(
        _("Phase envelope, without the water") if envelope.water_free else _("Phase envelope"),
        figures.Axis(_("Temperature"), kinds.TEMPERATURE),
        figures.Axis(_("Pressure"), kinds.PRESSURE, log=is_pure, low=None if is_pure else 0.0),
        marks,
    )


def phase_table(state: State) -> figures.Table | None:
    """The phases side by side. A lone phase is among the results already."""
    phases = phases_of(state)
    if len(phases) < 2:
        return None
    return figures.Table(
        _("Phases"),
        [
            figures.Axis(_("Phase")),
            *(figures.Axis(each.label, each.kind) for each in PROPERTIES.values()),
        ],
        [
            [PHASES[name].label, *(getattr(phase, key) for key in PROPERTIES)]
            for name, phase in phases.items()
        ],
    )


def composition_table(fluid: Fluid, state: State) -> figures.Table | None:
    phases = phases_of(state)
    if len(phases) < 2 or len(fluid.components) < 2:
        return None
    columns: dict[str, Mapping[str, float]] = {
        _("Whole fluid"): fluid.composition,
        **{PHASES[name].label: phase.fractions for name, phase in phases.items()},
    }
    if state.k_values:
        columns[_("K value")] = state.k_values
    return figures.Table(
        _("Mole fractions"),
        [figures.Axis(_("Component")), *map(figures.Axis, columns)],
        [[name, *(each.get(name) for each in columns.values())] for name in fluid.composition],
    )


def _smoothed(points: Sequence[tuple[float, float]]) -> tuple[list[float], list[float]]:
    """Temperatures and pressures along a curve through traced points, which lie far apart."""
    import numpy as np  # slow to import, and only a chart needs these
    from scipy.interpolate import PchipInterpolator

    logs = np.log(points)
    steps = np.hypot(*(np.diff(logs, axis=0) * (5, 1)).T) + 1e-9
    distances = np.append(0, np.cumsum(steps))
    curve = np.exp(PchipInterpolator(distances, logs)(np.linspace(0, distances[-1], 200)))
    return curve[:, 0].tolist(), curve[:, 1].tolist()
