"""The calculation of a flare knockout drum."""

from workbench import Phase, Worksheet, _, kinds
from workbench_flares.drum.declarations import Inputs, Results
from workbench_flares.drum.shell import Load, work_horizontal, work_vertical
from workbench_flares.drum.sketch import drum_sketch
from workbench_flares.methods import note_scope
from workbench_flares.sources import API_521, TAN
from workbench_separation.separators.declarations import VESSEL_LENGTH
from workbench_separation.separators.feed import Feed, Flash, flash_feed, offer_products, work_feed
from workbench_separation.separators.limits import SLACK
from workbench_separation.separators.settling import work_drag_coefficient
from workbench_separation.separators.sizing import check_gas_load, require_diameter

_MAX_DROPLET_DIAMETER = 600e-6  # m
_MIN_HOLDUP_TIME = 20 * 60.0  # s


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    note_scope(sheet)
    flash = flash_feed(sheet, inputs.fluid, inputs.temperature, inputs.pressure)
    feed = work_feed(sheet, flash)
    offer_products(sheet, flash, feed)
    if inputs.method == "tan":
        results = _by_tan(inputs, sheet, feed)
    else:
        results = _by_api(inputs, sheet, feed, flash.gas if flash else None)
        _note_uncounted_liquid(sheet, flash)
    sheet.figure(drum_sketch, results, inputs.is_vertical)
    return results


def _by_api(inputs: Inputs, sheet: Worksheet, feed: Feed, gas: Phase | None) -> Results:
    require_diameter(sheet, inputs.inside_diameter, inputs.length)
    design = sheet.design.inputs if sheet.design else inputs
    if inputs.is_vertical or design.inside_diameter is not None:
        sheet.unused("length_ratio")
    liquid_volume = sheet.step(_("Liquid volume"), "V = V_slop + t_H * W_l / rho_l", kinds.VOLUME)
    sheet.heading(_("Droplet"))
    if inputs.drag_coefficient is not None:
        sheet.unused("gas_viscosity")
    drag_coefficient = inputs.drag_coefficient or work_drag_coefficient(sheet, gas)
    settling_velocity = sheet.step(
        _("Settling velocity"),
        "u_t = sqrt(4 * g * d_p * (rho_l - rho_g) / (3 * rho_g * C))",
        kinds.VELOCITY,
        source=API_521,
    )
    sheet.heading(_("Drum"))
    load = Load(feed.gas_volume_flow, liquid_volume, settling_velocity)
    shell = (work_vertical if inputs.is_vertical else work_horizontal)(inputs, sheet, load)
    _check_criteria(inputs, sheet, feed)
    return Results(
        **shell._asdict(),
        **load._asdict(),
        gas_density=feed.gas_density,
        drag_coefficient=drag_coefficient,
    )


def _check_criteria(inputs: Inputs, sheet: Worksheet, feed: Feed) -> None:
    sheet.check(
        "large-droplet",
        _("Droplet diameter"),
        inputs.droplet_diameter,
        kinds.PARTICLE_SIZE,
        at_most=_MAX_DROPLET_DIAMETER,
        slack=SLACK,
        field="droplet_diameter",
        advice=_("Larger droplets may fall burning from the flare."),
    )
    if feed.liquid_mass_flow > 0:
        sheet.check(
            "short-holdup",
            _("Holdup time"),
            inputs.holdup_time,
            kinds.RESIDENCE_TIME,
            at_least=_MIN_HOLDUP_TIME,
            slack=SLACK,
            field="holdup_time",
            advice=_("The drum may fill before the relief is stopped."),
        )


def _note_uncounted_liquid(sheet: Worksheet, flash: Flash | None) -> None:
    if flash and flash.liquid and sheet.origin("liquid_mass_flow") == "default":
        text = _(
            "The fluid has liquid here, but the drum is given none of it to hold. "
            "Type liquid_mass_flow, or give the whole feed as mass_flow."
        )
        sheet.note("liquid-uncounted", text, "liquid_mass_flow")


def _by_tan(inputs: Inputs, sheet: Worksheet, feed: Feed) -> Results:
    for name in ("inside_diameter", "length"):
        if sheet.origin(name) not in (None, "design"):
            raise sheet.refuse(
                name, _("Tan's method only sizes a drum. Leave the size out, or use api-521.")
            )
    sheet.unused("liquid_mass_flow", "holdup_time", "slop_volume")
    sheet.unused("gas_viscosity", "droplet_diameter", "drag_coefficient")
    text = _("Tan's drum is empty: it has no room for liquid. Use api-521 to allow for some.")
    sheet.warn("no-liquid-holdup", text, "method")
    sheet.heading(_("Drum"))
    sheet.step(
        _("Allowable velocity"),
        "u_a = 0.127 * sqrt((rho_l - rho_g) / rho_g)",
        kinds.VELOCITY,
        source=TAN,
    )
    factor = "1.4 * " if inputs.is_vertical else ""
    diameter = sheet.step(
        _("Required diameter"),
        f"D_req = {factor}sqrt(4 * Q_g / (pi * u_a))",
        kinds.DIAMETER,
        source=TAN,
    )
    if inputs.inside_diameter and inputs.length:  # an operating case, in the drum as designed
        diameter, length = inputs.inside_diameter, inputs.length
        check_gas_load(sheet, sheet.step(_("Gas capacity utilization"), "U = (D_req / D)**2"))
    else:
        length = sheet.step(_("Tangent length"), "L = r * D_req", VESSEL_LENGTH)
    return Results(
        inside_diameter=diameter,
        length=length,
        gas_density=feed.gas_density,
        gas_volume_flow=feed.gas_volume_flow,
    )
