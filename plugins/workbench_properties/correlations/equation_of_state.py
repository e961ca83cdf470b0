"""The plain cubic equation of state of one component, without any correction."""

from typing import NamedTuple

from workbench import STATE_LABELS, PropertyError, Source, Worksheet, _, kinds
from workbench_properties.answers import solving
from workbench_properties.correlations.compound import Found
from workbench_properties.correlations.declarations import Inputs
from workbench_properties.sources import PENG_ROBINSON, SOAVE


class _Cubic(NamedTuple):
    """What tells one equation from the other, as it is printed."""

    slope: str
    attraction: str
    covolume: str
    logarithm: str
    source: Source


_CUBICS = {
    "peng-robinson": _Cubic(
        "0.37464 + 1.54226 * omega - 0.26992 * omega**2",
        "0.4572355",
        "0.0777961",
        "ln((Z + (1 + sqrt(2)) * B) / (Z + (1 - sqrt(2)) * B)) / (2 * sqrt(2))",
        PENG_ROBINSON,
    ),
    "srk": _Cubic(
        "0.480 + 1.574 * omega - 0.176 * omega**2", "0.4274802", "0.0866403", "ln(1 + B / Z)", SOAVE
    ),
}


def work_cubic(inputs: Inputs, sheet: Worksheet) -> Found:
    temperature, pressure, acentric = inputs.temperature, inputs.pressure, inputs.acentric_factor
    critical = (inputs.critical_temperature, inputs.critical_pressure)
    if not (temperature and pressure and critical[0] and critical[1] and acentric is not None):
        sheet.unused("method")
        return {}
    from workbench_properties.cubic.equation import Root, solve_pure  # imports thermo

    try:
        with solving(temperature, pressure):
            constants = (critical[0], critical[1], acentric)
            root = Root.of(solve_pure(inputs.method, constants, temperature, pressure))
    except PropertyError as error:
        raise sheet.refuse("pressure", error.text) from error
    cubic = _CUBICS[inputs.method]
    sheet.heading(_("Equation of state"))
    compressibility = sheet.record(
        _("Compressibility"),
        "Z",
        root.read("Z"),
        method=_("the root of the cubic with the lower Gibbs energy"),
        source=cubic.source,
        **_work_parameters(sheet, cubic),
    )
    phase = root.phase_name(critical[0])
    method = _("liquid if T < Tc and Z / B < 3.9")
    sheet.record(_("Phase"), "phase", STATE_LABELS[phase], method=method)
    sheet.step(_("Attraction integral"), f"L = {cubic.logarithm}", source=cubic.source)
    found: Found = {
        "phase": phase,
        "compressibility": compressibility,
        "molar_volume": sheet.step(_("Molar volume"), "V = Z * R_u * T / P", kinds.MOLAR_VOLUME),
        "fugacity": sheet.step(
            _("Fugacity"),
            "f = P * exp(Z - 1 - ln(Z - B) - A * L / B)",
            kinds.PRESSURE,
            source=cubic.source,
        ),
    }
    return found | (_work_per_mass(sheet, cubic) if inputs.molar_mass else {})


def _work_parameters(sheet: Worksheet, cubic: _Cubic) -> dict[str, float]:
    source = cubic.source
    sheet.step(_("Slope of the attraction term"), f"m = {cubic.slope}", source=source)
    sheet.step(_("Temperature function"), "alpha = (1 + m * (1 - sqrt(T_r)))**2", source=source)
    attraction = f"A = {cubic.attraction} * alpha * P / (P_c * T_r**2)"
    covolume = f"B = {cubic.covolume} * P / (P_c * T_r)"
    return {
        "A": sheet.step(_("Attraction parameter"), attraction, source=source),
        "B": sheet.step(_("Covolume parameter"), covolume, source=source),
    }


def _work_per_mass(sheet: Worksheet, cubic: _Cubic) -> Found:
    sheet.step(
        _("Change of attraction with temperature"),
        "D = -m * sqrt(T_r) / (1 + m * (1 - sqrt(T_r)))",
        source=cubic.source,
    )
    return {
        "density": sheet.step(_("Density"), "rho = M / V", kinds.DENSITY),
        "enthalpy_departure": sheet.step(
            _("Enthalpy departure"),
            "dh = R_u * T / M * (Z - 1 + (D - 1) * A * L / B)",
            kinds.SPECIFIC_ENERGY,
            source=cubic.source,
        ),
        "entropy_departure": sheet.step(
            _("Entropy departure"),
            "ds = R_u / M * (ln(Z - B) + D * A * L / B)",
            kinds.HEAT_CAPACITY,
            source=cubic.source,
        ),
    }
