"""The worksheet: where a procedure does its working and makes its checks."""

import math
from collections.abc import Callable, Iterable, Mapping
from copy import copy
from typing import Any, Literal, NamedTuple, ParamSpec, TypeVar, Unpack, overload

from workbench.calculator.equations import parse_equation
from workbench.calculator.fields import Field
from workbench.calculator.figures import Figure
from workbench.calculator.limits import NO_LIMITS, SLACK, Bounds, Limits
from workbench.calculator.log import Log
from workbench.calculator.records import Check, Entry, Heading, Origin, Source, Step
from workbench.constants import ATMOSPHERE, GAS_CONSTANT, GRAVITY
from workbench.errors import DeclarationError, InputError, Level, Message, PropertyError
from workbench.phrases import _
from workbench.properties.fluid import Fluid
from workbench.properties.state import STATE_LABELS, Phase, PhaseName, State
from workbench.units.display import Value
from workbench.units.kinds import NUMBER, PRESSURE, TEMPERATURE, Kind

Arguments = ParamSpec("Arguments")
Recorded = TypeVar("Recorded", bound=float | str)


class Design(NamedTuple):
    """The design case, as another operating case sees it."""

    inputs: Any
    results: Any


class Worksheet:
    """The working of one case. All numbers are in SI.

    Equations draw on the sheet's symbols: `g`, `R_u` (the gas constant), inputs declared with a
    `symbol`, earlier steps, and whatever `define` adds.
    """

    def __init__(
        self,
        log: Log | None = None,
        fields: Mapping[str, Field] | None = None,
        *,
        recording: bool = False,
        design: Design | None = None,
        atmosphere: float = ATMOSPHERE,
    ) -> None:
        #: False in a numbers-only run, which keeps no steps and draws no figures.
        self.recording = recording
        #: In an operating case, the design case's inputs and results; else None.
        self.design = design
        #: The pressure that gauge inputs were read against.
        self.atmosphere = atmosphere
        self._log = log or Log({})
        self._fields = fields or {}
        self._prefix = self._title = ""
        self._symbols: dict[str, float] = {"g": GRAVITY, "R_u": GAS_CONSTANT}
        self._define_inputs()

    # The working

    def step(
        self,
        label: str,
        equation: str,
        kind: Kind = NUMBER,
        /,
        *,
        value: float | None = None,
        source: Source | None = None,
        **symbols: float,
    ) -> float:
        """Evaluate and print an equation, such as "Re = rho * V * D / mu", and define its symbol.

        Pass `value` if a function has already computed it; the test kit then checks that the two
        agree. Other keywords define symbols for this step alone.
        """
        parsed = parse_equation(equation)
        known = self._symbols | symbols if symbols else self._symbols
        try:
            result = parsed.evaluate(known) if value is None else float(value)
            if self.recording:
                arguments = {name: float(known[name]) for name in parsed.names}
                self._log.working.append(
                    Step(label, parsed.symbol, equation, arguments, result, kind, "", source)
                )
        except (NameError, KeyError):
            missing = [name for name in parsed.names if name not in known]
            raise DeclarationError(
                _("'{equation}' has no value for {names}.", equation=equation, names=missing)
            ) from None
        if not math.isfinite(result):
            raise ArithmeticError(f"{equation} gives {result}")
        self._symbols[parsed.symbol] = result
        return result

    def record(
        self,
        label: str,
        symbol: str,
        value: Recorded,
        kind: Kind = NUMBER,
        /,
        *,
        method: str,
        source: Source | None = None,
        **arguments: float,
    ) -> Recorded:
        """Print a value from a table, a library or a solver, with its method and arguments."""
        if not isinstance(value, str):
            if not math.isfinite(value):
                raise ArithmeticError(f"{symbol} is {value}")
            self._symbols[symbol] = value
        if self.recording:
            self._log.working.append(
                Step(label, symbol, None, arguments, value, kind, method, source)
            )
        return value

    def define(self, **symbols: float) -> None:
        """Name values for the equations that follow."""
        self._symbols.update(symbols)

    def heading(self, title: str) -> None:
        if self.recording:
            self._log.working.append(Heading(self._titled(title)))

    def part(self, title: str, table: str | None = None) -> "Worksheet":
        """A sheet for one side or stage, under its own heading and with its own symbols.

        Its checks and messages carry `title`. With `table`, input names are that sub-table's.
        """
        self.heading(title)
        part = self._fork()
        part._title = self._titled(title)
        if table:
            part._prefix = f"{self._prefix}{table}."
            part._define_inputs()
        return part

    def trial(self) -> "Worksheet":
        """A scratch sheet for a solver's or a search's trial. Nothing on it is kept."""
        trial = self._fork()
        trial.recording = False
        trial._log = Log(dict(self._log.entries))
        return trial

    def figure(
        self,
        draw: Callable[Arguments, Figure | None],
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> None:
        """Put `draw(*arguments)` on the datasheet. It is called only when documents are made."""
        if self.recording and (figure := draw(*arguments, **keywords)):
            self._log.figures.append(figure)

    def show(self, name: str, kind: Kind) -> None:
        """Print this item's input and result `name` in the units of a kindred `kind`."""
        self._log.kinds[self._prefix + name] = kind

    # Checks and messages

    def check(
        self,
        code: str,
        label: str,
        value: float,
        kind: Kind = NUMBER,
        *,
        field: str | None = None,
        advice: str = "",
        slack: float = SLACK,
        **bounds: Unpack[Bounds],
    ) -> bool:
        """List a check, and warn with `code` if it fails. With every limit None, do nothing."""
        limits = Limits(**bounds)
        if limits == NO_LIMITS:
            return True
        passed = limits.admit(value, slack)
        self._log.checks.append(Check(code, self._titled(label), value, kind, limits, passed))
        if not passed:
            text = _(
                "{label} is {value}; it should be {limits}.",
                label=_(label, **getattr(label, "arguments", {})),
                value=Value(value, kind),
                limits=limits.describe(kind),
            )
            self.warn(
                code, _("{text} {advice}", text=text, advice=advice) if advice else text, field
            )
        return passed

    def confirm(
        self, code: str, label: str, passed: bool, advice: str, field: str | None = None
    ) -> bool:
        """List a check that has no number, and warn with `advice` if it fails."""
        self._log.checks.append(Check(code, self._titled(label), None, NUMBER, NO_LIMITS, passed))
        if not passed:
            self.warn(code, advice, field)
        return passed

    def warn(self, code: str, text: str, field: str | None = None) -> None:
        self._tell("warning", code, text, field)

    def note(self, code: str, text: str, field: str | None = None) -> None:
        """A remark for the datasheet that is no cause for concern."""
        self._tell("note", code, text, field)

    def assume(self, text: str) -> None:
        """Add to the assumptions that the note lists."""
        if self.recording:
            self._log.assumptions.append(text)

    def refuse(self, field: str, text: str) -> InputError:
        """The error to raise for an input. Say its value, why it will not do, and the mend."""
        return InputError(self._prefix + field, text)

    @property
    def warnings(self) -> set[str]:
        """The codes warned of so far: how a search judges a trial."""
        return {message.code for message in self._log.messages if message.level == "warning"}

    # Inputs and fluids

    def origin(self, name: str) -> Origin | None:
        """Where an input came from, or None if it has no value."""
        entry = self._log.entries.get(self._prefix + name)
        return entry.origin if entry else None

    def is_gauge(self, name: str) -> bool:
        """Whether a pressure was typed as a gauge one. Its value is absolute all the same."""
        entry = self._log.entries.get(self._prefix + name)
        return bool(entry and entry.gauge)

    def unused(self, *names: str) -> None:
        """Keep inputs that play no part here off the documents, and warn if one was typed."""
        for name in names:
            origin = self.origin(name)
            if origin in ("typed", "case", "link"):
                text = _("'{name}' has no effect with these inputs.", name=self._prefix + name)
                self.warn("input-ignored", text, name)
            elif origin:
                del self._log.entries[self._prefix + name]

    def state(
        self,
        fluid: Fluid,
        *,
        temperature: float | None = None,
        pressure: float | None = None,
        vapor_fraction: float | None = None,
        field: str = "fluid",
    ) -> State:
        """The fluid's state, with its package's warnings passed on. A failure refuses `field`."""
        try:
            state = fluid.state(
                temperature=temperature, pressure=pressure, vapor_fraction=vapor_fraction
            )
        except PropertyError as error:
            raise self.refuse(field, error.text) from error
        self.relay(state.messages)
        return state

    def phase(
        self,
        fluid: Fluid,
        name: PhaseName | None,
        temperature: float | None,
        pressure: float | None,
        field: str = "fluid",
    ) -> Phase:
        """The fluid as one phase. Refuses `field` unless it is all `name`; None takes either."""
        if temperature is None or pressure is None:
            raise self.refuse(
                "temperature" if temperature is None else "pressure",
                _("Give the temperature and pressure at which to evaluate the fluid."),
            )
        state = self.state(fluid, temperature=temperature, pressure=pressure, field=field)
        phase = {"gas": state.gas, "liquid": state.liquid}.get(state.phase)
        if phase is None or name not in (None, state.phase):
            raise self.refuse(
                field,
                _(
                    "The fluid '{fluid}' is {found} at {temperature} and {pressure}, but must be "
                    "{wanted} here. Check the conditions, or use another calculator.",
                    fluid=fluid.name,
                    found=STATE_LABELS[state.phase],
                    temperature=Value(temperature, TEMPERATURE),
                    pressure=Value(pressure, PRESSURE),
                    wanted=STATE_LABELS[name] if name else _("a single phase"),
                ),
            )
        return phase

    @overload
    def take(
        self, name: str, phase: Phase | None, attribute: str = "", *, required: Literal[True] = True
    ) -> float: ...

    @overload
    def take(
        self, name: str, phase: Phase | None, attribute: str = "", *, required: bool
    ) -> float | None: ...

    def take(
        self, name: str, phase: Phase | None, attribute: str = "", *, required: bool = True
    ) -> float | None:
        """The input `name`: as typed, else `attribute` (or `name`) of `phase`, else its default.

        Records the origin. With none of the three, a required input is refused.
        """
        attribute = attribute or name
        if phase is not None:
            origin: Origin = "fluid" if attribute in phase.overridden else "package"
            self._offer(name, getattr(phase, attribute), origin, phase.package)
        entry = self._log.entries.get(self._prefix + name)
        if entry is None and required:
            text = (
                _("It is missing. Type it, or name a fluid.")
                if phase is None
                else _("The package '{package}' cannot give it. Type it.", package=phase.package)
            )
            raise InputError(self._prefix + name, text, "missing-input")
        return entry.value if entry else None

    def supply(self, name: str, value: float | None, source: Fluid | str) -> float | None:
        """As `take`, for a value that is no property of one phase: a fluid's, or a databank's."""
        if isinstance(source, Fluid):
            origin: Origin = "fluid" if name in source.definition.overrides else "package"
            self._offer(name, value, origin, source.package.id)
        else:
            self._offer(name, value, "package", source)
        return self.take(name, None, required=False)

    def relay(self, messages: Iterable[Message]) -> None:
        """Pass on a package's messages, once for each code."""
        told = {message.code for message in self._log.messages}
        self._log.messages += [message for message in messages if message.code not in told]

    def product(self, name: str, **values: Fluid | float | None) -> None:
        """Offer an outlet as a stream that other items can name as "TAG.name".

        The keywords are a stream's: `fluid`, `temperature`, `pressure`, `mass_flow`, `density`...
        """
        self._log.products[name] = {key: each for key, each in values.items() if each is not None}

    def _offer(self, name: str, value: float | None, origin: Origin, package: str) -> None:
        path = self._prefix + name
        if value is None or self.origin(name) not in (None, "default", "package", "fluid"):
            return
        if not math.isfinite(value):
            raise self.refuse(name, _("The package gave no finite value for it. Type it."))
        self._log.entries[path] = Entry(float(value), origin, package)
        if symbol := self._fields[path].symbol:
            self._symbols[symbol] = value

    def _define_inputs(self) -> None:
        for path, entry in self._log.entries.items():
            field = self._fields[path]
            if field.symbol and path == self._prefix + field.name:
                self._symbols[field.symbol] = entry.value

    def _fork(self) -> "Worksheet":
        fork = copy(self)
        fork._symbols = dict(self._symbols)
        return fork

    def _titled(self, text: str) -> str:
        return _("{part}: {text}", part=self._title, text=text) if self._title else text

    def _tell(self, level: Level, code: str, text: str, field: str | None) -> None:
        path = field and self._prefix + field
        self._log.messages.append(Message(level, code, self._titled(text), path))
