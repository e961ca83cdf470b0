"""The figures of a column: stages against reflux, and the material balance."""

from workbench import _, figures, kinds, log_grid
from workbench_separation.distillation.declarations import Inputs, Results
from workbench_separation.distillation.feed import Feed
from workbench_separation.distillation.gilliland import FITS

#: The balance shows a mole fraction below this as a plain zero.
_LEAST_SHOWN = 1e-9


def stages_chart(inputs: Inputs, results: Results) -> figures.Chart:
    minimum, fit = results.min_reflux_ratio, FITS[inputs.method]
    # The curve reaches past the design point where that is beyond the usual range.
    excess = max(results.reflux_factor - 1, 1e-9)
    ratios = [minimum * (1 + each) for each in log_grid(min(0.02, excess), max(2, 1.2 * excess))]
    stages = [fit.stages(results.min_stages, minimum, ratio) for ratio in ratios]
    return figures.Chart(
        _("Stages against reflux"),
        figures.Axis(_("Reflux ratio"), low=0.8 * minimum),
        figures.Axis(_("Theoretical stages"), low=0),
        [
            figures.Curve(_("Gilliland"), ratios, stages),
            figures.Limit(_("Minimum reflux"), x=minimum),
            figures.Limit(_("Minimum stages"), y=results.min_stages),
            figures.Point(_("Design"), results.reflux_ratio, results.theoretical_stages, duty=True),
        ],
    )


def balance_table(feed: Feed, results: Results) -> figures.Table:
    totals = (feed.molar_flow, results.distillate_molar_flow, results.bottoms_molar_flow)
    compositions = (feed.fractions, results.distillate_fractions, results.bottoms_fractions)
    rows: list[list[float | str | None]] = []
    for name, volatility in results.relative_volatilities.items():
        shares = [each[name] if each[name] >= _LEAST_SHOWN else 0.0 for each in compositions]
        flows = [total * share for total, share in zip(totals, shares, strict=True)]
        rows.append([name, volatility, *flows, *shares])
    rows.append([_("Total"), None, *totals, 1.0, 1.0, 1.0])
    labels = (_("Feed"), _("Distillate"), _("Bottoms"))
    return figures.Table(
        _("Material balance, by moles"),
        [
            figures.Axis(_("Component")),
            figures.Axis(_("Relative volatility")),
            *(figures.Axis(label, kinds.MOLAR_FLOW) for label in labels),
            *(figures.Axis(label, kinds.FRACTION) for label in labels),
        ],
        rows,
    )
