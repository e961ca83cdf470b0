"""The two ends of a line: their heights and their pressures."""

import math
from typing import NamedTuple, Protocol, TypeVar

import attrs

from workbench import Fluid, InputError, Phase, Value, Worksheet, _, kinds
from workbench_piping.declarations import PipeRun

Run = TypeVar("Run", bound=PipeRun)


class Ends(Protocol):
    @property
    def inlet_pressure(self) -> float | None: ...
    @property
    def outlet_pressure(self) -> float | None: ...


class Drop(NamedTuple):
    pressure_drop: float
    inlet_pressure: float | None
    outlet_pressure: float | None


class OverloadError(InputError):
    """The inlet pressure cannot drive the flow through the line."""


def require_possible_rise(sheet: Worksheet, elevation_change: float, length: float) -> None:
    if abs(elevation_change) > length * (1 + 1e-9):
        raise sheet.refuse(
            "elevation_change",
            _(
                "A line {length} long cannot rise or fall by {height}. Check both.",
                length=Value(length, kinds.LENGTH),
                height=Value(abs(elevation_change), kinds.LENGTH),
            ),
        )


def known_pressure(sheet: Worksheet, ends: Ends) -> float:
    """The pressure at which a fluid is evaluated: the inlet's, else the outlet's."""
    pressure = ends.inlet_pressure or ends.outlet_pressure
    if pressure is None:
        raise sheet.refuse("inlet_pressure", _("Give a pressure at which to evaluate the fluid."))
    return pressure


def liquid_at(
    sheet: Worksheet, fluid: Fluid | None, temperature: float | None, ends: Ends
) -> Phase | None:
    """The fluid at the known pressure, if there is a fluid. Refuses one that is not liquid."""
    if fluid is None:
        return None
    return sheet.phase(fluid, "liquid", temperature, known_pressure(sheet, ends))


def with_drop_limit(sheet: Worksheet, run: Run, ends: Ends) -> Run:
    """Where the size is selected between two pressures, their difference limits the drop.

    An operating case keeps the design's pressure at whichever end it has none of its own.
    """
    design_run, design = (sheet.design.inputs,) * 2 if sheet.design else (run, ends)
    if design_run.inside_diameter or design_run.nominal_size:
        return run
    if not (design.inlet_pressure and design.outlet_pressure):
        return run
    available = sheet.step(
        _("Available pressure drop"),
        "dP_max = P_1 - P_2",
        kinds.PRESSURE_DIFFERENCE,
        P_1=ends.inlet_pressure or design.inlet_pressure,
        P_2=ends.outlet_pressure or design.outlet_pressure,
    )
    return attrs.evolve(run, max_pressure_drop=min(available, run.max_pressure_drop or math.inf))


def work_static_head(sheet: Worksheet, density: str = "rho") -> float:
    return sheet.step(_("Static head"), f"dP_z = {density} * g * dZ", kinds.PRESSURE_DIFFERENCE)


def work_drop(sheet: Worksheet, ends: Ends) -> Drop:
    """The sum of the three losses, and both pressures: from the inlet's if it is known."""
    drop = sheet.step(_("Pressure drop"), "dP = dP_p + dP_f + dP_z", kinds.PRESSURE_DIFFERENCE)
    inlet, outlet = ends.inlet_pressure, ends.outlet_pressure
    if inlet is not None:
        outlet = sheet.step(_("Outlet pressure"), "P_2 = P_1 - dP", kinds.PRESSURE)
        if outlet <= 0:
            text = _(
                "A pressure drop of {drop} leaves no absolute pressure at the outlet.",
                drop=Value(drop, kinds.PRESSURE_DIFFERENCE),
            )
            raise OverloadError("inlet_pressure", text)
    elif outlet is not None:
        inlet = sheet.step(_("Inlet pressure"), "P_1 = P_2 + dP", kinds.PRESSURE)
        if inlet <= 0:
            text = _(
                "The line gains {gain} as it falls, which leaves no absolute pressure at the "
                "inlet: it would not run full. Raise outlet_pressure, or choose a smaller size.",
                gain=Value(-drop, kinds.PRESSURE_DIFFERENCE),
            )
            raise sheet.refuse("inlet_pressure", text)
    return Drop(drop, inlet, outlet)
