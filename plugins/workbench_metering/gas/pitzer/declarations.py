"""The inputs and results of `gas.pitzer`."""

from collections.abc import Mapping
from typing import ClassVar

import attrs

from workbench import Fluid, Rule, _, kinds, named_fluid, number, one_of, quantity
from workbench_metering.gas.composition import composition_input

MAX_REDUCED_PRESSURE = 10


@attrs.frozen(kw_only=True)
class Inputs:
    fluid: Fluid | None = named_fluid(
        help="Its composition is used. Its package only checks the phase."
    )
    pressure: float = quantity(kinds.PRESSURE, _("Pressure"), symbol="P")
    temperature: float = quantity(kinds.TEMPERATURE, _("Temperature"), symbol="T")
    composition: Mapping[str, float] | None = composition_input()

    rules: ClassVar[tuple[Rule, ...]] = (one_of("composition", "fluid"),)


@attrs.frozen(kw_only=True)
class Results:
    compressibility: float = number(_("Compressibility"), key=True)
    base_compressibility: float = number(_("Base compressibility"))
    supercompressibility: float = number(_("Supercompressibility"), digits=5, key=True)
    density: float = quantity(kinds.DENSITY, _("Density"), key=True)
    pseudocritical_temperature: float = quantity(kinds.TEMPERATURE, _("Pseudocritical temperature"))
    pseudocritical_pressure: float = quantity(kinds.ABSOLUTE_PRESSURE, _("Pseudocritical pressure"))
    acentric_factor: float = number(_("Acentric factor"))
    reduced_temperature: float = number(_("Reduced temperature"))
    reduced_pressure: float = number(_("Reduced pressure"))
