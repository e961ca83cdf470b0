"""What the packages share in answering: their range, their failures and their states."""

import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import pairwise
from typing import NamedTuple

from workbench import (
    Kind,
    Message,
    Phase,
    PhaseName,
    PropertyError,
    State,
    Value,
    WorkbenchError,
    _,
    find_root,
    kinds,
    log_grid,
)

DATUM_TEMPERATURE = 298.15  # K
IDEAL_GAS_DATUM = _("ideal gas at 298.15 K, without heats of formation")


class Range(NamedTuple):
    """The states for which a package answers at all."""

    min_temperature: float
    max_temperature: float
    max_pressure: float
    min_pressure: float = 1e-6

    def require(self, temperature: float | None, pressure: float | None) -> None:
        _require_between(temperature, self.min_temperature, self.max_temperature, kinds.TEMPERATURE)
        _require_between(pressure, self.min_pressure, self.max_pressure, kinds.PRESSURE)


def conditions(temperature: float | None, pressure: float | None) -> list[Value]:
    """Those of the two that are given, for a message."""
    given = ((temperature, kinds.TEMPERATURE), (pressure, kinds.PRESSURE))
    return [Value(value, kind) for value, kind in given if value is not None]


@contextmanager
def solving(temperature: float | None, pressure: float | None) -> Iterator[None]:
    """Turn a library's failure, which may be an exception of any class, into a `PropertyError`."""
    try:
        with warnings.catch_warnings(action="ignore"):  # of trial points; the answer is checked
            yield
    except WorkbenchError:
        raise
    except Exception as error:
        raise no_solution(temperature, pressure) from error


def no_solution(temperature: float | None, pressure: float | None) -> PropertyError:
    return PropertyError(
        _(
            "The property package found no solution at {conditions}. "
            "Check the conditions, or try another package.",
            conditions=conditions(temperature, pressure),
        )
    )


def no_saturation(
    vapor_fraction: float, temperature: float | None, pressure: float | None
) -> PropertyError:
    return PropertyError(
        _(
            "No state with a vapor fraction of {fraction} was found at {conditions}. "
            "That is outside the fluid's two-phase region, or too near its critical point.",
            fraction=float(vapor_fraction),
            conditions=conditions(temperature, pressure),
        )
    )


def wrong_phase(name: PhaseName, temperature: float, pressure: float) -> PropertyError:
    at = conditions(temperature, pressure)
    if name == "gas":
        return PropertyError(_("The fluid cannot be a gas at {conditions}.", conditions=at))
    return PropertyError(_("The fluid cannot be a liquid at {conditions}.", conditions=at))


def supersaturated_density(
    pressure_at: Callable[[float], float], saturated: float, temperature: float, pressure: float
) -> float:
    """The density of a gas past its dew point, for as long as its isotherm goes on rising."""
    for low, high in pairwise(log_grid(saturated, 2 * saturated, 36)):
        if pressure_at(high) <= pressure_at(low):
            break
        if pressure_at(high) >= pressure:
            return find_root(lambda density: pressure_at(density) - pressure, low, high)
    raise wrong_phase("gas", temperature, pressure)


def below_freezing(name: str, triple_temperature: float) -> Message:
    text = _(
        "The temperature is below the triple point of {name}, {triple}. Solids are not modeled.",
        name=name,
        triple=Value(triple_temperature, kinds.TEMPERATURE),
    )
    return Message("warning", "below-freezing", text)


def one_phase(name: PhaseName, phase: Phase, temperature: float, pressure: float) -> State:
    return State(
        phase=name,
        temperature=temperature,
        pressure=pressure,
        vapor_fraction=1.0 if name == "gas" else 0.0,
        gas=phase if name == "gas" else None,
        liquid=phase if name == "liquid" else None,
    )


def two_phases(
    gas: Phase, liquid: Phase, vapor_fraction: float, temperature: float, pressure: float
) -> State:
    """A gas and a liquid in equilibrium, of which one is incipient at either end."""
    return State(
        phase="liquid" if vapor_fraction == 0 else "gas" if vapor_fraction == 1 else "two-phase",
        temperature=temperature,
        pressure=pressure,
        vapor_fraction=vapor_fraction,
        gas=gas,
        liquid=liquid,
        k_values=_ratios(gas.fractions, liquid.fractions),
    )


def _ratios(gas: Mapping[str, float], liquid: Mapping[str, float]) -> dict[str, float]:
    return {name: gas[name] / share for name, share in liquid.items() if share > 0}


def _require_between(value: float | None, low: float, high: float, kind: Kind) -> None:
    if value is not None and not low <= value <= high:
        raise PropertyError(
            _(
                "{value} is outside the range of the property package for this fluid, "
                "{low} to {high}.",
                value=Value(value, kind),
                low=Value(low, kind),
                high=Value(high, kind),
            )
        )
