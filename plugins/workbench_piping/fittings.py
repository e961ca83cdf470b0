"""Loss coefficients of valves and fittings, by Crane's method or Darby's."""

from collections.abc import Mapping
from typing import NamedTuple

from workbench import Worksheet, _
from workbench.constants import INCH
from workbench_piping.sources import CRANE, DARBY

FITTINGS_METHODS = {"crane": _("Crane"), "darby-3k": _("Darby 3-K")}


class Fitting(NamedTuple):
    """`diameters` is Crane's L/D; `three_k` is Darby's K1, Ki and Kd; `fixed` is K itself."""

    label: str
    diameters: float = 0
    three_k: tuple[float, float, float] | None = None
    fixed: float = 0


FITTINGS = {
    "elbow_90": Fitting(_("90° elbow, standard"), 30, (800, 0.14, 4.0)),
    "elbow_90_short_radius": Fitting(_("90° elbow, short radius"), 20, (800, 0.091, 4.0)),
    "elbow_90_long_radius": Fitting(_("90° elbow, long radius"), 14, (800, 0.071, 4.2)),
    "elbow_45": Fitting(_("45° elbow"), 16, (500, 0.071, 4.2)),
    "miter_90": Fitting(_("90° miter"), 60, (1000, 0.27, 4.0)),
    "return_bend": Fitting(_("Return bend"), 50, (1000, 0.23, 4.0)),
    "tee_run": Fitting(_("Tee, run"), 20, (200, 0.091, 4.0)),
    "tee_branch": Fitting(_("Tee, branch"), 60, (500, 0.274, 4.0)),
    "gate_valve": Fitting(_("Gate valve"), 8, (300, 0.037, 3.9)),
    "ball_valve": Fitting(_("Ball valve"), 3, (300, 0.017, 3.5)),
    "plug_valve": Fitting(_("Plug valve"), 18, (300, 0.084, 3.9)),
    "butterfly_valve": Fitting(_("Butterfly valve"), 45),
    "globe_valve": Fitting(_("Globe valve"), 340, (1500, 1.7, 3.6)),
    "angle_valve": Fitting(_("Angle valve"), 150, (1000, 0.69, 4.0)),
    "swing_check_valve": Fitting(_("Swing check valve"), 100, (1500, 0.46, 4.0)),
    "lift_check_valve": Fitting(_("Lift check valve"), 600, (2000, 2.85, 3.8)),
    "foot_valve": Fitting(_("Foot valve"), 420),
    "entrance": Fitting(_("Entrance"), fixed=0.5),
    "entrance_projecting": Fitting(_("Entrance, projecting"), fixed=0.78),
    "entrance_rounded": Fitting(_("Entrance, rounded"), fixed=0.04),
    "exit": Fitting(_("Exit"), fixed=1.0),
}


def by_crane(counts: Mapping[str, int], method: str) -> list[str]:
    """The fittings whose coefficient comes from Crane's equivalent lengths."""
    return [
        name
        for name, count in counts.items()
        if count and FITTINGS[name].diameters and (method == "crane" or not FITTINGS[name].three_k)
    ]


def work_loss_coefficient(
    sheet: Worksheet,
    counts: Mapping[str, int],
    method: str,
    extra: float,
    diameter: float,
    reynolds_number: float,
) -> float:
    """K of all the fittings and `extra`, with its working."""
    crane = by_crane(counts, method)
    if crane:
        sheet.step(
            _("Friction factor of rough steel pipe"),
            "f_T = 0.25 / log10(epsilon_T / (3.7 * D))**2",
            source=CRANE,
            epsilon_T=0.0018 * INCH,
            D=diameter,
        )
    terms = {"K_extra": extra} if extra or not any(counts.values()) else {}
    for index, name in enumerate((name for name, count in counts.items() if count), 1):
        label, diameters, three_k, fixed = FITTINGS[name]
        if three_k and name not in crane:
            expression = "({} / Re + {} * (1 + {} / (D / 0.0254)**0.3))".format(*three_k)
        else:
            expression = f"{diameters} * f_T" if diameters else f"{fixed}"
        terms[f"K_{index}"] = sheet.step(
            label,
            f"K_{index} = n_f * {expression}",
            source=CRANE if fixed or name in crane else DARBY,
            n_f=counts[name],
            Re=reynolds_number,
            D=diameter,
        )
    sheet.define(**terms)
    return sheet.step(_("Loss coefficient of the fittings"), f"K = {' + '.join(terms)}")
