"""The stages and the reflux, the feed stage, and the flows within the column."""

from typing import NamedTuple

from workbench import InputError, Worksheet, _, kinds
from workbench_separation.distillation import sources
from workbench_separation.distillation.declarations import Inputs, Results
from workbench_separation.distillation.fenske import Mixture, Split, mole_fractions
from workbench_separation.distillation.gilliland import FITS

#: Nearer than this to an asymptote, Gilliland's Y leaves no figures to work with.
_ASYMPTOTE = 1e-9


class Operation(NamedTuple):
    reflux_ratio: float
    reflux_factor: float
    theoretical_stages: float


class FeedLocation(NamedTuple):
    kirkbride_ratio: float
    rectifying_stages: float
    stripping_stages: float
    feed_stage: int


def rated_design(sheet: Worksheet) -> Results | None:
    """The design's results, in an operating case that rates its stages."""
    is_rating = sheet.origin("theoretical_stages") == "design"
    return sheet.design.results if sheet.design and is_rating else None


def work_operation(
    inputs: Inputs, sheet: Worksheet, min_stages: float, min_reflux_ratio: float
) -> Operation:
    """Define R and N, of which one is given."""
    sheet.heading(_("Stages and reflux"))
    if stages := inputs.theoretical_stages:
        ratio = _work_reflux(inputs, sheet, stages, min_stages)
    else:
        ratio = inputs.reflux_ratio or sheet.step(_("Reflux ratio"), "R = f_R * R_min")
        stages = _work_stages(inputs, sheet, ratio, min_reflux_ratio)
    factor = inputs.reflux_factor or sheet.step(_("Reflux over the minimum"), "f_R = R / R_min")
    sheet.check(
        "near-minimum-reflux",
        _("Reflux over the minimum"),
        factor,
        at_least=1.1,
        advice=_("So near the minimum, a small error in it changes the stages greatly."),
    )
    return Operation(ratio, factor, stages)


def work_feed_location(sheet: Worksheet, mixture: Mixture, split: Split) -> FeedLocation:
    sheet.heading(_("Feed stage"))
    ratio = sheet.step(
        _("Kirkbride ratio"),
        "k = (z_HK / z_LK * (x_B_LK / x_D_HK)**2 * B / D)**0.206",
        source=sources.KIRKBRIDE,
        x_B_LK=mole_fractions(split.bottoms)[mixture.light_key],
        x_D_HK=mole_fractions(split.distillate)[mixture.heavy_key],
    )
    rectifying = sheet.step(_("Rectifying stages"), "N_R = N * k / (1 + k)")
    stripping = sheet.step(_("Stripping stages"), "N_S = N / (1 + k)")
    best = int(sheet.step(_("Best feed stage, from the top"), "N_F = floor(N_R + 0.5) + 1"))
    design = rated_design(sheet)
    if design and design.feed_stage != best:
        text = _(
            "The feed stays on stage {stage}, but the reflux is that of the best stage, {best}. "
            "The column needs somewhat more.",
            stage=design.feed_stage,
            best=best,
        )
        sheet.note("feed-stage", text)
    return FeedLocation(ratio, rectifying, stripping, design.feed_stage if design else best)


def work_internal_flows(sheet: Worksheet, feed_quality: float) -> float:
    """Define L and V above the feed, and L_S and V_S below it. Returns the boilup ratio."""
    sheet.heading(_("Internal flows"))
    sheet.step(_("Liquid above the feed"), "L = R * D", kinds.MOLAR_FLOW)
    sheet.step(_("Vapor above the feed"), "V = (R + 1) * D", kinds.MOLAR_FLOW)
    sheet.step(_("Liquid below the feed"), "L_S = L + q * F", kinds.MOLAR_FLOW)
    if sheet.step(_("Vapor below the feed"), "V_S = V - (1 - q) * F", kinds.MOLAR_FLOW) <= 0:
        raise no_boilup(sheet, feed_quality)
    return sheet.step(_("Boilup ratio"), "R_B = V_S / B")


def no_boilup(sheet: Worksheet, feed_quality: float) -> InputError:
    return sheet.refuse(
        "feed_quality",
        _(
            "At q = {quality}, the feed leaves the reboiler nothing to boil. "
            "Cool the feed, or raise the reflux.",
            quality=feed_quality,
        ),
    )


def _work_stages(inputs: Inputs, sheet: Worksheet, ratio: float, minimum: float) -> float:
    fit = FITS[inputs.method]
    abscissa = sheet.step(
        _("Gilliland's abscissa"), "X = (R - R_min) / (R + 1)", source=sources.GILLILAND
    )
    if abscissa <= 0 or fit.ordinate(abscissa) > 1 - _ASYMPTOTE:
        raise sheet.refuse(
            "reflux_ratio" if inputs.reflux_ratio else "reflux_factor",
            _(
                "No number of stages makes the split at a reflux ratio of {ratio}. "
                "Go well above the minimum, {minimum}.",
                ratio=ratio,
                minimum=minimum,
            ),
        )
    sheet.step(
        _("Gilliland's ordinate"),
        f"Y = {fit.formula}",
        value=fit.ordinate(abscissa),
        source=fit.source,
    )
    return sheet.step(_("Theoretical stages"), "N = (N_min + Y) / (1 - Y)")


def _work_reflux(inputs: Inputs, sheet: Worksheet, stages: float, minimum: float) -> float:
    fit = FITS[inputs.method]
    ordinate = sheet.step(
        _("Gilliland's ordinate"), "Y = (N - N_min) / (N + 1)", source=sources.GILLILAND
    )
    if ordinate < _ASYMPTOTE:
        text = _(
            "{stages} stages cannot make the split at any reflux: the minimum is {minimum}. "
            "Add stages, or ease the split.",
            stages=stages,
            minimum=minimum,
        )
        raise sheet.refuse("theoretical_stages", text)
    if ordinate > fit.ordinate(0) - _ASYMPTOTE:
        text = _(
            "{stages} stages are beyond the end of this fit, for a minimum of {minimum}. "
            "Use the method molokanov, or fewer stages.",
            stages=stages,
            minimum=minimum,
        )
        raise sheet.refuse("theoretical_stages", text)
    sheet.record(
        _("Gilliland's abscissa"),
        "X",
        fit.abscissa(ordinate),
        method=_("solved so that the fit below gives the ordinate"),
        Y=ordinate,
    )
    sheet.step(_("Gilliland's ordinate"), f"Y = {fit.formula}", source=fit.source)
    return sheet.step(_("Reflux ratio"), "R = (R_min + X) / (1 - X)")
