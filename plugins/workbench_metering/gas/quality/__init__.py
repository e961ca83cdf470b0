"""`gas.quality`: heating value, relative density and Wobbe index from an analysis."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.gas.quality.declarations import Inputs, Results
from workbench_metering.gas.quality.procedure import calculate
from workbench_metering.gas.sources import ISO_6976

CALCULATOR = Calculator(
    id="gas.quality",
    title=_("Gas quality"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Finds the heating values, the relative density and the Wobbe index of a gas."),
    method=_("ISO 6976:2016, with its component data interpolated linearly in temperature."),
    assumptions=(
        _("The gas stays a gas at base conditions. Volumes are real unless called ideal."),
        _("Water vapor in the gas counts toward the gross value. Some contracts leave it out."),
    ),
    sources=(ISO_6976,),
    example={
        "composition": {
            "methane": 0.9067,
            "ethane": 0.0453,
            "propane": 0.0083,
            "isobutane": 0.0015,
            "n-butane": 0.0022,
            "nitrogen": 0.0313,
            "carbon-dioxide": 0.0047,
        },
        "min_wobbe_index": "1290 Btu/scf",
        "max_wobbe_index": "1400 Btu/scf",
        "min_gross_heating_value": "967 Btu/scf",
        "max_gross_heating_value": "1110 Btu/scf",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    columns=(
        "fluid",
        "base_pressure",
        "base_temperature",
        "molar_mass",
        "relative_density",
        "gross_heating_value",
        "net_heating_value",
        "wobbe_index",
    ),
    libraries=("chemicals",),
)
