"""The inputs and results of `fluid.correlations`."""

from typing import Any

import attrs

from workbench import (
    STATE_LABELS,
    Kind,
    _,
    choice,
    kinds,
    number,
    quantity,
    series,
    table,
    text,
)
from workbench_properties.cubic.options import EQUATIONS

#: The acentric factors of all known compounds lie between these.
ACENTRIC_RANGE = (-0.5, 2.0)

POLARITIES = {
    "nonpolar": _("Nonpolar"),
    "hydrogen-bonding": _("Hydrogen-bonding"),
    "polar": _("Polar"),
}
#: Where a result that has several possible sources came from.
METHODS = {
    "typed": _("As typed"),
    "databank": _("Databank"),
    "enthalpy-polynomial": _("Enthalpy polynomial"),
    "heat-capacity-polynomial": _("Heat capacity polynomial"),
    "antoine": _("Antoine"),
    "lee-kesler": _("Lee-Kesler"),
    "andrade": _("Andrade"),
}


@attrs.frozen(kw_only=True)
class Antoine:
    form: str = choice(
        _("Form of the Antoine equation"),
        {
            "ln-mmhg-k": "ln, mmHg, K",
            "log10-bar-k": "log10, bar, K",
            "log10-mmhg-c": "log10, mmHg, °C",
        },
        help="log P = a - b / (T + c), in this base and these units. NIST's is log10-bar-k.",
    )
    a: float = number(_("Antoine constant A"), above=0, at_most=100, digits=7)
    b: float = number(_("Antoine constant B"), above=0, digits=7)
    c: float = number(_("Antoine constant C"), digits=7)
    min_temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Lowest temperature of the fit"), default=None
    )
    max_temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Highest temperature of the fit"), default=None
    )


@attrs.frozen(kw_only=True)
class Andrade:
    b: float = number(
        _("Andrade constant B"),
        above=0,
        digits=7,
        help="log10(mu / cP) = b (1 / T - 1 / t0), in K.",
    )
    t0: float = number(_("Andrade constant T0"), above=0, digits=7)


@attrs.frozen(kw_only=True)
class HeatCapacityPolynomial:
    form: str = choice(
        _("Unit of the polynomial"), {"cal-mol-k": "cal/(mol K)", "j-mol-k": "J/(mol K)"}
    )
    coefficients: tuple[float, ...] = series(
        number(_("Heat capacity coefficients")), help="Cp = A + B T + C T^2 + D T^3, with T in K."
    )


def _constant(kind: Kind, label: str, symbol: str, section: str = "") -> Any:
    return quantity(kind, label, default=None, above=0, symbol=symbol, section=section)


@attrs.frozen(kw_only=True)
class Inputs:
    component: str | None = text(
        _("Component"), default=None, help="The databank then gives the constants not typed."
    )
    temperature: float | None = _constant(kinds.TEMPERATURE, _("Temperature"), "T")
    pressure: float | None = _constant(kinds.PRESSURE, _("Pressure"), "P")
    method: str = choice(_("Equation of state"), EQUATIONS, default="peng-robinson")
    molar_mass: float | None = _constant(kinds.MOLAR_MASS, _("Molar mass"), "M", _("Constants"))
    critical_temperature: float | None = _constant(
        kinds.TEMPERATURE, _("Critical temperature"), "T_c"
    )
    critical_pressure: float | None = _constant(
        kinds.ABSOLUTE_PRESSURE, _("Critical pressure"), "P_c"
    )
    boiling_temperature: float | None = _constant(
        kinds.TEMPERATURE, _("Normal boiling point"), "T_b"
    )
    acentric_factor: float | None = number(
        _("Acentric factor"),
        default=None,
        at_least=ACENTRIC_RANGE[0],
        at_most=ACENTRIC_RANGE[1],
        symbol="omega",
        help="Without it or a component, it is estimated from the boiling point.",
    )
    critical_compressibility: float | None = number(
        _("Critical compressibility"),
        default=None,
        above=0,
        below=1,
        symbol="Z_c",
        help="Used only for the gas viscosity of a polar or hydrogen-bonding compound.",
    )
    polarity: str = choice(_("Polarity"), POLARITIES, default="nonpolar")
    characteristic_volume: float | None = _constant(
        kinds.MOLAR_VOLUME, _("Characteristic volume"), "V_x"
    )
    measured_density: float | None = _constant(kinds.DENSITY, _("Measured liquid density"), "rho_m")
    measurement_temperature: float | None = _constant(
        kinds.TEMPERATURE, _("Temperature of that measurement"), "T_m"
    )
    vapor_pressure: float | None = _constant(kinds.ABSOLUTE_PRESSURE, _("Vapor pressure"), "P_s")
    ideal_gas_heat_capacity: float | None = _constant(
        kinds.HEAT_CAPACITY, _("Ideal-gas heat capacity"), "cp_0"
    )
    antoine: Antoine | None = table(Antoine, _("Antoine equation"), default=None)
    andrade: Andrade | None = table(Andrade, _("Andrade equation"), default=None)
    heat_capacity_polynomial: HeatCapacityPolynomial | None = table(
        HeatCapacityPolynomial, _("Heat capacity polynomial"), default=None
    )
    enthalpy_polynomial: tuple[float, ...] | None = series(
        number(_("Enthalpy polynomial")),
        default=None,
        help="Passut and Danner's A to G, unscaled, for Btu, lb and degR.",
    )


