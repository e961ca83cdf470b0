"""The calculation of a flare stack."""

from workbench import Worksheet, _, kinds
from workbench_flares.methods import note_scope
from workbench_flares.sources import API_521, TAN
from workbench_flares.stack.chart import radiation_chart
from workbench_flares.stack.declarations import PURGE_FLOW, Inputs, Results
from workbench_flares.stack.flame import work_flame
from workbench_flares.stack.radiation import work_exposure, work_stack
from workbench_flares.stack.sketch import flame_sketch
from workbench_flares.stack.tip import work_tip
from workbench_separation.separators.limits import SLACK

_AIR_MOLAR_MASS = 0.029  # kg/mol, as Husa's equation rounds it


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    note_scope(sheet)
    _drop_unused(inputs, sheet)
    gas = None
    if inputs.fluid:
        gas = sheet.phase(inputs.fluid, "gas", inputs.temperature, inputs.pressure)
    sheet.take("molar_mass", gas)
    tip = work_tip(inputs, sheet, gas)
    flame = work_flame(inputs, sheet, tip.tip_velocity)
    stack = work_stack(inputs, sheet)
    exposure = work_exposure(inputs, sheet, stack.source)
    sheet.heading(_("Utilities"))
    smokeless_mass_flow, steam_mass_flow = _work_steam(inputs, sheet)
    results = Results(
        **tip._asdict(),
        **flame._asdict(),
        **exposure._asdict(),
        required_height=stack.required_height,
        stack_height=stack.height,
        flame_center_offset=stack.source.offset,
        flame_center_height=stack.source.height,
        smokeless_mass_flow=smokeless_mass_flow,
        steam_mass_flow=steam_mass_flow,
        purge_volume_flow=_work_purge(inputs, sheet),
    )
    sheet.figure(radiation_chart, inputs, results, stack.source)
    sheet.figure(flame_sketch, results)
    return results


def _drop_unused(inputs: Inputs, sheet: Worksheet) -> None:
    design = sheet.design.inputs if sheet.design else inputs
    if inputs.is_tan:
        sheet.unused("sonic_basis", "wind_speed", "flame_vertical_ratio")
    elif None not in (inputs.flame_horizontal_ratio, inputs.flame_vertical_ratio):
        # No warning: the wind speed records what a chart was read at.
        text = _(
            "The typed reach and rise set the bend of the flame. The wind speed has no effect."
        )
        sheet.note("flame-bend-typed", text, "wind_speed")
    if inputs.is_tan or design.tip_diameter is not None:
        sheet.unused("design_mach_number")
    if inputs.smokeless_fraction == 0:
        sheet.unused("steam_ratio")


def _work_steam(inputs: Inputs, sheet: Worksheet) -> tuple[float, float]:
    smokeless = sheet.step(_("Smokeless capacity"), "W_sl = F_s * W", kinds.MASS_FLOW)
    if inputs.steam_ratio is None:
        ratio = sheet.step(
            _("Steam to gas, by mass"), "r_s = max(0.68 - 10.8 / (1000 * M), 0)", source=TAN
        )
        sheet.supply("steam_ratio", ratio, _("method"))
    return smokeless, sheet.step(_("Steam flow"), "W_st = r_s * W_sl", kinds.MASS_FLOW)


def _work_purge(inputs: Inputs, sheet: Worksheet) -> float:
    sheet.check(
        "heavy-purge-gas",
        _("Purge gas molar mass"),
        inputs.purge_molar_mass,
        kinds.MOLAR_MASS,
        at_most=_AIR_MOLAR_MASS,
        slack=SLACK,
        field="purge_molar_mass",
        advice=_("Take no credit for a purge gas that is heavier than air."),
    )
    sheet.step(_("Tip diameter in inches"), "d_in = d / 0.0254")
    if inputs.is_tan:
        sheet.step(
            _("Purge gas in ft³/h"), "V_p = 0.214 * (1000 * M_p)**-0.565 * d_in**3", source=TAN
        )
    else:
        sheet.step(
            _("Purge gas in ft³/h, by Husa's equation"),
            "V_p = 0.003528 * d_in**3.46 * exp(0.065 * (29 - min(1000 * M_p, 28.013)))",
            source=API_521,
        )
    return sheet.step(_("Purge gas flow, ambient"), "Q_p = 0.3048**3 * V_p / 3600", PURGE_FLOW)
