"""The calculation of a short-cut column."""

from workbench import Fluid, Worksheet, _, kinds
from workbench_separation.distillation.chart import balance_table, stages_chart
from workbench_separation.distillation.declarations import Inputs, Results
from workbench_separation.distillation.duties import Saturation, work_duties
from workbench_separation.distillation.ends import (
    Products,
    ends_of,
    products_of,
    work_temperatures,
)
from workbench_separation.distillation.feed import mean_molar_mass, work_condition, work_feed
from workbench_separation.distillation.fenske import mole_fractions
from workbench_separation.distillation.split import work_min_reflux, work_split
from workbench_separation.distillation.stages import (
    work_feed_location,
    work_internal_flows,
    work_operation,
)
from workbench_separation.distillation.trays import check_spacing, work_shell, work_trays
from workbench_separation.distillation.volatility import work_volatilities


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    feed = work_feed(inputs, sheet)
    condition = work_condition(inputs, sheet, feed)
    mixture = work_volatilities(inputs, sheet, feed)
    split = work_split(inputs, sheet, mixture, feed.molar_flow)
    products = products_of(feed.fluid, feed, split) if feed.fluid else None
    distillate_mass_flow, bottoms_mass_flow = _work_mass_flows(sheet, products)
    pinch, min_reflux_ratio = work_min_reflux(inputs, sheet, mixture, split, condition.quality)
    operation = work_operation(inputs, sheet, split.min_stages, min_reflux_ratio)
    location = work_feed_location(sheet, mixture, split)
    boilup_ratio = work_internal_flows(sheet, condition.quality)
    saturation = _work_saturation(inputs, sheet, products)
    ends = saturation.ends if saturation else None
    duties = work_duties(inputs, sheet, saturation, condition, operation.reflux_ratio)
    trays = work_trays(inputs, sheet, ends)
    shell = work_shell(inputs, sheet, ends)
    check_spacing(inputs, sheet, trays, shell)
    results = Results(
        distillate_molar_flow=feed.molar_flow * sum(split.distillate.values()),
        bottoms_molar_flow=feed.molar_flow * sum(split.bottoms.values()),
        distillate_mass_flow=distillate_mass_flow,
        bottoms_mass_flow=bottoms_mass_flow,
        light_key_recovery=split.light_key_recovery,
        heavy_key_recovery=split.heavy_key_recovery,
        feed_quality=condition.quality,
        top_temperature=ends.top.temperature if ends else None,
        condenser_temperature=saturation.leaving.temperature if saturation else None,
        bottom_temperature=ends.bottom.temperature if ends else None,
        condenser_duty=duties[0],
        reboiler_duty=duties[1],
        min_stages=split.min_stages,
        min_reflux_ratio=min_reflux_ratio,
        underwood_roots=pinch.roots,
        boilup_ratio=boilup_ratio,
        tray_efficiency=trays.efficiency,
        actual_trays=trays.number,
        tray_section_height=trays.height,
        relative_volatilities=mixture.volatilities,
        distillate_fractions=feed.completed(mole_fractions(split.distillate)),
        bottoms_fractions=feed.completed(mole_fractions(split.bottoms)),
        distillate_recoveries={
            name: moles / feed.fractions[name] for name, moles in split.distillate.items()
        },
        min_reflux_recoveries=pinch.recoveries,
        **operation._asdict(),
        **location._asdict(),
        **shell._asdict(),
    )
    sheet.note(
        "short-cut",
        _(
            "A short-cut design, at constant relative volatility and molar overflow. An azeotropic "
            "or strongly non-ideal mixture, and any final design, needs a rigorous simulation."
        ),
    )
    sheet.figure(stages_chart, inputs, results)
    sheet.figure(balance_table, feed, results)
    _offer_products(inputs, sheet, products, results)
    return results


def _work_mass_flows(
    sheet: Worksheet, products: Products | None
) -> tuple[float, float] | tuple[None, None]:
    if products is None:
        return None, None

    def work(label: str, flow: str, fluid: Fluid) -> float:
        sheet.define(**{f"M_{flow}": mean_molar_mass(fluid, fluid.composition)})
        return sheet.step(label, f"W_{flow} = {flow} * M_{flow}", kinds.MASS_FLOW)

    return (
        work(_("Distillate mass flow"), "D", products.distillate),
        work(_("Bottoms mass flow"), "B", products.bottoms),
    )


def _work_saturation(
    inputs: Inputs, sheet: Worksheet, products: Products | None
) -> Saturation | None:
    if inputs.pressure is None:
        sheet.unused("pressure_drop")
    if products is None or inputs.pressure is None:
        return None
    ends = ends_of(sheet, products, inputs.pressure, inputs.pressure_drop)
    leaving = work_temperatures(sheet, ends, products.distillate, inputs.condenser)
    return Saturation(products.distillate, ends, leaving)


def _offer_products(
    inputs: Inputs, sheet: Worksheet, products: Products | None, results: Results
) -> None:
    """A stream has one flow: by mass where the molar mass is known, or else by moles."""
    sheet.product(
        "distillate",
        fluid=products.distillate if products else None,
        temperature=results.condenser_temperature,
        pressure=inputs.pressure,
        mass_flow=results.distillate_mass_flow,
        molar_flow=None if products else results.distillate_molar_flow,
    )
    sheet.product(
        "bottoms",
        fluid=products.bottoms if products else None,
        temperature=results.bottom_temperature,
        pressure=inputs.pressure and inputs.pressure + inputs.pressure_drop,
        mass_flow=results.bottoms_mass_flow,
        molar_flow=None if products else results.bottoms_molar_flow,
    )
