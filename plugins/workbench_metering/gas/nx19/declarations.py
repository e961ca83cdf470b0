"""The inputs and results of `gas.nx19`."""

from typing import Any

import attrs

from workbench import _, kinds, number, quantity
from workbench_metering.gas.site import Site


def nitrogen_input(default: float | None = 0) -> Any:
    label = _("Nitrogen, by moles")
    return quantity(kinds.FRACTION, label, default=default, at_least=0, at_most=1, symbol="x_n")


def carbon_dioxide_input(default: float | None = 0) -> Any:
    label = _("Carbon dioxide, by moles")
    return quantity(kinds.FRACTION, label, default=default, at_least=0, at_most=1, symbol="x_c")


@attrs.frozen(kw_only=True, slots=False)
class Inputs(Site):
    pressure: float = quantity(kinds.PRESSURE, _("Pressure"), symbol="P")
    temperature: float = quantity(kinds.TEMPERATURE, _("Temperature"), symbol="T")
    relative_density: float = number(
        _("Relative density"), above=0, symbol="G", help="Real, gas to air at base conditions."
    )
    nitrogen_fraction: float = nitrogen_input()
    carbon_dioxide_fraction: float = carbon_dioxide_input()


@attrs.frozen(kw_only=True)
class Results:
    supercompressibility: float = number(_("Supercompressibility"), digits=5, key=True)
    compressibility: float = number(_("Compressibility"), digits=5, key=True)
    base_compressibility: float = number(_("Base compressibility"), digits=5)
    molar_mass: float = quantity(kinds.MOLAR_MASS, _("Molar mass"))
    density: float = quantity(kinds.DENSITY, _("Density"), key=True)
    pressure_adjustment_factor: float = number(_("Pressure adjustment factor"), digits=5)
    temperature_adjustment_factor: float = number(_("Temperature adjustment factor"), digits=5)
    adjusted_pressure: float = quantity(kinds.ABSOLUTE_PRESSURE, _("Adjusted pressure"))
    adjusted_temperature: float = quantity(kinds.TEMPERATURE, _("Adjusted temperature"))
