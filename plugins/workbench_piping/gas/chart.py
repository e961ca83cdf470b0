"""The chart of a gas line: pressure and Mach number along it."""

from workbench import _, figures, kinds, log_grid
from workbench_piping.gas import fanno
from workbench_piping.gas.declarations import Inputs, Results


def profile_chart(inputs: Inputs, k: float, results: Results) -> figures.Chart | None:
    inlet_mach, inlet = results.inlet_mach_number, results.inlet_pressure
    if inlet is None or results.mach_number <= inlet_mach:
        return None
    machs = log_grid(inlet_mach, results.mach_number, 60)
    per_coefficient = results.inside_diameter / results.friction_factor
    lengths = [per_coefficient * fanno.resistance(inlet_mach, mach, k) for mach in machs]
    pressures = [inlet * fanno.pressure_ratio(inlet_mach, mach, k) for mach in machs]
    return figures.Chart(
        _("Along the line"),
        figures.Axis(_("Equivalent length"), kinds.LENGTH, low=0),
        figures.Axis(_("Pressure"), kinds.PRESSURE),
        [
            figures.Curve(_("Pressure"), lengths, pressures),
            figures.Curve(_("Mach number"), lengths, machs, "dashed", right=True),
            figures.Limit(_("Mach limit"), y=inputs.max_mach_number, right=True),
            figures.Point(_("Outlet"), lengths[-1], machs[-1], duty=True, right=True),
        ],
        right=figures.Axis(_("Mach number"), log=True, low=inlet_mach / 10, high=1.2),
    )
