"""The limits on any exchanger: as checks on the one reported, and as misses in a search."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from workbench import InputError, Kind, Value, Worksheet, _, kinds
from workbench.constants import CENTIPOISE
from workbench_thermal.exchangers.balance import Service, Side
from workbench_thermal.exchangers.declarations import STREAMS, Surface
from workbench_thermal.exchangers.media import Medium

OVERDESIGN_SLACK = 1e-6
#: As a check allows on an inclusive limit.
SLACK = 1e-9
_LARGE_DROP = 0.10

#: Each side with its pressure drop.
Drops = Iterable[tuple[Side, float]]


class Miss(NamedTuple):
    """A limit that a candidate breaks, and by what ratio."""

    ratio: float
    field: str
    value: float
    limit: float
    kind: Kind


def misses(surface: Surface, overdesign: float, drops: Drops) -> Iterator[Miss]:
    """What keeps an exchanger from being adequate."""
    least = surface.min_overdesign
    if overdesign < least - OVERDESIGN_SLACK:
        ratio = (1 + least) / max(1 + overdesign, SLACK)
        yield Miss(ratio, "min_overdesign", overdesign, least, kinds.FRACTION)
    for side, drop in drops:
        limit = side.stream.max_pressure_drop
        if limit is not None and drop > limit * (1 + SLACK):
            field = f"{side.name}.max_pressure_drop"
            yield Miss(drop / limit, field, drop, limit, kinds.PRESSURE_DIFFERENCE)


def nothing_fits(sheet: Worksheet, nearest: Miss) -> InputError:
    """The refusal of a search, from the worst miss of its nearest candidate."""
    text = _(
        "No standard exchanger meets the duty within max_pressure_drop and the other limits. The "
        "nearest has {value} where {name} is {limit}. Ease that limit, or divide the duty.",
        value=Value(nearest.value, nearest.kind),
        name=nearest.field,
        limit=Value(nearest.limit, nearest.kind),
    )
    return sheet.refuse(nearest.field, text)


def check_performance(
    sheet: Worksheet,
    surface: Surface,
    service: Service,
    overdesign: float,
    drops: Drops,
    wall_temperature: float,
) -> None:
    least = surface.min_overdesign
    sheet.check(
        "undersized",
        _("Overdesign"),
        least if least - OVERDESIGN_SLACK <= overdesign < least else overdesign,
        kinds.FRACTION,
        at_least=least,
        field="min_overdesign",
        advice=_("The exchanger needs more area."),
    )
    for side, drop in drops:
        _check_drop(sheet, side, drop)
        if isinstance(side.medium, Medium):
            _check_wall(sheet, side, side.medium, wall_temperature)
    if not (service.hot.stream.fouling_resistance or service.cold.stream.fouling_resistance):
        text = _("Both fouling resistances are zero, so this is the rating of a clean exchanger.")
        sheet.warn("no-fouling", text, "hot.fouling_resistance")
    if not surface.include_wall_resistance:
        sheet.unused("wall_conductivity")
    is_solved = not (service.hot.condenses or service.hot.stream.outlet_temperature) and not (
        service.cold.stream.outlet_temperature
    )
    if is_solved and overdesign > 1e-3:
        text = _(
            "The outlet temperatures are at the limit of this arrangement, so the overdesign is "
            "area that adds no duty."
        )
        sheet.note("temperature-pinch", text)


def _titled(side: Side, text: str) -> str:
    return _("{part}: {text}", part=STREAMS[side.name], text=text)


def _check_drop(sheet: Worksheet, side: Side, drop: float) -> None:
    sheet.check(
        "pressure-drop-limit",
        _titled(side, _("Pressure drop")),
        drop,
        kinds.PRESSURE_DIFFERENCE,
        at_most=side.stream.max_pressure_drop,
        field=f"{side.name}.max_pressure_drop",
    )
    pressure = side.stream.inlet_pressure
    if pressure is not None and (side.is_gas or drop >= pressure):
        sheet.check(
            "large-pressure-drop",
            _titled(side, _("Share of the inlet pressure lost")),
            drop / pressure,
            kinds.FRACTION,
            at_most=_LARGE_DROP,
            field=f"{side.name}.inlet_pressure",
            advice=_("Properties at the inlet pressure no longer serve."),
        )


def _check_wall(sheet: Worksheet, side: Side, medium: Medium, temperature: float) -> None:
    stream, field = side.stream, f"{side.name}.wall_viscosity"
    if medium.wall_viscosity is None and side.viscosity > CENTIPOISE * (1 + SLACK):
        text = _("The stream is viscous and its viscosity at the wall is not known. Type it.")
        sheet.warn("no-wall-correction", _titled(side, text), field)
    if medium.wall_viscosity and stream.viscosity and not stream.wall_viscosity:
        text = _("The viscosity is typed, but that at the wall is the package's. Type both.")
        sheet.warn("mixed-viscosities", _titled(side, text), field)
    if medium.isobar and medium.isobar.phase_at(temperature) is None:
        text = _(
            "The wall, at {wall}, is past {limit}, where the fluid changes phase or its package's "
            "range ends. It may boil, condense or freeze there, which is not rated.",
            wall=Value(temperature, kinds.TEMPERATURE),
            limit=Value(medium.reach, kinds.TEMPERATURE),
        )
        sheet.warn("wall-phase-change", _titled(side, text), f"{side.name}.fluid")
