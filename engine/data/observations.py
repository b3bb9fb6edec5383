"""Table + recipe → the chosen cells as a flat list of observations, whichever way time runs."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from engine.arrays import Integers, Mask
from engine.cancel import Watch
from engine.data import words
from engine.data.entries import discarded
from engine.data.formats.grid import Cells
from engine.data.header import is_datum
from engine.data.recipe import Recipe
from engine.data.selection import doubts_about, filtered
from engine.data.spellings import MONTH_NAMES, YEAR, is_evidently_time, readings_of
from engine.data.table import Table, once_per_table
from engine.data.time_axis import NO_YEAR, Times
from engine.data.years import years_in
from engine.messages import InputError, Message, note

_A_YEAR = rf"{YEAR}(\.0)?"
_A_MONTH = r"0?[1-9]|1[0-2]|[a-z]{3,10}\.?"


@dataclass(frozen=True, eq=False)
class Observations:
    """The cells that a recipe picks, each with its row and its label of time, and all still as text."""

    recipe: Recipe  # with the columns that were chosen
    rows: Integers  # of the grid, one for each observation
    times: Times
    values: Cells | None  # None when rows are counted; its codes are one for each observation
    printed_totals: Cells | None = None  # by grid row: a Total column
    warnings: tuple[Message, ...] = ()


def observations_of(table: Table, recipe: Recipe, watch: Watch) -> Observations:
    """Picks the rows and columns that the recipe asks for, and guesses the columns that it does not name."""
    if recipe.count and recipe.value:
        raise InputError("count-and-value")
    found = _with_times_across(table, recipe, watch) if table.wide else _with_times_down(table, recipe, watch)
    return replace(found, warnings=(*found.warnings, *doubts_about(table, recipe, found.rows, watch)))


def _columns_of_conditions(table: Table, recipe: Recipe) -> list[int]:
    return [table.index_of(heading) for heading, _ in recipe.where] + (table.labels if recipe.row is not None else [])


def _only_year(text: str) -> int:
    years = years_in(text)
    return years[0] if len(years) == 1 else NO_YEAR


@once_per_table
def _years_above(table: Table) -> Integers:
    return np.array([_only_year(table.groups[index]) for index in table.times_across])


def _carried_years(cells: Cells) -> Integers:
    """By grid row. A year that is written once holds for the rows under it."""
    years = np.array(
        [
            int(float(text)) if re.fullmatch(_A_YEAR, text := words.fold(words.without_indent(label))) else NO_YEAR
            for label in cells.labels
        ]
    )[cells.codes]
    return years[np.maximum.accumulate(np.where(years != NO_YEAR, np.arange(len(years)), 0))]


@once_per_table
def _years_under(table: Table, column: int, watch: Watch) -> Integers:
    return _carried_years(table.columns([column], watch)[0])


def _joined(columns: list[Cells], rows: Integers) -> Cells:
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


@once_per_table
def _without_later_headings(table: Table, watch: Watch) -> Integers:
    """Headings may be repeated, page by page. Other dates would put the rows under them on the wrong days."""
    (first,) = table.columns(table.times_across[:1], watch)
    body = table.body(first)
    heading = table.names[table.times_across[0]]
    are_headings = first.test(is_evidently_time, body)
    if len(others := body[are_headings & first.test(lambda label: label != heading, body)]):
        raise InputError("stacked-tables", line=others[0] + 1, path=table.grid.name)
    return body[~are_headings]


def _skipped_columns(table: Table) -> tuple[Message, ...]:
    """Among or just after the times, and headed by something with a digit in it: perhaps a mistyped date."""
    first = table.times_across[0]
    last = table.times_across[-1]
    headings = (table.headings[index] for index in table.numeric if first < index <= last + 1)
    names = [name for name in headings if re.search(r"\d", name) and not words.is_total(name)]
    return (note("columns-skipped", known=names),) if names else ()


def _with_times_across(table: Table, recipe: Recipe, watch: Watch) -> Observations:
    if recipe.count or recipe.date:
        raise InputError("dates-are-columns")
    if recipe.probable:
        raise InputError("no-classification")
    if recipe.value:  # here a row plays the part of a column of values
        recipe = replace(recipe, row=recipe.row or recipe.value, value=None)
    across = table.times_across
    year_column = table.partner(words.YEAR, _A_YEAR, None)
    total = next((index for index in table.numeric if words.is_grand_total(table.headings[index])), None)
    extra = [index for index in (year_column, total) if index is not None]
    table.columns([*across, *extra, *_columns_of_conditions(table, recipe)], watch)
    columns = table.columns(across, watch)
    rows = filtered(table, recipe, _without_later_headings(table, watch), watch)
    years = _years_above(table)
    if year_column is not None:
        (cells,) = table.columns([year_column], watch)
        rows = rows[~cells.test(words.is_total, rows)]
        years = np.broadcast_to(_years_under(table, year_column, watch)[rows, np.newaxis], (len(rows), len(across)))
    values = _joined(columns, rows)

    def cells_that(holds: Callable[[str], object]) -> Mask:
        return np.array([bool(holds(label)) for label in values.labels], bool)[values.codes].reshape(-1, len(across))

    # A note has no numbers, though a separator in it may push some words into the first of these columns.
    written = cells_that(str.strip)
    is_data = cells_that(is_datum).any(axis=1) | (written.sum(axis=1) > len(across) / 2)
    wanted = np.repeat(is_data, len(across))
    heading = table.headings[across[0]]
    if not is_evidently_time(table.names[across[0]]):  # the text around bare numbers may say what they count
        corner = [table.headings[index] for index in table.labels[:1]]
        heading = " ".join([table.groups[across[0]], *table.titles[-2:], *corner])
    labels = [table.names[index] for index in across]
    places = np.tile(np.arange(len(across)), len(rows))
    times = Times(
        heading.strip(),
        labels,
        places[wanted],
        np.broadcast_to(years, written.shape).ravel()[wanted],
        range(len(across)),
    )
    printed = None if total is None else table.columns([total], watch)[0]
    return Observations(
        recipe,
        np.repeat(rows, len(across))[wanted],
        times,
        Cells(values.codes[wanted], values.labels),
        printed,
        _skipped_columns(table),
    )


def _with_times_down(table: Table, recipe: Recipe, watch: Watch) -> Observations:
    time = table.index_of(recipe.date) if recipe.date else _time_column(table, recipe)
    values, warnings = _value_columns(table, recipe, time)
    if not recipe.date and not values and len(table.times_down) > 1:
        warnings.append(
            note(
                "column-guessed.date",
                column=table.headings[time],
                known=[table.headings[i] for i in table.times_down[1:]],
            )
        )
    year_column = table.partner(words.YEAR, _A_YEAR, time)
    month_column = table.partner(words.MONTH, _A_MONTH, time) if table.headings[time] in words.DAY else None
    partners = [index for index in (year_column, month_column) if index is not None and index not in values]
    table.columns(
        [time, *values, *partners, *_columns_of_conditions(table, recipe)], watch
    )  # one pass through the file
    cells, body, present, carried = _column_of_times(table, time, month_column, watch)
    rows = filtered(table, recipe, body, watch)
    if recipe.probable:
        rows = rows[~discarded(table, rows, watch)]
    if len(values) > 1 or (values and re.fullmatch(_A_YEAR, table.headings[values[0]])):
        years = np.tile([int(float(table.headings[index])) for index in values], len(rows))
    elif year_column is not None and year_column in partners:
        years = _years_under(table, year_column, watch)[rows]
    else:
        years = carried[rows].astype(np.int64)
    observed_rows = np.repeat(rows, max(1, len(values)))
    recipe = replace(
        recipe,
        date=table.headings[time],
        value=table.headings[values[0]] if len(values) == 1 else None,
        count=not values,
    )
    times = Times(table.headings[time], cells.labels, cells.codes[observed_rows].astype(np.int64), years, present)
    return Observations(
        recipe,
        observed_rows,
        times,
        _joined(table.columns(values, watch), rows) if values else None,
        None,
        tuple(warnings),
    )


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
    return cells, body, cells.used(body), _carried_years(cells).astype(np.int16)


def _time_column(table: Table, recipe: Recipe) -> int:
    taken = [table.index_of(heading) for heading in (recipe.value, recipe.reported) if heading]
    found = [index for index in table.times_down if index not in taken]
    if not found:
        raise InputError("no-time", path=table.grid.name, known=table.headings)
    return found[0]


def _value_columns(table: Table, recipe: Recipe, time: int) -> tuple[list[int], list[Message]]:
    """None for a line list; several when each is one year of the same counts."""
    if recipe.value:
        return [table.index_of(recipe.value)], []
    if recipe.count:
        return [], []
    if table.is_line_list:
        return [], [note("rows-counted")]
    candidates = table.value_columns(time)
    years = sorted(index for index in candidates if re.fullmatch(_A_YEAR, table.headings[index]))
    if years and all(index in years or words.is_total(table.headings[index]) for index in candidates):
        return years, []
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
