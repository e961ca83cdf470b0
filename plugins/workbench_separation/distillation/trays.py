"""Real trays: how many, and how wide a shell they need."""

from typing import NamedTuple

from workbench import State, Value, Worksheet, _, kinds
from workbench.constants import CENTIPOISE
from workbench_separation.distillation import sources
from workbench_separation.distillation.declarations import TRAY_SPACING, EndLoads, Inputs
from workbench_separation.distillation.ends import Ends
from workbench_separation.distillation.stages import rated_design

_SMALLEST_TRAY = 0.75  # m


class Trays(NamedTuple):
    efficiency: float | None = None
    number: int | None = None
    height: float | None = None


class Shell(NamedTuple):
    top: EndLoads | None
    bottom: EndLoads | None
    required_diameter: float | None = None
    flood_fraction: float | None = None


def work_trays(inputs: Inputs, sheet: Worksheet, ends: Ends | None) -> Trays:
    sheet.heading(_("Trays"))
    if inputs.tray_efficiency:
        sheet.unused("liquid_viscosity")
    efficiency = inputs.tray_efficiency or _work_efficiency(inputs, sheet, ends)
    if efficiency is None:
        return Trays()
    # The reboiler is a stage but no tray, and so is a partial condenser.
    others = 1 if inputs.condenser == "total" else 2
    needed = sheet.step(_("Trays needed"), f"n = ceil((N - {others}) / E - 1e-9)")
    if (design := rated_design(sheet)) and design.actual_trays is not None:
        advice = _("At this efficiency the design's trays give fewer stages than were rated.")
        sheet.check(
            "tray-limit", _("Trays needed"), needed, at_most=design.actual_trays, advice=advice
        )
        return Trays(efficiency, design.actual_trays, design.tray_section_height)
    if needed < 1:
        sheet.warn("no-trays", _("The split needs no trays. Consider a flash drum."))
        return Trays(efficiency, 0, 0.0)
    height = sheet.step(_("Height of the tray section"), "H = (n - 1) * s", kinds.LENGTH)
    return Trays(efficiency, int(needed), height)


def work_shell(inputs: Inputs, sheet: Worksheet, ends: Ends | None) -> Shell:
    top = _work_end(sheet.part(_("Top"), "top"), ends.top if ends else None, "V", "L")
    bottom = _work_end(
        sheet.part(_("Bottom"), "bottom"), ends.bottom if ends else None, "V_S", "L_S"
    )
    diameters = {
        symbol: loads.required_diameter
        for symbol, loads in (("D_top", top), ("D_B", bottom))
        if loads and loads.required_diameter
    }
    if not diameters:
        sheet.unused("inside_diameter", "max_flood_fraction", "foaming_factor")
        return Shell(top, bottom)
    sheet.heading(_("Diameter"))
    sheet.define(**diameters)
    larger = "max(D_top, D_B)" if len(diameters) > 1 else next(iter(diameters))
    required = sheet.step(_("Required diameter"), f"D_req = {larger}", kinds.DIAMETER)
    if len(diameters) == 1:
        text = _("Only one end has the properties to be sized. The other may need more.")
        sheet.note("one-end-sized", text, "bottom" if "D_top" in diameters else "top")
    sheet.check(
        "small-diameter",
        _("Diameter"),
        inputs.inside_diameter or required,
        kinds.DIAMETER,
        at_least=_SMALLEST_TRAY,
        advice=_("Consider packing."),
    )
    sheet.note("hydraulics", _("Weeping, entrainment and downcomer backup are not checked."))
    return Shell(top, bottom, required, _work_flooding(inputs, sheet))


def check_spacing(inputs: Inputs, sheet: Worksheet, trays: Trays, shell: Shell) -> None:
    if trays.number is None and shell.required_diameter is None:
        sheet.unused("tray_spacing")
    if sheet.origin("tray_spacing"):
        sheet.check(
            "tray-spacing-range",
            _("Tray spacing"),
            inputs.tray_spacing,
            TRAY_SPACING,
            at_least=0.15,
            at_most=0.92,
            field="tray_spacing",
            advice=_("It is off Fair's chart."),
        )


def _work_efficiency(inputs: Inputs, sheet: Worksheet, ends: Ends | None) -> float | None:
    if not (inputs.liquid_viscosity or _work_viscosity(inputs, sheet, ends)):
        return None
    label = _("Volatility times viscosity")
    sheet.check(
        "oconnell-range",
        label,
        sheet.step(label, "mu_alpha = alpha_LK * mu", kinds.VISCOSITY),
        kinds.VISCOSITY,
        at_least=0.1 * CENTIPOISE,
        at_most=10 * CENTIPOISE,
        field="tray_efficiency",
        advice=_("It is off O'Connell's chart. Type the tray efficiency."),
    )
    return sheet.step(
        _("Tray efficiency"),
        "E = min(0.503 * (1000 * mu_alpha)**-0.226, 1)",
        kinds.FRACTION,
        source=sources.OCONNELL,
    )


