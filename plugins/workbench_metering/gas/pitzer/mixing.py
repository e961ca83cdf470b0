"""The pseudocritical point of a mixture, corrected for its acid gases."""

import math
from collections.abc import Mapping

from workbench import Worksheet, _, kinds
from workbench_metering.gas.pitzer.components import COMPONENTS
from workbench_metering.gas.sources import AGA3_1985

_ACID_GASES = ("carbon-dioxide", "hydrogen-sulfide")


def mean_of(fractions: Mapping[str, float], constant: str) -> float:
    """The sum of each mole fraction times the component's constant of this name."""
    return math.fsum(share * getattr(COMPONENTS[key], constant) for key, share in fractions.items())


def work_pseudocritical_point(
    sheet: Worksheet, fractions: Mapping[str, float]
) -> tuple[float, float]:
    """The temperature `T_pc` and the pressure `P_pc`."""
    _work_mixing_sums(sheet, fractions)
    sheet.step(_("Mixture temperature"), "T_cm = K**2 / J", kinds.TEMPERATURE, source=AGA3_1985)
    sheet.step(_("Mixture pressure"), "P_cm = T_cm / J", kinds.PRESSURE, source=AGA3_1985)
    sweet = {key: share for key, share in fractions.items() if key not in _ACID_GASES}
    sheet.record(
        _("Acentric factor without acid gases"),
        "omega_h",
        mean_of(sweet, "acentric_factor"),
        method=_("Σ y ω, without CO₂ and H₂S"),
        source=AGA3_1985,
    )
    carbon_dioxide, hydrogen_sulfide = (fractions.get(key, 0.0) for key in _ACID_GASES)
    sheet.define(y_CO2=carbon_dioxide, y_H2S=hydrogen_sulfide)
    sheet.step(_("Acid gases"), "A = y_CO2 + y_H2S")
    sheet.step(
        _("Acid gas correction"),
        "epsilon = (950 * omega_h * (A - A**3) + 9 * (sqrt(y_H2S) - y_H2S**2)) / 1.8",
        kinds.TEMPERATURE_DIFFERENCE,
        source=AGA3_1985,
    )
    return (
        sheet.step(_("Pseudocritical temperature"), "T_pc = T_cm - epsilon", kinds.TEMPERATURE),
        sheet.step(
            _("Pseudocritical pressure"), "P_pc = P_cm * T_pc / T_cm", kinds.ABSOLUTE_PRESSURE
        ),
    )


def _work_mixing_sums(sheet: Worksheet, fractions: Mapping[str, float]) -> None:
    shares = [(share, COMPONENTS[key]) for key, share in fractions.items()]
    sheet.record(
        _("Mixing sum"),
        "K",
        sum(
            share * each.critical_temperature / math.sqrt(each.critical_pressure)
            for share, each in shares
        ),
        method=_("Σ y Tc / √Pc, in K and Pa"),
        source=AGA3_1985,
    )
    sizes = [
        (share, math.cbrt(each.critical_temperature / each.critical_pressure))
        for share, each in shares
    ]
    sheet.record(
        _("Mixing sum"),
        "J",
        sum(
            share * other_share * (size + other_size) ** 3 / 8
            for share, size in sizes
            for other_share, other_size in sizes
        ),
        method=_("Σ Σ yi yj (ri + rj)³ / 8, with r³ = Tc / Pc in K and Pa"),
        source=AGA3_1985,
    )
