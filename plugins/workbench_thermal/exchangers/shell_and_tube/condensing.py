"""A pure saturated vapor that condenses as a laminar film."""

from typing import NamedTuple

from workbench import Fluid, Phase, Value, Worksheet, _, kinds
from workbench.constants import GRAVITY
from workbench_thermal.exchangers.balance import Side
from workbench_thermal.exchangers.correction import SAME_TEMPERATURE
from workbench_thermal.exchangers.declarations import COEFFICIENT
from workbench_thermal.exchangers.media import Profile, Vapor, require_pressure, tabulated
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs, SideStream
from workbench_thermal.exchangers.sources import KERN

CONDENSATE = ("liquid_density", "liquid_viscosity", "liquid_thermal_conductivity")
VAPOR = ("heat_of_vaporization", "gas_density", "gas_viscosity")
_SINGLE_PHASE = ("density", "viscosity", "wall_viscosity", "heat_capacity", "thermal_conductivity")
#: How far the inlet may be from the package's saturation temperature, in K.
_DOUBTFUL_OFFSET, _REFUSED_OFFSET = 2.0, 5.0

LOADING = kinds.Kind("condensate_loading", "kg/(m s)", "kg/(m s)", "kg/(m h)", "lb/(h ft)")


def film_coefficient(
    constant: float,
    loading: float,
    gas_density: float,
    density: float,
    viscosity: float,
    conductivity: float,
) -> float:
    """Nusselt's film, from the condensate flow per unit of width."""
    buoyancy = density * (density - gas_density) * GRAVITY / viscosity**2
    return float(constant * conductivity * (buoyancy * viscosity / (4 * loading)) ** (1 / 3))


class CondensateFilm(NamedTuple):
    sheet: Worksheet
    side: Side
    vapor: Vapor
    constant: float
    loading: float

    def condensate_at(self, wall_temperature: float) -> dict[str, float]:
        temperature = (self.side.outlet_temperature + wall_temperature) / 2
        return {name: profile(temperature) for name, profile in self.vapor.condensate.items()}

    def coefficient_at(self, wall_temperature: float) -> float:
        return self.side.stream.film_coefficient or film_coefficient(
            self.constant,
            self.loading,
            self.vapor.density,
            *self.condensate_at(wall_temperature).values(),
        )

    def reynolds_number_at(self, wall_temperature: float) -> float | None:
        viscosity = self.condensate_at(wall_temperature).get("liquid_viscosity")
        return viscosity and 4 * self.loading / viscosity

    def work(self, wall_temperature: float) -> float:
        sheet, stream = self.sheet, self.side.stream
        if stream.fluid:
            for name, value in self.condensate_at(wall_temperature).items():
                sheet.supply(name, value, stream.fluid)
        if stream.film_coefficient:
            return stream.film_coefficient
        sheet.heading(_("At the wall"))
        if stream.fluid:
            label, equation = _("Condensate film temperature"), "T_f = (T_in + T_w) / 2"
            sheet.step(label, equation, kinds.TEMPERATURE, T_w=wall_temperature)
        sheet.step(_("Condensate film Reynolds number"), "Re_f = 4 * Gamma / mu_l")
        return sheet.step(
            _("Film coefficient"),
            f"h = {self.constant} * Re_f**(-1 / 3) * k_l"
            " * (rho_l * (rho_l - rho_g) * g / mu_l**2)**(1 / 3)",
            COEFFICIENT,
            value=self.coefficient_at(wall_temperature),
            source=KERN,
        )


def work_condensate_film(
    inputs: Inputs, sheet: Worksheet, side: Side, vapor: Vapor
) -> CondensateFilm:
    is_outside = inputs.shell_stream == "hot"
    if inputs.orientation == "vertical":
        constant, width = 1.47, "pi * d_o * N_t" if is_outside else "pi * d_i * N_t"
    else:
        constant, width = 1.51, "L * N_t**(2 / 3)" if is_outside else "0.5 * L * N_t"
    loading = sheet.step(_("Condensate loading"), f"Gamma = m / ({width})", LOADING, source=KERN)
    return CondensateFilm(sheet, side, vapor, constant, loading)


def drains_down_tubes(inputs: Inputs) -> bool:
    is_in_tubes = inputs.hot.phase_change == "condensing" and inputs.shell_stream == "cold"
    return is_in_tubes and inputs.orientation == "vertical"


def require_one_pass(inputs: Inputs, sheet: Worksheet, tube_passes: int) -> None:
    if drains_down_tubes(inputs) and tube_passes > 1:
        text = _("Condensate drains down vertical tubes, so they make one pass. Type 1.")
        raise sheet.refuse("tube_passes", text)