def _work_viscosity(inputs: Inputs, sheet: Worksheet, ends: Ends | None) -> float | None:
    if ends is None or inputs.fluid is None:
        return None
    top, bottom = (state.liquid.viscosity if state.liquid else None for state in ends)
    if not (top and bottom):
        return None
    mean = sheet.step(
        _("Liquid viscosity"), "mu = sqrt(mu_top * mu_B)", kinds.VISCOSITY, mu_top=top, mu_B=bottom
    )
    return sheet.supply("liquid_viscosity", mean, inputs.fluid)


def _work_end(sheet: Worksheet, state: State | None, vapor: str, liquid: str) -> EndLoads | None:
    """The loads at one end, as far as its properties go. `vapor` and `liquid` name its flows."""
    phases = {"gas": state.gas if state else None, "liquid": state.liquid if state else None}
    known = {
        f"{name}_{attribute}": sheet.take(f"{name}_{attribute}", phase, attribute, required=False)
        for name, phase in phases.items()
        for attribute in ("molar_mass", "density")
    }
    known["surface_tension"] = sheet.take("surface_tension", phases["liquid"], required=False)
    is_begun = any(known.values())
    known["liquid_molar_mass"] = known["liquid_molar_mass"] or known["gas_molar_mass"]
    if is_begun and (missing := [name for name, value in known.items() if not value]):
        text = _("The diameter here needs {names} as well.", names=missing)
        sheet.note("diameter-omitted", text, missing[0])
    if not (known["gas_molar_mass"] and known["liquid_molar_mass"]):
        return None
    sheet.define(M_l=known["liquid_molar_mass"])
    flows = {
        "gas_mass_flow": sheet.step(_("Gas mass flow"), f"W_g = {vapor} * M_g", kinds.MASS_FLOW),
        "liquid_mass_flow": sheet.step(
            _("Liquid mass flow"), f"W_l = {liquid} * M_l", kinds.MASS_FLOW
        ),
    }
    if not (known["gas_density"] and known["liquid_density"]):
        return EndLoads(**flows)
    parameter = _work_flow_parameter(sheet, known["gas_density"], known["liquid_density"])
    if not known["surface_tension"]:
        return EndLoads(**flows, flow_parameter=parameter)
    velocity, diameter = _work_capacity(sheet)
    return EndLoads(
        **flows, flow_parameter=parameter, flooding_velocity=velocity, required_diameter=diameter
    )


def _work_flow_parameter(sheet: Worksheet, gas_density: float, liquid_density: float) -> float:
    if liquid_density <= gas_density:
        raise sheet.refuse(
            "liquid_density",
            _(
                "At {liquid}, the liquid is no denser than the gas at {gas}. Check both densities.",
                liquid=Value(liquid_density, kinds.DENSITY),
                gas=Value(gas_density, kinds.DENSITY),
            ),
        )
    parameter = sheet.step(_("Flow parameter"), "F_LV = W_l / W_g * sqrt(rho_g / rho_l)")
    sheet.check(
        "flow-parameter-range",
        _("Flow parameter"),
        parameter,
        at_least=0.01,
        at_most=1,
        advice=_("It is off Fair's chart."),
    )
    return parameter


def _work_capacity(sheet: Worksheet) -> tuple[float, float]:
    """The flooding velocity on the net area, and the diameter that keeps below it."""
    sheet.step(
        _("Capacity factor"),
        "C = 0.0105 + 8.127e-4 * (1000 * s)**0.755 * exp(-1.463 * F_LV**0.842)",
        kinds.VELOCITY,
        source=sources.FAIR,
    )
    velocity = sheet.step(
        _("Flooding velocity"),
        "u_f = F_F * C * (sigma / 0.02)**0.2 * sqrt((rho_l - rho_g) / rho_g)",
        kinds.VELOCITY,
        source=sources.FAIR,
    )
    sheet.step(
        _("Downcomer's share of the area"),
        "a_d = min(max(0.1 + (F_LV - 0.1) / 9, 0.1), 0.2)",
        kinds.FRACTION,
    )
    diameter = sheet.step(
        _("Required diameter"),
        "D_end = sqrt(4 * W_g / (pi * rho_g * f_max * u_f * (1 - a_d)))",
        kinds.DIAMETER,
    )
    return velocity, diameter


def _work_flooding(inputs: Inputs, sheet: Worksheet) -> float:
    if inputs.inside_diameter is None:
        return inputs.max_flood_fraction
    label = _("Share of flooding")
    share = sheet.step(label, "f = f_max * (D_req / D_c)**2", kinds.FRACTION)
    sheet.check(
        "flooding",
        label,
        share,
        kinds.FRACTION,
        at_most=inputs.max_flood_fraction,
        field="inside_diameter",
        advice=_("Lower the feed or the reflux, or widen the shell."),
    )
    return share
