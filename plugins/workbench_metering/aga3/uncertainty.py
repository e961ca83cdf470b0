"""The uncertainty budget of API MPMS 14.3.1, at 95 % confidence."""

import math

from workbench import Worksheet, _, kinds
from workbench_metering.aga3.declarations import TERMS
from workbench_metering.aga3.meter import Meter
from workbench_metering.orifice.sources import API_1992

#: The terms that the flow follows as a square root, each with its subscript.
_TYPED_DENSITY = {"density": "rho"}
_GAS_LAW = {"pressure": "P", "temperature": "T", "compressibility": "Z", "relative_density": "G"}


def work_budget(
    sheet: Worksheet, meter: Meter, bore: float, differential: float, reynolds_number: float
) -> dict[str, float]:
    """Each term's share of the flow: its uncertainty times the flow's sensitivity to it."""
    given, beta = meter.inputs.uncertainties, meter.run.beta(bore)
    sheet.define(beta=beta, Re=reynolds_number, x=meter.differential_ratio(differential))
    budget = {"discharge_coefficient": _work_coefficient_term(sheet, meter, beta)}
    is_gas_law = meter.properties.compressibility is not None
    roots = {"differential_pressure": "h", **(_GAS_LAW if is_gas_law else _TYPED_DENSITY)}
    equations = {
        "expansion_factor": "e_Y = 0.04 * x",
        "bore_diameter": "e_d = 2 * u / (1 - beta**4)",
        "pipe_diameter": "e_D = 2 * beta**4 * u / (1 - beta**4)",
        **{term: f"e_{subscript} = 0.5 * u" for term, subscript in roots.items()},
    }
    for term, equation in equations.items():
        budget[term] = sheet.step(
            TERMS[term], equation, kinds.FRACTION, source=API_1992, u=getattr(given, term, 0)
        )
    sheet.unused(
        *(f"uncertainties.{term}" for term in (_TYPED_DENSITY if is_gas_law else _GAS_LAW))
    )
    squares = " + ".join(f"e_{subscript}**2" for subscript in ("C", "Y", "d", "D", *roots.values()))
    sheet.step(
        _("Uncertainty of the flow (95 %)"),
        f"e_W = sqrt({squares})",
        kinds.FRACTION,
        value=total(budget),
    )
    return budget


def total(budget: dict[str, float]) -> float:
    return math.hypot(*budget.values())


def _work_coefficient_term(sheet: Worksheet, meter: Meter, beta: float) -> float:
    label, typed = TERMS["discharge_coefficient"], meter.inputs.uncertainties.discharge_coefficient
    if typed is not None:
        return sheet.record(label, "e_C", typed, kinds.FRACTION, method=_("as given"))
    if meter.inputs.taps == "pipe":
        return sheet.record(
            label, "e_C", 0.0075, kinds.FRACTION, method=_("for pipe taps"), source=API_1992
        )
    percent = "0.56 - 0.255 * beta + 1.9316 * beta**8" if beta > 0.175 else "0.7 - 1.055 * beta"
    sheet.step(
        _("Coefficient at infinite Reynolds number"),
        f"u_0 = ({percent}) / 100",
        kinds.FRACTION,
        source=API_1992,
    )
    return sheet.step(
        label, "e_C = u_0 * (1 + 1.7895 * (4000 / Re)**0.8)", kinds.FRACTION, source=API_1992
    )
