"""The chart of a two-phase line: the map of its flow regimes, with each size on it."""

from collections.abc import Callable

from workbench import _, figures, kinds, log_grid
from workbench_piping.friction import flow_area
from workbench_piping.two_phase.baker import regime_at
from workbench_piping.two_phase.correlations import taitel_dukler_regime
from workbench_piping.two_phase.declarations import BAKER_REGIMES, REGIMES, Inputs, Results
from workbench_piping.two_phase.mixture import Mixture

_GRID = 90


def regime_map(inputs: Inputs, mixture: Mixture, results: Results) -> figures.Chart:
    if inputs.method == "baker":
        return _baker_map(results)
    area = flow_area(results.inside_diameter)

    def regime(gas_velocity: float, liquid_velocity: float) -> str:
        point = mixture._replace(
            gas_mass_flow=gas_velocity * area * mixture.gas_density,
            liquid_mass_flow=liquid_velocity * area * mixture.liquid_density,
        )
        return REGIMES[taitel_dukler_regime(point, results.inside_diameter, inputs.roughness)]

    gas, liquid = results.superficial_gas_velocity, results.superficial_liquid_velocity
    points = _points(results, lambda share: (share * gas, share * liquid))
    return figures.Chart(
        _("Flow regimes in horizontal pipe (Taitel and Dukler)"),
        figures.Axis(_("Superficial gas velocity"), kinds.VELOCITY, log=True),
        figures.Axis(_("Superficial liquid velocity"), kinds.VELOCITY, log=True),
        [_zones(regime, points, (0.03, 100), (0.003, 20)), *points],
    )


def _baker_map(results: Results) -> figures.Chart:
    points = _points(results, lambda share: (results.baker_x, share * results.baker_y))
    zones = _zones(lambda x, y: BAKER_REGIMES[regime_at(x, y)], points, (0.1, 1e4), (100, 2e5))
    return figures.Chart(
        _("Flow regimes in horizontal pipe (Baker)"),
        figures.Axis(_("Baker's Bx"), log=True),
        figures.Axis(_("Baker's By"), log=True),
        [zones, *points],
    )


def _points(results: Results, place: Callable[[float], figures.Position]) -> list[figures.Point]:
    """The duty and the neighboring sizes, each placed by its mass flux over the duty's."""
    neighbors = [
        figures.Point(
            size.nominal_size, *place((results.inside_diameter / size.inside_diameter) ** 2)
        )
        for size in results.sizes or ()
        if size.nominal_size != results.nominal_size
    ]
    return [figures.Point(results.nominal_size or _("Duty"), *place(1), duty=True), *neighbors]


def _zones(
    regime: Callable[[float, float], str],
    points: list[figures.Point],
    x_range: tuple[float, float],
    y_range: tuple[float, float],
) -> figures.Zones:
    """The map over its usual ranges, widened to hold the points."""
    xs = _grid(x_range, [point.x for point in points])
    ys = _grid(y_range, [point.y for point in points])
    return figures.Zones(xs, ys, [[regime(x, y) for x in xs] for y in ys])


def _grid(usual: tuple[float, float], values: list[float]) -> list[float]:
    return log_grid(min(usual[0], min(values) / 2), max(usual[1], max(values) * 2), _GRID)