def read_vapor(inputs: Inputs, sheet: Worksheet) -> Vapor:
    """The hot stream as a saturated vapor."""
    stream, outlet = inputs.hot, inputs.hot.outlet_temperature
    if outlet is not None and abs(outlet - stream.inlet_temperature) > SAME_TEMPERATURE:
        text = _(
            "A pure saturated vapor leaves as it enters, at {temperature}: desuperheating and "
            "subcooling are not covered. Leave this out.",
            temperature=Value(stream.inlet_temperature, kinds.TEMPERATURE),
        )
        raise sheet.refuse("hot.outlet_temperature", text)
    if inputs.shells_in_series > 1:
        raise sheet.refuse("shells_in_series", _("A condenser is rated as one shell. Type 1."))
    sheet.unused(*(f"hot.{name}" for name in _SINGLE_PHASE))
    profiles = _offer_fluid(sheet, stream, inputs.cold.inlet_temperature)
    heat, density, viscosity = (sheet.take(f"hot.{name}", None) for name in VAPOR)
    condensate = {}
    for name in CONDENSATE:
        is_needed = not (name in profiles or stream.film_coefficient)
        typed = sheet.take(f"hot.{name}", None, required=is_needed)
        if profile := _constant(typed) if typed else profiles.get(name):
            condensate[name] = profile
    liquid_density = condensate.get("liquid_density")
    if liquid_density and liquid_density(stream.inlet_temperature) <= density:
        text = _(
            "The condensate must be denser than its vapor, at {density}. Check both.",
            density=Value(density, kinds.DENSITY),
        )
        raise sheet.refuse("hot.liquid_density", text)
    return Vapor(stream, heat, density, viscosity, condensate)


def _constant(value: float) -> Profile:
    return lambda _temperature: value


def _offer_fluid(sheet: Worksheet, stream: SideStream, coldest: float) -> dict[str, Profile]:
    """Fill the vapor's inputs from the fluid, and return what it knows of the condensate."""
    fluid, temperature = stream.fluid, stream.inlet_temperature
    if fluid is None:
        return {}
    pressure = require_pressure(sheet, "hot", stream)
    if not fluid.components:  # it has typed properties, and no equilibrium
        for name in (*VAPOR, *CONDENSATE):
            sheet.supply(f"hot.{name}", fluid.definition.overrides.get(name), fluid)
        return {}
    _require_saturated(sheet, fluid, temperature, pressure)
    state = sheet.state(fluid, temperature=temperature, vapor_fraction=1, field="hot.fluid")
    gas, liquid = state.gas or Phase(), state.liquid or Phase()
    sheet.take("hot.gas_density", gas, "density")
    sheet.take("hot.gas_viscosity", gas, "viscosity")
    if gas.enthalpy is not None and liquid.enthalpy is not None:
        sheet.supply("hot.heat_of_vaporization", gas.enthalpy - liquid.enthalpy, fluid)

    def profile(attribute: str) -> Profile:
        return tabulated(
            lambda film: getattr(fluid.phase("liquid", film, state.pressure), attribute),
            temperature,
            coldest,
        )

    attributes = {name: name.removeprefix("liquid_") for name in CONDENSATE}
    return {name: profile(each) for name, each in attributes.items() if getattr(liquid, each)}


def _require_saturated(sheet: Worksheet, fluid: Fluid, temperature: float, pressure: float) -> None:
    if sum(component.fraction > 0 for component in fluid.components) > 1:
        text = _(
            "The fluid '{fluid}' is a mixture, and only a pure vapor's condensation is covered.",
            fluid=fluid.name,
        )
        raise sheet.refuse("hot.fluid", text)
    saturated = sheet.state(fluid, pressure=pressure, vapor_fraction=1, field="hot.inlet_pressure")
    offset = abs(temperature - saturated.temperature)
    advice = _(
        "At {pressure} the fluid condenses at {temperature}, and it must enter saturated.",
        pressure=Value(pressure, kinds.PRESSURE),
        temperature=Value(saturated.temperature, kinds.TEMPERATURE),
    )
    if offset > _REFUSED_OFFSET:
        raise sheet.refuse("hot.inlet_temperature", advice)
    sheet.check(
        "saturation-temperature",
        _("Distance from saturation"),
        offset,
        kinds.TEMPERATURE_DIFFERENCE,
        at_most=_DOUBTFUL_OFFSET,
        field="hot.inlet_temperature",
        advice=advice,
    )
