"""Many least-squares descents in step, by Levenberg and Marquardt's method within bounds.

Each step is −(JᵀJ + λ tr(JᵀJ) I)⁻¹ Jᵀr, for residuals r with Jacobian J and a damping λ. One native call solves all
their trial points, so the interpreter's share of the work, which threads cannot divide, is paid once for the lot. SciPy
pays it for each.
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
    """Fits each row of `starts` to its row of `data`, whatever the other rows are. Returns the points and losses."""
    points = starts.copy()
    damping = np.full(len(starts), 1e-3)
    modelled = objective.predict(points, plan)
    losses = _losses(objective, data, modelled, points)
    rows = np.flatnonzero(np.isfinite(losses))  # those that are still descending
    for _ in range(_MOST_ROUNDS):
        if not len(rows):
            break
        before = losses[rows]
        if objective.dispersion_coordinate is not None:
            points[rows], losses[rows] = _better_dispersions(objective, data[rows], modelled[rows], points[rows])
        trials, misfit = _trials(objective, data[rows], modelled[rows], points[rows], damping[rows], plan)
        trial_curves = _predict(objective, trials, plan)
        trial_losses = _losses(objective, data[rows], trial_curves, trials)
        best = trial_losses.argmin(axis=0)
        places = np.arange(len(rows))
        better = trial_losses[best, places] < losses[rows]
        chosen = best[better], places[better]
        points[rows[better]] = trials[chosen]
        modelled[rows[better]] = trial_curves[chosen]
        losses[rows[better]] = trial_losses[chosen]
        damping[rows] = np.maximum(damping[rows] * np.where(better, _DAMPINGS[best], _DAMPINGS[-1] ** 3), 1e-12)
        settled = better & (before - losses[rows] <= tolerance * misfit)
        rows = rows[~settled & (damping[rows] < _HOPELESS)]
    return points, losses


def _predict(objective: Objective, points: Floats, plan: Plan) -> Floats:
    """[..., observation], for points of any shape."""
    curves = objective.predict(points.reshape(-1, points.shape[-1]), plan)
    return curves.reshape(*points.shape[:-1], len(objective.data))


def _losses(objective: Objective, data: Floats, modelled: Floats, points: Floats) -> Floats:
    loss = objective.loss_on(data)
    dispersions = objective.dispersions(points)
    return loss.total(loss.residuals(modelled, dispersions), dispersions)


def _trials(
    objective: Objective, data: Floats, modelled: Floats, points: Floats, damping: Floats, plan: Plan
) -> tuple[Floats, Floats]:
    """The next points to try, as [damping, row, coordinate]; and each row's loss above that of a perfect curve."""
    loss = objective.loss_on(data)
    dispersions = objective.dispersions(points)
    moving = len(objective.curve_coordinates)
    low, high = objective.space.bounds
    nudges = objective.space.nudges(points)
    nudged = points + np.eye(moving, points.shape[1])[:, np.newaxis] * nudges
    residuals = loss.residuals(modelled, dispersions)
    changes = loss.residuals(_predict(objective, nudged, plan), dispersions) - residuals
    slopes = np.where(np.isfinite(changes), changes, 0.0).transpose(1, 0, 2) / nudges[:, :moving, np.newaxis]
    gradient = np.matvec(slopes, residuals)
    # A coordinate that the gradient pushes against its bound takes no part in the step.
    held = np.where(gradient > 0, (points <= low)[:, :moving], (points >= high)[:, :moving])
    slopes[held] = 0.0
    gradient[held] = 0.0
    curvature = slopes @ slopes.transpose(0, 2, 1)
    size = np.trace(curvature, axis1=1, axis2=2) + 1e-200
    ridge = np.multiply.outer(np.outer(_DAMPINGS, damping * size), np.eye(moving))
    trials = np.tile(points, (len(_DAMPINGS), 1, 1))
    trials[..., :moving] -= np.linalg.solve(curvature + ridge, gradient[np.newaxis, ..., np.newaxis])[..., 0]
    misfit = loss.total(residuals, dispersions) - loss.total(0 * residuals, dispersions)
    return np.clip(trials, low, high), misfit


def _better_dispersions(objective: Objective, data: Floats, modelled: Floats, points: Floats) -> tuple[Floats, Floats]:
    """Takes one of Newton's steps in the dispersion's logarithm where it helps. Returns the points and losses."""
    space = objective.space
    index = objective.dispersion_coordinate

    def shifted(logarithm: float | Floats) -> Floats:
        values = space.values(points)
        moved = points.copy()
        values[:, index] *= np.exp(logarithm)
        moved[:, index] = np.clip(space.point(values), *space.bounds)[:, index]
        return moved

    down, here, up = (_losses(objective, data, modelled, shifted(step * _LOG_NUDGE)) for step in (-1, 0, 1))
    second_difference = np.maximum(up - 2 * here + down, 1e-14)
    trial = shifted(np.clip(_LOG_NUDGE * (down - up) / (2 * second_difference), -1.0, 1.0))
    there = _losses(objective, data, modelled, trial)
    return np.where((there < here)[:, np.newaxis], trial, points), np.minimum(there, here)
