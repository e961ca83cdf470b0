"""The atmosphere and the base conditions of NX-19 and the factor method."""

import attrs

from workbench import Worksheet, _, kinds, quantity
from workbench.constants import FOOT, PSI, ZERO_CELSIUS
from workbench_metering.gas.sources import AGA3_1985

#: The base on which both methods were tabulated, with 60 degF.
STANDARD_PRESSURE = 14.73 * PSI
#: Wide enough for any contract. A gauge pressure typed as the base falls outside.
BASE_PRESSURES = (50e3, 150e3)
BASE_TEMPERATURES = (ZERO_CELSIUS, ZERO_CELSIUS + 50)


@attrs.frozen(kw_only=True, slots=False)
class Site:
    base_pressure: float = quantity(
        kinds.ABSOLUTE_PRESSURE,
        _("Base pressure"),
        default="14.73 psia",
        at_least=BASE_PRESSURES[0],
        at_most=BASE_PRESSURES[1],
        symbol="P_b",
        digits=6,
        section=_("Base and site"),
    )
    base_temperature: float = quantity(
        kinds.TEMPERATURE,
        _("Base temperature"),
        default="60 degF",
        at_least=BASE_TEMPERATURES[0],
        at_most=BASE_TEMPERATURES[1],
        symbol="T_b",
    )
    atmospheric_pressure: float | None = quantity(
        kinds.ABSOLUTE_PRESSURE,
        _("Atmospheric pressure"),
        default=None,
        at_least=40e3,
        at_most=120e3,
        symbol="P_atm",
        help="This item's gauge pressures are read against it. "
        "Left out, it follows from the elevation, or else it is the project's.",
    )
    site_elevation: float | None = quantity(
        kinds.LENGTH,
        _("Site elevation"),
        default=None,
        at_least=-1000,
        at_most=6000,
        symbol="H",
        help="Above sea level.",
    )


def atmosphere_at(elevation: float) -> float:
    """The mean atmospheric pressure at an elevation above sea level."""
    height = elevation / FOOT - 361
    return 14.54 * PSI * (55096 - height) / (55096 + height)


def own_atmosphere(site: Site) -> float | None:
    """The item's atmospheric pressure, or None if it has the project's."""
    if site.atmospheric_pressure is None and site.site_elevation is not None:
        return atmosphere_at(site.site_elevation)
    return site.atmospheric_pressure


def work_atmosphere(sheet: Worksheet, site: Site) -> float:
    """The atmospheric pressure in force, as `P_atm`."""
    label = _("Atmospheric pressure")
    if site.atmospheric_pressure is not None:
        return site.atmospheric_pressure
    if site.site_elevation is None:
        method = _("that of the project")
        return sheet.record(
            label, "P_atm", sheet.atmosphere, kinds.ABSOLUTE_PRESSURE, method=method
        )
    sheet.step(_("Elevation in feet"), "H_ft = H / 0.3048")
    return sheet.step(
        label,
        "P_atm = 6894.757 * 14.54 * (55096 - (H_ft - 361)) / (55096 + (H_ft - 361))",
        kinds.PRESSURE,
        value=atmosphere_at(site.site_elevation),
        source=AGA3_1985,
    )
