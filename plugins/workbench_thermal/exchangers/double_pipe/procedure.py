"""The calculation of a double-pipe exchanger."""

from functools import partial
from typing import Any

import attrs

from workbench import Worksheet, _, kinds
from workbench.constants import FOOT
from workbench_piping.sources import GARCIA_GONZALEZ
from workbench_thermal.exchangers import limits
from workbench_thermal.exchangers.balance import Service, read_medium, work_balance
from workbench_thermal.exchangers.declarations import STREAMS
from workbench_thermal.exchangers.double_pipe.chart import temperature_chart
from workbench_thermal.exchangers.double_pipe.declarations import Inputs, Results, SelectedPipe
from workbench_thermal.exchangers.double_pipe.pipes import (
    STANDARD_PAIRS,
    STANDARD_SCHEDULE,
    Pipes,
    work_given_pipes,
    work_standard_pipes,
)
from workbench_thermal.exchangers.double_pipe.rating import drops_of, rate
from workbench_thermal.exchangers.ducts import check_regime
from workbench_thermal.exchangers.outlets import offer_outlets
from workbench_thermal.exchangers.zones import check_zones

_LARGEST_AREA = 200 * FOOT**2
_LONGEST_LEG = 20 * FOOT


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    if inputs.hairpin_count is not None and inputs.hairpin_count % 0.5:
        text = _("{count} is not a multiple of 0.5, which is one leg.", count=inputs.hairpin_count)
        raise sheet.refuse("hairpin_count", text)
    hot = read_medium(sheet, "hot", inputs.hot, inputs.cold)
    cold = read_medium(sheet, "cold", inputs.cold, inputs.hot)
    pipes = work_given_pipes(inputs, sheet)
    capacity = partial(_capacity, inputs, pipes) if pipes and inputs.hairpin_count else None
    service = work_balance(sheet, hot, cold, capacity)
    if pipes:
        results = rate(inputs, sheet, service, pipes, inputs.inner_stream)
    else:
        results = _design(inputs, sheet, service)
    _check(inputs, sheet, service, results)
    sheet.figure(temperature_chart, service.terminals, inputs.arrangement == "parallel", results)
    offer_outlets(sheet, drops_of(service, results))
    return results


def equipment(inputs: Inputs, results: Results) -> dict[str, Any]:
    sized: dict[str, Any] = {
        "hairpin_count": results.hairpin_count,
        "inner_stream": results.inner_stream,
    }
    for name, pipe in (("inner_pipe", results.inner_pipe), ("outer_pipe", results.outer_pipe)):
        if pipe:
            sized |= {f"{name}.nominal_size": pipe.nominal_size, f"{name}.schedule": pipe.schedule}
    return sized


def _capacity(inputs: Inputs, pipes: Pipes, sheet: Worksheet, service: Service) -> float:
    results = rate(inputs, sheet, service, pipes, inputs.inner_stream)
    return service.duty * results.area / results.required_area


def _design(inputs: Inputs, sheet: Worksheet, service: Service) -> Results:
    """The adequate standard pair of least area; of equal areas, that with most to spare."""
    streams = [inputs.inner_stream]
    if sheet.origin("inner_stream") == "default":
        sheet.unused("inner_stream")
        streams = list(STREAMS)
    rated = {}
    for pair in STANDARD_PAIRS:
        for stream in streams:
            trial = sheet.trial()
            pipes = work_standard_pipes(trial, *pair)
            rated[pair, stream] = rate(inputs, trial, service, pipes, stream)
    adequate = [key for key, results in rated.items() if results.adequate]
    if not adequate:
        nearest = min(
            max(limits.misses(inputs, results.overdesign, drops_of(service, results)))
            for results in rated.values()
        )
        raise limits.nothing_fits(sheet, nearest)
    (outer, inner), stream = min(
        adequate, key=lambda key: (round(rated[key].area, 6), -rated[key].overdesign)
    )
    sheet.heading(_("Selection"))
    sheet.record(
        _("Outer and inner pipe"),
        "NPS",
        f"{outer} × {inner}",
        method=_("the least area of the {count} adequate standard choices", count=len(adequate)),
        source=GARCIA_GONZALEZ,
    )
    results = rate(inputs, sheet, service, work_standard_pipes(sheet, outer, inner), stream)
    return attrs.evolve(
        results,
        inner_pipe=SelectedPipe(nominal_size=inner, schedule=STANDARD_SCHEDULE),
        outer_pipe=SelectedPipe(nominal_size=outer, schedule=STANDARD_SCHEDULE),
    )


def _check(inputs: Inputs, sheet: Worksheet, service: Service, results: Results) -> None:
    drops = drops_of(service, results)
    limits.check_performance(
        sheet, inputs, service, results.overdesign, drops, results.wall_temperature
    )
    check_zones(sheet, service, results.lmtd, inputs.arrangement == "parallel")
    inside, outside = service.sides(results.inner_stream)
    check_regime(sheet, _("Inner pipe Reynolds number"), inside, results.inner_reynolds_number)
    check_regime(
        sheet, _("Annulus Reynolds number"), outside, results.annulus_friction_reynolds_number
    )
    sheet.check(
        "large-double-pipe",
        _("Area"),
        results.area,
        kinds.AREA,
        at_most=_LARGEST_AREA,
        field="hairpin_count",
        advice=_("A shell-and-tube exchanger would suit better."),
    )
    sheet.check(
        "long-hairpin",
        _("Leg length"),
        inputs.leg_length,
        kinds.LENGTH,
        at_most=_LONGEST_LEG,
        field="leg_length",
        advice=_("The inner pipe sags against the outer one."),
    )
