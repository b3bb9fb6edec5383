"""The observations of a table that has a column of times."""

import re
from contextlib import suppress
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from engine.arrays import Integers
from engine.cancel import Watch
from engine.data import words
from engine.data.entries import discarded
from engine.data.formats.grid import Cells
from engine.data.observations import Observations, cells_of_rows, columns_of_conditions
from engine.data.places import place_columns
from engine.data.recipe import Recipe
from engine.data.row_years import carried_years, of_one_year, year_in_label, years_under
from engine.data.selection import filtered
from engine.data.side_columns import population_columns
from engine.data.spellings import MONTH_NAMES, is_evidently_time, readings_of
from engine.data.table import Table, once_per_table
from engine.data.time_axis import Times
from engine.data.years import year_of
from engine.data.years_across import chosen_years, measures_by_year
from engine.messages import InputError, Message, note

_A_MONTH = re.compile(r"0?[1-9]|1[0-2]|[a-z]{3,10}\.?")


def with_times_down(table: Table, recipe: Recipe, watch: Watch) -> Observations:
    """A cell for each chosen row, or one for each of its years. Columns that the recipe does not name are guessed."""
    time = table.index_of(recipe.date) if recipe.date else _time_column(table, recipe)
    by_year = None if recipe.count or table.is_line_list else chosen_years(table, time, recipe.value)
    values, warnings = _years_read(table, time, by_year[1]) if by_year else _value_columns(table, recipe, time)
    if not recipe.date and not values and len(table.times_down) > 1:
        warnings.append(
            note(
                "column-guessed.date",
                column=table.headings[time],
                known=[table.headings[i] for i in table.times_down[1:]],
            )
        )
    year_column = table.partner(words.YEAR, year_in_label, time)
    month_column = table.partner(words.MONTH, _is_a_month, time) if table.headings[time] in words.DAY else None
    partners = [index for index in (year_column, month_column) if index is not None and index not in values]
    # In one pass through the file, with the columns that will say whose counts they are.
    beside = [*place_columns(table), *population_columns(table)[-1:]]
    table.columns([time, *values, *partners, *columns_of_conditions(table, recipe), *beside], watch)
    cells, body, present, carried = _column_of_times(table, time, month_column, watch)
    chosen = filtered(table, recipe, body, watch)
    if recipe.probable:
        chosen = chosen[~discarded(table, chosen, watch)]
    rows = chosen
    if by_year:
        years = np.tile(list(by_year[1].values()), len(rows))
    elif values and (year := _year_of_column(table, time, values[0])):
        years = np.full(len(rows), year)
    elif year_column is not None and year_column in partners:
        if not _has_own_years(table, time):
            rows, remarks = of_one_year(table, year_column, rows, watch)
            warnings += remarks
        years = years_under(table, year_column, watch)[rows]
    else:
        years = carried[rows].astype(np.int64)
    observed_rows = np.repeat(rows, max(1, len(values)))
    value = table.headings[values[0]] if len(values) == 1 else by_year and by_year[0]
    recipe = replace(recipe, date=table.headings[time], value=value or None, count=not values)
    times = Times(table.headings[time], cells.labels, cells.codes[observed_rows].astype(np.int64), years, present)
    return Observations(
        recipe,
        observed_rows,
        times,
        cells_of_rows(table.columns(values, watch), rows) if values else None,
        None,
        tuple(warnings),
        filtered=len(body) - len(chosen),
        sums=len(chosen) - len(rows),
        size=len(cells.codes),
    )


def _years_read(table: Table, time: int, years: dict[int, int]) -> tuple[list[int], list[Message]]:
    """The columns of the years, and a remark on the other columns of numbers, such as a mean and a limit."""
    others = [table.headings[index] for index in table.value_columns(time) if index not in years]
    known = [heading for heading in others if not words.is_total(heading)]
    read = [table.headings[index] for index in years]
    return list(years), [note("years-read", columns=read, known=known)] if known else []


def _year_of_column(table: Table, time: int, column: int) -> int | None:
    among_years = (years[column] for years in measures_by_year(table, time).values() if column in years)
    return year_of(table.headings[column]) or next(among_years, None)


@once_per_table
def _has_own_years(table: Table, time: int) -> bool:
    stamps = (stamp for text in table.texts(time)[:20] for stamp in readings_of(text).values())
    return any(stamp.year is not None and stamp.year > 100 for stamp in stamps)


@once_per_table
def _column_of_times(
    table: Table, time: int, month_column: int | None, watch: Watch
) -> tuple[Cells, Integers, list[int], NDArray[np.int16]]:
    """Its cells, the rows that are no headings, the codes that occur in those, and each row's year."""
    (cells,) = table.columns([time], watch)
    body = table.body(cells)
    if time < len(table.names):  # files that were joined repeat their headings
        body = body[~cells.test(lambda label: label == table.names[time], body)]
    if month_column is not None and not any(map(is_evidently_time, table.texts(time))):
        cells = _days_with_months(cells, table.columns([month_column], watch)[0])
    return cells, body, cells.used(body), carried_years(cells).astype(np.int16)


def _time_column(table: Table, recipe: Recipe) -> int:
    taken = []
    for heading in filter(None, (recipe.value, recipe.reported)):
        with suppress(InputError):  # it may name the columns of several years; else the reading refuses it
            taken.append(table.index_of(heading))
    found = [index for index in table.times_down if index not in taken]
    if not found:
        raise InputError("no-time", path=table.grid.name, known=table.headings)
    # Of tables side by side, each has its own times.
    own = [index for index in found if taken and table.groups[index] == table.groups[taken[0]] != ""]
    return (own or found)[0]


def _value_columns(table: Table, recipe: Recipe, time: int) -> tuple[list[int], list[Message]]:
    """The column of counts, or none for a line list."""
    if recipe.value:
        return [table.index_of(recipe.value)], []
    if recipe.count:
        return [], []
    if table.is_line_list:
        return [], [note("rows-counted")]
    candidates = table.value_columns(time)
    years = [index for index in candidates if year_of(table.headings[index])]
    if len(years) == 1 and not any(table.headings[index] in words.CASES for index in candidates):
        return _years_read(table, time, dict.fromkeys(years, 0))
    names = [table.headings[index] for index in candidates]
    totals = [index for index in candidates if words.is_grand_total(table.headings[index])]
    if totals:
        best = totals[0]
    elif len(names) == 1 or (names and names[0] in words.CASES):
        best = candidates[0]
    else:
        raise InputError("which-column", known=names or table.headings)
    others = [name for name in names if name != table.headings[best]]
    return [best], [note("column-guessed", column=table.headings[best], known=others)] if others else []


def _days_with_months(days: Cells, months: Cells) -> Cells:
    """Separate columns of day and month as one, in a spelling that has only one reading."""
    pairs, codes = np.unique(days.codes.astype(np.int64) * len(months.labels) + months.codes, return_inverse=True)
    labels = []
    for day, month in zip(*divmod(pairs, len(months.labels)), strict=True):
        stamp = readings_of(months.labels[month]).get("month")
        text = days.labels[day].strip()
        labels.append(f"{text}th {MONTH_NAMES[stamp.number - 1].split()[-1]}" if stamp and text.isdigit() else text)
    return Cells(codes.astype(np.int32), labels)


def _is_a_month(text: str) -> object:
    return _A_MONTH.fullmatch(words.fold(text))
