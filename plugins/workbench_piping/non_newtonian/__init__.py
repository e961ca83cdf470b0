"""`line.non_newtonian`: a power-law liquid or a Bingham plastic in a full pipe."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping import line, sources
from workbench_piping.non_newtonian.declarations import Inputs, Results
from workbench_piping.non_newtonian.procedure import calculate

CALCULATOR = Calculator(
    id="line.non_newtonian",
    title=_("Non-Newtonian line"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the pressure drop or the bore of a line of power-law or Bingham liquid."),
    method=_(
        "The exact laminar solutions, up to the transition of Ryan and Johnson or of Hanks. "
        "Beyond it, Dodge and Metzner for a power law; Colebrook or Darby for a Bingham plastic."
    ),
    assumptions=(
        _("Steady flow of a liquid that neither settles nor changes with time, in a full pipe."),
        _("Turbulent power-law flow, and Darby's equation, are for smooth pipe."),
        _("Fittings take their turbulent coefficients, raised in slow flow by a rough rule."),
    ),
    unverified=(
        _("Dodge and Metzner's equation."),
        _("Hanks's criterion for transition."),
        _("Crane's equivalent lengths for tees."),
    ),
    sources=(
        sources.RYAN_JOHNSON,
        sources.DODGE_METZNER,
        sources.HANKS,
        sources.DARBY,
        sources.COLEBROOK,
        sources.STEFFE,
        sources.CRANE,
        sources.PIPE_STANDARD,
    ),
    example={
        "rheology": "bingham",
        "volume_flow": "30 m3/h",
        "density": "1300 kg/m3",
        "yield_stress": "6 Pa",
        "plastic_viscosity": "20 cP",
        "nominal_size": "4 in",
        "length": "100 m",
        "elevation_change": "5 m",
        "loss_coefficient": 4,
        "max_pressure_drop": "1.5 bar",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=line.equipment,
    columns=(*line.COLUMNS, "regime"),
    libraries=("fluids",),
)
