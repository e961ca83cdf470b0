"""The working of the product split, at total reflux and at minimum reflux."""

from workbench import NoRootError, Value, Worksheet, _, kinds
from workbench_separation.distillation import sources
from workbench_separation.distillation.declarations import IMPURITIES, RECOVERIES, Inputs
from workbench_separation.distillation.fenske import (
    Mixture,
    Split,
    split_by_impurities,
    split_by_recoveries,
)
from workbench_separation.distillation.underwood import (
    Pinch,
    between_keys,
    distributed_pinch,
    short_form_pinch,
)


def specified_split(inputs: Inputs, sheet: Worksheet, mixture: Mixture) -> Split:
    """The split that the two recoveries or the two impurities ask for."""
    if inputs.light_key_recovery or inputs.heavy_key_recovery:
        light, heavy = _pair(inputs, sheet, RECOVERIES)
        if light + heavy <= 1:
            text = _(
                "light_key_recovery and heavy_key_recovery sum to {total}, which does not part the "
                "keys. Raise them.",
                total=Value(light + heavy, kinds.FRACTION),
            )
            raise sheet.refuse("light_key_recovery", text)
        return split_by_recoveries(mixture, light, heavy)
    try:
        return split_by_impurities(mixture, *_pair(inputs, sheet, IMPURITIES))
    except NoRootError:
        text = _(
            "No material balance meets both distillate_heavy_key_fraction and "
            "bottoms_light_key_fraction. Lower them: the feed itself has {heavy} and {light}.",
            heavy=Value(mixture.fractions[mixture.heavy_key], kinds.FRACTION),
            light=Value(mixture.fractions[mixture.light_key], kinds.FRACTION),
        )
        raise sheet.refuse("distillate_heavy_key_fraction", text) from None


def work_split(inputs: Inputs, sheet: Worksheet, mixture: Mixture, molar_flow: float) -> Split:
    """Define N_min, the product flows D and B, and each component's d."""
    sheet.heading(_("Minimum stages and product split"))
    split = specified_split(inputs, sheet, mixture)
    if inputs.light_key_recovery is None:
        _work_recoveries(sheet, split, molar_flow)
    sheet.step(_("Distillate over bottoms, light key"), "S_LK = r_LK / (1 - r_LK)")
    sheet.step(_("Distillate over bottoms, heavy key"), "S_HK = (1 - r_HK) / r_HK")
    sheet.step(
        _("Minimum stages"),
        "N_min = ln(S_LK / S_HK) / ln(alpha_LK)",
        value=split.min_stages,
        source=sources.FENSKE,
    )
    for number, (name, volatility) in enumerate(mixture.volatilities.items(), 1):
        # Each form keeps its power below 1, where it cannot overflow.
        ratio = f"S_HK * alpha_{number}**N_min"
        share = (
            f"/ (1 + alpha_{number}**-N_min / S_HK)"
            if volatility > 1
            else f"* {ratio} / (1 + {ratio})"
        )
        sheet.step(
            _("In the distillate: {name}", name=name),
            f"d_{number} = F * z_{number} {share}",
            kinds.MOLAR_FLOW,
            value=molar_flow * split.distillate[name],
            source=sources.FENSKE,
        )
    sheet.step(_("Distillate molar flow"), f"D = {_summed('d_{0}', mixture)}", kinds.MOLAR_FLOW)
    bottoms = molar_flow * sum(split.bottoms.values())
    sheet.step(_("Bottoms molar flow"), "B = F - D", kinds.MOLAR_FLOW, value=bottoms)
    return split


