"""Reasons to doubt a fit, however close its curve."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from engine.analysis.credibility import poor_fit
from engine.arrays import Floats
from engine.fitting.descent import moved
from engine.fitting.noise import doubts_about_noise as doubts_about_noise
from engine.fitting.objective import Objective, Optimum
from engine.losses.counts import LEAST_MEAN
from engine.messages import Message, note
from engine.simulation.observations import Observed

_FLAT = 1e-6  # a joint change that moves the curves by less than this share of what each parameter alone does
_INVOLVED = 1e-3
_PATTERNED = -3.09  # standard deviations of the number of runs: one in a thousand by chance


def diagnoses(objective: Objective, optimum: Optimum, ends: Sequence[float], idle: Sequence[int]) -> Iterator[Message]:
    """The warnings about a finished fit: too few points, parameters that trade off, a poor or patterned curve.

    `ends` are the losses that the starts reached, and `idle` the coordinates without any effect.
    """
    assert optimum.modelled is not None
    points = len(optimum.modelled)
    free = len(optimum.point) - sum(map(len, objective.knots.values()))
    effective = [index for index in objective.constant_coordinates if index not in idle]
    if points <= free:
        yield note("too-few-points", points=points, free=free)
    elif names := _traded_off(objective, optimum, effective):
        yield note("not-identifiable", names=names)
    agreeing = [loss for loss in ends if objective.about_as_good(loss, min(ends))]
    if not objective.knots and len(agreeing) == 1:
        yield note("starts-disagree", count=len(ends))
    rising = []
    for observed, modelled in zip(objective.observed, objective.split(optimum.modelled), strict=True):
        yield from _about_counts(objective, observed, modelled)
        if poor := poor_fit(observed.target.data, observed.kind, observed.values, modelled):
            yield poor
        data = observed.values
        curve = modelled
        if observed.kind == "cumulative":  # whose errors are patterned by nature
            intervals = np.diff(observed.probe.starts)
            data = np.diff(data) / intervals
            curve = np.diff(curve) / intervals
        if _is_patterned(data, curve):
            yield note("patterned-residuals", name=observed.target.data)
        rising.append(_is_still_rising(curve))
    if all(rising) and not objective.knots:
        yield note("growth-only")


def _is_still_rising(curve: Floats) -> bool:
    """Whether the curve is highest at its last point, and well above its first."""
    return bool(len(curve) > 2 and curve[0] >= 0 and curve[-1] == curve.max() and curve[-1] > 1.5 * curve[0])


def _traded_off(objective: Objective, optimum: Optimum, coordinates: list[int]) -> list[str]:
    """The parameters that have a part in some joint change which leaves the fitted curves as they are."""
    assert optimum.plan is not None and optimum.modelled is not None
    if len(coordinates) < 2:
        return []
    low, high = objective.space.bounds
    point = np.clip(optimum.point, low + 1e-3, high - 1e-3)  # a rate to a fractional power has no slope at 0
    steps = objective.space.nudges(point, 1e-5)
    trials = [moved(point, index, point[index] + times * steps[index]) for times in (1, 2) for index in coordinates]
    changes = objective.predict(np.array(trials), optimum.plan) - objective.predict_one(point, optimum.plan)
    slopes = 4 * changes[: len(coordinates)] - changes[len(coordinates) :]  # one-sided for bounds, yet second order
    slopes = np.hstack([part / (np.abs(part).max() or 1.0) for part in objective.split(slopes)])
    sizes = np.linalg.norm(slopes, axis=1, keepdims=True)
    if not np.isfinite(slopes).all() or not sizes.all():
        return []
    _, singular_values, directions = np.linalg.svd((slopes / sizes).T, full_matrices=False)
    shares = np.linalg.norm(directions[singular_values < _FLAT], axis=0)
    return [objective.space.names[index] for index, share in zip(coordinates, shares, strict=True) if share > _INVOLVED]


def _is_patterned(data: Floats, curve: Floats) -> bool:
    """The Wald–Wolfowitz runs test on the signs of the differences. Zeros under a curve below 1 are no pattern."""
    telling = (np.abs(data - curve) > 1e-3 * np.abs(data).max(initial=0)) & ((data != 0) | (curve > 1))
    above = (data > curve)[telling]
    count = len(above)
    pairs = 2 * int(above.sum()) * int((~above).sum())
    if count < 10 or pairs == 0:
        return count >= 12
    runs = 1 + np.count_nonzero(np.diff(above))
    expected = 1 + pairs / count
    variance = pairs * (pairs - count) / count**2 / (count - 1)
    return bool((runs - expected) / math.sqrt(variance) < _PATTERNED)


def _about_counts(objective: Objective, observed: Observed, modelled: Floats) -> Iterator[Message]:
    if not objective.loss_kind.is_for_counts:
        return
    name = observed.target.data
    if observed.negatives:
        yield note("negative-left-out", name=name, count=observed.negatives)
    if np.any(observed.values % 1) and not observed.adjusted:
        yield note("not-counts", name=name)
    impossible = (modelled <= LEAST_MEAN) & ((observed.values > 0) | (modelled < -1e-3))
    if impossible.any():
        yield note("curve-not-positive", name=name, count=int(impossible.sum()))