def _result(kind: Kind, label: str, *, key: bool = False, section: str = "") -> Any:
    return quantity(kind, label, default=None, key=key, section=section)


@attrs.frozen(kw_only=True)
class Results:
    matched_component: str | None = text(_("Matched in the databank"), default=None)
    reduced_temperature: float | None = _result(kinds.NUMBER, _("Reduced temperature"))
    estimated_acentric_factor: float | None = _result(
        kinds.NUMBER, _("Acentric factor (Lee-Kesler)")
    )
    ideal_gas_heat_capacity: float | None = _result(
        kinds.HEAT_CAPACITY, _("Ideal-gas heat capacity"), section=_("Gas")
    )
    heat_capacity_method: str | None = choice(_("Heat capacity from"), METHODS, default=None)
    ideal_gas_enthalpy: float | None = _result(
        kinds.SPECIFIC_ENERGY, _("Ideal-gas enthalpy (polynomial)")
    )
    ideal_gas_entropy: float | None = _result(
        kinds.HEAT_CAPACITY, _("Ideal-gas entropy (polynomial)")
    )
    gas_viscosity: float | None = _result(kinds.VISCOSITY, _("Gas viscosity (Thodos)"))
    vapor_pressure: float | None = _result(
        kinds.ABSOLUTE_PRESSURE, _("Vapor pressure"), key=True, section=_("Liquid")
    )
    vapor_pressure_method: str | None = choice(_("Vapor pressure from"), METHODS, default=None)
    saturation_temperature: float | None = _result(kinds.TEMPERATURE, _("Saturation temperature"))
    saturation_method: str | None = choice(_("Saturation temperature from"), METHODS, default=None)
    saturated_liquid_density: float | None = _result(
        kinds.DENSITY, _("Saturated density (COSTALD)"), key=True
    )
    liquid_density: float | None = _result(kinds.DENSITY, _("Compressed density (Tait)"))
    liquid_viscosity: float | None = _result(kinds.VISCOSITY, _("Liquid viscosity"))
    liquid_viscosity_method: str | None = choice(_("Liquid viscosity from"), METHODS, default=None)
    heat_of_vaporization: float | None = _result(
        kinds.SPECIFIC_ENERGY, _("Heat of vaporization (Pitzer)"), key=True
    )
    liquid_heat_capacity: float | None = _result(
        kinds.HEAT_CAPACITY, _("Liquid heat capacity (Bondi)")
    )
    surface_tension: float | None = _result(
        kinds.SURFACE_TENSION, _("Surface tension (Brock-Bird)")
    )
    phase: str | None = choice(
        _("Phase"), STATE_LABELS, default=None, key=True, section=_("Equation of state")
    )
    compressibility: float | None = _result(kinds.NUMBER, _("Compressibility"))
    molar_volume: float | None = _result(kinds.MOLAR_VOLUME, _("Molar volume"))
    density: float | None = _result(kinds.DENSITY, _("Density"))
    fugacity: float | None = _result(kinds.ABSOLUTE_PRESSURE, _("Fugacity"))
    enthalpy_departure: float | None = _result(kinds.SPECIFIC_ENERGY, _("Enthalpy departure"))
    entropy_departure: float | None = _result(kinds.HEAT_CAPACITY, _("Entropy departure"))
