"""The calculation of a gas line."""

from functools import partial
from typing import NamedTuple

from workbench import Fluid, PropertyError, Value, Worksheet, _, kinds
from workbench_piping import line
from workbench_piping.ends import OverloadError, with_drop_limit
from workbench_piping.gas.chart import profile_chart
from workbench_piping.gas.declarations import FLOW, Inputs, Results
from workbench_piping.gas.medium import Gas, gas_at, work_base_density, work_gas, work_mass_flow
from workbench_piping.gas.solver import Solution, solve, work_resistance
from workbench_piping.losses import warn_of_regime
from workbench_piping.sizing import check_limits, given_bore
from workbench_piping.sources import GARCIA_GONZALEZ

_ISOTHERMAL_RESISTANCE = "(1 - {M}**2) / {M}**2 + 2 * ln({M})"
_ADIABATIC_RESISTANCE = (
    "(1 - {M}**2) / (k * {M}**2)"
    " + (k + 1) / (2 * k) * ln((k + 1) * {M}**2 / (2 + (k - 1) * {M}**2))"
)
_MAX_COMPRESSIBILITY_CHANGE = 0.05


class _Ends(NamedTuple):
    inlet_mach_number: float
    inlet_density: float
    inlet_velocity: float
    mach_number: float
    outlet_temperature: float
    outlet_density: float
    velocity: float
    momentum_flux: float


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    line.ignore_friction_method(sheet, inputs.friction_factor)
    gas = work_gas(inputs, sheet, _known_pressure(inputs, sheet))
    work_base_density(inputs, sheet)
    if given := work_mass_flow(inputs, sheet):
        (mass_flow, stated), found = given, None
    else:
        found = _solve_flow(inputs, sheet, gas)
        mass_flow, stated = found.mass_flow, Value(found.mass_flow, kinds.MASS_FLOW)
    inputs = with_drop_limit(sheet, inputs, inputs)
    rate = partial(_rate, inputs, gas, found)
    results = line.size_for_flow(sheet, inputs, rate, mass_flow, stated)
    if inputs.fluid:
        _check_ends(inputs.fluid, sheet, gas, results)
    if inputs.method == "isothermal":
        text = _(
            "Mach numbers are on the isothermal speed of sound, as in API 521: they are "
            "√(Cp/Cv) times the ordinary ones."
        )
    else:
        text = _("Mach numbers are on the ordinary, isentropic speed of sound.")
    sheet.note("mach-basis", text)
    sheet.figure(profile_chart, inputs, gas.k, results)
    _offer_outlet(inputs, sheet, gas, results)
    return results


def _known_pressure(inputs: Inputs, sheet: Worksheet) -> float:
    inlet, outlet = inputs.inlet_pressure, inputs.outlet_pressure
    if inlet and outlet and outlet >= inlet:
        text = _(
            "Nothing drives the flow. The outlet pressure must be below {pressure}.",
            pressure=Value(inlet, kinds.PRESSURE),
        )
        raise sheet.refuse("outlet_pressure", text)
    if known := inlet or outlet:
        return known
    raise sheet.refuse("inlet_pressure", _("A gas line needs inlet_pressure or outlet_pressure."))


def _solve_flow(inputs: Inputs, sheet: Worksheet, gas: Gas) -> Solution:
    diameter = given_bore(sheet, inputs)
    if diameter is None or inputs.inlet_pressure is None or inputs.outlet_pressure is None:
        raise sheet.refuse("mass_flow", _("Give a flow, or else a size and both pressures."))
    found = solve(inputs, sheet, gas, None, diameter)
    sheet.record(
        _("Mass flow"),
        "W",
        found.mass_flow,
        kinds.MASS_FLOW,
        method=_solved_for(found),
        P_1=inputs.inlet_pressure,
        P_2=inputs.outlet_pressure,
    )
    return found


def _solved_for(solution: Solution) -> str:
    if solution.outlet_mach == 1:
        return _("solved so that the steps below end at Mach 1")
    return _("solved so that the steps below end at the outlet pressure")


