"""`compressor.gas`: a gas compressor of one or more intercooled stages."""

from pathlib import Path

from workbench import Calculator, _
from workbench_machines.compressor.declarations import Inputs, Results
from workbench_machines.compressor.procedure import calculate
from workbench_machines.sources import COKER, PTC_10
from workbench_piping.sources import GARCIA_GONZALEZ

CALCULATOR = Calculator(
    id="compressor.gas",
    title=_("Gas compressor"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Finds the stages, head, outlet temperature and power of a gas compressor, or its "
        "efficiency from a measured outlet temperature."
    ),
    method=_(
        "Polytropic compression, with an average compressibility (Coker, 1994) or along the "
        "real gas's path by the multi-step method of ASME PTC 10-2022."
    ),
    assumptions=(
        _("A stage is an uncooled, adiabatic section, not an impeller."),
        _("All stages have the same pressure ratio and the same efficiency."),
        _("No liquid is removed between the stages, and there is no aftercooler."),
    ),
    unverified=(
        _("The multi-step method was checked against another program, not against ASME PTC 10."),
        _("No published figure checks the staging and the intercooler duties."),
    ),
    sources=(COKER, PTC_10, GARCIA_GONZALEZ),
    example={
        "standard_flow": "2 MMscfd",
        "inlet_pressure": "100 psia",
        "inlet_temperature": "100 degF",
        "outlet_pressure": "900 psia",
        "molar_mass": "23.17 g/mol",
        "heat_capacity_ratio": 1.21,
        "inlet_compressibility": 0.98,
        "outlet_compressibility": 0.92,
        "isentropic_efficiency": "82 %",
        "intercooler_temperature": "120 degF",
        "intercooler_pressure_drop": "5 psi",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=lambda inputs, results: {"stage_count": results.stage_count},
    columns=(
        "fluid",
        "mass_flow",
        "inlet_volume_flow",
        "inlet_pressure",
        "outlet_pressure",
        "stage_count",
        "outlet_temperature",
        "polytropic_head",
        "shaft_power",
        "required_driver_power",
    ),
    libraries=("scipy",),
)
