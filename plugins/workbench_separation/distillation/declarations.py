"""The inputs and results of `distillation.fug`."""

from collections.abc import Mapping
from typing import ClassVar

import attrs

from workbench import (
    Fluid,
    Kind,
    Rule,
    _,
    choice,
    integer,
    kinds,
    mapping,
    named_fluid,
    number,
    one_of,
    quantity,
    series,
    table,
    text,
)

TRAY_SPACING = Kind("tray_spacing", "m", "mm", "mm", "in")

METHODS = {"molokanov": _("Molokanov"), "eduljee": _("Eduljee")}
UNDERWOOD_METHODS = {
    "distributed": _("Distributed components"),
    "fenske-distillate": _("Short form"),
}
CONDENSERS = {"total": _("Total"), "partial": _("Partial")}

RECOVERIES = ("light_key_recovery", "heavy_key_recovery")
IMPURITIES = ("distillate_heavy_key_fraction", "bottoms_light_key_fraction")


@attrs.frozen(kw_only=True)
class EndProperties:
    """The vapor and the liquid at one end of the column."""

    gas_molar_mass: float | None = quantity(
        kinds.MOLAR_MASS, _("Gas molar mass"), default=None, above=0, symbol="M_g", detail=True
    )
    liquid_molar_mass: float | None = quantity(
        kinds.MOLAR_MASS,
        _("Liquid molar mass"),
        default=None,
        above=0,
        symbol="M_l",
        detail=True,
        help="Without a package, it defaults to the gas's.",
    )
    gas_density: float | None = quantity(
        kinds.DENSITY, _("Gas density"), default=None, above=0, symbol="rho_g"
    )
    liquid_density: float | None = quantity(
        kinds.DENSITY, _("Liquid density"), default=None, above=0, symbol="rho_l"
    )
    surface_tension: float | None = quantity(
        kinds.SURFACE_TENSION, _("Surface tension"), default=None, above=0, symbol="sigma"
    )
    heat_of_vaporization: float | None = quantity(
        kinds.SPECIFIC_ENERGY,
        _("Heat of vaporization"),
        default=None,
        above=0,
        symbol="lam",
        help="It gives this end's duty, in place of the package's enthalpies.",
    )


