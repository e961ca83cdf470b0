"""The inputs and results of `orifice.wet_gas`."""

from collections.abc import Mapping
from typing import ClassVar

import attrs

from workbench import (
    Fluid,
    Rule,
    _,
    choice,
    kinds,
    mapping,
    named_fluid,
    number,
    one_of,
    quantity,
    some_of,
)
from workbench_metering.orifice.taps import taps_named
from workbench_metering.wet_gas.correlations import CORRELATIONS

EQUILIBRIUM = "homogeneous-equilibrium"
METHODS = {**CORRELATIONS, EQUILIBRIUM: _("Homogeneous equilibrium")}
DRY_GAS_METHODS = {"iso-5167": _("ISO 5167"), "aga3-1992": _("AGA 3, 1992")}
FLOW = ("gas_mass_flow", "standard_flow")
LOADS = (
    "liquid_mass_flow",
    "liquid_volume_flow",
    "liquid_mass_ratio",
    "martinelli_parameter",
    "pressure_drop",
)


@attrs.frozen(kw_only=True, slots=False)
class Inputs:
    fluid: Fluid | None = named_fluid(
        help="The whole stream, liquid included. With no load typed, a flash gives one."
    )
    temperature: float | None = quantity(kinds.TEMPERATURE, _("Temperature"), default=None)
    pressure: float = quantity(kinds.PRESSURE, _("Upstream pressure"), above=0, symbol="P_1")
    differential_pressure: float | None = quantity(
        kinds.METER_DIFFERENTIAL,
        _("Differential pressure"),
        default=None,
        above=0,
        symbol="dP",
        help="Give two of the bore, a gas flow and the differential. The third is found.",
    )
    gas_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Gas mass flow"), default=None, above=0, symbol="W_g"
    )
    standard_flow: float | None = quantity(
        kinds.STANDARD_FLOW,
        _("Standard flow"),
        default=None,
        above=0,
        symbol="Q_b",
        help="Of the gas alone.",
    )
    liquid_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Liquid mass flow"), default=None, at_least=0, symbol="W_l"
    )
    liquid_volume_flow: float | None = quantity(
        kinds.VOLUME_FLOW,
        _("Liquid volume flow"),
        default=None,
        at_least=0,
        symbol="Q_l",
        help="At line conditions.",
    )
    liquid_mass_ratio: float | None = number(
        _("Liquid to gas, by mass"), default=None, at_least=0, symbol="R_m"
    )
    martinelli_parameter: float | None = number(
        _("Lockhart-Martinelli parameter"), default=None, at_least=0, symbol="X"
    )
    pressure_drop: float | None = quantity(
        kinds.METER_DIFFERENTIAL,
        _("Permanent pressure loss"),
        default=None,
        at_least=0,
        symbol="dP_loss",
        help="Measured to a third tap 5 to 7 diameters downstream. It gives the liquid load.",
    )
    base_pressure: float = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Base pressure"), default="14.73 psia", above=0, symbol="P_b"
    )
    base_temperature: float = quantity(
        kinds.TEMPERATURE, _("Base temperature"), default="60 degF", symbol="T_b"
    )
    gas_density: float | None = quantity(
        kinds.DENSITY,
        _("Gas density"),
        default=None,
        above=0,
        symbol="rho_g",
        section=_("Fluid properties"),
    )
    gas_viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Gas viscosity"), default=None, above=0, symbol="mu_g"
    )
    isentropic_exponent: float | None = number(
        _("Isentropic exponent"), default=None, above=0, symbol="k"
    )
    base_density: float | None = quantity(
        kinds.BASE_DENSITY, _("Base density"), default=None, above=0, symbol="rho_b"
    )
    liquid_density: float | None = quantity(
        kinds.DENSITY,
        _("Liquid density"),
        default=None,
        above=0,
        symbol="rho_l",
        help="Of all the liquid together: its total mass over its total volume.",
    )
    liquid_viscosity: float | None = quantity(
        kinds.VISCOSITY,
        _("Liquid viscosity"),
        default=None,
        above=0,
        symbol="mu_l",
        help="For homogeneous-equilibrium only.",
    )
    water_liquid_ratio: float = quantity(
        kinds.FRACTION,
        _("Water in the liquid, by mass"),
        default=0,
        at_least=0,
        at_most=1,
        symbol="WLR",
    )
    method: str = choice(_("Method"), METHODS, default="iso-tr-11583", section=_("Meter run"))
    dry_gas_method: str = choice(_("Dry-gas method"), DRY_GAS_METHODS, default="iso-5167")
    taps: str = choice(_("Taps"), taps_named("flange", "corner", "d-and-d2"), default="flange")
    pipe_diameter: float = quantity(
        kinds.DIAMETER,
        _("Pipe inside diameter"),
        at_least=1e-3,
        symbol="D",
        help="At the flowing temperature, as is the bore.",
    )
    bore_diameter: float | None = quantity(
        kinds.DIAMETER, _("Bore"), default=None, above=0, symbol="d"
    )
    discharge_coefficient: float | None = number(
        _("Discharge coefficient"),
        default=None,
        at_least=0.3,
        at_most=1,
        symbol="C_d",
        help="From a calibration in dry gas. It replaces the equation.",
    )

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of(*FLOW, required=False),
        one_of(*LOADS, required=False),
        some_of(2, "bore_diameter", FLOW, "differential_pressure"),
    )


@attrs.frozen(kw_only=True)
class Results:
    gas_mass_flow: float = quantity(kinds.MASS_FLOW, _("Gas mass flow"), key=True)
    standard_flow: float | None = quantity(kinds.STANDARD_FLOW, _("Standard flow"), default=None)
    indicated_mass_flow: float = quantity(kinds.MASS_FLOW, _("Indicated mass flow"))
    indicated_standard_flow: float | None = quantity(
        kinds.STANDARD_FLOW, _("Indicated standard flow"), default=None
    )
    liquid_mass_flow: float = quantity(kinds.MASS_FLOW, _("Liquid mass flow"))
    over_reading: float = number(_("Over-reading"), digits=5, key=True)
    wet_gas_correction: float = number(_("Wet-gas correction"), digits=5)
    differential_pressure: float = quantity(
        kinds.METER_DIFFERENTIAL, _("Differential pressure"), key=True
    )
    bore_diameter: float = quantity(kinds.DIAMETER, _("Bore"), key=True)
    beta: float = number(_("Diameter ratio"))
    martinelli_parameter: float = number(_("Lockhart-Martinelli parameter"))
    liquid_mass_ratio: float = number(_("Liquid to gas, by mass"), detail=True)
    gas_volume_fraction: float = quantity(kinds.FRACTION, _("Gas volume fraction"))
    froude_number: float | None = number(_("Gas Froude number"), default=None, detail=True)
    density_ratio: float | None = number(_("Gas to liquid density"), default=None, detail=True)
    chisholm_exponent: float | None = number(_("Chisholm exponent"), default=None, detail=True)
    gas_density: float = quantity(kinds.DENSITY, _("Gas density"))
    liquid_density: float | None = quantity(kinds.DENSITY, _("Liquid density"), default=None)
    mixture_density: float = quantity(kinds.DENSITY, _("Mixture density"), detail=True)
    discharge_coefficient: float = number(_("Discharge coefficient"))
    expansion_factor: float = number(_("Expansion factor"), detail=True)
    reynolds_number: float = number(_("Reynolds number"), detail=True)
    vaporization_factor: float | None = number(_("Vaporization factor, not applied"), default=None)
    over_reading_by_method: Mapping[str, float] = mapping(
        number(_("Over-reading"), digits=5), CORRELATIONS, detail=True
    )
