"""The drag on a droplet that settles through a gas."""

import math

from workbench import NoRootError, Phase, Worksheet, _, find_root
from workbench_separation.separators.sources import CLIFT

#: From creeping flow up to the drag crisis, past which a sphere has no single settling velocity.
_REYNOLDS_BRACKET = (1e-30, 3e5)


def settling_reynolds_number(drag_group: float) -> float:
    """Re of a sphere at its terminal velocity, from C Re^2, which is free of that velocity.

    Raises `NoRootError` beyond the drag crisis.
    """
    from fluids.drag import Clift  # slow to import

    def mismatch(log_reynolds: float) -> float:
        return math.log(Clift(math.exp(log_reynolds)) / drag_group) + 2 * log_reynolds

    low, high = map(math.log, _REYNOLDS_BRACKET)
    return math.exp(find_root(mismatch, low, high))


def work_drag_coefficient(sheet: Worksheet, gas: Phase | None) -> float:
    """C of a droplet of diameter `d_p`, with the input `gas_viscosity`."""
    sheet.take("gas_viscosity", gas, "viscosity")
    group = sheet.step(
        _("Drag group"), "X = 4 * g * d_p**3 * rho_g * (rho_l - rho_g) / (3 * mu_g**2)"
    )
    try:
        reynolds_number = settling_reynolds_number(group)
    except NoRootError:
        raise sheet.refuse(
            "droplet_diameter",
            _("The droplet is off the drag curve. Check its diameter and the gas viscosity."),
        ) from None
    sheet.record(
        _("Droplet Reynolds number"),
        "Re",
        reynolds_number,
        method=_("solved so that C Re² = X on the standard drag curve of a sphere"),
        source=CLIFT,
        X=group,
    )
    return sheet.step(_("Drag coefficient"), "C = X / Re**2")
