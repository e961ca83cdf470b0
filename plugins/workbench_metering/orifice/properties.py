"""The fluid in a single-phase meter: its phase, and its density flowing and at base conditions."""

from workbench import Fluid, Phase, PhaseName, PropertyError, Worksheet, _, kinds
from workbench_metering.orifice.declarations import Conditions

#: A vapor with a lower Z at base conditions has long since condensed there.
_MIN_BASE_COMPRESSIBILITY = 0.8

_CUBIC_PACKAGES = ("peng-robinson", "srk")
#: Nearer than this to an ideal gas, a cubic's error in Z is within about 0.2 %.
_NEARLY_IDEAL = 0.01


def phase_name(sheet: Worksheet, inputs: Conditions, pressure: float | None) -> PhaseName | None:
    """The phase that was typed, else the fluid's at `pressure`."""
    name = inputs.phase
    if name is None and inputs.fluid:
        sheet.phase(inputs.fluid, None, inputs.temperature, pressure)  # refuses two phases
        name = sheet.state(inputs.fluid, temperature=inputs.temperature, pressure=pressure).phase
    if name is None:
        return None
    return "gas" if name == "gas" else "liquid"


def take_base_compressibility(sheet: Worksheet, inputs: Conditions) -> float | None:
    """`Z_b` of a gas: typed, else the fluid's if it can be a gas at base conditions."""
    if inputs.base_compressibility or inputs.fluid is None:
        return inputs.base_compressibility
    found = gas_base_compressibility(inputs.fluid, inputs.base_temperature, inputs.base_pressure)
    return sheet.supply("base_compressibility", found, inputs.fluid)


def gas_base_compressibility(fluid: Fluid, temperature: float, pressure: float) -> float | None:
    """Z at base conditions, or None for a vapor such as steam that has no standard volume."""
    try:
        found = fluid.base_compressibility(temperature, pressure)
    except PropertyError:
        return None
    return found if found and found >= _MIN_BASE_COMPRESSIBILITY else None


def work_gas_base_density(
    sheet: Worksheet, inputs: Conditions, molar_mass: float | None, compressibility: float | None
) -> float | None:
    """`rho_b` of a gas: typed, else from its molar mass and its Z at base conditions."""
    if inputs.base_density or not (molar_mass and compressibility):
        return inputs.base_density
    return sheet.step(_("Base density"), "rho_b = P_b * M / (Z_b * R_u * T_b)", kinds.BASE_DENSITY)


def take_liquid_base_density(sheet: Worksheet, inputs: Conditions) -> float | None:
    """`rho_b` of a liquid: typed, else the package's if it is a liquid at base conditions too."""
    if inputs.base_density or inputs.fluid is None:
        return inputs.base_density
    try:
        state = inputs.fluid.state(
            temperature=inputs.base_temperature, pressure=inputs.base_pressure
        )
    except PropertyError:
        return None
    # A density that is typed on the fluid is the flowing one.
    if state.phase != "liquid" or state.liquid is None or "density" in state.liquid.overridden:
        return None
    return sheet.take("base_density", state.liquid, "density", required=False)


def work_gas_density(
    sheet: Worksheet,
    inputs: Conditions,
    gas: Phase | None,
    molar_mass: float | None,
    pressure_symbol: str = "P",
) -> tuple[float, float | None]:
    """The density `rho` at the pressure of that symbol, and Z if the density follows from it."""
    # Not `gas.overridden`, which also lists a density that follows from a typed Z.
    typed = inputs.fluid.definition.overrides if inputs.fluid else {}
    has_own_density = (
        gas is not None
        and gas.density is not None
        and (
            "density" in typed or "gas_density" in typed or not (molar_mass and gas.compressibility)
        )
    )
    if inputs.density or (has_own_density and inputs.compressibility is None):
        return sheet.take("density", gas), None
    compressibility = sheet.take("compressibility", gas, required=False)
    if compressibility is None:
        text = _("A gas needs its compressibility with its molar mass, or its density, or a fluid.")
        raise sheet.refuse("compressibility", text)
    if molar_mass is None:
        raise sheet.refuse("molar_mass", _("The compressibility gives no density without it."))
    if inputs.temperature is None:
        raise sheet.refuse("temperature", _("The compressibility gives no density without it."))
    density = sheet.step(
        _("Density"), f"rho = {pressure_symbol} * M / (Z * R_u * T)", kinds.DENSITY
    )
    return density, compressibility


def check_custody_compressibility(sheet: Worksheet, fluid: Fluid | None) -> None:
    """Warn if a custody meter has taken its Z from a cubic equation of state."""
    if not (fluid and fluid.package.id in _CUBIC_PACKAGES):
        return
    is_from_package = sheet.origin("compressibility") == "package"
    if is_from_package and abs(sheet.take("compressibility", None) - 1) > _NEARLY_IDEAL:
        text = _(
            "The compressibility is from a cubic equation of state, which can put the flow 1 % or "
            "more out. No stated uncertainty allows for that. For custody transfer, type it, or "
            "use the package aga8-detail or gerg-2008."
        )
        sheet.warn("cubic-compressibility", text, "compressibility")


def take_vapor_pressure(sheet: Worksheet, inputs: Conditions) -> float | None:
    if inputs.vapor_pressure is None and inputs.fluid and inputs.temperature:
        found = inputs.fluid.vapor_pressure(inputs.temperature)
        return sheet.supply("vapor_pressure", found, inputs.fluid)
    return inputs.vapor_pressure


def check_flashing(sheet: Worksheet, downstream: float, vapor_pressure: float | None) -> None:
    sheet.check(
        "flashing",
        _("Pressure at the downstream tap"),
        downstream,
        kinds.PRESSURE,
        above=vapor_pressure,
        field="vapor_pressure",
        advice=_("The liquid flashes in the meter, and cavitation can begin sooner."),
    )
