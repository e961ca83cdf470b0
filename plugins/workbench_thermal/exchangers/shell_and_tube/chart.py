"""The charts of a shell-and-tube exchanger: its temperatures, and its resistances."""

from workbench import _, figures, kinds
from workbench_thermal.exchangers.balance import Service, Side
from workbench_thermal.exchangers.declarations import STREAMS
from workbench_thermal.exchangers.wall import Resistances
from workbench_thermal.exchangers.zones import heat_curve


def temperature_chart(service: Service) -> figures.Chart:
    def curve(side: Side, stroke: figures.Stroke) -> figures.Curve:
        shares, temperatures = heat_curve(side)
        duties = [service.duty * (share if side.name == "hot" else 1 - share) for share in shares]
        return figures.Curve(STREAMS[side.name], duties, temperatures, stroke)

    return figures.Chart(
        _("Temperatures"),
        figures.Axis(_("Duty, from the hot inlet"), kinds.HEAT_FLOW, low=0),
        figures.Axis(_("Temperature"), kinds.TEMPERATURE),
        [curve(service.hot, "solid"), curve(service.cold, "dashed")],
    )


def resistance_chart(resistances: Resistances) -> figures.Chart:
    labels = (_("Shell film"), _("Shell fouling"), _("Wall"), _("Tube fouling"), _("Tube film"))
    return figures.Chart(
        _("Thermal resistances"),
        figures.Axis(_("Share of the total"), kinds.FRACTION, low=0),
        figures.Axis(""),
        [figures.Bars(labels, [each / sum(resistances) for each in resistances])],
    )
