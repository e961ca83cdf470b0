"""The inputs and results that all lines share, and a pump's two sides with them."""

from collections.abc import Mapping
from typing import ClassVar

import attrs

from workbench import Rule, _, choice, flag, integer, kinds, mapping, number, one_of, quantity, text
from workbench_piping.fittings import FITTINGS, FITTINGS_METHODS
from workbench_piping.friction import FRICTION_METHODS

SIZE = ("inside_diameter", "nominal_size")


@attrs.frozen(kw_only=True, slots=False)
class PipeRun:
    """A run of pipe, apart from its length, and the limits on it."""

    nominal_size: str | None = text(
        _("Nominal size"),
        default=None,
        section=_("Pipe"),
        help='Such as "6 in" or "DN150". With no size and no diameter, a size is selected.',
    )
    schedule: str = text(_("Schedule"), default="40")
    inside_diameter: float | None = quantity(
        kinds.DIAMETER, _("Inside diameter"), default=None, above=0, symbol="D"
    )
    roughness: float = quantity(
        kinds.DIAMETER, _("Roughness"), default="0.0018 in", at_least=0, symbol="epsilon"
    )
    equivalent_length: float = quantity(
        kinds.LENGTH,
        _("Extra equivalent length"),
        default="0 m",
        at_least=0,
        symbol="L_e",
        detail=True,
        help="For fittings that are known as a length of pipe.",
    )
    fittings: Mapping[str, int] | None = mapping(
        integer(_("Fittings"), at_least=0),
        {name: fitting.label for name, fitting in FITTINGS.items()},
        default=None,
        help='The count of each. In one cell: "elbow_90=4, gate_valve=2".',
    )
    loss_coefficient: float = number(
        _("Extra loss coefficient"), default=0, at_least=0, symbol="K_extra", detail=True
    )
    max_velocity: float | None = quantity(
        kinds.VELOCITY, _("Maximum velocity"), default=None, above=0, section=_("Criteria")
    )
    max_pressure_gradient: float | None = quantity(
        kinds.PRESSURE_GRADIENT, _("Maximum pressure gradient"), default=None, above=0
    )
    max_pressure_drop: float | None = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Maximum pressure drop"), default=None, above=0
    )

    rules: ClassVar[tuple[Rule, ...]] = (one_of(*SIZE, required=False),)


@attrs.frozen(kw_only=True, slots=False)
class FrictionOptions:
    friction_method: str = choice(
        _("Friction method"), FRICTION_METHODS, default="churchill", section=_("Criteria")
    )
    fittings_method: str = choice(
        _("Fittings method"), FITTINGS_METHODS, default="crane", detail=True
    )
    friction_margin: float = quantity(
        kinds.FRACTION,
        _("Friction margin"),
        default=0,
        at_least=0,
        symbol="m",
        help="On pipe friction only: not on loss coefficients or static head.",
    )


@attrs.frozen(kw_only=True)
class Size:
    """One candidate size. One that cannot pass the flow has no numbers."""

    nominal_size: str = text(_("Nominal size"))
    inside_diameter: float = quantity(kinds.DIAMETER, _("Inside diameter"))
    velocity: float | None = quantity(kinds.VELOCITY, _("Velocity"), default=None)
    mach_number: float | None = number(_("Mach number"), default=None)
    pressure_gradient: float | None = quantity(
        kinds.PRESSURE_GRADIENT, _("Pressure gradient"), default=None
    )
    pressure_drop: float | None = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Pressure drop"), default=None
    )
    adequate: bool = flag(_("Adequate"))
