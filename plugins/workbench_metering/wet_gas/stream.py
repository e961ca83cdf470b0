"""The gas and the liquid at the upstream tap, typed or from a flash."""

import operator
from typing import NamedTuple

from workbench import Fluid, Phase, PropertyError, State, Value, Worksheet, _, kinds
from workbench_metering.orifice.properties import gas_base_compressibility
from workbench_metering.wet_gas.declarations import EQUILIBRIUM, LOADS, Inputs
from workbench_properties.names import canonical_name


class Stream(NamedTuple):
    """`flash` is the upstream state if the liquid load comes from it."""

    gas_density: float
    gas_viscosity: float
    isentropic_exponent: float
    base_density: float | None
    liquid_density: float | None
    liquid_viscosity: float
    water_liquid_ratio: float
    flash: State | None

    @property
    def density_ratio(self) -> float:
        """Zero for a dry gas whose liquid has no density."""
        return self.gas_density / self.liquid_density if self.liquid_density else 0.0


def load_field(inputs: Inputs) -> str:
    """The input that gives the liquid load."""
    return next((name for name in LOADS if getattr(inputs, name) is not None), "fluid")


def work_stream(sheet: Worksheet, inputs: Inputs) -> Stream:
    field, fluid = load_field(inputs), inputs.fluid
    if field == "fluid" and fluid is None:
        raise sheet.refuse(
            "liquid_mass_ratio", _("Give one of {names}, or a fluid to flash.", names=LOADS)
        )
    state = _flash(sheet, inputs, fluid, is_load=field == "fluid") if fluid else None
    gas = state.gas if state else None
    gas_density = sheet.take("gas_density", gas, "density")
    gas_viscosity = sheet.take("gas_viscosity", gas, "viscosity")
    liquid = _lumped_liquid(state) if state else None
    is_wet = liquid is not None if field == "fluid" else getattr(inputs, field) > 0
    liquid_density = _take_liquid(sheet, "density", fluid, liquid)
    if liquid_density is None and (is_wet or field == "pressure_drop"):
        text = _("The liquid load needs it. Type it, or name a fluid that has a liquid here.")
        raise sheet.refuse("liquid_density", text)
    if liquid_density is not None and liquid_density <= gas_density:
        text = _(
            "{liquid} is no denser than the gas, at {gas}. Check both.",
            liquid=Value(liquid_density, kinds.DENSITY),
            gas=Value(gas_density, kinds.DENSITY),
        )
        raise sheet.refuse("liquid_density", text)
    if fluid and state and liquid:
        sheet.supply("water_liquid_ratio", _water_share(fluid, state), fluid)
    return Stream(
        gas_density,
        gas_viscosity,
        sheet.take("isentropic_exponent", gas),
        inputs.base_density or _work_base_density(sheet, inputs, state),
        liquid_density,
        _take_liquid_viscosity(sheet, inputs, liquid, is_wet) or gas_viscosity,
        sheet.take("water_liquid_ratio", None),
        state if field == "fluid" else None,
    )


def _flash(sheet: Worksheet, inputs: Inputs, fluid: Fluid, *, is_load: bool) -> State:
    if inputs.temperature is None:
        raise sheet.refuse("temperature", _("Give the temperature at which to flash the fluid."))
    state = sheet.state(fluid, temperature=inputs.temperature, pressure=inputs.pressure)
    if state.gas is None or state.vapor_fraction <= 0:
        raise sheet.refuse("fluid", _("The fluid has no gas at the meter. Check the conditions."))
    if is_load and not (fluid.package.splits_phases and state.phase_checked):
        text = _(
            "The package '{package}' cannot tell how much of this fluid is liquid. Use "
            "peng-robinson, or type the liquid load.",
            package=fluid.package.id,
        )
        raise sheet.refuse("fluid", text)
    return state


