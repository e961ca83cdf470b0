"""`line.gas`: compressible flow, isothermal or adiabatic."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping import line, sources
from workbench_piping.gas.declarations import Inputs, Results
from workbench_piping.gas.procedure import calculate

CALCULATOR = Calculator(
    id="line.gas",
    title=_("Gas line"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the pressure at either end of a gas line, its size, or the flow that it passes."
    ),
    method=_(
        "Compressible flow with friction and acceleration, isothermal or adiabatic (Fanno), "
        "up to choking. Fittings add their loss coefficients to the pipe's."
    ),
    assumptions=(
        _("Steady flow of a gas in a pipe of one size. Elevation is neglected."),
        _("One compressibility, viscosity and friction factor hold along the whole line."),
        _("Pressures and temperatures are static, inside the pipe."),
    ),
    unverified=(_("Crane's equivalent lengths for tees."),),
    sources=sources.FRICTION_AND_FITTINGS,
    example={
        "standard_flow": "25 MMscfd",
        "temperature": "100 degF",
        "inlet_pressure": "250 psig",
        "molar_mass": "19.5 g/mol",
        "compressibility": 0.96,
        "viscosity": "0.012 cP",
        "length": "1200 ft",
        "fittings": {"elbow_90_long_radius": 8, "ball_valve": 2},
        "max_velocity": "100 ft/s",
        "max_pressure_drop": "15 psi",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=line.equipment,
    columns=(*line.COLUMNS, "mach_number"),
    libraries=("fluids",),
)