@attrs.frozen(kw_only=True)
class Inputs:
    fluid: Fluid | None = named_fluid(_("Feed"))
    composition: Mapping[str, float] | None = mapping(
        number(_("Feed mole fractions")),
        default=None,
        help="In place of a fluid. The names are free labels.",
    )
    relative_volatilities: Mapping[str, float] | None = mapping(
        number(_("Relative volatility")),
        default=None,
        help="Of every component, to any one of them. Left out, they come from the package.",
    )
    molar_flow: float | None = quantity(
        kinds.MOLAR_FLOW, _("Feed molar flow"), default=None, above=0, symbol="F"
    )
    mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Feed mass flow"), default=None, above=0, symbol="W"
    )
    feed_quality: float | None = number(
        _("Feed quality, q"),
        default=1,
        symbol="q",
        help="1 is saturated liquid and 0 saturated vapor; above 1 is subcooled.",
    )
    feed_temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Feed temperature"), default=None, stream="temperature"
    )
    feed_pressure: float | None = quantity(
        kinds.PRESSURE,
        _("Feed pressure"),
        default=None,
        stream="pressure",
        help="Where feed_temperature holds. Left out, it is that of the feed stage.",
    )
    pressure: float | None = quantity(
        kinds.PRESSURE,
        _("Top pressure"),
        default=None,
        symbol="P",
        stream="",
        help="Also the condenser's. It is needed for anything from the package.",
    )
    pressure_drop: float = quantity(
        kinds.PRESSURE_DIFFERENCE,
        _("Pressure drop"),
        default="0 Pa",
        at_least=0,
        symbol="dP",
        help="Between the bottom and the top. The feed stage is halfway.",
    )
    light_key: str = text(_("Light key"), section=_("Separation"))
    heavy_key: str = text(_("Heavy key"))
    light_key_recovery: float | None = quantity(
        kinds.FRACTION,
        _("Light key to the distillate"),
        default=None,
        above=0,
        below=1,
        symbol="r_LK",
    )
    heavy_key_recovery: float | None = quantity(
        kinds.FRACTION, _("Heavy key to the bottoms"), default=None, above=0, below=1, symbol="r_HK"
    )
    distillate_heavy_key_fraction: float | None = quantity(
        kinds.FRACTION,
        _("Heavy key in the distillate, by moles"),
        default=None,
        above=0,
        below=1,
        symbol="x_D_HK",
    )
    bottoms_light_key_fraction: float | None = quantity(
        kinds.FRACTION,
        _("Light key in the bottoms, by moles"),
        default=None,
        above=0,
        below=1,
        symbol="x_B_LK",
    )
    condenser: str = choice(
        _("Condenser"), CONDENSERS, default="total", help="A partial one's distillate is all vapor."
    )
    reflux_factor: float | None = number(
        _("Reflux over the minimum"), default=1.3, above=0, symbol="f_R"
    )
    reflux_ratio: float | None = number(
        _("Reflux ratio"), default=None, above=0, symbol="R", help="Reflux over distillate."
    )
    theoretical_stages: float | None = number(
        _("Theoretical stages"),
        default=None,
        above=0,
        symbol="N",
        help="To rate a column: the reflux is found. Count the reboiler and a partial condenser.",
    )
    method: str = choice(_("Fit of Gilliland's chart"), METHODS, default="molokanov", detail=True)
    underwood_method: str = choice(
        _("Minimum reflux method"),
        UNDERWOOD_METHODS,
        default="distributed",
        detail=True,
        help="fenske-distillate needs adjacent keys, and is low for a loose split.",
    )
    tray_efficiency: float | None = quantity(
        kinds.FRACTION,
        _("Tray efficiency"),
        default=None,
        above=0,
        at_most=1,
        symbol="E",
        section=_("Trays"),
        help="Overall. Left out, it is O'Connell's.",
    )
    liquid_viscosity: float | None = quantity(
        kinds.VISCOSITY,
        _("Liquid viscosity"),
        default=None,
        above=0,
        symbol="mu",
        detail=True,
        help="The mean in the column, for the tray efficiency.",
    )
    tray_spacing: float = quantity(
        TRAY_SPACING, _("Tray spacing"), default="24 in", above=0, symbol="s"
    )
    max_flood_fraction: float = quantity(
        kinds.FRACTION,
        _("Maximum share of flooding"),
        default=0.8,
        above=0,
        at_most=1,
        symbol="f_max",
    )
    foaming_factor: float = number(
        _("Foaming factor"), default=1, above=0, at_most=1, symbol="F_F", detail=True
    )
    inside_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Inside diameter"),
        default=None,
        above=0,
        symbol="D_c",
        help="Of an existing shell, to be rated.",
    )
    top: EndProperties = table(EndProperties, _("Top"), default={})
    bottom: EndProperties = table(EndProperties, _("Bottom"), default={})

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("fluid", "composition"),
        one_of("molar_flow", "mass_flow"),
        one_of("feed_quality", "feed_temperature"),
        one_of(RECOVERIES, IMPURITIES),
        one_of("reflux_factor", "reflux_ratio", "theoretical_stages"),
    )


@attrs.frozen(kw_only=True)
class EndLoads:
    gas_mass_flow: float | None = quantity(kinds.MASS_FLOW, _("Gas mass flow"), default=None)
    liquid_mass_flow: float | None = quantity(kinds.MASS_FLOW, _("Liquid mass flow"), default=None)
    flow_parameter: float | None = number(_("Flow parameter"), default=None, detail=True)
    flooding_velocity: float | None = quantity(
        kinds.VELOCITY, _("Flooding velocity"), default=None, detail=True
    )
    required_diameter: float | None = quantity(
        kinds.DIAMETER, _("Required diameter"), default=None, digits=4
    )


