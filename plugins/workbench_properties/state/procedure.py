"""The calculation of a fluid's state."""

from contextlib import suppress
from typing import Any

from workbench import (
    STATE_LABELS,
    Envelope,
    Fluid,
    PropertyError,
    State,
    Worksheet,
    _,
    kinds,
)
from workbench_properties.databank.species import WATER
from workbench_properties.names import is_air
from workbench_properties.sources import MICHELSEN
from workbench_properties.state.chart import composition_table, envelope_chart, phase_table
from workbench_properties.state.declarations import Inputs, Results
from workbench_properties.state.methods import TYPED, method_of, package_source
from workbench_properties.state.phases import (
    GAS_PROPERTIES,
    LIQUID_PROPERTIES,
    PHASES,
    PROPERTIES,
    phases_of,
)

#: Results by name. Which of them there are depends on the phases and the package.
Found = dict[str, Any]


def calculate(inputs: Inputs, sheet: Worksheet) -> Results:
    fluid = inputs.fluid
    if fluid is None:
        raise sheet.refuse("fluid", _("Name one of the project's fluids."))
    state = _work_equilibrium(inputs, sheet, fluid)
    results = Results(
        phase=state.phase,
        temperature=state.temperature,
        pressure=state.pressure,
        vapor_fraction=state.vapor_fraction,
        gas_mass_fraction=state.gas_mass_fraction,
        aqueous_fraction=state.aqueous_fraction if state.aqueous else None,
        **_record_phases(sheet, fluid, state),
        **_work_whole(sheet, state),
        **_work_boundaries(inputs, sheet, fluid, state),
    )
    if results.enthalpy is not None and fluid.package.enthalpy_datum:
        text = _("Datum of the enthalpy: {datum}.", datum=fluid.package.enthalpy_datum)
        sheet.note("enthalpy-datum", text)
    sheet.figure(phase_table, state)
    sheet.figure(composition_table, fluid, state)
    sheet.figure(envelope_chart, fluid.envelope, state)
    return results


def _work_equilibrium(inputs: Inputs, sheet: Worksheet, fluid: Fluid) -> State:
    state = sheet.state(
        fluid,
        temperature=inputs.temperature,
        pressure=inputs.pressure,
        vapor_fraction=inputs.vapor_fraction,
        field="fluid" if inputs.vapor_fraction is None else "vapor_fraction",
    )
    typed = {"T": inputs.temperature, "P": inputs.pressure, "beta": inputs.vapor_fraction}
    given = {symbol: value for symbol, value in typed.items() if value is not None}
    solved = [
        (_("Temperature"), "T", state.temperature, kinds.TEMPERATURE),
        (_("Pressure"), "P", state.pressure, kinds.PRESSURE),
        (_("Vapor fraction, by moles"), "beta", state.vapor_fraction, kinds.NUMBER),
    ]
    if state.aqueous:
        solved.append(
            (_("Free water fraction, by moles"), "beta_w", state.aqueous_fraction, kinds.NUMBER)
        )
    sheet.heading(_("Equilibrium"))
    for label, symbol, value, kind in solved:
        if symbol not in given:
            sheet.record(
                label,
                symbol,
                value,
                kind,
                method=fluid.package.title,
                source=package_source(fluid),
                **given,
            )
    method = fluid.package.title if state.phase_checked else _("assumed by the package")
    sheet.record(_("Phase"), "phase", STATE_LABELS[state.phase], method=method)
    return state


def _record_phases(sheet: Worksheet, fluid: Fluid, state: State) -> Found:
    found: Found = {}
    for name, phase in phases_of(state).items():
        sheet.heading(PHASES[name].label)
        # The gas's own properties are reported only where it is the whole fluid.
        extra = LIQUID_PROPERTIES if name == "liquid" else {}
        extra = GAS_PROPERTIES if name == state.phase == "gas" else extra
        found[f"{name}_fractions"] = dict(phase.fractions) or None
        for key, (label, symbol, kind) in (PROPERTIES | extra).items():
            if (value := getattr(phase, key)) is not None:
                method, source = method_of(fluid, name, phase, key)
                subscripted = f"{symbol}_{PHASES[name].symbol}"
                sheet.record(label, subscripted, value, kind, method=method, source=source)
                found[key if key in extra else f"{name}_{key}"] = value
    return found


