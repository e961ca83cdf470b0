"""The regime and the friction factor of a power-law liquid or a Bingham plastic."""

from typing import NamedTuple

from workbench import NoRootError, Worksheet, _, kinds
from workbench_piping.friction import work_friction_factor
from workbench_piping.losses import work_relative_roughness
from workbench_piping.non_newtonian.declarations import Inputs
from workbench_piping.non_newtonian.rheology import buckingham_stress, critical_plug, dodge_metzner
from workbench_piping.sources import DARBY, DODGE_METZNER, HANKS, RYAN_JOHNSON


class Friction(NamedTuple):
    reynolds_number: float
    critical_reynolds_number: float
    friction_factor: float
    hedstrom_number: float | None = None

    @property
    def regime(self) -> str:
        return "laminar" if self.reynolds_number <= self.critical_reynolds_number else "turbulent"


def work_power_law(sheet: Worksheet, flow_index: float) -> Friction:
    """On a sheet that holds `V`, `D`, `rho` and `K_p`. Defines `f` and `f_L`."""
    reynolds_number = sheet.step(
        _("Reynolds number"), "Re = rho * V**(2 - n) * D**n / (K_p * 8**(n - 1))"
    )
    critical = sheet.step(
        _("Critical Reynolds number"),
        "Re_c = 6464 * n * (2 + n)**((2 + n) / (1 + n)) / (1 + 3 * n)**2",
        source=RYAN_JOHNSON,
    )
    sheet.step(_("Laminar friction factor"), "f_L = 64 / Re")
    if reynolds_number <= critical:
        return Friction(reynolds_number, critical, _work_factor(sheet, "f_L"))
    try:
        fanning = dodge_metzner(reynolds_number, flow_index)
    except NoRootError:
        text = _("At {index}, turbulent friction has no solution. Check it.", index=flow_index)
        raise sheet.refuse("flow_index", text) from None
    sheet.step(
        _("Turbulent friction factor (Fanning), by iteration"),
        "F = 1 / (4 / n**0.75 * log10(Re * F**(1 - n / 2)) - 0.4 / n**1.2)**2",
        value=fanning,
        source=DODGE_METZNER,
        F=fanning,
    )
    return Friction(reynolds_number, critical, _work_factor(sheet, "max(f_L, 4 * F)"))


def work_bingham(
    inputs: Inputs, sheet: Worksheet, yield_stress: float, diameter: float
) -> Friction:
    """On a sheet that holds `V`, `D`, `rho` and the shear rate `gamma`. Defines `f` and `f_L`."""
    reynolds_number = sheet.step(_("Reynolds number"), "Re = rho * V * D / mu")
    hedstrom_number = sheet.step(_("Hedström number"), "He = rho * tau_y * D**2 / mu**2")
    critical = _work_bingham_transition(sheet, hedstrom_number)
    viscous = sheet.step(_("Viscous stress"), "tau_v = mu * gamma", kinds.STRESS)
    stress = buckingham_stress(viscous, yield_stress)
    sheet.step(
        _("Laminar wall stress, by iteration"),
        "tau_L = tau_v + 4 / 3 * tau_y - tau_y**4 / (3 * tau_L**3)",
        kinds.STRESS,
        value=stress,
        tau_L=stress,
    )
    sheet.step(_("Laminar friction factor"), "f_L = 8 * tau_L / (rho * V**2)")
    if inputs.method == "darby":
        factor = _work_darby(sheet)
    elif reynolds_number <= critical:
        factor = _work_factor(sheet, "f_L")
    else:
        roughness = work_relative_roughness(sheet, inputs.roughness, diameter)
        work_friction_factor(sheet, reynolds_number, roughness, "colebrook", "f_t")
        factor = _work_factor(sheet, "max(f_L, f_t)")
    return Friction(reynolds_number, critical, factor, hedstrom_number)


def _work_bingham_transition(sheet: Worksheet, hedstrom_number: float) -> float:
    plug = critical_plug(hedstrom_number)
    sheet.step(
        _("Yield over wall stress at transition, by iteration"),
        "x_c = He * (1 - x_c)**3 / 16800",
        value=plug,
        source=HANKS,
        x_c=plug,
    )
    return sheet.step(
        _("Critical Reynolds number"),
        "Re_c = 2100 * (1 - 4 * x_c / 3 + x_c**4 / 3) / (1 - x_c)**3",
        value=700 * (3 + 2 * plug + plug**2) / (1 - plug),  # the same, without cancellation
        source=HANKS,
    )


def _work_darby(sheet: Worksheet) -> float:
    sheet.step(_("Darby's exponent"), "a = -1.47 * (1 + 0.146 * exp(-2.9e-5 * He))", source=DARBY)
    sheet.step(_("Turbulent friction factor"), "f_t = 4 * 10**a * Re**-0.193", source=DARBY)
    sheet.step(_("Blending exponent"), "m = 1.7 + 40000 / Re", source=DARBY)
    # The larger factor is taken out first, for m is huge in slow flow.
    return _work_factor(sheet, "max(f_L, f_t) * (1 + (min(f_L, f_t) / max(f_L, f_t))**m)**(1 / m)")


def _work_factor(sheet: Worksheet, expression: str) -> float:
    return sheet.step(_("Friction factor (Darcy)"), f"f = {expression}")
