"""The calculation of an orifice meter in wet gas."""

from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench_metering.orifice.coefficients import work_api_coefficient, work_iso_coefficient
from workbench_metering.orifice.flow import work_loss_ratio
from workbench_metering.orifice.run import require_fixed_bore
from workbench_metering.orifice.sketch import plate_sketch
from workbench_metering.wet_gas.chart import over_reading_chart
from workbench_metering.wet_gas.correlations import (
    CORRELATIONS,
    Wetness,
    chisholm_exponent,
    over_reading,
    work_over_reading,
)
from workbench_metering.wet_gas.declarations import EQUILIBRIUM, Inputs, Results
from workbench_metering.wet_gas.equilibrium import work_path
from workbench_metering.wet_gas.limits import check_loss_route, check_meter, check_wetness
from workbench_metering.wet_gas.meter import Duty, Meter
from workbench_metering.wet_gas.sources import ISO_11583, WET_GAS_THESIS
from workbench_metering.wet_gas.stream import work_stream, work_vaporization_factor
from workbench_metering.wet_gas.unknowns import require_possible, work_duty


class _Reading(NamedTuple):
    """What a dry-gas calculation makes of the differential."""

    beta: float
    reynolds_number: float
    coefficient: float
    expansion: float
    mass_flow: float


class _Mixture(NamedTuple):
    mass_ratio: float
    liquid_flow: float
    volume_fraction: float
    density: float


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    require_fixed_bore(sheet, inputs.bore_diameter)
    require_possible(sheet, inputs)
    sheet.heading(_("Flowing conditions"))
    stream = work_stream(sheet, inputs)
    meter = Meter(inputs, stream)
    duty = work_duty(sheet, meter)
    reading = _work_reading(sheet, meter, duty)
    wetness = meter.wetness(duty)
    mixture = _work_mixture(sheet, meter, duty, reading, wetness)
    sheet.heading(_("Over-reading"))
    if inputs.method == EQUILIBRIUM:
        reading = _work_equilibrium(sheet, meter, duty, reading)
        factor = sheet.step(_("Over-reading"), "Phi = W_ind / W_g")
    else:
        factor = _work_correlation(sheet, inputs.method, wetness)
    standard_flow, indicated_standard_flow = _work_standard_flows(sheet, meter)
    results = Results(
        gas_mass_flow=duty.gas_flow,
        standard_flow=standard_flow,
        indicated_mass_flow=reading.mass_flow,
        indicated_standard_flow=indicated_standard_flow,
        liquid_mass_flow=mixture.liquid_flow,
        over_reading=factor,
        wet_gas_correction=sheet.step(_("Wet-gas correction"), "F_w = 1 / Phi"),
        differential_pressure=duty.differential,
        bore_diameter=duty.bore,
        beta=reading.beta,
        martinelli_parameter=wetness.martinelli_parameter if wetness else 0.0,
        liquid_mass_ratio=mixture.mass_ratio,
        gas_volume_fraction=mixture.volume_fraction,
        froude_number=wetness.froude_number if wetness else None,
        density_ratio=wetness.density_ratio if wetness else None,
        chisholm_exponent=chisholm_exponent(inputs.method, wetness) if wetness else None,
        gas_density=stream.gas_density,
        liquid_density=stream.liquid_density,
        mixture_density=mixture.density,
        discharge_coefficient=reading.coefficient,
        expansion_factor=reading.expansion,
        reynolds_number=reading.reynolds_number,
        vaporization_factor=work_vaporization_factor(sheet, inputs, stream),
        over_reading_by_method={
            name: over_reading(name, wetness) if wetness else 1.0 for name in CORRELATIONS
        },
    )
    _check(sheet, meter, results, wetness)
    if wetness:
        sheet.figure(over_reading_chart, inputs.method, wetness, factor)
    sheet.figure(plate_sketch, inputs.pipe_diameter, duty.bore, inputs.taps)
    return results


def _work_coefficient(
    sheet: Worksheet, inputs: Inputs, beta: float, reynolds_number: float
) -> float:
    if inputs.discharge_coefficient:
        return inputs.discharge_coefficient
    if inputs.dry_gas_method == "iso-5167":
        return work_iso_coefficient(sheet, beta, inputs.pipe_diameter, reynolds_number, inputs.taps)
    return work_api_coefficient(sheet, beta, inputs.pipe_diameter, reynolds_number)


def _work_reading(sheet: Worksheet, meter: Meter, duty: Duty) -> _Reading:
    sheet.heading(_("Reading as dry gas"))
    beta = sheet.step(_("Diameter ratio"), "beta = d / D")
    reynolds_number = sheet.step(_("Reynolds number"), "Re = 4 * W_g / (pi * mu_g * D)")
    coefficient = _work_coefficient(sheet, meter.inputs, beta, reynolds_number)
    ratio = sheet.step(_("Differential over upstream pressure"), "x = dP / P_1")
    expansion = meter.expansion.work(sheet, beta, ratio, meter.stream.isentropic_exponent)
    indicated = sheet.step(
        _("Indicated mass flow"),
        "W_ind = C_d * Y_1 * pi * d**2 * sqrt(2 * rho_g * dP / (1 - beta**4)) / 4",
        kinds.MASS_FLOW,
    )
    return _Reading(beta, reynolds_number, coefficient, expansion, indicated)


