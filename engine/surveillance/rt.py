"""The reproduction number over time from counts alone, by the method of Cori et al. (2013)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import special, stats
from scipy.linalg import toeplitz
from scipy.signal import lfilter

from engine.arrays import Floats
from engine.data.resampling import as_new
from engine.data.series import Series
from engine.data.timeline import DAYS_IN, TimeUnit
from engine.messages import InputError, Message, note
from engine.surveillance.history import history_of

# A gamma prior of mean 5 and standard deviation 5.
PRIOR_SHAPE = 1.0
PRIOR_SCALE = 5.0
_LONGEST = 365  # days, of a serial interval or a window
_FEW_CASES = 12  # in a window; below it the estimate's own spread is over 30% of it
# [3, day]: what each day of a week gets of the week's count, of the slope at its start, and of that at its end.
_HERMITE = np.diff([[3 * t**2 - 2 * t**3, t * (1 - t) ** 2, t**3 - t**2] for t in np.arange(8) / 7], axis=0).T


@dataclass(frozen=True, eq=False)
class Rt:
    """The reproduction number in each sliding window: its posterior mean and 95% credible interval."""

    dated: bool
    positions: Floats  # each window's last day
    mean: Floats
    lower: Floats
    upper: Floats
    warnings: tuple[Message, ...]


@lru_cache(maxsize=8)
def serial_interval(mean: float, sd: float) -> Floats:
    """The chance of each number of days from 0 between one case and the next.

    It is one day plus a gamma variable, shared between the nearest two days.
    """
    if not (1 < mean <= _LONGEST / 4 and 0.01 <= sd <= _LONGEST / 4):
        raise InputError("bad-serial-interval", limit=_LONGEST // 4)
    shape = ((mean - 1) / sd) ** 2
    scale = sd**2 / (mean - 1)
    days = np.arange(-2.0, _LONGEST + 1)
    below = stats.gamma.cdf(days, shape, scale=scale)
    integral = days * below - shape * scale * stats.gamma.cdf(days, shape + 1, scale=scale)
    chances = np.maximum(np.diff(integral, 2), 0.0)
    chances.flags.writeable = False
    return chances


def given_interval(chances: Sequence[float]) -> Floats:
    """A serial interval from the user's own list of chances, once it is known to be one."""
    if not 1 < len(chances) <= _LONGEST or chances[0] != 0 or min(chances) < 0 or not abs(sum(chances) - 1) < 0.01:
        raise InputError("bad-serial-interval.list")
    return np.array(chances, np.float64)


def estimate_rt(
    series: Series, name: str, interval: Floats, window: int = 7, numbers_in: TimeUnit = "day", sources: float = 0.0
) -> Rt:
    """Estimates Rt in sliding windows of `window` days.

    With a gamma prior of shape a and scale b, the posterior is a gamma of shape a + Σ I and rate 1/b + Σ Λ over the
    window. I are the cases, and Λ(t) = Σ w(s) I(t - s) is their total infectiousness under the serial interval w.

    With weekly counts a window is rounded to whole weeks, and ends where a week does. It is left out unless more than
    `sources` earlier cases can account for its own.
    """
    if series.kind == "prevalence":
        raise InputError("no-rt.prevalence", name=name)
    if not 1 <= window <= _LONGEST:
        raise InputError("no-rt.window", limit=_LONGEST)
    series = as_new(series) if series.kind == "cumulative" else series
    unit = 1.0 if series.dated else DAYS_IN[numbers_in]
    days = DAYS_IN[series.period] if isinstance(series.period, str) else series.period * unit
    if days not in (1, 7):
        raise InputError("no-rt.period", name=name)
    history = history_of(series, name)
    period = int(days)
    known = ~np.isnan(history.values)
    places = np.arange(len(history.values))
    counts = np.interp(places, places[known], history.values[known])  # only for how infectious those days were
    periods = max(1, round(window / period))
    if len(counts) <= periods:
        raise InputError("no-rt.short", name=name)
    cases, infectiousness = window_sums(counts, interval, period, periods)
    seen = sliding_window_view(known[1:], periods).sum(axis=1)
    # Before most of a serial interval has passed, the cases that infected these are not in the data.
    unseen = places[1 : len(cases) + 1] * period < np.searchsorted(np.cumsum(interval), 0.95)
    kept = (seen == periods) & (infectiousness > sources)
    if period > 1:
        kept &= ~unseen
    if not kept.any():
        raise InputError("no-rt.short", name=name)
    shape = PRIOR_SHAPE + cases[kept]
    scale = 1 / (1 / PRIOR_SCALE + infectiousness[kept])
    lower, upper = (special.gammaincinv(shape, level) * scale for level in (0.025, 0.975))
    doubts = {
        "rt-weekly": period > 1,
        "rt-gaps": not known.all(),
        "rt-no-source": (infectiousness <= 0).any(),
        "rt-early": (unseen & kept).any(),
        "rt-few-cases": (cases[kept] < _FEW_CASES).any(),
    }
    ends = window_ends(history.positions[periods:][kept], period, series.dated)
    warnings = tuple(note(key, limit=_FEW_CASES) for key, applies in doubts.items() if applies)
    return Rt(series.dated, ends, shape * scale, lower, upper, warnings)


