"""`line.liquid`: a Newtonian liquid in a full pipe."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping import line, sources
from workbench_piping.liquid.declarations import Inputs, Results
from workbench_piping.liquid.procedure import calculate

CALCULATOR = Calculator(
    id="line.liquid",
    title=_("Liquid line"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the pressure drop of a liquid line, its size, or the flow that it passes."),
    method=_(
        "Darcy-Weisbach friction, with loss coefficients for the fittings and the static head."
    ),
    assumptions=(
        _("Steady flow of a Newtonian liquid of constant properties, in a full pipe of one size."),
        _("A velocity head is counted only where an entrance or an exit is among the fittings."),
    ),
    unverified=(_("Crane's equivalent lengths for tees."),),
    sources=sources.FRICTION_AND_FITTINGS,
    example={
        "volume_flow": "300 gpm",
        "density": "62.4 lb/ft3",
        "viscosity": "1 cP",
        "inlet_pressure": "60 psig",
        "length": "250 ft",
        "elevation_change": "20 ft",
        "fittings": {"elbow_90_long_radius": 6, "gate_valve": 2, "exit": 1},
        "max_velocity": "10 ft/s",
        "max_pressure_gradient": "2 psi/100 ft",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=line.equipment,
    columns=line.COLUMNS,
    libraries=("fluids",),
)
