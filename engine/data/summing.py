"""The passes that turn the observations that are left into a series, with one value for each period."""

import numpy as np

from engine.arrays import Floats, Mask
from engine.data import words
from engine.data.calendar import every_period, period_starts
from engine.data.draft import Draft
from engine.data.resampling import days_in, in_longer_periods, with_points
from engine.data.series import MAX_POINTS, Kind, Period, Series, find_period, guess_kind
from engine.data.timeline import moment_at
from engine.messages import InputError, note


def summed_by_date(draft: Draft, values: Floats, used: Mask, kind: Kind | None) -> Series:
    """Adds up the `used` observations of each date, and settles the series' period and kind."""
    if not used.any():
        raise InputError("no-values", column=draft.recipe.value or draft.recipe.row or "")
    positions, dates = np.unique(draft.positions[used], return_inverse=True)
    if len(positions) > MAX_POINTS:
        raise InputError("too-many-points", limit=MAX_POINTS)
    sums = np.bincount(dates, values[used]).astype(np.float64)
    period = draft.axis.unit or _period(draft)
    if draft.recipe.count:
        kind = "new"
        if not draft.axis.dated:
            period = 1.0
    kind = kind or _likeliest_kind(draft, sums, period)
    series = Series(kind, draft.axis.dated, period, tuple(positions.tolist()), tuple(sums.tolist()))
    return _from_first_days(draft, series) if kind == "new" and draft.axis.unit is None else series


def _likeliest_kind(draft: Draft, sums: Floats, period: Period) -> Kind:
    if draft.is_tabnet or draft.is_listed:
        return "new"
    indicators = (value for _, value in draft.recipe.where if value in words.CASES or value in words.COUNTS)
    return guess_kind(sums, " ".join([draft.recipe.value or "", *indicators]), period == "day")


def _period(draft: Draft) -> Period:
    """A list has rows only where there are cases, so the spaces between them say little."""
    positions = np.unique(draft.positions[draft.has_time])
    if not (draft.is_listed and draft.axis.dated):
        return find_period(positions, draft.axis.dated)
    if draft.recipe.count or (len(positions) == 1 and draft.recipe.per != "week"):
        return "day"
    if not np.any(np.diff(positions) % 7):
        return "week"
    return "month" if np.array_equal(period_starts(positions, "month"), positions) else "day"


def _from_first_days(draft: Draft, series: Series) -> Series:
    """New counts belong to the period that starts on their date, so those dated by its end are moved."""
    positions = np.array(series.positions)
    if series.period == "month":
        moved = period_starts(positions, "month")
    else:
        moved = positions - 6 if series.period == "week" and _is_dated_by_ends(draft, positions) else positions
    if np.array_equal(moved, positions):
        return series
    draft.warnings.append(note("dated-by-first-day", before=series.moments[0], after=moment_at(float(moved[0]), True)))
    return with_points(series, moved, np.array(series.values))


def _is_dated_by_ends(draft: Draft, positions: Floats) -> bool:
    """By its heading or a note; or because the dates are Saturdays, beside numbers of weeks that start on Sunday."""
    table = draft.table
    texts = [*table.titles, *table.footnotes, *(table.headings[:1] if table.wide else ())]
    if draft.observed.times.heading in words.PERIOD_END or any(text in words.WEEK_END for text in texts):
        return True
    has_weeks = any(table.headings[index] in words.WEEK for index in table.numeric if index in table.times_down)
    return has_weeks and np.array_equal(period_starts(positions, "week"), positions - 6)


def with_absent_as_zero(draft: Draft, series: Series) -> Series:
    """Fills in zeros, where the layout leaves out the periods without cases. A blank cell stays missing."""
    if not (draft.absent_is_zero and series.kind == "new"):
        return series
    first = series.positions[0]
    last = series.positions[-1]
    length = days_in(series)
    if (last - first) / length > MAX_POINTS:
        raise InputError("too-many-points.span", first=series.moments[0], last=series.moments[-1], limit=MAX_POINTS)
    every = (
        every_period(first, last, series.period) if isinstance(series.period, str) else np.arange(first, last, length)
    )
    absent = np.setdiff1d(every, draft.positions[draft.has_time])
    if len(absent) and not draft.is_listed:
        draft.warnings.append(note("absent-as-zero", count=len(absent)))
    positions = np.concatenate([series.positions, absent])
    order = np.argsort(positions)
    values = np.concatenate([series.values, np.zeros(len(absent))]) + 0.0  # the sum turns -0.0 into 0.0
    return with_points(series, positions[order], values[order])


def regrouped(draft: Draft, series: Series) -> Series:
    """Puts the series in the longer periods that the recipe asks for, if any."""
    period_as_read = series.period
    if draft.recipe.per is not None:
        series, partial = in_longer_periods(series, draft.recipe.per)
        if partial and not draft.is_listed:
            dates = [moment_at(position, True) for position in partial[:20]]
            draft.warnings.append(note("partial-periods", dates=dates))
    if series.kind == "cumulative" and (draft.axis.unit or series.period != period_as_read):
        draft.warnings.append(note("total-dated-early"))
    return series
