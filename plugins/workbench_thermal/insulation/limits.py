"""The limits on a line's surface temperature and heat loss."""

from collections.abc import Callable
from typing import NamedTuple

from workbench import Kind, Worksheet, _, kinds
from workbench_thermal.insulation.balance import Loss
from workbench_thermal.insulation.declarations import Inputs


class Limit(NamedTuple):
    """The input `field` sets `bound` on what `measure` finds in a loss. `code` is its warning."""

    field: str
    code: str
    label: str
    symbol: str
    kind: Kind
    bound: float
    measure: Callable[[Loss], float]

    @property
    def name(self) -> str:
        return self.field.replace("_", "-")

    @property
    def is_minimum(self) -> bool:
        return self.field.startswith("min_")

    def excess(self, loss: Loss) -> float:
        """Above zero if the limit is broken."""
        difference = self.measure(loss) - self.bound
        return -difference if self.is_minimum else difference


def given_limits(inputs: Inputs, bare: Loss) -> list[Limit]:
    limits = []
    for field, label in (
        ("max_surface_temperature", _("Surface temperature")),
        ("min_surface_temperature", _("Surface temperature, against condensation")),
    ):
        if bound := getattr(inputs, field):
            limits.append(
                Limit(
                    field,
                    "surface-temperature-limit",
                    label,
                    "T_s",
                    kinds.TEMPERATURE,
                    bound,
                    lambda loss: loss.surface_temperature,
                )
            )
    if inputs.max_heat_loss_per_length:
        limits.append(
            Limit(
                "max_heat_loss_per_length",
                "heat-loss-limit",
                _("Heat loss per length"),
                "Q",
                kinds.HEAT_FLOW_PER_LENGTH,
                inputs.max_heat_loss_per_length,
                lambda loss: abs(loss.per_length),
            )
        )
    if inputs.max_heat_flux:
        limits.append(
            Limit(
                "max_heat_flux",
                "heat-flux-limit",
                _("Heat flux"),
                "q",
                kinds.HEAT_FLUX,
                inputs.max_heat_flux,
                lambda loss: abs(loss.heat_flux),
            )
        )
    if inputs.max_loss_fraction:
        limits.append(
            Limit(
                "max_loss_fraction",
                "loss-fraction-limit",
                _("Flux ratio, jacket to bare"),
                "F",
                kinds.FRACTION,
                inputs.max_loss_fraction,
                lambda loss: loss.heat_flux / bare.heat_flux,
            )
        )
    return limits


def check_limits(sheet: Worksheet, limits: list[Limit], loss: Loss) -> bool:
    """List every limit, and say whether all are met."""
    passed = [
        sheet.check(
            limit.code,
            limit.label,
            limit.measure(loss),
            limit.kind,
            at_least=limit.bound if limit.is_minimum else None,
            at_most=None if limit.is_minimum else limit.bound,
            field=limit.field,
            advice=_("Use thicker insulation."),
        )
        for limit in limits
    ]
    return all(passed)
