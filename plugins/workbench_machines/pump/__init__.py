"""`pump.centrifugal`: a centrifugal pump between two vessels."""

from pathlib import Path

from workbench import Calculator, _
from workbench_machines.pump.declarations import Inputs, Results
from workbench_machines.pump.procedure import calculate
from workbench_machines.sources import API_610, HYDRAULIC_INSTITUTE
from workbench_piping.sources import CHURCHILL, CRANE, GARCIA_GONZALEZ


def _line_sizes(inputs: Inputs, results: Results) -> dict[str, str | None]:
    return {
        "suction.nominal_size": results.suction.nominal_size,
        "discharge.nominal_size": results.discharge.nominal_size if results.discharge else None,
    }


CALCULATOR = Calculator(
    id="pump.centrifugal",
    title=_("Centrifugal pump"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the NPSH available, head, power and motor of a pump between two vessels and, "
        "given a vendor's curve, where it will run."
    ),
    method=_(
        "An energy balance on each side, with Darcy-Weisbach friction. The vendor's curve is "
        "scaled by the affinity laws and corrected for viscosity by ANSI/HI 9.6.7."
    ),
    assumptions=(
        _("Steady flow of a Newtonian liquid of constant properties, through a radial pump."),
        _("Pressures at the pump are total pressures at its centerline, velocity head included."),
        _("Elevations are from the pump's centerline. Shut-off is taken at the lowest level too."),
        _("Losses in equipment and in the control valve go as the square of the flow."),
        _(
            "Operating cases keep the design's lines, equipment losses and motor. The control "
            "valve's drop, the efficiency and the NPSH required stay as typed."
        ),
    ),
    unverified=(
        _("The motor margins of API 610, and the lists of standard motors."),
        _("The constants of ANSI/HI 9.6.7, which were checked only against secondary accounts."),
        _("Crane's equivalent lengths for tees."),
    ),
    sources=(GARCIA_GONZALEZ, HYDRAULIC_INSTITUTE, API_610, CHURCHILL, CRANE),
    example={
        "volume_flow": "80 m3/h",
        "density": "560 kg/m3",
        "viscosity": "0.15 cP",
        "saturated": True,
        "flow_margin": "20 %",
        "efficiency": "68 %",
        "npsh_required": "2.8 m",
        "motor_series": "iec",
        "suction": {
            "pressure": "8 barg",
            "max_pressure": "10.5 barg",
            "elevation": "4.5 m",
            "length": "12 m",
            "fittings": {"entrance": 1, "elbow_90_long_radius": 3, "gate_valve": 1},
            "max_velocity": "1.2 m/s",
        },
        "discharge": {
            "pressure": "8.5 barg",
            "elevation": "32 m",
            "control_valve_pressure_drop": "0.7 bar",
            "length": "70 m",
            "fittings": {"elbow_90_long_radius": 8, "swing_check_valve": 1, "exit": 1},
            "max_velocity": "3 m/s",
        },
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=_line_sizes,
    columns=(
        "fluid",
        "rated_flow",
        "density",
        "suction_pressure",
        "discharge_pressure",
        "head",
        "npsh_available",
        "efficiency",
        "shaft_power",
        "motor_power",
    ),
    libraries=("fluids", "scipy"),
)
