"""What a separator of either orientation must do: its flows, velocities, volumes and nozzles."""

from typing import Any, NamedTuple

from workbench import STATE_LABELS, Source, Value, Worksheet, _, kinds
from workbench_separation.separators.declarations import Inputs
from workbench_separation.separators.feed import (
    Flash,
    flash_feed,
    offer_products,
    refuse_unsplit,
    work_feed,
)
from workbench_separation.separators.k_factor import work_k_factor
from workbench_separation.separators.nozzles import Nozzles, nozzle_table, work_nozzles
from workbench_separation.separators.sources import GERUNDA, SVRCEK_MONNERY


class Duty(NamedTuple):
    gas_density: float
    gas_volume_flow: float
    liquid_volume_flow: float
    k_factor: float
    settling_velocity: float
    allowable_velocity: float
    holdup_volume: float
    surge_volume: float
    nozzles: Nozzles

    def results(self) -> dict[str, Any]:
        """The share of `SeparatorResults` that is known before the vessel is."""
        values = self._asdict()
        del values["nozzles"]
        return values | self.nozzles._asdict()


def source_of(inputs: Inputs) -> Source:
    return GERUNDA if inputs.is_gerunda else SVRCEK_MONNERY


def work_duty(inputs: Inputs, sheet: Worksheet) -> Duty:
    flash = flash_feed(sheet, inputs.fluid, inputs.temperature, inputs.pressure)
    if flash and inputs.gas_mass_flow is None and inputs.liquid_mass_flow is None:
        _require_two_phases(sheet, flash)
    feed = work_feed(sheet, flash)
    offer_products(sheet, flash, feed)
    liquid_volume_flow = sheet.step(_("Liquid volume flow"), "Q_l = W_l / rho_l", kinds.VOLUME_FLOW)
    holdup_volume, surge_volume = _work_volumes(inputs, sheet)
    sheet.heading(_("Gas capacity"))
    k_factor = work_k_factor(inputs, sheet, flash.gas if flash else None)
    settling_velocity, allowable_velocity = _work_velocities(inputs, sheet)
    nozzles = work_nozzles(inputs, sheet)
    sheet.figure(nozzle_table, nozzles)
    return Duty(
        gas_density=feed.gas_density,
        gas_volume_flow=feed.gas_volume_flow,
        liquid_volume_flow=liquid_volume_flow,
        k_factor=k_factor,
        settling_velocity=settling_velocity,
        allowable_velocity=allowable_velocity,
        holdup_volume=holdup_volume,
        surge_volume=surge_volume,
        nozzles=nozzles,
    )


def _require_two_phases(sheet: Worksheet, flash: Flash) -> None:
    if not flash.fluid.package.splits_phases:
        raise refuse_unsplit(sheet, flash)
    if not (flash.gas and flash.liquid):
        raise sheet.refuse(
            "fluid",
            _(
                "The fluid '{fluid}' is {found} at {temperature} and {pressure}, so there is "
                "nothing to separate. Check the conditions, or type the phase flows.",
                fluid=flash.fluid.name,
                found=STATE_LABELS[flash.state.phase],
                temperature=Value(flash.state.temperature, kinds.TEMPERATURE),
                pressure=Value(flash.state.pressure, kinds.PRESSURE),
            ),
        )


def _work_volumes(inputs: Inputs, sheet: Worksheet) -> tuple[float, float]:
    sheet.supply("surge_time", 0.0 if inputs.is_gerunda else 180.0, _("method"))
    return (
        sheet.step(_("Holdup volume"), "V_H = t_H * Q_l", kinds.VOLUME),
        sheet.step(_("Surge volume"), "V_S = t_S * Q_l", kinds.VOLUME),
    )


def _work_velocities(inputs: Inputs, sheet: Worksheet) -> tuple[float, float]:
    settling_velocity = sheet.step(
        _("Settling velocity"), "u_t = K * sqrt((rho_l - rho_g) / rho_g)", kinds.VELOCITY
    )
    fraction = (1.0 if inputs.mist_eliminator else 0.15) if inputs.is_gerunda else 0.75
    sheet.supply("velocity_fraction", fraction, _("method"))
    return settling_velocity, sheet.step(_("Allowable velocity"), "u_a = F_u * u_t", kinds.VELOCITY)
