"""The two pipes of a hairpin: as typed, or a standard pair."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench_piping.pipes import Pipe, read_pipe, record_bore
from workbench_piping.sources import PIPE_STANDARD
from workbench_thermal.exchangers.double_pipe.declarations import InnerPipe, Inputs, OuterPipe

#: The outer and inner sizes that hairpin fittings are made for, all in one schedule.
STANDARD_PAIRS = (("2 in", "1.25 in"), ("2.5 in", "1.25 in"), ("3 in", "2 in"), ("4 in", "3 in"))
STANDARD_SCHEDULE = "40"
_NO_SIZE = _("It is missing. Give it, or the pipe's nominal_size.")


class Pipes(NamedTuple):
    inner_inside_diameter: float
    inner_outside_diameter: float
    outer_inside_diameter: float


def work_given_pipes(inputs: Inputs, sheet: Worksheet) -> Pipes | None:
    """None if both pipes are left to the search."""
    if inputs.inner_pipe is None and inputs.outer_pipe is None:
        return None
    if inputs.inner_pipe is None or inputs.outer_pipe is None:
        text = _("Give both pipes, or leave both out to have a standard pair selected.")
        raise sheet.refuse("outer_pipe" if inputs.inner_pipe else "inner_pipe", text)
    pipes = Pipes(*_work_inner(sheet, inputs.inner_pipe), _work_outer(sheet, inputs.outer_pipe))
    if pipes.outer_inside_diameter <= pipes.inner_outside_diameter:
        text = _(
            "Its bore of {bore} leaves no annulus around an inner pipe of {diameter}. Choose a "
            "larger one.",
            bore=Value(pipes.outer_inside_diameter, kinds.DIAMETER),
            diameter=Value(pipes.inner_outside_diameter, kinds.DIAMETER),
        )
        raise sheet.refuse("outer_pipe", text)
    return pipes


def work_standard_pipes(sheet: Worksheet, outer_size: str, inner_size: str) -> Pipes:
    inner, outer = (read_pipe(sheet, size, STANDARD_SCHEDULE) for size in (inner_size, outer_size))
    return Pipes(*_record_inner(sheet, inner), record_bore(sheet, outer, "D_2"))


def _work_inner(sheet: Worksheet, pipe: InnerPipe) -> tuple[float, float]:
    if pipe.nominal_size:
        part = sheet.part(_("Inner pipe"), "inner_pipe")
        return _record_inner(part, read_pipe(part, pipe.nominal_size, pipe.schedule))
    sheet.unused("inner_pipe.schedule")
    inside, outside = pipe.inside_diameter, pipe.outside_diameter
    if inside is None:
        raise sheet.refuse("inner_pipe.inside_diameter", _NO_SIZE)
    if outside is None or outside <= inside:
        text = _("Give an outside diameter that is larger than the inside diameter.")
        raise sheet.refuse("inner_pipe.outside_diameter", text)
    return inside, outside


def _work_outer(sheet: Worksheet, pipe: OuterPipe) -> float:
    if pipe.inside_diameter is not None:
        sheet.unused("outer_pipe.schedule")
        return pipe.inside_diameter
    if pipe.nominal_size is None:
        raise sheet.refuse("outer_pipe.inside_diameter", _NO_SIZE)
    part = sheet.part(_("Outer pipe"), "outer_pipe")
    return record_bore(part, read_pipe(part, pipe.nominal_size, pipe.schedule), "D_2")


def _record_inner(sheet: Worksheet, pipe: Pipe) -> tuple[float, float]:
    return record_bore(sheet, pipe, "d_i"), sheet.record(
        _("Outside diameter"),
        "d_o",
        pipe.outside_diameter,
        kinds.DIAMETER,
        method=_("of {size} pipe", size=pipe.nominal_size),
        source=PIPE_STANDARD,
    )
