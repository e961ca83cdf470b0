"""The friction of two-phase flow in straight horizontal pipe, by six methods."""

from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench_piping import sources
from workbench_piping.friction import work_friction_factor
from workbench_piping.losses import work_relative_roughness
from workbench_piping.two_phase.baker import work_baker
from workbench_piping.two_phase.correlations import library_gradients
from workbench_piping.two_phase.declarations import METHODS, Inputs
from workbench_piping.two_phase.mixture import Mixture

#: The symbol and the source of each gradient that the library gives.
_LIBRARY_METHODS = {
    "friedel": ("J_F", sources.FRIEDEL),
    "muller-steinhagen-heck": ("J_MSH", sources.MULLER_STEINHAGEN_HECK),
    "beggs-brill": ("J_BB", sources.BEGGS_BRILL),
    "lockhart-martinelli": ("J_LM", sources.LOCKHART_MARTINELLI),
}


class Gradients(NamedTuple):
    """The gradients include the margin."""

    reynolds_number: float
    liquid_pressure_gradient: float
    gas_pressure_gradient: float
    martinelli_parameter: float
    baker_x: float
    baker_y: float
    baker_regime: str
    pressure_gradient_by_method: dict[str, float]
    pressure_gradient: float
    two_phase_multiplier: float


def work_gradients(
    inputs: Inputs, sheet: Worksheet, mixture: Mixture, diameter: float
) -> Gradients:
    """On a sheet that holds the mixture and its velocities. Defines `J`, by the method chosen."""
    sheet.heading(_("Each phase alone"))
    roughness = work_relative_roughness(sheet, inputs.roughness, diameter)
    liquid = _work_alone(inputs, sheet, roughness, "l")
    gas = _work_alone(inputs, sheet, roughness, "g")
    martinelli = sheet.step(_("Martinelli parameter"), "X = sqrt(J_l / J_g)")
    baker = work_baker(sheet, mixture, diameter, inputs.baker_regime)
    sheet.heading(_("Other methods"))
    reynolds_number = sheet.step(_("Reynolds number"), "Re = G * D * (x / mu_g + (1 - x) / mu_l)")
    work_friction_factor(sheet, reynolds_number, roughness, inputs.friction_method)
    homogeneous = sheet.step(
        _("Gradient of homogeneous flow"),
        "J_H = (1 + m) * f * G**2 / (2 * D * rho_h)",
        kinds.PRESSURE_GRADIENT,
    )
    gradients = _record_library_gradients(inputs, sheet, mixture, diameter)
    gradients |= {"homogeneous": homogeneous, "baker": baker.gradient}
    if inputs.method not in gradients:
        text = _(
            "{method} gives no friction at all for so viscous a liquid. Use another method.",
            method=METHODS[inputs.method],
        )
        raise sheet.refuse("method", text)
    sheet.heading(_("Pressure drop"))
    chosen = sheet.record(
        _("Pressure gradient"),
        "J",
        gradients[inputs.method],
        kinds.PRESSURE_GRADIENT,
        method=_("by the method chosen: {method}", method=METHODS[inputs.method]),
    )
    multiplier = sheet.step(_("Two-phase multiplier"), "Phi = J / J_g")
    return Gradients(
        *(reynolds_number, liquid, gas, martinelli, baker.x, baker.y, baker.regime),
        *(gradients, chosen, multiplier),
    )


def _work_alone(inputs: Inputs, sheet: Worksheet, roughness: float, phase: str) -> float:
    """The gradient of the phase whose subscript is `phase`, were it alone in the pipe."""
    reynolds_label, gradient_label = {
        "l": (_("Reynolds number of the liquid"), _("Gradient of the liquid alone")),
        "g": (_("Reynolds number of the gas"), _("Gradient of the gas alone")),
    }[phase]
    reynolds_number = sheet.step(reynolds_label, f"Re = rho_{phase} * V_s{phase} * D / mu_{phase}")
    work_friction_factor(sheet, reynolds_number, roughness, inputs.friction_method, f"f_{phase}")
    return sheet.step(
        gradient_label,
        f"J_{phase} = (1 + m) * f_{phase} * rho_{phase} * V_s{phase}**2 / (2 * D)",
        kinds.PRESSURE_GRADIENT,
    )


def _record_library_gradients(
    inputs: Inputs, sheet: Worksheet, mixture: Mixture, diameter: float
) -> dict[str, float]:
    """Müller-Steinhagen and Heck's can be negative for a viscous liquid, and is then left out."""
    gradients = {}
    for method, gradient in library_gradients(mixture, diameter, inputs.roughness).items():
        symbol, source = _LIBRARY_METHODS[method]
        if gradient > 0:
            gradients[method] = sheet.record(
                _("Gradient by {method}", method=METHODS[method]),
                symbol,
                gradient * (1 + inputs.friction_margin),
                kinds.PRESSURE_GRADIENT,
                method=_("from the fluids library, for horizontal pipe, times (1 + m)"),
                source=source,
                W=mixture.mass_flow,
                x=mixture.gas_mass_flow / mixture.mass_flow,
                D=diameter,
                m=inputs.friction_margin,
            )
    return gradients
