"""Parameter sets that the data allow: refits to data drawn from the fitted model."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from engine.arrays import Floats
from engine.cancel import Watch
from engine.fitting.batched_least_squares import descend_together
from engine.fitting.bounds import without_effect
from engine.fitting.descent import Descent
from engine.fitting.diagnoses import doubts_about_noise
from engine.fitting.objective import Objective, Optimum
from engine.messages import ComputationError, InputError, Message, note
from engine.parallel import parallel_map
from engine.project.document import Project
from engine.solvers.plan import Plan
from engine.uncertainty.alternatives import Alternatives, alternatives_of

_BATCH_SIZE = 50
_MOST_VALUES = 4_000_000  # in one batch's solves
_COARSER = (2, 4, 8, 16, 32)  # times the step
_LOST_IN_NOISE = 1e-3  # of the residuals' sum of squares


@dataclass(frozen=True)
class Draws:
    """Sets of parameter values whose scatter is the uncertainty of a fit."""

    values: Sequence[Mapping[str, float]]
    asked: int  # how many were wanted; those whose refit failed are missing
    warnings: tuple[Message, ...]
    alternatives: Alternatives = field(default_factory=dict)


def draws_of(fitted: Project, count: int, watch: Watch, workers: int | None = None) -> Draws:
    """Draws that many data sets from a fitted project, and refits each.

    They are drawn around the project's own values, from which its results come. A fresh descent would not do as their
    centre: it can end far away, in any direction that the data do not see.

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
    curve = objective.predict_one(space.start, plan)
    own = Optimum(objective.loss(curve, space.start), space.start, plan, curve)
    if not objective.about_as_good(own.loss, best.loss):
        raise InputError("not-fitted")
    warnings = list(doubts_about_noise(objective, own))
    alternatives = alternatives_of(fitted, plan, watch.cancel)
    idle = [space.names[index] for index in without_effect(objective, own)]

    def named(point: Floats) -> Mapping[str, float]:
        """A parameter without effect keeps its value. Only rounding error has moved it."""
        return {**space.named(point), **{name: fitted.values[name] for name in idle}}

    if objective.knots:
        return Draws(
            list(map(named, _from_curvature(objective, own.point, plan, count))), count, tuple(warnings), alternatives
        )

    truth = _more_cheaply_solved(objective, own)

    def refit(numbers: range) -> Floats:
        data = np.array([objective.drawn(truth, np.random.default_rng([fitted.fit.seed, each])) for each in numbers])
        points, losses = descend_together(objective, np.tile(own.point, (len(data), 1)), data, truth.plan or plan, 1e-7)
        return points[np.isfinite(losses)]

    values_per_draw = (len(best.point) + 3) * len(objective.sampler.times) * len(objective.problem.compiled.columns)
    size = min(_BATCH_SIZE, max(1, _MOST_VALUES // values_per_draw))
    batches = [range(count)[first : first + size] for first in range(0, count, size)]
    points = np.concatenate(parallel_map(refit, batches, watch, workers))
    on_bounds = np.abs(points[:, np.newaxis] - np.array(space.bounds)) < 1e-6
    is_often_on_a_bound = (on_bounds.mean(axis=0) > 0.025).any(axis=0)
    if names := [name for name in np.array(space.names)[is_often_on_a_bound].tolist() if name not in alternatives]:
        warnings.append(note("draws-on-bounds", names=names))
    return Draws(list(map(named, points)), count, tuple(warnings), alternatives)


def _more_cheaply_solved(objective: Objective, own: Optimum) -> Optimum:
    """The same point at the longest step whose error is lost in the noise. A fractional refit is slow at the usual one.

    Data are drawn and refitted at that one step, so its error does not shift the refits.
    """
    assert own.plan is not None and own.modelled is not None
    if not own.plan.fractional or objective.problem.project.run.step is not None:
        return own
    residuals = objective.residuals(own.modelled, own.point)
    found = own
    for times in _COARSER:
        plan = own.plan._replace(step=times * own.plan.step)
        curve = objective.predict_one(own.point, plan)
        error = objective.residuals(curve, own.point) - residuals
        if not error @ error <= _LOST_IN_NOISE * (residuals @ residuals):
            break
        found = Optimum(objective.loss(curve, own.point), own.point, plan, curve)
    return found


def _from_curvature(objective: Objective, point: Floats, plan: Plan, count: int) -> Floats:
    """Draws from the normal law that the loss's curvature gives, for parameters that are estimated over time.

    Refits would each be smoothed again, and vary too little.
    """
    random = np.random.default_rng(objective.problem.project.fit.seed)
    moving = objective.curve_coordinates
    points = np.tile(point, (count, 1))
    points[:, moving] = random.multivariate_normal(
        point[moving], objective.covariance(point, plan), count, method="eigh"
    )
    return points


def warnings_of(draws: Draws, usable: int) -> tuple[Message, ...]:
    """The draws' warnings, once it is known how many of them could be solved. Fewer than half is an error."""
    if usable < draws.asked / 2:
        raise ComputationError("fit-failed")
    if usable < draws.asked:
        return (*draws.warnings, note("draws-failed", count=draws.asked - usable, total=draws.asked))
    return draws.warnings