def _liquids(state: State) -> list[tuple[float, Phase]]:
    """Each liquid, with its share by mass of all the liquid."""
    masses = {name: mass for name, mass in state.mass_fractions().items() if name != "gas"}
    return [(mass / sum(masses.values()), getattr(state, name)) for name, mass in masses.items()]


def _lumped_liquid(state: State) -> Phase | None:
    """Two liquids as one: their volumes add, and their viscosities mix by volume."""
    liquids = _liquids(state)
    if len(liquids) < 2:
        return liquids[0][1] if liquids else None
    package = liquids[0][1].package
    volumes = [share / phase.density for share, phase in liquids if phase.density]
    viscosities = [phase.viscosity for _share, phase in liquids if phase.viscosity]
    if len(volumes) < len(liquids):
        return Phase(package=package)
    viscosity = None
    if len(viscosities) == len(liquids):
        viscosity = sum(map(operator.mul, volumes, viscosities)) / sum(volumes)
    return Phase(density=1 / sum(volumes), viscosity=viscosity, package=package)


def _water_share(fluid: Fluid, state: State) -> float:
    waters = [each for each in fluid.components if canonical_name(each.cas or each.name) == "water"]
    share = sum(
        share * phase.fractions.get(water.name, 0) * water.molar_mass / phase.molar_mass
        for share, phase in _liquids(state)
        for water in waters
        if phase.molar_mass
    )
    return min(share, 1.0)


def _take_liquid(
    sheet: Worksheet, quantity: str, fluid: Fluid | None, liquid: Phase | None
) -> float | None:
    """A property of the liquid. A fluid may have it typed, although its flash finds only gas."""
    name = f"liquid_{quantity}"
    if fluid and liquid is None:
        return sheet.supply(name, fluid.definition.overrides.get(name), fluid)
    return sheet.take(name, liquid, quantity, required=False)


def _take_liquid_viscosity(
    sheet: Worksheet, inputs: Inputs, liquid: Phase | None, is_wet: bool
) -> float | None:
    if inputs.method != EQUILIBRIUM:
        sheet.unused("liquid_viscosity")
        return None
    viscosity = _take_liquid(sheet, "viscosity", inputs.fluid, liquid)
    if viscosity is None and is_wet:
        sheet.assume(_("With no viscosity of its own, the liquid is given the gas's."))
    return viscosity


def _work_base_density(sheet: Worksheet, inputs: Inputs, state: State | None) -> float | None:
    """Of the gas that is in the meter, which is leaner than the whole stream."""
    if not (inputs.fluid and state and state.gas and state.gas.molar_mass):
        return None
    gas = (
        inputs.fluid if state.phase == "gas" else inputs.fluid.with_composition(state.gas.fractions)
    )
    compressibility = gas_base_compressibility(gas, inputs.base_temperature, inputs.base_pressure)
    if compressibility is None:
        return None
    method = _("of the gas phase, from the fluid's package")
    sheet.record(_("Molar mass"), "M", state.gas.molar_mass, kinds.MOLAR_MASS, method=method)
    sheet.record(_("Base compressibility"), "Z_b", compressibility, method=method)
    return sheet.step(_("Base density"), "rho_b = P_b * M / (Z_b * R_u * T_b)", kinds.BASE_DENSITY)


def work_vaporization_factor(sheet: Worksheet, inputs: Inputs, stream: Stream) -> float | None:
    """The moles of gas at base conditions for each mole of gas at the meter."""
    if inputs.fluid is None or stream.flash is None:
        return None
    try:
        base = inputs.fluid.state(
            temperature=inputs.base_temperature, pressure=inputs.base_pressure
        )
    except PropertyError:
        return None
    method = _("from a flash of the fluid")
    sheet.record(
        _("Vapor fraction at the meter"), "y_1", stream.flash.vapor_fraction, method=method
    )
    sheet.record(_("Vapor fraction at base conditions"), "y_b", base.vapor_fraction, method=method)
    return sheet.step(_("Vaporization factor, not applied"), "F_v = y_b / y_1")
