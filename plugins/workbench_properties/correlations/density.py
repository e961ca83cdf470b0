"""Liquid density: COSTALD at saturation, and Tait's equation above it."""

from workbench import Value, Worksheet, _, kinds
from workbench.constants import GAS_CONSTANT
from workbench_properties import costald
from workbench_properties.correlations.compound import Found, require_subcritical
from workbench_properties.correlations.declarations import Inputs
from workbench_properties.databank.species import Species
from workbench_properties.sources import COSTALD, DATABANK, TAIT


def work_densities(
    inputs: Inputs, sheet: Worksheet, species: Species | None, vapor_pressure: float | None
) -> Found:
    _require_whole_measurement(inputs, sheet)
    temperature, critical = inputs.temperature, inputs.critical_temperature
    is_fixed = inputs.characteristic_volume or inputs.measured_density or inputs.critical_pressure
    has_constants = is_fixed and inputs.molar_mass and inputs.acentric_factor is not None
    if not (temperature and critical and has_constants):
        sheet.unused("characteristic_volume", "measured_density", "measurement_temperature")
        return {}
    sheet.heading(_("Liquid density"))
    _work_characteristic_volume(inputs, sheet, species, temperature, critical)
    _work_shape(sheet, "T_r", "t")
    sheet.step(
        _("Saturated volume"),
        "V_s = V_x * V_0 * (1 - omega * V_d)",
        kinds.MOLAR_VOLUME,
        source=COSTALD,
    )
    found: Found = {
        "saturated_liquid_density": sheet.step(
            _("Saturated density (COSTALD)"), "rho_s = M / V_s", kinds.DENSITY
        )
    }
    lowest, highest = costald.REDUCED_RANGE
    sheet.check(
        "reduced-temperature-range",
        _("Reduced temperature for COSTALD"),
        temperature / critical,
        at_least=lowest,
        at_most=highest,
        field="temperature",
    )
    is_compressed = inputs.pressure and vapor_pressure and inputs.pressure >= vapor_pressure
    if is_compressed and inputs.critical_pressure and temperature <= highest * critical:
        found["liquid_density"] = _work_tait(inputs, sheet, vapor_pressure or 0.0)
    return found


def _require_whole_measurement(inputs: Inputs, sheet: Worksheet) -> None:
    if inputs.measured_density and not inputs.measurement_temperature:
        text = _("Give the temperature at which the density was measured.")
        raise sheet.refuse("measurement_temperature", text)
    if not inputs.measured_density:
        sheet.unused("measurement_temperature")
    require_subcritical(inputs, sheet, "measurement_temperature")


def _work_shape(sheet: Worksheet, reduced: str, gap: str, suffix: str = "") -> None:
    """COSTALD's two functions, of the symbols for a reduced temperature and for 1 less it."""
    sheet.step(
        _("Simple-fluid volume"),
        f"V_0{suffix} = 1 - 1.52816 * {gap}**(1 / 3) + 1.43907 * {gap}**(2 / 3) - 0.81446 * {gap}"
        f" + 0.190454 * {gap}**(4 / 3)",
        source=COSTALD,
    )
    sheet.step(
        _("Volume deviation"),
        f"V_d{suffix} = (-0.296123 + 0.386914 * {reduced} - 0.0427258 * {reduced}**2"
        f" - 0.0480645 * {reduced}**3) / ({reduced} - 1.00001)",
        source=COSTALD,
    )


def _work_characteristic_volume(
    inputs: Inputs, sheet: Worksheet, species: Species | None, temperature: float, critical: float
) -> None:
    label = _("Characteristic volume")
    if inputs.characteristic_volume:
        sheet.unused("measured_density", "measurement_temperature")
        _check_typed_volume(inputs, sheet, inputs.characteristic_volume, critical)
        return
    if species and not inputs.measured_density:
        _record_databank_density(sheet, species, temperature, critical)
    if species or inputs.measured_density:
        sheet.step(_("Reduced temperature of the known density"), "T_rm = T_m / T_c")
        sheet.step(_("Distance from the critical point"), "t_m = 1 - T_rm")
        _work_shape(sheet, "T_rm", "t_m", "m")
        equation = "V_x = M / (rho_m * V_0m * (1 - omega * V_dm))"
        sheet.step(label, equation, kinds.MOLAR_VOLUME, source=COSTALD)
        return
    sheet.step(label, "V_x = (0.291 - 0.08 * omega) * R_u * T_c / P_c", kinds.MOLAR_VOLUME)
    sheet.warn(
        "characteristic-volume-estimated",
        _("The liquid density rests on an estimated volume. Give one measured density instead."),
        "characteristic_volume",
    )


def _check_typed_volume(inputs: Inputs, sheet: Worksheet, volume: float, critical: float) -> None:
    if inputs.critical_pressure:
        sheet.check(
            "characteristic-volume-suspect",
            _("Characteristic compressibility"),
            inputs.critical_pressure * volume / (GAS_CONSTANT * critical),
            at_least=0.20,
            at_most=0.33,
            field="characteristic_volume",
            advice=_("The typed volume may belong with another acentric factor, or other units."),
        )


def _record_databank_density(
    sheet: Worksheet, species: Species, temperature: float, critical: float
) -> None:
    """The saturated density, as near to the temperature as COSTALD can be fitted."""
    curve, own_critical = species.characteristic_volume, species.critical_temperature
    held = min(max(temperature, curve.temperatures[0]), 0.9 * min(critical, own_critical))
    liquid = costald.Liquid(
        own_critical, species.critical_pressure, species.acentric_factor, curve(held)
    )
    sheet.define(T_m=held)
    sheet.record(
        _("Known liquid density"),
        "rho_m",
        species.molar_mass / liquid.volume(held, 0.0),
        kinds.DENSITY,
        method=_("databank"),
        source=DATABANK,
        T_m=held,
    )


def _work_tait(inputs: Inputs, sheet: Worksheet, vapor_pressure: float) -> float:
    stiffness = sheet.step(
        _("Tait pressure"),
        "B = P_c * (-1 - 9.070217 * t**(1 / 3) + 62.45326 * t**(2 / 3) - 135.1102 * t"
        " + exp(4.79594 + 0.250047 * omega + 1.14188 * omega**2) * t**(4 / 3))",
        kinds.PRESSURE_DIFFERENCE,
        source=TAIT,
    )
    sheet.step(_("Tait coefficient"), "C = 0.0861488 + 0.0344483 * omega", source=TAIT)
    equation = "V_l = V_s * (1 - C * ln((B + P) / (B + P_s)))"
    label = _("Compressed volume")
    if (
        stiffness + vapor_pressure <= 0
        or sheet.step(label, equation, kinds.MOLAR_VOLUME, source=TAIT) <= 0
    ):
        raise sheet.refuse(
            "pressure",
            _(
                "Tait's equation has no answer at {pressure}. Check it, and the vapor pressure.",
                pressure=Value(inputs.pressure or 0.0, kinds.PRESSURE),
            ),
        )
    return sheet.step(_("Compressed density (Tait)"), "rho_l = M / V_l", kinds.DENSITY)
