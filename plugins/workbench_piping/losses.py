"""The friction of an incompressible flow through one run of pipe."""

from typing import NamedTuple

from workbench import Phase, Value, Worksheet, _, kinds
from workbench.constants import WATER_DENSITY
from workbench_piping.declarations import FrictionOptions, PipeRun
from workbench_piping.fittings import by_crane, work_loss_coefficient
from workbench_piping.friction import LAMINAR_LIMIT, regime_of, work_friction_factor


class Flow(NamedTuple):
    volume_flow: float
    density: float
    viscosity: float


class Losses(NamedTuple):
    """`friction_factor` and all that follows it include the margin."""

    velocity: float
    reynolds_number: float
    friction_factor: float
    pressure_gradient: float
    loss_coefficient: float
    pipe_pressure_drop: float
    fittings_pressure_drop: float


def work_density(sheet: Worksheet, specific_gravity: float | None, liquid: Phase | None) -> float:
    """A liquid's density `rho`: from its specific gravity, else `density` or the fluid."""
    if specific_gravity is None:
        return sheet.take("density", liquid)
    return sheet.step(
        _("Density"), "rho = S * rho_w", kinds.DENSITY, S=specific_gravity, rho_w=WATER_DENSITY
    )


def work_losses(
    sheet: Worksheet,
    run: PipeRun,
    options: FrictionOptions,
    flow: Flow,
    *,
    length: float,
    diameter: float,
    typed_factor: float | None = None,
) -> Losses:
    """Pipe and fitting losses, with their working. Defines `dP_p` and `dP_f`, among others."""
    sheet.define(Q=flow.volume_flow, rho=flow.density, mu=flow.viscosity, D=diameter)
    sheet.define(L=length, L_e=run.equivalent_length)
    velocity = sheet.step(_("Velocity"), "V = 4 * Q / (pi * D**2)", kinds.VELOCITY)
    reynolds_number = sheet.step(_("Reynolds number"), "Re = rho * V * D / mu")
    factor = work_design_factor(sheet, run, options, diameter, reynolds_number, typed_factor)
    gradient = sheet.step(
        _("Pressure gradient"), "J = f_d * rho * V**2 / (2 * D)", kinds.PRESSURE_GRADIENT
    )
    loss_coefficient = work_fittings(sheet, run, options.fittings_method, diameter, reynolds_number)
    pipe, fittings = work_pipe_and_fittings(sheet)
    warn_of_regime(sheet, run, options, reynolds_number)
    return Losses(velocity, reynolds_number, factor, gradient, loss_coefficient, pipe, fittings)


def work_fittings(
    sheet: Worksheet, run: PipeRun, method: str, diameter: float, reynolds_number: float
) -> float:
    """The run's whole loss coefficient, `K`."""
    return work_loss_coefficient(
        sheet, run.fittings or {}, method, run.loss_coefficient, diameter, reynolds_number
    )


def work_pipe_and_fittings(
    sheet: Worksheet, density: str = "rho", coefficient: str = "K"
) -> tuple[float, float]:
    """The two friction losses, from the gradient `J`, the velocity `V` and the symbols named."""
    pipe = sheet.step(_("Loss in straight pipe"), "dP_p = J * L", kinds.PRESSURE_DIFFERENCE)
    fittings = sheet.step(
        _("Loss in fittings"),
        f"dP_f = J * L_e + {coefficient} * {density} * V**2 / 2",
        kinds.PRESSURE_DIFFERENCE,
    )
    return pipe, fittings


def work_relative_roughness(sheet: Worksheet, roughness: float, diameter: float) -> float:
    """Refuses a roughness that no friction equation covers, which is most often a wrong unit."""
    if roughness >= diameter / 4:
        text = _(
            "{roughness} is too rough for a bore of {diameter}. Check the units of both.",
            roughness=Value(roughness, kinds.DIAMETER),
            diameter=Value(diameter, kinds.DIAMETER),
        )
        raise sheet.refuse("roughness", text)
    return sheet.step(_("Relative roughness"), "r = epsilon / D", epsilon=roughness, D=diameter)


def work_design_factor(
    sheet: Worksheet,
    run: PipeRun,
    options: FrictionOptions,
    diameter: float,
    reynolds_number: float,
    typed_factor: float | None = None,
) -> float:
    """The friction factor with its margin, `f_d`. Also defines `f`, without the margin."""
    if typed_factor is None:
        roughness = work_relative_roughness(sheet, run.roughness, diameter)
        work_friction_factor(sheet, reynolds_number, roughness, options.friction_method)
    else:
        sheet.define(f=typed_factor)
    return sheet.step(
        _("Friction factor with margin"), "f_d = f * (1 + m)", m=options.friction_margin
    )


def warn_of_regime(
    sheet: Worksheet, run: PipeRun, options: FrictionOptions, reynolds_number: float
) -> None:
    if regime_of(reynolds_number) == "transitional":
        sheet.warn(
            "transitional-flow",
            _(
                "At a Reynolds number of {reynolds} the flow is transitional, and its friction "
                "is uncertain.",
                reynolds=reynolds_number,
            ),
        )
    if reynolds_number < LAMINAR_LIMIT and by_crane(run.fittings or {}, options.fittings_method):
        advice = (
            _('Use fittings_method = "darby-3k".')
            if options.fittings_method == "crane"
            else _("Darby has none for some of these fittings: add to loss_coefficient.")
        )
        text = _(
            "In laminar flow Crane's coefficients for fittings are too low. {advice}", advice=advice
        )
        sheet.warn("laminar-fittings", text, "fittings_method")
