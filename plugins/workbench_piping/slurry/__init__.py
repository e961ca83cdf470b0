"""`line.slurry`: settling solids in a Newtonian liquid, in horizontal pipe."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping import line, sources
from workbench_piping.slurry.declarations import Inputs, Results
from workbench_piping.slurry.procedure import calculate

CALCULATOR = Calculator(
    id="line.slurry",
    title=_("Slurry line"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the pressure drop or the size of a line of settling slurry."),
    method=_(
        "The friction of the liquid alone, plus that of the solids by Wilson, by Durand or by "
        "Molerus and Wellmann. The deposition velocity is Wilson's largest, for every method."
    ),
    assumptions=(
        _("Steady flow of settling solids of one size, the d50, in a Newtonian liquid."),
        _("Friction and deposition are those of horizontal pipe, whatever the elevation change."),
        _("The fittings and the static head take the density of the mixture as delivered."),
    ),
    unverified=(
        _("Durand's equation and its coefficient."),
        _("The ratio of particle to pipe diameter, 0.015, above which flow is fully stratified."),
        _("Crane's equivalent lengths for tees."),
    ),
    sources=(
        sources.WILSON,
        sources.DURAND,
        sources.MOLERUS_WELLMANN,
        *sources.FRICTION_AND_FITTINGS,
    ),
    example={
        "solids_mass_flow": "100 t/h",
        "solids_mass_fraction": "30 %",
        "solids_density": "2650 kg/m3",
        "particle_diameter": "0.3 mm",
        "liquid_density": "998.2 kg/m3",
        "liquid_viscosity": "1 cP",
        "outlet_pressure": "0 barg",
        "length": "500 m",
        "elevation_change": "10 m",
        "fittings": {"elbow_90_long_radius": 4, "exit": 1},
        "max_velocity": "4.5 m/s",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=line.equipment,
    columns=(*line.COLUMNS, "deposition_velocity"),
    libraries=("fluids",),
)
