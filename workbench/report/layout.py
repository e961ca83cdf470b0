"""Fits a datasheet's sections onto as few pages as it can."""

from collections.abc import Sequence
from itertools import accumulate, groupby

from workbench.report.rows import Section

#: Rows that fit a page of A4 in the ordinary type, with the heading strip and revision table.
PAGE_ROWS = 59
#: The height of a chart with its caption, and that which a sketch may reach, in rows.
FIGURE_ROWS = 15
SKETCH_ROWS = 20
#: Smaller type makes room for about this many more.
ROWS_GAINED = 20

_FEWEST_IN_TWO_COLUMNS = 6

#: Sections that stand in one column across the page, or in two.
Panel = list[list[Section]]


def panels(sections: Sequence[Section], is_crowded: bool) -> list[Panel]:
    """On a crowded page, the sections that are the same in every case go in two columns."""
    if not is_crowded:
        return [[list(sections)]]
    arranged: list[Panel] = []
    for is_constant, run in groupby(sections, key=_is_constant):
        group = list(run)
        if is_constant and height_of(group) >= _FEWEST_IN_TWO_COLUMNS:
            arranged.append(_halved(group))
        elif arranged and len(arranged[-1]) == 1:
            arranged[-1][0] += group
        else:
            arranged.append([group])
    return arranged


def height_of(sections: Sequence[Section]) -> int:
    return sum(len(section.rows) + 1 for section in sections)


def printed_height(panel: Panel) -> float:
    """In rows. In half the width, long labels and values take more than one line."""
    if len(panel) == 1:
        return height_of(panel[0]) + 1
    return 0.5 + max(
        len(column)
        + sum(
            1 + 0.8 * max(len(row.label) // 30, len(row.values[0]) // 40)
            for section in column
            for row in section.rows
        )
        for column in panel
    )


def _is_constant(section: Section) -> bool:
    return all(len(row.values) == 1 for row in section.rows)


def _halved(sections: list[Section]) -> Panel:
    heights = list(accumulate(len(section.rows) + 1 for section in sections))
    half = (heights[-1] + 1) // 2
    index = next(index for index, height in enumerate(heights) if height >= half)
    title, rows = sections[index].title, sections[index].rows
    cut = len(rows) - (heights[index] - half)
    if cut >= 2 and len(rows) - cut >= 2:
        return [
            [*sections[:index], Section(title, rows[:cut])],
            [Section(title, rows[cut:]), *sections[index + 1 :]],
        ]
    # Too few rows would stand alone under a heading, so the section stays whole.
    index = min(max(index + (cut >= 2), 1), len(sections) - 1)
    return [sections[:index], sections[index:]]
