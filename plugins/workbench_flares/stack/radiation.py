"""The radiation at grade from a point source, and the height that keeps it within its limit."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench_flares.sources import API_521, TAN
from workbench_flares.stack.declarations import HEAT_RELEASE, RADIATION, Inputs, Station
from workbench_separation.separators.limits import SLACK, is_above


class PointSource(NamedTuple):
    """The flame as grade sees it. `strength` is in W/sr."""

    strength: float
    offset: float
    height: float
    solar_radiation: float

    def radiation(self, distance: float) -> float:
        """At grade, `distance` downwind from the base."""
        squared = (distance - self.offset) ** 2 + self.height**2
        return self.solar_radiation + self.strength / squared


class Exposure(NamedTuple):
    peak_radiation: float
    radiation_at_distance: float
    safe_distance: float
    radiation_profile: tuple[Station, ...]


class Stack(NamedTuple):
    required_height: float
    height: float
    source: PointSource


def work_stack(inputs: Inputs, sheet: Worksheet) -> Stack:
    if inputs.solar_radiation >= inputs.max_radiation:
        raise sheet.refuse(
            "solar_radiation",
            _(
                "The sun's {solar} alone reaches the limit of {limit}. Check both.",
                solar=Value(inputs.solar_radiation, RADIATION),
                limit=Value(inputs.max_radiation, RADIATION),
            ),
        )
    sheet.heading(_("Stack height"))
    source = TAN if inputs.is_tan else API_521
    strength = sheet.step(
        _("Heat radiated per steradian"), "S = tau * F * q / (4 * pi)", HEAT_RELEASE, source=source
    )
    offset = sheet.step(_("Flame center, downwind"), "x_c = f_x * L / 2", kinds.LENGTH)
    required = _work_required_height(inputs, sheet)
    height = inputs.stack_height or _size_height(sheet, required)
    _check_height(inputs, sheet, height, required)
    center = sheet.step(
        _("Flame center, above grade"),
        "y_c = sqrt(H * (H + L))" if inputs.is_tan else "y_c = H + f_y * L / 2",
        kinds.LENGTH,
        source=source,
    )
    return Stack(required, height, PointSource(strength, offset, center, inputs.solar_radiation))


def work_exposure(inputs: Inputs, sheet: Worksheet, source: PointSource) -> Exposure:
    def work_radiation(label: str, distance: float) -> float:
        equation = "K = K_sun + S / ((x - x_c)**2 + y_c**2)"
        return sheet.step(label, equation, RADIATION, value=source.radiation(distance), x=distance)

    sheet.heading(_("Radiation at grade"))
    peak = sheet.step(_("Peak radiation at grade"), "K_peak = K_sun + S / y_c**2", RADIATION)
    at_distance = work_radiation(_("Radiation at the distance"), inputs.distance)
    profile = []
    for distance in inputs.profile_distances or ():
        label = _("Radiation at {distance}", distance=Value(distance, kinds.LENGTH))
        profile.append(Station(distance=distance, radiation=work_radiation(label, distance)))
    safe_distance, advice = 0.0, ""
    if is_above(peak, inputs.max_radiation):
        safe_distance = sheet.step(
            _("Restricted radius"), "x_s = x_c + sqrt(R**2 - y_c**2)", kinds.LENGTH
        )
        advice = _(
            "Restrict access within {radius} of the base.",
            radius=Value(safe_distance, kinds.LENGTH),
        )
    sheet.check(
        "restricted-zone",
        _("Peak radiation at grade"),
        peak,
        RADIATION,
        at_most=inputs.max_radiation,
        slack=SLACK,
        field="max_radiation",
        advice=advice,
    )
    return Exposure(peak, at_distance, safe_distance, tuple(profile))


def _work_required_height(inputs: Inputs, sheet: Worksheet) -> float:
    sheet.step(
        _("Distance from the flame center to the limit"),
        "R = sqrt(S / (K_max - K_sun))",
        kinds.LENGTH,
    )
    sheet.step(
        _("Height required of the flame center"),
        "y = sqrt(max(R**2 - max(x_d - x_c, 0)**2, 0))",
        kinds.LENGTH,
    )
    if inputs.is_tan:
        equation, source = "H_req = (sqrt(L**2 + 4 * y**2) - L) / 2", TAN
    else:
        equation, source = "H_req = max(y - f_y * L / 2, 0)", API_521
    return sheet.step(_("Required height"), equation, kinds.LENGTH, source=source)


def _size_height(sheet: Worksheet, required: float) -> float:
    if required <= 0:
        raise sheet.refuse(
            "stack_height",
            _(
                "The radiation is within its limit at any height, so it cannot size the stack. "
                "Give the height that dispersion or the layout calls for."
            ),
        )
    return sheet.step(_("Stack height"), "H = H_req", kinds.LENGTH)


def _check_height(inputs: Inputs, sheet: Worksheet, height: float, required: float) -> None:
    sheet.check(
        "radiation-limit",
        _("Stack height"),
        height,
        kinds.LENGTH,
        at_least=required,
        slack=SLACK,
        field="stack_height",
        advice=_("The radiation exceeds its limit beyond the given distance."),
    )
    # A stack sized for the design load is bound to be more than a small load needs.
    design = sheet.design.inputs if sheet.design else inputs
    if required <= 0 and design.stack_height is not None:
        text = _("Radiation does not govern the height. Check dispersion and the layout.")
        sheet.warn("radiation-not-governing", text, "stack_height")
