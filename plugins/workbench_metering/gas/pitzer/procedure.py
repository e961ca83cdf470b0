"""The calculation of a gas by Pitzer's corresponding states."""

from collections.abc import Mapping

from workbench import Value, Worksheet, _, kinds
from workbench_metering.gas.composition import read_composition
from workbench_metering.gas.pitzer.chart import component_table, compressibility_chart
from workbench_metering.gas.pitzer.components import COMPONENTS
from workbench_metering.gas.pitzer.declarations import MAX_REDUCED_PRESSURE, Inputs, Results
from workbench_metering.gas.pitzer.lee_kesler import REFERENCE_FLUID, SIMPLE_FLUID
from workbench_metering.gas.pitzer.mixing import mean_of, work_pseudocritical_point
from workbench_metering.gas.sources import AGA3_1985, LEE_KESLER
from workbench_metering.orifice.sources import API_1992


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    fractions = read_composition(sheet, inputs.composition, inputs.fluid, COMPONENTS)
    sheet.heading(_("Pseudocritical point"))
    critical_temperature, critical_pressure = work_pseudocritical_point(sheet, fractions)
    sheet.heading(_("Compressibility"))
    reduced = _work_reduced_state(sheet, critical_temperature, critical_pressure)
    if inputs.fluid is not None:  # a mixture can hold liquid above its pseudocritical temperature
        sheet.phase(inputs.fluid, "gas", inputs.temperature, inputs.pressure)
    acentric_factor = sheet.record(
        _("Acentric factor"),
        "omega",
        mean_of(fractions, "acentric_factor"),
        method=_("Σ y ω, over the components"),
        source=AGA3_1985,
    )
    results = Results(
        pseudocritical_temperature=critical_temperature,
        pseudocritical_pressure=critical_pressure,
        acentric_factor=acentric_factor,
        reduced_temperature=reduced[0],
        reduced_pressure=reduced[1],
        compressibility=_work_compressibility(sheet, *reduced),
        base_compressibility=_work_base_compressibility(sheet, fractions),
        supercompressibility=sheet.step(_("Supercompressibility"), "F_pv = sqrt(Z_b / Z)"),
        density=_work_density(sheet, fractions),
    )
    sheet.figure(component_table, fractions)
    sheet.figure(compressibility_chart, inputs, results)
    return results


def _work_reduced_state(
    sheet: Worksheet, critical_temperature: float, critical_pressure: float
) -> tuple[float, float]:
    temperature = sheet.step(_("Reduced temperature"), "T_r = T / T_pc")
    pressure = sheet.step(_("Reduced pressure"), "P_r = P / P_pc")
    if temperature < 1:
        text = _(
            "It is below the pseudocritical temperature of {limit}, so liquid may be present. "
            "Use fluid.state.",
            limit=Value(critical_temperature, kinds.TEMPERATURE),
        )
        raise sheet.refuse("temperature", text)
    if pressure > MAX_REDUCED_PRESSURE:
        text = _(
            "For this gas the method ends at {limit}. Use the package gerg-2008.",
            limit=Value(MAX_REDUCED_PRESSURE * critical_pressure, kinds.ABSOLUTE_PRESSURE),
        )
        raise sheet.refuse("pressure", text)
    sheet.check(
        "near-critical",
        _("Reduced temperature"),
        temperature,
        at_least=1.2 if pressure > 0.7 else 1,
        field="temperature",
        advice=_("The method is poor near the critical point. Use the package gerg-2008."),
    )
    return temperature, pressure


def _work_compressibility(sheet: Worksheet, temperature: float, pressure: float) -> float:
    for label, symbol, fluid in (
        (_("Compressibility of the simple fluid"), "Z_0", SIMPLE_FLUID),
        (_("Compressibility of the reference fluid"), "Z_r", REFERENCE_FLUID),
    ):
        sheet.record(
            label,
            symbol,
            fluid.compressibility(temperature, pressure),
            method=_("the equation of state, solved for its root of lowest density"),
            source=LEE_KESLER,
            T_r=temperature,
            P_r=pressure,
        )
    equation = "Z = Z_0 + omega * (Z_r - Z_0) / 0.3978"
    return sheet.step(_("Compressibility"), equation, source=LEE_KESLER)


def _work_base_compressibility(sheet: Worksheet, fractions: Mapping[str, float]) -> float:
    sheet.note(
        "fixed-base",
        _("The base is always 14.73 psia and 60 °F here, whatever that of the project."),
    )
    sheet.record(
        _("Summation factor"),
        "s",
        mean_of(fractions, "summation_factor"),
        method=_("Σ y s, per root psia"),
        source=AGA3_1985,
    )
    return sheet.step(_("Base compressibility"), "Z_b = 1 - 14.73 * s**2", source=AGA3_1985)


def _work_density(sheet: Worksheet, fractions: Mapping[str, float]) -> float:
    sheet.record(
        _("Molar mass"),
        "M",
        mean_of(fractions, "molar_mass"),
        kinds.MOLAR_MASS,
        method=_("Σ y M, over the components"),
        source=API_1992,
    )
    return sheet.step(_("Density"), "rho = P * M / (Z * R_u * T)", kinds.DENSITY)
