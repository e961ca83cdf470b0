"""The inputs and results of `exchanger.lmtd`."""

import attrs

from workbench import _, choice, integer, kinds, number, quantity, table
from workbench_thermal.exchangers import declarations
from workbench_thermal.exchangers.declarations import COEFFICIENT, STREAMS, optional_quantity

ARRANGEMENTS = {
    "counterflow": _("Counterflow"),
    "parallel": _("Parallel flow"),
    "tema-e": _("TEMA E shell"),
    "tema-j": _("TEMA J shell"),
    "tema-g": _("TEMA G shell"),
}


@attrs.frozen(kw_only=True)
class Temperatures:
    inlet_temperature: float = declarations.inlet_temperature_input()
    outlet_temperature: float = quantity(kinds.TEMPERATURE, _("Outlet temperature"), symbol="T_out")


@attrs.frozen(kw_only=True)
class Inputs:
    hot: Temperatures = table(Temperatures, STREAMS["hot"])
    cold: Temperatures = table(Temperatures, STREAMS["cold"])
    arrangement: str = choice(
        _("Arrangement"), ARRANGEMENTS, default="counterflow", section=_("Exchanger")
    )
    tube_passes: int = integer(
        _("Tube passes"),
        default=2,
        at_least=1,
        symbol="n_p",
        help="In each shell. E and J: 1 or an even number. G: 1 or 2.",
    )
    shell_stream: str = declarations.shell_stream_input()
    shells_in_series: int | None = integer(
        _("Shells in series"),
        default=None,
        at_least=1,
        symbol="n",
        help="If left out, the fewest that reach the minimum correction factor.",
    )
    min_correction_factor: float = declarations.min_correction_factor_input()
    duty: float | None = optional_quantity(kinds.HEAT_FLOW, _("Heat duty"), "Q")
    overall_coefficient: float | None = optional_quantity(
        COEFFICIENT, _("Overall coefficient"), "U"
    )


@attrs.frozen(kw_only=True)
class Results:
    lmtd: float = quantity(
        kinds.TEMPERATURE_DIFFERENCE, _("Log mean temperature difference"), key=True
    )
    temperature_effectiveness: float = number(_("Effectiveness of the cold stream"))
    capacity_ratio: float | None = number(_("Capacity ratio of the cold stream"), default=None)
    correction_factor: float = number(_("Correction factor F"), key=True)
    mean_temperature_difference: float = quantity(
        kinds.TEMPERATURE_DIFFERENCE, _("Mean temperature difference"), key=True
    )
    temperature_cross: float = quantity(kinds.TEMPERATURE_DIFFERENCE, _("Temperature cross"))
    shells_in_series: int | None = integer(_("Shells in series"), default=None, key=True)
    required_shells_in_series: int | None = integer(_("Required shells in series"), default=None)
    required_conductance: float | None = quantity(
        kinds.CONDUCTANCE, _("Required conductance UA"), default=None
    )
    required_area: float | None = quantity(kinds.AREA, _("Required area"), default=None)
