"""The relative-density method of AGA NX-19.

It adjusts a gas's pressure and temperature to those at which a gas of relative density 0.6 behaves
alike. The equations were fitted in psi and degF, and add 460 for degR, not 459.67.
"""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench.constants import PSI
from workbench_metering.gas.sources import AGA3_1985, NX19

#: The atmosphere that the tables are printed for.
TABLE_ATMOSPHERE = 14.7 * PSI

_HIGHEST_PRESSURE = (5000 + 14.7) * PSI
_TEMPERATURES = ((460 - 40) / 1.8, (460 + 240) / 1.8)
# A gas of relative density 0.6 is not adjusted by exactly 1, yet must reach the edge of the tables.
_PRESSURE_ALLOWANCE = 5 * PSI
_TEMPERATURE_ALLOWANCE = 0.5 / 1.8

# E in each region; {p} is the pressure term, which stops at 2.
_WARM = (
    "1 - 0.00075 * {p}**2.3 * exp(-20 * (t - 1.09))"
    " - 0.0011 * sqrt(t - 1.09) * {p}**2 * (2.17 + 1.4 * sqrt(t - 1.09) - {p})**2"
)
_COLD = "1 - 0.00075 * {p}**2.3 * (2 - exp(-20 * w))"
_COLD_LOW = f"{_COLD} - 1.317 * w**4 * {{p}} * (1.69 - {{p}}**2)"
_COLD_HIGH = (
    f"{_COLD} + 0.455 * (200 * w**6 - 0.03249 * w + 2.0167 * w**2 - 18.028 * w**3 + 42.844 * w**4)"
    " * ({p} - 1.3) * (1.69 * 2**(1.25 + 80 * max(0.88 - t, 0)**2) - {p}**2)"
)
_HIGH_PRESSURE_TERMS = (
    "A_1 = 1.7172 - 2.33123 * t - 1.56796 * t**2 + 3.47644 * t**3 - 1.28603 * t**4",
    "A_2 = 0.016299 - 0.028094 * t + 0.48782 * t**2 - 0.728221 * t**3 + 0.27839 * t**4",
    "A_3 = -0.35978 + 0.51419 * t + 0.16453 * t**2 - 0.52216 * t**3 + 0.19687 * t**4",
    "A_4 = 0.075255 - 0.10573 * t - 0.058598 * t**2 + 0.14416 * t**3 - 0.054533 * t**4",
)


class Gas(NamedTuple):
    """All that the method knows of a gas. The relative density is the real one."""

    relative_density: float
    nitrogen_fraction: float = 0.0
    carbon_dioxide_fraction: float = 0.0


class Solution(NamedTuple):
    pressure_adjustment_factor: float
    temperature_adjustment_factor: float
    adjusted_pressure: float
    adjusted_temperature: float
    compressibility: float
    supercompressibility: float


def solve(
    gas: Gas, pressure: float, temperature: float, atmosphere: float = TABLE_ATMOSPHERE
) -> Solution:
    """The gas at a state. Raises `InputError` outside the method's range."""
    return work_state(Worksheet(), gas, pressure, temperature, atmosphere)


def work_state(
    sheet: Worksheet, gas: Gas, pressure: float, temperature: float, atmosphere: float
) -> Solution:
    """`solve`, with its working. It overwrites short symbols such as `D`, so give it a part."""
    factors = _work_adjustment_factors(sheet, gas)
    terms = _work_terms(sheet, pressure, temperature, atmosphere)
    adjusted = (
        sheet.step(_("Adjusted pressure"), "P_adj = 6894757 * p", kinds.ABSOLUTE_PRESSURE),
        sheet.step(_("Adjusted temperature"), "T_adj = 500 * t / 1.8", kinds.TEMPERATURE),
    )
    _require_range(sheet, *adjusted)
    compressibility = _work_compressibility(sheet, *terms)
    supercompressibility = sheet.step(
        _("Supercompressibility"),
        "F_pv = sqrt(1 / Z) / (1 + 0.00132 / t**3.25)",
        source=AGA3_1985,
    )
    return Solution(*factors, *adjusted, compressibility, supercompressibility)


def base_compressibility(gas: Gas, pressure: float, temperature: float) -> float:
    """Z near atmospheric pressure, where the range of adjusted temperature does not matter."""
    sheet = Worksheet()
    _work_adjustment_factors(sheet, gas)
    terms = _work_terms(sheet, pressure, temperature, TABLE_ATMOSPHERE)
    return _work_compressibility(sheet, *terms)


def work_molar_mass(sheet: Worksheet, gas: Gas, pressure: float, temperature: float) -> float:
    """`M`, and `Z_b` on the way, from the relative density at these base conditions."""
    sheet.record(
        _("Base compressibility"),
        "Z_b",
        base_compressibility(gas, pressure, temperature),
        method=_("the same equations at base conditions, under an atmosphere of 14.7 psia"),
        source=NX19,
        P_b=pressure,
        T_b=temperature,
    )
    return sheet.step(
        _("Molar mass"),
        "M = 0.0289625 * G * Z_b / 0.99949",
        kinds.MOLAR_MASS,
        source=AGA3_1985,
        G=gas.relative_density,
    )


