"""Standard steel pipe: nominal sizes, schedules and dimensions."""

import re
from functools import lru_cache
from typing import NamedTuple

from workbench import WorkbenchError, Worksheet, _, kinds, to_si
from workbench.constants import INCH
from workbench_piping.sources import PIPE_STANDARD

#: The sizes that a line is selected from, in inches. Others of a schedule can be rated.
LINE_SIZES = (0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 30, 36, 42, 48)
SCHEDULES = (
    *("5", "10", "20", "30", "40", "60", "80", "100", "120", "140", "160"),
    *("STD", "XS", "XXS", "5S", "10S", "40S", "80S"),
)
# From DN 100 on, the size in inches is DN / 25.
_SMALL_METRIC_SIZES = {
    6: 0.125,
    8: 0.25,
    10: 0.375,
    15: 0.5,
    20: 0.75,
    25: 1,
    32: 1.25,
    40: 1.5,
    50: 2,
    65: 2.5,
    80: 3,
    90: 3.5,
}


class Pipe(NamedTuple):
    """A standard pipe. `size` is nominal, in inches; the diameters are in metres."""

    size: float
    schedule: str
    inside_diameter: float
    outside_diameter: float

    @property
    def nominal_size(self) -> str:
        return f"{self.size:g} in"


@lru_cache(maxsize=1024)
def standard_pipe(size: float, schedule: str) -> Pipe | None:
    """The pipe of this size in inches, or None if the schedule has none."""
    from fluids.piping import nearest_pipe  # slow to import

    try:
        _size, inside, outside, _wall = nearest_pipe(NPS=size, schedule=schedule)
    except ValueError:
        return None
    return Pipe(size, schedule, inside, outside)


@lru_cache(maxsize=len(SCHEDULES))
def line_pipes(schedule: str) -> tuple[Pipe, ...]:
    """Those of `LINE_SIZES` that the schedule has, ascending."""
    return tuple(pipe for size in LINE_SIZES if (pipe := standard_pipe(size, schedule)))


@lru_cache(maxsize=1024)
def size_in_inches(nominal_size: str) -> float | None:
    """Read "6 in", '1 1/2"', "NPS 6", "6", "DN150" or "150 mm". None if it is no size."""
    if metric := re.fullmatch(r"DN ?(\d+)(?: mm)?|(\d+) ?mm", nominal_size, re.IGNORECASE):
        number = int(metric[1] or metric[2])
        return number / 25 if number >= 100 else _SMALL_METRIC_SIZES.get(number)
    text = re.sub(r"^NPS ?", "", nominal_size, flags=re.IGNORECASE)
    for spelling in (text, f"{text} in"):
        try:
            return round(to_si(spelling, kinds.DIAMETER) / INCH, 6)
        except WorkbenchError:
            continue
    return None


def read_schedule(sheet: Worksheet, schedule: str) -> str:
    """The schedule's name in the tables. Refuses the input `schedule` if it has none."""
    name = schedule if schedule in SCHEDULES else re.sub(r"^SCH(EDULE)?\.? ?", "", schedule.upper())
    if name not in SCHEDULES:
        text = _(
            "'{schedule}' is not a schedule. Choose from: {names}.",
            schedule=schedule,
            names=SCHEDULES,
        )
        raise sheet.refuse("schedule", text)
    return name


def read_pipe(sheet: Worksheet, nominal_size: str, schedule: str) -> Pipe:
    """The pipe that the inputs `nominal_size` and `schedule` name. Refuses one that is not made."""
    size = size_in_inches(nominal_size)
    pipe = size and standard_pipe(size, read_schedule(sheet, schedule))
    if not pipe:
        raise sheet.refuse(
            "nominal_size",
            _(
                "There is no '{size}' pipe in schedule {schedule}. Write a size such as '6 in', "
                "choose another schedule, or give the diameter.",
                size=nominal_size,
                schedule=schedule,
            ),
        )
    return pipe


def record_bore(sheet: Worksheet, pipe: Pipe, symbol: str = "D") -> float:
    """Put the pipe's inside diameter on the sheet."""
    return sheet.record(
        _("Inside diameter"),
        symbol,
        pipe.inside_diameter,
        kinds.DIAMETER,
        method=_(
            "of {size} pipe, schedule {schedule}", size=pipe.nominal_size, schedule=pipe.schedule
        ),
        source=PIPE_STANDARD,
    )
