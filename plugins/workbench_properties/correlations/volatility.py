"""Vapor pressure and saturation temperature, by Antoine's constants or by Lee and Kesler."""

import math
from collections.abc import Callable
from typing import NamedTuple

from workbench import NoRootError, Value, Worksheet, _, find_root, kinds
from workbench.constants import ATMOSPHERE, BAR, ZERO_CELSIUS
from workbench_properties.correlations.compound import Found, work_lee_kesler_terms
from workbench_properties.correlations.declarations import Antoine, Inputs
from workbench_properties.sources import LEE_KESLER

#: No correlation here means anything colder, and every compound is a solid there.
LOWEST_REDUCED_TEMPERATURE = 0.16
_MILLIMETER_OF_MERCURY = ATMOSPHERE / 760
_HIGHEST_VAPOR_PRESSURE = 1e4 * BAR


class _Form(NamedTuple):
    """The base and the units of a set of Antoine constants."""

    base: float
    pressure_unit: float
    zero: float  # of its temperature scale, in K


_FORMS = {
    "ln-mmhg-k": _Form(math.e, _MILLIMETER_OF_MERCURY, 0.0),
    "log10-bar-k": _Form(10.0, BAR, 0.0),
    "log10-mmhg-c": _Form(10.0, _MILLIMETER_OF_MERCURY, ZERO_CELSIUS),
}


def antoine_pressure(constants: Antoine, temperature: float) -> float:
    """It is zero at and below the equation's pole."""
    base, unit, zero = _FORMS[constants.form]
    shifted = temperature - zero + constants.c
    return unit * math.pow(base, constants.a - constants.b / shifted) if shifted > 0 else 0.0


def lee_kesler_curve(inputs: Inputs) -> Callable[[float], float] | None:
    """Vapor pressure against temperature, if the constants for it are there."""
    constants = (inputs.critical_temperature, inputs.critical_pressure, inputs.acentric_factor)
    if None in constants:
        return None
    from chemicals.vapor_pressure import Lee_Kesler  # slow to import

    return lambda temperature: float(Lee_Kesler(temperature, *constants))


def work_vapor_pressure(inputs: Inputs, sheet: Worksheet) -> Found:
    label = _("Vapor pressure")
    if inputs.vapor_pressure is not None:
        value, method = inputs.vapor_pressure, "typed"
    elif inputs.temperature and inputs.antoine:
        value, method = _work_antoine(sheet, inputs.antoine, inputs.temperature), "antoine"
    elif inputs.temperature and lee_kesler_curve(inputs):
        sheet.heading(label)
        work_lee_kesler_terms(sheet, "T_r")
        equation = "P_s = P_c * exp(f_0 + omega * f_1)"
        value, method = sheet.step(label, equation, kinds.PRESSURE, source=LEE_KESLER), "lee-kesler"
    else:
        return {}
    return {"vapor_pressure": value, "vapor_pressure_method": method}


def work_saturation_temperature(inputs: Inputs, sheet: Worksheet) -> Found:
    pressure, critical = inputs.pressure, inputs.critical_temperature
    if pressure is None or pressure >= (inputs.critical_pressure or math.inf):
        return {}
    if inputs.antoine:
        value = _work_antoine_temperature(sheet, inputs.antoine, pressure)
        return {"saturation_temperature": value, "saturation_method": "antoine"}
    curve = lee_kesler_curve(inputs)
    if curve is None or critical is None:
        return {}
    try:
        value = find_root(
            lambda trial: curve(trial) / pressure - 1,
            LOWEST_REDUCED_TEMPERATURE * critical,
            critical,
        )
    except NoRootError:
        return {}
    sheet.heading(_("Saturation temperature"))
    sheet.record(
        _("Saturation temperature"),
        "T_s",
        value,
        kinds.TEMPERATURE,
        method=_("solved so that the Lee-Kesler vapor pressure equals the pressure"),
        source=LEE_KESLER,
        P=pressure,
    )
    return {"saturation_temperature": value, "saturation_method": "lee-kesler"}


def _work_antoine(sheet: Worksheet, constants: Antoine, temperature: float) -> float:
    pressure = antoine_pressure(constants, temperature)
    if not 0 < pressure < _HIGHEST_VAPOR_PRESSURE:
        raise _no_antoine_answer(sheet, Value(temperature, kinds.TEMPERATURE))
    sheet.heading(_("Vapor pressure"))
    _check_range(sheet, constants, _("Temperature"), temperature)
    form = _define(sheet, constants)
    exponent = f"A - B / (T {'- 273.15 ' if form.zero else ''}+ C)"
    power = f"10**({exponent})" if form.base == 10 else f"exp({exponent})"
    return sheet.step(
        _("Vapor pressure"), f"P_s = P_u * {power}", kinds.ABSOLUTE_PRESSURE, value=pressure
    )


def _work_antoine_temperature(sheet: Worksheet, constants: Antoine, pressure: float) -> float:
    form = _define(sheet, constants)
    room = constants.a - math.log(pressure / form.pressure_unit, form.base)
    if room <= 0 or constants.b / room - constants.c + form.zero <= 0:
        raise _no_antoine_answer(sheet, Value(pressure, kinds.PRESSURE))
    sheet.heading(_("Saturation temperature"))
    logarithm = "log10" if form.base == 10 else "ln"
    equation = f"T_s = B / (A - {logarithm}(P / P_u)) - C{' + 273.15' if form.zero else ''}"
    temperature = sheet.step(_("Saturation temperature"), equation, kinds.TEMPERATURE)
    _check_range(sheet, constants, _("Saturation temperature"), temperature)
    return temperature


def _define(sheet: Worksheet, constants: Antoine) -> _Form:
    form = _FORMS[constants.form]
    sheet.define(A=constants.a, B=constants.b, C=constants.c, P_u=form.pressure_unit)
    return form


def _check_range(sheet: Worksheet, constants: Antoine, label: str, temperature: float) -> None:
    sheet.check(
        "antoine-range",
        label,
        temperature,
        kinds.TEMPERATURE,
        at_least=constants.min_temperature,
        at_most=constants.max_temperature,
        advice=_("The Antoine equation is extrapolated."),
    )


def _no_antoine_answer(sheet: Worksheet, value: Value) -> Exception:
    text = _("The constants give no credible answer at {value}. Check their form.", value=value)
    return sheet.refuse("antoine", text)