@attrs.frozen(kw_only=True)
class Results:
    distillate_molar_flow: float = quantity(kinds.MOLAR_FLOW, _("Distillate molar flow"))
    bottoms_molar_flow: float = quantity(kinds.MOLAR_FLOW, _("Bottoms molar flow"))
    distillate_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Distillate mass flow"), default=None
    )
    bottoms_mass_flow: float | None = quantity(
        kinds.MASS_FLOW, _("Bottoms mass flow"), default=None
    )
    light_key_recovery: float = quantity(kinds.FRACTION, _("Light key to the distillate"))
    heavy_key_recovery: float = quantity(kinds.FRACTION, _("Heavy key to the bottoms"))
    feed_quality: float = number(_("Feed quality, q"))
    top_temperature: float | None = quantity(kinds.TEMPERATURE, _("Top temperature"), default=None)
    condenser_temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Condenser temperature"), default=None
    )
    bottom_temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Bottom temperature"), default=None
    )
    condenser_duty: float | None = quantity(kinds.HEAT_FLOW, _("Condenser duty"), default=None)
    reboiler_duty: float | None = quantity(kinds.HEAT_FLOW, _("Reboiler duty"), default=None)
    min_stages: float = number(_("Minimum stages"), section=_("Stages and reflux"))
    min_reflux_ratio: float = number(_("Minimum reflux ratio"))
    underwood_roots: tuple[float, ...] = series(
        number(_("Underwood roots"), digits=6), detail=True, help="Falling; the heavy key is at 1."
    )
    reflux_ratio: float = number(_("Reflux ratio"), key=True)
    reflux_factor: float = number(_("Reflux over the minimum"))
    boilup_ratio: float = number(_("Boilup ratio"), detail=True)
    theoretical_stages: float = number(
        _("Theoretical stages"), key=True, help="With the reboiler and a partial condenser."
    )
    kirkbride_ratio: float = number(_("Kirkbride ratio"), detail=True)
    rectifying_stages: float = number(_("Rectifying stages"), detail=True)
    stripping_stages: float = number(_("Stripping stages"), detail=True)
    feed_stage: int = integer(_("Feed stage, from the top"))
    tray_efficiency: float | None = quantity(
        kinds.FRACTION, _("Tray efficiency"), default=None, section=_("Column")
    )
    actual_trays: int | None = integer(_("Actual trays"), default=None, key=True)
    tray_section_height: float | None = quantity(
        kinds.LENGTH, _("Height of the tray section"), default=None
    )
    required_diameter: float | None = quantity(
        kinds.DIAMETER, _("Required diameter"), default=None, key=True, digits=4
    )
    flood_fraction: float | None = quantity(
        kinds.FRACTION,
        _("Share of flooding"),
        default=None,
        help="At the worse end: at inside_diameter, or else at the required diameter.",
    )
    top: EndLoads | None = table(EndLoads, _("Top"), default=None)
    bottom: EndLoads | None = table(EndLoads, _("Bottom"), default=None)
    relative_volatilities: Mapping[str, float] = mapping(
        number(_("Relative volatility")), detail=True, section=_("Components")
    )
    distillate_fractions: Mapping[str, float] = mapping(
        number(_("Distillate mole fraction")), detail=True
    )
    bottoms_fractions: Mapping[str, float] = mapping(
        number(_("Bottoms mole fraction")), detail=True
    )
    distillate_recoveries: Mapping[str, float] = mapping(
        number(_("Share to the distillate")), detail=True
    )
    min_reflux_recoveries: Mapping[str, float] = mapping(
        number(_("Share at minimum reflux")), detail=True
    )
