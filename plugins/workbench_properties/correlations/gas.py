"""The ideal gas: heat capacity, enthalpy and entropy, and viscosity at low pressure."""

from workbench import Value, Worksheet, _, kinds
from workbench.constants import ATMOSPHERE
from workbench_properties.correlations.compound import Found
from workbench_properties.correlations.declarations import HeatCapacityPolynomial, Inputs
from workbench_properties.databank.species import Species
from workbench_properties.sources import DATABANK, GARCIA_GONZALEZ, YOON_THODOS

_LIGHTEST_CLASSICAL_GAS = 4.5e-3  # kg/mol
_POWERS = ("A", "B * T", "C * T**2", "D * T**3", "E * T**4", "F * T**5", "G * T**6")
#: mu xi in micropoise.
_VISCOSITY_FORMS = {
    "nonpolar": "4.610 * T_r**0.618 - 2.04 * exp(-0.449 * T_r) + 1.94 * exp(-4.058 * T_r) + 0.1",
    "hydrogen-bonding": "(0.755 * T_r - 0.055) * Z_c**(-5 / 4)",
    "polar": "(1.90 * T_r - 0.29)**(4 / 5) * Z_c**(-2 / 3)",
}


def work_enthalpy(inputs: Inputs, sheet: Worksheet) -> Found:
    coefficients = inputs.enthalpy_polynomial
    if coefficients is None or inputs.temperature is None:
        sheet.unused("enthalpy_polynomial")
        return {}
    if len(coefficients) != 7:
        raise sheet.refuse("enthalpy_polynomial", _("Give all seven coefficients, A to G."))
    sheet.heading(_("Enthalpy polynomial"))
    sheet.assume(_("The ideal-gas enthalpy and entropy have the datum of the typed polynomial."))
    sheet.step(_("Temperature in degrees Rankine"), "T_R = 1.8 * T")
    sheet.define(**dict(zip("ABCDEFG", coefficients, strict=True)))
    return {
        "ideal_gas_enthalpy": sheet.step(
            _("Ideal-gas enthalpy (polynomial)"),
            "h_0 = 2326 * (A + B * T_R + C * T_R**2 + D * T_R**3 + E * T_R**4 + F * T_R**5)",
            kinds.SPECIFIC_ENERGY,
            source=GARCIA_GONZALEZ,
        ),
        "ideal_gas_entropy": sheet.step(
            _("Ideal-gas entropy (polynomial)"),
            "s_0 = 4186.8 * (B * ln(T_R) + 2 * C * T_R + 3 / 2 * D * T_R**2"
            " + 4 / 3 * E * T_R**3 + 5 / 4 * F * T_R**4 + G)",
            kinds.HEAT_CAPACITY,
            source=GARCIA_GONZALEZ,
        ),
    }


def work_heat_capacity(inputs: Inputs, sheet: Worksheet, species: Species | None) -> Found:
    """It follows `work_enthalpy`, whose symbols it uses."""
    temperature, polynomial = inputs.temperature, inputs.heat_capacity_polynomial
    curve = species and species.ideal_gas_heat_capacity
    label = _("Ideal-gas heat capacity")
    value, method = inputs.ideal_gas_heat_capacity, "typed"
    if value is None and temperature:
        if inputs.enthalpy_polynomial:
            method, value = (
                "enthalpy-polynomial",
                sheet.step(
                    label,
                    "cp_0 = 4186.8 * (B + 2 * C * T_R + 3 * D * T_R**2 + 4 * E * T_R**3"
                    " + 5 * F * T_R**4)",
                    kinds.HEAT_CAPACITY,
                    source=GARCIA_GONZALEZ,
                ),
            )
        elif polynomial and inputs.molar_mass:
            method, value = "heat-capacity-polynomial", _work_polynomial(sheet, polynomial)
        elif species and curve and curve.covers(temperature):
            sheet.heading(label)
            method, value = (
                "databank",
                sheet.record(
                    label,
                    "cp_0",
                    curve(temperature) / species.molar_mass,
                    kinds.HEAT_CAPACITY,
                    method=_("databank"),
                    source=DATABANK,
                    T=temperature,
                ),
            )
    if method != "heat-capacity-polynomial":
        sheet.unused("heat_capacity_polynomial.coefficients")
    if value is not None and value <= 0:
        raise sheet.refuse(
            method.replace("-", "_"),
            _(
                "It gives a heat capacity of {value}. Check its coefficients and its range.",
                value=Value(value, kinds.HEAT_CAPACITY),
            ),
        )
    return {"ideal_gas_heat_capacity": value, "heat_capacity_method": method} if value else {}


def work_viscosity(inputs: Inputs, sheet: Worksheet) -> Found:
    if inputs.polarity != "nonpolar" and inputs.critical_compressibility is None:
        raise sheet.refuse(
            "critical_compressibility",
            _("The gas viscosity of a polar compound needs it. Type it, or name the component."),
        )
    if inputs.polarity == "nonpolar":
        sheet.unused("critical_compressibility")
    sheet.check(
        "quantum-gas",
        _("Molar mass"),
        inputs.molar_mass or 0.0,
        kinds.MOLAR_MASS,
        at_least=_LIGHTEST_CLASSICAL_GAS if inputs.molar_mass else None,
        field="molar_mass",
        advice=_("Corresponding states fail for hydrogen and helium: viscosity is some 14 % low."),
    )
    critical_point = inputs.critical_temperature and inputs.critical_pressure
    if not (inputs.temperature and inputs.molar_mass and critical_point):
        return {}
    sheet.heading(_("Gas viscosity"))
    source = YOON_THODOS if inputs.polarity == "nonpolar" else GARCIA_GONZALEZ
    sheet.step(
        _("Viscosity parameter"),
        "xi = T_c**(1 / 6) / (sqrt(1000 * M) * (P_c / P_atm)**(2 / 3))",
        source=source,
        P_atm=ATMOSPHERE,
    )
    equation = f"mu_g = 1e-7 * ({_VISCOSITY_FORMS[inputs.polarity]}) / xi"
    label = _("Gas viscosity (Thodos)")
    return {"gas_viscosity": sheet.step(label, equation, kinds.VISCOSITY, source=source)}


def _work_polynomial(sheet: Worksheet, polynomial: HeatCapacityPolynomial) -> float:
    count = len(polynomial.coefficients)
    if not 1 <= count <= len(_POWERS):
        raise sheet.refuse(
            "heat_capacity_polynomial.coefficients", _("Give from one to seven coefficients.")
        )
    sheet.heading(_("Heat capacity polynomial"))
    sheet.define(**dict(zip("ABCDEFG", polynomial.coefficients, strict=False)))
    factor = "4.184 * " if polynomial.form == "cal-mol-k" else ""
    return sheet.step(
        _("Ideal-gas heat capacity"),
        f"cp_0 = {factor}({' + '.join(_POWERS[:count])}) / M",
        kinds.HEAT_CAPACITY,
    )
