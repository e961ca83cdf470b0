"""The cubic packages against CoolProp: python benchmarks/property_accuracy.py

Prints, as a Markdown table, the lowest and highest error in per cent over each group of states.
CoolProp is called directly. Its transport properties of mixtures are no reference, so those
columns are for the pure fluids of a group only.
"""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from CoolProp import CoolProp

from workbench import Fluid, FluidDefinition, Phase, PhaseName
from workbench.constants import BAR
from workbench_properties import workbench_property_packages

NATURAL_GAS = {"Methane": 0.9, "Ethane": 0.05, "Propane": 0.02, "Nitrogen": 0.015, "CO2": 0.015}
GASES = [{"Methane": 1.0}, {"Nitrogen": 1.0}, NATURAL_GAS]
#: The package, our property and CoolProp's, by column.
COLUMNS = {
    "Density, PR": ("peng-robinson", "density", "rhomass"),
    "Density, SRK": ("srk", "density", "rhomass"),
    "Heat capacity, PR": ("peng-robinson", "heat_capacity", "cpmass"),
    "Viscosity, PR": ("peng-robinson", "viscosity", "viscosity"),
    "Conductivity, PR": ("peng-robinson", "thermal_conductivity", "conductivity"),
}
PACKAGES = {package.id: package for package in workbench_property_packages()}


class Sample(NamedTuple):
    composition: dict[str, float]
    phase: PhaseName
    temperature: float
    pressure: float


def grid(
    fluids: list[dict[str, float]], phase: PhaseName, kelvin: list[float], bar: list[float]
) -> list[Sample]:
    return [Sample(fluid, phase, t, p * BAR) for fluid, t, p in product(fluids, kelvin, bar)]


def reduced_grid(
    names: list[str], phase: PhaseName, temperatures: list[float], pressures: list[float]
) -> list[Sample]:
    """States at multiples of each fluid's critical temperature and pressure."""
    return [
        Sample(
            {name: 1.0},
            phase,
            t * CoolProp.PropsSI("Tcrit", name),
            p * CoolProp.PropsSI("pcrit", name),
        )
        for name, t, p in product(names, temperatures, pressures)
    ]


def groups() -> dict[str, list[Sample]]:
    alkanes = ["Propane", "n-Butane", "n-Hexane", "n-Decane", "Toluene"]
    return {
        "Methane, nitrogen, natural gas; 280-400 K, 1-100 bar": grid(
            GASES, "gas", [280, 320, 400], [1, 30, 60, 100]
        ),
        "The same at 200-300 bar": grid(GASES, "gas", [280, 320, 400], [200, 300]),
        "Hydrogen; 280-400 K, 1-300 bar": grid(
            [{"Hydrogen": 1.0}], "gas", [280, 400], [1, 100, 300]
        ),
        "CO2, ethane; 1.03-1.08 Tc, 1.2-1.6 Pc": reduced_grid(
            ["CO2", "Ethane"], "gas", [1.03, 1.08], [1.2, 1.6]
        ),
        "Liquid C3, C4, C6, C10, toluene; 0.5-0.9 Tc, 0.6-1 Pc": reduced_grid(
            alkanes, "liquid", [0.5, 0.7, 0.9], [0.6, 1.0]
        ),
        "Liquid propane-butane; 250-330 K, 25 bar": grid(
            [{"Propane": 0.6, "n-Butane": 0.4}], "liquid", [250, 300, 330], [25]
        ),
        "Liquefied natural gas; 110-140 K, 20 bar": grid(
            [{"Methane": 0.92, "Ethane": 0.06, "Propane": 0.02}], "liquid", [110, 140], [20]
        ),
        "Liquid water, methanol; 290-400 K, 20 bar": grid(
            [{"Water": 1.0}, {"Methanol": 1.0}], "liquid", [290, 350, 400], [20]
        ),
    }


def ours(package: str, sample: Sample) -> Phase:
    definition = FluidDefinition(name="sample", package=package, composition=sample.composition)
    return Fluid(definition, PACKAGES[package]).phase(*sample[1:])


def reference(name: str, sample: Sample) -> float:
    state = CoolProp.AbstractState("HEOS", "&".join(sample.composition))
    state.set_mole_fractions(list(sample.composition.values()))
    if sample.phase == "liquid":
        state.specify_phase(CoolProp.iphase_liquid)
    state.update(CoolProp.PT_INPUTS, sample.pressure, sample.temperature)
    return float(getattr(state, name)())


def errors(samples: list[Sample], package: str, name: str, theirs: str) -> Iterator[float]:
    for sample in samples:
        if len(sample.composition) == 1 or name in ("density", "heat_capacity"):
            yield 100 * (getattr(ours(package, sample), name) / reference(theirs, sample) - 1)


if __name__ == "__main__":
    print(f"| Fluids and states | {' | '.join(COLUMNS)} |\n|{'---|' * (len(COLUMNS) + 1)}")
    for title, samples in groups().items():
        found = [list(errors(samples, *column)) for column in COLUMNS.values()]
        cells = [f"{min(each):+.1f} to {max(each):+.1f}" if each else "" for each in found]
        print(f"| {title} | {' | '.join(cells)} |")
