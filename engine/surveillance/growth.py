"""The likely paths of a series of counts, through its incomplete periods and beyond its end.

z = log(1 + count) is a yearly pattern, plus a level whose slope fades and is pulled back towards the usual, plus noise.
That makes z a Gaussian process, and each reported count a noisy reading of it. How unsteady the series is, and whether
it repeats its pattern, is not known; so several processes are tried, and mixed by how well each foresaw recent counts.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers, Mask
from engine.surveillance.constants import Constants

WINDOW = 36  # the latest periods that are read one by one
DRAWS = 3000

# Multiples of the usual spreads, and the logarithm of how likely each is.
_VOLATILITIES = {0.3: -1.5, 0.6: -0.3, 1.2: 0.0, 2.6: -1.5, 4.5: -3.5}
_NOISES = {0.3: -0.7, 1.0: 0.0, 2.5: -1.0, 6.0: -3.5}
_LEVEL_VARIANCE = 0.3  # the variance of the usual level itself
_MOST_YEARS = 8
_LEAST_MEAN = 0.15  # a run of zeros does not rule out a case
_NO_READING = 1e6  # a variance
_TINY = 1e-9
_NEGLIGIBLE = 1e-6  # a weight


class Shares(NamedTuple):
    """For each period: the share of its final count that is in, and the error of that share's logarithm."""

    known: Floats
    errors: Floats


@dataclass(frozen=True, eq=False)
class Posterior:
    """A mixture of Gaussians over z in the last periods and those ahead."""

    weights: Floats
    means: Floats  # [component, period]
    roots: Floats  # [component, period, period]: the Cholesky factors
    evidence: float  # the log probability of the latest readings, to compare accounts of the delays


