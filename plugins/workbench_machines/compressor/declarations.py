"""The inputs and results of `compressor.gas`."""

from typing import ClassVar

import attrs

from workbench import (
    Fluid,
    Kind,
    Rule,
    _,
    choice,
    integer,
    kinds,
    named_fluid,
    number,
    one_of,
    quantity,
    series,
    table,
)

HEAD = Kind("gas_head", "J/kg", "kJ/kg", "kJ/kg", "ft lbf/lb")
METHODS = {"average-z": _("Average Z"), "real-gas": _("Real gas")}
MAX_STAGES = 8

EFFICIENCIES = ("polytropic_efficiency", "isentropic_efficiency", "outlet_temperature")
END_COMPRESSIBILITIES = ("inlet_compressibility", "outlet_compressibility")
GAS_PROPERTIES = (
    "molar_mass",
    "heat_capacity_ratio",
    "ideal_gas_heat_capacity",
    "compressibility",
    *END_COMPRESSIBILITIES,
)


@attrs.frozen(kw_only=True)
class Inputs:
    fluid: Fluid | None = named_fluid()
    mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Mass flow"), default=None, above=0, symbol="W"
    )
    molar_flow: float | None = quantity(
        kinds.MOLAR_FLOW, _("Molar flow"), default=None, above=0, symbol="F"
    )
    volume_flow: float | None = quantity(
        kinds.GAS_VOLUME_FLOW,
        _("Volume flow"),
        default=None,
        above=0,
        symbol="Q",
        help="Actual, at the inlet.",
    )
    standard_flow: float | None = quantity(
        kinds.STANDARD_FLOW, _("Standard flow"), default=None, above=0, symbol="Q_b"
    )
    base_pressure: float = quantity(
        kinds.ABSOLUTE_PRESSURE, _("Base pressure"), default="101325 Pa", symbol="P_b"
    )
    base_temperature: float = quantity(
        kinds.TEMPERATURE, _("Base temperature"), default="60 degF", symbol="T_b"
    )
    inlet_pressure: float = quantity(
        kinds.PRESSURE, _("Inlet pressure"), symbol="P_in", stream="pressure"
    )
    inlet_temperature: float = quantity(
        kinds.TEMPERATURE, _("Inlet temperature"), symbol="T_in", stream="temperature"
    )
    outlet_pressure: float = quantity(kinds.PRESSURE, _("Outlet pressure"), symbol="P_out")
    outlet_temperature: float | None = quantity(
        kinds.TEMPERATURE,
        _("Outlet temperature, measured"),
        default=None,
        help="Of a single stage, to find its efficiency.",
    )
    molar_mass: float | None = quantity(
        kinds.MOLAR_MASS, _("Molar mass"), default=None, above=0, symbol="M"
    )
    heat_capacity_ratio: float | None = number(
        _("Heat capacity ratio"),
        default=None,
        above=1,
        symbol="k",
        help="Of the ideal gas, never the real gas's Cp/Cv.",
    )
    ideal_gas_heat_capacity: float | None = quantity(
        kinds.HEAT_CAPACITY, _("Ideal-gas heat capacity"), default=None, above=0, symbol="c_p"
    )
    compressibility: float | None = number(
        _("Compressibility"), default=None, above=0, stream="", help="For the whole machine."
    )
    inlet_compressibility: float | None = number(
        _("Inlet compressibility"), default=None, above=0, stream="compressibility"
    )
    outlet_compressibility: float | None = number(
        _("Outlet compressibility"),
        default=None,
        above=0,
        help="At the last stage's outlet. With none, the fluid's, or else the inlet's.",
    )
    method: str | None = choice(
        _("Method"),
        METHODS,
        default=None,
        section=_("Machine"),
        help="With none: real-gas if a fluid is named and no gas property is typed.",
    )
    polytropic_efficiency: float | None = quantity(
        kinds.FRACTION,
        _("Polytropic efficiency"),
        default=None,
        above=0,
        at_most=1,
        symbol="eta_p",
        help="Typically 72 to 80 % centrifugal, 85 to 92 % axial, 92 % or more reciprocating.",
    )
    isentropic_efficiency: float | None = quantity(
        kinds.FRACTION, _("Isentropic efficiency"), default=None, above=0, at_most=1, symbol="eta_s"
    )
    mechanical_efficiency: float | None = quantity(
        kinds.FRACTION,
        _("Mechanical efficiency"),
        default=None,
        above=0,
        at_most=1,
        symbol="eta_m",
        help="With none, the loss is 3 to 1.5 % of the gas power, by the machine's size.",
    )
    stage_count: int | None = integer(
        _("Number of stages"),
        default=None,
        at_least=1,
        at_most=MAX_STAGES,
        help="Uncooled sections, not impellers. With none, the fewest that meet the limits.",
    )
    intercooler_temperature: float | None = quantity(
        kinds.TEMPERATURE,
        _("Temperature after a cooler"),
        default=None,
        help="With none, the inlet temperature.",
    )
    intercooler_pressure_drop: float = quantity(
        kinds.PRESSURE_DIFFERENCE,
        _("Pressure drop of a cooler"),
        default="0 Pa",
        at_least=0,
        symbol="dP_c",
    )
    max_outlet_temperature: float = quantity(
        kinds.TEMPERATURE,
        _("Maximum outlet temperature"),
        default="150 degC",
        section=_("Criteria"),
        detail=True,
    )
    max_stage_ratio: float = number(_("Maximum stage ratio"), default=5, above=1, detail=True)
    driver_margin: float = quantity(
        kinds.FRACTION, _("Driver margin"), default="10 %", at_least=0, symbol="m"
    )

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("mass_flow", "molar_flow", "volume_flow", "standard_flow"),
        one_of(*EFFICIENCIES),
        one_of("heat_capacity_ratio", "ideal_gas_heat_capacity", required=False),
        one_of("compressibility", END_COMPRESSIBILITIES, required=False),
    )


