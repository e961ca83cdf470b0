"""Runs a calculator's procedure for one case. Whatever goes wrong fails that case alone."""

from collections.abc import Mapping
from typing import Any

from workbench.calculator.definition import Calculator
from workbench.calculator.fields import Form
from workbench.calculator.log import Log
from workbench.calculator.records import CaseResult, Entry, FluidRecord, status_of
from workbench.calculator.schema import Schema, parent_of, plain_value, schema_of, to_plain
from workbench.calculator.worksheet import Design, Worksheet
from workbench.constants import ATMOSPHERE
from workbench.errors import DeclarationError, InputError, Message, PropertyError
from workbench.phrases import _
from workbench.project.resolve import Request, Resolved, resolve
from workbench.project.upstream import Outcome, Upstream
from workbench.properties.fluid import Fluid
from workbench.registry import reason_for

_COMPOSITE = (Form.FLUID, Form.SERIES, Form.MAPPING)


def run_case(
    calculator: Calculator,
    request: Request,
    upstream: Upstream,
    *,
    design: Design | None,
    recording: bool,
    debug: bool,
) -> Outcome:
    schema = request.schema
    atmosphere = upstream.project.settings.atmospheric_pressure
    resolved = resolve(request, upstream)
    log = Log(resolved.entries)
    log.messages += resolved.messages
    if status_of(tuple(log.messages)) == "error":
        return Outcome(_record(request, log, {}, {}))
    fluids = {
        path: entry.value for path, entry in log.entries.items() if isinstance(entry.value, Fluid)
    }
    try:
        if calculator.atmosphere and (own := calculator.atmosphere(_inputs(schema, resolved))):
            atmosphere, resolved = own, resolve(request, upstream, own)
            log.entries, log.messages = resolved.entries, resolved.messages
            if status_of(tuple(log.messages)) == "error":
                return Outcome(_record(request, log, {}, {}))
        sheet = Worksheet(
            log, schema.leaves, recording=recording, design=design, atmosphere=atmosphere
        )
        for fluid in fluids.values():
            sheet.relay(fluid.messages)
        _fill_from_fluids(schema, resolved, sheet)
        inputs = _inputs(schema, resolved)
        results = calculator.procedure(inputs, sheet)
        if not isinstance(results, calculator.results):
            raise DeclarationError(_("The procedure did not return its declared results."))
        plain = to_plain(schema_of(calculator.results).fields, results)
        record = _record(request, log, plain, fluids, atmosphere)
        return Outcome(record, Design(inputs, results), log.products, fluids, log.kinds)
    except InputError as error:
        failure = error.message
    except PropertyError as error:
        failure = Message("error", "property-failed", error.text, next(iter(fluids), None))
    except Exception as error:  # a plugin's code can fail in any way
        if debug:
            raise
        text = _(
            "The calculator {id} failed: {reason}. Check the inputs; --debug shows where.",
            id=calculator.id,
            reason=reason_for(error),
        )
        failure = Message("error", "calculation-failed", text)
    failed = Log(log.entries)
    failed.messages = [failure, *resolved.messages]
    return Outcome(_record(request, failed, {}, {}))


def _inputs(schema: Schema, resolved: Resolved) -> Any:
    values = {path: entry.value for path, entry in resolved.entries.items()}
    return schema.construct(values, resolved.tables)


def _fill_from_fluids(schema: Schema, resolved: Resolved, sheet: Worksheet) -> None:
    """Give each `fluid_property` its value, from the fluid that is declared beside it."""
    for path in schema.fluid_properties:
        table = parent_of(path)
        if table not in resolved.tables:
            continue
        field, phase = schema.leaves[path], None
        for member in schema.members[table]:
            state_at = schema.leaves[member].state_at
            if state_at and member in resolved.entries:
                temperature, pressure = (
                    _value(resolved.entries, f"{table}.{name}".lstrip(".")) for name in state_at[:2]
                )
                fluid = resolved.entries[member].value
                phase = sheet.phase(fluid, state_at[2], temperature, pressure, member)
        sheet.take(path, phase, field.name, required=field.required)


def _value(entries: Mapping[str, Entry], path: str) -> Any:
    return entries[path].value if path in entries else None


def _record(
    request: Request,
    log: Log,
    results: Mapping[str, Any],
    fluids: Mapping[str, Fluid],
    atmosphere: float = ATMOSPHERE,
) -> CaseResult:
    entries = {}
    for path, field in request.schema.leaves.items():
        if entry := log.entries.get(path):
            if field.form in _COMPOSITE:
                entry = entry._replace(value=plain_value(field, entry.value, path))
            entries[path] = entry
    return CaseResult(
        request.case_name,
        entries,
        results,
        tuple({repr(message): message for message in log.messages}.values()),
        tuple(log.checks),
        tuple({id(fluid): _fluid_record(fluid) for fluid in fluids.values()}.values()),
        tuple(log.working),
        tuple(log.figures),
        tuple(log.assumptions),
        atmosphere,
    )


def _fluid_record(fluid: Fluid) -> FluidRecord:
    return FluidRecord(
        name=fluid.name,
        package=fluid.package.title,
        components=fluid.components,
        enthalpy_datum=fluid.package.enthalpy_datum,
        libraries=fluid.package.libraries,
        definition=repr(fluid.definition),
    )
