"""The constants in force: typed, else the databank's, else estimated."""

from typing import Any

import attrs

from workbench import PropertyError, Value, Worksheet, _, kinds
from workbench.constants import ATMOSPHERE, GAS_CONSTANT
from workbench_properties.correlations.declarations import ACENTRIC_RANGE, Inputs
from workbench_properties.databank.matching import find_compound
from workbench_properties.databank.species import Species
from workbench_properties.sources import LEE_KESLER

#: Results by name. Which of them there are depends on the constants given.
Found = dict[str, Any]


def look_up(inputs: Inputs, sheet: Worksheet) -> Species | None:
    if inputs.component is None:
        return None
    try:
        return find_compound(inputs.component)
    except PropertyError as error:
        raise sheet.refuse("component", error.text) from error


def with_databank(inputs: Inputs, sheet: Worksheet, species: Species) -> Inputs:
    """The inputs, with the databank's value for each constant that was not typed."""

    def supplied(name: str) -> float | None:
        return sheet.supply(name, getattr(species, name), _("databank"))

    compressibility = inputs.critical_compressibility
    if inputs.polarity != "nonpolar":
        ideal_volume = GAS_CONSTANT * species.critical_temperature / species.critical_pressure
        found = species.critical_volume / ideal_volume
        compressibility = sheet.supply("critical_compressibility", found, _("databank"))
    return attrs.evolve(
        inputs,
        molar_mass=supplied("molar_mass"),
        critical_temperature=supplied("critical_temperature"),
        critical_pressure=supplied("critical_pressure"),
        boiling_temperature=supplied("boiling_temperature"),
        acentric_factor=supplied("acentric_factor"),
        critical_compressibility=compressibility,
    )


def require_subcritical(inputs: Inputs, sheet: Worksheet, name: str) -> None:
    """Refuse the temperature `name`, which is a liquid's, unless it is below the critical one."""
    temperature, critical = getattr(inputs, name), inputs.critical_temperature
    if temperature and critical and temperature >= critical:
        raise sheet.refuse(
            name,
            _(
                "{value} is not below the critical temperature, {critical}, so no liquid exists "
                "there. Check both.",
                value=Value(temperature, kinds.TEMPERATURE),
                critical=Value(critical, kinds.TEMPERATURE),
            ),
        )


def work_lee_kesler_terms(sheet: Worksheet, reduced: str, suffix: str = "") -> None:
    """Define f_0 and f_1, with `suffix`, at the reduced temperature whose symbol is given."""
    sheet.step(
        _("Simple-fluid term"),
        f"f_0{suffix} = 5.92714 - 6.09648 / {reduced} - 1.28862 * ln({reduced})"
        f" + 0.169347 * {reduced}**6",
        source=LEE_KESLER,
    )
    sheet.step(
        _("Acentric term"),
        f"f_1{suffix} = 15.2518 - 15.6875 / {reduced} - 13.4721 * ln({reduced})"
        f" + 0.43577 * {reduced}**6",
        source=LEE_KESLER,
    )


def work_acentric_factor(inputs: Inputs, sheet: Worksheet) -> float | None:
    if not (
        inputs.boiling_temperature and inputs.critical_temperature and inputs.critical_pressure
    ):
        return None
    sheet.heading(_("Acentric factor"))
    sheet.step(_("Reduced boiling point"), "T_br = T_b / T_c")
    work_lee_kesler_terms(sheet, "T_br", "b")
    estimate = sheet.step(
        _("Acentric factor (Lee-Kesler)"),
        "omega_e = (-ln(P_c / P_atm) - f_0b) / f_1b",
        source=LEE_KESLER,
        P_atm=ATMOSPHERE,
    )
    if not ACENTRIC_RANGE[0] <= estimate <= ACENTRIC_RANGE[1]:
        raise sheet.refuse(
            "boiling_temperature",
            _(
                "With the critical point, it gives an acentric factor of {value}, which no "
                "compound has. Check all three and their units.",
                value=estimate,
            ),
        )
    return estimate
