"""`gas.pitzer`: the compressibility of a gas rich in acid gases or nitrogen."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.gas.pitzer.declarations import Inputs, Results
from workbench_metering.gas.pitzer.procedure import calculate
from workbench_metering.gas.sources import AGA3_1985, LEE_KESLER
from workbench_metering.orifice.sources import API_1992

CALCULATOR = Calculator(
    id="gas.pitzer",
    title=_("Compressibility by Pitzer's method"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the compressibility of a gas that is rich in CO₂, H₂S or nitrogen."),
    method=_(
        "Pitzer's corresponding states as in AGA 3 (1985), with a correction for acid gases. "
        "Lee and Kesler's equation takes the place of their tables."
    ),
    assumptions=(_("A single gas phase, above the pseudocritical temperature."),),
    unverified=(
        _(
            "Lee and Kesler's constants were checked against two table readings and GERG-2008, "
            "but not against their paper."
        ),
    ),
    sources=(AGA3_1985, LEE_KESLER, API_1992),
    example={
        "composition": {
            "methane": 0.72,
            "ethane": 0.03,
            "carbon-dioxide": 0.1,
            "hydrogen-sulfide": 0.15,
        },
        "pressure": "1000 psia",
        "temperature": "120 degF",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    columns=(
        "fluid",
        "pressure",
        "temperature",
        "compressibility",
        "supercompressibility",
        "density",
    ),
)
