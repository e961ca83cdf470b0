"""The one phase that a machine takes in, which may be saturated.

A separator's liquid is at its bubble point and its gas at its dew point. Rounding decides which
side of the boundary a flash finds them on, so they are flashed a hair inside their own phase.
"""

from workbench import STATE_LABELS, Fluid, Phase, PropertyError, State, Value, Worksheet, _, kinds

#: A liquid is not boiling until its vapor pressure is this many times its pressure.
BOILING_RATIO = 1.001

_SUPERHEAT = 0.05  # K
_TRACE = 1e-4  # by mass, of another phase such as the water that saturates an oil


def bubble_pressure_of(fluid: Fluid, temperature: float, pressure: float) -> float | None:
    """The package's or, where it finds none, `pressure` if the last gas vanishes just there."""
    if found := fluid.vapor_pressure(temperature):
        return found
    try:
        below, above = (
            fluid.state(temperature=temperature, pressure=pressure * ratio)
            for ratio in (1 / BOILING_RATIO, BOILING_RATIO)
        )
    except PropertyError:  # reported when the liquid itself is evaluated
        return None
    return pressure if below.gas and not above.gas else None


def liquid_phase(
    sheet: Worksheet, fluid: Fluid, temperature: float, pressure: float, saturated: bool = False
) -> Phase:
    """The fluid as a liquid. One that is said to be `saturated` is taken at its bubble pressure."""
    bubble_pressure = bubble_pressure_of(fluid, temperature, pressure)
    if bubble_pressure and (saturated or bubble_pressure <= BOILING_RATIO * pressure):
        pressure = max(pressure, BOILING_RATIO * bubble_pressure)
    state = sheet.state(fluid, temperature=temperature, pressure=pressure)
    if state.liquid and state.mass_fractions().get("liquid", 0) > 1 - _TRACE:
        return state.liquid
    return sheet.phase(fluid, "liquid", temperature, pressure)


def gas_phase(fluid: Fluid, temperature: float, pressure: float) -> Phase:
    """The fluid as a gas, where `require_gas` has accepted it."""
    try:
        return fluid.phase("gas", temperature, pressure)
    except PropertyError:  # some packages have no gas at all past the dew point
        return fluid.phase("gas", temperature + _SUPERHEAT, pressure)


def superheated_state(
    sheet: Worksheet, fluid: Fluid, temperature: float, pressure: float, field: str
) -> State:
    """The state by which to judge whether a gas is dry."""
    return sheet.state(fluid, temperature=temperature + _SUPERHEAT, pressure=pressure, field=field)


def require_gas(
    sheet: Worksheet, fluid: Fluid, temperature: float, pressure: float, field: str
) -> State:
    """Refuse the temperature `field` if the fluid holds liquid."""
    state = superheated_state(sheet, fluid, temperature, pressure, field)
    if state.phase != "gas":
        raise sheet.refuse(
            field,
            _(
                "The fluid '{fluid}' is {found} at {temperature} and {pressure}, but a compressor "
                "takes only gas. Raise the temperature, or separate the liquid in another item.",
                fluid=fluid.name,
                found=STATE_LABELS[state.phase],
                temperature=Value(temperature, kinds.TEMPERATURE),
                pressure=Value(pressure, kinds.PRESSURE),
            ),
        )
    return state
