"""The heat balance: the duty, the flow or outlet left out, and each stream's properties."""

from collections.abc import Callable
from typing import NamedTuple

from workbench import InputError, Value, Worksheet, _, find_root, kinds
from workbench_thermal.exchangers.correction import SAME_TEMPERATURE, Terminals
from workbench_thermal.exchangers.declarations import STREAMS, Stream
from workbench_thermal.exchangers.difference import no_driving_force, require_direction
from workbench_thermal.exchangers.media import Medium, Vapor

#: Without a fluid to tell, a stream lighter than this is a gas, in kg/m3.
DENSEST_GAS = 300.0
_DOUBTFUL_IMBALANCE, _REFUSED_IMBALANCE = 0.02, 0.10


class Side(NamedTuple):
    """One stream once the balance is settled. A condensing one has its vapor's properties."""

    name: str
    medium: Medium | Vapor
    mass_flow: float
    outlet_temperature: float
    density: float
    viscosity: float
    is_gas: bool

    @property
    def stream(self) -> Stream:
        return self.medium.stream

    @property
    def mean_temperature(self) -> float:
        return (self.stream.inlet_temperature + self.outlet_temperature) / 2

    @property
    def condenses(self) -> bool:
        return isinstance(self.medium, Vapor)

    def part_of(self, sheet: Worksheet, title: str) -> Worksheet:
        """A sheet for the passage that this stream flows through, with its symbols."""
        part = sheet.part(title, self.name)
        part.define(m=self.mass_flow, rho=self.density, mu=self.viscosity)
        return part


class Service(NamedTuple):
    duty: float
    hot: Side
    cold: Side

    @property
    def terminals(self) -> Terminals:
        return Terminals(
            self.hot.stream.inlet_temperature,
            self.hot.outlet_temperature,
            self.cold.stream.inlet_temperature,
            self.cold.outlet_temperature,
        )

    def sides(self, first: str) -> tuple[Side, Side]:
        """The side named, and then the other."""
        return (self.hot, self.cold) if first == "hot" else (self.cold, self.hot)


#: The duty that given equipment would pass at a service's temperatures, when fouled.
Capacity = Callable[[Worksheet, Service], float]


def read_medium(sheet: Worksheet, name: str, stream: Stream, other: Stream) -> Medium:
    """The single-phase stream `name`, once its typed temperatures have been found possible."""
    inlet, outlet = stream.inlet_temperature, stream.outlet_temperature
    if stream.phase_change != "none":
        text = _("Only the hot stream of a shell-and-tube exchanger can condense.")
        raise sheet.refuse(f"{name}.phase_change", text)
    if outlet is not None:
        require_direction(sheet, name, inlet, outlet)
    hot, cold = (stream, other) if name == "hot" else (other, stream)
    if hot.inlet_temperature - cold.inlet_temperature <= SAME_TEMPERATURE:
        inlets = hot.inlet_temperature, cold.inlet_temperature
        raise no_driving_force(sheet, "hot.inlet_temperature", *inlets)
    medium = Medium(sheet, name, stream, other.inlet_temperature)
    if outlet is not None:
        if abs(outlet - inlet) <= SAME_TEMPERATURE:
            text = _("It equals the inlet temperature, so a single-phase stream exchanges no heat.")
            raise sheet.refuse(f"{name}.outlet_temperature", text)
        medium.require_within_reach(outlet)
    return medium


def work_balance(
    sheet: Worksheet, hot: Medium | Vapor, cold: Medium, capacity: Capacity | None
) -> Service:
    """Defines Q. With the `capacity` of given equipment, both outlets may be left out."""
    absent = [
        f"{name}.{field}"
        for field in ("outlet_temperature", "mass_flow")
        for name, medium in (("hot", hot), ("cold", cold))
        if getattr(medium.stream, field) is None
        and not (isinstance(medium, Vapor) and field == "outlet_temperature")
    ]
    duty = None
    flows = hot.stream.mass_flow, cold.stream.mass_flow
    if len(absent) == 2 and capacity and isinstance(hot, Medium) and flows[0] and flows[1]:
        duty = _solve_duty(sheet, {hot: flows[0], cold: flows[1]}, capacity)
    elif len(absent) > 1:
        text = _(
            "{names} are left out, but the heat balance finds only one. Both outlet temperatures "
            "can be found only for single-phase streams in equipment that is fully given.",
            names=absent,
        )
        raise sheet.refuse(absent[0], text)
    service = _work_service(sheet, hot, cold, duty)
    sheet.define(Q=service.duty)
    return service


