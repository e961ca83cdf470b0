"""The factors for the plate's temperature and for how the recorder was calibrated."""

from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench.constants import GRAVITY
from workbench_metering.factor_method.declarations import FACTORS, Calibration, Inputs
from workbench_metering.gas.sources import AGA3_1985
from workbench_metering.orifice.materials import work_thermal_expansion

# 846.324 lb/ft3 at 60 degF, in kg/m3.
_MERCURY_DENSITY = "16.018463 * 846.324 * (1 - 0.000101 * (1.8 * {} - 519.67))"


class Corrections(NamedTuple):
    """Each is 1 unless the inputs ask for it."""

    thermal_expansion_factor: float = 1.0
    air_column_factor: float = 1.0
    manometer_gravity_factor: float = 1.0
    water_density_factor: float = 1.0
    deadweight_factor: float = 1.0
    mercury_gas_column_factor: float = 1.0
    mercury_temperature_factor: float = 1.0


def work_corrections(inputs: Inputs, sheet: Worksheet) -> Corrections:
    sheet.heading(_("Corrections"))
    sheet.define(F_a=1, F_am=1, F_wl=1, F_wt=1, F_pwl=1, F_hgm=1, F_hgt=1)
    calibration = inputs.calibration
    _work_gravity(inputs, sheet)
    equations = {
        **_plate_equations(inputs, sheet),
        **_water_equations(calibration, sheet),
        **_weight_equations(calibration, sheet),
        **_mercury_equations(calibration, sheet),
    }
    return Corrections(
        **{
            name: sheet.step(FACTORS[name], equation, source=AGA3_1985)
            for name, equation in equations.items()
        }
    )


def _work_gravity(inputs: Inputs, sheet: Worksheet) -> None:
    calibration = inputs.calibration
    has_weights = calibration.differential_weights_gravity or calibration.static_weights_gravity
    if calibration.latitude is None or not (calibration.water_manometer or has_weights):
        sheet.define(g_l=GRAVITY)
        sheet.unused("calibration.latitude")
        if inputs.atmospheric_pressure is not None:
            sheet.unused("site_elevation")
        return
    sheet.step(
        _("Local gravity"),
        "g_l = 0.3048 * 0.032808 * (978.01855 - 0.0028247 * L + 0.002029 * L**2"
        " - 0.000015058 * L**3 - 0.000094 * H / 0.3048)",
        kinds.ACCELERATION,
        source=AGA3_1985,
        L=abs(calibration.latitude),
        H=inputs.site_elevation or 0,
    )


def _plate_equations(inputs: Inputs, sheet: Worksheet) -> dict[str, str]:
    if inputs.plate_material is None:
        sheet.unused("reference_temperature")
        return {}
    label = _("Thermal expansion of the plate")
    work_thermal_expansion(sheet, label, "alpha", inputs.plate_material)
    return {"thermal_expansion_factor": "F_a = 1 + 2 * alpha * (T - T_r)"}


def _water_equations(calibration: Calibration, sheet: Worksheet) -> dict[str, str]:
    equations = {}
    if calibration.water_manometer:
        air = "(P_atm / 6894.757 + h_w / 27.707) / (192.4 * 62.3663)"
        equations["air_column_factor"] = f"F_am = sqrt(1 - {air})"
        equations["manometer_gravity_factor"] = "F_wl = sqrt(g_l / g)"
    if calibration.water_density is not None:
        sheet.define(rho_w=calibration.water_density)
        equations["water_density_factor"] = "F_wt = sqrt(rho_w / (16.018463 * 62.3663))"
    return equations


def _weight_equations(calibration: Calibration, sheet: Worksheet) -> dict[str, str]:
    certified = {
        "g_h": calibration.differential_weights_gravity,
        "g_P": calibration.static_weights_gravity,
    }
    given = {symbol: gravity for symbol, gravity in certified.items() if gravity is not None}
    sheet.define(**given)
    product = " * ".join(f"sqrt(g_l / {symbol})" for symbol in given)
    return {"deadweight_factor": f"F_pwl = {product}"} if given else {}


def _mercury_equations(calibration: Calibration, sheet: Worksheet) -> dict[str, str]:
    if calibration.mercury_temperature is None:
        sheet.unused("calibration.mercury_calibration_temperature")
        return {}
    sheet.define(
        T_m=calibration.mercury_temperature, T_c=calibration.mercury_calibration_temperature
    )
    gas, mercury, _calibrated = (
        sheet.step(label, equation, kinds.DENSITY, source=AGA3_1985)
        for label, equation in (
            (_("Gas over the mercury"), "rho_g = rho_b * P * T_b * F_pv**2 / (P_b * T_m)"),
            (_("Mercury in service"), f"rho_m = {_MERCURY_DENSITY.format('T_m')}"),
            (_("Mercury when calibrated"), f"rho_c = {_MERCURY_DENSITY.format('T_c')}"),
        )
    )
    if gas >= mercury:
        text = _("The gas comes out denser than the mercury. Check its properties.")
        raise sheet.refuse("calibration.mercury_temperature", text)
    return {
        "mercury_gas_column_factor": "F_hgm = sqrt(1 - rho_g / rho_m)",
        "mercury_temperature_factor": "F_hgt = sqrt(rho_m / rho_c)",
    }