def _work_mixture(
    sheet: Worksheet, meter: Meter, duty: Duty, reading: _Reading, wetness: Wetness | None
) -> _Mixture:
    sheet.define(WLR=meter.stream.water_liquid_ratio)
    if wetness is None:
        sheet.define(R_m=0, W_l=0, x_g=1, GVF=1, rho_m=meter.stream.gas_density)
        return _Mixture(0.0, 0.0, 1.0, meter.stream.gas_density)
    sheet.heading(_("Liquid load"))
    sheet.step(_("Gas to liquid density"), "DR = rho_g / rho_l")
    sheet.step(
        _("Gas Froude number"),
        "Fr = 4 * W_g / (pi * D**2 * sqrt(g * D * rho_g * (rho_l - rho_g)))",
        value=wetness.froude_number,
    )
    mass_ratio = meter.mass_ratio(duty)
    _work_load(sheet, meter, reading, wetness, mass_ratio)
    liquid_flow = meter.inputs.liquid_mass_flow or sheet.step(
        _("Liquid mass flow"), "W_l = R_m * W_g", kinds.MASS_FLOW
    )
    sheet.step(_("Gas mass fraction"), "x_g = 1 / (1 + R_m)")
    return _Mixture(
        mass_ratio,
        liquid_flow,
        sheet.step(_("Gas volume fraction"), "GVF = 1 / (1 + R_m * DR)", kinds.FRACTION),
        sheet.step(
            _("Mixture density"), "rho_m = 1 / (x_g / rho_g + (1 - x_g) / rho_l)", kinds.DENSITY
        ),
    )


def _work_load(
    sheet: Worksheet, meter: Meter, reading: _Reading, wetness: Wetness, mass_ratio: float
) -> None:
    """The load as both `R_m` and `X`, from whichever input gave it."""
    inputs, ratio_label, load_label = (
        meter.inputs,
        _("Liquid to gas, by mass"),
        _("Lockhart-Martinelli parameter"),
    )
    if inputs.pressure_drop is not None:
        work_loss_ratio(sheet, reading.beta, reading.coefficient)
        excess = sheet.step(_("Loss beyond that of dry gas"), "Y_w = dP_loss / dP - r_loss")
        sheet.step(
            load_label,
            "X = 6.41 * max(Y_w, 0) * DR**0.92 / beta**4.9",
            value=wetness.martinelli_parameter,
            source=ISO_11583,
        )
        check_loss_route(sheet, reading.beta, excess, wetness)
    if inputs.pressure_drop is not None or inputs.martinelli_parameter is not None:
        sheet.step(ratio_label, "R_m = X / sqrt(DR)", value=mass_ratio)
        return
    if meter.stream.flash:
        sheet.record(ratio_label, "R_m", mass_ratio, method=_("from a flash of the fluid"))
    elif inputs.liquid_mass_ratio is None:
        liquid = "W_l" if inputs.liquid_volume_flow is None else "rho_l * Q_l"
        sheet.step(ratio_label, f"R_m = {liquid} / W_g", value=mass_ratio)
    sheet.step(load_label, "X = R_m * sqrt(DR)", value=wetness.martinelli_parameter)


def _work_correlation(sheet: Worksheet, method: str, wetness: Wetness | None) -> float:
    if wetness is None:
        return sheet.record(_("Over-reading"), "Phi", 1.0, method=_("for dry gas"))
    factor = work_over_reading(sheet, method, wetness)
    sheet.step(_("Gas mass flow"), "W_g = W_ind / Phi", kinds.MASS_FLOW)
    return factor


def _work_equilibrium(sheet: Worksheet, meter: Meter, duty: Duty, reading: _Reading) -> _Reading:
    """The flow of the mist. The reading comes back with its Reynolds number and coefficient."""
    sheet.step(
        _("Mixture viscosity"),
        "mu_m = GVF * mu_g + (1 - GVF) * mu_l",
        kinds.VISCOSITY,
        mu_l=meter.stream.liquid_viscosity,
    )
    reynolds_number = sheet.step(_("Reynolds number"), "Re = 4 * (W_g + W_l) / (pi * mu_m * D)")
    coefficient = _work_coefficient(sheet, meter.inputs, reading.beta, reynolds_number)
    work_path(sheet, meter.stream, *meter.path(duty))
    sheet.step(
        _("Gas mass flow"),
        "W_g = x_g * C_d * pi * d**2 * sqrt(2 * I / (1 - beta**4 * (v_1 / v_2)**2)) / (4 * v_2)",
        kinds.MASS_FLOW,
        value=duty.gas_flow,
        source=WET_GAS_THESIS,
    )
    return reading._replace(reynolds_number=reynolds_number, coefficient=coefficient)


def _work_standard_flows(sheet: Worksheet, meter: Meter) -> tuple[float | None, float | None]:
    if meter.stream.base_density is None:
        if meter.stream.flash is None:
            sheet.unused("base_pressure", "base_temperature")
        return None, None
    return (
        meter.inputs.standard_flow
        or sheet.step(_("Standard flow"), "Q_b = W_g / rho_b", kinds.STANDARD_FLOW),
        sheet.step(_("Indicated standard flow"), "Q_ind = W_ind / rho_b", kinds.STANDARD_FLOW),
    )


def _check(sheet: Worksheet, meter: Meter, results: Results, wetness: Wetness | None) -> None:
    sheet.note(
        "allocation-only",
        _(
            "For allocation and well testing, in a horizontal run. This is not custody-transfer "
            "measurement."
        ),
    )
    if wetness and wetness.martinelli_parameter > 0:
        check_wetness(sheet, meter.inputs.method, results.beta, wetness)
    elif meter.stream.flash:
        text = _(
            "The flash finds no liquid. A sample of the gas phase alone says nothing of the "
            "liquid in the line."
        )
        sheet.warn("no-liquid", text, "fluid")
    check_meter(sheet, meter.inputs, results)
