"""The two ends of a column, as its property package sees them."""

from collections.abc import Mapping
from typing import NamedTuple

from workbench import Fluid, State, Worksheet, _, kinds
from workbench.constants import ZERO_CELSIUS
from workbench_separation.distillation.feed import Feed, saturated
from workbench_separation.distillation.fenske import Split

_COOLING_WATER_REACH = ZERO_CELSIUS + 40


class Ends(NamedTuple):
    """The distillate at its dew point, and the bottoms at their bubble point."""

    top: State
    bottom: State


class Products(NamedTuple):
    distillate: Fluid
    bottoms: Fluid


def products_of(fluid: Fluid, feed: Feed, split: Split) -> Products:
    return Products(
        fluid.with_composition(feed.completed(split.distillate), f"{fluid.name}.distillate"),
        fluid.with_composition(feed.completed(split.bottoms), f"{fluid.name}.bottoms"),
    )


def ends_of(sheet: Worksheet, products: Products, pressure: float, pressure_drop: float) -> Ends:
    return Ends(
        saturated(sheet, products.distillate, pressure, 1),
        saturated(sheet, products.bottoms, pressure + pressure_drop, 0),
    )


def k_values_of(sheet: Worksheet, state: State) -> Mapping[str, float]:
    if not state.k_values:
        raise sheet.refuse(
            "relative_volatilities",
            _("The package gives no K values for this mixture. Type the volatilities."),
        )
    return state.k_values


def work_temperatures(sheet: Worksheet, ends: Ends, distillate: Fluid, condenser: str) -> State:
    """Print the three temperatures. Returns the distillate as it leaves the condenser."""
    sheet.heading(_("Temperatures"))
    leaving, method = ends.top, _("dew point of the distillate")
    _record_temperature(sheet, _("Top temperature"), "T_top", ends.top, method)
    if condenser == "total":
        leaving = saturated(sheet, distillate, ends.top.pressure, 0)
        method = _("bubble point of the distillate")
    _record_temperature(sheet, _("Condenser temperature"), "T_c", leaving, method)
    sheet.step(_("Bottom pressure"), "P_B = P + dP", kinds.PRESSURE)
    method = _("bubble point of the bottoms")
    _record_temperature(sheet, _("Bottom temperature"), "T_B", ends.bottom, method)
    sheet.check(
        "cold-condenser",
        _("Condenser temperature"),
        leaving.temperature,
        kinds.TEMPERATURE,
        at_least=_COOLING_WATER_REACH,
        field="pressure",
        advice=_("Cooling water will not do: raise the pressure, or refrigerate."),
    )
    return leaving


def _record_temperature(
    sheet: Worksheet, label: str, symbol: str, state: State, method: str
) -> None:
    sheet.record(
        label, symbol, state.temperature, kinds.TEMPERATURE, method=method, P=state.pressure
    )
