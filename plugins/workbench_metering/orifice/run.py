"""The diameters of a meter run, as measured and as they are at the flowing temperature."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench.constants import ZERO_CELSIUS
from workbench_metering.orifice.declarations import MeterRun
from workbench_metering.orifice.materials import work_thermal_expansion
from workbench_piping.pipes import read_pipe, record_bore

#: Where the tabulated coefficients hold: -100 to 300 degF.
_TABULATED_RANGE = (ZERO_CELSIUS - 73.34, ZERO_CELSIUS + 148.89)
#: No solid grows or shrinks by this much before it fails.
_MAX_STRAIN = 0.04


class Run(NamedTuple):
    """`pipe_diameter` is flowing. `growth` is the element's flowing size over its measured one."""

    reference_diameter: float
    pipe_diameter: float
    growth: float

    def beta(self, bore: float) -> float:
        """The flowing diameter ratio of a bore that is measured at the reference temperature."""
        return bore * self.growth / self.pipe_diameter


def work_run(sheet: Worksheet, run: MeterRun, temperature: float | None) -> Run:
    """The pipe and the element's growth. Defines `D_r`, `D` and `G_d`."""
    if run.nominal_size is None:
        sheet.unused("schedule")
        diameter = sheet.take("pipe_diameter", None)
    else:
        diameter = record_bore(sheet, read_pipe(sheet, run.nominal_size, run.schedule), "D_r")
    if temperature is None:
        sheet.unused("reference_temperature", "plate_expansion", "pipe_expansion")
        sheet.assume(_("With no temperature given, the diameters have no thermal growth."))
        sheet.define(D=diameter, G_d=1)
        return Run(diameter, diameter, 1.0)
    for label, symbol, material, typed in (
        (_("Thermal expansion of the element"), "alpha_d", run.plate_material, run.plate_expansion),
        (_("Thermal expansion of the pipe"), "alpha_D", run.pipe_material, run.pipe_expansion),
    ):
        work_thermal_expansion(sheet, label, symbol, material, typed)
    growth = sheet.step(_("Growth of the element"), "G_d = 1 + alpha_d * (T - T_r)")
    flowing = sheet.step(
        _("Flowing pipe diameter"), "D = D_r * (1 + alpha_D * (T - T_r))", kinds.DIAMETER
    )
    _require_credible(sheet, growth, "plate_expansion")
    _require_credible(sheet, flowing / diameter, "pipe_expansion")
    is_tabulated = run.plate_expansion is None or run.pipe_expansion is None
    if is_tabulated and not _TABULATED_RANGE[0] <= temperature <= _TABULATED_RANGE[1]:
        low, high = (Value(end, kinds.TEMPERATURE) for end in _TABULATED_RANGE)
        text = _(
            "The tabulated thermal expansions hold from {low} to {high}. At this temperature it is "
            "better to type mean coefficients.",
            low=low,
            high=high,
        )
        sheet.note("thermal-expansion", text, "plate_expansion")
    return Run(diameter, flowing, growth)


def _require_credible(sheet: Worksheet, growth: float, field: str) -> None:
    if abs(growth - 1) > _MAX_STRAIN:
        text = _(
            "A diameter would change by {strain} with temperature. Check the temperatures and the "
            "thermal expansion.",
            strain=Value(growth - 1, kinds.FRACTION),
        )
        raise sheet.refuse(field if sheet.origin(field) else "temperature", text)


def work_beta(sheet: Worksheet, bore: float) -> float:
    """The flowing bore `d` and the diameter ratio `beta`, after `work_run`."""
    sheet.step(_("Flowing bore"), "d = d_r * G_d", kinds.DIAMETER, d_r=bore)
    return sheet.step(_("Diameter ratio"), "beta = d / D")


def require_fixed_bore(sheet: Worksheet, bore: float | None) -> None:
    """An operating case rates the design's element, and so cannot have a bore to find."""
    if bore is None and sheet.design:
        text = _(
            "An operating case rates the design's bore. Give it a flow or a differential, not both."
        )
        raise sheet.refuse("differential_pressure", text)


def bore_increment(sheet: Worksheet, run: MeterRun, *, is_sized: bool) -> float | None:
    """The step to round the bore up to, if it is being sized."""
    if not is_sized and sheet.design is None:
        sheet.unused("bore_increment")
    return run.bore_increment if is_sized else None
