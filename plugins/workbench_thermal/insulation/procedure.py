"""The calculation of an insulated pipe."""

from typing import Any

import attrs

from workbench import Value, Worksheet, _, kinds
from workbench.constants import ZERO_CELSIUS
from workbench_piping.pipes import SCHEDULES, size_in_inches, standard_pipe
from workbench_piping.sources import PIPE_STANDARD
from workbench_thermal.insulation.balance import InsulatedLine, Line, Loss
from workbench_thermal.insulation.chart import thickness_chart
from workbench_thermal.insulation.declarations import HEAT_LOSS, Inputs, Results
from workbench_thermal.insulation.limits import check_limits, given_limits
from workbench_thermal.insulation.losses import work_loss
from workbench_thermal.insulation.material import (
    check_conductivity,
    read_conductivity,
    work_mean_conductivity,
)
from workbench_thermal.insulation.sizing import size_insulation

#: Inputs that stand for one another, the preferred first.
_SIZES = ("outside_diameter", "nominal_size")
_CONDUCTIVITIES = ("insulation_conductivity", "conductivity_curve", "material")

_TOUCH_TEMPERATURE = ZERO_CELSIUS + 60
_USUAL_LOSS_FRACTION = 0.05
_LEAST_DIFFERENCE = 1e-6  # K; one temperature typed in two units can differ by a rounding


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    inputs = _keep_first(_keep_first(inputs, sheet, _SIZES), sheet, _CONDUCTIVITIES)
    sheet.heading(_("Bare pipe"))
    line = _read_line(inputs, sheet)
    loss = bare = line.bare_loss()
    work_loss(sheet, line, bare, inputs.pipe_emissivity, "_b")
    limits = given_limits(inputs, bare)
    if inputs.thickness is None and not limits:
        raise sheet.refuse(
            "thickness", _("Give a thickness, or a limit on the surface temperature or the loss.")
        )
    insulated = _read_insulation(inputs, sheet, line)
    thickness, sizing, conductivity = inputs.thickness or 0.0, None, None
    if insulated and inputs.thickness is None:
        sizing = size_insulation(sheet, insulated, bare, limits)
        thickness = sizing.thickness
    if insulated and thickness:
        loss, conductivity = _work_insulated(inputs, sheet, insulated, thickness)
    sheet.heading(_("Heat loss"))
    sheet.define(q=loss.heat_flux, Q=loss.per_length)
    results = Results(
        required_thickness=sizing.required_thickness if sizing else None,
        governing_limit=sizing.governing_limit if sizing else None,
        thickness=thickness,
        jacket_diameter=loss.diameter,
        mean_conductivity=conductivity,
        surface_temperature=loss.surface_temperature,
        convection_coefficient=loss.convection_coefficient,
        radiation_coefficient=loss.radiation_coefficient,
        surface_coefficient=loss.surface_coefficient,
        adequate=check_limits(sheet, limits, loss),
        heat_loss_per_length=loss.per_length,
        heat_flux=loss.heat_flux,
        heat_loss=inputs.length
        and sheet.step(_("Heat loss of the line"), "Q_L = Q * L", HEAT_LOSS),
        bare_heat_loss_per_length=bare.per_length,
        bare_heat_flux=bare.heat_flux,
        loss_fraction=sheet.step(_("Flux ratio, jacket to bare"), "F = q / q_b", kinds.FRACTION),
        insulation_efficiency=sheet.step(
            _("Insulation efficiency"), "eta = 1 - Q / Q_b", kinds.FRACTION
        ),
    )
    _check_service(inputs, sheet, results)
    if insulated:
        check_conductivity(inputs, sheet, insulated.temperature_span(loss.surface_temperature))
        sheet.figure(thickness_chart, inputs, insulated, results)
    return results


def _keep_first(inputs: Inputs, sheet: Worksheet, names: tuple[str, ...]) -> Inputs:
    """Keep the first of `names` that is given. A case goes before the item, and it before defaults.

    A rule would refuse two that are typed together, as a list that names a size beside its
    diameter, or a material beside its conductivity, has them.
    """
    given = [name for name in names if sheet.origin(name)]
    given.sort(key=lambda name: (sheet.origin(name) != "case", sheet.origin(name) == "project"))
    for name in given[1:]:
        if sheet.origin(name) == "project":
            sheet.unused(name)
        else:
            text = _("'{first}' is used, not '{name}'.", first=given[0], name=name)
            sheet.note("input-ignored", text, name)
    dropped: dict[str, Any] = dict.fromkeys(given[1:])
    return attrs.evolve(inputs, **dropped)


