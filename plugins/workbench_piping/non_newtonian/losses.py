"""The losses of a non-Newtonian line at one flow and one bore."""

from typing import NamedTuple

from workbench import Worksheet, _, kinds
from workbench_piping.ends import work_static_head
from workbench_piping.losses import work_fittings, work_pipe_and_fittings
from workbench_piping.non_newtonian.declarations import Inputs
from workbench_piping.non_newtonian.factors import Friction, work_bingham, work_power_law
from workbench_piping.sources import STEFFE


class Losses(NamedTuple):
    friction: Friction
    velocity: float
    shear_rate: float
    wall_shear_stress: float
    pressure_gradient: float
    loss_coefficient: float
    pipe: float
    fittings: float
    static: float

    @property
    def pressure_drop(self) -> float:
        return self.pipe + self.fittings + self.static


def work_losses(inputs: Inputs, sheet: Worksheet, volume_flow: float, diameter: float) -> Losses:
    """On a sheet that holds the liquid's density and rheology."""
    sheet.define(Q=volume_flow, D=diameter)
    velocity = sheet.step(_("Velocity"), "V = 4 * Q / (pi * D**2)", kinds.VELOCITY)
    shear_rate = sheet.step(_("Nominal shear rate"), "gamma = 8 * V / D", kinds.RATE)
    if inputs.rheology == "power-law":
        friction = work_power_law(sheet, sheet.take("flow_index", None))
    else:
        friction = work_bingham(inputs, sheet, sheet.take("yield_stress", None), diameter)
    stress = sheet.step(_("Wall shear stress"), "tau_w = f * rho * V**2 / 8", kinds.STRESS)
    gradient = sheet.step(_("Pressure gradient"), "J = 4 * tau_w / D", kinds.PRESSURE_GRADIENT)
    coefficient = work_fittings(sheet, inputs, "crane", diameter, friction.reynolds_number)
    sheet.step(
        _("Loss coefficient, corrected for slow flow"),
        "K_s = K * max(1, 500 * f_L / 64)",
        source=STEFFE,
    )
    pipe, fittings = work_pipe_and_fittings(sheet, coefficient="K_s")
    static = work_static_head(sheet)
    return Losses(
        friction, velocity, shear_rate, stress, gradient, coefficient, pipe, fittings, static
    )
