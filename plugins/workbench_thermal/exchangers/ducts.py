"""Flow in a tube, a pipe or an annulus: its film coefficient and its friction."""

from workbench import Value, Worksheet, _, kinds
from workbench_piping.friction import work_friction_factor
from workbench_thermal.exchangers.balance import Side
from workbench_thermal.exchangers.declarations import COEFFICIENT
from workbench_thermal.exchangers.sources import GNIELINSKI, SIEDER_TATE
from workbench_thermal.exchangers.wall import SensibleFilm

LAMINAR_LIMIT = 2100
TURBULENT_LIMIT = 10_000


def work_velocity(sheet: Worksheet, equation: str = "G = m / S") -> float:
    """Defines the mass velocity G, and returns the velocity."""
    sheet.step(_("Mass velocity"), equation, kinds.MASS_FLUX)
    return sheet.step(_("Velocity"), "V = G / rho", kinds.VELOCITY)


def work_prandtl_number(sheet: Worksheet) -> None:
    sheet.step(_("Prandtl number"), "Pr = c_p * mu / k")


def work_plain_film(sheet: Worksheet, side: Side, formula: str) -> SensibleFilm:
    """The film whose coefficient, before the wall correction, is `formula`."""
    label = _("Film coefficient, uncorrected")
    return SensibleFilm(sheet, side, sheet.step(label, f"h_0 = {formula}", COEFFICIENT))


def work_duct_film(
    sheet: Worksheet, side: Side, reynolds_number: float, diameter: str, length: str, method: str
) -> SensibleFilm:
    """`diameter` and `length` are the symbols of the duct's diameter and its heated length."""
    if side.stream.film_coefficient is not None:
        return SensibleFilm(sheet, side, side.stream.film_coefficient)
    work_prandtl_number(sheet)
    label, slenderness = _("Nusselt number"), f"{diameter} / {length}"
    if reynolds_number <= LAMINAR_LIMIT:
        _work_laminar(sheet, label, "Nu", "Re", slenderness)
    elif reynolds_number >= TURBULENT_LIMIT:
        _work_turbulent(sheet, label, "Nu", "Re", method)
    else:
        low, high = str(LAMINAR_LIMIT), str(TURBULENT_LIMIT)
        _work_laminar(sheet, _("Nusselt number where laminar flow ends"), "Nu_l", low, slenderness)
        _work_turbulent(sheet, _("Nusselt number where turbulence is full"), "Nu_t", high, method)
        sheet.step(label, f"Nu = Nu_l + (Nu_t - Nu_l) * (Re - {low}) / ({high} - {low})")
    return work_plain_film(sheet, side, f"Nu * k / {diameter}")


def _work_laminar(
    sheet: Worksheet, label: str, symbol: str, reynolds: str, slenderness: str
) -> None:
    equation = f"{symbol} = max(3.66, 1.86 * ({reynolds} * Pr * {slenderness})**(1 / 3))"
    sheet.step(label, equation, source=SIEDER_TATE)


def _work_turbulent(sheet: Worksheet, label: str, symbol: str, reynolds: str, method: str) -> None:
    if method != "gnielinski":
        sheet.step(label, f"{symbol} = 0.027 * {reynolds}**0.8 * Pr**(1 / 3)", source=SIEDER_TATE)
        return
    sheet.step(_("Smooth-tube friction term"), f"xi = (0.79 * ln({reynolds}) - 1.64)**-2 / 8")
    sheet.step(
        label,
        f"{symbol} = xi * ({reynolds} - 1000) * Pr / (1 + 12.7 * sqrt(xi) * (Pr**(2 / 3) - 1))",
        source=GNIELINSKI,
    )


def work_friction(sheet: Worksheet, reynolds_number: float, diameter: str) -> float:
    """Opens the pressure drop: defines the velocity head q and the friction factor f."""
    sheet.heading(_("Pressure drop"))
    sheet.step(_("Velocity head"), "q = G**2 / (2 * rho)", kinds.PRESSURE_DIFFERENCE)
    relative_roughness = sheet.step(_("Relative roughness"), f"r = epsilon / {diameter}")
    return work_friction_factor(sheet, reynolds_number, relative_roughness)


def require_open(sheet: Worksheet, roughness: float, diameter: float) -> None:
    if roughness >= diameter / 2:
        text = _(
            "A roughness of {roughness} would close a passage of {diameter}. Check its unit.",
            roughness=Value(roughness, kinds.DIAMETER),
            diameter=Value(diameter, kinds.DIAMETER),
        )
        raise sheet.refuse("roughness", text)


def check_regime(sheet: Worksheet, label: str, side: Side, reynolds_number: float) -> None:
    field = f"{side.name}.mass_flow"
    if reynolds_number <= LAMINAR_LIMIT:
        advice = _("The flow is laminar: its film coefficient is low and uncertain.")
        sheet.check(
            "laminar-flow", label, reynolds_number, above=LAMINAR_LIMIT, field=field, advice=advice
        )
    else:
        sheet.check(
            "transitional-flow",
            label,
            reynolds_number,
            at_least=TURBULENT_LIMIT,
            field=field,
            advice=_("The flow is transitional: its film coefficient is uncertain."),
        )