def _rate(
    inputs: Inputs,
    gas: Gas,
    found: Solution | None,
    mass_flow: float,
    sheet: Worksheet,
    diameter: float,
) -> Results:
    """`found` is the solution that gave the flow, which holds for its own bore alone."""
    if found and diameter == given_bore(sheet, inputs):
        solution = found
    else:
        solution = solve(inputs, sheet, gas, mass_flow, diameter)
    if solution.overloaded:
        field = next((name for name in FLOW if getattr(inputs, name)), "mass_flow")
        raise OverloadError(field, _("The gas would reach Mach 1 before the end of the line."))
    gas = _work_mean_state(inputs, sheet, gas, solution)
    resistance = work_resistance(inputs, sheet, gas, mass_flow, diameter)
    sheet.heading(_("Inlet and outlet"))
    ends = _work_ends(sheet, gas, solution)
    sheet.heading(_("Pressure drop"))
    drop = sheet.step(_("Pressure drop"), "dP = P_1 - P_2", kinds.PRESSURE_DIFFERENCE)
    gradient = sheet.step(
        _("Mean pressure gradient"), "J = dP * f_d / (D * N)", kinds.PRESSURE_GRADIENT
    )
    pipe = sheet.step(_("Loss in straight pipe"), "dP_p = J * L", kinds.PRESSURE_DIFFERENCE)
    fittings = sheet.step(
        _("Loss in fittings"), "dP_f = J * (L_e + K * D / f_d)", kinds.PRESSURE_DIFFERENCE
    )
    results = Results(
        mass_flow=mass_flow,
        standard_flow=inputs.standard_flow
        or sheet.step(_("Standard flow"), "Q_b = W / rho_b", kinds.STANDARD_FLOW),
        reynolds_number=resistance.reynolds_number,
        friction_factor=resistance.friction_factor,
        total_loss_coefficient=resistance.total,
        choked=solution.outlet_mach == 1,
        inside_diameter=diameter,
        pressure_gradient=gradient,
        fittings_loss_coefficient=resistance.fittings,
        pipe_pressure_drop=pipe,
        fittings_pressure_drop=fittings,
        pressure_drop=drop,
        inlet_pressure=solution.inlet_pressure,
        outlet_pressure=solution.outlet_pressure,
        **ends._asdict(),
    )
    _check_speed(inputs, sheet, results)
    return results


def _work_mean_state(inputs: Inputs, sheet: Worksheet, gas: Gas, solution: Solution) -> Gas:
    """The inlet pressure if it was sought, and a fluid's properties at the mean pressure."""
    if inputs.inlet_pressure is None:
        inlet = solution.inlet_pressure
        if inputs.fluid:
            sheet.phase(inputs.fluid, "gas", gas.temperature, inlet)
        sheet.record(
            _("Inlet pressure"), "P_1", inlet, kinds.PRESSURE, method=_solved_for(solution)
        )
    if inputs.fluid is None:
        return gas
    mean = sheet.step(
        _("Mean pressure for the properties, by iteration"),
        "P_m = 2 / 3 * (P_1 + P_2 - P_1 * P_2 / (P_1 + P_2))",
        kinds.PRESSURE,
        P_2=solution.outlet_pressure,
    )
    return gas_at(inputs, sheet, gas, mean)


