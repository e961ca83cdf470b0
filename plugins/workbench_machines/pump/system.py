"""The system that a pump works against: its two vessels and what lies between them."""

from typing import NamedTuple

import attrs

from workbench import Value, Worksheet, _, kinds
from workbench.constants import GRAVITY
from workbench_machines.pump.declarations import Discharge, Inputs, SystemPoint
from workbench_machines.pump.liquid import Liquid
from workbench_machines.pump.sides import RatedSide, work_side
from workbench_piping.declarations import FrictionOptions
from workbench_piping.sources import GARCIA_GONZALEZ


class Supply(NamedTuple):
    """The suction side. `pressure` at the pump and `npsh` are at the rated flow."""

    side: RatedSide
    liquid: Liquid
    pressure: float
    npsh: float

    def npsh_at(self, volume_flow: float) -> float:
        extra_loss = self.side.loss(volume_flow) - self.side.results.pressure_drop
        return self.npsh - extra_loss / (self.liquid.density * GRAVITY)


class Duty(NamedTuple):
    """The discharge side, and what the pump must do at the rated flow, margin included."""

    supply: Supply
    side: RatedSide
    static_head: float
    head: float
    differential_pressure: float
    discharge_pressure: float
    hydraulic_power: float

    def system_head(self, volume_flow: float) -> float:
        """The head that the system needs, without the margin."""
        loss = self.supply.side.loss(volume_flow) + self.side.loss(volume_flow)
        return self.static_head + loss / (self.supply.liquid.density * GRAVITY)

    def system_curve(self) -> tuple[SystemPoint, ...]:
        flows = [self.side.rated_flow * tenths / 10 for tenths in range(16)]
        return tuple(SystemPoint(volume_flow=flow, head=self.system_head(flow)) for flow in flows)


def work_supply(inputs: Inputs, sheet: Worksheet, liquid: Liquid, rated_flow: float) -> Supply:
    """Defines `P_1`, `z_1`, `P_s` and `NPSH_a`."""
    if not any(side and side.length for side in (inputs.suction, inputs.discharge)):
        sheet.unused(*attrs.fields_dict(FrictionOptions))
    part = sheet.part(_("Suction"), "suction")
    side = work_side(inputs, part, inputs.suction, liquid, rated_flow)
    pressure = part.step(
        _("Suction pressure"),
        "P_s = P_1 + rho * g * z_1 - dP",
        kinds.PRESSURE,
        source=GARCIA_GONZALEZ,
    )
    if pressure <= 0:
        raise part.refuse(
            "elevation",
            _(
                "The liquid cannot reach the pump: the lift and the losses leave no absolute "
                "pressure. Raise the level by more than {height}, or cut the losses.",
                height=Value(-pressure / (liquid.density * GRAVITY), kinds.LENGTH),
            ),
        )
    sheet.define(P_1=inputs.suction.pressure, z_1=inputs.suction.elevation, P_s=pressure)
    npsh = sheet.step(
        _("NPSH available"),
        "NPSH_a = (P_s - P_v) / (rho * g)",
        kinds.LENGTH,
        source=GARCIA_GONZALEZ,
    )
    sheet.check(
        "flashing",
        _("NPSH available"),
        npsh,
        kinds.LENGTH,
        above=0,
        field="suction.elevation",
        advice=_("The liquid boils before it reaches the pump."),
    )
    return Supply(side, liquid, pressure, npsh)


def work_duty(inputs: Inputs, sheet: Worksheet, discharge: Discharge, supply: Supply) -> Duty:
    """Defines the rated head `H` and the hydraulic power `P_h`."""
    part = sheet.part(_("Discharge"), "discharge")
    side = work_side(inputs, part, discharge, supply.liquid, supply.side.rated_flow)
    needed = part.step(
        _("Pressure that the system needs"), "P_n = P_2 + rho * g * z_2 + dP", kinds.PRESSURE
    )
    if needed <= supply.pressure:
        raise part.refuse(
            "pressure",
            _(
                "No pump is needed: the system takes {needed} at the pump, and the suction "
                "already gives {suction}. Check both pressures and elevations.",
                needed=Value(needed, kinds.PRESSURE),
                suction=Value(supply.pressure, kinds.PRESSURE),
            ),
        )
    sheet.heading(_("Rated duty"))
    sheet.define(P_2=discharge.pressure, z_2=discharge.elevation, P_n=needed)
    static_head = sheet.step(
        _("Static head"), "H_st = (P_2 - P_1) / (rho * g) + z_2 - z_1", kinds.LENGTH
    )
    head = sheet.step(
        _("Rated head"),
        "H = (P_n - P_s) / (rho * g) * (1 + m_H)",
        kinds.LENGTH,
        source=GARCIA_GONZALEZ,
    )
    rise = sheet.step(_("Differential pressure"), "dP = rho * g * H", kinds.PRESSURE_DIFFERENCE)
    pressure = sheet.step(_("Discharge pressure"), "P_d = P_s + dP", kinds.PRESSURE)
    power = sheet.step(_("Hydraulic power"), "P_h = Q_r * dP", kinds.POWER)
    return Duty(supply, side, static_head, head, rise, pressure, power)
