"""The gas in the factor method: its supercompressibility, and the factors that follow from it."""

from typing import NamedTuple

from workbench import Fluid, Phase, Worksheet, _, kinds
from workbench_metering.factor_method.declarations import FACTORS, Inputs
from workbench_metering.gas.nx19.equations import Gas, work_state
from workbench_metering.gas.nx19.limits import check_limits
from workbench_metering.gas.nx19.package import PACKAGE, gas_of
from workbench_metering.gas.sources import AGA3_1985
from workbench_metering.orifice.properties import check_custody_compressibility

_DILUENTS = ("nitrogen_fraction", "carbon_dioxide_fraction")
_COMPRESSIBILITIES = ("compressibility", "base_compressibility")


class GasFactors(NamedTuple):
    supercompressibility: float
    supercompressibility_method: str
    base_pressure_factor: float
    base_temperature_factor: float
    flowing_temperature_factor: float
    relative_density_factor: float


def work_gas_factors(inputs: Inputs, sheet: Worksheet, pressure: float) -> GasFactors:
    """Also leaves `mu`, `k` and the base density `rho_b` on the sheet."""
    phase = None
    if inputs.fluid is not None:
        phase = sheet.phase(inputs.fluid, "gas", inputs.temperature, pressure)
    sheet.take("viscosity", phase)
    sheet.take("isentropic_exponent", phase)
    relative_density = _work_relative_density(inputs, sheet, phase)
    factor, method = _work_supercompressibility(inputs, sheet, phase, pressure, relative_density)
    sheet.define(F_pv=factor)
    sheet.heading(_("Factors of the gas"))
    sheet.step(
        _("Base density"),
        "rho_b = 0.0289625 * G * P_b / (0.99949 * R_u * T_b)",
        kinds.BASE_DENSITY,
        source=AGA3_1985,
    )
    others = (
        sheet.step(FACTORS[name], equation, source=AGA3_1985)
        for name, equation in (
            ("base_pressure_factor", "F_pb = 14.73 / (P_b / 6894.757293168)"),
            ("base_temperature_factor", "F_tb = 1.8 * T_b / 519.67"),
            ("flowing_temperature_factor", "F_tf = sqrt(519.67 / (1.8 * T))"),
            ("relative_density_factor", "F_gr = sqrt(1 / G)"),
        )
    )
    return GasFactors(factor, method, *others)


def _nx19_gas(fluid: Fluid | None) -> Gas | None:
    return gas_of(fluid.definition) if fluid and fluid.package.id == PACKAGE.id else None


def _base_compressibility(inputs: Inputs, sheet: Worksheet) -> float:
    if inputs.fluid is not None and inputs.base_compressibility is None:
        found = inputs.fluid.base_compressibility(inputs.base_temperature, inputs.base_pressure)
        sheet.supply("base_compressibility", found, inputs.fluid)
    if sheet.origin("base_compressibility") is None:
        text = _("It is missing. Type it, for the method needs Z at base conditions too.")
        raise sheet.refuse("base_compressibility", text)
    return sheet.take("base_compressibility", None)


def _work_relative_density(inputs: Inputs, sheet: Worksheet, phase: Phase | None) -> float:
    if inputs.relative_density is None and inputs.fluid and phase:
        if gas := _nx19_gas(inputs.fluid):
            sheet.supply("relative_density", gas.relative_density, inputs.fluid)
        elif phase.molar_mass:
            found = sheet.step(
                _("Relative density"),
                "G = 0.99949 * M / (0.0289625 * Z_b)",
                source=AGA3_1985,
                M=phase.molar_mass,
                Z_b=_base_compressibility(inputs, sheet),
            )
            sheet.supply("relative_density", found, inputs.fluid)
    return sheet.take("relative_density", None)


def _work_supercompressibility(
    inputs: Inputs, sheet: Worksheet, phase: Phase | None, pressure: float, relative_density: float
) -> tuple[float, str]:
    """By the first way that the inputs allow."""
    package_gas = _nx19_gas(inputs.fluid)
    is_typed = inputs.compressibility is not None or bool(
        phase and "compressibility" in phase.overridden
    )
    # The base compressibility may have served to find the relative density.
    is_base_idle = inputs.relative_density is not None or package_gas is not None
    idle = _COMPRESSIBILITIES if is_base_idle else ("compressibility",)
    if inputs.supercompressibility is not None:
        sheet.unused(*idle, *_DILUENTS)
        return inputs.supercompressibility, "typed"
    if is_typed or (phase and phase.compressibility and not package_gas):
        sheet.unused(*_DILUENTS)
        sheet.take("compressibility", phase)
        check_custody_compressibility(sheet, inputs.fluid)
        _base_compressibility(inputs, sheet)
        equation = "F_pv = sqrt(Z_b / Z)"
        factor = sheet.step(FACTORS["supercompressibility"], equation, source=AGA3_1985)
        return factor, "compressibility" if is_typed else "package"
    sheet.unused(*idle, *(_DILUENTS if package_gas else ()))
    gas = package_gas or Gas(
        relative_density, inputs.nitrogen_fraction, inputs.carbon_dioxide_fraction
    )
    solution = work_state(sheet.part("NX-19"), gas, pressure, inputs.temperature, sheet.atmosphere)
    if package_gas is None:  # the package has given its own warnings
        check_limits(sheet, gas, solution)
    return solution.supercompressibility, "nx19"
