"""The standard ratings of electric motors."""

from workbench import Kind, Worksheet, _
from workbench.constants import HORSEPOWER

KILOWATT = 1e3  # W
MOTOR_SERIES = {"nema": _("NEMA"), "iec": _("IEC")}

_NEMA_HORSEPOWER = (
    *(0.25, 1 / 3, 0.5, 0.75, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75),
    *(100, 125, 150, 200, 250, 300, 350, 400, 450, 500),
)
_IEC_KILOWATTS = (
    *(0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45),
    *(55, 75, 90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000),
)
NAMEPLATES = {
    "nema": Kind("nema_rating", "W", "hp", "hp", "hp"),
    "iec": Kind("iec_rating", "W", "kW", "kW", "kW"),
}

#: The ratings of each series in W, ascending.
RATINGS = {
    "nema": tuple(size * HORSEPOWER for size in _NEMA_HORSEPOWER),
    "iec": tuple(size * KILOWATT for size in _IEC_KILOWATTS),
}


def record_motor(sheet: Worksheet, rating: float, series: str) -> float:
    """Put a standard rating on the sheet as `P_m`. `motor_power` prints as on the nameplate."""
    sheet.show("motor_power", NAMEPLATES[series])
    method = _("the smallest {series} rating that is enough", series=MOTOR_SERIES[series])
    return sheet.record(_("Motor rating"), "P_m", rating, NAMEPLATES[series], method=method)
