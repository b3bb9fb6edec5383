"""Table + recipe → series."""

import re
from dataclasses import dataclass, replace

import numpy as np

from engine.data.cells import looks_like_date, looks_like_number, read_numbers, read_positions
from engine.data.recipe import Recipe
from engine.data.series import Kind, Series, find_period, guess_kind
from engine.data.table import Table
from engine.data.timeline import moment_at
from engine.messages import InputError, Message, note

_TIME_WORDS = re.compile(r"(?:^|[\W_])(?:t|time|tempo|day|dia|week|semana|se|month|m[eê]s|year|ano)(?:$|[\W_])", re.I)
_COUNT_WORDS = re.compile(r"cas[eo]s", re.I)
_ROWS_TO_GUESS_FROM = 200


@dataclass(frozen=True)
class Reading:
    series: Series
    recipe: Recipe  # with every guess filled in
    warnings: tuple[Message, ...]


def count_columns(table: Table, time_column: str) -> list[str]:
    """The columns that may hold the counts, the likeliest first."""
    found = [
        heading
        for index, heading in enumerate(table.headings)
        if heading != time_column and any(looks_like_number(row[index]) for row in table.rows[:_ROWS_TO_GUESS_FROM])
    ]
    found = [heading for heading in found if not _TIME_WORDS.search(heading)] or found
    return sorted(found, key=lambda heading: not _COUNT_WORDS.search(heading))


def time_column(table: Table) -> str:
    dates = (heading for heading, cell in zip(table.headings, table.rows[0], strict=False) if looks_like_date(cell))
    return next(dates, None) or next(filter(_TIME_WORDS.search, table.headings), table.headings[0])


def read_series(table: Table, recipe: Recipe, kind: Kind | None = None) -> Reading:
    recipe = _completed(table, recipe)
    assert recipe.date is not None and recipe.value is not None
    table = _matching_rows(table, recipe)
    positions, dated = read_positions(table.column(recipe.date), table.lines, recipe.date, table.separator)
    values = read_numbers(table.column(recipe.value), table.lines, recipe.value, table.separator)
    filled = ~np.isnan(values)
    if not filled.any():
        raise InputError("no-values", column=recipe.value)
    distinct, index, repeats = np.unique(positions[filled], return_inverse=True, return_counts=True)
    sums = np.bincount(index, values[filled]).astype(np.float64)
    warnings = []
    if not filled.all():
        warnings.append(note("blank-values", count=int((~filled).sum()), column=recipe.value))
    if repeats.max() > 1:
        first = moment_at(float(distinct[repeats.argmax()]), dated)
        warnings.append(note("rows-added-up", column=recipe.value, count=int((repeats > 1).sum()), example=first))
    period = find_period(np.unique(positions), dated)
    series = Series(kind or guess_kind(sums), dated, period, tuple(distinct.tolist()), tuple(sums.tolist()))
    return Reading(series, recipe, tuple(warnings))


def _completed(table: Table, recipe: Recipe) -> Recipe:
    if all(looks_like_number(heading) or looks_like_date(heading) for heading in table.headings):
        raise InputError("not-a-table.no-headings", path=table.path)
    date = time_column(table) if recipe.date is None else recipe.date
    if recipe.value is not None:
        return replace(recipe, date=date)
    candidates = count_columns(table, date)
    if len(candidates) != 1:
        raise InputError("which-column", known=candidates or table.headings)
    return replace(recipe, date=date, value=candidates[0])


def _matching_rows(table: Table, recipe: Recipe) -> Table:
    for column, wanted in recipe.where:
        cells = table.column(column)
        kept = [index for index, cell in enumerate(cells) if cell == wanted]
        if not kept:
            raise InputError("no-matching-rows", column=column, value=wanted, known=list(dict.fromkeys(cells)))
        table = replace(table, rows=tuple(table.rows[i] for i in kept), lines=tuple(table.lines[i] for i in kept))
    return table
