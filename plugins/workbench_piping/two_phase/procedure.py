"""The calculation of a two-phase line."""

from functools import partial

from workbench import Value, Worksheet, _, kinds
from workbench_piping import line
from workbench_piping.ends import (
    require_possible_rise,
    with_drop_limit,
    work_drop,
    work_static_head,
)
from workbench_piping.losses import work_fittings, work_pipe_and_fittings
from workbench_piping.sizing import check_limits
from workbench_piping.sources import API_14E, ROUHANI_AXELSSON, TAITEL_DUKLER
from workbench_piping.two_phase.baker import SMALL_BORE, SUBSTITUTES
from workbench_piping.two_phase.chart import regime_map
from workbench_piping.two_phase.correlations import taitel_dukler_regime
from workbench_piping.two_phase.declarations import BAKER_REGIMES, METHODS, REGIMES, Inputs, Results
from workbench_piping.two_phase.gradients import work_gradients
from workbench_piping.two_phase.mixture import PROPERTIES, Mixture, work_mixture

_MAX_DROP_SHARE = 0.10
_MAX_FRIEDEL_VISCOSITY_RATIO = 1000


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_possible_rise(sheet, inputs.elevation_change, inputs.length)
    sheet.heading(_("Mixture"))
    mixture = work_mixture(inputs, sheet)
    inputs = with_drop_limit(sheet, inputs, inputs)
    stated = Value(mixture.mass_flow, kinds.MASS_FLOW)
    rate = partial(_rate, inputs, mixture)
    results = line.size_for_flow(sheet, inputs, rate, mixture.mass_flow, stated)
    _check_regime(sheet, results)
    _check_method(inputs, sheet, mixture, results)
    sheet.figure(regime_map, inputs, mixture, results)
    sheet.product(
        "outlet",
        fluid=inputs.fluid,
        temperature=inputs.temperature,
        pressure=results.outlet_pressure,
        mass_flow=inputs.mass_flow,
        liquid_mass_flow=inputs.liquid_mass_flow,
        gas_mass_flow=inputs.gas_mass_flow,
        **{name: getattr(inputs, name) for name in PROPERTIES},
    )
    return results


def _rate(
    inputs: Inputs, mixture: Mixture, mass_flow: float, sheet: Worksheet, diameter: float
) -> Results:
    mixture = mixture.at_flow(mass_flow)
    sheet.define(W=mass_flow, D=diameter)
    density = sheet.step(
        _("Mixture density"), "rho_h = 1 / (x / rho_g + (1 - x) / rho_l)", kinds.DENSITY
    )
    sheet.step(_("Mass flux"), "G = 4 * W / (pi * D**2)", kinds.MASS_FLUX)
    velocity = sheet.step(_("Velocity"), "V = G / rho_h", kinds.VELOCITY)
    liquid = sheet.step(
        _("Superficial liquid velocity"), "V_sl = (1 - x) * G / rho_l", kinds.VELOCITY
    )
    gas = sheet.step(_("Superficial gas velocity"), "V_sg = x * G / rho_g", kinds.VELOCITY)
    erosional = sheet.step(
        _("Erosional velocity"), "V_e = 1.2199 * C / sqrt(rho_h)", kinds.VELOCITY, source=API_14E
    )
    momentum_flux = sheet.step(_("Momentum flux"), "F = rho_h * V**2", kinds.MOMENTUM_FLUX)
    holdup = _work_holdup(sheet)
    gradients = work_gradients(inputs, sheet, mixture, diameter)
    coefficient = work_fittings(
        sheet, inputs, inputs.fittings_method, diameter, gradients.reynolds_number
    )
    pipe, fittings = work_pipe_and_fittings(sheet, "rho_h")
    results = Results(
        mass_flow=mass_flow,
        gas_mass_fraction=mixture.gas_mass_flow / mass_flow,
        mixture_density=density,
        superficial_liquid_velocity=liquid,
        superficial_gas_velocity=gas,
        erosional_velocity=erosional,
        momentum_flux=momentum_flux,
        liquid_holdup=holdup,
        inside_diameter=diameter,
        velocity=velocity,
        fittings_loss_coefficient=coefficient,
        pipe_pressure_drop=pipe,
        fittings_pressure_drop=fittings,
        elevation_pressure_drop=_work_static_head(inputs, sheet),
        **work_drop(sheet, inputs)._asdict(),
        **gradients._asdict(),
        regime=taitel_dukler_regime(mixture, diameter, inputs.roughness),
    )
    sheet.check(
        "erosional-velocity",
        _("Velocity, against erosion"),
        velocity,
        kinds.VELOCITY,
        at_most=erosional,
        field="erosion_constant",
    )
    check_limits(sheet, inputs, results)
    return results


def _work_holdup(sheet: Worksheet) -> float:
    sheet.step(
        _("Void fraction"),
        "alpha = (x / rho_g) / ((1 + 0.2 * (1 - x)) / rho_h"
        " + 1.18 * (1 - x) * (g * sigma * (rho_l - rho_g))**0.25 / (G * sqrt(rho_l)))",
        source=ROUHANI_AXELSSON,
    )
    return sheet.step(_("Liquid holdup"), "H_l = 1 - alpha", kinds.FRACTION)


def _work_static_head(inputs: Inputs, sheet: Worksheet) -> float:
    if inputs.elevation_change < 0:  # the liquid may run down without filling the pipe
        return work_static_head(sheet, "rho_g")
    return work_static_head(sheet, "(alpha * rho_g + H_l * rho_l)")


def _check_regime(sheet: Worksheet, results: Results) -> None:
    sheet.record(
        _("Regime"),
        "",
        REGIMES[results.regime],
        method=_("from the fluids library, for horizontal pipe"),
        source=TAITEL_DUKLER,
        V_sl=results.superficial_liquid_velocity,
        V_sg=results.superficial_gas_velocity,
        D=results.inside_diameter,
    )
    sheet.confirm(
        "slug-flow",
        _("Clear of slug flow in horizontal pipe"),
        results.regime != "intermittent" and results.baker_regime not in ("slug", "plug"),
        _(
            "Slugs can form, and shake the line. Both maps are for horizontal pipe: risers are "
            "not checked."
        ),
    )


def _check_method(inputs: Inputs, sheet: Worksheet, mixture: Mixture, results: Results) -> None:
    if results.inlet_pressure:
        sheet.check(
            "large-pressure-drop",
            _("Pressure drop over inlet pressure"),
            results.pressure_drop / results.inlet_pressure,
            kinds.FRACTION,
            at_most=_MAX_DROP_SHARE,
            field="length",
            advice=_("Split the line."),
        )
    if inputs.method == "friedel":
        sheet.check(
            "viscosity-ratio",
            _("Liquid over gas viscosity"),
            mixture.liquid_viscosity / mixture.gas_viscosity,
            at_most=_MAX_FRIEDEL_VISCOSITY_RATIO,
            field="method",
            advice=_("Friedel's method does not hold here: compare the others."),
        )
    for method in METHODS.keys() - results.pressure_gradient_by_method.keys():
        text = _("{method} gives a negative gradient, and is left out.", method=METHODS[method])
        sheet.note("method-left-out", text)
    substitute = SUBSTITUTES.get(results.baker_regime)
    if inputs.method == "baker" and substitute and results.inside_diameter >= SMALL_BORE:
        text = _(
            "Baker's regime '{regime}' has no equation here, so that of '{substitute}' stands in.",
            regime=BAKER_REGIMES[results.baker_regime],
            substitute=BAKER_REGIMES[substitute],
        )
        sheet.warn("baker-regime-substituted", text, "method")
