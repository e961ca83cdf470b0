"""The inputs and results of `line.non_newtonian`."""

from typing import ClassVar

import attrs

from workbench import Fluid, Rule, _, choice, kinds, named_fluid, number, one_of, quantity, text
from workbench_piping import line
from workbench_piping.declarations import PipeRun
from workbench_piping.friction import REGIMES

RHEOLOGIES = {"power-law": _("Power law"), "bingham": _("Bingham plastic")}
METHODS = {"hedstrom": _("Hedström"), "darby": _("Darby")}


@attrs.frozen(kw_only=True, slots=False)
class Inputs(PipeRun):
    fluid: Fluid | None = named_fluid(help="It gives the density alone.")
    temperature: float | None = line.temperature_input()
    volume_flow: float | None = quantity(
        kinds.VOLUME_FLOW, _("Volume flow"), default=None, above=0, symbol="Q"
    )
    mass_flow: float | None = line.mass_flow_input()
    inlet_pressure: float | None = line.inlet_pressure_input()
    outlet_pressure: float | None = line.outlet_pressure_input()
    density: float | None = line.density_input()
    specific_gravity: float | None = line.specific_gravity_input()
    rheology: str = choice(_("Rheology"), RHEOLOGIES, section=_("Rheology"))
    consistency_index: float | None = number(
        _("Consistency index K, Pa·sⁿ"),
        default=None,
        above=0,
        symbol="K_c",
        help="A bare number in Pa s^n, since its unit depends on the flow index.",
    )
    pipe_consistency_index: float | None = number(
        _("Pipe consistency index K′, Pa·sⁿ"),
        default=None,
        above=0,
        symbol="K_p",
        help="From a pipe viscometer, in place of consistency_index.",
    )
    flow_index: float | None = number(_("Flow index"), default=None, above=0, below=2, symbol="n")
    yield_stress: float | None = quantity(
        kinds.STRESS, _("Yield stress"), default=None, at_least=0, symbol="tau_y"
    )
    plastic_viscosity: float | None = quantity(
        kinds.VISCOSITY, _("Plastic viscosity"), default=None, above=0, symbol="mu"
    )
    length: float = line.length_input()
    elevation_change: float = line.elevation_change_input()
    method: str = choice(
        _("Method"),
        METHODS,
        default="hedstrom",
        section=_("Criteria"),
        help="For turbulent Bingham flow.",
    )

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("volume_flow", "mass_flow"),
        one_of("density", "specific_gravity", required=False),
        one_of("consistency_index", "pipe_consistency_index", required=False),
        line.SIZE_OR_BOTH_PRESSURES,
    )


@attrs.frozen(kw_only=True, slots=False)
class Results(line.LineResults):
    volume_flow: float = quantity(kinds.VOLUME_FLOW, _("Volume flow"))
    mass_flow: float = quantity(kinds.MASS_FLOW, _("Mass flow"))
    reynolds_number: float = number(_("Reynolds number"))
    critical_reynolds_number: float = number(_("Critical Reynolds number"))
    hedstrom_number: float | None = number(_("Hedström number"), default=None)
    regime: str = choice(
        _("Regime"), {name: REGIMES[name] for name in ("laminar", "turbulent")}, key=True
    )
    friction_factor: float = number(_("Friction factor (Darcy)"))
    wall_shear_stress: float = quantity(kinds.STRESS, _("Wall shear stress"))
    nominal_shear_rate: float = quantity(kinds.RATE, _("Nominal shear rate"))
    restart_pressure: float | None = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Restart pressure"), default=None
    )
    # A bore that is sized here is exact, and has no nominal size to stand for it.
    nominal_size: str | None = text(
        _("Nominal size"), default=None, section=_("Size and pressure drop")
    )
    inside_diameter: float = quantity(kinds.DIAMETER, _("Inside diameter"), key=True)
