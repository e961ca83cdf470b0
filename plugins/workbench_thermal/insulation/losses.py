"""The working of the heat loss from a surface, be it the bare pipe or the jacket."""

from workbench import Worksheet, _, kinds
from workbench_piping.sources import GARCIA_GONZALEZ
from workbench_thermal.insulation import sources
from workbench_thermal.insulation.balance import Line, Loss
from workbench_thermal.insulation.surface import STEFAN_BOLTZMANN, Air, mixed_convection

_COEFFICIENT = kinds.HEAT_TRANSFER_COEFFICIENT


def work_loss(
    sheet: Worksheet, line: Line, loss: Loss, emissivity: float, suffix: str = ""
) -> None:
    """Define the surface coefficient h, the flux q and the loss per length Q, with `suffix`."""
    sheet.define(d=loss.diameter, T_s=loss.surface_temperature)
    if line.method == "simplified":
        sheet.step(
            _("Convection coefficient"),
            "h_c = 1.3195 * (abs(T_s - T_a) / d)**0.25",
            _COEFFICIENT,
            value=loss.convection_coefficient,
            source=GARCIA_GONZALEZ,
        )
    else:
        _work_mixed_convection(sheet, line, loss)
    sheet.step(
        _("Radiation coefficient"),
        "h_r = epsilon * sigma * (T_s + T_a) * (T_s**2 + T_a**2)",
        _COEFFICIENT,
        value=loss.radiation_coefficient,
        epsilon=emissivity,
        sigma=STEFAN_BOLTZMANN,
    )
    h, q = f"h{suffix}", f"q{suffix}"
    sheet.step(_("Surface coefficient"), f"{h} = h_c + h_r", _COEFFICIENT)
    sheet.step(_("Heat flux"), f"{q} = {h} * (T_s - T_a)", kinds.HEAT_FLUX, value=loss.heat_flux)
    sheet.step(
        _("Heat loss per length"),
        f"Q{suffix} = pi * d * {q}",
        kinds.HEAT_FLOW_PER_LENGTH,
        value=loss.per_length,
    )


def _work_mixed_convection(sheet: Worksheet, line: Line, loss: Loss) -> None:
    convection = mixed_convection(
        loss.diameter, loss.surface_temperature, line.ambient_temperature, line.wind_speed
    )
    _record_air(sheet, convection.air)
    sheet.step(_("Rayleigh number"), "Ra = g * abs(T_s - T_a) * d**3 * Pr / (T_f * nu**2)")
    sheet.step(
        _("Nusselt number, natural"),
        "Nu_n = (0.6 + 0.387 * Ra**(1/6) / (1 + (0.559 / Pr)**(9/16))**(8/27))**2",
        value=convection.natural_nusselt_number,
        source=sources.CHURCHILL_CHU,
    )
    nusselt = "Nu_n"
    if line.wind_speed:
        nusselt = "Nu"
        sheet.step(_("Reynolds number"), "Re = V * d / nu")
        sheet.step(
            _("Nusselt number, forced"),
            "Nu_f = 0.3 + 0.62 * sqrt(Re) * Pr**(1/3) * (1 + (Re / 282000)**(5/8))**0.8"
            " / (1 + (0.4 / Pr)**(2/3))**0.25",
            value=convection.forced_nusselt_number,
            source=sources.CHURCHILL_BERNSTEIN,
        )
        sheet.step(
            _("Nusselt number, combined"),
            "Nu = 0.3 + ((Nu_n - 0.3)**4 + (Nu_f - 0.3)**4)**0.25",
            source=sources.ASTM_C680,
        )
    sheet.step(
        _("Convection coefficient"),
        f"h_c = {nusselt} * k_a / d",
        _COEFFICIENT,
        value=loss.convection_coefficient,
    )


def _record_air(sheet: Worksheet, air: Air) -> None:
    film = sheet.step(_("Film temperature"), "T_f = (T_s + T_a) / 2", kinds.TEMPERATURE)
    method = _("of dry air at one atmosphere")
    for label, symbol, value, kind in (
        (_("Kinematic viscosity"), "nu", air.kinematic_viscosity, kinds.KINEMATIC_VISCOSITY),
        (_("Thermal conductivity"), "k_a", air.thermal_conductivity, kinds.THERMAL_CONDUCTIVITY),
        (_("Prandtl number"), "Pr", air.prandtl_number, kinds.NUMBER),
    ):
        sheet.record(label, symbol, value, kind, method=method, source=sources.LEMMON, T_f=film)
