"""Follows a weekly series with Kalman filters of a damped local trend. Each row uses nothing that came later."""

import numpy as np

from engine.arrays import Floats
from engine.kernels import entry_point

_DAMPING = 0.85


@entry_point
def filter_trend(counts: Floats, of_level: float, of_slope: float, of_reading: float, states: Floats) -> None:
    """Writes into `states`, as [period, 3], the level and slope of log(1 + count), and the error of each prediction.

    The three numbers are variances. A missing count is NaN, and only carries the state on.
    """
    level = 0.0
    slope = 0.0
    level_variance = 100.0
    covariance = 0.0
    slope_variance = 0.02
    for period in range(len(counts)):
        level += _DAMPING * slope
        slope *= _DAMPING
        level_variance += 2 * _DAMPING * covariance + _DAMPING**2 * slope_variance + of_level
        covariance = _DAMPING * covariance + _DAMPING**2 * slope_variance
        slope_variance = _DAMPING**2 * slope_variance + of_slope
        error = 0.0
        if not np.isnan(counts[period]):
            error = np.log1p(counts[period]) - level
            total = level_variance + of_reading + 1 / (1 + counts[period])
            level += level_variance / total * error
            slope += covariance / total * error
            slope_variance -= covariance**2 / total
            covariance *= 1 - level_variance / total
            level_variance *= 1 - level_variance / total
        states[period, 0] = level
        states[period, 1] = slope
        states[period, 2] = error if period else 0.0


@entry_point
def fading_means(values: Floats, half_life: float, means: Floats) -> None:
    """Writes into `means` the mean so far of each column, with weights that halve with age. NaN is passed over."""
    keeps = 0.5 ** (1 / half_life)
    for column in range(values.shape[1]):
        total = 0.0
        weight = 0.0
        for period in range(len(values)):
            total *= keeps
            weight *= keeps
            if not np.isnan(values[period, column]):
                total += values[period, column]
                weight += 1.0
            means[period, column] = total / weight if weight > 0 else np.nan
