"""`agitator.turbine`: a pitched-blade turbine that blends a liquid in a baffled tank."""

from pathlib import Path

from workbench import Calculator, _
from workbench_machines.agitator.declarations import Inputs, Results
from workbench_machines.agitator.procedure import calculate
from workbench_machines.sources import DICKEY, DICKEY_HANDBOOK, GRENVILLE
from workbench_piping.sources import GARCIA_GONZALEZ


def _drive_and_impeller(inputs: Inputs, results: Results) -> dict[str, float | None]:
    return {
        "speed": results.speed,
        "impeller_diameter": results.impeller_diameter,
        "motor_power": results.motor_power,
        # Sizing ignores a typed width, so the other cases must too.
        "blade_width": results.blade_width if inputs.blade_width else None,
    }


CALCULATOR = Calculator(
    id="agitator.turbine",
    title=_("Turbine agitator"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_(
        "Sizes or rates the impeller, speed and motor of a turbine agitator for blending a liquid."
    ),
    method=_(
        "Dickey's (1984) fits to Chemineer's charts for a turbine of four blades pitched at 45°, "
        "with Grenville's blend time."
    ),
    assumptions=(
        _("A Newtonian liquid in a fully baffled tank, with no solids to suspend and no gas."),
        _("Pumping and blend time are those of a square batch: a liquid as deep as it is wide."),
        _("Several impellers are treated as one that draws the same power."),
        _("The liquid level is that in a tank with a flat bottom."),
    ),
    unverified=(
        _("The greatest liquid level for each number of impellers."),
        _("The fit of the pumping number, which only one published example checks."),
        _("The blend time and the effect of blade width, which no published figure checks."),
        _("The lists of standard motors."),
    ),
    sources=(DICKEY, DICKEY_HANDBOOK, GRENVILLE, GARCIA_GONZALEZ),
    example={
        "volume": "20 m3",
        "specific_gravity": 1.1,
        "viscosity": "50 cP",
        "agitation_scale": 4,
        "tank_diameter": "2.8 m",
        "motor_series": "iec",
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    equipment=_drive_and_impeller,
    columns=(
        "volume",
        "viscosity",
        "achieved_scale",
        "impeller_count",
        "impeller_diameter",
        "speed",
        "shaft_power",
        "motor_power",
        "torque",
        "blend_time",
    ),
    libraries=("scipy",),
)
