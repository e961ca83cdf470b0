"""The losses on one side of a pump: at the rated flow, with their working, and at any other."""

from functools import partial
from typing import NamedTuple

import attrs

from workbench import Worksheet, _, kinds
from workbench_machines.pump.declarations import Discharge, Inputs, Side, SideResults
from workbench_machines.pump.liquid import Liquid
from workbench_piping.declarations import FrictionOptions, PipeRun
from workbench_piping.losses import Flow, Losses, work_losses
from workbench_piping.sizing import check_limits, require_size_or_limit, size_line

_PIPING_INPUTS = (*attrs.fields_dict(PipeRun), "friction_factor")


class _Pipe(NamedTuple):
    """A side's piping, of any diameter, with its liquid."""

    side: Side
    options: FrictionOptions
    length: float
    flow: Flow

    def losses(self, sheet: Worksheet, diameter: float, volume_flow: float) -> Losses:
        return work_losses(
            sheet,
            self.side,
            self.options,
            self.flow._replace(volume_flow=volume_flow),
            length=self.length,
            diameter=diameter,
            typed_factor=self.side.friction_factor,
        )


class _Rating(NamedTuple):
    losses: Losses
    velocity: float
    pressure_gradient: float
    pressure_drop: float


class RatedSide(NamedTuple):
    """A side whose size is settled. `other_losses` are all but the piping's, at the rated flow."""

    results: SideResults
    rated_flow: float
    other_losses: float
    pipe: _Pipe | None = None

    def loss(self, volume_flow: float) -> float:
        loss = self.other_losses * (volume_flow / self.rated_flow) ** 2
        if self.pipe and self.results.inside_diameter and volume_flow > 0:
            losses = self.pipe.losses(Worksheet(), self.results.inside_diameter, volume_flow)
            loss += losses.pipe_pressure_drop + losses.fittings_pressure_drop
        return loss


def work_side(
    inputs: Inputs, sheet: Worksheet, side: Side, liquid: Liquid, rated_flow: float
) -> RatedSide:
    """Rate a side, selecting its size if it has none. Defines its whole loss, `dP`."""
    other = _work_other_losses(sheet, side)
    if side.length is None or liquid.viscosity is None:
        _require_no_piping(sheet)
        sheet.define(dP=other)
        return RatedSide(SideResults(pressure_drop=other), rated_flow, other)
    require_size_or_limit(sheet, side)
    if side.friction_factor is not None:
        sheet.unused("roughness")
    pipe = _Pipe(side, inputs, side.length, Flow(rated_flow, liquid.density, liquid.viscosity))
    rating, diameter, nominal_size, sizes = size_line(sheet, side, partial(_rate, pipe))
    results = SideResults(
        nominal_size=nominal_size,
        inside_diameter=diameter,
        velocity=rating.velocity,
        reynolds_number=rating.losses.reynolds_number,
        friction_factor=rating.losses.friction_factor,
        pressure_gradient=rating.pressure_gradient,
        pressure_drop=rating.pressure_drop,
        sizes=sizes,
    )
    return RatedSide(results, rated_flow, other, pipe)


def _work_other_losses(sheet: Worksheet, side: Side) -> float:
    """Equipment and the control valve at the rated flow, `dP_o`."""
    terms = []
    if side.equipment_pressure_drop and _is_for_design_flow(sheet, side, "equipment_pressure_drop"):
        terms.append("dP_e * rho / rho_d * (Q_r / Q_d)**2")
    elif side.equipment_pressure_drop:
        terms.append("dP_e * (Q_r / Q_n)**2")
    if side.head_loss and _is_for_design_flow(sheet, side, "head_loss"):
        terms.append("rho * g * h_e * (Q_r / Q_d)**2")
    elif side.head_loss:
        terms.append("rho * g * h_e * (Q_r / Q_n)**2")
    if isinstance(side, Discharge) and side.control_valve_pressure_drop:
        terms.append("dP_v")
    if not terms:
        sheet.define(dP_o=0.0)
        return 0.0
    if sheet.design:
        sheet.define(Q_d=sheet.design.results.volume_flow, rho_d=sheet.design.results.density)
    return sheet.step(
        _("Losses other than piping"), f"dP_o = {' + '.join(terms)}", kinds.PRESSURE_DIFFERENCE
    )


def _is_for_design_flow(sheet: Worksheet, side: Side, name: str) -> bool:
    """Whether an operating case has no loss of its own, and so must scale the design's."""
    if sheet.design is None or sheet.origin(name) == "case":
        return False
    design = sheet.design.inputs
    twin = design.discharge if isinstance(side, Discharge) else design.suction
    return bool(getattr(twin, name, None) == getattr(side, name))


def _require_no_piping(sheet: Worksheet) -> None:
    typed = [name for name in _PIPING_INPUTS if sheet.origin(name) in ("typed", "case", "link")]
    if typed:
        text = _("It is missing, and piping needs it. Give it, or remove {names}.", names=typed)
        raise sheet.refuse("length", text)
    sheet.unused(*_PIPING_INPUTS)


def _rate(pipe: _Pipe, sheet: Worksheet, diameter: float) -> _Rating:
    losses = pipe.losses(sheet, diameter, pipe.flow.volume_flow)
    drop = sheet.step(_("Pressure drop"), "dP = dP_p + dP_f + dP_o", kinds.PRESSURE_DIFFERENCE)
    rating = _Rating(losses, losses.velocity, losses.pressure_gradient, drop)
    check_limits(sheet, pipe.side, rating)
    return rating
