"""The inputs and results of `insulation.pipe`."""

import attrs

from workbench import Kind, _, choice, flag, kinds, number, quantity, series, table, text
from workbench_thermal.insulation.conductivity import MATERIALS

HEAT_LOSS = Kind("heat_loss", "W", "kW", "kW", "Btu/h")

METHODS = {"astm-c680": _("After ASTM C680"), "simplified": _("Simplified, still air")}
LIMITS = {
    "max-surface-temperature": _("Maximum surface temperature"),
    "min-surface-temperature": _("Minimum surface temperature"),
    "max-heat-loss-per-length": _("Maximum heat loss per length"),
    "max-heat-flux": _("Maximum heat flux"),
    "max-loss-fraction": _("Maximum flux ratio"),
}

#: Where the equations for air end, with a margin above its dew point; in K.
_COLDEST_AIR, _HOTTEST_AIR = 173.15, 1973.15


@attrs.frozen(kw_only=True)
class CurvePoint:
    temperature: float = quantity(kinds.TEMPERATURE, _("Temperature"))
    thermal_conductivity: float = quantity(kinds.THERMAL_CONDUCTIVITY, _("Thermal conductivity"))


@attrs.frozen(kw_only=True)
class Inputs:
    temperature: float = quantity(
        kinds.TEMPERATURE,
        _("Fluid temperature"),
        at_most=_HOTTEST_AIR,
        symbol="T_p",
        help="The surface of the pipe is taken to be at it.",
    )
    ambient_temperature: float = quantity(
        kinds.TEMPERATURE,
        _("Ambient temperature"),
        at_least=_COLDEST_AIR,
        at_most=_HOTTEST_AIR,
        symbol="T_a",
        help="The hottest for a touch temperature; the coldest for a heat loss.",
    )
    wind_speed: float = quantity(
        kinds.VELOCITY, _("Wind speed"), default="0 m/s", at_least=0, symbol="V"
    )
    method: str = choice(_("Method"), METHODS, default="astm-c680")
    nominal_size: str | None = text(
        _("Nominal size"), default=None, section=_("Pipe"), help='Such as "6 in" or "DN150".'
    )
    outside_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Outside diameter"),
        default=None,
        above=0,
        symbol="d_1",
        help="Of the bare pipe. It wins over nominal_size.",
    )
    length: float | None = quantity(kinds.LENGTH, _("Length"), default=None, above=0, symbol="L")
    pipe_emissivity: float = number(
        _("Emissivity of the bare pipe"), default=0.9, at_least=0, at_most=1
    )
    material: str | None = choice(
        _("Material"),
        {name: material.label for name, material in MATERIALS.items()},
        default=None,
        section=_("Insulation"),
        help="For a rough conductivity, where neither a value nor a curve is given.",
    )
    insulation_conductivity: float | None = quantity(
        kinds.THERMAL_CONDUCTIVITY,
        _("Thermal conductivity"),
        default=None,
        above=0,
        symbol="k_m",
        help="A constant. It wins over conductivity_curve and material.",
    )
    conductivity_curve: tuple[CurvePoint, ...] | None = series(
        table(CurvePoint, _("Conductivity curve")),
        default=None,
        help="Two or more points, in rising temperature. It wins over material.",
    )
    thickness: float | None = quantity(
        kinds.DIAMETER,
        _("Thickness"),
        default=None,
        at_least=0,
        symbol="t",
        help="0 is the bare pipe. Left out, it is sized from the limits.",
    )
    thickness_increment: float = quantity(
        kinds.DIAMETER, _("Thickness increment"), default="0.5 in", above=0, symbol="t_inc"
    )
    emissivity: float = number(
        _("Emissivity of the jacket"),
        default=0.9,
        at_least=0,
        at_most=1,
        help="About 0.9 for paint or cloth, 0.3 for stainless steel and 0.1 for aluminum.",
    )
    max_surface_temperature: float | None = quantity(
        kinds.TEMPERATURE,
        LIMITS["max-surface-temperature"],
        default=None,
        section=_("Criteria"),
        help="For personnel protection, usually 60 degC.",
    )
    min_surface_temperature: float | None = quantity(
        kinds.TEMPERATURE,
        LIMITS["min-surface-temperature"],
        default=None,
        help="For a cold line: the dew point plus a margin.",
    )
    max_heat_loss_per_length: float | None = quantity(
        kinds.HEAT_FLOW_PER_LENGTH,
        LIMITS["max-heat-loss-per-length"],
        default=None,
        above=0,
        help="A magnitude, so it limits a cold line's gain too.",
    )
    max_heat_flux: float | None = quantity(
        kinds.HEAT_FLUX,
        LIMITS["max-heat-flux"],
        default=None,
        above=0,
        help="A magnitude, on the area of the jacket.",
    )
    max_loss_fraction: float | None = quantity(
        kinds.FRACTION,
        LIMITS["max-loss-fraction"],
        default=None,
        above=0,
        below=1,
        symbol="F_max",
        help="The flux on the jacket over that on the bare pipe. 0.03 is usual.",
    )


@attrs.frozen(kw_only=True)
class Results:
    required_thickness: float | None = quantity(
        kinds.DIAMETER, _("Required thickness"), default=None, digits=4
    )
    governing_limit: str | None = choice(_("Governing limit"), LIMITS, default=None)
    thickness: float = quantity(kinds.DIAMETER, _("Thickness"), key=True)
    jacket_diameter: float = quantity(kinds.DIAMETER, _("Jacket diameter"))
    mean_conductivity: float | None = quantity(
        kinds.THERMAL_CONDUCTIVITY, _("Mean conductivity"), default=None
    )
    surface_temperature: float = quantity(kinds.TEMPERATURE, _("Surface temperature"), key=True)
    convection_coefficient: float = quantity(
        kinds.HEAT_TRANSFER_COEFFICIENT, _("Convection coefficient"), detail=True
    )
    radiation_coefficient: float = quantity(
        kinds.HEAT_TRANSFER_COEFFICIENT, _("Radiation coefficient"), detail=True
    )
    surface_coefficient: float = quantity(kinds.HEAT_TRANSFER_COEFFICIENT, _("Surface coefficient"))
    adequate: bool = flag(_("Limits are met"))
    heat_loss_per_length: float = quantity(
        kinds.HEAT_FLOW_PER_LENGTH,
        _("Heat loss per length"),
        key=True,
        section=_("Heat loss"),
        help="Negative for a cold line.",
    )
    heat_flux: float = quantity(kinds.HEAT_FLUX, _("Heat flux"), help="On the jacket.")
    heat_loss: float | None = quantity(HEAT_LOSS, _("Heat loss of the line"), default=None)
    bare_heat_loss_per_length: float = quantity(
        kinds.HEAT_FLOW_PER_LENGTH, _("Heat loss per length, bare")
    )
    bare_heat_flux: float = quantity(kinds.HEAT_FLUX, _("Heat flux, bare"))
    loss_fraction: float = quantity(
        kinds.FRACTION,
        _("Flux ratio, jacket to bare"),
        help="A ratio of fluxes on different areas: not the share of the heat that is still lost.",
    )
    insulation_efficiency: float = quantity(
        kinds.FRACTION,
        _("Insulation efficiency"),
        key=True,
        help="The share of the bare pipe's loss that is saved.",
    )
