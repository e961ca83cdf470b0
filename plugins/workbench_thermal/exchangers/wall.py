"""The wall between two films: its temperature, the overall coefficient and the area."""

from typing import NamedTuple, Protocol

from workbench import Worksheet, _, find_root, kinds
from workbench_thermal.exchangers.balance import Side
from workbench_thermal.exchangers.declarations import COEFFICIENT, Surface
from workbench_thermal.exchangers.media import Medium, Profile
from workbench_thermal.exchangers.sources import KERN, SIEDER_TATE

_RESISTANCE = kinds.THERMAL_RESISTANCE
#: An overdesign smaller than this is only a solver's noise.
_NO_OVERDESIGN = 1e-7


class Film(Protocol):
    """A stream's film, whose coefficient may depend on the wall temperature."""

    @property
    def side(self) -> Side: ...

    def coefficient_at(self, wall_temperature: float) -> float: ...

    def work(self, wall_temperature: float) -> float:
        """Print the coefficient, and define the viscosity correction phi on the side's sheet."""
        ...


class SensibleFilm(NamedTuple):
    """A single-phase film. `plain` is its coefficient as typed, or else before correction."""

    sheet: Worksheet
    side: Side
    plain: float

    @property
    def wall_viscosity(self) -> Profile | None:
        medium = self.side.medium
        return medium.wall_viscosity if isinstance(medium, Medium) else None

    def coefficient_at(self, wall_temperature: float) -> float:
        profile = self.wall_viscosity
        if profile is None or self.side.stream.film_coefficient:
            return self.plain
        return float(self.plain * (self.side.viscosity / profile(wall_temperature)) ** 0.14)

    def work(self, wall_temperature: float) -> float:
        sheet, stream, label = self.sheet, self.side.stream, _("Viscosity correction")
        sheet.heading(_("At the wall"))
        if self.wall_viscosity is None:
            sheet.record(label, "phi", 1.0, method=_("no wall viscosity is known"))
        else:
            if stream.fluid:
                sheet.supply("wall_viscosity", self.wall_viscosity(wall_temperature), stream.fluid)
            sheet.step(label, "phi = (mu / mu_w)**0.14", source=SIEDER_TATE)
        if stream.film_coefficient:
            return stream.film_coefficient
        return sheet.step(_("Film coefficient"), "h = h_0 * phi", COEFFICIENT)


class Resistances(NamedTuple):
    """The five resistances in series, each on the outside area."""

    outside_film: float
    outside_fouling: float
    wall: float
    inside_fouling: float
    inside_film: float


class Transfer(NamedTuple):
    """Film coefficients on their own surfaces, and the rest on the outside area."""

    inside_film: float
    inside_film_outside: float
    outside_film: float
    wall_temperature: float
    clean: float
    fouled: float
    resistances: Resistances


class Margin(NamedTuple):
    service_coefficient: float
    overdesign: float
    available_fouling_resistance: float


def work_transfer(
    sheet: Worksheet, surface: Surface, inside: Film, outside: Film, diameter_ratio: float
) -> Transfer:
    """From the diameters d_i and d_o, whose ratio is `diameter_ratio`, to U_c and U_f."""
    temperature = _wall_temperature(inside, outside, diameter_ratio)
    inner, outer = inside.work(temperature), outside.work(temperature)
    inner_fouling = inside.side.stream.fouling_resistance
    outer_fouling = outside.side.stream.fouling_resistance
    sheet.heading(_("Overall coefficient"))
    sheet.define(h_i=inner, h_o=outer, R_fi=inner_fouling, R_fo=outer_fouling)
    referred = sheet.step(
        _("Inside film coefficient on the outside area"), "h_io = h_i * d_i / d_o", COEFFICIENT
    )
    sheet.step(
        _("Wall temperature"),
        "T_w = (h_io * T_mi + h_o * T_mo) / (h_io + h_o)",
        kinds.TEMPERATURE,
        value=temperature,
        source=KERN,
        T_mi=inside.side.mean_temperature,
        T_mo=outside.side.mean_temperature,
    )
    wall, term = 0.0, ""
    if surface.include_wall_resistance:
        equation = "R_w = d_o * ln(d_o / d_i) / (2 * k_w)"
        wall, term = sheet.step(_("Wall resistance"), equation, _RESISTANCE), " + R_w"
    clean = sheet.step(
        _("Overall coefficient, clean"), f"U_c = 1 / (1 / h_io{term} + 1 / h_o)", COEFFICIENT
    )
    fouled = sheet.step(
        _("Overall coefficient, fouled"),
        "U_f = 1 / (1 / U_c + R_fo + R_fi * d_o / d_i)",
        COEFFICIENT,
    )
    resistances = Resistances(
        1 / outer, outer_fouling, wall, inner_fouling / diameter_ratio, 1 / referred
    )
    return Transfer(inner, referred, outer, temperature, clean, fouled, resistances)


def _wall_temperature(inside: Film, outside: Film, diameter_ratio: float) -> float:
    within, without = inside.side.mean_temperature, outside.side.mean_temperature

    def implied(temperature: float) -> float:
        inner = inside.coefficient_at(temperature) * diameter_ratio
        outer = outside.coefficient_at(temperature)
        return within + (without - within) * outer / (inner + outer)

    if not (inside.side.stream.fluid or outside.side.stream.fluid):
        return implied(within)  # typed properties do not depend on it
    return find_root(lambda temperature: implied(temperature) - temperature, within, without)


def work_required_area(sheet: Worksheet) -> float:
    sheet.heading(_("Area"))
    return sheet.step(_("Required area"), "A_req = Q / (U_f * F * LMTD)", kinds.AREA)


def work_margin(sheet: Worksheet, area: float, required_area: float) -> Margin:
    """What the area A has to spare."""
    service = sheet.step(_("Overall coefficient, service"), "U_s = Q / (A * F * LMTD)", COEFFICIENT)
    excess = area / required_area - 1
    overdesign = sheet.step(
        _("Overdesign"),
        "x = A / A_req - 1",
        kinds.FRACTION,
        value=excess if abs(excess) > _NO_OVERDESIGN else 0.0,
    )
    available = sheet.step(
        _("Available fouling resistance"), "R_a = 1 / U_s - 1 / U_c", _RESISTANCE
    )
    return Margin(service, overdesign, available)