def work_min_reflux(
    inputs: Inputs, sheet: Worksheet, mixture: Mixture, split: Split, feed_quality: float
) -> tuple[Pinch, float]:
    """The column at minimum reflux, and R_min."""
    sheet.heading(_("Minimum reflux"))
    if inputs.underwood_method == "distributed":
        pinch = distributed_pinch(mixture, feed_quality, split)
    elif between := between_keys(mixture):
        text = _(
            "The short form needs adjacent keys, but between them is: {names}. Use distributed.",
            names=between,
        )
        raise sheet.refuse("underwood_method", text)
    else:
        pinch = short_form_pinch(mixture, feed_quality, split)
    _record_pinch(inputs, sheet, mixture, pinch, feed_quality)
    sheet.step(
        _("Minimum vapor per mole of feed"),
        "v_min = " + _summed(_vapor_term(mixture, pinch), mixture),
        value=pinch.vapor,
        source=sources.UNDERWOOD,
    )
    sheet.step(_("Distillate per mole of feed"), f"d_min = {_summed('z_{0} * r_{0}', mixture)}")
    min_reflux_ratio = sheet.step(_("Minimum reflux ratio"), "R_min = v_min / d_min - 1")
    if min_reflux_ratio <= 0:
        text = _(
            "The minimum reflux ratio comes to {ratio}: the split is too loose for this method. "
            "Raise light_key_recovery and heavy_key_recovery, now {light} and {heavy}.",
            ratio=min_reflux_ratio,
            light=Value(split.light_key_recovery, kinds.FRACTION),
            heavy=Value(split.heavy_key_recovery, kinds.FRACTION),
        )
        raise sheet.refuse("light_key_recovery", text)
    return pinch, min_reflux_ratio


def _pair(inputs: Inputs, sheet: Worksheet, names: tuple[str, str]) -> tuple[float, float]:
    for name, other in (names, names[::-1]):
        if getattr(inputs, name) is None:
            raise sheet.refuse(name, _("It is missing. It goes with {other}.", other=other))
    return getattr(inputs, names[0]), getattr(inputs, names[1])


def _summed(term: str, mixture: Mixture) -> str:
    """A sum over the components, whose numbers take the place of {0} in `term`."""
    return " + ".join(term.format(number) for number in range(1, len(mixture.volatilities) + 1))


def _work_recoveries(sheet: Worksheet, split: Split, molar_flow: float) -> None:
    sheet.record(
        _("Distillate molar flow"),
        "D",
        molar_flow * sum(split.distillate.values()),
        kinds.MOLAR_FLOW,
        method=_("solved so that the flows of the components below add up to it"),
        F=molar_flow,
    )
    sheet.step(
        _("Light key to the distillate"),
        "r_LK = 1 - x_B_LK * (F - D) / (F * z_LK)",
        kinds.FRACTION,
        value=split.light_key_recovery,
    )
    sheet.step(
        _("Heavy key to the bottoms"),
        "r_HK = 1 - x_D_HK * D / (F * z_HK)",
        kinds.FRACTION,
        value=split.heavy_key_recovery,
    )


def _record_pinch(
    inputs: Inputs, sheet: Worksheet, mixture: Mixture, pinch: Pinch, feed_quality: float
) -> None:
    for number, root in enumerate(pinch.roots, 1):
        sheet.record(
            _("Underwood root"),
            f"theta_{number}",
            root,
            method=_("solved so that Σ α z / (α − θ) = 1 − q"),
            source=sources.UNDERWOOD,
            q=feed_quality,
        )
    for number, (name, recovery) in enumerate(pinch.recoveries.items(), 1):
        if name in (mixture.light_key, mixture.heavy_key):
            method = _("as specified")
        elif inputs.underwood_method == "fenske-distillate":
            method = _("as at total reflux")
        elif recovery in (0, 1):
            method = _("does not distribute")
        else:
            method = _("solved so that every root gives the same vapor flow")
        label = _("Share to the distillate: {name}", name=name)
        sheet.record(label, f"r_{number}", recovery, method=method)


def _vapor_term(mixture: Mixture, pinch: Pinch) -> str:
    """Any root gives the same sum; the one furthest from a pole needs the fewest figures."""
    clearances = [
        min(abs(1 - root / volatility) for volatility in mixture.volatilities.values())
        for root in pinch.roots
    ]
    root = f"theta_{clearances.index(max(clearances)) + 1}"
    return "alpha_{0} * z_{0} * r_{0} / (alpha_{0} - " + root + ")"
