"""Rt up to the day of the data: on the nowcast, and with the nowcast's doubt in its interval."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.data.resampling import with_points
from engine.messages import InputError
from engine.surveillance.estimate import Estimate
from engine.surveillance.rt import PRIOR_SCALE, PRIOR_SHAPE, Rt, estimate_rt, window_ends, window_sums

_THINNING = 5  # of the nowcast's draws
_NEARLY_WHOLE = 0.9
_REACH_DAYS = 120  # of earlier cases that can still infect
_FEWEST_SOURCES = 4.0  # cases that a window's own can come from; with fewer, the prior would be the answer


def current_rt(estimate: Estimate, name: str, interval: Floats, window: int) -> Rt:
    """Estimates Rt from the counts with their late reports allowed for, over windows of `window` days.

    A period that has not ended is left out, and so are windows with hardly a case before them.
    """
    counts = estimate.counts
    size = len(estimate.counts.values) - estimate.under_way
    values = estimate.completed[:size]
    positions = counts.positions[:size]
    known = ~np.isnan(values)
    if not known.any():
        raise InputError("no-rt.short", name=name)
    series = with_points(replace(counts.series, excluded=frozenset()), positions[known], values[known])
    rt = estimate_rt(series, name, interval, window, counts.numbers_in, _FEWEST_SOURCES)
    incomplete = np.flatnonzero(estimate.shares[:size] != 1)
    if len(incomplete):
        rt = _with_nowcast_uncertainty(rt, estimate, interval, window, late=size - int(incomplete[0]))
    # Cori's interval knows only the chance in counting, which makes it a hair's breadth for a country.
    scatter = 1.96 * _scatter(estimate) * np.sqrt(estimate.steps.counts.days / window)
    below, above = (np.hypot(np.log(end / rt.mean), scatter) for end in (rt.lower, rt.upper))
    return replace(rt, lower=rt.mean / np.exp(below), upper=rt.mean * np.exp(above))


def _scatter(estimate: Estimate) -> float:
    """The spread of a complete count's logarithm around its neighbours' line, beyond that of counting."""
    counts = estimate.steps.counts.values[estimate.steps.shares >= _NEARLY_WHOLE][-26:]
    bends = np.diff(np.log1p(counts), 2)
    if not np.isfinite(bends).any():
        return 0.0
    variance = (1.48 * np.nanmedian(np.abs(bends))) ** 2 / 6
    return float(np.sqrt(max(variance - 1 / (1 + np.nanmedian(counts)), 0.0)))


def _with_nowcast_uncertainty(rt: Rt, estimate: Estimate, interval: Floats, window: int, late: int) -> Rt:
    """The windows of the `late` last periods are estimated again in each draw of the nowcast."""
    counts = estimate.counts
    size = len(estimate.counts.values) - estimate.under_way
    values = estimate.completed[:size]
    positions = counts.positions[:size]
    known = ~np.isnan(values)
    period = int(counts.days)
    random = np.random.default_rng(0)
    periods = max(1, round(window / period))
    reach = min(size, late + periods + _REACH_DAYS // period)
    places = np.arange(size)
    drawn = estimate.recent[::_THINNING, : estimate.recent.shape[1] - estimate.under_way]
    paths = np.tile(np.interp(places, places[known], values[known])[-reach:], (len(drawn), 1))
    paths[:, -late:] = drawn[:, -late:]
    cases, infectiousness = (each[:, -late:] for each in window_sums(paths, interval, period, periods))
    draws = random.gamma(PRIOR_SHAPE + cases, 1 / (1 / PRIOR_SCALE + infectiousness))
    ends = window_ends(positions, period, rt.dated)[-draws.shape[1] :]
    _, into, taken = np.intersect1d(rt.positions, ends, return_indices=True)
    lower = rt.lower.copy()
    upper = rt.upper.copy()
    lower[into], upper[into] = np.quantile(draws[:, taken], [0.025, 0.975], axis=0)
    return replace(rt, lower=np.minimum(lower, rt.lower), upper=np.maximum(upper, rt.upper))
