"""The checks on a wet-gas meter."""

from functools import partial

from workbench import Worksheet, _, kinds
from workbench_metering.wet_gas.correlations import STRATIFIED_LIMIT, Wetness
from workbench_metering.wet_gas.declarations import EQUILIBRIUM, Inputs, Results

WET_GAS_LIMIT = 0.3

_UNTESTED = _("The correlation was not tested there.")


def check_meter(sheet: Worksheet, inputs: Inputs, results: Results) -> None:
    """The checks that hold with or without liquid."""
    outside = _("The dry-gas equations are not established there.")
    ratio = results.differential_pressure / inputs.pressure
    sheet.check(
        "pipe-diameter-range",
        _("Pipe inside diameter"),
        inputs.pipe_diameter,
        kinds.DIAMETER,
        at_least=0.05,
        field="pipe_diameter",
        advice=outside,
    )
    sheet.check(
        "pressure-ratio",
        _("Downstream over upstream pressure"),
        1 - ratio,
        at_least=0.75,
        field="differential_pressure",
        advice=outside,
    )
    if inputs.discharge_coefficient is None:
        least = 5000 if inputs.dry_gas_method == "iso-5167" else 4000
        sheet.check(
            "dry-gas-range",
            _("Reynolds number"),
            results.reynolds_number,
            at_least=least,
            advice=outside,
        )
        if not (results.martinelli_parameter and inputs.method.startswith("iso")):
            sheet.check(
                "dry-gas-range",
                _("Diameter ratio"),
                results.beta,
                at_least=0.1,
                at_most=0.75,
                field="bore_diameter",
                advice=outside,
            )
    if inputs.method == EQUILIBRIUM:
        sheet.check(
            "nozzle-expansion",
            _("Differential over upstream pressure"),
            ratio,
            at_most=0.01,
            field="method",
            advice=_(
                "This model expands the gas as a nozzle does, and so overstates the over-reading."
            ),
        )
    if inputs.method != "iso-tr-11583":
        deviation = results.over_reading / results.over_reading_by_method["iso-tr-11583"] - 1
        sheet.check(
            "method-deviation",
            _("Departure from ISO/TR 11583"),
            abs(deviation),
            kinds.FRACTION,
            at_most=0.02,
            field="method",
            advice=_("Justify the choice of method."),
        )


def check_wetness(sheet: Worksheet, method: str, beta: float, wetness: Wetness) -> None:
    """The checks on a gas that carries liquid."""
    load = wetness.martinelli_parameter
    sheet.check(
        "wet-gas-limit",
        _("Lockhart-Martinelli parameter"),
        load,
        at_most=WET_GAS_LIMIT,
        advice=_("This is more liquid than wet-gas correlations cover."),
    )
    if load < 0.005:
        text = _(
            "With only a trace of liquid, tests found meters reading up to 1.7 % low, which no "
            "method predicts."
        )
        sheet.warn("trace-liquid", text)
    froude = _("Gas Froude number")
    if method.startswith("iso"):
        sheet.check(
            "beta-range",
            _("Diameter ratio"),
            beta,
            at_least=0.24,
            at_most=0.73,
            field="bore_diameter",
            advice=_UNTESTED,
        )
        sheet.check("froude-range", froude, wetness.froude_number, at_least=0.2, advice=_UNTESTED)
        sheet.check(
            "density-ratio-range",
            _("Gas to liquid density"),
            wetness.density_ratio,
            above=0.014,
            advice=_UNTESTED,
        )
    if method.startswith("homogeneous"):
        sheet.check(
            "stratified-flow",
            froude,
            wetness.froude_number,
            at_least=STRATIFIED_LIMIT,
            field="method",
            advice=_("The liquid is not the mist that this method assumes."),
        )
    if method == "iso-tr-11583" and wetness.water_liquid_ratio > 0:
        text = _(
            "ISO/TR 11583 was fitted to light hydrocarbons. With water, consider method = "
            '"iso-tr-12748".'
        )
        sheet.warn("water-in-liquid", text, "method")


def check_loss_route(sheet: Worksheet, beta: float, excess_loss: float, wetness: Wetness) -> None:
    """The limits on inferring the liquid load from the permanent loss."""
    check = partial(
        sheet.check,
        "pressure-drop-range",
        field="pressure_drop",
        advice=_("The permanent loss is no sure guide to the liquid load there."),
    )
    ratio = wetness.density_ratio
    check(_("Diameter ratio, for the loss method"), beta, at_least=0.5, at_most=0.68)
    check(_("Loss beyond that of dry gas"), excess_loss, at_least=0)
    check(
        _("Inferred Lockhart-Martinelli parameter"),
        wetness.martinelli_parameter,
        below=0.45 * ratio**0.46,
    )
    check(_("Gas to liquid density, for the loss method"), ratio, at_most=0.21 * beta - 0.09)
