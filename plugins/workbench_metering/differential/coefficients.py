"""The discharge coefficient of each element, by ISO 5167 and by Miller."""

import math

from workbench import Source, Worksheet, _
from workbench.constants import INCH
from workbench_metering.differential.devices import Element
from workbench_metering.differential.sources import ISO_15377, MILLER, MILLER_1996
from workbench_metering.orifice.coefficients import (
    iso_coefficient,
    work_inches,
    work_iso_coefficient,
)
from workbench_metering.orifice.sources import ISO_5167

# Right-hand sides, in `beta` and the pipe Reynolds number `Re`.
_COMMON = {
    "conical-orifice": "0.734",
    "venturi-nozzle": "0.9858 - 0.196 * beta**4.5",
    "venturi-machined": "0.995",
    "venturi-as-cast": "0.984",
    "venturi-welded": "0.985",
}
_FORMULAS = {
    "iso-5167": {
        **_COMMON,
        "eccentric-orifice": "0.9355 - 1.6889 * beta + 3.0428 * beta**2 - 1.7989 * beta**3",
        "quadrant-orifice": "0.73823 + 0.3309 * beta - 1.1615 * beta**2 + 1.5084 * beta**3",
        "long-radius-nozzle": "0.9965 - 6.53 * sqrt(beta / Re)",
        "isa-1932-nozzle": "0.99 - 0.2262 * beta**4.1"
        " - (0.00175 * beta**2 - 0.0033 * beta**4.15) * (10**6 / Re)**1.15",
        "cone": "0.82",
        "wedge": "0.77 - 0.09 * beta",
    },
    "miller": {
        **_COMMON,
        "long-radius-nozzle": "0.9975 - 6.53 * sqrt(beta / Re)",
        "isa-1932-nozzle": "0.99 - 0.2262 * beta**4.1"
        " + (1708 - 8936 * beta + 19779 * beta**4.7) / Re**1.15",
        "universal-venturi": "0.9797",
        "lo-loss-tube": "1.005 - 0.471 * beta + 0.564 * beta**2 - 0.514 * beta**3",
    },
}
#: Miller's fits of 1996, by their names in the fluids library.
_FITTED_PLATES = {
    "eccentric-orifice": "eccentric orifice",
    "segmental-orifice": "segmental orifice",
    "quadrant-orifice": "quarter circle orifice",
}


def discharge_coefficient(
    element: Element, beta: float, pipe_diameter: float, reynolds_number: float
) -> float:
    """The coefficient alone, for a solver's trials."""
    if (element.method, element.device) == ("iso-5167", "orifice") and element.taps:
        return iso_coefficient(beta, pipe_diameter, reynolds_number, element.taps)
    return work_coefficient(Worksheet(), element, beta, pipe_diameter, reynolds_number)


def work_coefficient(
    sheet: Worksheet, element: Element, beta: float, pipe_diameter: float, reynolds_number: float
) -> float:
    """The coefficient `C_d`, with its working."""
    label = _("Discharge coefficient")
    sheet.define(beta=beta, Re=reynolds_number)
    if formula := _FORMULAS[element.method].get(element.device):
        if "beta" in formula:
            return sheet.step(label, f"C_d = {formula}", source=_source_of(element))
        method = _("a constant for this element")
        return sheet.record(label, "C_d", float(formula), method=method, source=_source_of(element))
    if element.device in _FITTED_PLATES:
        return sheet.record(
            label,
            "C_d",
            _fitted_coefficient(element, beta, pipe_diameter, reynolds_number),
            method=_("Miller's fit for this plate and its taps"),
            source=MILLER_1996,
            beta=beta,
            D=pipe_diameter,
            Re=reynolds_number,
        )
    if element.method == "iso-5167" and element.taps:
        return work_iso_coefficient(sheet, beta, pipe_diameter, reynolds_number, element.taps)
    return _work_stolz(sheet, element.taps, pipe_diameter)


def _source_of(element: Element) -> Source:
    if element.method == "miller":
        return MILLER
    return ISO_15377 if element.taps else ISO_5167


def _work_stolz(sheet: Worksheet, taps: str | None, pipe_diameter: float) -> float:
    """Miller's concentric plate. The library's version is wrong for D and D/2 taps."""
    formula = "0.5959 + 0.0312 * beta**2.1 - 0.184 * beta**8"
    approach = "beta**4 / (1 - beta**4)"
    if taps == "pipe":
        formula = f"0.5959 + 0.461 * beta**2.1 + 0.48 * beta**8 + 0.039 * {approach}"
    elif taps == "d-and-d2":
        formula += f" + 0.039 * {approach} - 0.0158 * beta**3"
    elif taps == "flange":
        work_inches(sheet, pipe_diameter)
        is_large = pipe_diameter >= 2.3 * INCH * (1 - 1e-9)
        formula += (
            f" + {'0.09 / D_in' if is_large else 0.039} * {approach} - 0.0337 * beta**3 / D_in"
        )
    sheet.step(_("Coefficient at infinite Reynolds number"), f"C_inf = {formula}", source=MILLER)
    return sheet.step(
        _("Discharge coefficient"), "C_d = C_inf + 91.71 * beta**2.5 / Re**0.75", source=MILLER
    )


def _fitted_coefficient(
    element: Element, beta: float, pipe_diameter: float, reynolds_number: float
) -> float:
    from fluids.flow_meter import C_Miller_1996  # slow to import

    # The library forms the Reynolds number itself; any fluid that has this one will do.
    return float(
        C_Miller_1996(
            D=pipe_diameter,
            Do=beta * pipe_diameter,
            rho=1.0,
            mu=1.0,
            m=reynolds_number * math.pi * pipe_diameter / 4,
            subtype=_FITTED_PLATES[element.device],
            taps="vena contracta" if element.taps == "vena-contracta" else "flange",
            tap_position="90 degree" if element.eccentric_taps == "side" else "180 degree",
        )
    )
