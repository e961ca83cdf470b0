"""The exact bore at which a non-Newtonian line just meets its limits."""

from collections.abc import Callable

from workbench import NoRootError, Value, Worksheet, _, find_root, kinds
from workbench_piping.non_newtonian.declarations import Inputs
from workbench_piping.non_newtonian.losses import Losses, work_losses
from workbench_piping.sizing import refuse_limits

SMALLEST_BORE = 0.005  # m
LARGEST_BORE = 2.0  # m
_LIMITED = {
    "pressure_drop": kinds.PRESSURE_DIFFERENCE,
    "pressure_gradient": kinds.PRESSURE_GRADIENT,
    "velocity": kinds.VELOCITY,
}


def work_bore(inputs: Inputs, sheet: Worksheet, volume_flow: float) -> float:
    """The smallest bore that meets every limit given."""
    trial = sheet.trial()
    limits = {
        name: limit for name in _LIMITED if (limit := getattr(inputs, f"max_{name}")) is not None
    }

    def losses(diameter: float) -> Losses:
        return work_losses(inputs, trial, volume_flow, diameter)

    def excesses(diameter: float) -> dict[str, float]:
        found = losses(diameter)
        return {name: getattr(found, name) - limit for name, limit in limits.items()}

    def excess(diameter: float) -> float:
        return max(excesses(diameter).values())

    # Colebrook's equation is refused in a bore of four roughnesses or less.
    is_rough = inputs.rheology == "bingham" and inputs.method == "hedstrom"
    smallest = max(SMALLEST_BORE, 4.001 * inputs.roughness if is_rough else 0)
    # The drop falls smoothly with the bore in each regime, and jumps between the two.
    for low, high in _regimes(losses, min(smallest, LARGEST_BORE)):
        if excess(low) <= 0:
            return _record(sheet, low, _("the smallest in its regime; it is within the limits"))
        if excess(high) <= 0:
            diameter = find_root(excess, low, high)
            return _record(sheet, diameter, _("solved so that the steps below reach the limit"))
    missed = next(name for name, each in excesses(LARGEST_BORE).items() if each > 0)
    text = _(
        "No bore up to {bore} meets it: that one still gives {value}. Relax it.",
        bore=Value(LARGEST_BORE, kinds.DIAMETER),
        value=Value(getattr(losses(LARGEST_BORE), missed), _LIMITED[missed]),
    )
    raise refuse_limits(sheet, [f"max_{missed}"], text)


def _regimes(losses: Callable[[float], Losses], smallest: float) -> list[tuple[float, float]]:
    """The ranges of bore, ascending, within which the regime stays the same."""

    def past_transition(diameter: float) -> float:
        friction = losses(diameter).friction
        return friction.reynolds_number / friction.critical_reynolds_number - 1

    try:
        transition = find_root(past_transition, smallest, LARGEST_BORE)
    except NoRootError:
        return [(smallest, LARGEST_BORE)]
    return [(smallest, transition * (1 - 1e-9)), (transition * (1 + 1e-9), LARGEST_BORE)]


def _record(sheet: Worksheet, diameter: float, method: str) -> float:
    return sheet.record(_("Inside diameter"), "D", diameter, kinds.DIAMETER, method=method)
