"""The thickness that meets the limits."""

import math
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from workbench import Value, Worksheet, _, find_root, kinds, log_grid
from workbench_piping.sources import GARCIA_GONZALEZ
from workbench_thermal.insulation.balance import InsulatedLine, Loss
from workbench_thermal.insulation.declarations import LIMITS
from workbench_thermal.insulation.limits import Limit

#: The thicknesses between which the search runs, in m.
_THICKEST, _THINNEST = 0.5, 1e-6
_SEARCH_POINTS = 80


class Sizing(NamedTuple):
    required_thickness: float
    governing_limit: str
    thickness: float


def least_thickness(excess: Callable[[float], float]) -> float:
    """The thickness beyond which `excess` stays at or below zero, as it must at the thickest.

    The search runs downward, for a thin layer can lose more than none: under the critical
    diameter, or in a jacket that is more emissive than the pipe.
    """
    for thicker, thinner in pairwise(log_grid(_THICKEST, _THINNEST, _SEARCH_POINTS)):
        if excess(thinner) > 0:
            return find_root(excess, thinner, thicker)
    # Where a bright jacket is enough by itself, the pipe still needs one.
    return _THINNEST if excess(0) > 0 else 0.0


def size_insulation(
    sheet: Worksheet, insulated: InsulatedLine, bare: Loss, limits: list[Limit]
) -> Sizing:
    sheet.heading(_("Thickness"))

    @cache
    def loss(thickness: float) -> Loss:
        return insulated.loss(thickness) if thickness else bare

    needs = {}
    for number, limit in enumerate(limits, 1):
        _require_reachable(sheet, limit, loss(_THICKEST))
        if limit.field == "max_loss_fraction" and insulated.line.method == "simplified":
            needs[limit.name] = _work_flux_ratio(sheet, insulated, bare, limit, f"t_{number}")
        else:
            needs[limit.name] = _work_search(sheet, loss, limit, f"t_{number}")
    symbols = ", ".join(f"t_{number}" for number in range(1, len(limits) + 1))
    largest = f"max({symbols})" if len(limits) > 1 else symbols
    required = sheet.step(_("Required thickness"), f"t_req = {largest}", kinds.DIAMETER)
    thickness = sheet.step(_("Thickness"), "t = t_inc * ceil(t_req / t_inc - 1e-9)", kinds.DIAMETER)
    if not thickness:
        sheet.note("no-insulation", _("The bare pipe meets the limits."))
    return Sizing(required, max(needs, key=needs.__getitem__), thickness)


def _label_of(limit: Limit) -> str:
    return _("{limit}: thickness needed", limit=LIMITS[limit.name])


def _require_reachable(sheet: Worksheet, limit: Limit, thickest: Loss) -> None:
    if limit.excess(thickest) > 0:
        raise sheet.refuse(
            limit.field,
            _(
                "{limit} cannot be met: even {thickness} of insulation gives {reached}. "
                "Ease the limit, or check the ambient temperature and the conductivity.",
                limit=Value(limit.bound, limit.kind),
                thickness=Value(_THICKEST, kinds.DIAMETER),
                reached=Value(limit.measure(thickest), limit.kind),
            ),
        )


def _work_search(
    sheet: Worksheet, loss: Callable[[float], Loss], limit: Limit, symbol: str
) -> float:
    return sheet.record(
        _label_of(limit),
        symbol,
        least_thickness(lambda thickness: limit.excess(loss(thickness))),
        kinds.DIAMETER,
        method=_("the least thickness beyond which the heat balance always meets the limit"),
        source=None,
        **{limit.symbol: limit.bound},
    )


def _work_flux_ratio(
    sheet: Worksheet, insulated: InsulatedLine, bare: Loss, limit: Limit, symbol: str
) -> float:
    """Equation VI.5.10, which drops the resistance of the surface and so errs on the thick side."""
    from scipy.special import lambertw  # slow to import

    conductivity = insulated.mean_conductivity(bare.surface_temperature)
    inner = sheet.step(_("Radius of the pipe"), "r_1 = d_1 / 2", kinds.DIAMETER)
    equivalent = sheet.step(
        _("Equivalent flat thickness"),
        "t_e = k_m / (F_max * h_b)",
        kinds.DIAMETER,
        source=GARCIA_GONZALEZ,
        k_m=conductivity,
    )
    sheet.record(
        _("Radius of the jacket"),
        "r_2",
        inner * math.exp(lambertw(equivalent / inner).real),
        kinds.DIAMETER,
        method=_("solved so that r₂ ln(r₂ / r₁) is the equivalent flat thickness"),
        source=GARCIA_GONZALEZ,
        r_1=inner,
        t_e=equivalent,
    )
    return sheet.step(_label_of(limit), f"{symbol} = r_2 - r_1", kinds.DIAMETER)