def _work_whole(sheet: Worksheet, state: State) -> Found:
    """The properties of the whole fluid: its one phase's, or the sums over several."""
    if state.phase in ("gas", "liquid"):
        return {key: getattr(phases_of(state)[state.phase], key) for key in PROPERTIES}
    sheet.heading(_("Whole fluid"))
    subscripts = [PHASES[name].symbol for name in state.mass_fractions()]
    sheet.define(beta_g=state.vapor_fraction)
    if "l" in subscripts:
        rest = "1 - beta - beta_w" if state.aqueous else "1 - beta"
        sheet.step(_("Liquid fraction, by moles"), f"beta_l = {rest}")

    def total(term: str) -> str:
        return " + ".join(term.format(each) for each in subscripts)

    found = {
        "molar_mass": sheet.step(
            _("Molar mass"), f"M = {total('beta_{0} * M_{0}')}", kinds.MOLAR_MASS
        )
    }
    for name in state.mass_fractions():
        label, each = _("{phase}, share by mass", phase=PHASES[name].label), PHASES[name].symbol
        sheet.step(label, f"w_{each} = beta_{each} * M_{each} / M")
    if state.density is not None:
        equation = f"rho = 1 / ({total('w_{0} / rho_{0}')})"
        found["density"] = sheet.step(_("Density"), equation, kinds.DENSITY)
    if state.enthalpy is not None:
        equation = f"h = {total('w_{0} * h_{0}')}"
        found["enthalpy"] = sheet.step(_("Enthalpy"), equation, kinds.SPECIFIC_ENERGY)
    return found


def _work_boundaries(inputs: Inputs, sheet: Worksheet, fluid: Fluid, state: State) -> Found:
    envelope = fluid.envelope
    dry = _without_water(sheet, fluid) if envelope and envelope.water_free else fluid
    typed = fluid.definition.overrides.get("vapor_pressure")
    bubble_pressure = typed or dry.vapor_pressure(state.temperature)
    temperatures = {
        "bubble_temperature": (_("Bubble temperature"), "T_b", _saturation(dry, 0.0, state)),
        "dew_temperature": (_("Dew temperature"), "T_d", _saturation(dry, 1.0, state)),
    }
    if not (envelope or bubble_pressure or any(each[2] for each in temperatures.values())):
        return {}
    sheet.heading(_("Phase boundaries"))
    found: Found = {}
    if bubble_pressure:
        found["vapor_pressure"] = sheet.record(
            _("Bubble pressure"),
            "P_b",
            bubble_pressure,
            kinds.PRESSURE,
            method=TYPED if typed else fluid.package.title,
            T=state.temperature,
        )
    for key, (label, symbol, value) in temperatures.items():
        if value:
            found[key] = sheet.record(
                label,
                symbol,
                value,
                kinds.TEMPERATURE,
                method=fluid.package.title,
                P=state.pressure,
            )
    if inputs.vapor_fraction is not None and _is_pure(fluid) and state.enthalpy is not None:
        found["heat_of_vaporization"] = sheet.step(
            _("Heat of vaporization"), "dh_v = h_g - h_l", kinds.SPECIFIC_ENERGY
        )
    return found | (_record_extremes(sheet, envelope, state) if envelope else {})


def _record_extremes(sheet: Worksheet, envelope: Envelope, state: State) -> Found:
    extremes = {
        "cricondenbar": (_("Cricondenbar"), "P_max", kinds.ABSOLUTE_PRESSURE),
        "cricondentherm": (_("Cricondentherm"), "T_max", kinds.TEMPERATURE),
    }
    method = _("peak of the phase envelope")
    found = {
        key: sheet.record(label, symbol, value, kind, method=method, source=MICHELSEN)
        for key, (label, symbol, kind) in extremes.items()
        if (value := getattr(envelope, key)) is not None
    }
    sheet.check(
        "above-cricondenbar",
        _("Pressure"),
        state.pressure,
        kinds.PRESSURE,
        at_most=envelope.cricondenbar,
        field="pressure",
        advice=_(
            "Above its cricondenbar the mixture is a dense phase, gas or liquid only by name."
        ),
    )
    return found


def _without_water(sheet: Worksheet, fluid: Fluid) -> Fluid:
    sheet.note("water-free-basis", _("The phase boundaries and the envelope leave out the water."))
    return fluid.with_composition(
        {each.name: each.fraction for each in fluid.components if each.cas != WATER}
    )


def _saturation(fluid: Fluid, vapor_fraction: float, state: State) -> float | None:
    """The temperature of a vapor fraction at the state's pressure, if there is one."""
    with suppress(PropertyError):
        return fluid.state(pressure=state.pressure, vapor_fraction=vapor_fraction).temperature
    return None


def _is_pure(fluid: Fluid) -> bool:
    present = [each for each in fluid.components if each.fraction > 0]
    return len(present) == 1 and not is_air(present[0].name)
