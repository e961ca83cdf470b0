"""A vessel's feed: its two phases, typed or flashed, and the streams that leave."""

from collections import defaultdict
from typing import NamedTuple

from workbench import Fluid, InputError, Phase, State, Value, Worksheet, _, kinds
from workbench_separation.separators.limits import SLACK


class Flash(NamedTuple):
    """The fluid in the vessel. `liquid` is all of the liquid, free water included."""

    fluid: Fluid
    state: State
    gas: Phase | None
    liquid: Phase | None


class Feed(NamedTuple):
    gas_mass_flow: float
    liquid_mass_flow: float
    gas_density: float
    liquid_density: float
    gas_volume_flow: float


def flash_feed(
    sheet: Worksheet, fluid: Fluid | None, temperature: float | None, pressure: float | None
) -> Flash | None:
    if fluid is None:
        return None
    if temperature is None or pressure is None:
        raise sheet.refuse(
            "temperature" if temperature is None else "pressure",
            _("Give the temperature and pressure at which to evaluate the fluid."),
        )
    state = sheet.state(fluid, temperature=temperature, pressure=pressure)
    liquid = state.liquid or state.aqueous
    if state.liquid and state.aqueous:
        liquid = _both_liquids(state, state.liquid, state.aqueous)
        sheet.note(
            "liquids-together",
            _(
                "The feed has free water. The liquid is both liquids together: the vessel is not "
                "sized to part them."
            ),
        )
    return Flash(fluid, state, state.gas, liquid)


def work_feed(sheet: Worksheet, flash: Flash | None) -> Feed:
    """The phases, from the inputs of `PhaseProperties` and the flows, pressure and temperature."""
    sheet.heading(_("Feed"))
    gas_mass_flow, liquid_mass_flow = _work_flows(sheet, flash)
    gas_density = _work_gas_density(sheet, flash)
    liquid_density = _take_density(sheet, flash, "liquid")
    if liquid_density is None:
        raise sheet.refuse(
            "liquid_density", _("It is missing. Type it, or name a fluid that has a liquid here.")
        )
    if liquid_density <= gas_density:
        raise sheet.refuse(
            "liquid_density",
            _(
                "At {liquid}, the liquid is no denser than the gas at {gas}, so it cannot settle. "
                "Check both densities.",
                liquid=Value(liquid_density, kinds.DENSITY),
                gas=Value(gas_density, kinds.DENSITY),
            ),
        )
    volume_flow = sheet.step(_("Gas volume flow"), "Q_g = W_g / rho_g", kinds.GAS_VOLUME_FLOW)
    return Feed(gas_mass_flow, liquid_mass_flow, gas_density, liquid_density, volume_flow)


def offer_products(sheet: Worksheet, flash: Flash | None, feed: Feed) -> None:
    """Offer the gas and the liquid as streams, with the properties that no package gave."""

    def given(name: str) -> float | None:
        is_given = sheet.origin(name) not in ("package", "default")
        return sheet.take(name, None, required=False) if is_given else None

    conditions = {name: given(name) for name in ("temperature", "pressure")}
    sheet.product(
        "gas",
        fluid=_fluid_of(flash, "gas"),
        mass_flow=feed.gas_mass_flow,
        density=given("gas_density"),
        molar_mass=given("molar_mass"),
        compressibility=given("compressibility"),
        viscosity=given("gas_viscosity"),
        **conditions,
    )
    sheet.product(
        "liquid",
        fluid=_fluid_of(flash, "liquid"),
        mass_flow=feed.liquid_mass_flow,
        density=given("liquid_density"),
        **conditions,
    )


def refuse_unsplit(sheet: Worksheet, flash: Flash) -> InputError:
    text = _(
        "The package '{package}' cannot tell how much of this fluid is liquid. Use "
        "peng-robinson, or type the phase flows.",
        package=flash.fluid.package.id,
    )
    return sheet.refuse("fluid", text)


