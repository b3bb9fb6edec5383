"""The columns of a list of cases that say when each was reported, and which were discarded."""

from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers, Mask
from engine.cancel import Watch
from engine.data import words
from engine.data.recipe import Recipe, TimeFormat
from engine.data.strays import far_among
from engine.data.table import Table, once_per_table
from engine.data.time_axis import NO_YEAR, TimeAxis, Times
from engine.data.timeline import position_of
from engine.messages import InputError, Message, note

# SINAN's code for a discarded case, by the start of the disease's own code. Most other forms use 2.
_DISCARDED = {"A90": "5", "A91": "5", "A97": "5", "A920": "5", "B05": "3", "B06": "3", "B09": "3"}
# After all the other entries, a date is a slip of the hand. In a busy file, one or two are so much sooner.
_STRAY_DAYS = 180
_STRAY_DAYS_IF_BUSY = 21
_USUAL_DELAY = 120  # days, at most
_BUSY_ROWS = 500
_OPEN_DAYS = 35  # a file with no case so long before its last entry was closed, as a year's file is


class Entries(NamedTuple):
    """The days on which the rows of a list were entered, from which reporting delays are learned."""

    column: str
    days: Floats  # for each observation
    latest: float  # in the whole file
    warnings: tuple[Message, ...]


def entries_of(
    table: Table, recipe: Recipe, rows: Integers, positions: Floats, order: TimeFormat, watch: Watch
) -> Entries | None:
    """Reads the days of entry from the column that the recipe names or, in a list of cases, one headed like it."""
    if recipe.reported == "" or not (recipe.reported or recipe.count):
        return None
    if table.wide or order == "number":
        if recipe.reported:
            raise InputError("reported-needs-dates")
        return None
    if recipe.reported:
        return _read(table, recipe, table.index_of(recipe.reported), rows, positions, order, watch)
    for heading in headed_as_reports(table, recipe.date):
        with suppress(InputError):  # only a guess, which must not stop the reading
            if heading in words.DATE:
                return _read(table, recipe, table.index_of(heading), rows, positions, order, watch)
    return None


def headed_as_reports(table: Table, besides: str | None) -> list[str]:
    """The columns of times that may say when a row was reported, the likeliest first."""
    others = [table.headings[index] for index in table.times_down if table.headings[index] != besides]
    return [heading for vocabulary in (words.ENTERED, words.NOTIFIED) for heading in others if heading in vocabulary]


def _read(
    table: Table, recipe: Recipe, index: int, rows: Integers, positions: Floats, order: TimeFormat, watch: Watch
) -> Entries:
    heading = table.headings[index]
    for_all = replace(recipe, where=(), row=None)
    days = days_in_column(table, for_all, index, order, watch)[rows]
    dated = ~np.isnan(positions)
    latest = _latest_in_column(table, for_all, index, order, watch)
    if recipe.as_of is None:
        days = np.where(days > latest, np.nan, days)
    lacking = np.isnan(days) & dated
    if lacking.sum() >= 0.5 * dated.sum():
        raise InputError("reported-unreadable", column=heading)
    # A row without the date must not look as if it had always been known.
    days = np.where(lacking, np.minimum(positions + np.nanmedian(days - positions).round(), latest), days)
    if np.sum(days < positions - 31) > 0.5 * dated.sum():
        raise InputError("reported-unreadable.early", column=heading)
    warnings = (note("reported-lacking", count=int(lacking.sum()), column=heading),) if lacking.any() else ()
    return Entries(heading, np.maximum(days, positions), latest, warnings)


@once_per_table
def days_in_column(table: Table, recipe: Recipe, index: int, order: TimeFormat, watch: Watch) -> Floats:
    """The date in each row of a column, or NaN. A week or a month stands for its first day."""
    (cells,) = table.columns([index], watch)
    used = cells.used(table.body(cells))
    times = Times(table.headings[index], cells.labels, np.array(used), np.full(len(used), NO_YEAR), used)
    try:  # by itself first, since a spreadsheet may have swapped its days and months
        axis = TimeAxis(table, replace(recipe, time_format=None), times, "", watch)
    except InputError:
        axis = None
    if axis is None or not axis.is_swapped:
        axis = TimeAxis(
            table, replace(recipe, time_format=order if order.endswith("-first") else None), times, "", watch
        )
    by_code = np.full(len(cells.labels), np.nan)
    if axis.dated:
        by_code[used] = axis.positions()
    return by_code[cells.codes]


