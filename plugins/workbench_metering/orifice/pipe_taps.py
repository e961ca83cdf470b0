"""The coefficient of a plate with pipe taps, at 2.5 D and 8 D: the same in 1985 and in 1992."""

import math

from workbench import Source, Worksheet, _
from workbench.constants import INCH
from workbench_metering.orifice.coefficients import work_inches
from workbench_metering.orifice.sources import API_1992


def reference_coefficient(beta: float, pipe_diameter: float) -> float:
    """Ke: the flow coefficient at a bore Reynolds number of 1e6 d / 15, with d in inches."""
    inches = pipe_diameter / INCH
    return (
        0.5925
        + 0.0182 / inches
        + (0.44 - 0.06 / inches) * beta**2
        + (0.935 + 0.225 / inches) * beta**5
        + 1.35 * beta**14
        + 1.43 * math.pow(max(0.25 - beta, 0), 2.5) / math.sqrt(inches)
    )


def reynolds_term(beta: float, pipe_diameter: float) -> float:
    """E, of K = Ko (1 + E / Re) at the bore Reynolds number."""
    inches = pipe_diameter / INCH
    polynomial = 830 - 5000 * beta + 9000 * beta**2 - 4200 * beta**3
    return beta * inches * (polynomial + 875 / inches + 75)


def pipe_tap_coefficient(beta: float, pipe_diameter: float, reynolds_number: float) -> float:
    """The discharge coefficient at the pipe Reynolds number, without the approach factor."""
    term, bore = reynolds_term(beta, pipe_diameter), beta * pipe_diameter / INCH
    limit = reference_coefficient(beta, pipe_diameter) / (1 + 15 * term / (1e6 * bore))
    return limit * (1 + term * beta / reynolds_number) * math.sqrt(1 - beta**4)


def work_pipe_tap_terms(
    sheet: Worksheet, beta: float, pipe_diameter: float, source: Source = API_1992
) -> tuple[float, float]:
    """`K_e` and `E`, with their working. The sheet must have `beta`, `D_in` and `d_in`."""
    coefficient = sheet.step(
        _("Reference flow coefficient"),
        "K_e = 0.5925 + 0.0182 / D_in + (0.44 - 0.06 / D_in) * beta**2"
        " + (0.935 + 0.225 / D_in) * beta**5 + 1.35 * beta**14"
        " + 1.43 * max(0.25 - beta, 0)**2.5 / sqrt(D_in)",
        value=reference_coefficient(beta, pipe_diameter),
        source=source,
    )
    term = sheet.step(
        _("Reynolds term"),
        "E = d_in * (830 - 5000 * beta + 9000 * beta**2 - 4200 * beta**3 + 875 / D_in + 75)",
        value=reynolds_term(beta, pipe_diameter),
        source=source,
    )
    return coefficient, term


def work_pipe_tap_coefficient(
    sheet: Worksheet, beta: float, pipe_diameter: float, reynolds_number: float
) -> float:
    """`pipe_tap_coefficient` as `C_d`, with its working."""
    sheet.define(beta=beta, Re=reynolds_number)
    work_inches(sheet, pipe_diameter)
    sheet.step(_("Bore in inches"), "d_in = beta * D_in")
    work_pipe_tap_terms(sheet, beta, pipe_diameter)
    return sheet.step(
        _("Discharge coefficient"),
        "C_d = K_e * (1 + E * beta / Re) * sqrt(1 - beta**4) / (1 + 15 * E / (10**6 * d_in))",
        value=pipe_tap_coefficient(beta, pipe_diameter, reynolds_number),
        source=API_1992,
    )
