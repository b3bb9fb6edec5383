"""Daily counts as stretches of seven days, in which the weekdays cancel, and the way back to single days."""

from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.arrays import Floats
from engine.surveillance.history import History

FEWEST_DAYS = 28  # for stretches of seven
_RECENT_WEEKS = 8  # that show today's pattern
_LEAST_FACTOR = 0.02


def weekday_factors(values: Floats) -> Floats:
    """For each day, how its weekday compared with the week around it over the weeks nearby. They average 1."""
    size = len(values)
    if size < FEWEST_DAYS:
        return np.ones(size)
    around = np.full(size, np.nan)
    around[3:-3] = sliding_window_view(np.nan_to_num(values), 7).mean(axis=1)
    ratios = np.where(around > 0, values / np.where(around > 0, around, 1.0), np.nan)
    weights = np.where(np.isnan(ratios), 0.0, around / (around + 5))
    padding = -size % 7
    ratios, weights = (
        np.pad(each, (padding, 0)).reshape(-1, 7) for each in (np.nan_to_num(ratios).clip(max=4), weights)
    )
    factors = np.ones_like(ratios)
    for week in range(len(ratios)):
        first = max(0, min(week - _RECENT_WEEKS // 2, len(ratios) - _RECENT_WEEKS))
        near = slice(first, first + _RECENT_WEEKS)
        factors[week] = _pattern(ratios[near], weights[near])
    return factors.ravel()[padding:]


def _pattern(ratios: Floats, weights: Floats) -> Floats:
    """The weekdays' mean ratios, drawn towards 1 by as much as chance could explain."""
    totals = weights.sum(axis=0)
    if totals.sum() < 7:
        return np.ones(7)
    means = np.where(totals > 0, (weights * ratios).sum(axis=0) / np.maximum(totals, 1e-9), 1.0)
    means /= means.mean() or 1.0
    within = (weights * (ratios - means) ** 2).sum() / totals.sum() / max(1, len(ratios) - 1)
    shrinkage = max(0.0, 1 - 1.5 * within / max(float(np.mean((means - 1) ** 2)), 1e-12))
    return np.maximum(1 + shrinkage * (means - 1), _LEAST_FACTOR)


def in_sevens(days: History) -> History:
    """Daily counts as sums of seven days that end on the last day.

    A day without a value is made up for, unless its weekday never has one.
    """
    count = len(days.values) // 7
    values = days.values[-7 * count :].reshape(count, 7)
    present = ~np.isnan(values)
    usual = present.mean(axis=0) > 0.2
    cover = (present & usual).sum(axis=1) / max(1, usual.sum())
    sums = np.nansum(values, axis=1) / np.maximum(cover, 1e-9)
    sums = np.where(cover >= 0.5, sums.round() if days.unit == 1 else sums, np.nan)
    series = replace(days.series, period="week" if days.series.dated else 7 / days.days_in_unit)
    return replace(days, series=series, positions=days.positions[-7 * count :: 7], values=sums)


def daily_levels(sevens: Floats) -> Floats:
    """[draw, stretch] → [draw, day]: a smooth line through each stretch's daily mean."""
    count = sevens.shape[1]
    places = np.clip((np.arange(7 * count) - 3) / 7, 0, count - 1)
    before = places.astype(int).clip(max=count - 2)
    share = places - before
    logs = np.log(sevens / 7 + 0.01)
    return np.exp(logs[:, before] * (1 - share) + logs[:, before + 1] * share)


def daily_scatter(values: Floats, factors: Floats) -> float:
    """The squared relative spread of recent days around their level and weekday, beyond that of counting."""
    values = values[-7 * _RECENT_WEEKS :]
    factors = factors[-7 * _RECENT_WEEKS :]
    expected = sliding_window_view(np.nan_to_num(values), 7).mean(axis=1) * factors[3:-3]
    excess = np.nansum(((values[3:-3] - expected) ** 2 - expected) / (expected + 1))
    return float(np.clip(1.5 * excess / (np.sum(expected**2 / (expected + 1)) + 1), 1e-4, 2.0))
