"""The inlet, gas and liquid nozzles of a separator."""

from typing import NamedTuple

from workbench import Value, Worksheet, _, figures, kinds
from workbench_piping.pipes import LINE_SIZES, record_bore, standard_pipe
from workbench_separation.separators.declarations import Inputs, Nozzle
from workbench_separation.separators.limits import SLACK, is_above

NOZZLE_SIZES = tuple(size for size in LINE_SIZES if size >= 2)
LABELS = (_("Inlet"), _("Gas outlet"), _("Liquid outlet"))

#: A momentum flux goes as the inverse fourth power of a bore that may itself be `SLACK` short.
_SLACK = 5 * SLACK


class Nozzles(NamedTuple):
    inlet_nozzle: Nozzle
    gas_nozzle: Nozzle
    liquid_nozzle: Nozzle


def work_nozzles(inputs: Inputs, sheet: Worksheet) -> Nozzles:
    """Select the nozzles, or in an operating case rate those of the design."""
    part = sheet.part(_("Inlet nozzle"))
    part.step(_("Volume flow"), "Q = Q_g + Q_l", kinds.GAS_VOLUME_FLOW)
    part.step(_("Mixture density"), "rho = (W_g + W_l) / Q", kinds.DENSITY)
    part.step(_("Allowable velocity"), "v_max = sqrt(J_in / rho)", kinds.VELOCITY)
    inlet = _work_nozzle(part, "inlet_nozzle", "Q", "rho")
    _check_momentum_flux(part, inlet, "max_inlet_momentum_flux", inputs.max_inlet_momentum_flux)

    part = sheet.part(_("Gas nozzle"))
    part.step(_("Allowable velocity"), "v_max = sqrt(J_out / rho_g)", kinds.VELOCITY)
    gas = _work_nozzle(part, "gas_nozzle", "Q_g", "rho_g")
    _check_momentum_flux(part, gas, "max_outlet_momentum_flux", inputs.max_outlet_momentum_flux)

    part = sheet.part(_("Liquid nozzle"))
    liquid = _work_nozzle(part, "liquid_nozzle", "Q_l", "rho_l")
    part.check(
        "velocity-limit",
        _("Velocity"),
        liquid.velocity,
        kinds.VELOCITY,
        at_most=inputs.max_liquid_velocity,
        slack=_SLACK,
        field="max_liquid_velocity",
    )
    return Nozzles(inlet, gas, liquid)


def nozzle_table(nozzles: Nozzles) -> figures.Table:
    return figures.Table(
        _("Nozzles"),
        [
            figures.Axis(_("Service")),
            figures.Axis(_("Nominal size")),
            figures.Axis(_("Required diameter"), kinds.DIAMETER),
            figures.Axis(_("Inside diameter"), kinds.DIAMETER),
            figures.Axis(_("Velocity"), kinds.VELOCITY),
            figures.Axis(_("Momentum flux"), kinds.MOMENTUM_FLUX),
        ],
        [
            (
                label,
                nozzle.nominal_size,
                nozzle.required_diameter,
                nozzle.inside_diameter,
                nozzle.velocity,
                nozzle.momentum_flux,
            )
            for label, nozzle in zip(LABELS, nozzles, strict=True)
        ],
    )


def nozzle_captions(nozzles: Nozzles) -> list[tuple[str, float]]:
    """Each nozzle's caption and bore, for a sketch."""
    return [
        (
            _(
                "{name}\n{size}",
                name=label,
                size=nozzle.nominal_size or Value(nozzle.inside_diameter, kinds.DIAMETER),
            ),
            nozzle.inside_diameter,
        )
        for label, nozzle in zip(LABELS, nozzles, strict=True)
    ]


def _work_nozzle(sheet: Worksheet, name: str, flow: str, density: str) -> Nozzle:
    """`flow` and `density` are the symbols of what passes through the nozzle."""
    required = sheet.step(
        _("Required diameter"), f"d_req = sqrt(4 * {flow} / (pi * v_max))", kinds.DIAMETER
    )
    if sheet.design:
        designed: Nozzle = getattr(sheet.design.results, name)
        nominal_size, bore = designed.nominal_size, designed.inside_diameter
        sheet.record(_("Inside diameter"), "d", bore, kinds.DIAMETER, method=_("as designed"))
    else:
        nominal_size, bore = _select_bore(sheet, required)
    return Nozzle(
        nominal_size=nominal_size,
        required_diameter=required,
        inside_diameter=bore,
        velocity=sheet.step(_("Velocity"), f"v = 4 * {flow} / (pi * d**2)", kinds.VELOCITY),
        momentum_flux=sheet.step(_("Momentum flux"), f"J = {density} * v**2", kinds.MOMENTUM_FLUX),
    )


def _select_bore(sheet: Worksheet, required: float) -> tuple[str | None, float]:
    for size in NOZZLE_SIZES:
        pipe = standard_pipe(size, "STD")
        if pipe and not is_above(required, pipe.inside_diameter):
            return pipe.nominal_size, record_bore(sheet, pipe, "d")
    text = _(
        "A bore of {bore} is beyond 48 in pipe. Consider two nozzles, or two vessels.",
        bore=Value(required, kinds.DIAMETER),
    )
    sheet.warn("large-nozzle", text)
    return None, sheet.step(_("Inside diameter"), "d = d_req", kinds.DIAMETER)


def _check_momentum_flux(sheet: Worksheet, nozzle: Nozzle, field: str, limit: float) -> None:
    sheet.check(
        "momentum-flux-limit",
        _("Momentum flux"),
        nozzle.momentum_flux,
        kinds.MOMENTUM_FLUX,
        at_most=limit,
        slack=_SLACK,
        field=field,
    )