def _read_line(inputs: Inputs, sheet: Worksheet) -> Line:
    if abs(inputs.temperature - inputs.ambient_temperature) < _LEAST_DIFFERENCE:
        raise sheet.refuse(
            "temperature",
            _(
                "{temperature} is also the ambient temperature, so no heat flows. Check both.",
                temperature=Value(inputs.temperature, kinds.TEMPERATURE),
            ),
        )
    if inputs.wind_speed and inputs.method == "simplified":
        raise sheet.refuse(
            "wind_speed",
            _(
                "The simplified method is for still air, not {speed}. Use astm-c680.",
                speed=Value(inputs.wind_speed, kinds.VELOCITY),
            ),
        )
    return Line(
        method=inputs.method,
        outside_diameter=inputs.outside_diameter or _record_diameter(sheet, inputs.nominal_size),
        temperature=inputs.temperature,
        ambient_temperature=inputs.ambient_temperature,
        wind_speed=inputs.wind_speed,
        emissivity=inputs.pipe_emissivity,
    )


def _record_diameter(sheet: Worksheet, nominal_size: str | None) -> float:
    if nominal_size is None:
        raise sheet.refuse("nominal_size", _("It is missing. Give it or outside_diameter."))
    size = size_in_inches(nominal_size)
    # A size has one outside diameter, but no schedule has every size.
    pipes = (standard_pipe(size, schedule) for schedule in ("40", *SCHEDULES) if size)
    pipe = next(filter(None, pipes), None)
    if pipe is None:
        raise sheet.refuse(
            "nominal_size",
            _(
                "There is no '{size}' pipe. Write a size such as '6 in', or give outside_diameter.",
                size=nominal_size,
            ),
        )
    return sheet.record(
        _("Outside diameter"),
        "d_1",
        pipe.outside_diameter,
        kinds.DIAMETER,
        method=_("of {size} pipe", size=pipe.nominal_size),
        source=PIPE_STANDARD,
    )


def _read_insulation(inputs: Inputs, sheet: Worksheet, line: Line) -> InsulatedLine | None:
    """The line with its insulation, or None if it is given as bare."""
    design = sheet.design.inputs if sheet.design else inputs
    if design.thickness is not None:
        sheet.unused("thickness_increment")
    if inputs.thickness == 0:
        if design.thickness == 0:
            sheet.unused("emissivity", *_CONDUCTIVITIES)
        return None
    has_limit = inputs.max_surface_temperature or inputs.min_surface_temperature
    if has_limit and sheet.origin("emissivity") == "default":
        text = _(
            "The jacket is taken as paint or cloth. Bright metal is much further from the air's "
            "temperature: give its emissivity."
        )
        sheet.warn("emissivity-assumed", text, "emissivity")
    return InsulatedLine(line, read_conductivity(inputs, sheet), inputs.emissivity)


def _work_insulated(
    inputs: Inputs, sheet: Worksheet, insulated: InsulatedLine, thickness: float
) -> tuple[Loss, float]:
    """The loss and the mean conductivity."""
    sheet.heading(_("Insulated pipe"))
    loss = insulated.loss(thickness)
    sheet.step(_("Jacket diameter"), "d = d_1 + 2 * t", kinds.DIAMETER, value=loss.diameter)
    sheet.record(
        _("Surface temperature"),
        "T_s",
        loss.surface_temperature,
        kinds.TEMPERATURE,
        method=_("solved so that the heat conducted equals the heat lost, both below"),
        T_p=inputs.temperature,
        T_a=inputs.ambient_temperature,
    )
    work_loss(sheet, insulated.line, loss, inputs.emissivity)
    conductivity = work_mean_conductivity(inputs, sheet, insulated, loss.surface_temperature)
    sheet.step(
        _("Heat conducted per length"),
        "Q_k = 2 * pi * k_m * (T_p - T_s) / ln(d / d_1)",
        kinds.HEAT_FLOW_PER_LENGTH,
    )
    return loss, conductivity


def _check_service(inputs: Inputs, sheet: Worksheet, results: Results) -> None:
    sheet.check(
        "hot-surface",
        _("Surface temperature, for touch"),
        results.surface_temperature,
        kinds.TEMPERATURE,
        at_most=_TOUCH_TEMPERATURE,
        advice=_("Guard it where people can reach it."),
    )
    if results.thickness:
        sheet.check(
            "below-critical-diameter",
            _("Insulation efficiency"),
            results.insulation_efficiency,
            kinds.FRACTION,
            at_least=0,
            field="thickness",
            advice=_("So thin a layer passes more heat than the bare pipe."),
        )
    if inputs.max_loss_fraction:
        sheet.check(
            "high-loss-fraction",
            _("Maximum flux ratio"),
            inputs.max_loss_fraction,
            kinds.FRACTION,
            at_most=_USUAL_LOSS_FRACTION,
            field="max_loss_fraction",
            advice=_("3 % is usual."),
        )
    if inputs.temperature < inputs.ambient_temperature:
        text = _("The line is cold: it needs a vapor barrier. Condensation is not modeled.")
        sheet.warn("cold-service", text, "temperature")
    sheet.note(
        "no-allowance", _("There is no allowance for sun, supports, flanges or wet insulation.")
    )