def posterior_of(
    counts: Floats, shares: Shares, past: int, ahead: int, per_year: float, constants: Constants
) -> Posterior:
    """The law of z over the last `past` periods of `counts` and `ahead` more, given what has been reported.

    A missing count is NaN. `per_year` is the number of periods in a year.
    """
    size = min(len(counts), WINDOW)
    known = shares.known[-size:]
    errors = shares.errors[-size:]
    reported = counts[-size:]
    is_read = ~np.isnan(reported) & (known > 0)
    settled = np.log1p(np.where(shares.known > 0.6, counts / np.maximum(shares.known, 0.6), np.nan))
    centres = _prior_means(settled, counts, size, ahead, per_year, constants)
    covariances, priors = _processes(size + ahead, constants)

    expected = _first_guess(np.where(is_read, reported, np.nan), known)
    expected = np.append(expected, np.full(ahead, expected[-1]))
    # A reading is not linear in z, so where one is incomplete it is straightened again at the first answer.
    for is_last in (False, True) if np.any(known != 1) else (True,):
        readings = _readings(reported, is_read, known, errors, expected[:size], constants.correlation)
        root = _joint_root(covariances, expected / (1 + expected) ** 2, readings, past + ahead, is_whole=is_last)
        weights, means, evidence = _conditioned(root, centres, priors, readings, constants.memory)
        mean = np.expm1(np.minimum(weights @ means, 40.0))
        expected[size - past :] = np.maximum(mean, _LEAST_MEAN)
    # Most components are too unlikely ever to be drawn from.
    kept = np.flatnonzero(weights > _NEGLIGIBLE)
    roots = root[size:, size:, kept // len(centres)].transpose(2, 0, 1)
    return Posterior(weights[kept] / weights[kept].sum(), means[kept], np.ascontiguousarray(roots), evidence)


def retraced(counts: Floats, origins: int, ahead: int, per_year: float, constants: Constants) -> tuple[Floats, Floats]:
    """The mean and spread of z as foreseen from each of the `origins` periods before the last, as [origin, ahead].

    The counts are taken as final. It is NaN for periods beyond them. One factor serves every origin, since each of its
    rows holds a reading's law given all the earlier ones.
    """
    from engine.solvers.gaussian import substitute

    size = min(len(counts), WINDOW)
    reported = counts[-size:]
    ones = np.ones(size)
    centres = _prior_means(np.log1p(counts), counts, size, 0, per_year, constants)
    covariances, priors = _processes(size, constants)
    expected = _first_guess(reported, ones)
    readings = _readings(reported, ~np.isnan(reported), ones, 0 * ones, expected, constants.correlation)
    root = _joint_root(covariances, expected / (1 + expected) ** 2, readings, 0, is_whole=True)
    errors = np.empty((len(centres), size, len(priors)))
    substitute(root, readings.values - readings.slopes * centres, errors)

    places = np.arange(size - 1 - origins, size - 1)
    ages = places[:, np.newaxis] - np.arange(size)
    fading = np.where(ages >= 0, readings.counted * 0.5 ** (ages / constants.memory), 0.0)
    fading[:, 0] = 0.0
    log_weights = priors + fading @ _scores(root, errors, size)  # [centre, origin, process]
    weights = np.exp(log_weights - log_weights.max(axis=(0, 2), keepdims=True))
    weights /= weights.sum(axis=(0, 2), keepdims=True)

    steps = places[:, np.newaxis] + np.arange(1, ahead + 1)
    later = steps.clip(max=size - 1)
    is_written = np.tri(ahead, dtype=bool)[..., np.newaxis]  # above its diagonal, the factor holds anything
    unseen = np.where(is_written, root[later[:, :, np.newaxis], later[:, np.newaxis, :]], 0.0)
    misses = np.einsum("ohkp,cokp->cohp", unseen, errors[:, later])
    miss = np.einsum("cop,cohp->oh", weights, misses)
    squares = np.einsum("cop,cohp->oh", weights, misses**2 + (unseen**2).sum(axis=2))
    means = np.where(steps < size, np.log1p(reported[later]) - miss, np.nan)
    return means, np.sqrt(np.maximum(squares - miss**2, 0.0))


def draws_from(posterior: Posterior, tails: float) -> Floats:
    """Draws of z as [draw, period], with `tails` degrees of freedom. The same posterior gives the same draws."""
    shocks = _standard_draws(tails, posterior.means.shape[1])
    ends = np.round(np.cumsum(posterior.weights) * DRAWS / 2).astype(int) * 2
    draws = np.empty_like(shocks)
    starts = np.append(0, ends[:-1])
    for component in np.flatnonzero(ends > starts).tolist():
        own = slice(starts[component], ends[component])
        draws[own] = posterior.means[component] + shocks[own] @ posterior.roots[component].T
    return draws


def mixed(posteriors: list[Posterior], weights: Floats) -> Posterior:
    """One posterior that is the weighted mixture of several."""
    return Posterior(
        np.concatenate([weight * each.weights for weight, each in zip(weights, posteriors, strict=True)]),
        np.concatenate([each.means for each in posteriors]),
        np.concatenate([each.roots for each in posteriors]),
        max(each.evidence for each in posteriors),
    )


class _Readings(NamedTuple):
    """The reported counts as linear observations of z: values = slopes × z + errors."""

    values: Floats
    slopes: Floats
    covariance: Floats
    counted: Floats  # 1 where there is a count, even if it says nothing of z


def _readings(
    reported: Floats, is_read: Mask, known: Floats, errors: Floats, expected: Floats, correlation: float
) -> _Readings:
    """log(1 + reported), as a straight line in z around the count that is expected."""
    seen = known * expected
    slopes = np.where(is_read, known * (1 + expected) / (1 + seen), 0.0)
    counted = ~np.isnan(reported)
    values = np.where(counted, np.log1p(reported) - np.log1p(seen) + slopes * np.log1p(expected), 0.0)
    spreads = errors * seen / (1 + seen)
    covariance = np.outer(spreads, spreads) * _fading_with_distance(correlation, len(known))
    chance = np.abs(1 - known) * seen / (1 + seen) ** 2  # which of the cases happen to be in
    own = np.where(is_read, chance + _TINY, np.where(counted, 1.0, _NO_READING))
    return _Readings(values, slopes, covariance + np.diag(own), counted.astype(float))


def _joint_root(covariances: Floats, counting: Floats, readings: _Readings, wanted: int, *, is_whole: bool) -> Floats:
    """The Cholesky factor of the readings and the last `wanted` z together, as [row, column, process].

    It gives each one-step error, and the law of z given them all. Unless `is_whole`, only the mean of that law.
    """
    from engine.solvers.gaussian import factor_jointly  # the window opens without numba

    size = len(readings.values)
    root = np.empty((size + wanted, size + wanted, covariances.shape[2]))
    root[size:, size:] = 0.0
    columns = size + wanted if is_whole else size
    factor_jointly(covariances, counting, readings.slopes, readings.covariance, _TINY, columns, root)
    return root


def _conditioned(
    root: Floats, centres: Floats, priors: Floats, readings: _Readings, memory: float
) -> tuple[Floats, Floats, float]:
    """The weight and the mean of each process around each centre, and the evidence of them all."""
    from engine.solvers.gaussian import substitute

    size = len(readings.values)
    wanted = len(root) - size
    solved = np.empty((len(centres), len(root), len(priors)))
    substitute(root, readings.values - readings.slopes * centres[:, :size], solved)
    scores = _scores(root, solved, size)
    fading = readings.counted * 0.5 ** (np.arange(size)[::-1] / memory)
    fading[0] = 0.0  # the first count only says where the series is
    log_weights = (priors + fading @ scores).T.ravel()
    weights = np.exp(log_weights - log_weights.max())
    means = centres[:, -wanted:] + solved[:, size:].transpose(2, 0, 1)
    return weights / weights.sum(), means.reshape(-1, wanted), float(log_weights.max() + np.log(weights.sum()))


def _scores(root: Floats, errors: Floats, size: int) -> Floats:
    """The log probability of each one-step error. It is Student's t, so that one wild count does not decide."""
    return -np.log(root[np.arange(size), np.arange(size)]) - 4.5 * np.log1p(errors[:, :size] ** 2 / 8)


@lru_cache(maxsize=16)
def _processes(length: int, constants: Constants) -> tuple[Floats, Floats]:
    """The covariance of z as [period, period, process], and the logarithm of how likely each is beforehand."""
    wandering = _covariance(length, constants.damping, constants.brake, constants.level_spread, constants.slope_spread)
    sweeping = _covariance(length, constants.sweep_damping, constants.brake, 0.0, constants.sweep_spread)
    covariances = []
    priors = []
    for smooth, times, noise in product((wandering, sweeping), _VOLATILITIES, _NOISES):
        covariances.append(_LEVEL_VARIANCE + times**2 * smooth + (noise * constants.noise) ** 2 * np.eye(length))
        priors.append(_VOLATILITIES[times] + _NOISES[noise])
    # Growth that has gone on steadily for long is believed to go on.
    lasting = _covariance(length, constants.sweep_damping**0.15, constants.brake / 10, 0.0, constants.sweep_spread / 4)
    for noise in list(_NOISES)[:3]:
        covariances.append(_LEVEL_VARIANCE + lasting + (noise * constants.noise) ** 2 * np.eye(length))
        priors.append(_NOISES[noise] - 1.0)
    return np.stack(covariances, axis=-1), np.array(priors)


def _covariance(length: int, damping: float, brake: float, level_spread: float, slope_spread: float) -> Floats:
    """Of the level at that many periods in a row, once it has forgotten where it started."""
    step = np.array([[1 - brake, damping], [-brake, damping]])  # of level and slope
    shocks = slope_spread**2 + np.diag([level_spread**2, 0.0])
    state = np.linalg.solve(np.eye(4) - np.kron(step, step), shocks.ravel()).reshape(2, 2)
    by_lag = []
    for _ in range(length):
        by_lag.append(state[0, 0])
        state = step @ state
    places = np.arange(length)
    return np.array(by_lag)[np.abs(places[:, np.newaxis] - places)]


def _prior_means(
    settled: Floats, counts: Floats, size: int, ahead: int, per_year: float, constants: Constants
) -> Floats:
    """[variant, period]: the usual level, with less or more of the earlier years' pattern, if there are any."""
    if np.isnan(settled).all():
        settled = np.log1p(np.nan_to_num(counts))
    ages = np.arange(len(settled))[::-1]
    weights = np.where(np.isnan(settled), 0.0, 0.5 ** np.minimum(ages / per_year, 50))
    usual = float(weights @ np.nan_to_num(settled) / weights.sum())
    pattern = constants.season * _yearly_pattern(
        settled, np.arange(len(settled) - size, len(settled) + ahead), per_year
    )
    return usual + (np.outer([0.4, 0.9, 1.25], pattern) if pattern.any() else pattern[np.newaxis])


def _yearly_pattern(z: Floats, places: Integers, per_year: float) -> Floats:
    """How far above their mean those periods were in earlier years. One year alone is half believed."""
    has_value = ~np.isnan(z)
    filled = np.interp(np.arange(len(z)), np.flatnonzero(has_value), z[has_value])
    if per_year > 20:
        filled = np.convolve(
            np.concatenate([filled[[0, 0]], filled, filled[[-1, -1]]]), np.array([1, 2, 3, 2, 1]) / 9, "valid"
        )
    changes = np.diff(filled, prepend=filled[0])
    earlier = places - np.round(per_year * np.arange(1, _MOST_YEARS + 1)).astype(int)[:, np.newaxis]
    # A series often begins with an outbreak's rise, which is no season.
    is_known = (earlier > per_year / 4) & (earlier < len(z))
    steps = np.where(is_known, changes[earlier.clip(0, len(z) - 1)], 0.0).sum(axis=0) / (is_known.sum(axis=0) + 1)
    pattern = np.cumsum(steps)
    return pattern - pattern.mean()


def _first_guess(reported: Floats, known: Floats) -> Floats:
    """A rough count for each period, which leans on its neighbours where little of it is in."""
    weights = np.where(np.isnan(reported), 0.0, known)
    nearness = _fading_with_distance(0.3, len(known))
    return np.maximum(nearness @ np.nan_to_num(reported) / (nearness @ weights + 1e-30), _LEAST_MEAN)


@lru_cache(maxsize=16)
def _fading_with_distance(share: float, size: int) -> Floats:
    places = np.arange(size)
    return share ** np.abs(places[:, np.newaxis] - places)


@lru_cache(maxsize=32)
def _standard_draws(tails: float, periods: int) -> Floats:
    """Student's t as [draw, period]. They come in opposite pairs, so that a median falls where it should."""
    random = np.random.default_rng(0)
    half = random.standard_normal((DRAWS // 2, WINDOW + 60))[:, :periods]
    half = half * np.sqrt(tails / random.chisquare(tails, (DRAWS // 2, 1)))
    return np.stack([half, -half], axis=1).reshape(DRAWS, -1)
