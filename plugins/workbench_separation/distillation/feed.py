"""A column's feed: its components, its flow and its thermal condition."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from workbench import (
    Fluid,
    InputError,
    State,
    Worksheet,
    _,
    find_root,
    kinds,
    normalize_composition,
)
from workbench_separation.distillation.declarations import Inputs

#: A mole fraction below this, as an upstream column leaves it, is no feed.
_TRACE = 1e-30


class Feed(NamedTuple):
    """`fractions` has the components that flow; `names` has those that do not as well."""

    names: tuple[str, ...]
    fractions: Mapping[str, float]
    fluid: Fluid | None
    molar_flow: float

    def completed(self, fractions: Mapping[str, float]) -> dict[str, float]:
        """The `fractions` of a product in the feed's order, with zeros for what it lacks."""
        return {name: fractions.get(name, 0.0) for name in self.names}


class Condition(NamedTuple):
    """The feed's q, and its molar enthalpy if the package can give one."""

    quality: float
    enthalpy: float | None


def mean_molar_mass(fluid: Fluid, fractions: Mapping[str, float]) -> float:
    return sum(each.molar_mass * fractions.get(each.name, 0.0) for each in fluid.components)


def work_feed(inputs: Inputs, sheet: Worksheet) -> Feed:
    sheet.heading(_("Feed"))
    if inputs.fluid:
        composition = inputs.fluid.composition
    else:
        composition, messages = normalize_composition(inputs.composition or {})
        sheet.relay(messages)
    fractions = {name: share for name, share in composition.items() if share > _TRACE}
    for field, key in (("light_key", inputs.light_key), ("heavy_key", inputs.heavy_key)):
        if key not in fractions:
            text = _(
                "The feed has no '{name}'. Choose from its components: {names}.",
                name=key,
                names=list(fractions) or _("none"),
            )
            raise sheet.refuse(field, text)
    # A property typed for the whole fluid describes the feed line, not the phases on a tray.
    fluid = inputs.fluid and inputs.fluid.with_composition(composition)
    if fluid:
        molar_mass = mean_molar_mass(fluid, fractions)
        method = _("the molar mean of the components")
        sheet.record(_("Molar mass"), "M_F", molar_mass, kinds.MOLAR_MASS, method=method)
    elif inputs.mass_flow:
        raise sheet.refuse(
            "mass_flow", _("A mass flow needs a fluid, for its molar mass. Give molar_flow.")
        )
    flow = inputs.molar_flow or sheet.step(_("Feed molar flow"), "F = W / M_F", kinds.MOLAR_FLOW)
    return Feed(tuple(composition), fractions, fluid, flow)


def work_condition(inputs: Inputs, sheet: Worksheet, feed: Feed) -> Condition:
    """Define q, and h_F where there is a package."""
    if inputs.feed_quality is not None:
        sheet.unused("feed_pressure")
        if feed.fluid is None or inputs.pressure is None:
            return Condition(inputs.feed_quality, None)
        stage = _FeedStage(sheet, feed.fluid)
        return Condition(inputs.feed_quality, stage.work_enthalpy(inputs.feed_quality))
    if feed.fluid is None:
        raise sheet.refuse(
            "feed_temperature",
            _("A feed temperature needs a fluid. Name one, or give feed_quality."),
        )
    if inputs.pressure is None:
        raise sheet.refuse("pressure", _("It is missing. The package needs the column's pressure."))
    stage = _FeedStage(sheet, feed.fluid)
    if inputs.feed_pressure:
        sheet.check(
            "feed-pressure-limit",
            _("Feed pressure"),
            inputs.feed_pressure,
            kinds.PRESSURE,
            at_least=stage.pressure,
            field="feed_pressure",
            advice=_("The feed cannot enter the column without a pump or a compressor."),
        )
    arriving = sheet.state(
        feed.fluid,
        temperature=inputs.feed_temperature,
        pressure=inputs.feed_pressure or stage.pressure,
        field="feed_temperature",
    )
    enthalpy = stage.record_enthalpy(_("Feed enthalpy"), "h_F", arriving)
    if enthalpy is None:
        raise sheet.refuse(
            "feed_temperature", _("The package gives no enthalpy for this feed. Give feed_quality.")
        )
    return Condition(stage.work_quality(enthalpy, arriving.temperature), enthalpy)


