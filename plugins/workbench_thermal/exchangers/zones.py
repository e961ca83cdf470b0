"""The streams' temperatures against the duty, and whether the log mean holds for them."""

from itertools import pairwise

from workbench import Worksheet, _, kinds, linear_grid
from workbench_thermal.exchangers.balance import Service, Side
from workbench_thermal.exchangers.correction import log_mean
from workbench_thermal.exchangers.media import Medium

_ZONES = 10
#: The least share of the log mean that the mean by zones may be.
_LEAST_SHARE = 0.9


def heat_curve(side: Side) -> tuple[list[float], list[float]]:
    """Shares of the duty, counted from the stream's own inlet, and its temperature at each."""
    temperatures = linear_grid(side.stream.inlet_temperature, side.outlet_temperature, _ZONES + 1)
    heats = linear_grid(0, 1, _ZONES + 1)
    if isinstance(side.medium, Medium):
        heats = [side.medium.heat_to(temperature) for temperature in temperatures]
    return [heat / heats[-1] for heat in heats], temperatures


def zoned_difference(service: Service, parallel: bool) -> float:
    """The mean difference over zones of equal duty. Zero if the streams meet on the way."""
    from numpy import interp  # slow to import

    shares = linear_grid(0, 1, _ZONES + 1)
    hot, cold = (interp(shares, *heat_curve(side)) for side in (service.hot, service.cold))
    differences = [float(each) for each in hot - (cold if parallel else cold[::-1])]
    if min(differences) <= 0:
        return 0.0
    return _ZONES / sum(1 / log_mean(*ends) for ends in pairwise(differences))


def check_zones(sheet: Worksheet, service: Service, lmtd: float, parallel: bool = False) -> None:
    """The log mean supposes constant heat capacities, which a named fluid need not have."""
    media = service.hot.medium, service.cold.medium
    if not any(isinstance(each, Medium) and each.inlet_enthalpy is not None for each in media):
        return
    label = _("Log mean difference by zones")
    sheet.heading(_("Heat curves"))
    zoned = sheet.record(
        label,
        "LMTD_z",
        zoned_difference(service, parallel),
        kinds.TEMPERATURE_DIFFERENCE,
        method=_("over {count} zones of equal duty, from the enthalpies", count=_ZONES),
    )
    advice = _("A heat capacity varies, so the required area is understated. Divide the duty.")
    if not zoned:
        advice = _("The streams reach the same temperature inside, so no area passes this duty.")
    sheet.check(
        "curved-heat-release",
        label,
        zoned,
        kinds.TEMPERATURE_DIFFERENCE,
        at_least=_LEAST_SHARE * lmtd,
        field="hot.outlet_temperature",
        advice=advice,
    )
