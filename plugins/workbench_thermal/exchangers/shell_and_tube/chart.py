"""The charts of a shell-and-tube exchanger: its temperatures, and its resistances."""

from workbench import _, figures, kinds, linear_grid
from workbench_thermal.exchangers.balance import Service, Side
from workbench_thermal.exchangers.declarations import STREAMS
from workbench_thermal.exchangers.media import Medium
from workbench_thermal.exchangers.wall import Resistances


def temperature_chart(service: Service) -> figures.Chart:
    def curve(side: Side, stroke: figures.Stroke) -> figures.Curve:
        temperatures = linear_grid(side.stream.inlet_temperature, side.outlet_temperature, 9)
        heats = linear_grid(0, 1, len(temperatures))
        if isinstance(side.medium, Medium):
            heats = [side.medium.heat_to(temperature) for temperature in temperatures]
        shares = [heat / heats[-1] for heat in heats]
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
