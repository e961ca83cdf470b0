"""What the train asks of a method: the gas's behavior in one stage and in one cooler."""

from typing import NamedTuple, Protocol

from workbench import InputError, Value, Worksheet, _, kinds
from workbench_machines.compressor.declarations import EFFICIENCIES, Inputs

#: No outlet temperature is sought or believed above this, in K.
HOTTEST = 3000.0


class Conditions(NamedTuple):
    """A stage's inlet and its outlet pressure, which are `T_1`, `P_1` and `P_2` on its sheet."""

    temperature: float
    pressure: float
    outlet_pressure: float


class Compression(NamedTuple):
    """One stage, for each unit of mass."""

    outlet_temperature: float
    isentropic_outlet_temperature: float
    inlet_compressibility: float
    outlet_compressibility: float
    polytropic_exponent: float
    polytropic_efficiency: float
    isentropic_efficiency: float
    isentropic_head: float


class Gas(Protocol):
    @property
    def molar_mass(self) -> float: ...

    @property
    def heat_capacity_ratio(self) -> float | None:
        """At the first inlet, if the method uses one."""

    def work_inlet(self, sheet: Worksheet, stage: Conditions) -> float:
        """The compressibility at a stage's inlet, `Z_1`."""

    def work_compression(self, sheet: Worksheet, stage: Conditions) -> Compression:
        """Defines `T_2`, `Z_1`, `Z_2`, `eta_p` and the work for each unit of mass, `w`."""

    def work_cooler(self, sheet: Worksheet, temperature: float, pressure: float) -> float:
        """The heat removed after the stage just worked, to leave the gas in this state."""


def require_possible_outlet(sheet: Worksheet, measured: float, isentropic: float) -> None:
    if measured < isentropic * (1 - 1e-9):
        raise sheet.refuse(
            "outlet_temperature",
            _(
                "{measured} is below the isentropic outlet temperature, {isentropic}, which no "
                "uncooled stage can reach. Check the readings and the gas.",
                measured=Value(measured, kinds.TEMPERATURE),
                isentropic=Value(isentropic, kinds.TEMPERATURE),
            ),
        )


def too_hot(inputs: Inputs, sheet: Worksheet) -> InputError:
    return sheet.refuse(
        next(name for name in EFFICIENCIES if getattr(inputs, name) is not None),
        _(
            "The gas would leave above {temperature}. Check this value and the pressures, or use "
            "more stages.",
            temperature=Value(HOTTEST, kinds.TEMPERATURE),
        ),
    )