def _both_liquids(state: State, liquid: Phase, aqueous: Phase) -> Phase:
    """Two liquids as one, their volumes added."""
    water_share = state.aqueous_fraction / (1 - state.vapor_fraction)
    fractions: dict[str, float] = defaultdict(float)
    for phase, share in ((liquid, 1 - water_share), (aqueous, water_share)):
        for name, fraction in phase.fractions.items():
            fractions[name] += share * fraction
    density = None
    if liquid.density and aqueous.density:
        oil, water = (state.mass_fractions().get(name, 0.0) for name in ("liquid", "aqueous"))
        density = (oil + water) / (oil / liquid.density + water / aqueous.density)
    return Phase(
        fractions=dict(fractions),
        density=density,
        package=liquid.package,
        overridden=liquid.overridden,
    )


def _fluid_of(flash: Flash | None, name: str) -> Fluid | None:
    phase = flash and getattr(flash, name)
    if flash is None or not phase:
        return None
    if not (flash.gas and flash.liquid and phase.fractions):
        return flash.fluid
    return flash.fluid.with_composition(phase.fractions, f"{flash.fluid.name}.{name}")


def _work_flows(sheet: Worksheet, flash: Flash | None) -> tuple[float, float]:
    names = ("gas_mass_flow", "liquid_mass_flow")
    wanted = [name for name in names if sheet.origin(name) in (None, "default")]
    if flash and wanted and sheet.origin("mass_flow"):
        _split_feed(sheet, flash, wanted)
    else:
        sheet.unused("mass_flow")
    for name in names:
        if sheet.origin(name) is None:
            raise sheet.refuse(name, _("It is missing. Type it, or give a fluid and mass_flow."))
    return sheet.take("gas_mass_flow", None), sheet.take("liquid_mass_flow", None)


def _split_feed(sheet: Worksheet, flash: Flash, wanted: list[str]) -> None:
    state, total = flash.state, sheet.take("mass_flow", None)
    if not (flash.fluid.package.splits_phases or state.phase_checked):
        raise refuse_unsplit(sheet, flash)
    share = sheet.record(
        _("Gas mass fraction"),
        "x",
        state.gas_mass_fraction,
        kinds.FRACTION,
        method=_("flash of the feed"),
        T=state.temperature,
        P=state.pressure,
    )
    if "gas_mass_flow" in wanted:
        if share == 0:
            raise sheet.refuse(
                "fluid", _("The fluid has no gas here. Check the temperature and the pressure.")
            )
        flow = sheet.step(_("Gas mass flow"), "W_g = x * W", kinds.MASS_FLOW)
        sheet.supply("gas_mass_flow", flow, flash.fluid)
    if "liquid_mass_flow" in wanted:
        flow = sheet.step(_("Liquid mass flow"), "W_l = (1 - x) * W", kinds.MASS_FLOW)
        sheet.supply("liquid_mass_flow", flow, flash.fluid)
    leaving = sheet.take("gas_mass_flow", None) + sheet.take("liquid_mass_flow", None)
    if abs(leaving - total) > SLACK * total:
        text = _(
            "With one phase's flow typed, the phases add up to {leaving}, not the feed's {total}.",
            leaving=Value(leaving, kinds.MASS_FLOW),
            total=Value(total, kinds.MASS_FLOW),
        )
        sheet.warn("material-balance", text, "mass_flow")


def _take_density(sheet: Worksheet, flash: Flash | None, phase: str) -> float | None:
    name = f"{phase}_density"
    if flash is None:
        return sheet.take(name, None, required=False)
    if found := getattr(flash, phase):
        return sheet.take(name, found, "density", required=False)
    return sheet.supply(name, flash.fluid.definition.overrides.get(name), flash.fluid)


def _work_gas_density(sheet: Worksheet, flash: Flash | None) -> float:
    # A typed molar mass or compressibility takes precedence over the package's density.
    is_described = sheet.origin("molar_mass") or sheet.origin("compressibility") != "default"
    density = _take_density(sheet, None if is_described else flash, "gas")
    if density is not None:
        sheet.unused("compressibility")
        return density
    gas = flash.gas if flash else None
    if sheet.take("molar_mass", gas, required=False) is None:
        raise sheet.refuse(
            "gas_density",
            _("It is missing. Type it or molar_mass, or name a fluid that has a gas here."),
        )
    sheet.take("compressibility", gas)
    for name in ("temperature", "pressure"):
        if sheet.origin(name) is None:
            raise sheet.refuse(name, _("It is needed for the gas density. Type one or the other."))
    return sheet.step(_("Gas density"), "rho_g = P * M / (Z * R_u * T)", kinds.DENSITY)
