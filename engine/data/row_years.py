"""The year of each row, from a column of years."""

from collections.abc import Callable

import numpy as np

from engine.arrays import Integers
from engine.cancel import Watch
from engine.data import words
from engine.data.formats.grid import Cells
from engine.data.header import is_datum
from engine.data.numbers import is_dash, is_missing
from engine.data.selection import labels_in
from engine.data.table import Table, once_per_table
from engine.data.time_axis import NO_YEAR
from engine.data.years import without_years, year_of, year_of_title
from engine.messages import Message, note


def carried_years(cells: Cells, year_in: Callable[[str], int | None] = year_of) -> Integers:
    """By grid row. A year that is written once holds for the rows under it."""
    by_label = np.array([year_in(label) or NO_YEAR for label in cells.labels])
    if np.all(by_label == NO_YEAR):
        return np.full(len(cells.codes), NO_YEAR)
    years = by_label[cells.codes]
    return years[np.maximum.accumulate(np.where(years != NO_YEAR, np.arange(len(years)), 0))]


def year_in_label(label: str) -> int | None:
    """Of a row such as "2023" or "Casos 2023", but not "Média 2023"."""
    name = without_years(label)
    return (
        year_of_title(label)
        if not name or ((name in words.CASES or name in words.YEAR) and name not in words.RATES)
        else None
    )


@once_per_table
def years_under(table: Table, column: int, watch: Watch) -> Integers:
    """By grid row, the years of that column."""
    return carried_years(table.columns([column], watch)[0], year_in_label)


def of_one_year(table: Table, column: int, rows: Integers, watch: Watch) -> tuple[Integers, list[Message]]:
    """Without the rows that have something else in the column of years, such as a total or a mean of several."""
    (cells,) = table.columns([column], watch)
    is_other = cells.test(lambda label: not (is_missing(label) or is_dash(label) or year_in_label(label)), rows)
    (times,) = table.columns((table.times_across or table.times_down or [column])[:1], watch)
    skipped = rows[is_other & times.test(is_datum, rows)]
    if table.wide and len(skipped) == len(rows) == 1:  # it was asked for
        return rows, []
    known = [label for label in labels_in(cells, skipped) if not words.is_total(label)]
    return rows[~is_other], [note("rows-of-no-year", known=known[:10])] if known else []
