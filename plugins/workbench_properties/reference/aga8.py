"""Natural gas by the two equations of AGA Report No. 8, DETAIL and GERG-2008, on pyaga8.

The library does not know the phase, and answers nonsense as readily as sense. So a cubic
equation checks the phase, and the range and the answer are checked here.
"""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import attrs
import pyaga8

from workbench import (
    STATE_LABELS,
    FluidModel,
    Message,
    Phase,
    PhaseName,
    PropertyError,
    State,
    Value,
    _,
    kinds,
)
from workbench.constants import ZERO_CELSIUS
from workbench_properties import answers
from workbench_properties.cubic.model import CubicModel
from workbench_properties.databank.matching import Mixture
from workbench_properties.databank.species import Species
from workbench_properties.names import canonical_name

#: The library's name for each of our component keys.
_ATTRIBUTES = {
    **{
        key: key.replace("-", "_")
        for key in (
            *("methane", "ethane", "propane", "isobutane", "n-butane", "isopentane", "n-pentane"),
            *("nitrogen", "carbon-dioxide", "hydrogen", "oxygen", "carbon-monoxide", "water"),
            *("hydrogen-sulfide", "helium", "argon"),
        )
    },
    **{f"n-{name}": name for name in ("hexane", "heptane", "octane", "nonane", "decane")},
    "neopentane": "isopentane",
}
#: Where each equation has its stated accuracy, and where it answers at all.
_NORMAL_RANGES = {
    "aga8-detail": answers.Range(ZERO_CELSIUS - 8, ZERO_CELSIUS + 62, 12e6),
    "gerg-2008": answers.Range(90.0, 450.0, 35e6),
}
_WIDEST_RANGES = {
    "aga8-detail": answers.Range(143.0, 700.0, 280e6, min_pressure=1e-3),
    "gerg-2008": answers.Range(60.0, 700.0, 140e6, min_pressure=1e-3),
}
_IDEAL_PRESSURE = 1e-3  # Pa


class Aga8Model(FluidModel):
    def __init__(self, method: str, composition: Mapping[str, float]) -> None:
        self._method = method
        self._mixture = mixture = Mixture(composition)
        mixture.require_known(lambda species: bool(_attribute(species)))
        self._shares: dict[str, float] = {}
        for species, share in zip(mixture.species, mixture.fractions, strict=True):
            name = _attribute(species)
            self._shares[name] = self._shares.get(name, 0.0) + share
        self._guide = CubicModel("peng-robinson", mixture)
        self.components = mixture.components(lambda species: _molar_mass(method, species))
        if any(canonical_name(each.cas) == "neopentane" for each in mixture.species):
            text = _("AGA 8 has no neopentane, so it is counted as isopentane.")
            self.messages = (Message("note", "neopentane-lumped", text),)

    def flash(self, temperature: float, pressure: float) -> State:
        gas = self.phase("gas", temperature, pressure)
        doubts = tuple(self._phase_doubts(temperature, pressure))
        return attrs.evolve(
            answers.one_phase("gas", gas, temperature, pressure),
            phase_checked=not doubts,
            messages=(*doubts, *self._range_doubts(temperature, pressure)),
        )

    def phase(self, name: PhaseName, temperature: float, pressure: float) -> Phase:
        if name != "gas":
            raise PropertyError(_("This package is for gases only."))
        _WIDEST_RANGES[self._method].require(temperature, pressure)
        with answers.solving(temperature, pressure):
            gas = self._solve(temperature, pressure)
            ideal = self._solve(temperature, _IDEAL_PRESSURE)
        if not (0.05 < gas.z < 5 and gas.dp_dd > 0 and 0 < gas.cv < gas.cp):
            raise answers.no_solution(temperature, pressure)
        molar_mass = gas.mm / 1000
        return Phase(
            fractions=self._mixture.named_fractions(self._mixture.fractions),
            molar_mass=molar_mass,
            density=gas.d * gas.mm,
            compressibility=gas.z,
            enthalpy=gas.h / molar_mass,
            entropy=gas.s / molar_mass,
            heat_capacity=gas.cp / molar_mass,
            ideal_gas_heat_capacity=ideal.cp / molar_mass,
            heat_capacity_ratio=ideal.cp / ideal.cv,
            real_heat_capacity_ratio=gas.cp / gas.cv,
            isentropic_exponent=gas.kappa,
            speed_of_sound=gas.w,
        )

    def _solve(self, temperature: float, pressure: float) -> Any:
        equation = _equation(self._method, self._shares)
        equation.temperature, equation.pressure = temperature, pressure / 1000
        equation.calc_density(*((0,) if self._method == "gerg-2008" else ()))
        equation.calc_properties()
        return equation

    def _phase_doubts(self, temperature: float, pressure: float) -> Iterator[Message]:
        try:
            found = self._guide.flash(temperature, pressure).phase
        except PropertyError:
            text = _("AGA 8 takes the fluid to be a gas, and Peng-Robinson could not confirm it.")
        else:
            if found == "gas":
                return
            text = _(
                "AGA 8 takes the fluid to be a gas, but Peng-Robinson finds it {found} at "
                "{conditions}. The properties hold only for a gas.",
                found=STATE_LABELS[found],
                conditions=answers.conditions(temperature, pressure),
            )
        yield Message("warning", "aga8-phase", text)

    def _range_doubts(self, temperature: float, pressure: float) -> Iterator[Message]:
        low, high, most, _least = _NORMAL_RANGES[self._method]
        if not (low - 1e-9 <= temperature <= high + 1e-9 and pressure <= most):
            text = _(
                "The equation has its stated accuracy only from {low} to {high}, up to {most}.",
                low=Value(low, kinds.TEMPERATURE),
                high=Value(high, kinds.TEMPERATURE),
                most=Value(most, kinds.PRESSURE),
            )
            yield Message("warning", "aga8-range", text)


def _attribute(species: Species) -> str:
    return _ATTRIBUTES.get(canonical_name(species.cas) or "", "")


def _equation(method: str, shares: Mapping[str, float]) -> Any:
    """A new one each time, for a used one carries terms over from its last temperature."""
    composition = pyaga8.Composition()
    for name, share in shares.items():
        setattr(composition, name, share)
    equation = pyaga8.Gerg2008() if method == "gerg-2008" else pyaga8.Detail()
    equation.set_composition(composition)
    return equation


@cache
def _molar_mass(method: str, species: Species) -> float:
    """The equation's own, so that the fluid's molar mass agrees with its density."""
    if not _attribute(species):
        return species.molar_mass
    equation = _equation(method, {_attribute(species): 1.0})
    equation.calc_molar_mass()
    return float(equation.mm) / 1000
