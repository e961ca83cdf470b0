"""The two ends of an incompressible line: their heights and their pressures."""

from workbench import Value, Worksheet, _, kinds


def require_possible_rise(sheet: Worksheet, elevation_change: float, length: float) -> None:
    if abs(elevation_change) > length * (1 + 1e-9):
        raise sheet.refuse(
            "elevation_change",
            _(
                "A line {length} long cannot rise or fall by {height}. Check both.",
                length=Value(length, kinds.LENGTH),
                height=Value(abs(elevation_change), kinds.LENGTH),
            ),
        )


def work_end_pressures(
    sheet: Worksheet, inlet: float | None, outlet: float | None, pressure_drop: float
) -> tuple[float | None, float | None]:
    """Both pressures, from the inlet's if it is known. Refuses a drop that leaves none."""
    if inlet is not None:
        field = "inlet_pressure"
        outlet = found = sheet.step(
            _("Outlet pressure"), "P_2 = P_1 - dP", kinds.PRESSURE, P_1=inlet, dP=pressure_drop
        )
    elif outlet is not None:
        field = "outlet_pressure"
        inlet = found = sheet.step(
            _("Inlet pressure"), "P_1 = P_2 + dP", kinds.PRESSURE, P_2=outlet, dP=pressure_drop
        )
    else:
        return None, None
    if found <= 0:
        raise sheet.refuse(
            field,
            _(
                "A pressure drop of {drop} leaves no absolute pressure at the other end. "
                "Raise this pressure, or change the line.",
                drop=Value(pressure_drop, kinds.PRESSURE_DIFFERENCE),
            ),
        )
    return inlet, outlet