@attrs.frozen(kw_only=True)
class Stage:
    inlet_pressure: float = quantity(kinds.PRESSURE, _("Inlet pressure"))
    outlet_pressure: float = quantity(kinds.PRESSURE, _("Outlet pressure"))
    inlet_temperature: float = quantity(kinds.TEMPERATURE, _("Inlet temperature"))
    outlet_temperature: float = quantity(kinds.TEMPERATURE, _("Outlet temperature"))
    isentropic_outlet_temperature: float = quantity(
        kinds.TEMPERATURE, _("Isentropic outlet temperature"), detail=True
    )
    inlet_compressibility: float = number(_("Inlet Z"))
    outlet_compressibility: float = number(_("Outlet Z"))
    inlet_volume_flow: float = quantity(kinds.GAS_VOLUME_FLOW, _("Inlet volume flow"))
    outlet_volume_flow: float = quantity(
        kinds.GAS_VOLUME_FLOW, _("Outlet volume flow"), detail=True
    )
    polytropic_exponent: float = number(_("Polytropic exponent"), detail=True)
    polytropic_efficiency: float = quantity(kinds.FRACTION, _("Polytropic efficiency"), detail=True)
    isentropic_efficiency: float = quantity(kinds.FRACTION, _("Isentropic efficiency"), detail=True)
    polytropic_head: float = quantity(HEAD, _("Polytropic head"))
    isentropic_head: float = quantity(HEAD, _("Isentropic head"), detail=True)
    gas_power: float = quantity(kinds.POWER, _("Gas power"))
    intercooler_duty: float = quantity(kinds.HEAT_FLOW, _("Intercooler duty"))


@attrs.frozen(kw_only=True)
class Results:
    method: str = choice(_("Method"), METHODS)
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"))
    molar_mass: float = quantity(kinds.MOLAR_MASS, _("Molar mass"))
    heat_capacity_ratio: float | None = number(_("Heat capacity ratio"), default=None)
    inlet_volume_flow: float = quantity(kinds.GAS_VOLUME_FLOW, _("Inlet volume flow"), key=True)
    pressure_ratio: float = number(_("Pressure ratio"))
    stage_count: int = integer(_("Number of stages"), key=True)
    stage_ratio: float = number(_("Stage ratio"))
    outlet_temperature: float = quantity(kinds.TEMPERATURE, _("Outlet temperature"), key=True)
    polytropic_head: float = quantity(HEAD, _("Polytropic head"))
    isentropic_head: float = quantity(HEAD, _("Isentropic head"))
    polytropic_efficiency: float = quantity(kinds.FRACTION, _("Polytropic efficiency"))
    isentropic_efficiency: float = quantity(kinds.FRACTION, _("Isentropic efficiency"))
    gas_power: float = quantity(kinds.POWER, _("Gas power"))
    mechanical_loss: float = quantity(kinds.POWER, _("Mechanical loss"))
    shaft_power: float = quantity(kinds.POWER, _("Shaft power"), key=True)
    required_driver_power: float = quantity(kinds.POWER, _("Required driver power"))
    intercooler_duty: float = quantity(kinds.HEAT_FLOW, _("Intercooler duty"))
    stages: tuple[Stage, ...] = series(table(Stage, _("Stages, first to last")))
