"""The chosen cells of a table as a flat list of observations, whichever way time runs."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import Integers
from engine.data.formats.grid import Cells
from engine.data.recipe import Recipe
from engine.data.table import Table
from engine.data.time_axis import Times
from engine.messages import Message


@dataclass(frozen=True, eq=False)
class Observations:
    """The cells that a recipe picks, each with its row and its label of time, and all still as text."""

    recipe: Recipe  # with the columns that were chosen
    rows: Integers  # of the grid, one for each observation
    times: Times
    values: Cells | None  # None when rows are counted; its codes are one for each observation
    printed_totals: Cells | None = None  # by grid row: a Total column
    warnings: tuple[Message, ...] = ()
    filtered: int = 0  # rows that the recipe's conditions left out
    sums: int = 0  # rows of totals and statistics, which are not among the observations
    size: int = 0  # of the grid, in rows


def columns_of_conditions(table: Table, recipe: Recipe) -> list[int]:
    """The columns that choosing its rows will read."""
    return [table.index_of(heading) for heading, _ in recipe.where] + (table.labels if recipe.row is not None else [])


def cells_of_rows(columns: list[Cells], rows: Integers) -> Cells:
    """The cells of these rows, row by row, over one list of labels."""
    numbers: dict[str, int] = {}
    if len(rows) == 1:  # one region of a table with a column for each date
        row = int(rows[0])
        own = [numbers.setdefault(cells.text(row), len(numbers)) for cells in columns]
        return Cells(np.array(own, np.int32), list(numbers))
    codes = np.empty((len(rows), len(columns)), np.int32)
    for place, cells in enumerate(columns):
        renumbered = np.zeros(len(cells.labels), np.int32)
        used = cells.used(rows)
        renumbered[used] = [numbers.setdefault(cells.labels[code], len(numbers)) for code in used]
        codes[:, place] = renumbered[cells.codes[rows]]
    return Cells(codes.ravel(), list(numbers))
