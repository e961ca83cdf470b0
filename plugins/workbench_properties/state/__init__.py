"""`fluid.state`: the phases and properties of a named fluid."""

from pathlib import Path

from workbench import Calculator, _
from workbench_properties import sources
from workbench_properties.state.declarations import Inputs, Results
from workbench_properties.state.procedure import calculate

CALCULATOR = Calculator(
    id="fluid.state",
    title=_("Fluid state"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the phases of a fluid, their properties, and its phase envelope."),
    method=_(
        "Phase equilibrium by the fluid's property package. The cubic packages take liquid density "
        "from COSTALD and transport properties from corresponding states, and trace the envelope "
        "by Michelsen's method."
    ),
    assumptions=(_("The phases are at equilibrium. No solid, hydrate or reaction is considered."),),
    unverified=(
        _("Cubic packages: kij of 0.5 with water, and of 0.08 for methane with hydrogen sulfide."),
        _("Cubic packages: the Søreide and Kesler-Lee equations for pseudo-components."),
        _("The viscosity, conductivity and surface tension of liquid mixtures."),
        _("AGA 8 packages: the ranges outside which they warn or refuse."),
    ),
    sources=(
        sources.PENG_ROBINSON,
        sources.SOAVE,
        sources.COSTALD,
        sources.DATABANK,
        sources.MICHELSEN,
        sources.IAPWS,
        sources.AGA_8,
    ),
    example={
        "fluid": {
            "package": "peng-robinson",
            "composition": {"methane": 0.8, "ethane": 0.1, "propane": 0.06, "n-pentane": 0.04},
        },
        "temperature": "20 degC",
        "pressure": "40 bara",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    columns=(
        "fluid",
        "temperature",
        "pressure",
        "phase",
        "vapor_fraction",
        "molar_mass",
        "density",
        "viscosity",
        "enthalpy",
    ),
)
