"""The results of `exchanger.shell_and_tube`."""

from typing import Any

import attrs

from workbench import _, choice, flag, integer, kinds, number, quantity, series, table
from workbench_thermal.exchangers.declarations import (
    COEFFICIENT,
    FLOW_AREA,
    STREAMS,
    Performance,
    StreamResults,
)
from workbench_thermal.exchangers.shell_and_tube.declarations import BY_VENDOR, METHODS

_DROP = kinds.PRESSURE_DIFFERENCE


def _phase_flow(label: str) -> Any:
    return quantity(kinds.MASS_FLOW, label, default=None)


@attrs.frozen(kw_only=True, slots=False)
class PhaseFlows:
    inlet_gas_flow: float | None = _phase_flow(_("Vapor in"))
    outlet_gas_flow: float | None = _phase_flow(_("Vapor out"))
    inlet_liquid_flow: float | None = _phase_flow(_("Liquid in"))
    outlet_liquid_flow: float | None = _phase_flow(_("Liquid out"))


@attrs.frozen(kw_only=True, slots=False)
class SideResults(PhaseFlows, StreamResults):
    """A stream's results, with its flow by phase as a specification sheet has it."""


@attrs.frozen(kw_only=True)
class Alternative:
    """Another feasible design."""

    shell_inside_diameter: float = quantity(kinds.DIAMETER, _("Shell inside diameter"))
    tube_length: float = quantity(kinds.LENGTH, _("Tube length"))
    shells_in_series: int = integer(_("Shells in series"))
    tube_passes: int = integer(_("Tube passes"))
    tube_count: int = integer(_("Tube count"))
    baffle_spacing: float = quantity(kinds.DIAMETER, _("Central baffle spacing"))
    area: float = quantity(kinds.AREA, _("Area"))
    overdesign: float = quantity(kinds.FRACTION, _("Overdesign"), digits=3)
    shell_pressure_drop: float = quantity(_DROP, _("Shell pressure drop"))
    tube_pressure_drop: float = quantity(_DROP, _("Tube pressure drop"))


@attrs.frozen(kw_only=True, slots=False)
class Results(Performance):
    hot: SideResults = table(SideResults, STREAMS["hot"])
    cold: SideResults = table(SideResults, STREAMS["cold"])
    shells_in_series: int = integer(_("Shells in series"), section=_("Size"))
    shell_inside_diameter: float = quantity(kinds.DIAMETER, _("Shell inside diameter"), key=True)
    shell_area: float = quantity(kinds.AREA, _("Area per shell"))
    tube_length: float = quantity(kinds.LENGTH, _("Tube length"))
    tube_passes: int = integer(_("Tube passes"))
    tube_count: int = integer(_("Tube count"))
    tube_wall_thickness: float = quantity(kinds.DIAMETER, _("Tube wall thickness"), digits=3)
    tube_pitch: float = quantity(kinds.DIAMETER, _("Tube pitch"))
    baffle_spacing: float = quantity(kinds.DIAMETER, _("Central baffle spacing"))
    end_baffle_spacing: float = quantity(kinds.DIAMETER, _("End baffle spacing"))
    baffle_count: int = integer(_("Baffle count"))
    bundle_clearance: float = quantity(kinds.DIAMETER, _("Bundle-to-shell clearance"), digits=3)
    shell_baffle_clearance: float | None = quantity(
        kinds.DIAMETER, _("Baffle-to-shell clearance"), default=None, digits=3
    )
    correction_factor: float = number(_("Correction factor F"))
    tube_velocity: float = quantity(kinds.VELOCITY, _("Velocity"), section=_("Tube side"))
    tube_reynolds_number: float = number(_("Reynolds number"))
    tube_film_coefficient: float = quantity(COEFFICIENT, _("Film coefficient"))
    tube_film_coefficient_outside: float = quantity(
        COEFFICIENT, _("Inside film coefficient on the outside area")
    )
    tube_friction_factor: float = number(_("Friction factor (Darcy)"))
    tube_friction_pressure_drop: float = quantity(_DROP, _("Friction loss"))
    tube_pressure_drop: float = quantity(_DROP, _("Tube pressure drop"))
    method: str = choice(_("Shell-side method"), METHODS, section=_("Shell side"))
    shell_flow_area: float = quantity(FLOW_AREA, _("Crossflow area"))
    shell_equivalent_diameter: float | None = quantity(
        kinds.DIAMETER, _("Equivalent diameter"), default=None
    )
    shell_velocity: float = quantity(kinds.VELOCITY, _("Velocity"))
    shell_reynolds_number: float = number(_("Reynolds number"))
    ideal_colburn_factor: float | None = number(_("Colburn factor of an ideal bank"), default=None)
    baffle_cut_factor: float | None = number(_("Baffle cut factor"), default=None)
    leakage_factor: float | None = number(_("Leakage factor"), default=None)
    bypass_factor: float | None = number(_("Bypass factor"), default=None)
    end_spacing_factor: float | None = number(_("End spacing factor"), default=None)
    laminar_factor: float | None = number(_("Laminar factor"), default=None)
    shell_film_coefficient: float = quantity(COEFFICIENT, _("Film coefficient"))
    shell_friction_factor: float = number(_("Shell friction factor"))
    shell_pressure_drop: float = quantity(_DROP, _("Shell pressure drop"))
    shell_inlet_momentum_flux: float | None = quantity(
        kinds.MOMENTUM_FLUX, _("Inlet nozzle ρv²"), default=None, placeholder=BY_VENDOR
    )
    impingement_protection: bool | None = flag(
        _("Impingement protection"), default=None, placeholder=BY_VENDOR
    )
    alternatives: tuple[Alternative, ...] | None = series(
        table(Alternative, _("Next-best designs")), default=None
    )
