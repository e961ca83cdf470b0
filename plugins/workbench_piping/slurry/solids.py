"""The solids of a slurry: their share of it, and how fast one particle settles."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, find_root, kinds
from workbench_piping.ends import liquid_at
from workbench_piping.slurry.declarations import MAX_VOLUME_FRACTION, Inputs
from workbench_piping.sources import GARCIA_GONZALEZ

#: The Galileo numbers at which Stokes's range ends and Newton's begins.
STOKES_LIMIT = 3.6
NEWTON_LIMIT = 1e5


class Solids(NamedTuple):
    solids_volume_fraction: float
    mixture_density: float
    galileo_number: float
    particle_reynolds_number: float
    settling_velocity: float


def intermediate_reynolds_number(galileo_number: float) -> float:
    """Of a sphere that settles between the two limits: Ga = 18 Re + 2.7 Re^1.687."""
    return find_root(
        lambda reynolds: 18 * reynolds + 2.7 * reynolds**1.687 - galileo_number,
        0,
        galileo_number / 18,
    )


def work_solids(inputs: Inputs, sheet: Worksheet) -> Solids:
    """Defines `rho_l`, `mu`, `s`, `C`, `rho_m` and `v_t`."""
    liquid = liquid_at(sheet, inputs.fluid, inputs.temperature, inputs)
    liquid_density = sheet.take("liquid_density", liquid, "density")
    sheet.take("liquid_viscosity", liquid, "viscosity")
    if inputs.solids_density <= liquid_density:
        text = _(
            "Solids of {solids} do not settle in a liquid of {liquid}. Check both densities.",
            solids=Value(inputs.solids_density, kinds.DENSITY),
            liquid=Value(liquid_density, kinds.DENSITY),
        )
        raise sheet.refuse("solids_density", text)
    sheet.step(_("Submerged relative density"), "s = rho_s / rho_l - 1")
    fraction = inputs.solids_volume_fraction or _work_volume_fraction(sheet)
    density = sheet.step(_("Mixture density"), "rho_m = rho_l + C * (rho_s - rho_l)", kinds.DENSITY)
    galileo_number = sheet.step(
        _("Galileo number"), "Ga = d**3 * rho_l * (rho_s - rho_l) * g / mu**2"
    )
    if inputs.settling_velocity is None:
        reynolds_number = _work_sphere(sheet, galileo_number)
        velocity = sheet.step(
            _("Settling velocity"), "v_t = Re_p * mu / (rho_l * d)", kinds.VELOCITY
        )
    else:
        velocity = inputs.settling_velocity
        reynolds_number = sheet.step(_("Particle Reynolds number"), "Re_p = rho_l * v_t * d / mu")
    return Solids(fraction, density, galileo_number, reynolds_number, velocity)


def _work_volume_fraction(sheet: Worksheet) -> float:
    fraction = sheet.step(
        _("Solids by volume"), "C = (w / rho_s) / (w / rho_s + (1 - w) / rho_l)", kinds.FRACTION
    )
    if fraction >= MAX_VOLUME_FRACTION:
        text = _(
            "That is {share} by volume, and from {limit} the solids are a packed bed. Lower it.",
            share=Value(fraction, kinds.FRACTION),
            limit=Value(MAX_VOLUME_FRACTION, kinds.FRACTION),
        )
        raise sheet.refuse("solids_mass_fraction", text)
    return fraction


def _work_sphere(sheet: Worksheet, galileo_number: float) -> float:
    label = _("Particle Reynolds number")
    if galileo_number <= STOKES_LIMIT:
        return sheet.step(label, "Re_p = Ga / 18", source=GARCIA_GONZALEZ)
    if galileo_number > NEWTON_LIMIT:
        return sheet.step(label, "Re_p = sqrt(3 * Ga)", source=GARCIA_GONZALEZ)
    reynolds_number = intermediate_reynolds_number(galileo_number)
    return sheet.step(
        _("Particle Reynolds number, by iteration"),
        "Re_p = Ga / (18 + 2.7 * Re_p**0.687)",
        value=reynolds_number,
        source=GARCIA_GONZALEZ,
        Re_p=reynolds_number,
    )
