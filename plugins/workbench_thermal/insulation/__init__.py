"""`insulation.pipe`: a horizontal pipe under one layer of insulation."""

from pathlib import Path

from workbench import Calculator, _
from workbench_piping.sources import GARCIA_GONZALEZ, PIPE_STANDARD
from workbench_thermal.insulation import sources
from workbench_thermal.insulation.declarations import Inputs, Results
from workbench_thermal.insulation.procedure import calculate

CALCULATOR = Calculator(
    id="insulation.pipe",
    title=_("Pipe insulation"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the heat loss and the surface temperature of an insulated pipe, or the thickness "
        "that meets limits on them."
    ),
    method=_(
        "Conduction through the layer is balanced against radiation and convection from the "
        "jacket: after ASTM C680, or for still air as García González (1996) simplifies it in "
        "section VI.5."
    ),
    assumptions=(
        _("A horizontal pipe under one layer, in steady state, at one temperature all along."),
        _("The pipe's surface is at the fluid's temperature, which is conservative for a gas."),
        _("The air is dry and at one atmosphere. The surroundings radiate at its temperature."),
        _("The jacket's diameter is the pipe's plus twice the thickness, not a factory dimension."),
    ),
    unverified=(
        _("That these are the equations of ASTM C680: its text was not at hand."),
        _("The service temperatures of the generic materials, and the emissivities of metals."),
    ),
    sources=(
        sources.ASTM_C680,
        sources.CHURCHILL_CHU,
        sources.CHURCHILL_BERNSTEIN,
        sources.LEMMON,
        PIPE_STANDARD,
        GARCIA_GONZALEZ,
    ),
    example={
        "nominal_size": "6 in",
        "length": "400 ft",
        "temperature": "450 degF",
        "ambient_temperature": "90 degF",
        "conductivity_curve": [
            {"temperature": "75 degF", "thermal_conductivity": "0.25 Btu*in/(h*ft2*degF)"},
            {"temperature": "300 degF", "thermal_conductivity": "0.36 Btu*in/(h*ft2*degF)"},
            {"temperature": "500 degF", "thermal_conductivity": "0.50 Btu*in/(h*ft2*degF)"},
        ],
        "emissivity": 0.1,
        "max_surface_temperature": "140 degF",
        "max_heat_loss_per_length": "120 Btu/(h*ft)",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=lambda inputs, results: {"thickness": results.thickness},
    columns=(
        "nominal_size",
        "temperature",
        "ambient_temperature",
        "material",
        "mean_conductivity",
        "required_thickness",
        "thickness",
        "surface_temperature",
        "heat_loss_per_length",
        "heat_loss",
    ),
    libraries=("ht", "chemicals", "fluids"),
)
CALCULATORS = (CALCULATOR,)