@once_per_table
def _latest_in_column(table: Table, recipe: Recipe, index: int, order: TimeFormat, watch: Watch) -> float:
    return _latest(days_in_column(table, recipe, index, order, watch))


def _latest(days: Floats) -> float:
    """The file's last day of entry, leaving aside a few mistyped dates beyond all the others."""
    distinct, rows = np.unique(days[days <= position_of(date.today())], return_counts=True)
    while len(distinct) > 2:
        is_alone = rows[-1] <= 2 and rows.sum() >= _BUSY_ROWS
        if distinct[-1] - distinct[-2] <= (_STRAY_DAYS_IF_BUSY if is_alone else _STRAY_DAYS) or rows[-1] > 10:
            break
        distinct = distinct[:-1]
        rows = rows[:-1]
    return float(distinct[-1] if len(distinct) else np.fmax.reduce(days))


def are_borne_out(
    table: Table, recipe: Recipe, rows: Integers, order: TimeFormat, entries: Entries | None, watch: Watch
) -> Mask:
    """Marks the cases of a list whose date is confirmed by their own entry, or lies among those of other places."""
    for_all = replace(recipe, where=(), row=None)
    everyones = days_in_column(table, for_all, table.index_of(recipe.date or ""), order, watch)
    days = everyones[rows]
    distinct, cases = np.unique(everyones[~np.isnan(everyones)], return_counts=True)
    usual = distinct[~far_among(distinct, cases.astype(np.float64), 1.0, True)]
    found = (days >= usual[0]) & (days <= usual[-1])
    if entries:
        delays = days_in_column(table, for_all, table.index_of(entries.column), order, watch)[rows] - days
        found |= (delays >= 0) & (delays <= _USUAL_DELAY)
    return found & (days <= position_of(date.today()))


def last_covered(table: Table, recipe: Recipe, order: TimeFormat, as_of: float, watch: Watch) -> float:
    """The last day on which no row means no case. The rows of other places show how far the file reaches."""
    return _last_covered(table, replace(recipe, where=(), row=None), order, as_of, watch)


@once_per_table
def _last_covered(table: Table, recipe: Recipe, order: TimeFormat, as_of: float, watch: Watch) -> float:
    days = days_in_column(table, recipe, table.index_of(recipe.date or ""), order, watch)
    latest = float(days[days <= as_of].max(initial=-np.inf))
    return as_of if as_of - latest <= _OPEN_DAYS else latest


@once_per_table
def classification_column(table: Table) -> int | None:
    """The index of SINAN's final classification, if the table has it.

    SIVEP-Gripe has a column of the same name, whose classes are viruses and discard nothing.
    """
    names = set(map(words.words_of, table.headings))
    if names & {"hospital", "suport ven", "pcr resul"} and "id agravo" not in names:
        return None
    return next((index for index, heading in enumerate(table.headings) if heading in words.CLASSIFICATION), None)


def discarded(table: Table, rows: Integers, watch: Watch) -> Mask:
    """Marks which of `rows` are notifications that were ruled out. Probable cases are all the others."""
    if (index := classification_column(table)) is None:
        raise InputError("no-classification")
    (classes,) = table.columns([index], watch)
    given = np.array([label.strip().removesuffix(".0") for label in classes.labels], object)[classes.codes[rows]]
    disease = next((place for place, name in enumerate(table.headings) if words.words_of(name) == "id agravo"), None)
    if disease is not None:
        (diseases,) = table.columns([disease], watch)
        codes = np.array(list(map(_discard_code, diseases.labels)), object)[diseases.codes[rows]]
    else:  # only the form for dengue and chikungunya has classes from 10 on
        is_dengue = any(label.strip() in ("5", "10", "11", "12", "13") for label in classes.labels)
        codes = np.full(len(rows), "5" if is_dengue else "2", object)
    return (given == codes) | classes.test(lambda label: words.fold(label).startswith(("descart", "discard")), rows)


def _discard_code(disease: str) -> str:
    plain = disease.strip().replace(".", "")
    return next((code for start, code in _DISCARDED.items() if plain.startswith(start)), "2")
