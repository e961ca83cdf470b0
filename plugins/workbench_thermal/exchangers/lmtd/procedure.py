"""The calculation of a mean temperature difference."""

from workbench import Worksheet, _, kinds
from workbench_thermal.exchangers import correction, difference
from workbench_thermal.exchangers.correction import Shell, Terminals
from workbench_thermal.exchangers.lmtd.chart import factor_chart, temperature_chart
from workbench_thermal.exchangers.lmtd.declarations import Inputs, Results


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    terminals, shell = _read_terminals(inputs, sheet), _read_shell(inputs, sheet)
    parallel, least = inputs.arrangement == "parallel", inputs.min_correction_factor
    lmtd = difference.work_log_mean(sheet, terminals, parallel)
    effectiveness, ratio = _work_ratios(sheet, terminals)
    required = _work_required_shells(inputs, sheet, terminals, shell) if shell else None
    count = inputs.shells_in_series or required or 1
    factor = difference.work_factor(sheet, terminals, shell, count, least)
    mean = difference.work_mean(sheet)
    conductance, area = _work_size(inputs, sheet)
    if shell:
        difference.check_factor(sheet, terminals, shell, factor, least)
    if shell and correction.needs_correction(terminals, shell):
        sheet.figure(factor_chart, terminals, shell, count, factor, least)
    else:
        sheet.figure(temperature_chart, terminals, parallel)
    return Results(
        lmtd=lmtd,
        temperature_effectiveness=effectiveness,
        capacity_ratio=ratio,
        correction_factor=factor,
        mean_temperature_difference=mean,
        temperature_cross=terminals.cross,
        shells_in_series=count if shell else None,
        required_shells_in_series=required,
        required_conductance=conductance,
        required_area=area,
    )


def equipment(inputs: Inputs, results: Results) -> dict[str, int | None]:
    return {"shells_in_series": results.shells_in_series}


def _read_terminals(inputs: Inputs, sheet: Worksheet) -> Terminals:
    hot = inputs.hot.inlet_temperature, inputs.hot.outlet_temperature
    cold = inputs.cold.inlet_temperature, inputs.cold.outlet_temperature
    difference.require_direction(sheet, "hot", *hot)
    difference.require_direction(sheet, "cold", *cold)
    return Terminals(*hot, *cold)


def _read_shell(inputs: Inputs, sheet: Worksheet) -> Shell | None:
    if not inputs.arrangement.startswith("tema-"):
        sheet.unused("tube_passes", "shell_stream", "shells_in_series", "min_correction_factor")
        return None
    shell = Shell(inputs.arrangement[-1].upper(), inputs.tube_passes, inputs.shell_stream)
    difference.require_passes(sheet, shell)
    return shell


def _work_ratios(sheet: Worksheet, terminals: Terminals) -> tuple[float, float | None]:
    """P and R as the charts have them, on the cold stream."""
    effectiveness = sheet.step(
        _("Effectiveness of the cold stream"), "P_c = (T_c_out - T_c_in) / (T_h_in - T_c_in)"
    )
    if not terminals.cold_change:
        return effectiveness, None
    equation = "R_c = (T_h_in - T_h_out) / (T_c_out - T_c_in)"
    return effectiveness, sheet.step(_("Capacity ratio of the cold stream"), equation)


def _work_required_shells(
    inputs: Inputs, sheet: Worksheet, terminals: Terminals, shell: Shell
) -> int | None:
    least = inputs.min_correction_factor
    count = correction.required_shells(terminals, shell, least)
    if count is not None:
        method = _("the fewest whose F reaches the minimum")
        return sheet.record(
            _("Required shells in series"), "n_req", count, method=method, F_min=least
        )
    if inputs.shells_in_series is None:
        raise sheet.refuse("shells_in_series", difference.advice_on_shells(terminals, shell, least))
    return None


def _work_size(inputs: Inputs, sheet: Worksheet) -> tuple[float | None, float | None]:
    if inputs.duty is None:
        sheet.unused("overall_coefficient")
        return None, None
    sheet.heading(_("Area"))
    conductance = sheet.step(_("Required conductance UA"), "UA = Q / dT_m", kinds.CONDUCTANCE)
    if inputs.overall_coefficient is None:
        return conductance, None
    return conductance, sheet.step(_("Required area"), "A_req = UA / U", kinds.AREA)
