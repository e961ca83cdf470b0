"""Process Workbench. These are the public names: all that a plugin or a script imports."""

from workbench import constants
from workbench.api import build, calculate, load
from workbench.calculator import figures
from workbench.calculator.definition import Calculator
from workbench.calculator.fields import (
    choice,
    flag,
    fluid_property,
    integer,
    mapping,
    named_fluid,
    number,
    quantity,
    series,
    table,
    text,
)
from workbench.calculator.records import ItemResult, Source
from workbench.calculator.rules import Rule, one_of, some_of
from workbench.calculator.worksheet import Worksheet
from workbench.errors import (
    InputError,
    Message,
    NoRootError,
    ProjectError,
    PropertyError,
    WorkbenchError,
)
from workbench.hooks import API_VERSION, hookimpl
from workbench.numerics import (
    find_root,
    linear_grid,
    log_grid,
    next_in_series,
    round_up,
    segment_area,
    segment_height,
)
from workbench.phrases import _
from workbench.properties.composition import normalize_composition
from workbench.properties.fluid import Fluid
from workbench.properties.package import FluidDefinition, FluidModel, PropertyPackage
from workbench.properties.state import (
    STATE_LABELS,
    Component,
    Envelope,
    Phase,
    PhaseName,
    State,
    StateName,
    gas_density,
)
from workbench.units import kinds
from workbench.units.display import Value
from workbench.units.kinds import Kind
from workbench.units.reading import to_si

__all__ = [
    "API_VERSION",
    "STATE_LABELS",
    "Calculator",
    "Component",
    "Envelope",
    "Fluid",
    "FluidDefinition",
    "FluidModel",
    "InputError",
    "ItemResult",
    "Kind",
    "Message",
    "NoRootError",
    "Phase",
    "PhaseName",
    "ProjectError",
    "PropertyError",
    "PropertyPackage",
    "Rule",
    "Source",
    "State",
    "StateName",
    "Value",
    "WorkbenchError",
    "Worksheet",
    "_",
    "build",
    "calculate",
    "choice",
    "constants",
    "figures",
    "find_root",
    "flag",
    "fluid_property",
    "gas_density",
    "hookimpl",
    "integer",
    "kinds",
    "linear_grid",
    "load",
    "log_grid",
    "mapping",
    "named_fluid",
    "next_in_series",
    "normalize_composition",
    "number",
    "one_of",
    "quantity",
    "round_up",
    "segment_area",
    "segment_height",
    "series",
    "some_of",
    "table",
    "text",
    "to_si",
]