def window_ends(last_periods: Floats, period: int, dated: bool) -> Floats:
    """Where windows are placed: on the last day of their last period, or at its number if there are no dates."""
    return last_periods + (period - 1) if dated else last_periods


def window_sums(counts: Floats, interval: Floats, period: int, periods: int) -> tuple[Floats, Floats]:
    """For each window from the second period on: its cases, and how infectious the earlier ones were in it."""
    if counts.ndim == 1:
        daily = counts if period == 1 else _spread_over_days(counts)
        infectiousness = lfilter(interval, 1.0, daily).reshape(-1, period).sum(axis=-1)
    else:  # many short paths, which `lfilter` would take one by one
        infectiousness = _infectiousness_of_paths(counts, interval, period)
    return _in_windows(counts[..., 1:], periods), _in_windows(infectiousness[..., 1:], periods)


def _in_windows(values: Floats, periods: int) -> Floats:
    count = values.shape[-1] - periods + 1
    return sum((values[..., shift : shift + count] for shift in range(1, periods)), values[..., :count])


def _infectiousness_of_paths(paths: Floats, interval: Floats, period: int) -> Floats:
    """A week's days are linear in its count and its two slopes, so they need not be written out."""
    count = paths.shape[-1]
    days = count * period
    from_day_to_day = toeplitz(np.append(interval[0], np.zeros(days - 1)), np.append(interval, np.zeros(days))[:days])
    if period == 1:
        return paths @ from_day_to_day
    from_day_to_week = from_day_to_day.reshape(count, period, count, period).sum(axis=-1)
    of_count, of_start, of_end = np.einsum("kd,wdv->kwv", _HERMITE, from_day_to_week)
    slopes = _slopes_between(paths)
    return np.maximum(paths @ of_count + slopes[..., :-1] @ of_start + slopes[..., 1:] @ of_end, 0.0)


def _spread_over_days(weekly: Floats) -> Floats:
    """Smoothly, never below zero, and with each week's sum kept: the running total is a monotone cubic (PCHIP)."""
    if weekly.shape[-1] < 2:
        return np.repeat(weekly / 7, 7, axis=-1)
    slopes = _slopes_between(weekly)
    days = np.stack([weekly, slopes[..., :-1], slopes[..., 1:]], axis=-1) @ _HERMITE
    return np.maximum(days, 0.0).reshape(*weekly.shape[:-1], -1)


def _slopes_between(weekly: Floats) -> Floats:
    """Those of Fritsch and Butland where two weeks meet, and those of a parabola at both ends."""
    before = weekly[..., :-1]
    after = weekly[..., 1:]
    between = 2 * before * after / np.maximum(before + after, np.finfo(float).tiny)
    first = np.maximum(1.5 * weekly[..., :1] - 0.5 * weekly[..., 1:2], 0.0)
    last = np.maximum(1.5 * weekly[..., -1:] - 0.5 * weekly[..., -2:-1], 0.0)
    return np.concatenate([first, between, last], axis=-1)
