"""The insulation's conductivity on the worksheet: its choice, its mean and its checks."""

from collections.abc import Sequence
from itertools import pairwise

from workbench import Value, Worksheet, _, kinds
from workbench_piping.sources import GARCIA_GONZALEZ
from workbench_thermal.insulation.balance import InsulatedLine
from workbench_thermal.insulation.conductivity import (
    MATERIALS,
    Conductivity,
    Material,
    fahrenheit,
    interpolated,
)
from workbench_thermal.insulation.declarations import CurvePoint, Inputs


def read_conductivity(inputs: Inputs, sheet: Worksheet) -> Conductivity:
    if (constant := inputs.insulation_conductivity) is not None:
        return Conductivity(lambda _temperature: constant)
    if inputs.conductivity_curve is not None:
        return _read_curve(inputs, sheet, inputs.conductivity_curve)
    if inputs.material is not None:
        return Conductivity(MATERIALS[inputs.material].conductivity)
    raise sheet.refuse(
        "insulation_conductivity",
        _("It is missing. Give insulation_conductivity, conductivity_curve or material."),
    )


def work_mean_conductivity(
    inputs: Inputs, sheet: Worksheet, insulated: InsulatedLine, surface_temperature: float
) -> float:
    """Define k_m, under a jacket at `surface_temperature`."""
    if inputs.insulation_conductivity is not None:
        return inputs.insulation_conductivity
    label, kind = _("Mean conductivity"), kinds.THERMAL_CONDUCTIVITY
    mean = insulated.mean_conductivity(surface_temperature)
    material = MATERIALS.get(inputs.material or "")
    if inputs.method == "simplified":
        middle = sheet.step(_("Mean temperature"), "T_m = (T_p + T_a) / 2", kinds.TEMPERATURE)
        if material:
            return _work_material(sheet, material, label, "k_m", middle)
        return sheet.record(label, "k_m", mean, kind, method=_("from the curve"), T_m=middle)
    if material is None:
        method = _("the integral mean of the curve")
        return sheet.record(
            label, "k_m", mean, kind, method=method, T_s=surface_temperature, T_p=inputs.temperature
        )
    middle = (inputs.temperature + surface_temperature) / 2
    _work_material(sheet, material, _("Conductivity at the pipe"), "k_p", inputs.temperature)
    _work_material(sheet, material, _("Conductivity at the mean temperature"), "k_c", middle)
    _work_material(sheet, material, _("Conductivity at the jacket"), "k_s", surface_temperature)
    return sheet.step(label, "k_m = (k_p + 4 * k_c + k_s) / 6", kind, value=mean)


def check_conductivity(inputs: Inputs, sheet: Worksheet, span: tuple[float, float]) -> None:
    """Check a conductivity that was needed between the two temperatures of `span`."""
    if curve := inputs.conductivity_curve:
        low, high = curve[0].temperature, curve[-1].temperature
        sheet.check(
            "conductivity-extrapolated",
            _("Temperature on the conductivity curve"),
            max(span, key=lambda temperature: abs(temperature - (low + high) / 2)),
            kinds.TEMPERATURE,
            at_least=low,
            at_most=high,
            field="conductivity_curve",
            advice=_("The curve was extended in a straight line. Add a point."),
        )
    if inputs.material:
        text = _("The conductivity is a generic one. Confirm it with the maker's curve.")
        sheet.warn("generic-conductivity", text, "material")
        sheet.check(
            "material-temperature",
            _("Service temperature of the material"),
            inputs.temperature,
            kinds.TEMPERATURE,
            at_least=inputs.ambient_temperature,
            at_most=MATERIALS[inputs.material].max_temperature,
            field="material",
            advice=_("Choose an insulation for this service, and give its conductivity."),
        )


def _work_material(
    sheet: Worksheet, material: Material, label: str, symbol: str, temperature: float
) -> float:
    return sheet.step(
        _("{label} (T in °F)", label=label),
        f"{symbol} = {material.formula}",
        kinds.THERMAL_CONDUCTIVITY,
        value=material.conductivity(temperature),
        source=GARCIA_GONZALEZ,
        T_F=fahrenheit(temperature),
    )


def _read_curve(inputs: Inputs, sheet: Worksheet, curve: Sequence[CurvePoint]) -> Conductivity:
    temperatures = [point.temperature for point in curve]
    if len(curve) < 2 or any(second <= first for first, second in pairwise(temperatures)):
        raise sheet.refuse(
            "conductivity_curve", _("Give two or more points, in order of rising temperature.")
        )
    conductivity = interpolated(temperatures, [point.thermal_conductivity for point in curve])
    for temperature in (*temperatures, inputs.temperature, inputs.ambient_temperature):
        if conductivity.at(temperature) <= 0:
            raise sheet.refuse(
                "conductivity_curve",
                _(
                    "The curve gives {conductivity} at {temperature}, but must stay above zero. "
                    "Give a point at that temperature.",
                    conductivity=Value(conductivity.at(temperature), kinds.THERMAL_CONDUCTIVITY),
                    temperature=Value(temperature, kinds.TEMPERATURE),
                ),
            )
    return conductivity
