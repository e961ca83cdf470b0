"""`line.two_phase`: gas and liquid together, without flashing."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping import line, sources
from workbench_piping.two_phase.declarations import Inputs, Results
from workbench_piping.two_phase.procedure import calculate

CALCULATOR = Calculator(
    id="line.two_phase",
    title=_("Two-phase line"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the pressure drop or the size of a line of gas and liquid, and its regime."),
    method=_(
        "Friction by the method chosen, beside five others. The regime is Taitel and Dukler's, "
        "the holdup Rouhani and Axelsson's, and the erosional velocity that of API RP 14E."
    ),
    assumptions=(
        _("Steady flow of constant properties, without flashing. Acceleration is neglected."),
        _("Friction and regimes are those of horizontal pipe, whatever the elevation change."),
        _("A rise takes the head of both phases; a fall is credited with that of the gas alone."),
        _(
            "The friction method applies to each phase alone, to Baker and to homogeneous flow. "
            "The other methods have their own, and Lockhart and Martinelli's is for smooth pipe."
        ),
    ),
    unverified=(
        _("The fitted boundaries of Baker's chart."),
        _("Baker's multipliers for dispersed and slug flow, and the 10 in cap on the annular one."),
        _("Crane's equivalent lengths for tees."),
    ),
    sources=(
        sources.FRIEDEL,
        sources.MULLER_STEINHAGEN_HECK,
        sources.BEGGS_BRILL,
        sources.LOCKHART_MARTINELLI,
        sources.BAKER,
        sources.TAITEL_DUKLER,
        sources.ROUHANI_AXELSSON,
        sources.API_14E,
        *sources.FRICTION_AND_FITTINGS,
    ),
    example={
        "liquid_mass_flow": "40000 lb/h",
        "gas_mass_flow": "25000 lb/h",
        "liquid_density": "33.5 lb/ft3",
        "gas_density": "2 lb/ft3",
        "liquid_viscosity": "0.11 cP",
        "gas_viscosity": "0.01 cP",
        "surface_tension": "5.7 dyn/cm",
        "inlet_pressure": "200 psig",
        "length": "150 ft",
        "elevation_change": "20 ft",
        "fittings": {"elbow_90_long_radius": 4, "gate_valve": 1},
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=line.equipment,
    columns=(*line.COLUMNS, "regime"),
    libraries=("fluids",),
)
