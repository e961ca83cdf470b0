"""The chart of a mean temperature difference: F, or the temperatures where F is 1."""

from workbench import _, figures, kinds, linear_grid
from workbench_thermal.exchangers.correction import (
    MOST_SHELLS,
    Shell,
    Terminals,
    factor_at,
    tube_ratios,
)
from workbench_thermal.exchangers.declarations import STREAMS

_LOWEST_SHOWN = 0.5


def factor_chart(
    terminals: Terminals, shell: Shell, count: int, factor: float, least_factor: float
) -> figures.Chart:
    """F against the cold stream's P at its R, for up to one shell more than there are."""
    effectiveness, ratio = tube_ratios(terminals, "hot")
    tube_effectiveness, tube_ratio = tube_ratios(terminals, shell.stream)
    scale, floor = tube_effectiveness / effectiveness, min(_LOWEST_SHOWN, factor - 0.05)

    def factor_of(trial: float, shells: int) -> float:
        return factor_at(trial * scale, tube_ratio, shell, shells) or 0.0

    def curve(shells: int) -> figures.Curve:
        # F falls ever more steeply, so the points close up towards the foot of the chart.
        reached, lost = 0.0, min(1, 1 / ratio)
        for _halving in range(20):
            middle = (reached + lost) / 2
            is_shown = factor_of(middle, shells) > floor
            reached, lost = (middle, lost) if is_shown else (reached, middle)
        points = [reached * (1 - share**2) for share in linear_grid(0.99, 0, 30) if reached]
        return figures.Curve(
            _("1 shell") if shells == 1 else _("{count} shells", count=shells),
            points,
            [factor_of(point, shells) for point in points],
            "solid" if shells == count else "dashed",
        )

    return figures.Chart(
        _("Correction factor at R = {ratio}", ratio=round(ratio, 3)),
        figures.Axis(_("Effectiveness of the cold stream"), low=0),
        figures.Axis(_("Correction factor F"), low=floor, high=1.02),
        [
            *map(curve, range(max(1, count - MOST_SHELLS + 1), count + 2)),
            figures.Limit(_("Minimum"), y=least_factor),
            figures.Point(_("Duty"), effectiveness, factor, duty=True),
        ],
    )


def temperature_chart(terminals: Terminals, parallel: bool) -> figures.Chart:
    cold = terminals[2:] if parallel else terminals[:1:-1]
    return figures.Chart(
        _("Temperatures"),
        figures.Axis(_("Share of the duty, from the hot inlet"), kinds.FRACTION, low=0, high=1),
        figures.Axis(_("Temperature"), kinds.TEMPERATURE),
        [
            figures.Curve(STREAMS["hot"], (0, 1), terminals[:2]),
            figures.Curve(STREAMS["cold"], (0, 1), cold, "dashed"),
        ],
    )
