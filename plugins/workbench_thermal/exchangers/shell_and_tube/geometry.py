"""The geometry of one shell: what is typed, what follows from it, and what cannot be built."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from workbench import Value, Worksheet, _, kinds
from workbench.constants import INCH
from workbench_thermal.exchangers.correction import Shell
from workbench_thermal.exchangers.difference import require_passes
from workbench_thermal.exchangers.ducts import require_open
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.sources import PHADKE, SERTH

ANGLES = {"triangular": 30, "rotated-square": 45, "square": 90}
FIXED_HEADS = "LMN"
#: Phadke's tables end near 100,000 tubes.
_MOST_PITCHES_ACROSS = 300


class Construction(NamedTuple):
    """What every candidate of a design has in common."""

    shell_letter: str
    rear_head: str
    method: str
    wall_thickness: float
    inside_diameter: float
    pitch: float


class Size(NamedTuple):
    """What a design searches, apart from the baffle spacing."""

    shell_inside_diameter: float
    tube_length: float
    tube_passes: int
    shells_in_series: int


class Bundle(NamedTuple):
    size: Size
    clearance: float
    tube_count: int
    #: The tubes that normally fit.
    usual_count: int


class Baffles(NamedTuple):
    spacing: float
    number: int
    end_spacing: float


def _length(value: float) -> Value:
    return Value(value, kinds.DIAMETER)


def shell_of(inputs: Inputs, construction: Construction, tube_passes: int) -> Shell:
    return Shell(construction.shell_letter, tube_passes, inputs.shell_stream)


def longest_span(tube_diameter: float) -> float:
    """TEMA's longest unsupported span of a steel tube."""
    from ht import L_unsupported_max  # slow to import

    return float(L_unsupported_max(tube_diameter + 1e-6))  # or it may drop to the next tube size


@lru_cache(maxsize=1024)
def tubes_within(bundle: float, tube: float, pitch: float, passes: int, layout: str) -> int:
    """The tubes that fit in a bundle of this diameter, less the lanes between passes."""
    from ht import Ntubes_Phadkeb  # slow to import

    try:
        return int(Ntubes_Phadkeb(bundle, tube, pitch, passes, ANGLES[layout]))
    except TypeError:  # its square roots turn complex where the lanes fill the bundle
        return 0


def work_construction(inputs: Inputs, sheet: Worksheet) -> Construction:
    """Defines t, d_i and p_t."""
    letters = re.fullmatch(r"[ABCDN]([EJG])([LMNPSTUW])", inputs.tema_type.upper())
    if letters is None:
        text = _(
            "'{name}' is not covered. Write a front head (A, B, C, D or N), a shell (E, J or G) "
            "and a rear head (L, M, N, P, S, T, U or W), such as AES.",
            name=inputs.tema_type,
        )
        raise sheet.refuse("tema_type", text)
    shell_letter, rear_head = letters.groups()
    if rear_head == "T" and inputs.bundle_clearance is None:
        text = _("It is missing. That of a pull-through head (T) depends on its design: type it.")
        raise sheet.refuse("bundle_clearance", text)
    method = _read_method(inputs, sheet, shell_letter)
    sheet.heading(_("Tubes"))
    thickness = _work_wall(inputs, sheet)
    bore = sheet.step(_("Tube inside diameter"), "d_i = d_o - 2 * t", kinds.DIAMETER)
    require_open(sheet, inputs.roughness, bore)
    pitch = inputs.tube_pitch or sheet.step(_("Tube pitch"), "p_t = 1.25 * d_o", kinds.DIAMETER)
    if pitch <= inputs.tube_outside_diameter * (1 + 1e-9):
        text = _(
            "A pitch of {pitch} leaves no gap between tubes of {diameter}. Widen it.",
            pitch=_length(pitch),
            diameter=_length(inputs.tube_outside_diameter),
        )
        raise sheet.refuse("tube_pitch", text)
    return Construction(shell_letter, rear_head, method, thickness, bore, pitch)


def _read_method(inputs: Inputs, sheet: Worksheet, shell_letter: str) -> str:
    is_covered = shell_letter == "E" and inputs.stream(inputs.shell_stream).phase_change == "none"
    if inputs.method == "bell-delaware" and not is_covered:
        text = _("Bell-Delaware covers only one phase in an E shell. Use the method 'kern'.")
        raise sheet.refuse("method", text)
    return inputs.method or ("bell-delaware" if is_covered else "kern")


