"""The saturated liquid: viscosity, heat of vaporization, heat capacity and surface tension."""

from workbench import Kind, Source, Value, Worksheet, _, kinds
from workbench.constants import ATMOSPHERE
from workbench_properties.correlations.compound import Found
from workbench_properties.correlations.declarations import Inputs
from workbench_properties.databank.species import Species
from workbench_properties.sources import BONDI, BROCK_BIRD, DATABANK, GARCIA_GONZALEZ, PITZER

#: In powers of ten either side of 1 cP. No liquid comes near it.
_WIDEST_VISCOSITY = 12


def work_viscosity(inputs: Inputs, sheet: Worksheet, species: Species | None) -> Found:
    temperature, andrade = inputs.temperature, inputs.andrade
    curve = species and species.liquid_viscosity
    label = _("Liquid viscosity")
    if temperature and andrade:
        if abs(andrade.b * (1 / temperature - 1 / andrade.t0)) > _WIDEST_VISCOSITY:
            value = Value(temperature, kinds.TEMPERATURE)
            text = _(
                "The constants give no credible answer at {value}. Check their form.", value=value
            )
            raise sheet.refuse("andrade", text)
        sheet.heading(label)
        viscosity = sheet.step(
            label,
            "mu_l = 0.001 * 10**(B * (1 / T - 1 / T_0))",
            kinds.VISCOSITY,
            source=GARCIA_GONZALEZ,
            B=andrade.b,
            T_0=andrade.t0,
        )
        return {"liquid_viscosity": viscosity, "liquid_viscosity_method": "andrade"}
    sheet.unused("andrade.b", "andrade.t0")
    if temperature and curve and curve.covers(temperature):
        sheet.heading(label)
        viscosity = sheet.record(
            label,
            "mu_l",
            curve(temperature),
            kinds.VISCOSITY,
            method=_("databank"),
            source=DATABANK,
            T=temperature,
        )
        return {"liquid_viscosity": viscosity, "liquid_viscosity_method": "databank"}
    return {}


def work_heats(inputs: Inputs, sheet: Worksheet, has_heat_capacity: bool) -> Found:
    has_constants = inputs.molar_mass and inputs.acentric_factor is not None
    if not (inputs.temperature and inputs.critical_temperature and has_constants):
        return {}
    sheet.heading(_("Heat of vaporization and heat capacity"))
    found: Found = {
        "heat_of_vaporization": _if_positive(
            sheet,
            _("Heat of vaporization (Pitzer)"),
            "dh_v = R_u * T_c * (7.08 * t**0.354 + 10.95 * omega * t**0.456) / M",
            kinds.SPECIFIC_ENERGY,
            PITZER,
        )
    }
    if has_heat_capacity:
        found["liquid_heat_capacity"] = _if_positive(
            sheet,
            _("Liquid heat capacity (Bondi)"),
            "cp_l = cp_0 + R_u / M * (2.56 + 0.436 / t"
            " + omega * (2.91 + 4.28 * t**(1 / 3) / T_r + 0.296 / t))",
            kinds.HEAT_CAPACITY,
            BONDI,
        )
    return found


def work_surface_tension(inputs: Inputs, sheet: Worksheet) -> Found:
    critical_point = inputs.critical_temperature and inputs.critical_pressure
    if not (inputs.temperature and inputs.boiling_temperature and critical_point):
        return {}
    sheet.heading(_("Surface tension"))
    sheet.define(P_atm=ATMOSPHERE)
    sheet.step(
        _("Riedel factor"),
        "alpha_c = 0.9076 * (1 + T_br * ln(P_c / P_atm) / (1 - T_br))",
        source=BROCK_BIRD,
    )
    return {
        "surface_tension": _if_positive(
            sheet,
            _("Surface tension (Brock-Bird)"),
            "sigma = 0.001 * (P_c / P_atm)**(2 / 3) * T_c**(1 / 3) * (0.133 * alpha_c - 0.281)"
            " * t**(11 / 9)",
            kinds.SURFACE_TENSION,
            BROCK_BIRD,
        )
    }


def _if_positive(
    sheet: Worksheet, label: str, equation: str, kind: Kind, source: Source
) -> float | None:
    """A step whose correlation turns negative for constants such as helium's."""
    value = sheet.step(label, equation, kind, source=source)
    if value <= 0:
        text = _("{label} has no meaningful value for these constants.", label=label)
        sheet.warn("correlation-range", text)
    return value if value > 0 else None
