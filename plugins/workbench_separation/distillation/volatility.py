"""Relative volatilities: typed, or the geometric mean of the package's at the two ends."""

import math
from collections.abc import Mapping

from workbench import Fluid, InputError, Worksheet, _
from workbench_separation.distillation.declarations import Inputs
from workbench_separation.distillation.ends import ends_of, k_values_of, products_of
from workbench_separation.distillation.feed import Feed, saturated
from workbench_separation.distillation.fenske import Mixture
from workbench_separation.distillation.split import specified_split
from workbench_separation.distillation.underwood import SAME_VOLATILITY, between_keys

_TOLERANCE = 1e-6
_MOST_PASSES = 60
_WIDEST_SPAN = 1e14  # beyond it, Underwood's equations cannot be told apart in a float


def work_volatilities(inputs: Inputs, sheet: Worksheet, feed: Feed) -> Mixture:
    """Number the components from the lightest, and define each one's z and alpha."""
    sheet.heading(_("Relative volatilities"))
    if inputs.relative_volatilities is not None:
        mixture = _work_typed(inputs, sheet, feed, inputs.relative_volatilities)
    elif feed.fluid is None:
        raise sheet.refuse("relative_volatilities", _("It is missing. Type it, or name a fluid."))
    elif inputs.pressure is None:
        raise sheet.refuse("pressure", _("It is missing. The package needs the column's pressure."))
    else:
        top, bottom = _converge(inputs, sheet.trial(), feed, feed.fluid, inputs.pressure)
        mixture = _work_mean(inputs, sheet, feed, top, bottom)
    for number, name in enumerate(mixture.volatilities, 1):
        sheet.define(**{f"z_{number}": feed.fractions[name]})
    light = mixture.volatilities[inputs.light_key]
    sheet.define(
        alpha_LK=light, z_LK=feed.fractions[inputs.light_key], z_HK=feed.fractions[inputs.heavy_key]
    )
    sheet.check(
        "low-volatility",
        _("Relative volatility of the keys"),
        light,
        at_least=1.1,
        field="light_key",
        advice=_("Ordinary distillation may not pay, and small errors change the stages greatly."),
    )
    if between := between_keys(mixture):
        text = _("Between the keys, and so in both products: {names}.", names=between)
        sheet.warn("split-keys", text, "light_key")
    return mixture


def _mixture(inputs: Inputs, sheet: Worksheet, feed: Feed, values: Mapping[str, float]) -> Mixture:
    """The feed with volatilities in proportion to `values`."""
    names = sorted(feed.fractions, key=lambda name: -values[name])
    volatilities = {name: values[name] / values[inputs.heavy_key] for name in names}
    if volatilities[inputs.light_key] <= 1 + 10 * SAME_VOLATILITY:
        raise sheet.refuse(
            "light_key",
            _(
                "'{light}' is {volatility} times as volatile as '{heavy}'. "
                "The light key must be the more volatile.",
                light=inputs.light_key,
                heavy=inputs.heavy_key,
                volatility=volatilities[inputs.light_key],
            ),
        )
    return Mixture(feed.fractions, volatilities, inputs.light_key, inputs.heavy_key)


def _work_typed(
    inputs: Inputs, sheet: Worksheet, feed: Feed, typed: Mapping[str, float]
) -> Mixture:
    if wanting := [name for name in feed.fractions if typed.get(name, 0) <= 0]:
        text = _("Give a volatility above zero for: {names}.", names=wanting)
        raise sheet.refuse("relative_volatilities", text)
    flowing = [typed[name] for name in feed.fractions]
    if max(flowing) > _WIDEST_SPAN * min(flowing):
        text = _(
            "From {low} to {high} is no credible span of volatilities. Check them.",
            low=min(flowing),
            high=max(flowing),
        )
        raise sheet.refuse("relative_volatilities", text)
    if strangers := [name for name in typed if name not in feed.names]:
        text = _("These have a volatility but are not in the feed: {names}.", names=strangers)
        sheet.warn("input-ignored", text, "relative_volatilities")
    mixture = _mixture(inputs, sheet, feed, typed)
    for number, name in enumerate(mixture.volatilities, 1):
        sheet.step(
            _("Volatility of {name}", name=name),
            f"alpha_{number} = a / a_HK",
            a=typed[name],
            a_HK=typed[inputs.heavy_key],
        )
    return mixture


def _converge(
    inputs: Inputs, sheet: Worksheet, feed: Feed, fluid: Fluid, pressure: float
) -> tuple[Mapping[str, float], Mapping[str, float]]:
    """The K values at the top and the bottom, of the very split that their mean gives."""
    try:
        start = saturated(sheet, fluid, pressure + inputs.pressure_drop / 2, 0)
    except InputError:  # a feed with much light gas may have no bubble point
        start = saturated(sheet, fluid, pressure + inputs.pressure_drop / 2, 1)
    mixture = _mixture(inputs, sheet, feed, k_values_of(sheet, start))
    for _pass in range(_MOST_PASSES):
        products = products_of(fluid, feed, specified_split(inputs, sheet, mixture))
        ends = ends_of(sheet, products, pressure, inputs.pressure_drop)
        top, bottom = k_values_of(sheet, ends.top), k_values_of(sheet, ends.bottom)
        before, mixture = mixture, _mixture(inputs, sheet, feed, _geometric_means(top, bottom))
        if all(
            math.isclose(volatility, before.volatilities[name], rel_tol=_TOLERANCE)
            for name, volatility in mixture.volatilities.items()
        ):
            return top, bottom
    raise sheet.refuse(
        "relative_volatilities", _("The package's volatilities do not settle. Type them.")
    )


def _geometric_means(top: Mapping[str, float], bottom: Mapping[str, float]) -> dict[str, float]:
    return {name: math.sqrt(top[name] * bottom[name]) for name in top}


def _work_mean(
    inputs: Inputs,
    sheet: Worksheet,
    feed: Feed,
    top: Mapping[str, float],
    bottom: Mapping[str, float],
) -> Mixture:
    mixture = _mixture(inputs, sheet, feed, _geometric_means(top, bottom))
    sheet.assume(
        _(
            "The K values are the package's, at the distillate's dew point and the bottoms' bubble "
            "point. They and the split were repeated until they agreed."
        )
    )
    sheet.define(K_top_HK=top[inputs.heavy_key], K_B_HK=bottom[inputs.heavy_key])
    for number, (name, volatility) in enumerate(mixture.volatilities.items(), 1):
        sheet.step(
            _("Volatility of {name}", name=name),
            f"alpha_{number} = sqrt(K_top / K_top_HK * (K_B / K_B_HK))",
            value=volatility,
            K_top=top[name],
            K_B=bottom[name],
        )
    sheet.define(
        alpha_top=top[inputs.light_key] / top[inputs.heavy_key],
        alpha_B=bottom[inputs.light_key] / bottom[inputs.heavy_key],
    )
    label = _("Spread of the keys' volatility")
    sheet.check(
        "volatility-varies",
        label,
        sheet.step(label, "delta = abs(alpha_top - alpha_B) / (alpha_top + alpha_B)"),
        at_most=sheet.step(_("Allowed spread"), "delta_max = 0.1 * ln((alpha_top + alpha_B) / 2)"),
        advice=_("A constant volatility is a poor model here. Confirm by a rigorous simulation."),
    )
    return mixture
