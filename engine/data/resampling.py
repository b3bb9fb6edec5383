"""Series in other terms: longer periods, new counts from totals, and totals from new counts."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.data.calendar import every_period, period_starts
from engine.data.series import MAX_POINTS, Series
from engine.data.timeline import DAYS_IN, TimeUnit
from engine.messages import InputError


def with_points(series: Series, positions: Floats, values: Floats) -> Series:
    """A series of the same kind with other points. Exclusions stay where their positions do."""
    kept = series.excluded.intersection(positions.tolist())
    return replace(series, positions=tuple(positions.tolist()), values=tuple(values.tolist()), excluded=kept)


def days_in(series: Series) -> float:
    """The length of the series' period: in days if it is dated, and otherwise in its own numbers."""
    return DAYS_IN[series.period] if isinstance(series.period, str) else series.period


def in_longer_periods(series: Series, per: TimeUnit, iso: bool = False) -> tuple[Series, list[float]]:
    """The series by week or month, and the periods that are only partly covered.

    New counts are summed; of the other kinds the last value is kept.
    """
    if not series.dated or days_in(series) > DAYS_IN[per]:
        raise InputError("cannot-regroup" if series.dated else "cannot-regroup.undated")
    if series.period == per:
        return series, []
    positions = np.array(series.positions)
    values = np.array(series.values)
    # A week belongs to the month that holds most of it.
    middles = positions + 3 if series.period == "week" else positions
    starts, first, counts = np.unique(period_starts(middles, per, iso), return_index=True, return_counts=True)
    longer = replace(series, period=per, excluded=frozenset())
    ends = longer.period_ends(starts)
    if series.kind == "new":
        totals = np.add.reduceat(values, first)
        whole = counts >= (ends - starts) // days_in(series)
    else:
        totals = values[first + counts - 1]
        whole = middles[first + counts - 1] + days_in(series) >= ends
    tainted = starts[np.add.reduceat(~series.included, first) > 0]
    return replace(with_points(longer, starts, totals), excluded=frozenset(tainted.tolist())), starts[~whole].tolist()


def as_new(series: Series) -> Series:
    """New counts from a running total.

    Each value less the one before. The first has none before it, nor has one after a gap, so they are left out.
    """
    positions = np.array(series.positions)
    adjacent = np.isclose(series.period_ends(positions[:-1]), positions[1:], rtol=0, atol=1e-6)
    if not adjacent.any():
        raise InputError("cannot-convert.no-neighbours")
    doubtful = positions[1:][~(series.included[1:] & series.included[:-1])]
    changed = replace(series, kind="new", excluded=frozenset(doubtful.tolist()))
    return with_points(changed, positions[1:][adjacent], np.diff(series.values)[adjacent])


def as_cumulative(series: Series) -> Series:
    """The running total of new counts."""
    return with_points(replace(series, kind="cumulative"), np.array(series.positions), np.cumsum(series.values))


def with_gaps_filled(series: Series) -> Series:
    """A running total at every period, rising evenly between those that are given."""
    positions = np.array(series.positions)
    values = np.array(series.values)
    if series.period == "month":
        every = every_period(positions[0], positions[-1], "month")
    else:
        count = round((positions[-1] - positions[0]) / days_in(series)) + 1
        if not len(positions) < count <= MAX_POINTS:
            return series
        every = positions[0] + days_in(series) * np.arange(count)
    filled = np.interp(every, positions, values)
    return with_points(series, every, filled if np.any(values % 1) else filled.round())
