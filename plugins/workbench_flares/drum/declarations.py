"""The inputs and results of `flare.knockout_drum`."""

import attrs

from workbench import Fluid, _, choice, kinds, named_fluid, number, quantity
from workbench_flares.methods import METHODS
from workbench_separation.separators.declarations import LEVEL, VESSEL_LENGTH, PhaseProperties

ORIENTATIONS = {"horizontal": _("Horizontal"), "vertical": _("Vertical")}


@attrs.frozen(kw_only=True, slots=False)
class Inputs(PhaseProperties):
    fluid: Fluid | None = named_fluid()
    temperature: float | None = quantity(
        kinds.TEMPERATURE, _("Temperature"), default=None, symbol="T"
    )
    pressure: float | None = quantity(
        kinds.PRESSURE, _("Pressure"), default=None, above=0, symbol="P"
    )
    gas_mass_flow: float | None = quantity(
        kinds.MASS_FLOW,
        _("Gas mass flow"),
        default=None,
        above=0,
        symbol="W_g",
        help="Required, unless there is a fluid and its mass_flow.",
    )
    liquid_mass_flow: float = quantity(
        kinds.MASS_FLOW, _("Liquid mass flow"), default="0 kg/s", at_least=0, symbol="W_l"
    )
    mass_flow: float | None = quantity(
        kinds.MASS_FLOW,
        _("Feed mass flow"),
        default=None,
        above=0,
        symbol="W",
        help="Of the fluid. A flash gives the phase flows that are not typed.",
    )
    method: str = choice(_("Method"), METHODS, default="api-521", section=_("Criteria"))
    droplet_diameter: float = quantity(
        kinds.PARTICLE_SIZE, _("Droplet diameter"), default="300 um", above=0, symbol="d_p"
    )
    drag_coefficient: float | None = number(
        _("Drag coefficient"),
        default=None,
        above=0,
        symbol="C",
        help="A chart's value, in place of the standard drag curve.",
    )
    holdup_time: float = quantity(
        kinds.RESIDENCE_TIME, _("Holdup time"), default="30 min", at_least=0, symbol="t_H"
    )
    slop_volume: float = quantity(
        kinds.VOLUME,
        _("Slop volume"),
        default="0 m3",
        at_least=0,
        symbol="V_slop",
        help="The drainage that is in the drum before the relief starts.",
    )
    orientation: str = choice(
        _("Orientation"), ORIENTATIONS, default="horizontal", section=_("Drum")
    )
    length_ratio: float = number(
        _("Length to diameter"),
        default=2.5,
        above=0,
        symbol="r",
        help="For sizing. The length of a vertical drum by api-521 follows from its clearances.",
    )
    inside_diameter: float | None = quantity(
        kinds.DIAMETER,
        _("Inside diameter"),
        default=None,
        above=0,
        symbol="D",
        help="Sized when left out.",
    )
    length: float | None = quantity(
        VESSEL_LENGTH,
        _("Tangent length"),
        default=None,
        above=0,
        symbol="L",
        help="Tangent to tangent. Sized when left out; it needs inside_diameter.",
    )

    @property
    def is_vertical(self) -> bool:
        return self.orientation == "vertical"


@attrs.frozen(kw_only=True)
class Results:
    inside_diameter: float = quantity(kinds.DIAMETER, _("Inside diameter"), key=True)
    length: float = quantity(VESSEL_LENGTH, _("Tangent length"), key=True)
    required_length: float | None = quantity(VESSEL_LENGTH, _("Required length"), default=None)
    liquid_volume: float | None = quantity(kinds.VOLUME, _("Liquid volume"), default=None)
    liquid_level: float | None = quantity(LEVEL, _("Liquid level"), default=None, key=True)
    gas_density: float = quantity(kinds.DENSITY, _("Gas density"))
    gas_volume_flow: float = quantity(kinds.GAS_VOLUME_FLOW, _("Gas volume flow"))
    gas_area: float | None = quantity(kinds.AREA, _("Gas flow area"), default=None)
    gas_velocity: float | None = quantity(kinds.VELOCITY, _("Gas velocity"), default=None)
    drag_coefficient: float | None = number(_("Drag coefficient"), default=None)
    settling_velocity: float | None = quantity(kinds.VELOCITY, _("Settling velocity"), default=None)
    utilization: float | None = number(
        _("Gas capacity utilization"), default=None, key=True, digits=3
    )