def _work_wall(inputs: Inputs, sheet: Worksheet) -> float:
    thickness, field = inputs.tube_wall_thickness, "tube_wall_thickness"
    if thickness is None:
        from fluids.piping import t_from_gauge  # slow to import

        field = "tube_gauge"
        thickness = sheet.record(
            _("Tube wall thickness"),
            "t",
            float(t_from_gauge(inputs.tube_gauge, False, "BWG")) * INCH,
            kinds.DIAMETER,
            method=_("of BWG {gauge}", gauge=inputs.tube_gauge),
        )
    if thickness >= inputs.tube_outside_diameter / 2:
        text = _(
            "A wall of {wall} leaves no bore in a tube of {diameter}. Choose a thinner one.",
            wall=_length(thickness),
            diameter=_length(inputs.tube_outside_diameter),
        )
        raise sheet.refuse(field, text)
    return thickness


def require_buildable(
    inputs: Inputs, sheet: Worksheet, construction: Construction, tube_passes: int
) -> None:
    require_passes(sheet, shell_of(inputs, construction, tube_passes))
    if construction.rear_head == "U" and tube_passes == 1:
        raise sheet.refuse("tube_passes", _("U-tubes cannot make one pass. Give an even number."))


def work_bundle(inputs: Inputs, sheet: Worksheet, construction: Construction, size: Size) -> Bundle:
    diameter, passes = size.shell_inside_diameter, size.tube_passes
    tube, pitch, layout = inputs.tube_outside_diameter, construction.pitch, inputs.tube_layout
    sheet.heading(_("Bundle"))
    sheet.define(D_s=diameter)
    clearance = inputs.bundle_clearance or _work_clearance(sheet, construction.rear_head)
    if not tube < diameter - clearance < _MOST_PITCHES_ACROSS * pitch:
        text = _(
            "A shell of {shell} with a bundle_clearance of {clearance} is out of proportion to "
            "tubes of {diameter}. Check the three.",
            shell=_length(diameter),
            clearance=_length(clearance),
            diameter=_length(tube),
        )
        raise sheet.refuse("shell_inside_diameter", text)
    usual = sheet.record(
        _("Tubes that normally fit"),
        "N_t" if inputs.tube_count is None else "N_fit",
        tubes_within(diameter - clearance, tube, pitch, passes, layout),
        method=_("counted on a {angle}° layout", angle=ANGLES[layout]),
        source=PHADKE,
        D_b=diameter - clearance,
        d_o=tube,
        p_t=pitch,
        n_p=passes,
    )
    count, most = inputs.tube_count or usual, tubes_within(diameter, tube, pitch, 1, layout)
    if not passes <= count <= most:
        text = _(
            "{count} tubes will not do: {passes} passes need as many, and this shell holds at most "
            "{most}. Change the count, the passes or the shell.",
            count=count,
            passes=passes,
            most=most,
        )
        raise sheet.refuse("tube_count", text)
    return Bundle(size, clearance, count, usual)


def _work_clearance(sheet: Worksheet, rear_head: str) -> float:
    is_floating = rear_head not in f"{FIXED_HEADS}U"
    return sheet.step(
        _("Bundle-to-shell clearance"),
        "L_bb = 0.025 + 0.017 * D_s" if is_floating else "L_bb = 0.012 + 0.005 * D_s",
        kinds.DIAMETER,
        source=SERTH if is_floating else None,
    )


def work_baffles(inputs: Inputs, sheet: Worksheet, bundle: Bundle, spacing: float) -> Baffles:
    """Defines the symbols of the bundle and its baffles."""
    diameter, length, passes, shells = bundle.size
    sheet.define(D_s=diameter, L=length, n_p=passes, n=shells, B=spacing)
    sheet.define(N_t=bundle.tube_count, L_bb=bundle.clearance)
    number = inputs.baffle_count or sheet.record(
        _("Baffle count"),
        "N_b",
        math.floor(length / spacing + 1e-6) - 1,
        method=_("one fewer than the whole spacings in a tube"),
        L=length,
        B=spacing,
    )
    end = inputs.end_baffle_spacing or sheet.step(
        _("End baffle spacing"), "B_e = (L - (N_b - 1) * B) / 2", kinds.DIAMETER
    )
    if number < 1 or end <= 1e-9 * length or (number - 1) * spacing + 2 * end > 1.001 * length:
        text = _(
            "Baffles {spacing} apart, with their two end spaces, do not fit tubes of {length}. "
            "Reduce baffle_spacing, baffle_count or end_baffle_spacing.",
            spacing=_length(spacing),
            length=Value(length, kinds.LENGTH),
        )
        raise sheet.refuse("baffle_count" if inputs.baffle_count else "baffle_spacing", text)
    return Baffles(spacing, number, end)