def _work_ends(sheet: Worksheet, gas: Gas, solution: Solution) -> _Ends:
    is_adiabatic = gas.k != 1
    resistance = _ADIABATIC_RESISTANCE if is_adiabatic else _ISOTHERMAL_RESISTANCE
    density = sheet.step(_("Inlet density"), "rho_1 = P_1 * M_w / (Z * R_u * T_1)", kinds.DENSITY)
    velocity = sheet.step(_("Inlet velocity"), "V_1 = G / rho_1", kinds.VELOCITY)
    if is_adiabatic:
        sheet.step(_("Speed of sound"), "c = sqrt(k * Z * R_u * T_1 / M_w)", kinds.VELOCITY)
    else:
        sheet.step(_("Isothermal speed of sound"), "c = sqrt(Z * R_u * T_1 / M_w)", kinds.VELOCITY)
    mach = sheet.step(_("Inlet Mach number"), "M_1 = V_1 / c")
    sheet.step(
        _("Loss coefficient that would choke the line"),
        f"F_1 = {resistance.format(M='M_1')}",
        source=None if is_adiabatic else GARCIA_GONZALEZ,
    )
    if solution.outlet_mach == 1:
        sheet.record(_("Outlet Mach number"), "M_2", 1.0, method=_("choked, since F₁ equals N"))
    else:
        sheet.step(_("Loss coefficient left at the outlet"), "F_2 = F_1 - N")
        method = _("the subsonic root of the equation for F, at F₂")
        sheet.record(_("Outlet Mach number"), "M_2", solution.outlet_mach, method=method)
    temperature = sheet.step(
        _("Outlet temperature"),
        "T_2 = T_1 * (2 + (k - 1) * M_1**2) / (2 + (k - 1) * M_2**2)"
        if is_adiabatic
        else "T_2 = T_1",
        kinds.TEMPERATURE,
    )
    sheet.step(
        _("Outlet pressure"),
        "P_2 = P_1 * M_1 / M_2" + (" * sqrt(T_2 / T_1)" if is_adiabatic else ""),
        kinds.PRESSURE,
        value=solution.outlet_pressure,
    )
    return _Ends(
        mach,
        density,
        velocity,
        solution.outlet_mach,
        temperature,
        sheet.step(_("Outlet density"), "rho_2 = P_2 * M_w / (Z * R_u * T_2)", kinds.DENSITY),
        sheet.step(_("Outlet velocity"), "V_2 = G / rho_2", kinds.VELOCITY),
        sheet.step(_("Outlet momentum flux"), "Phi = rho_2 * V_2**2", kinds.MOMENTUM_FLUX),
    )


def _check_speed(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    sheet.check(
        "mach-limit",
        _("Outlet Mach number"),
        results.mach_number,
        at_most=inputs.max_mach_number,
        field="max_mach_number",
    )
    check_limits(sheet, inputs, results)
    warn_of_regime(sheet, inputs, inputs, results.reynolds_number)
    if results.choked and results.outlet_pressure and inputs.outlet_pressure:
        text = _(
            "The line is choked. The gas leaves it at {exit}, above the receiver's {receiver}, "
            "and a lower receiver pressure changes nothing.",
            exit=Value(results.outlet_pressure, kinds.PRESSURE),
            receiver=Value(inputs.outlet_pressure, kinds.PRESSURE),
        )
        sheet.warn("choked-flow", text, "outlet_pressure")


def _check_ends(fluid: Fluid, sheet: Worksheet, gas: Gas, results: Results) -> None:
    """Whether one gas, of one compressibility, describes the whole line."""
    inlet = sheet.phase(fluid, "gas", gas.temperature, results.inlet_pressure)
    try:
        state = fluid.state(
            temperature=results.outlet_temperature, pressure=results.outlet_pressure
        )
    except PropertyError as error:
        text = _("The fluid could not be checked at the outlet. {reason}", reason=error.text)
        sheet.warn("outlet-condensation", text, "fluid")
        return
    if state.phase != "gas":
        text = _("Liquid can form by the outlet, and this method is for gas alone.")
        sheet.warn("outlet-condensation", text, "fluid")
    if inlet.compressibility and state.gas and state.gas.compressibility:
        change = sheet.step(
            _("Change in compressibility"),
            "dZ = abs(Z_2 / Z_1 - 1)",
            kinds.FRACTION,
            Z_1=inlet.compressibility,
            Z_2=state.gas.compressibility,
        )
        sheet.check(
            "compressibility-varies",
            _("Change in compressibility"),
            change,
            kinds.FRACTION,
            at_most=_MAX_COMPRESSIBILITY_CHANGE,
            field="length",
            advice=_("Split the line."),
        )


def _offer_outlet(inputs: Inputs, sheet: Worksheet, gas: Gas, results: Results) -> None:
    is_typed = sheet.origin("compressibility") not in ("default", "package", "fluid")
    sheet.product(
        "outlet",
        fluid=inputs.fluid,
        temperature=results.outlet_temperature,
        # What follows a choked line is at the receiver's pressure.
        pressure=inputs.outlet_pressure if results.choked else results.outlet_pressure,
        mass_flow=results.mass_flow,
        molar_mass=gas.molar_mass if sheet.origin("molar_mass") != "package" else None,
        compressibility=inputs.compressibility if is_typed else None,
        viscosity=inputs.viscosity,
        heat_capacity_ratio=inputs.heat_capacity_ratio,
    )
