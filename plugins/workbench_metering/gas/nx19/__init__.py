"""`gas.nx19`: the supercompressibility of a lean, sweet natural gas."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.gas.nx19.declarations import Inputs, Results
from workbench_metering.gas.nx19.procedure import calculate
from workbench_metering.gas.site import own_atmosphere
from workbench_metering.gas.sources import AGA3_1985, NX19

UNVERIFIED = _(
    "The correction term of NX-19, except in its cold, low-pressure region, was checked against "
    "printed tables but not against the manual."
)

CALCULATOR = Calculator(
    id="gas.nx19",
    title=_("Supercompressibility by NX-19"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the supercompressibility of a natural gas from its relative density."),
    method=_("The relative-density method of AGA project NX-19 (1962)."),
    assumptions=(
        _("A lean, sweet natural gas with no liquid."),
        _("The compressibility is the method's own, about 0.2 % below 1 / Fpv²."),
    ),
    unverified=(UNVERIFIED,),
    sources=(NX19, AGA3_1985),
    example={
        "pressure": "800 psig",
        "temperature": "80 degF",
        "relative_density": 0.61,
        "nitrogen_fraction": "2 %",
        "carbon_dioxide_fraction": "1 %",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    columns=(
        "pressure",
        "temperature",
        "relative_density",
        "nitrogen_fraction",
        "carbon_dioxide_fraction",
        "supercompressibility",
        "compressibility",
        "density",
    ),
    atmosphere=own_atmosphere,
)
