"""A stream's heat content and properties along its path, at its inlet pressure."""

import math
from collections.abc import Callable
from functools import cache, cached_property
from typing import NamedTuple

from workbench import (
    Fluid,
    InputError,
    Phase,
    PropertyError,
    Value,
    Worksheet,
    _,
    find_root,
    kinds,
)
from workbench_thermal.exchangers.declarations import Stream
from workbench_thermal.exchangers.difference import no_driving_force

#: A property at a temperature.
Profile = Callable[[float], float]

_PHASE_LIMIT_TOLERANCE = 1e-3  # K


class Vapor(NamedTuple):
    """A pure saturated vapor that condenses, and its condensate's properties by input name."""

    stream: Stream
    heat_of_vaporization: float
    density: float
    viscosity: float
    condensate: dict[str, Profile]


def tabulated(exact: Profile, start: float, end: float) -> Profile:
    """`exact`, interpolated in its logarithm between points a kelvin apart, and held at the ends.

    A search asks for thousands of wall properties, but reaches only a few dozen of the points.
    """
    count = max(1, math.ceil(abs(end - start)))
    spacing = (end - start) / count
    logarithm = cache(lambda index: math.log(exact(start + index * spacing)))

    def profile(temperature: float) -> float:
        position = min(max((temperature - start) / spacing, 0), count) if spacing else 0
        index = min(int(position), count - 1)
        share = position - index
        return math.exp((1 - share) * logarithm(index) + share * logarithm(index + 1))

    return profile


def require_pressure(sheet: Worksheet, name: str, stream: Stream) -> float:
    if stream.inlet_pressure is None:
        text = _("It is missing. The fluid's properties are taken at this pressure.")
        raise sheet.refuse(f"{name}.inlet_pressure", text)
    return stream.inlet_pressure


class Isobar:
    """A named fluid that is heated or cooled from its inlet and keeps its phase."""

    def __init__(self, fluid: Fluid, temperature: float, pressure: float) -> None:
        self.fluid = fluid
        self.pressure = pressure
        self.inlet = fluid.state(temperature=temperature, pressure=pressure)

    def phase_at(self, temperature: float) -> Phase | None:
        """None if the fluid has changed phase by then, or left its package's range."""
        try:
            state = self.fluid.state(temperature=temperature, pressure=self.pressure)
        except PropertyError:
            return None
        if state.phase != self.inlet.phase and not self._is_supercritical:
            return None
        return {"gas": state.gas, "liquid": state.liquid}.get(state.phase)

    def reach(self, target: float) -> float:
        """The temperature nearest to `target` at which the fluid still has its phase."""
        if self.phase_at(target):
            return target
        kept, lost = self.inlet.temperature, target
        while abs(lost - kept) > _PHASE_LIMIT_TOLERANCE:
            middle = (kept + lost) / 2
            kept, lost = (middle, lost) if self.phase_at(middle) else (kept, middle)
        # A flash is unsure of the phase on the boundary itself.
        margin = min(_PHASE_LIMIT_TOLERANCE, abs(kept - self.inlet.temperature))
        return kept - math.copysign(margin, lost - kept)

    @cached_property
    def _is_supercritical(self) -> bool:
        """Whether "gas" and "liquid" are only two names for one dense phase at this pressure."""
        for vapor_fraction in (0, 1):
            try:
                self.fluid.state(pressure=self.pressure, vapor_fraction=vapor_fraction)
            except PropertyError:
                continue
            return False
        return True


