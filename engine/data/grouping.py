"""Telling the columns that sort a table's rows into places from those that hold remarks and flags."""

import numpy as np

from engine.arrays import Integers
from engine.cancel import Watch
from engine.data import words
from engine.data.formats.grid import Cells
from engine.data.numbers import is_missing
from engine.data.table import Table

_FLAGS = {"true", "false", "verdadeiro", "falso", "yes", "no", "sim", "nao"}
_FEW_DATES = 2
_FEW_EMPTY = 0.1  # of the rows


def is_filled(cells: Cells, rows: Integers) -> bool:
    """Whether nearly all of these rows have something in the column."""
    return int(cells.test(is_missing, rows).sum()) <= _FEW_EMPTY * len(rows)


def may_name_places(table: Table, column: int, rows: Integers, watch: Watch) -> bool:
    """Whether a column whose heading does not speak of places may name them all the same.

    A flag does not, nor does a column of remarks, which is mostly empty or whose texts each cover a date or two.
    A table with one row for each date is of one place.
    """
    (cells,) = table.columns([column], watch)
    named = rows[~cells.test(is_missing, rows)]
    codes, repeats = np.unique(cells.codes[named], return_counts=True)
    if len(named) < len(rows) / 2 or all(words.fold(cells.labels[code]) in _FLAGS for code in codes):
        return False
    if table.wide or not table.times_down:
        return True
    (times,) = table.columns(table.times_down[:1], watch)
    dates = len(times.used(rows))
    return dates < len(rows) and (dates <= _FEW_DATES or bool(repeats.max() > _FEW_DATES))
