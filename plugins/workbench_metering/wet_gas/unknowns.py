"""Finds whichever of gas flow, bore and differential a wet-gas meter was not given."""

from workbench import InputError, NoRootError, Value, Worksheet, _, kinds
from workbench_metering.orifice.solving import (
    NO_COEFFICIENT,
    record_solved,
    require_bore,
    require_differential,
    require_expansion,
    solve_bore,
    solve_differential,
    solve_flow,
)
from workbench_metering.wet_gas.declarations import Inputs
from workbench_metering.wet_gas.meter import Duty, Meter
from workbench_metering.wet_gas.stream import load_field

_BETA_BRACKET = (0.1, 0.75)
#: The gas flow is sought between these shares of the ideal dry flow.
_FLOW_BRACKET = (0.02, 1.0)
#: A differential is at most this many times that of an ideal meter on the mixture.
_DIFFERENTIAL_ALLOWANCE = 16


def require_possible(sheet: Worksheet, inputs: Inputs) -> None:
    """Refuse what was typed if the method has no answer for it."""
    if inputs.dry_gas_method == "aga3-1992" and inputs.taps != "flange":
        raise sheet.refuse(
            "taps", _('AGA 3 takes flange taps only. Use dry_gas_method = "iso-5167".')
        )
    require_bore(sheet, inputs.bore_diameter, inputs.pipe_diameter)
    require_differential(sheet, inputs.differential_pressure, inputs.pressure)
    if inputs.pressure_drop is None:
        return
    if not (inputs.differential_pressure and inputs.bore_diameter):
        text = _(
            "It gives the liquid load only with the bore and the differential, and no gas flow."
        )
        raise sheet.refuse("pressure_drop", text)
    if inputs.pressure_drop >= inputs.differential_pressure:
        text = _(
            "A permanent loss must be below the differential of {differential}. Check both.",
            differential=Value(inputs.differential_pressure, kinds.METER_DIFFERENTIAL),
        )
        raise sheet.refuse("pressure_drop", text)


def work_duty(sheet: Worksheet, meter: Meter) -> Duty:
    inputs = meter.inputs
    gas_flow = _work_given_flow(sheet, meter)
    duty = Duty(gas_flow or 0, inputs.bore_diameter or 0, inputs.differential_pressure or 0)
    if gas_flow is None:
        duty = duty._replace(gas_flow=_work_flow(sheet, meter, duty))
    wetness = meter.wetness(duty)
    if wetness and wetness.martinelli_parameter > 1 + 1e-9:
        text = _(
            "The Lockhart-Martinelli parameter is {load}. Above 1 this is not wet gas; check the "
            "liquid load.",
            load=wetness.martinelli_parameter,
        )
        raise sheet.refuse(load_field(inputs), text)
    if inputs.bore_diameter is None:
        duty = duty._replace(bore=_work_bore(sheet, meter, duty))
    if inputs.differential_pressure is None:
        duty = duty._replace(differential=_work_differential(sheet, meter, duty))
    require_expansion(sheet, meter.expansion_factor(duty))
    return duty


def _work_given_flow(sheet: Worksheet, meter: Meter) -> float | None:
    if meter.inputs.standard_flow is None:
        return meter.inputs.gas_mass_flow
    if meter.stream.base_density is None:
        raise sheet.refuse("standard_flow", _("A standard flow needs base_density, or a fluid."))
    if sheet.origin("standard_flow") == "stream":
        text = _(
            "The stream's standard flow is taken as that of the gas alone, without the liquid."
        )
        sheet.note("gas-flow-from-stream", text, "standard_flow")
    return sheet.step(_("Gas mass flow"), "W_g = rho_b * Q_b", kinds.MASS_FLOW)


def _work_flow(sheet: Worksheet, meter: Meter, duty: Duty) -> float:
    require_expansion(sheet, meter.expansion_factor(duty))
    low, high = (share * meter.ideal_flow(duty) for share in _FLOW_BRACKET)
    try:
        gas_flow = solve_flow(meter.passes, duty.bore, duty.differential, (low, high))
    except NoRootError:
        is_flooded = meter.passes(low, duty.bore, duty.differential) < low
        if is_flooded and meter.mass_ratio(duty._replace(gas_flow=low)):
            text = _("This differential cannot pass so much liquid as wet gas. Check the load.")
            raise sheet.refuse(load_field(meter.inputs), text) from None
        raise sheet.refuse("gas_viscosity", NO_COEFFICIENT) from None
    return record_solved(sheet, _("Gas mass flow"), "W_g", gas_flow, kinds.MASS_FLOW)


def _work_bore(sheet: Worksheet, meter: Meter, duty: Duty) -> float:
    low, high = (beta * meter.inputs.pipe_diameter for beta in _BETA_BRACKET)
    bore = solve_bore(
        sheet, meter.passes, duty.gas_flow, duty.differential, (low, high), "differential_pressure"
    )
    return record_solved(sheet, _("Bore"), "d", bore, kinds.DIAMETER)


def _work_differential(sheet: Worksheet, meter: Meter, duty: Duty) -> float:
    inputs, ratio = meter.inputs, meter.mass_ratio(duty)
    # A close bracket spares the package a flash that is far from the meter's state.
    dry = (duty.gas_flow / meter.ideal_flow(duty._replace(differential=1.0))) ** 2
    mixture = dry * (1 + ratio) * (1 + ratio * meter.stream.density_ratio)
    highest = min(_DIFFERENTIAL_ALLOWANCE * mixture, inputs.pressure / 2)
    field = "standard_flow" if inputs.standard_flow else "gas_mass_flow"
    try:
        differential = solve_differential(
            sheet, meter.passes, duty.gas_flow, duty.bore, highest, field
        )
    except InputError as error:
        if not ratio:
            raise
        text = _(
            "{reason} The liquid adds to the differential: check it, and {flow}.",
            reason=error.text,
            flow=field,
        )
        raise sheet.refuse(load_field(inputs), text) from None
    return record_solved(
        sheet, _("Differential pressure"), "dP", differential, kinds.METER_DIFFERENTIAL
    )