class Medium:
    """A single-phase stream, which at most can reach the other's inlet temperature, `target`."""

    def __init__(self, sheet: Worksheet, name: str, stream: Stream, target: float) -> None:
        self.name = name
        self.stream = stream
        self.target = target
        self.isobar: Isobar | None = None
        self._sheet = sheet
        self._inlet: Phase | None = None
        if stream.fluid:
            conditions = stream.inlet_temperature, require_pressure(sheet, name, stream)
            self._inlet = sheet.phase(stream.fluid, None, *conditions, f"{name}.fluid")
            self.isobar = Isobar(stream.fluid, *conditions)

    @cached_property
    def reach(self) -> float:
        """The furthest temperature that the stream can be taken to."""
        return self.isobar.reach(self.target) if self.isobar else self.target

    @property
    def inlet_enthalpy(self) -> float | None:
        """None where the heat balance goes by the heat capacity: one is typed, or it must."""
        inlet = self._inlet
        if inlet is None or self.stream.heat_capacity or "heat_capacity" in inlet.overridden:
            return None
        return inlet.enthalpy

    @cached_property
    def wall_viscosity(self) -> Profile | None:
        typed, inlet = self.stream.wall_viscosity, self._inlet
        if typed is not None:
            return lambda _temperature: typed
        if inlet is None or inlet.viscosity is None or "viscosity" in inlet.overridden:
            return None
        return tabulated(
            lambda temperature: self._property("viscosity", temperature),
            self.stream.inlet_temperature,
            self.reach,
        )

    def phase_at(self, temperature: float) -> Phase | None:
        """None without a fluid. Refuses a fluid that changes phase on the way."""
        if self.isobar is None:
            return None
        if phase := self.isobar.phase_at(temperature):
            return phase
        raise self.beyond_reach()

    def heat_to(self, outlet: float) -> float:
        """The heat that a unit of mass exchanges on its way to the temperature `outlet`."""
        inlet = self.stream.inlet_temperature
        if self.inlet_enthalpy is not None:
            return abs(self._property("enthalpy", outlet) - self.inlet_enthalpy)
        heat_capacity = self.stream.heat_capacity or self._property(
            "heat_capacity", (inlet + outlet) / 2
        )
        return heat_capacity * abs(outlet - inlet)

    def outlet_after(self, heat: float) -> float:
        """The inverse of `heat_to`. Refuses a heat that the stream cannot exchange."""
        inlet, most = self.stream.inlet_temperature, self.heat_to(self.reach)
        if heat >= most:
            raise self.beyond_reach()
        if self.stream.heat_capacity:
            return inlet + (self.reach - inlet) * heat / most
        return find_root(lambda outlet: self.heat_to(outlet) - heat, inlet, self.reach)

    def beyond_reach(self) -> InputError:
        if self.isobar is None or self.reach == self.target:
            text = _(
                "The duty would take this stream past the other's inlet temperature, {limit}. "
                "Check the flows, hot.outlet_temperature and cold.outlet_temperature.",
                limit=Value(self.target, kinds.TEMPERATURE),
            )
            return self._sheet.refuse(f"{self.name}.outlet_temperature", text)
        text = _(
            "The fluid '{fluid}' changes phase, or leaves its package's range, at {limit} and "
            "{pressure}, while phase_change is 'none'. Check the pressure and the duty.",
            fluid=self.isobar.fluid.name,
            limit=Value(self.reach, kinds.TEMPERATURE),
            pressure=Value(self.isobar.pressure, kinds.PRESSURE),
        )
        return self._sheet.refuse(f"{self.name}.fluid", text)

    def require_within_reach(self, outlet: float) -> None:
        """Refuse a typed outlet temperature that the stream cannot be taken to."""
        field = f"{self.name}.outlet_temperature"
        hot, cold = (outlet, self.target) if self.name == "hot" else (self.target, outlet)
        if hot <= cold:
            raise no_driving_force(self._sheet, field, hot, cold)
        self.phase_at(outlet)

    def _property(self, name: str, temperature: float) -> float:
        phase = self.phase_at(temperature)
        value: float | None = getattr(phase, name, None)
        if value is None:  # `take` words the refusal
            field = "heat_capacity" if name == "enthalpy" else name
            return self._sheet.trial().take(f"{self.name}.{field}", phase, field)
        return value
