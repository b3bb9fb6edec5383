"""Many descents in step, by Levenberg and Marquardt's method within bounds.

One native call solves all their trial points, so the interpreter's share of the work, which threads cannot divide, is
paid once for the lot. SciPy pays it for each.
"""

import numpy as np

from engine.arrays import Floats
from engine.fitting.objective import Objective
from engine.solvers.plan import Plan

_MOST_ROUNDS = 150
_DAMPINGS = np.array([0.03, 1.0, 30.0])  # tried together, as multiples of the last that worked
_HOPELESS = 1e8
_LOG_NUDGE = 0.02


def descend_together(
    objective: Objective, starts: Floats, data: Floats, plan: Plan, tolerance: float
) -> tuple[Floats, Floats]:
    """Each row of `starts` is fitted to its row of `data`, whatever the other rows are. Returns points and losses."""
    points, damping = starts.copy(), np.full(len(starts), 1e-3)
    modelled = objective.predict(points, plan)
    losses = _losses(objective, data, modelled, points)
    rows = np.flatnonzero(np.isfinite(losses))
    for _ in range(_MOST_ROUNDS):
        if not len(rows):
            break
        before, each = losses[rows], np.arange(len(rows))
        if objective.dispersion_coordinate is not None:
            points[rows], losses[rows] = _better_dispersions(objective, data[rows], modelled[rows], points[rows])
        trials, misfit = _trials(objective, data[rows], modelled[rows], points[rows], damping[rows], plan)
        curves = _predict(objective, trials, plan)
        reached = _losses(objective, data[rows], curves, trials)
        best = reached.argmin(axis=0)
        better = reached[best, each] < losses[rows]
        chosen = best[better], each[better]
        points[rows[better]], modelled[rows[better]] = trials[chosen], curves[chosen]
        losses[rows[better]] = reached[chosen]
        damping[rows] = np.maximum(damping[rows] * np.where(better, _DAMPINGS[best], _DAMPINGS[-1] ** 3), 1e-12)
        settled = better & (before - losses[rows] <= tolerance * misfit)
        rows = rows[~settled & (damping[rows] < _HOPELESS)]
    return points, losses


def _predict(objective: Objective, points: Floats, plan: Plan) -> Floats:
    return objective.predict(points.reshape(-1, points.shape[-1]), plan).reshape(
        *points.shape[:-1], len(objective.data)
    )


def _losses(objective: Objective, data: Floats, modelled: Floats, points: Floats) -> Floats:
    loss, dispersions = objective.loss_on(data), objective.dispersions(points)
    return loss.total(loss.residuals(modelled, dispersions), dispersions)


def _trials(
    objective: Objective, data: Floats, modelled: Floats, points: Floats, damping: Floats, plan: Plan
) -> tuple[Floats, Floats]:
    """[damping, row, coordinate], and for each row the part of its loss that a perfect curve would not have."""
    loss, dispersions, moving = objective.loss_on(data), objective.dispersions(points), len(objective.curve_coordinates)
    (low, high), nudges = objective.space.bounds, objective.space.nudges(points)
    nudged = points + np.eye(moving, points.shape[1])[:, np.newaxis] * nudges
    residuals = loss.residuals(modelled, dispersions)
    changes = loss.residuals(_predict(objective, nudged, plan), dispersions) - residuals
    slopes = np.where(np.isfinite(changes), changes, 0.0).transpose(1, 0, 2) / nudges[:, :moving, np.newaxis]
    gradient = np.matvec(slopes, residuals)
    held = np.where(gradient > 0, (points <= low)[:, :moving], (points >= high)[:, :moving])
    slopes[held], gradient[held] = 0.0, 0.0
    curvature = slopes @ slopes.transpose(0, 2, 1)
    size = np.trace(curvature, axis1=1, axis2=2) + 1e-200
    added = np.multiply.outer(np.outer(_DAMPINGS, damping * size), np.eye(moving))
    trials = np.tile(points, (len(_DAMPINGS), 1, 1))
    trials[..., :moving] -= np.linalg.solve(curvature + added, gradient[np.newaxis, ..., np.newaxis])[..., 0]
    misfit = loss.total(residuals, dispersions) - loss.total(0 * residuals, dispersions)
    return np.clip(trials, low, high), misfit


def _better_dispersions(objective: Objective, data: Floats, modelled: Floats, points: Floats) -> tuple[Floats, Floats]:
    """One of Newton's steps in the dispersion's logarithm."""
    space, index = objective.space, objective.dispersion_coordinate

    def shifted(logarithm: float | Floats) -> Floats:
        values, moved = space.values(points), points.copy()
        values[:, index] *= np.exp(logarithm)
        moved[:, index] = np.clip(space.point(values), *space.bounds)[:, index]
        return moved

    down, here, up = (_losses(objective, data, modelled, shifted(step * _LOG_NUDGE)) for step in (-1, 0, 1))
    bend = np.maximum(up - 2 * here + down, 1e-14)
    trial = shifted(np.clip(_LOG_NUDGE * (down - up) / (2 * bend), -1.0, 1.0))
    there = _losses(objective, data, modelled, trial)
    return np.where((there < here)[:, np.newaxis], trial, points), np.minimum(there, here)
