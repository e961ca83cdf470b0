"""The two phases of a line: typed, or from a fluid's flash."""

from typing import NamedTuple

from workbench import STATE_LABELS, Fluid, State, Value, Worksheet, _, kinds
from workbench_piping.ends import known_pressure
from workbench_piping.two_phase.declarations import Inputs

PROPERTIES = (
    *("liquid_density", "gas_density", "liquid_viscosity", "gas_viscosity"),
    "surface_tension",
)
_BOILING_TOLERANCE = 2.0  # K


class Mixture(NamedTuple):
    liquid_mass_flow: float
    gas_mass_flow: float
    liquid_density: float
    gas_density: float
    liquid_viscosity: float
    gas_viscosity: float
    surface_tension: float

    @property
    def mass_flow(self) -> float:
        return self.liquid_mass_flow + self.gas_mass_flow

    def at_flow(self, mass_flow: float) -> "Mixture":
        share = mass_flow / self.mass_flow
        return self._replace(
            liquid_mass_flow=share * self.liquid_mass_flow, gas_mass_flow=share * self.gas_mass_flow
        )


def work_mixture(inputs: Inputs, sheet: Worksheet) -> Mixture:
    needs_flash = inputs.mass_flow or any(getattr(inputs, name) is None for name in PROPERTIES)
    state = _flash(inputs, sheet, inputs.fluid) if inputs.fluid and needs_flash else None
    liquid, gas = (state.liquid, state.gas) if state else (None, None)
    mixture = Mixture(
        *(_split_flow(sheet, state) if inputs.mass_flow else _typed_flows(inputs, sheet)),
        liquid_density=sheet.take("liquid_density", liquid, "density"),
        gas_density=sheet.take("gas_density", gas, "density"),
        liquid_viscosity=sheet.take("liquid_viscosity", liquid, "viscosity"),
        gas_viscosity=sheet.take("gas_viscosity", gas, "viscosity"),
        surface_tension=sheet.take("surface_tension", liquid),
    )
    for name, kind in (("density", kinds.DENSITY), ("viscosity", kinds.VISCOSITY)):
        of_gas, of_liquid = getattr(mixture, f"gas_{name}"), getattr(mixture, f"liquid_{name}")
        if of_gas >= of_liquid:
            text = _(
                "The gas's {gas} must be below the liquid's {liquid}. Check both.",
                gas=Value(of_gas, kind),
                liquid=Value(of_liquid, kind),
            )
            raise sheet.refuse(f"gas_{name}", text)
    if mixture.surface_tension <= 0:
        raise sheet.refuse("surface_tension", _("The package gives none above zero. Type it."))
    return mixture


def _flash(inputs: Inputs, sheet: Worksheet, fluid: Fluid) -> State:
    pressure = known_pressure(sheet, inputs)
    if inputs.temperature and (lone := _lone_phase(inputs)):
        state = sheet.state(fluid, temperature=inputs.temperature, pressure=pressure)
        if state.phase == lone:
            return state
    if len(fluid.components) == 1 and inputs.mass_flow is None:
        return _saturate(inputs, sheet, fluid, pressure)
    if inputs.temperature is None:
        raise sheet.refuse("temperature", _("Give the temperature at which to flash the fluid."))
    state = sheet.state(fluid, temperature=inputs.temperature, pressure=pressure)
    if state.phase == "two-phase":
        return state
    advice = (
        _("Use {calculator}.", calculator=f"line.{state.phase}")
        if state.phase in ("gas", "liquid")
        else _("Type the flow and the properties of the gas, and of the liquids together.")
    )
    text = _(
        "The fluid '{fluid}' is {found} at {temperature} and {pressure}. {advice}",
        fluid=fluid.name,
        found=STATE_LABELS[state.phase],
        temperature=Value(inputs.temperature, kinds.TEMPERATURE),
        pressure=Value(pressure, kinds.PRESSURE),
        advice=advice,
    )
    raise sheet.refuse("fluid", text)


def _lone_phase(inputs: Inputs) -> str | None:
    """The one phase that the fluid need give, where the other is typed: water under air, say."""
    if inputs.mass_flow:
        return None
    if inputs.gas_density and inputs.gas_viscosity:
        return "liquid"
    if inputs.liquid_density and inputs.liquid_viscosity and inputs.surface_tension:
        return "gas"
    return None


def _saturate(inputs: Inputs, sheet: Worksheet, fluid: Fluid, pressure: float) -> State:
    """A pure fluid, such as wet steam, has two phases only at its boiling point."""
    state = sheet.state(fluid, pressure=pressure, vapor_fraction=0.5)
    if inputs.temperature and abs(inputs.temperature - state.temperature) > _BOILING_TOLERANCE:
        text = _(
            "At this pressure the fluid has two phases only at {boiling}. "
            "Check the pressure, or leave the temperature out.",
            boiling=Value(state.temperature, kinds.TEMPERATURE),
        )
        raise sheet.refuse("temperature", text)
    sheet.record(
        _("Saturation temperature"),
        "T",
        state.temperature,
        kinds.TEMPERATURE,
        method=_("from the fluid's package"),
        P=pressure,
    )
    return state


def _split_flow(sheet: Worksheet, state: State | None) -> tuple[float, float]:
    if state is None:
        text = _("A total flow needs a fluid to flash. Name one, or give the flow of each phase.")
        raise sheet.refuse("fluid", text)
    sheet.record(
        _("Gas by mass"),
        "x",
        state.gas_mass_fraction,
        kinds.FRACTION,
        method=_("from the fluid's flash"),
        T=state.temperature,
        P=state.pressure,
    )
    return (
        sheet.step(_("Liquid mass flow"), "W_l = (1 - x) * W", kinds.MASS_FLOW),
        sheet.step(_("Gas mass flow"), "W_g = x * W", kinds.MASS_FLOW),
    )


def _typed_flows(inputs: Inputs, sheet: Worksheet) -> tuple[float, float]:
    liquid, gas = inputs.liquid_mass_flow, inputs.gas_mass_flow
    if not (liquid and gas):
        absent, present = ("gas", "liquid") if liquid else ("liquid", "gas")
        text = _(
            "Both phases must flow. For one phase alone, use {calculator}.",
            calculator=f"line.{present}",
        )
        raise sheet.refuse(f"{absent}_mass_flow", text)
    sheet.step(_("Mass flow"), "W = W_l + W_g", kinds.MASS_FLOW)
    sheet.step(_("Gas by mass"), "x = W_g / W", kinds.FRACTION)
    return liquid, gas
