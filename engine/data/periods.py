"""Rows that cover another length of time than the rest, such as a year's total among weeks."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.data import words
from engine.data.calendar import start_of
from engine.data.draft import Draft
from engine.data.entries import days_in_column
from engine.data.spellings import DAY_FORMATS, end_of_range, readings_of, stand_in_year
from engine.messages import InputError, note

_LONGER = 1.6  # times the usual length
_SHORTER = 0.4  # of a month or more. A short week, as at a year's end, is still a week.
_A_MONTH = 28


def leave_out_other_lengths(draft: Draft, values: Floats) -> None:
    """Where the table says on which day each row ends, keeps the rows of the usual length and reports the others."""
    if draft.is_listed or draft.axis.format not in DAY_FORMATS:
        return
    lengths = _last_days(draft) - draft.positions + 1
    is_known = draft.has_time & (lengths >= 1)
    if is_known.sum() < max(2, draft.has_time.sum() / 2):
        return
    usual = float(np.quantile(lengths[is_known], 0.5, method="lower"))
    is_other = is_known & ((lengths > _LONGER * usual) | ((usual >= _A_MONTH) & (lengths < _SHORTER * usual)))
    if is_other.any() and is_other.sum() < is_known.sum() and np.mean(np.abs(lengths[is_known] - usual) <= 3) >= 0.5:
        line = draft.table.line(draft.observed.rows[is_other.argmax()])
        total = float(np.nansum(values[is_other]))
        draft.warnings.append(note("other-periods", count=int(is_other.sum()), line=line, days=usual, total=total))
        draft.set_aside(is_other, "left-out")


def _last_days(draft: Draft) -> Floats:
    """For each observation, from a column of them or from a range in its own cell; NaN where neither gives one."""
    table = draft.table
    order = draft.axis.format
    ends = [index for index in table.times_down if table.headings[index] in words.PERIOD_END]
    if ends and draft.observed.times.heading not in words.PERIOD_END:
        try:
            return days_in_column(table, replace(draft.recipe, where=(), row=None), ends[0], order, draft.watch)[
                draft.observed.rows
            ]
        except InputError:
            pass
    cells = draft.time_cells
    days = np.full(len(cells.labels), np.nan)
    if any(end_of_range(cells.labels[code]) for code in cells.codes[:3]):
        for code in np.unique(cells.codes):
            if stamp := readings_of(end_of_range(cells.labels[code])).get(order):
                days[code] = start_of(order, stand_in_year(stamp.year), stamp.number, stamp.day)
    return days[cells.codes]
