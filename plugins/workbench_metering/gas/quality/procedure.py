"""The calculation of a gas's quality."""

from collections.abc import Mapping

import attrs

from workbench import Fluid, Value, Worksheet, _, kinds
from workbench_metering.gas.composition import read_composition
from workbench_metering.gas.heating import SUBSTANCES
from workbench_metering.gas.mixture import work_mixture
from workbench_metering.gas.quality.chart import component_table, wobbe_chart
from workbench_metering.gas.quality.declarations import Inputs, Results
from workbench_metering.gas.sources import ISO_6976


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    fractions = read_composition(sheet, inputs.composition, inputs.fluid, SUBSTANCES)
    sheet.heading(_("Density at base conditions"))
    if inputs.water_saturated:
        fractions = _saturate(inputs, sheet, fractions)
    mixture = work_mixture(sheet, fractions, inputs.base_pressure, inputs.base_temperature)
    sheet.heading(_("Heating values"))
    combustion_temperature = inputs.combustion_temperature or inputs.base_temperature
    molar_gross = _work_molar_values(sheet, fractions, combustion_temperature)
    by_mass, by_volume = kinds.SPECIFIC_ENERGY, kinds.HEATING_VALUE
    results = Results(
        **mixture._asdict(),
        water_fraction=fractions.get("water", 0.0),
        combustion_temperature=combustion_temperature,
        molar_gross_heating_value=molar_gross,
        mass_gross_heating_value=sheet.step(
            _("Gross heating value by mass"), "H_m_g = H_g / M", by_mass
        ),
        mass_net_heating_value=sheet.step(
            _("Net heating value by mass"), "H_m_n = H_n / M", by_mass
        ),
        gross_heating_value=sheet.step(_("Gross heating value"), "H_v_g = H_g * n", by_volume),
        net_heating_value=sheet.step(_("Net heating value"), "H_v_n = H_n * n", by_volume),
        ideal_gross_heating_value=sheet.step(
            _("Gross heating value, ideal gas"), "H_v_id = H_v_g * Z_b", by_volume
        ),
        wobbe_index=sheet.step(_("Wobbe index"), "W_g = H_v_g / sqrt(G)", by_volume),
        net_wobbe_index=sheet.step(_("Net Wobbe index"), "W_n = H_v_n / sqrt(G)", by_volume),
    )
    _check_limits(inputs, sheet, results)
    if inputs.fluid is None:
        sheet.unused("pressure", "temperature")
    elif inputs.pressure is not None or inputs.temperature is not None:
        results = _with_line_properties(inputs, sheet, inputs.fluid, results)
    sheet.figure(component_table, fractions, inputs.base_temperature, combustion_temperature)
    sheet.figure(wobbe_chart, inputs, results)
    return results


def _saturate(inputs: Inputs, sheet: Worksheet, dry: Mapping[str, float]) -> dict[str, float]:
    from chemicals.iapws import iapws95_Psat  # slow to import

    if "water" in dry:
        text = _("The gas lists water already. Give a dry analysis, or set this to false.")
        raise sheet.refuse("water_saturated", text)
    sheet.record(
        _("Vapor pressure of water"),
        "P_w",
        iapws95_Psat(inputs.base_temperature),
        kinds.PRESSURE,
        method="IAPWS-95",
        T_b=inputs.base_temperature,
    )
    water = sheet.step(_("Water, by moles"), "x_w = P_w / P_b", kinds.FRACTION)
    return {key: fraction * (1 - water) for key, fraction in dry.items()} | {"water": water}


def _work_molar_values(
    sheet: Worksheet, fractions: Mapping[str, float], temperature: float
) -> float:
    """Puts `H_g` and `H_n` on the sheet, and returns the first."""
    shares = [(fraction, SUBSTANCES[key]) for key, fraction in fractions.items()]
    gross = sheet.record(
        _("Molar gross heating value"),
        "H_g",
        sum(fraction * each.gross_heating_value(temperature) for fraction, each in shares),
        kinds.MOLAR_ENERGY,
        method=_("Σ x H, over the components"),
        source=ISO_6976,
        T_c=temperature,
    )
    sheet.record(
        _("Hydrogen atoms per molecule"),
        "n_H",
        sum(fraction * substance.hydrogen_atoms for fraction, substance in shares),
        method=_("mean over the components"),
    )
    sheet.record(
        _("Heat of condensation of water"),
        "H_w",
        SUBSTANCES["water"].gross_heating_value(temperature),
        kinds.MOLAR_ENERGY,
        method=_("tabulated"),
        source=ISO_6976,
        T_c=temperature,
    )
    equation = "H_n = H_g - H_w * n_H / 2"
    sheet.step(_("Molar net heating value"), equation, kinds.MOLAR_ENERGY, source=ISO_6976)
    return gross


def _check_limits(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    for code, label, name in (
        ("wobbe-limit", _("Wobbe index"), "wobbe_index"),
        ("heating-value-limit", _("Gross heating value"), "gross_heating_value"),
    ):
        value = getattr(results, name)
        low, high = getattr(inputs, f"min_{name}"), getattr(inputs, f"max_{name}")
        if low and high and low > high:
            text = _(
                "It is above the maximum of {limit}. Check both limits.",
                limit=Value(high, kinds.HEATING_VALUE),
            )
            raise sheet.refuse(f"min_{name}", text)
        field = f"min_{name}" if low and value < low else f"max_{name}"
        sheet.check(
            code, label, value, kinds.HEATING_VALUE, at_least=low, at_most=high, field=field
        )


def _with_line_properties(
    inputs: Inputs, sheet: Worksheet, fluid: Fluid, results: Results
) -> Results:
    gas = sheet.phase(fluid, "gas", inputs.temperature, inputs.pressure)
    base = fluid.base_compressibility(inputs.base_temperature, inputs.base_pressure)
    sheet.heading(_("In the line"))
    method = _("from the fluid's package, {package}", package=fluid.package.id)
    for label, symbol, value, kind in (
        (_("Compressibility"), "Z", gas.compressibility, kinds.NUMBER),
        (_("Base compressibility"), "Z_b_pkg", base, kinds.NUMBER),
        (_("Density"), "rho", gas.density, kinds.DENSITY),
        (_("Speed of sound"), "c", gas.speed_of_sound, kinds.VELOCITY),
        (_("Isentropic exponent"), "k", gas.isentropic_exponent, kinds.NUMBER),
    ):
        if value is not None:
            sheet.record(label, symbol, value, kind, method=method)
    supercompressibility = None
    if base and gas.compressibility:
        supercompressibility = sheet.step(_("Supercompressibility"), "F_pv = sqrt(Z_b_pkg / Z)")
    if inputs.water_saturated:
        sheet.note("dry-line-properties", _("The properties in the line are those of the dry gas."))
    return attrs.evolve(
        results,
        compressibility=gas.compressibility,
        supercompressibility=supercompressibility,
        density=gas.density,
        speed_of_sound=gas.speed_of_sound,
        isentropic_exponent=gas.isentropic_exponent,
    )
