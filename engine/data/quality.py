"""What looks wrong in a series. It is reported, never repaired."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from engine.arrays import Floats, Mask
from engine.data.resampling import days_in
from engine.data.series import Series
from engine.data.strays import far_among
from engine.data.timeline import Moment, moment_at
from engine.messages import Message, note

_RECENT = 4  # periods that the last one is compared with


@lru_cache(maxsize=16)
def findings_in(series: Series) -> tuple[Message, ...]:
    """Warnings about stray dates, gaps, negative counts and an incomplete last period.

    Excluded points are not reported: the user has dealt with them.
    """
    return (*_strays(series), *_gaps(series), *_signs(series), *_last_period(series))


def _moments(series: Series, positions: Floats) -> list[Moment]:
    return [moment_at(position, series.dated) for position in positions[:20].tolist()]


def far_from_the_rest(series: Series) -> Mask:
    """Marks likely mistyped dates. A zero counts as a point, so quiet years make no gap."""
    positions = np.array(series.positions)
    return far_among(positions, np.ones(len(positions)), days_in(series), series.dated)


def _strays(series: Series) -> Iterator[Message]:
    far = far_from_the_rest(series) & series.included
    values = np.array(series.values)
    if values[far].any():
        far &= values != 0
    if far.any():
        yield note("outlying-dates", count=int(far.sum()), dates=_moments(series, np.array(series.positions)[far]))


def _gaps(series: Series) -> Iterator[Message]:
    positions = np.array(series.positions)[~far_from_the_rest(series)]
    ends = series.period_ends(positions[:-1])
    missing = (positions[1:] - ends) / days_in(series)
    if series.period == "month":
        missing = missing.round()
    uneven = np.abs(missing - missing.round()) > 1e-3
    if uneven.any() and series.kind == "new":
        yield note("irregular-dates", dates=_moments(series, positions[1:][uneven]))
    if (holes := (missing > 0.999) & ~uneven).any():
        yield note("gaps", count=round(float(missing[holes].sum())), dates=_moments(series, ends[holes]))


def _signs(series: Series) -> Iterator[Message]:
    positions = np.array(series.positions)[series.included]
    values = np.array(series.values)[series.included]
    if (negative := values < 0).any():
        yield note("negative-counts", count=int(negative.sum()), dates=_moments(series, positions[negative]))
    if series.kind == "cumulative" and (falls := np.diff(values) < 0).any():
        yield note("cumulative-falls", count=int(falls.sum()), dates=_moments(series, positions[1:][falls]))


def _last_period(series: Series) -> Iterator[Message]:
    """Far below both the recent periods and, for daily counts, the same weekday a week before."""
    values = np.array(series.values)
    new = np.diff(values) if series.kind == "cumulative" else values
    if series.kind == "prevalence" or len(new) <= _RECENT or not series.included[-1]:
        return
    usual = float(np.median(new[-1 - _RECENT : -1]))
    expected = min(usual, float(new[-8])) if series.period == "day" and len(new) > 7 else usual
    if new[-1] < 0.55 * expected and expected - new[-1] > 3 * np.sqrt(max(expected, 0.0)):
        when = moment_at(series.positions[-1], series.dated)
        yield note("last-period-incomplete", date=when, value=float(new[-1]), usual=usual)
