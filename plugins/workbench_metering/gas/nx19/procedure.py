"""The calculation of a gas by NX-19."""

from workbench import Worksheet, _, kinds
from workbench_metering.gas.nx19.chart import supercompressibility_chart
from workbench_metering.gas.nx19.declarations import Inputs, Results
from workbench_metering.gas.nx19.equations import (
    Gas,
    base_compressibility,
    work_molar_mass,
    work_state,
)
from workbench_metering.gas.nx19.limits import check_limits
from workbench_metering.gas.site import work_atmosphere


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    gas = Gas(inputs.relative_density, inputs.nitrogen_fraction, inputs.carbon_dioxide_fraction)
    atmosphere = work_atmosphere(sheet, inputs)
    if inputs.atmospheric_pressure is not None:
        sheet.unused("site_elevation")
    solution = work_state(sheet, gas, inputs.pressure, inputs.temperature, atmosphere)
    check_limits(sheet, gas, solution)
    base = (inputs.base_pressure, inputs.base_temperature)
    molar_mass = work_molar_mass(sheet, gas, *base)
    density = sheet.step(_("Density"), "rho = P * M / (Z * R_u * T)", kinds.DENSITY)
    sheet.figure(supercompressibility_chart, inputs, gas, atmosphere, solution)
    return Results(
        **solution._asdict(),
        base_compressibility=base_compressibility(gas, *base),
        molar_mass=molar_mass,
        density=density,
    )
