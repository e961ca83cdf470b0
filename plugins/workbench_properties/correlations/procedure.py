"""The estimates for a pure component: each one whose constants are there."""

import attrs

from workbench import Value, Worksheet, _, kinds
from workbench_properties.answers import below_freezing
from workbench_properties.correlations import compound, gas, liquid, volatility
from workbench_properties.correlations.chart import vapor_pressure_chart
from workbench_properties.correlations.compound import Found
from workbench_properties.correlations.declarations import Inputs, Results
from workbench_properties.correlations.density import work_densities
from workbench_properties.correlations.equation_of_state import work_cubic
from workbench_properties.databank.species import Species

#: Results that only repeat an input when their method is "typed".
_METHODS = {
    "ideal_gas_heat_capacity": "heat_capacity_method",
    "vapor_pressure": "vapor_pressure_method",
}


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    species = compound.look_up(inputs, sheet)
    if species:
        inputs = compound.with_databank(inputs, sheet, species)
    compound.require_subcritical(inputs, sheet, "boiling_temperature")
    _warn_if_polar(inputs, sheet, species)
    reduced = _work_reduced_temperature(inputs, sheet)
    estimate = compound.work_acentric_factor(inputs, sheet)
    if inputs.acentric_factor is None:
        supplied = sheet.supply("acentric_factor", estimate, _("estimated"))
        inputs = attrs.evolve(inputs, acentric_factor=supplied)
    found: Found = {"reduced_temperature": reduced, "estimated_acentric_factor": estimate}
    found |= gas.work_enthalpy(inputs, sheet)
    found |= gas.work_heat_capacity(inputs, sheet, species)
    found |= gas.work_viscosity(inputs, sheet)
    if reduced is None or reduced < 1:
        found |= _work_liquid(inputs, sheet, species, "ideal_gas_heat_capacity" in found)
    found |= volatility.work_saturation_temperature(inputs, sheet)
    found |= work_cubic(inputs, sheet)
    _require_a_result(inputs, sheet, found)
    matched = f"{species.name}, {species.formula}, CAS {species.cas}" if species else None
    results = Results(matched_component=matched, **found)
    sheet.figure(vapor_pressure_chart, inputs, results)
    return results


def _work_reduced_temperature(inputs: Inputs, sheet: Worksheet) -> float | None:
    if not (inputs.temperature and inputs.critical_temperature):
        return None
    reduced = sheet.step(_("Reduced temperature"), "T_r = T / T_c")
    if reduced < volatility.LOWEST_REDUCED_TEMPERATURE:
        raise sheet.refuse(
            "temperature",
            _(
                "{value} is so far below the critical temperature that any compound is a solid. "
                "Check both and their units.",
                value=Value(inputs.temperature, kinds.TEMPERATURE),
            ),
        )
    sheet.check(
        "above-critical-temperature",
        _("Reduced temperature"),
        reduced,
        below=1,
        slack=0,
        field="temperature",
        advice=_("There is no liquid, so its properties are left out."),
    )
    if reduced < 1:
        sheet.step(_("Distance from the critical point"), "t = 1 - T_r")
    return reduced


def _work_liquid(
    inputs: Inputs, sheet: Worksheet, species: Species | None, has_heat_capacity: bool
) -> Found:
    triple = species and species.triple_temperature
    if species and triple and inputs.temperature and inputs.temperature < triple:
        sheet.relay([below_freezing(species.name, triple)])
    found = volatility.work_vapor_pressure(inputs, sheet)
    return (
        found
        | work_densities(inputs, sheet, species, found.get("vapor_pressure"))
        | liquid.work_viscosity(inputs, sheet, species)
        | liquid.work_heats(inputs, sheet, has_heat_capacity)
        | liquid.work_surface_tension(inputs, sheet)
    )


def _warn_if_polar(inputs: Inputs, sheet: Worksheet, species: Species | None) -> None:
    if inputs.polarity != "nonpolar" or (species and species.is_polar):
        text = _("The compound is polar, and corresponding states can be far out for it.")
        sheet.warn("polar-fluid", text, "polarity")


def _require_a_result(inputs: Inputs, sheet: Worksheet, found: Found) -> None:
    typed = {name for name, method in _METHODS.items() if found.get(method) == "typed"}
    if not any(isinstance(value, float) for name, value in found.items() if name not in typed):
        raise sheet.refuse(
            "component" if inputs.temperature else "temperature",
            _(
                "Nothing can be calculated from these inputs. Give a temperature, and a component "
                "or the constants of a correlation."
            ),
        )