def _work_adjustment_factors(sheet: Worksheet, gas: Gas) -> tuple[float, float]:
    _require_gas(sheet, gas)
    sheet.define(G=gas.relative_density, x_n=gas.nitrogen_fraction, x_c=gas.carbon_dioxide_fraction)
    return (
        sheet.step(
            _("Pressure adjustment factor"),
            "F_p = 156.47 / (160.8 - 7.22 * G + 100 * (x_c - 0.392 * x_n))",
            source=AGA3_1985,
        ),
        sheet.step(
            _("Temperature adjustment factor"),
            "F_t = 226.29 / (99.15 + 211.9 * G - 100 * (x_c + 1.681 * x_n))",
            source=AGA3_1985,
        ),
    )


def _work_terms(
    sheet: Worksheet, pressure: float, temperature: float, atmosphere: float
) -> tuple[float, float]:
    sheet.define(P=pressure, T=temperature, P_atm=atmosphere)
    sheet.step(_("Gauge pressure in psi"), "P_psig = (P - P_atm) / 6894.757")
    sheet.step(_("Temperature in °F"), "T_F = 1.8 * T - 459.67")
    return (
        sheet.step(_("Pressure term"), "p = (P_psig * F_p + 14.7) / 1000", source=AGA3_1985),
        sheet.step(_("Temperature term"), "t = (T_F + 460) * F_t / 500", source=AGA3_1985),
    )


def _work_compressibility(sheet: Worksheet, pressure_term: float, temperature_term: float) -> float:
    _work_correction(sheet, pressure_term, temperature_term)
    for equation in (
        "m = 0.0330378 / t**2 - 0.0221323 / t**3 + 0.0161353 / t**5",
        "n = (0.265827 / t**2 + 0.0457697 / t**4 - 0.133185 / t) / m",
        "B = (3 - m * n**2) / (9 * m * p**2)",
        "b = (9 * n - 2 * m * n**3) / (54 * m * p**3) - E / (2 * m * p**2)",
        "D = (b + sqrt(b**2 + B**3))**(1 / 3)",
    ):
        sheet.step(_("Term of the cubic"), equation, source=AGA3_1985)
    return sheet.step(_("Compressibility"), "Z = 1 / (B / D - D + n / (3 * p))", source=AGA3_1985)


def _work_correction(sheet: Worksheet, pressure_term: float, temperature_term: float) -> None:
    """`E`, by the equation of the region that the state is in."""
    label, formula = _("Correction term"), _WARM
    if temperature_term < 1.09:
        sheet.step(_("Temperature term below 1.09"), "w = 1.09 - t")
        formula = _COLD_LOW if pressure_term <= 1.3 else _COLD_HIGH
    if pressure_term <= 2:
        sheet.step(label, f"E = {formula.format(p='p')}", source=NX19)
        return
    sheet.step(_("Correction term at p = 2"), f"E_2 = {formula.format(p=2)}", source=NX19)
    sheet.step(_("Pressure term above 2"), "u = p - 2")
    for equation in _HIGH_PRESSURE_TERMS:
        sheet.step(_("High-pressure coefficient"), equation, source=NX19)
    sheet.step(
        label,
        "E = E_2 - (A_1 * u + A_2 * u**2 + A_3 * u**3 + A_4 * u**4)"
        " - max(t - 1.32, 0)**2 * u * (3 - 1.483 * u - 0.1 * u**2 + 0.0833 * u**3)",
        source=NX19,
    )


def _require_gas(sheet: Worksheet, gas: Gas) -> None:
    if not 0.55 <= gas.relative_density <= 1:
        text = _(
            "The relative density is {value}, and NX-19 holds from 0.55 to 1. Use another method.",
            value=gas.relative_density,
        )
        raise sheet.refuse("relative_density", text)
    diluents = gas.nitrogen_fraction + gas.carbon_dioxide_fraction
    if diluents > 1 + 1e-12:
        text = _(
            "With carbon_dioxide_fraction it sums to {total}. Check both.",
            total=Value(diluents, kinds.FRACTION),
        )
        raise sheet.refuse("nitrogen_fraction", text)


def _require_range(sheet: Worksheet, pressure: float, temperature: float) -> None:
    low, high = _TEMPERATURES
    if not low - _TEMPERATURE_ALLOWANCE <= temperature <= high + _TEMPERATURE_ALLOWANCE:
        text = _(
            "The adjusted temperature is {value}, and NX-19 holds from {low} to {high}. "
            "Use another method, such as the package aga8-detail.",
            value=Value(temperature, kinds.TEMPERATURE),
            low=Value(low, kinds.TEMPERATURE),
            high=Value(high, kinds.TEMPERATURE),
        )
        raise sheet.refuse("temperature", text)
    if not 0 < pressure <= _HIGHEST_PRESSURE + _PRESSURE_ALLOWANCE:
        text = _(
            "The adjusted pressure is {value}, and NX-19 holds from a vacuum to {high}. "
            "Use another method, such as the package aga8-detail.",
            value=Value(pressure, kinds.PRESSURE),
            high=Value(_HIGHEST_PRESSURE, kinds.PRESSURE),
        )
        raise sheet.refuse("pressure", text)
