"""Tests a fit's residuals against the noise that its loss assumes: as large as it allows, even, and independent."""

import math
from collections.abc import Iterator

import numpy as np
from scipy import stats

from engine.arrays import Floats
from engine.fitting.objective import Objective, Optimum
from engine.messages import Message, note
from engine.rounding import significant
from engine.simulation.observations import Observed

_BY_CHANCE = 1e-3  # for scatter, below which it is not put down to chance
_DEPENDENT_BY_CHANCE = 0.01
_UNEVEN = 4.0  # times, between two variances. Less hardly moves an interval
_EXACT = 1e-3  # of the largest value: misses below this are rounding, and not noise
_LEAST_MEAN = 3.0  # the residuals of smaller counts are far from normal
_FEWEST_POINTS = 12


def doubts_about_noise(objective: Objective, best: Optimum) -> Iterator[Message]:
    """Why any interval from this fit would be too narrow."""
    for observed in objective.observed:
        if observed.kind == "cumulative":
            yield note("errors-dependent", name=observed.target.data)
    if best.modelled is None:
        return
    residuals = objective.residuals(best.modelled, best.point)
    size = list(_about_size(objective, residuals, len(best.point))) if objective.is_likelihood else []
    yield from size
    parts = objective.split(residuals[: len(best.modelled)])
    for observed, curve, own in zip(objective.observed, objective.split(best.modelled), parts, strict=True):
        is_exact = np.abs(curve - observed.values).max() <= _EXACT * np.abs(observed.values).max()
        if observed.kind == "cumulative" or is_exact:
            continue
        telling = curve >= _LEAST_MEAN if objective.loss_kind.is_for_counts else np.full(len(curve), True)
        if telling.sum() < _FEWEST_POINTS:
            continue
        scatter = [] if size else list(_about_evenness(objective, observed, curve[telling], own[telling]))
        yield from scatter
        if not size and not scatter:  # uneven scatter would mislead this test
            yield from _about_independence(observed, own[telling])


def _about_size(objective: Objective, residuals: Floats, free: int) -> Iterator[Message]:
    """Where no dispersion is fitted, the deviance is chi-squared."""
    if any(observed.target.weight != 1 or observed.target.point_weights for observed in objective.observed):
        yield note("weighted-likelihood")
    if objective.dispersion_coordinate is None:
        deviance = float(residuals @ residuals)
        degrees_of_freedom = len(residuals) - free
        if stats.chi2.sf(deviance, degrees_of_freedom) < _BY_CHANCE:
            key = objective.loss_kind.overdispersion_warning
            yield note(key, ratio=significant(deviance / degrees_of_freedom, 3))


def _about_evenness(objective: Objective, observed: Observed, curve: Floats, residuals: Floats) -> Iterator[Message]:
    """Goldfeld and Quandt's test: the variance where the curve is highest, against that where it is lowest."""
    third = len(curve) // 3
    squares = residuals[np.argsort(curve)] ** 2
    ratio = float(squares[-third:].sum() / max(squares[:third].sum(), 1e-12 * squares.sum(), 1e-300))
    excess = max(ratio, 1 / max(ratio, 1e-12))
    if excess < _UNEVEN or 2 * stats.f.sf(excess, third, third) > _BY_CHANCE:
        return
    are_counts = observed.adjusted or not np.any(observed.values % 1)
    if ratio > 1 and are_counts and not objective.is_likelihood:
        yield note("overdispersed.squares", ratio=significant(math.sqrt(ratio), 2))
    elif objective.is_likelihood:
        yield note("noise-uneven", name=observed.target.data)
    else:
        yield note("noise-uneven.squares", name=observed.target.data)


def _about_independence(observed: Observed, residuals: Floats) -> Iterator[Message]:
    """The correlation of each residual with the next, which by chance is normal with variance 1 / n."""
    correlation = float(residuals[1:] @ residuals[:-1] / (residuals @ residuals))
    if stats.norm.sf(correlation * math.sqrt(len(residuals))) < _DEPENDENT_BY_CHANCE:
        # The standard error of a mean, for errors that are autoregressive.
        times = math.sqrt((1 + correlation) / max(1 - correlation, 1 / len(residuals)))
        yield note("errors-dependent.residuals", name=observed.target.data, times=significant(times, 2))
