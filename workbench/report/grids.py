"""An item's lists, mappings, compositions and drawn tables, as tables with columns of their own."""

from collections.abc import Mapping
from typing import Any

import attrs

from workbench.calculator.fields import Field
from workbench.calculator.figures import Axis, Table
from workbench.calculator.records import FluidRecord
from workbench.phrases import _
from workbench.report.wording import key_text, unit_text, value_text
from workbench.units import kinds
from workbench.units.display import Display

_KEY_COLUMN = ("", "")
_MOST_COLUMNS = 10


@attrs.define
class Grid:
    """Each column is a label and a unit."""

    title: str
    columns: list[tuple[str, str]]
    rows: list[list[str]]
    mark: str = ""
    holds: list[int] = attrs.field(factory=list)
    #: How many columns, from the first, hold names and so are set to the left.
    name_count: int = 1


def field_grid(title: str, field: Field, value: Any, display: Display, brief: bool) -> Grid:
    """The grid of a list or a mapping."""
    element = field.element
    assert element is not None
    members = list(value.values()) if isinstance(value, Mapping) else value
    if not element.children:
        members = [{element.name: member} for member in members]
    shown = [
        child
        for child in element.children
        if any(child.name in member for member in members) and not (brief and child.detail)
    ] or [element]
    columns = [(display.text(each.label), unit_text(each, display)) for each in shown]
    rows = [
        [value_text(each, member.get(each.name), display) for each in shown] for member in members
    ]
    if isinstance(value, Mapping):
        columns.insert(0, _KEY_COLUMN)
        rows = [[key_text(field, key, display), *row] for key, row in zip(value, rows, strict=True)]
    elif len(columns) > max(_MOST_COLUMNS, len(rows)):  # a few long records read better downwards
        labels = [", ".join(filter(None, column)) for column in columns]
        numbers = [(str(number), "") for number in range(1, len(rows) + 1)]
        return Grid(
            title, [_KEY_COLUMN, *numbers], list(map(list, zip(labels, *rows, strict=True)))
        )
    return Grid(title, columns, rows)


def composition_grid(fluid: FluidRecord, display: Display) -> Grid:
    labels = [_("Component"), _("Matched to"), _("Formula"), _("CAS number")]
    return Grid(
        display.text(_("Fluid {name}: {package}", name=fluid.name, package=fluid.package)),
        [*((display.text(label), "") for label in labels), (display.text(_("Share")), "mol %")],
        [
            [
                component.name,
                display.text(component.matched),
                component.formula,
                component.cas,
                display.magnitude(component.fraction, kinds.FRACTION),
            ]
            for component in fluid.components
            if component.fraction
        ],
        name_count=len(labels),
    )


def table_grid(table: Table, display: Display) -> Grid:
    def cell_text(cell: float | str | None, column: Axis) -> str:
        if cell is None or isinstance(cell, str):
            return display.argument(cell or "")
        return display.magnitude(cell, column.kind)

    return Grid(
        display.text(table.title),
        [(display.text(column.label), display.unit(column.kind)) for column in table.columns],
        [list(map(cell_text, row, table.columns)) for row in table.rows],
    )


def side_by_side(title: str, grids: list[Grid], skip: int = 0) -> Grid:
    """Grids of one length as one, without the first `skip` columns of all but the first."""
    first, *others = grids
    return Grid(
        title,
        first.columns + [column for grid in others for column in grid.columns[skip:]],
        [
            row + [cell for grid in others for cell in grid.rows[index][skip:]]
            for index, row in enumerate(first.rows)
        ],
        max(grid.mark for grid in grids),
        sorted({hold for grid in grids for hold in grid.holds}),
    )


def merged(grids: list[Grid]) -> list[Grid]:
    """Mappings that follow one another with the same keys share a grid, under the first's title."""
    kept: list[Grid] = []
    for grid in grids:
        if kept and (keys := _keys(kept[-1])) and sorted(keys) == sorted(_keys(grid)):
            rows = sorted(grid.rows, key=lambda row: keys.index(row[0]))
            aligned = attrs.evolve(grid, rows=rows)
            kept[-1] = side_by_side(kept[-1].title, [kept[-1], aligned], skip=1)
        else:
            kept.append(grid)
    return kept


def _keys(grid: Grid) -> list[str]:
    return [row[0] for row in grid.rows] if grid.columns[0] == _KEY_COLUMN else []
