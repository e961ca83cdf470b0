"""The inputs and results that the exchangers share."""

from typing import Any

import attrs

from workbench import Fluid, Kind, _, choice, flag, kinds, named_fluid, number, quantity

STREAMS = {"hot": _("Hot stream"), "cold": _("Cold stream")}
PHASE_CHANGES = {"none": _("None"), "condensing": _("Condensing")}
COEFFICIENT = kinds.HEAT_TRANSFER_COEFFICIENT
FLOW_AREA = Kind("flow_area", "m2", "m2", "cm2", "in2")


def inlet_temperature_input() -> Any:
    return quantity(kinds.TEMPERATURE, _("Inlet temperature"), symbol="T_in", stream="temperature")


def shell_stream_input() -> Any:
    return choice(_("Stream in the shell"), STREAMS, default="hot")


def min_correction_factor_input() -> Any:
    return number(_("Minimum correction factor"), default=0.8, above=0, at_most=1)


def optional_quantity(kind: Kind, label: str, symbol: str = "", help: str = "") -> Any:
    """A quantity above zero that may be left out."""
    return quantity(kind, label, default=None, above=0, symbol=symbol, help=help)


@attrs.frozen(kw_only=True, slots=False)
class Stream:
    """One side's stream. Its properties are those at its mean temperature."""

    fluid: Fluid | None = named_fluid()
    mass_flow: float | None = optional_quantity(
        kinds.MASS_FLOW,
        _("Mass flow"),
        "m",
        "Leave out one of the two flows and two outlet temperatures to have it found.",
    )
    inlet_temperature: float = inlet_temperature_input()
    outlet_temperature: float | None = quantity(
        kinds.TEMPERATURE,
        _("Outlet temperature"),
        default=None,
        symbol="T_out",
        help="Leave out both to find what a given exchanger achieves when fouled.",
    )
    inlet_pressure: float | None = quantity(
        kinds.PRESSURE,
        _("Inlet pressure"),
        default=None,
        symbol="P_in",
        stream="pressure",
        help="Required with a fluid, whose properties are all taken at it.",
    )
    phase_change: str = choice(
        _("Phase change"),
        PHASE_CHANGES,
        default="none",
        detail=True,
        help="Only the hot stream of a shell-and-tube exchanger can condense.",
    )
    density: float | None = optional_quantity(kinds.DENSITY, _("Density"), "rho")
    viscosity: float | None = optional_quantity(kinds.VISCOSITY, _("Viscosity"), "mu")
    wall_viscosity: float | None = optional_quantity(
        kinds.VISCOSITY, _("Viscosity at the wall"), "mu_w"
    )
    heat_capacity: float | None = optional_quantity(kinds.HEAT_CAPACITY, _("Heat capacity"), "c_p")
    thermal_conductivity: float | None = optional_quantity(
        kinds.THERMAL_CONDUCTIVITY, _("Thermal conductivity"), "k"
    )
    film_coefficient: float | None = optional_quantity(
        COEFFICIENT,
        _("Film coefficient"),
        "h",
        "On this stream's own surface. It replaces the correlation and its wall correction.",
    )
    fouling_resistance: float = quantity(
        kinds.THERMAL_RESISTANCE,
        _("Fouling resistance"),
        default="0 m2*K/W",
        at_least=0,
        symbol="R_f",
        help="On this stream's own surface. A combined dirt factor goes on the outside stream.",
    )
    max_pressure_drop: float | None = optional_quantity(
        kinds.PRESSURE_DIFFERENCE, _("Allowed pressure drop"), help="Over the whole unit."
    )


@attrs.frozen(kw_only=True, slots=False)
class Surface:
    """The wall between the streams, and the margin wanted on its area."""

    min_overdesign: float = quantity(
        kinds.FRACTION, _("Minimum overdesign"), default=0, at_least=0, symbol="x_min"
    )
    include_wall_resistance: bool = flag(_("Wall resistance included"), default=True, detail=True)
    wall_conductivity: float = quantity(
        kinds.THERMAL_CONDUCTIVITY,
        _("Wall conductivity"),
        default="45 W/(m*K)",
        above=0,
        symbol="k_w",
        help="The default is carbon steel's.",
    )
    roughness: float = quantity(
        kinds.DIAMETER,
        _("Roughness"),
        default="0.00015 ft",
        at_least=0,
        symbol="epsilon",
        detail=True,
    )


@attrs.frozen(kw_only=True, slots=False)
class StreamResults:
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"))
    outlet_temperature: float = quantity(kinds.TEMPERATURE, _("Outlet temperature"))


@attrs.frozen(kw_only=True, slots=False)
class Performance:
    """The thermal results of any exchanger, on the outside area."""

    duty: float = quantity(kinds.HEAT_FLOW, _("Heat duty"), key=True, section=_("Performance"))
    lmtd: float = quantity(kinds.TEMPERATURE_DIFFERENCE, _("Log mean temperature difference"))
    mean_temperature_difference: float = quantity(
        kinds.TEMPERATURE_DIFFERENCE, _("Mean temperature difference"), detail=True
    )
    wall_temperature: float = quantity(kinds.TEMPERATURE, _("Wall temperature"), detail=True)
    clean_coefficient: float = quantity(COEFFICIENT, _("Overall coefficient, clean"))
    fouled_coefficient: float = quantity(COEFFICIENT, _("Overall coefficient, fouled"))
    service_coefficient: float = quantity(COEFFICIENT, _("Overall coefficient, service"))
    required_area: float = quantity(kinds.AREA, _("Required area"))
    area: float = quantity(kinds.AREA, _("Area"), key=True)
    overdesign: float = quantity(kinds.FRACTION, _("Overdesign"), key=True, digits=3)
    available_fouling_resistance: float = quantity(
        kinds.THERMAL_RESISTANCE, _("Available fouling resistance"), detail=True
    )
    adequate: bool = flag(_("Adequate"))