def _work_service(
    sheet: Worksheet, hot: Medium | Vapor, cold: Medium, duty: float | None
) -> Service:
    """A stream that is fully given comes first, and sets the duty."""
    is_hot_given = hot.stream.mass_flow and (
        isinstance(hot, Vapor) or hot.stream.outlet_temperature
    )
    sides = {}
    for name in ("hot", "cold") if is_hot_given or duty else ("cold", "hot"):
        medium, part = hot if name == "hot" else cold, sheet.part(STREAMS[name], name)
        if isinstance(medium, Vapor):
            duty, sides[name] = _work_vapor(part, medium, duty)
        else:
            duty, sides[name] = _work_medium(part, medium, duty)
    return Service(duty or 0.0, sides["hot"], sides["cold"])


def _work_vapor(sheet: Worksheet, vapor: Vapor, duty: float | None) -> tuple[float, Side]:
    duty, flow = _work_flow(sheet, vapor.stream, "lam", duty)
    temperature = vapor.stream.inlet_temperature
    return duty, Side("hot", vapor, flow, temperature, vapor.density, vapor.viscosity, True)


def _work_medium(sheet: Worksheet, medium: Medium, duty: float | None) -> tuple[float, Side]:
    stream = medium.stream
    flow, outlet = stream.mass_flow or 0.0, stream.outlet_temperature
    if outlet is None:
        outlet = medium.outlet_after((duty or 0.0) / flow)
    mean = (stream.inlet_temperature + outlet) / 2
    phase = medium.phase_at(mean)
    if medium.isobar:  # for what the package has to say of these states
        for temperature in (mean, outlet):
            sheet.state(
                medium.isobar.fluid, temperature=temperature, pressure=stream.inlet_pressure
            )
    has_film = stream.film_coefficient is not None
    sheet.take("heat_capacity", phase, required=not has_film or medium.inlet_enthalpy is None)
    sheet.take("thermal_conductivity", phase, required=not has_film)
    density, viscosity = sheet.take("density", phase), sheet.take("viscosity", phase)
    if duty is not None and stream.outlet_temperature is None:
        _work_outlet(sheet, medium, duty, outlet)
    else:
        duty, flow = _work_flow(sheet, stream, _work_heat(sheet, medium, outlet), duty)
    sheet.step(_("Mean temperature"), "T_m = (T_in + T_out) / 2", kinds.TEMPERATURE)
    is_gas = medium.isobar.inlet.phase == "gas" if medium.isobar else density < DENSEST_GAS
    return duty, Side(medium.name, medium, flow, outlet, density, viscosity, is_gas)


def _work_heat(sheet: Worksheet, medium: Medium, outlet: float) -> str:
    """The heat exchanged by a unit of mass, as a term of an equation."""
    high, low = ("in", "out") if medium.name == "hot" else ("out", "in")
    if medium.inlet_enthalpy is None:
        return f"c_p * (T_{high} - T_{low})"
    _record_enthalpy(sheet, medium, _("Inlet enthalpy"), "H_in", medium.stream.inlet_temperature)
    _record_enthalpy(sheet, medium, _("Outlet enthalpy"), "H_out", outlet)
    return f"(H_{high} - H_{low})"


def _record_enthalpy(
    sheet: Worksheet, medium: Medium, label: str, symbol: str, temperature: float
) -> None:
    phase = medium.phase_at(temperature)
    if medium.isobar and phase and phase.enthalpy is not None:
        method = _("from the package {package}", package=phase.package)
        state = {"T": temperature, "P": medium.isobar.pressure}
        sheet.record(
            label,
            symbol,
            phase.enthalpy,
            kinds.SPECIFIC_ENERGY,
            method=method,
            source=None,
            **state,
        )


