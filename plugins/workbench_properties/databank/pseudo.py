"""Pseudo-components: petroleum cuts known by their molar mass and gravity."""

import math
from functools import cache

import attrs

from workbench import PropertyError, _, kinds, number, quantity
from workbench.constants import ATMOSPHERE, PSI, SIXTY_FAHRENHEIT, WATER_DENSITY
from workbench_properties import costald
from workbench_properties.databank.curves import Curve
from workbench_properties.databank.library import load_species
from workbench_properties.databank.species import Species
from workbench_properties.names import cas_number

_RANKINE = 1.8  # per kelvin
#: The boiling points in K of the n-alkanes that lend their curves, by carbon number.
_ALKANES = {
    **{5: 309.2, 6: 341.9, 7: 371.6, 8: 398.8, 9: 423.9, 10: 447.3, 11: 469.1, 12: 489.5},
    **{13: 508.6, 14: 526.7, 15: 543.8, 16: 560.0, 17: 575.2, 18: 589.5, 19: 603.0, 20: 616.9},
}


@attrs.frozen(kw_only=True)
class Cut:
    """A pseudo-component as typed. What is left out is estimated."""

    molar_mass: float = quantity(kinds.MOLAR_MASS, _("Molar mass"), at_least=0.03, at_most=1.5)
    specific_gravity: float = number(
        _("Specific gravity"), at_least=0.35, at_most=1.3, help="At 60/60 degF."
    )
    boiling_temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Normal boiling point"), default=None
    )
    critical_temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Critical temperature"), default=None
    )
    critical_pressure: float | None = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Critical pressure"), default=None
    )
    acentric_factor: float | None = number(_("Acentric factor"), default=None)


def soreide_boiling_temperature(molar_mass: float, gravity: float) -> float:
    """Søreide (1989)."""
    mass = molar_mass * 1000
    decay = math.exp(-4.922e-3 * mass - 4.7685 * gravity + 3.462e-3 * mass * gravity)
    return (1928.3 - 1.695e5 * math.pow(mass, -0.03522) * math.pow(gravity, 3.266) * decay) / 1.8


def kesler_lee_temperature(boiling_temperature: float, gravity: float) -> float:
    """The critical temperature, by Kesler and Lee (1976)."""
    boiling = boiling_temperature * _RANKINE
    return (
        341.7
        + 811.1 * gravity
        + (0.4244 + 0.1174 * gravity) * boiling
        + (0.4669 - 3.26238 * gravity) * 1e5 / boiling
    ) / _RANKINE


def kesler_lee_pressure(boiling_temperature: float, gravity: float) -> float:
    """The critical pressure, by Kesler and Lee (1976)."""
    boiling = boiling_temperature * _RANKINE
    return PSI * math.exp(
        8.3634
        - 0.0566 / gravity
        - (0.24244 + 2.2898 / gravity + 0.11857 / gravity**2) * 1e-3 * boiling
        + (1.4685 + 3.648 / gravity + 0.47227 / gravity**2) * 1e-7 * boiling**2
        - (0.42019 + 1.6977 / gravity**2) * 1e-10 * boiling**3
    )


@cache
def characterize(name: str, cut: Cut) -> Species:
    """The cut as a species, with the curves of the n-alkane that boils nearest to it."""
    boiling, temperature, pressure, acentric_factor = _constants(name, cut)
    carbon_count = min(_ALKANES, key=lambda count: abs(_ALKANES[count] - boiling))
    alkane = load_species(cas_number(f"nC{carbon_count}") or "")
    if alkane is None or alkane.ideal_gas_heat_capacity is None:
        raise PropertyError(_("The databank has no n-alkane to stand for '{name}'.", name=name))
    volume = cut.molar_mass / (cut.specific_gravity * WATER_DENSITY)
    return attrs.evolve(
        alkane,
        name=name,
        formula="",
        cas="",
        molar_mass=cut.molar_mass,
        critical_temperature=temperature,
        critical_pressure=pressure,
        critical_volume=costald.estimated_volume(temperature, pressure, acentric_factor),
        acentric_factor=acentric_factor,
        boiling_temperature=boiling,
        triple_temperature=None,
        interactions={},
        ideal_gas_heat_capacity=alkane.ideal_gas_heat_capacity.scaled(
            cut.molar_mass / alkane.molar_mass
        ),
        characteristic_volume=Curve.constant(
            costald.fitted_volume(volume, SIXTY_FAHRENHEIT, temperature, acentric_factor)
        ),
    )


def _constants(name: str, cut: Cut) -> tuple[float, float, float, float]:
    """The boiling point, the critical temperature and pressure, and the acentric factor."""
    from chemicals.acentric import LK_omega

    gravity = cut.specific_gravity
    boiling = cut.boiling_temperature or soreide_boiling_temperature(cut.molar_mass, gravity)
    temperature = cut.critical_temperature or kesler_lee_temperature(boiling, gravity)
    pressure = cut.critical_pressure or kesler_lee_pressure(boiling, gravity)
    if 0 < boiling < temperature and temperature > SIXTY_FAHRENHEIT and pressure > ATMOSPHERE:
        acentric_factor = cut.acentric_factor
        if acentric_factor is None:
            acentric_factor = LK_omega(boiling, temperature, pressure)
        if 0 <= acentric_factor <= 2:
            return boiling, temperature, pressure, acentric_factor
    raise PropertyError(
        _(
            "The data of '{name}' give no credible critical point and acentric factor. "
            "Check them and their units.",
            name=name,
        )
    )
