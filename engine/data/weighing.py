"""Which column holds the time, where several could: the table is read by each, and the readings are weighed."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.cancel import Watch
from engine.data import words
from engine.data.assembly import Reading, read_series
from engine.data.recipe import Recipe
from engine.data.resampling import days_in
from engine.data.series import Kind
from engine.data.table import Table
from engine.messages import InputError, note

_MOST_CANDIDATES = 4
_CLOSE = 0.02
_MANY = 0.2  # of the times

# What speaks against a reading. The scale is that of a column's rank, on which its form and heading differ by up to 1.
_UNDATED = 5.0
_ALL_LEFT_OUT = 6.0
_REPEATED = 3.5
_COARSER = 4.0
_UNEVEN = 1.5
_RANK = 0.4


class _Candidate(NamedTuple):
    reading: Reading
    faults: float
    rank: float

    @property
    def cost(self) -> float:
        return self.faults + _RANK * self.rank


def best_reading(table: Table, recipe: Recipe, kind: Kind | None, watch: Watch) -> Reading:
    """The reading with the least against it. If two are as good and differ, the user is asked."""
    first = read_series(table, recipe, kind, watch)
    if recipe.date or table.wide or first.recipe.count:  # a list is counted by onset, however its other dates lie
        return first
    likeliest = _weighed(table, first, first)
    candidates = [likeliest]
    for column in table.times_down[:_MOST_CANDIDATES]:
        heading = table.headings[column]
        could_win = _RANK * table.time_rank(column) <= likeliest.cost + _CLOSE
        if could_win and heading not in (first.recipe.date, first.recipe.value, first.recipe.reported):
            try:
                other = read_series(table, replace(recipe, date=heading, value=first.recipe.value), kind, watch)
            except InputError:
                continue
            candidates.append(_weighed(table, other, first))
    best, *others = sorted(candidates, key=lambda candidate: candidate.cost)
    if others and others[0].cost - best.cost <= _CLOSE and _are_rivals(best.reading, others[0].reading):
        raise InputError("which-time", known=[best.reading.recipe.date, others[0].reading.recipe.date])
    if best is likeliest:
        return first
    key = "column-guessed.weeks" if _is_uneven(first) and first.series.period == "week" else "column-guessed.time"
    remarks = [note(key, column=best.reading.recipe.date, other=first.recipe.date)]
    remarks += [warning for warning in first.warnings if warning.key == "column-guessed"]
    return replace(best.reading, warnings=(*remarks, *best.reading.warnings))


def _weighed(table: Table, reading: Reading, first: Reading) -> _Candidate:
    """Against it speak rows without a time, times that repeat or come unevenly, and fewer times than the first's."""
    points = len(reading.series.values)
    undated = _count_in(reading, "rows-without-date")
    faults = _ALL_LEFT_OUT * undated / (undated + reading.ledger.rows["read"])
    faults += _REPEATED * min(1.0, _count_in(reading, "duplicate-dates") / points / _MANY)
    faults += _UNDATED * (not reading.series.dated)
    faults += _UNEVEN * _is_uneven(reading)
    faults += _COARSER * (first.series.dated and points < (1 - _MANY) * len(first.series.values))
    return _Candidate(reading, faults, table.time_rank(table.index_of(reading.recipe.date or "")))


def _count_in(reading: Reading, code: str) -> int:
    return sum(int(str(warning.arguments["count"])) for warning in reading.warnings if warning.code == code)


def _is_uneven(reading: Reading) -> bool:
    series = reading.series
    return series.period == "week" and bool(np.any(np.diff(series.positions) % 7))


def _are_rivals(one: Reading, other: Reading) -> bool:
    """Two spellings of the same periods are none. Nor is a column that says what else it dates, beside plain "Date"."""
    if not (one.series.dated and other.series.dated) or len(words.words_of(one.recipe.date or "").split()) == 1:
        return False
    is_alike = one.series.values == other.series.values
    return not is_alike or abs(one.series.positions[0] - other.series.positions[0]) > days_in(one.series)
