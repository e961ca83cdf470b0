"""The homogeneous-equilibrium model: a mist without slip, expanding between the taps."""

import math
from typing import NamedTuple

from workbench import Fluid, NoRootError, PropertyError, State, Worksheet, _, find_root, kinds
from workbench_metering.wet_gas.sources import WET_GAS_THESIS
from workbench_metering.wet_gas.stream import Stream

SPECIFIC_VOLUME = kinds.Kind("specific_volume", "m3/kg", "m3/kg", "m3/kg", "ft3/lb")

#: Below this differential over upstream pressure, a flash cannot resolve the change of state.
_LEAST_FLASHED_RATIO = 1e-6
_NO_FLASH = _(
    "The package cannot flash this fluid at constant entropy. Type the liquid load, or choose "
    "another method."
)


class Path(NamedTuple):
    """The specific volume at each tap, and the integral of v dP between them."""

    upstream_volume: float
    downstream_volume: float
    work: float

    def ideal_flow(self, beta: float, bore: float) -> float:
        """The flow of gas and liquid together, with a discharge coefficient of 1."""
        approach = 1 - beta**4 * (self.upstream_volume / self.downstream_volume) ** 2
        return (
            math.pi * bore**2 * math.sqrt(2 * self.work / approach) / (4 * self.downstream_volume)
        )


def _volumes(stream: Stream, mass_ratio: float) -> tuple[float, float]:
    """Of the gas and of the liquid in a unit mass of the stream."""
    gas = 1 / ((1 + mass_ratio) * stream.gas_density)
    return gas, gas * mass_ratio * stream.density_ratio


def mixture_viscosity(stream: Stream, mass_ratio: float) -> float:
    gas, liquid = _volumes(stream, mass_ratio)
    return (gas * stream.gas_viscosity + liquid * stream.liquid_viscosity) / (gas + liquid)


def _polytropic_work(product: float, pressure_logarithm: float, fall: float) -> float:
    """`product` is P v upstream, and `fall` the logarithm of that over P v downstream."""
    return -product * pressure_logarithm * (-math.expm1(-fall) / fall if fall else 1)


def frozen_path(stream: Stream, mass_ratio: float, pressure: float, differential: float) -> Path:
    """No mass passes between the phases, and the gas expands isentropically."""
    gas, liquid = _volumes(stream, mass_ratio)
    logarithm, power = math.log1p(-differential / pressure), 1 / stream.isentropic_exponent
    work = _polytropic_work(pressure * gas, logarithm, (power - 1) * logarithm)
    return Path(
        gas + liquid, gas * math.exp(-power * logarithm) + liquid, work + liquid * differential
    )


def flashed_path(
    stream: Stream, mass_ratio: float, pressure: float, differential: float, swelling: float
) -> Path:
    """A polytrope to the downstream flash, whose volume is `swelling` times the upstream one."""
    volume, logarithm = sum(_volumes(stream, mass_ratio)), math.log1p(-differential / pressure)
    work = _polytropic_work(pressure * volume, logarithm, -logarithm - math.log(swelling))
    return Path(volume, volume * swelling, work)


def isentropic_swelling(fluid: Fluid, upstream: State, differential: float) -> float | None:
    """The specific volume after an isentropic flash over that before; None if too near to tell."""
    if differential < _LEAST_FLASHED_RATIO * upstream.pressure:
        return None
    pressure = upstream.pressure - differential

    def state_at(temperature: float) -> State:
        return fluid.state(temperature=temperature, pressure=pressure)

    def entropy_gain(temperature: float) -> float:
        return _known(state_at(temperature).entropy) - _known(upstream.entropy)

    # No gas cools faster than a monatomic one, whose exponent here is 0.4.
    coldest = upstream.temperature * math.sqrt(pressure / upstream.pressure)
    try:
        temperature = find_root(entropy_gain, coldest, upstream.temperature)
    except NoRootError:
        raise PropertyError(_NO_FLASH) from None
    if abs(entropy_gain(temperature)) > 1e-3 * abs(entropy_gain(upstream.temperature)):
        raise PropertyError(_NO_FLASH)  # a pure fluid's entropy jumps where it condenses
    return _known(upstream.density) / _known(state_at(temperature).density)


def _known(value: float | None) -> float:
    if value is None:
        raise PropertyError(_NO_FLASH)
    return value


def work_path(sheet: Worksheet, stream: Stream, path: Path, is_flashed: bool) -> None:
    """The working of `path`, as `v_1`, `v_2` and `I`. The sheet must have `rho_m` and `x_g`."""
    sheet.step(_("Upstream specific volume"), "v_1 = 1 / rho_m", SPECIFIC_VOLUME)
    sheet.step(_("Downstream over upstream pressure"), "t = 1 - dP / P_1")
    if is_flashed:
        swelling = path.downstream_volume / path.upstream_volume
        sheet.record(
            _("Growth in volume"),
            "r_v",
            swelling,
            method=_("from an isentropic flash to the downstream tap"),
        )
        fall = sheet.step(_("Polytropic term"), "a = -ln(t * r_v)")
        volume, work = "v_1 * r_v", "-P_1 * v_1 * ln(t)" + (" * (1 - exp(-a)) / a" if fall else "")
    else:
        volume, work = (
            "x_g * t**(-1 / k) / rho_g",
            "x_g * P_1 * k * (1 - t**((k - 1) / k)) / (rho_g * (k - 1))",
        )
        if stream.isentropic_exponent == 1:
            work = "-x_g * P_1 * ln(t) / rho_g"
        if stream.liquid_density:
            volume, work = f"{volume} + (1 - x_g) / rho_l", f"{work} + (1 - x_g) * dP / rho_l"
    sheet.step(
        _("Downstream specific volume"),
        f"v_2 = {volume}",
        SPECIFIC_VOLUME,
        value=path.downstream_volume,
    )
    sheet.step(
        _("Work of expansion"),
        f"I = {work}",
        kinds.SPECIFIC_ENERGY,
        value=path.work,
        source=WET_GAS_THESIS,
    )
