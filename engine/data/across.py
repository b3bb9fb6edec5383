"""The observations of a table whose headings are the times."""

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from engine.arrays import Integers, Mask
from engine.cancel import Watch
from engine.data import words
from engine.data.formats.grid import Cells
from engine.data.header import is_datum
from engine.data.observations import Observations, cells_of_rows, columns_of_conditions
from engine.data.recipe import Recipe
from engine.data.row_years import of_one_year, year_in_label, years_under
from engine.data.selection import filtered
from engine.data.spellings import is_evidently_time
from engine.data.table import Table, once_per_table
from engine.data.time_axis import NO_YEAR, Times
from engine.data.years import year_of_title
from engine.messages import InputError, Message, note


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


def with_times_across(table: Table, recipe: Recipe, watch: Watch) -> Observations:
    """A cell for each chosen row and each time."""
    if recipe.count or recipe.date:
        raise InputError("dates-are-columns")
    if recipe.probable:
        raise InputError("no-classification")
    recipe, warnings = _with_measure(table, recipe)
    across = table.times_across
    year_column = table.partner(words.YEAR, year_in_label, None)
    totals = [index for index in table.numeric if words.is_grand_total(table.headings[index])]
    total = totals[0] if totals and not table.measures else None
    extra = [index for index in (year_column, total) if index is not None]
    table.columns([*across, *extra, *columns_of_conditions(table, recipe)], watch)
    columns = table.columns(across, watch)
    body = _without_later_headings(table, watch)
    chosen = rows = filtered(table, recipe, body, watch)
    years = _years_above(table)
    if year_column is not None:
        rows, remarks = of_one_year(table, year_column, rows, watch)
        warnings += remarks
        years = np.broadcast_to(years_under(table, year_column, watch)[rows, np.newaxis], (len(rows), len(across)))
    values = cells_of_rows(columns, rows)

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


@once_per_table
def _years_above(table: Table) -> Integers:
    return np.array([year_of_title(table.groups[index]) or NO_YEAR for index in table.times_across])
