"""Tables that are stacked in one sheet, as when each year has its own title."""

from collections.abc import Sequence

import numpy as np

from engine.cancel import Watch
from engine.data import words
from engine.data.formats.grid import MemoryGrid, Row
from engine.data.header import is_datum
from engine.data.spellings import is_evidently_time
from engine.data.table import Table, once_per_table
from engine.data.years import year_of, year_of_title
from engine.messages import InputError

MAX_BLOCKS = 1000
_LONGEST_NAME = 60


@once_per_table
def blocks_of(table: Table, watch: Watch) -> dict[str, MemoryGrid]:
    """The tables of a sheet by their titles, if it has several. Headings that are only repeated make no new table."""
    grid = table.grid
    if not isinstance(grid, MemoryGrid) or grid.has_headings or table.header < 0 or table.is_line_list:
        return {}
    starts = _starts(table, grid.rows, watch)
    if len(starts) < 2:
        return {}
    if len(starts) > MAX_BLOCKS:
        raise InputError("too-many-tables", path=grid.name, limit=MAX_BLOCKS)
    headings = grid.rows[table.first_header : table.header + 1]
    ends = [start for start, _, _ in starts[1:]] + [len(grid.rows)]
    blocks: dict[str, MemoryGrid] = {}
    for (start, data, has_headings), end in zip(starts, ends, strict=True):
        lent = [] if has_headings else headings
        block = MemoryGrid(grid.name, [*grid.rows[start:data], *lent, *grid.rows[data:end]], grid.separator)
        block.first_line = 1 + start - len(lent)
        block.lent_rows = len(lent)
        block.sheet = grid.sheet
        block.notes = table.footnotes if end < len(grid.rows) else []
        name = _name_of(grid.rows[start:data]) or f"#{len(blocks) + 1}"
        blocks[f"{name} #{len(blocks) + 1}" if name in blocks else name] = block
    return blocks


def _starts(table: Table, rows: Sequence[Row], watch: Watch) -> list[tuple[int, int, bool]]:
    """For each table: its first row, its first row of data, and whether it has headings of its own."""
    own = _filled(rows[table.header])
    names = (_filled(rows[table.first_header]), own)
    starts: list[tuple[int, int, bool]] = []
    titles = [_filled(row) for row in rows[: table.first_header]]
    is_data = np.arange(len(rows)) > table.header
    for index in _doubtful_rows(table, watch):
        is_data[index] = _is_data(table, rows[index], names)
    data = np.flatnonzero(is_data)
    starts += [(0, int(first), True) for first in data[:1]]
    for gap in np.flatnonzero(np.diff(data) > 1):
        after_data = int(data[gap]) + 1
        index = int(data[gap + 1])
        between = [_filled(row) for row in rows[after_data:index]]
        if any(between):
            headings = [cells for cells in between if _are_headings(table, cells, names)]
            above = between[: between.index(headings[0])] if headings else between
            has_new_title = any(cells and cells not in titles and _is_title(cells) for cells in above)
            has_year = any(year_of_title(" ".join(cells)) for cells in above if cells not in titles)
            if has_year or (headings and (has_new_title or headings[-1] != own)):
                starts.append((after_data + _footnotes_in(above), index, bool(headings)))
                titles = above
    return starts


def _doubtful_rows(table: Table, watch: Watch) -> list[int]:
    """Those that lack what rows of data have in the first column of times. Most tables have very few."""
    (cells,) = table.grid.columns((table.times_across or table.times_down or [0])[:1], watch)
    body = table.body(cells)
    heading = cells.text(table.header)

    def is_doubtful(label: str) -> bool:
        is_heading = label == heading or (table.wide and is_evidently_time(label))
        return is_heading or not is_datum(label) or year_of(label) is not None

    return body[cells.test(is_doubtful, body)].tolist()


def _filled(row: Row) -> list[str]:
    return [cell.strip() for cell in row if cell.strip()]


def _is_data(table: Table, row: Row, names: Sequence[list[str]]) -> bool:
    cells = _filled(row)
    if not any(map(is_datum, cells)) or _are_headings(table, cells, names):
        return False
    is_year = len(cells) == 1 or (len(cells) == 2 and cells[0] in words.YEAR)
    return not (is_year and year_of_title(" ".join(cells)))


def _are_headings(table: Table, cells: list[str], names: Sequence[list[str]]) -> bool:
    if len(cells) < 2:
        return False
    if cells in names or (cells[0] == names[0][0] and not is_datum(cells[0])):
        return True
    return table.wide and sum(map(is_evidently_time, cells[:9])) > len(cells[:9]) / 2


def _is_title(cells: list[str]) -> bool:
    return not words.is_about_the_file(cells[0])


def _footnotes_in(between: Sequence[list[str]]) -> int:
    """How many of the rows between two tables belong to the upper one."""
    notes = [index for index, cells in enumerate(between) if cells and not _is_title(cells)]
    return notes[-1] + 1 if notes and any(between[notes[-1] + 1 :]) else 0


def _name_of(above: Sequence[Row]) -> str:
    """The last title with a year; else the last line above the headings."""
    lines = [" ".join(_filled(row)) for row in above if _filled(row)]
    named = [line for line in lines if year_of_title(line)] or lines[-2:-1]
    return words.tidy(named[-1])[:_LONGEST_NAME] if named else ""
