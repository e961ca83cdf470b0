"""The range of the factor method, and the uncertainty of its flow."""

from workbench import Worksheet, _, kinds
from workbench.constants import INCH
from workbench_metering.factor_method.declarations import FACTORS, Inputs
from workbench_metering.factor_method.factors import Rating
from workbench_metering.gas.sources import AGA3_1985

_BETA_RANGES = {"flange": (0.15, 0.70), "pipe": (0.20, 0.67)}
_BASIC_UNCERTAINTIES = {"flange": 0.005, "pipe": 0.0075}


def check_beta(inputs: Inputs, sheet: Worksheet, label: str, beta: float) -> bool:
    low, high = _BETA_RANGES[inputs.taps]
    return sheet.check(
        "beta-range",
        label,
        beta,
        at_least=low,
        at_most=high,
        field="bore_diameter",
        advice=_("The basic orifice factor is twice as uncertain."),
    )


def check_limits(inputs: Inputs, sheet: Worksheet, rating: Rating) -> None:
    sheet.check(
        "pipe-diameter-range",
        _("Pipe inside diameter"),
        inputs.pipe_diameter,
        kinds.DIAMETER,
        at_least=1.6 * INCH,
        at_most=30 * INCH,
        field="pipe_diameter",
    )
    sheet.check(
        "pressure-ratio",
        _("Differential over static pressure"),
        rating.differential_ratio,
        at_most=0.2,
        field="differential_pressure",
        advice=_("The expansion factor is unreliable. Use a larger bore."),
    )
    sheet.check(
        "low-extension",
        FACTORS["pressure_extension"],
        rating.pressure_extension,
        at_least=5,
        field="differential_pressure",
        advice=_("Use a smaller bore."),
    )
    sheet.check(
        "reynolds-range",
        FACTORS["reynolds_factor"],
        rating.reynolds_factor,
        at_most=1.02,
        field="viscosity",
        advice=_("Check the unit of the viscosity."),
    )


def work_uncertainty(inputs: Inputs, sheet: Worksheet, is_beta_in_range: bool) -> float:
    sheet.heading(_("Uncertainty"))
    given = inputs.uncertainties
    if given.basic_orifice_factor is None:
        sheet.record(
            _("Uncertainty of the basic factor"),
            "u_Fb",
            _BASIC_UNCERTAINTIES[inputs.taps] * (1 if is_beta_in_range else 2),
            kinds.FRACTION,
            method=_("tabulated") if is_beta_in_range else _("twice the tabulated value"),
            source=AGA3_1985,
        )
    else:
        sheet.define(u_Fb=given.basic_orifice_factor)
    return sheet.step(
        _("Uncertainty of the flow"),
        "u_Q = sqrt(u_Fb**2 + u_Fr**2 + u_Y**2 + (u_T**2 + u_G**2 + u_Z**2 + u_h**2 + u_P**2) / 4)",
        kinds.FRACTION,
        source=AGA3_1985,
        u_Fr=given.reynolds_factor,
        u_Y=given.expansion_factor,
        u_T=given.temperature,
        u_G=given.relative_density,
        u_Z=given.compressibility,
        u_h=given.differential_pressure,
        u_P=given.pressure,
    )
