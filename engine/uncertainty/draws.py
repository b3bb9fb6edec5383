"""Parameter sets that the data allow: refits to data drawn from the fitted model."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats
from engine.cancel import Watch
from engine.fitting.batched_least_squares import descend_together
from engine.fitting.descent import Descent
from engine.fitting.diagnoses import doubts_about_noise
from engine.fitting.objective import Objective
from engine.messages import ComputationError, InputError, Message, note
from engine.parallel import parallel_map
from engine.project.document import Project
from engine.solvers.plan import Plan

_BATCH_SIZE = 50
_MOST_VALUES = 4_000_000  # in one batch's solves


@dataclass(frozen=True)
class Draws:
    """Sets of parameter values whose scatter is the uncertainty of a fit."""

    values: Sequence[Mapping[str, float]]
    asked: int  # how many were wanted; those whose refit failed are missing
    warnings: tuple[Message, ...]


def draws_of(fitted: Project, count: int, watch: Watch, workers: int | None = None) -> Draws:
    """Draws that many data sets from a fitted project, and refits each.

    Each draw has its own seed, so the result does not depend on the number of workers.
    """
    objective = Objective(fitted, watch.cancel)
    space = objective.space
    best = Descent(objective).run(objective.space.start)
    if best.modelled is None or best.plan is None:
        raise ComputationError("fit-failed")
    if objective.problem.project != fitted:  # its knots no longer lie over the data
        raise InputError("not-fitted")
    if len(objective.residuals(best.modelled, best.point)) <= len(best.point):
        raise InputError("too-few-points", points=len(best.modelled), free=len(best.point))
    plan = best.plan
    if not objective.about_as_good(objective.loss_at(space.start, plan), best.loss):
        raise InputError("not-fitted")

    if objective.knots:
        return Draws(
            _from_curvature(objective, best.point, plan, count), count, tuple(doubts_about_noise(objective, best))
        )

    def refit(numbers: range) -> Floats:
        data = np.array([objective.drawn(best, np.random.default_rng([fitted.fit.seed, each])) for each in numbers])
        points, losses = descend_together(objective, np.tile(best.point, (len(data), 1)), data, plan, 1e-7)
        return points[np.isfinite(losses)]

    values_per_draw = (len(best.point) + 3) * len(objective.sampler.times) * len(objective.problem.compiled.columns)
    size = min(_BATCH_SIZE, max(1, _MOST_VALUES // values_per_draw))
    batches = [range(count)[first : first + size] for first in range(0, count, size)]
    points = np.concatenate(parallel_map(refit, batches, watch, workers))
    warnings = list(doubts_about_noise(objective, best))
    on_bounds = np.abs(points[:, np.newaxis] - np.array(space.bounds)) < 1e-6
    is_often_on_a_bound = (on_bounds.mean(axis=0) > 0.025).any(axis=0)
    if names := np.array(space.names)[is_often_on_a_bound].tolist():
        warnings.append(note("draws-on-bounds", names=names))
    return Draws(list(map(space.named, points)), count, tuple(warnings))


def _from_curvature(objective: Objective, point: Floats, plan: Plan, count: int) -> list[Mapping[str, float]]:
    """Draws from the normal law that the loss's curvature gives, for parameters that are estimated over time.

    Refits would each be smoothed again, and vary too little.
    """
    random = np.random.default_rng(objective.problem.project.fit.seed)
    moving = objective.curve_coordinates
    points = np.tile(point, (count, 1))
    points[:, moving] = random.multivariate_normal(
        point[moving], objective.covariance(point, plan), count, method="eigh"
    )
    return list(map(objective.space.named, points))


def warnings_of(draws: Draws, usable: int) -> tuple[Message, ...]:
    """The draws' warnings, once it is known how many of them could be solved. Fewer than half is an error."""
    if usable < draws.asked / 2:
        raise ComputationError("fit-failed")
    if usable < draws.asked:
        return (*draws.warnings, note("draws-failed", count=draws.asked - usable, total=draws.asked))
    return draws.warnings
