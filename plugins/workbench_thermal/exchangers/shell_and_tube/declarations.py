"""The inputs of `exchanger.shell_and_tube`."""

from typing import Any, ClassVar

import attrs

from workbench import Kind, Rule, _, choice, integer, kinds, one_of, quantity, table, text
from workbench_thermal.exchangers import declarations
from workbench_thermal.exchangers.declarations import STREAMS, Stream, Surface, optional_quantity

METHODS = {"bell-delaware": _("Bell-Delaware"), "kern": _("Kern")}
TUBE_METHODS = {"sieder-tate": _("Sieder-Tate"), "gnielinski": _("Gnielinski")}
ORIENTATIONS = {"horizontal": _("Horizontal"), "vertical": _("Vertical")}
LAYOUTS = {
    "triangular": _("Triangular, 30°"),
    "rotated-square": _("Rotated square, 45°"),
    "square": _("Square, 90°"),
}
BY_VENDOR = _("by vendor")


def _echoed(kind: Kind, label: str) -> Any:
    """A value that only the datasheet uses."""
    return quantity(kind, label, default=None, at_least=0, placeholder=BY_VENDOR)


def _echoed_text(label: str) -> Any:
    return text(label, default=None, placeholder=BY_VENDOR)


@attrs.frozen(kw_only=True, slots=False)
class Particulars:
    """What a stream may say in a shell-and-tube exchanger only."""

    heat_of_vaporization: float | None = optional_quantity(
        kinds.SPECIFIC_ENERGY, _("Heat of vaporization"), "lam"
    )
    gas_density: float | None = optional_quantity(kinds.DENSITY, _("Vapor density"), "rho_g")
    gas_viscosity: float | None = optional_quantity(kinds.VISCOSITY, _("Vapor viscosity"), "mu_g")
    liquid_density: float | None = optional_quantity(
        kinds.DENSITY, _("Condensate density"), "rho_l"
    )
    liquid_viscosity: float | None = optional_quantity(
        kinds.VISCOSITY, _("Condensate viscosity"), "mu_l"
    )
    liquid_thermal_conductivity: float | None = optional_quantity(
        kinds.THERMAL_CONDUCTIVITY, _("Condensate thermal conductivity"), "k_l"
    )
    molar_mass: float | None = optional_quantity(kinds.MOLAR_MASS, _("Molar mass"))
    name: str | None = text(_("Fluid name"), default=None)
    nozzle_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Nozzle inside diameter"),
        default=None,
        above=0,
        symbol="D_n",
        placeholder=BY_VENDOR,
        help="If left out, no nozzle loss is counted.",
    )
    design_pressure: float | None = _echoed(kinds.PRESSURE, _("Design pressure"))
    design_temperature: float | None = _echoed(kinds.TEMPERATURE, _("Design temperature"))
    corrosion_allowance: float | None = _echoed(kinds.DIAMETER, _("Corrosion allowance"))


@attrs.frozen(kw_only=True, slots=False)
class SideStream(Particulars, Stream):
    """A stream on the shell side or the tube side."""


@attrs.frozen(kw_only=True, slots=False)
class Inputs(Surface):
    hot: SideStream = table(SideStream, STREAMS["hot"])
    cold: SideStream = table(SideStream, STREAMS["cold"])
    tema_type: str = text(
        _("TEMA type"),
        default="AES",
        section=_("Shell"),
        help="Three letters: the front head, the shell (E, J or G) and the rear head.",
    )
    shell_stream: str = declarations.shell_stream_input()
    orientation: str = choice(_("Orientation"), ORIENTATIONS, default="horizontal")
    shells_in_series: int = integer(
        _("Shells in series"),
        default=1,
        at_least=1,
        symbol="n",
        help="A design searches it unless it is typed.",
    )
    shell_inside_diameter: float | None = optional_quantity(
        kinds.DIAMETER, _("Shell inside diameter"), "D_s", "If left out, the unit is designed."
    )
    shell_material: str | None = _echoed_text(_("Shell material"))
    tema_class: str | None = choice(
        _("TEMA class"), ("R", "C", "B"), default=None, placeholder=BY_VENDOR
    )
    design_code: str | None = _echoed_text(_("Design code"))
    tube_count: int | None = integer(
        _("Tube count"),
        default=None,
        at_least=1,
        symbol="N_t",
        section=_("Tubes"),
        help="The holes in one tubesheet, so a U-tube counts twice. If left out, as many as fit.",
    )
    tube_length: float | None = optional_quantity(
        kinds.LENGTH, _("Tube length"), "L", "The effective straight length."
    )
    tube_passes: int = integer(
        _("Tube passes"),
        default=2,
        at_least=1,
        at_most=8,
        symbol="n_p",
        help="1, 2, 4, 6 or 8. A design searches it unless it is typed.",
    )
    tube_outside_diameter: float = quantity(
        kinds.DIAMETER, _("Tube outside diameter"), default="0.75 in", above=0, symbol="d_o"
    )
    tube_gauge: int | None = integer(_("Tube gauge, BWG"), default=14, at_least=1, at_most=36)
    tube_wall_thickness: float | None = optional_quantity(
        kinds.DIAMETER, _("Tube wall thickness"), "t"
    )
    tube_pitch: float | None = optional_quantity(
        kinds.DIAMETER, _("Tube pitch"), "p_t", "If left out, 1.25 tube diameters."
    )
    tube_layout: str = choice(_("Tube layout"), LAYOUTS, default="triangular")
    tube_material: str | None = _echoed_text(_("Tube material"))
    baffle_spacing: float | None = quantity(
        kinds.DIAMETER,
        _("Central baffle spacing"),
        default=None,
        above=0,
        symbol="B",
        section=_("Baffles and clearances"),
    )
    baffle_count: int | None = integer(_("Baffle count"), default=None, at_least=1, symbol="N_b")
    end_baffle_spacing: float | None = optional_quantity(
        kinds.DIAMETER, _("End baffle spacing"), "B_e", "The same at both ends."
    )
    baffle_cut: float = quantity(
        kinds.FRACTION, _("Baffle cut"), default="25 %", above=0, below=0.5, symbol="B_c"
    )
    sealing_strip_pairs: int = integer(
        _("Sealing strip pairs"), default=0, at_least=0, symbol="N_ss"
    )
    bundle_clearance: float | None = optional_quantity(
        kinds.DIAMETER,
        _("Bundle-to-shell clearance"),
        "L_bb",
        "Diametral, as are the other two. If left out, it follows from the rear head.",
    )
    shell_baffle_clearance: float | None = optional_quantity(
        kinds.DIAMETER, _("Baffle-to-shell clearance"), "L_sb"
    )
    tube_hole_clearance: float = quantity(
        kinds.DIAMETER, _("Tube-to-baffle clearance"), default="0.8 mm", above=0, symbol="L_tb"
    )
    method: str | None = choice(
        _("Shell-side method"),
        METHODS,
        default=None,
        section=_("Criteria"),
        help="If left out, Bell-Delaware for one phase in an E shell, and else Kern.",
    )
    tube_method: str = choice(_("Tube-side method"), TUBE_METHODS, default="sieder-tate")
    min_correction_factor: float = declarations.min_correction_factor_input()
    min_tube_velocity: float | None = optional_quantity(kinds.VELOCITY, _("Minimum tube velocity"))
    max_tube_velocity: float | None = optional_quantity(kinds.VELOCITY, _("Maximum tube velocity"))

    rules: ClassVar[tuple[Rule, ...]] = (one_of("tube_wall_thickness", "tube_gauge"),)

    def stream(self, name: str) -> SideStream:
        return self.hot if name == "hot" else self.cold
