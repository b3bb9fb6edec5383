"""Table + recipe → the chosen cells as a flat list of observations, whichever way time runs."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from engine.arrays import Integers, Mask
from engine.cancel import Watch
from engine.data import words
from engine.data.entries import discarded
from engine.data.formats.grid import Cells
from engine.data.header import is_datum
from engine.data.numbers import is_dash, is_missing
from engine.data.places import place_columns
from engine.data.recipe import Recipe
from engine.data.selection import doubts_about, filtered, labels_in
from engine.data.side_columns import population_columns
from engine.data.spellings import MONTH_NAMES, is_evidently_time, readings_of
from engine.data.table import Table, once_per_table
from engine.data.time_axis import NO_YEAR, Times
from engine.data.years import without_years, year_of, year_of_title
from engine.data.years_across import chosen_years, measures_by_year
from engine.messages import InputError, Message, note

_A_MONTH = re.compile(r"0?[1-9]|1[0-2]|[a-z]{3,10}\.?")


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


def observations_of(table: Table, recipe: Recipe, watch: Watch) -> Observations:
    """Picks the rows and columns that the recipe asks for, and guesses the columns that it does not name."""
    if recipe.count and recipe.value:
        raise InputError("count-and-value")
    found = _with_times_across(table, recipe, watch) if table.wide else _with_times_down(table, recipe, watch)
    return replace(found, warnings=(*found.warnings, *doubts_about(table, recipe, found.rows, watch)))


def _columns_of_conditions(table: Table, recipe: Recipe) -> list[int]:
    return [table.index_of(heading) for heading, _ in recipe.where] + (table.labels if recipe.row is not None else [])


def _is_a_month(text: str) -> object:
    return _A_MONTH.fullmatch(words.fold(text))


@once_per_table
def _years_above(table: Table) -> Integers:
    return np.array([year_of_title(table.groups[index]) or NO_YEAR for index in table.times_across])


def _carried_years(cells: Cells, year_in: Callable[[str], int | None] = year_of) -> Integers:
    """By grid row. A year that is written once holds for the rows under it."""
    years = np.array([year_in(label) or NO_YEAR for label in cells.labels])[cells.codes]
    return years[np.maximum.accumulate(np.where(years != NO_YEAR, np.arange(len(years)), 0))]


def _year_in_label(label: str) -> int | None:
    """Of a row such as "2023" or "Casos 2023", but not "Média 2023"."""
    name = without_years(label)
    return (
        year_of_title(label)
        if not name or ((name in words.CASES or name in words.YEAR) and name not in words.RATES)
        else None
    )


@once_per_table
def _years_under(table: Table, column: int, watch: Watch) -> Integers:
    return _carried_years(table.columns([column], watch)[0], _year_in_label)


def _of_one_year(table: Table, column: int, rows: Integers, watch: Watch) -> tuple[Integers, list[Message]]:
    """Without the rows that have something else in the column of years, such as a total or a mean of several."""
    (cells,) = table.columns([column], watch)
    is_other = cells.test(lambda label: not (is_missing(label) or is_dash(label) or _year_in_label(label)), rows)
    (times,) = table.columns((table.times_across or table.times_down or [column])[:1], watch)
    skipped = rows[is_other & times.test(is_datum, rows)]
    if table.wide and len(skipped) == len(rows) == 1:  # it was asked for
        return rows, []
    known = [label for label in labels_in(cells, skipped) if not words.is_total(label)]
    return rows[~is_other], [note("rows-of-no-year", known=known[:10])] if known else []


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
        raise InputError("stacked-tables", line=table.line(others[0]), path=table.grid.name)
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
    recipe, warnings = _with_measure(table, recipe)
    across = table.times_across
    year_column = table.partner(words.YEAR, _year_in_label, None)
    totals = [index for index in table.numeric if words.is_grand_total(table.headings[index])]
    total = totals[0] if totals and not table.measures else None
    extra = [index for index in (year_column, total) if index is not None]
    table.columns([*across, *extra, *_columns_of_conditions(table, recipe)], watch)
    columns = table.columns(across, watch)
    body = _without_later_headings(table, watch)
    chosen = rows = filtered(table, recipe, body, watch)
    years = _years_above(table)
    if year_column is not None:
        rows, remarks = _of_one_year(table, year_column, rows, watch)
        warnings += remarks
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
        (*warnings, *_skipped_columns(table)),
        filtered=len(body) - len(chosen),
        sums=len(chosen) - len(rows),
        size=len(columns[0].codes),
    )


def _with_measure(table: Table, recipe: Recipe) -> tuple[Recipe, list[Message]]:
    """Where times run across, a value names one of their measures. Without those, a row plays that part."""
    measures = table.measures
    if recipe.value and not (measures and measures.called(recipe.value)) and recipe.row in (None, recipe.value):
        recipe = replace(recipe, row=recipe.value, value=None)
    if measures is None:
        if recipe.value:
            return _with_second_label(table, recipe), []
        return recipe, []
    others = [name for name in measures.columns if name != table.measure]
    warnings = [note("column-guessed", column=table.measure, known=others)] if others and not recipe.value else []
    return replace(recipe, value=table.measure), warnings


def _with_second_label(table: Table, recipe: Recipe) -> Recipe:
    """A row and a value together name a place and an indicator, each in its own column."""
    wanted = words.fold(recipe.value or "")
    for index in table.labels:
        if wanted in map(words.fold, table.texts(index)):
            return replace(recipe, value=None, where=(*recipe.where, (table.headings[index], recipe.value or "")))
    raise InputError("dates-are-columns.value", column=recipe.value)


def _with_times_down(table: Table, recipe: Recipe, watch: Watch) -> Observations:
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
    year_column = table.partner(words.YEAR, _year_in_label, time)
    month_column = table.partner(words.MONTH, _is_a_month, time) if table.headings[time] in words.DAY else None
    partners = [index for index in (year_column, month_column) if index is not None and index not in values]
    # In one pass through the file, with the columns that will say whose counts they are.
    beside = [*place_columns(table), *population_columns(table)[-1:]]
    table.columns([time, *values, *partners, *_columns_of_conditions(table, recipe), *beside], watch)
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
            rows, remarks = _of_one_year(table, year_column, rows, watch)
            warnings += remarks
        years = _years_under(table, year_column, watch)[rows]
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
        _joined(table.columns(values, watch), rows) if values else None,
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
    return cells, body, cells.used(body), _carried_years(cells).astype(np.int16)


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