def _work_flow(
    sheet: Worksheet, stream: Stream, heat: str, duty: float | None
) -> tuple[float, float]:
    """The duty and the mass flow: whichever is not known, or else a check of one by the other."""
    flow = stream.mass_flow
    if duty is None:
        return sheet.step(_("Heat duty"), f"Q = m * {heat}", kinds.HEAT_FLOW), flow or 0.0
    if flow is None:
        return duty, sheet.step(_("Mass flow"), f"m = Q / ({heat})", kinds.MASS_FLOW, Q=duty)
    gained = sheet.step(_("Heat gained"), f"Q_c = m * {heat}", kinds.HEAT_FLOW)
    imbalance = round(abs(gained / duty - 1), 9)
    if imbalance > _REFUSED_IMBALANCE:
        text = _(
            "The cold stream gains {gained} while the hot one gives {duty}. A cold flow of {flow} "
            "would balance; or leave out one of the flows and outlet temperatures.",
            gained=Value(gained, kinds.HEAT_FLOW),
            duty=Value(duty, kinds.HEAT_FLOW),
            flow=Value(flow * duty / gained, kinds.MASS_FLOW),
        )
        raise sheet.refuse("mass_flow", text)
    sheet.check(
        "heat-balance",
        _("Heat imbalance"),
        imbalance,
        kinds.FRACTION,
        at_most=_DOUBTFUL_IMBALANCE,
        field="mass_flow",
        advice=_("The hot stream's duty is used."),
    )
    return duty, flow


def _work_outlet(sheet: Worksheet, medium: Medium, duty: float, outlet: float) -> None:
    label, sign = _("Outlet temperature"), "-" if medium.name == "hot" else "+"
    if medium.inlet_enthalpy is None:
        equation = f"T_out = T_in {sign} Q / (m * c_p)"
        sheet.step(label, equation, kinds.TEMPERATURE, value=outlet, Q=duty)
        return
    _record_enthalpy(sheet, medium, _("Inlet enthalpy"), "H_in", medium.stream.inlet_temperature)
    enthalpy = sheet.step(
        _("Outlet enthalpy"), f"H_out = H_in {sign} Q / m", kinds.SPECIFIC_ENERGY, Q=duty
    )
    method = _("solved for the outlet enthalpy at the inlet pressure")
    sheet.record(label, "T_out", outlet, kinds.TEMPERATURE, method=method, H_out=enthalpy)


def _solve_duty(sheet: Worksheet, flows: dict[Medium, float], capacity: Capacity) -> float:
    """The duty at which the equipment has no area to spare."""
    hot, cold = flows
    limits = {medium: flow * medium.heat_to(medium.reach) for medium, flow in flows.items()}
    limiting = min(limits, key=limits.__getitem__)
    most, attainable = limits[limiting], [0.0]

    def surplus(duty: float) -> float:
        trial = sheet.trial()
        try:
            spare = capacity(trial, _work_service(trial, hot, cold, duty)) - duty
        except InputError:
            if len(attainable) == 1:  # it is refused at any duty
                raise
            return -duty  # its temperatures are impossible
        if spare >= 0:
            attainable.append(duty)
        return spare

    if most <= 0:
        raise limiting.beyond_reach()
    if surplus(1e-5 * most) < 0:
        text = _(
            "The equipment is too small to change these streams' temperatures. Check its size."
        )
        raise sheet.refuse("hot.outlet_temperature", text)
    # The root may lie on a jump, at a pinch or between two correlations: keep its possible side.
    find_root(surplus, 1e-5 * most, most * (1 + 1e-9))
    duty = max(attainable)
    if limiting.reach != limiting.target and duty > most * (1 - 1e-9):
        raise limiting.beyond_reach()
    sheet.heading(_("Heat balance"))
    method = _("solved so that the steps below leave no area to spare")
    return sheet.record(_("Heat duty"), "Q", duty, kinds.HEAT_FLOW, method=method, Q_max=most)
