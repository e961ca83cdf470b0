"""The molar mass and the density of a gas at base conditions, by ISO 6976."""

from collections.abc import Mapping
from typing import NamedTuple

from workbench import Kind, Value, Worksheet, _, kinds
from workbench_metering.gas.heating import SUBSTANCES, air_compressibility
from workbench_metering.gas.sources import ISO_6976

#: The summation method holds only above this.
_LOWEST_COMPRESSIBILITY = 0.9
_MOLAR_DENSITY = Kind("molar_density", "mol/m3")


class Mixture(NamedTuple):
    molar_mass: float
    base_compressibility: float
    base_density: float
    ideal_relative_density: float
    relative_density: float


def work_mixture(
    sheet: Worksheet, fractions: Mapping[str, float], base_pressure: float, base_temperature: float
) -> Mixture:
    """Leaves `M`, `Z_b`, `G` and the molar density `n` on the sheet."""
    sheet.define(P_b=base_pressure, T_b=base_temperature)
    shares = [(fraction, SUBSTANCES[key]) for key, fraction in fractions.items()]
    molar_mass = sheet.record(
        _("Molar mass"),
        "M",
        sum(fraction * substance.molar_mass for fraction, substance in shares),
        kinds.MOLAR_MASS,
        method=_("Σ x M, over the components"),
        source=ISO_6976,
    )
    sheet.record(
        _("Summation factor"),
        "s",
        sum(fraction * each.summation_factor(base_temperature) for fraction, each in shares),
        method=_("Σ x s, over the components"),
        source=ISO_6976,
        T_b=base_temperature,
    )
    compressibility = sheet.step(
        _("Base compressibility"), "Z_b = 1 - P_b * s**2 / 101325", source=ISO_6976
    )
    if compressibility <= _LOWEST_COMPRESSIBILITY:
        text = _(
            "Its compressibility at base conditions is {value}, and the method needs more than "
            "{limit}. The mixture is too heavy to be a gas there.",
            value=Value(compressibility),
            limit=_LOWEST_COMPRESSIBILITY,
        )
        raise sheet.refuse("composition", text)
    sheet.step(_("Moles in a base volume"), "n = P_b / (Z_b * R_u * T_b)", _MOLAR_DENSITY)
    density = sheet.step(_("Base density"), "rho_b = M * n", kinds.BASE_DENSITY)
    sheet.record(
        _("Compressibility of air at 1 atm"),
        "Z_a0",
        air_compressibility(base_temperature),
        method=_("tabulated"),
        source=ISO_6976,
        T_b=base_temperature,
    )
    sheet.step(_("Compressibility of air"), "Z_a = 1 - P_b * (1 - Z_a0) / 101325", source=ISO_6976)
    ideal = sheet.step(_("Ideal relative density"), "G_id = M / 0.02896546", source=ISO_6976)
    real = sheet.step(_("Relative density"), "G = G_id * Z_a / Z_b", source=ISO_6976)
    return Mixture(molar_mass, compressibility, density, ideal, real)