def saturated(sheet: Worksheet, fluid: Fluid, pressure: float, vapor_fraction: float) -> State:
    """A saturated state in the column. With none at this pressure, the input is refused."""
    return sheet.state(fluid, pressure=pressure, vapor_fraction=vapor_fraction, field="pressure")


class _FeedStage:
    """The feed at the pressure of its stage."""

    def __init__(self, sheet: Worksheet, fluid: Fluid) -> None:
        self._sheet = sheet
        self._fluid = fluid
        self.pressure = sheet.step(
            _("Pressure on the feed stage"), "P_F = P + dP / 2", kinds.PRESSURE
        )

    def work_enthalpy(self, quality: float) -> float | None:
        sheet, label = self._sheet, _("Feed enthalpy")
        if 0 <= quality <= 1:
            state = saturated(sheet, self._fluid, self.pressure, 1 - quality)
            return self.record_enthalpy(label, "h_F", state)
        if None in self._record_saturation():
            return None
        return sheet.step(label, "h_F = h_dew - q * (h_dew - h_bub)", kinds.MOLAR_ENERGY)

    def work_quality(self, enthalpy: float, temperature: float) -> float:
        """q, of a feed that arrives with this molar `enthalpy` at this `temperature`."""
        sheet, label = self._sheet, _("Feed quality, q")
        vapor_fraction = self._let_down(enthalpy, temperature)
        if vapor_fraction is None:
            self._record_saturation()
            return sheet.step(label, "q = (h_dew - h_F) / (h_dew - h_bub)")
        sheet.record(
            _("Vapor fraction on the feed stage"),
            "beta",
            vapor_fraction,
            method=_("flash at constant enthalpy"),
            P_F=self.pressure,
            h_F=enthalpy,
        )
        return sheet.step(label, "q = 1 - beta")

    def record_enthalpy(self, label: str, symbol: str, state: State) -> float | None:
        return record_enthalpy(self._sheet, label, symbol, self._enthalpy(state), state)

    def _let_down(self, enthalpy: float, temperature: float) -> float | None:
        """The vapor fraction on the stage, or None if the feed is one phase there."""

        def excess(state: State) -> float:
            return (self._enthalpy(state) or 0.0) - enthalpy

        dew = self._at(1)
        if excess(dew) <= 0:
            return None
        try:
            bubble = self._at(0)
        except InputError:  # with hydrogen there may be no bubble point, so search by temperature
            flash = partial(self._sheet.trial().state, self._fluid, pressure=self.pressure)
            found = find_root(
                lambda trial: excess(flash(temperature=trial)),
                min(temperature, dew.temperature) / 2,
                dew.temperature,
            )
            return flash(temperature=found).vapor_fraction
        if excess(bubble) >= 0:
            return None
        return find_root(lambda trial: excess(self._at(trial)), 0, 1)

    def _record_saturation(self) -> tuple[float | None, float | None]:
        return (
            self.record_enthalpy(_("Enthalpy at the bubble point"), "h_bub", self._at(0)),
            self.record_enthalpy(_("Enthalpy at the dew point"), "h_dew", self._at(1)),
        )

    def _at(self, vapor_fraction: float) -> State:
        # The feed need not pass through this state, so its warnings are dropped.
        return saturated(self._sheet.trial(), self._fluid, self.pressure, vapor_fraction)

    def _enthalpy(self, state: State) -> float | None:
        molar_mass = mean_molar_mass(self._fluid, self._fluid.composition)
        return None if state.enthalpy is None else state.enthalpy * molar_mass


def record_enthalpy(
    sheet: Worksheet, label: str, symbol: str, enthalpy: float | None, state: State
) -> float | None:
    """Put a molar enthalpy at `state` on the sheet, if there is one."""
    if enthalpy is None:
        return None
    return sheet.record(
        label,
        symbol,
        enthalpy,
        kinds.MOLAR_ENERGY,
        method=_("from the property package"),
        T=state.temperature,
        P=state.pressure,
    )
