"""The inputs and results of `exchanger.double_pipe`."""

from typing import ClassVar

import attrs

from workbench import Rule, _, choice, integer, kinds, number, one_of, quantity, table, text
from workbench_thermal.exchangers.declarations import (
    COEFFICIENT,
    STREAMS,
    Performance,
    Stream,
    StreamResults,
    Surface,
    optional_quantity,
)

ARRANGEMENTS = {"counterflow": _("Counterflow"), "parallel": _("Parallel flow")}
METHODS = {"kern": _("Kern"), "gnielinski": _("Gnielinski")}


@attrs.frozen(kw_only=True, slots=False)
class OuterPipe:
    nominal_size: str | None = text(_("Nominal size"), default=None, help='Such as "2 in".')
    schedule: str = text(_("Schedule"), default="40")
    inside_diameter: float | None = optional_quantity(kinds.DIAMETER, _("Inside diameter"))

    rules: ClassVar[tuple[Rule, ...]] = (one_of("nominal_size", "inside_diameter", required=False),)


@attrs.frozen(kw_only=True, slots=False)
class InnerPipe(OuterPipe):
    outside_diameter: float | None = optional_quantity(kinds.DIAMETER, _("Outside diameter"))

    rules: ClassVar[tuple[Rule, ...]] = (
        one_of("nominal_size", "outside_diameter", required=False),
    )


@attrs.frozen(kw_only=True, slots=False)
class Inputs(Surface):
    hot: Stream = table(Stream, STREAMS["hot"])
    cold: Stream = table(Stream, STREAMS["cold"])
    inner_pipe: InnerPipe | None = table(
        InnerPipe,
        _("Inner pipe"),
        default=None,
        help="With both pipes left out, the standard pairs are searched.",
    )
    outer_pipe: OuterPipe | None = table(OuterPipe, _("Outer pipe"), default=None)
    inner_stream: str = choice(
        _("Stream in the inner pipe"),
        STREAMS,
        default="cold",
        section=_("Hairpins"),
        help="Unless it is typed, a search of the pipes tries both.",
    )
    leg_length: float = quantity(
        kinds.LENGTH,
        _("Leg length"),
        default="20 ft",
        above=0,
        symbol="L",
        help="The effective length of one leg. A hairpin has two.",
    )
    hairpin_count: float | None = number(
        _("Hairpins in series"),
        default=None,
        above=0,
        symbol="n",
        help="In each bank: a multiple of 0.5. If left out, it is sized.",
    )
    banks_in_parallel: int = integer(_("Banks in parallel"), default=1, at_least=1, symbol="n_b")
    arrangement: str = choice(_("Arrangement"), ARRANGEMENTS, default="counterflow")
    method: str = choice(_("Method"), METHODS, default="kern")


@attrs.frozen(kw_only=True)
class SelectedPipe:
    nominal_size: str = text(_("Nominal size"))
    schedule: str = text(_("Schedule"))


@attrs.frozen(kw_only=True, slots=False)
class Results(Performance):
    hot: StreamResults = table(StreamResults, STREAMS["hot"])
    cold: StreamResults = table(StreamResults, STREAMS["cold"])
    inner_pipe: SelectedPipe | None = table(SelectedPipe, _("Inner pipe"), default=None)
    outer_pipe: SelectedPipe | None = table(SelectedPipe, _("Outer pipe"), default=None)
    hairpin_count: float = number(_("Hairpins in series"), key=True, section=_("Size"), digits=3)
    required_length: float = quantity(kinds.LENGTH, _("Required length of a bank"))
    inner_stream: str = choice(_("Stream in the inner pipe"), STREAMS)
    inner_outside_diameter: float = quantity(kinds.DIAMETER, _("Inner pipe, outside diameter"))
    outer_inside_diameter: float = quantity(kinds.DIAMETER, _("Outer pipe, inside diameter"))
    inner_velocity: float = quantity(kinds.VELOCITY, _("Velocity"), section=_("In the inner pipe"))
    inner_reynolds_number: float = number(_("Reynolds number"), detail=True)
    inner_film_coefficient: float = quantity(COEFFICIENT, _("Film coefficient"))
    inner_film_coefficient_outside: float = quantity(
        COEFFICIENT, _("Inside film coefficient on the outside area"), detail=True
    )
    inner_friction_factor: float = number(_("Friction factor (Darcy)"), detail=True)
    inner_friction_pressure_drop: float = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Friction loss"), detail=True
    )
    inner_pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Pressure drop"))
    annulus_velocity: float = quantity(kinds.VELOCITY, _("Velocity"), section=_("In the annulus"))
    annulus_reynolds_number: float = number(_("Reynolds number"), detail=True)
    annulus_film_coefficient: float = quantity(COEFFICIENT, _("Film coefficient"))
    annulus_friction_reynolds_number: float = number(_("Reynolds number for friction"), detail=True)
    annulus_friction_factor: float = number(_("Friction factor (Darcy)"), detail=True)
    annulus_friction_pressure_drop: float = quantity(
        kinds.PRESSURE_DIFFERENCE, _("Friction loss"), detail=True
    )
    annulus_pressure_drop: float = quantity(kinds.PRESSURE_DIFFERENCE, _("Pressure drop"))
