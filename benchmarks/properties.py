"""The speed of the property packages.

Times are the processor time of a whole new process, so they include its imports.
"""

import subprocess
import sys
from unittest import mock

from measuring import ENVIRONMENT, Figure

import workbench
from workbench_properties.cubic.model import CubicModel

GAS = {
    "nitrogen": 0.01,
    "carbon dioxide": 0.02,
    "methane": 0.85,
    "ethane": 0.06,
    "propane": 0.03,
    "isobutane": 0.008,
    "butane": 0.012,
    "isopentane": 0.004,
    "pentane": 0.003,
    "hexane": 0.003,
}
FLUID = {"package": "peng-robinson", "composition": GAS}
CONDITIONS = {"temperature": "300 K", "pressure": "50 bara"}

TYPED_ITEM = """
import sys, workbench
workbench.calculate(
    "line.liquid", volume_flow="300 gpm", density="62.4 lb/ft3", viscosity="1 cP",
    length="250 ft", nominal_size="4 in",
)
print(sum(name in sys.modules for name in ("thermo", "CoolProp")))
"""
FLUID_ITEM = f"""
import workbench
workbench.calculate("fluid.state", fluid={FLUID!r}, **{CONDITIONS!r})
"""
PLAIN_THERMO = f"""
from thermo import PRMIX, CEOSGas, CEOSLiquid, ChemicalConstantsPackage, FlashVL
from thermo.interaction_parameters import IPDB
constants, curves = ChemicalConstantsPackage.from_IDs({list(GAS)!r})
kijs = IPDB.get_ip_asymmetric_matrix("ChemSep PR", constants.CASs, "kij")
options = dict(Tcs=constants.Tcs, Pcs=constants.Pcs, omegas=constants.omegas, kijs=kijs)
gas = CEOSGas(PRMIX, options, HeatCapacityGases=curves.HeatCapacityGases)
liquid = CEOSLiquid(PRMIX, options, HeatCapacityGases=curves.HeatCapacityGases)
FlashVL(constants, curves, gas=gas, liquid=liquid).flash(T=300, P=50e5, zs={list(GAS.values())!r})
"""


def measure() -> list[Figure]:
    """Each claim, its figure and its target."""
    _last_number(f"{FLUID_ITEM}\nprint(0)")  # the first run fills the cache of components
    return [
        ("Of thermo and CoolProp, imported for typed properties", _last_number(TYPED_ITEM), "0"),
        (
            "Second run of a ten-component gas, over a plain thermo script",
            _seconds(FLUID_ITEM) / _seconds(PLAIN_THERMO),
            "under 0.5",
        ),
        ("Flashes for a state that is asked for twice", _flashes_of_a_repeated_state(), "1"),
    ]


def _last_number(script: str) -> float:
    return float(
        subprocess.check_output([sys.executable, "-c", script], env=ENVIRONMENT).split()[-1]
    )


def _seconds(script: str) -> float:
    """The better of two runs."""
    timed = f"{script}\nimport time\nprint(time.process_time())"
    return min(_last_number(timed), _last_number(timed))


def _flashes_of_a_repeated_state() -> float:
    with mock.patch.object(CubicModel, "flash", autospec=True, side_effect=CubicModel.flash) as spy:
        workbench.calculate("fluid.state", fluid=FLUID, cases={"again": {}}, **CONDITIONS)
    return float(spy.call_count)
