"""`fluid.correlations`: short-cut estimates for one pure component."""

from pathlib import Path

from workbench import Calculator, _
from workbench_properties import sources
from workbench_properties.correlations.declarations import Inputs, Results
from workbench_properties.correlations.procedure import calculate

CALCULATOR = Calculator(
    id="fluid.correlations",
    title=_("Pure-component correlations"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Estimates each property of a pure component for which its constants are given."),
    method=_(
        "Corresponding-states correlations and fitted equations, each named beside its result, "
        "and the plain Peng-Robinson or Soave-Redlich-Kwong equation of state."
    ),
    assumptions=(
        _("The gas viscosity is that at low pressure."),
        _("Liquid properties are those of the saturated liquid, but for the compressed density."),
        _("Departures are the real fluid less the ideal gas at the same temperature and pressure."),
    ),
    unverified=(
        _("The gas viscosity of hydrogen-bonding compounds, which no published example checks."),
    ),
    sources=(
        sources.LEE_KESLER,
        sources.COSTALD,
        sources.TAIT,
        sources.PITZER,
        sources.YOON_THODOS,
        sources.BONDI,
        sources.BROCK_BIRD,
        sources.PENG_ROBINSON,
        sources.SOAVE,
        sources.DATABANK,
        sources.GARCIA_GONZALEZ,
    ),
    example={"component": "propane", "temperature": "20 degC", "pressure": "15 bara"},
    reference_cases=Path(__file__).with_name("cases.toml"),
    columns=(
        "component",
        "temperature",
        "pressure",
        "vapor_pressure",
        "saturated_liquid_density",
        "liquid_viscosity",
        "heat_of_vaporization",
        "compressibility",
    ),
    libraries=("chemicals", "thermo"),
)
