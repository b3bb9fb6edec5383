"""Estimates that the data did not set: those that a bound holds back, and those that change nothing."""

import numpy as np

from engine.arrays import Floats
from engine.fitting.objective import Objective, Optimum
from engine.messages import Message, note
from engine.project.document import Project, owner_of

_NEAR = 1e-3  # of the range


def without_effect(objective: Objective, optimum: Optimum) -> list[int]:
    """The parameters that leave the curves as they are across their whole range, as when two flows cancel."""
    assert optimum.plan is not None and optimum.modelled is not None
    found = []
    size = np.abs(optimum.modelled).max()
    for index in objective.constant_coordinates:
        trials = np.tile(optimum.point, (4, 1))
        trials[:, index] = objective.space.start[index], 1.0, 1.5, 2.0  # the usual range is [1, 2]
        if np.all(np.abs(objective.predict(trials, optimum.plan) - optimum.modelled) <= 1e-10 * size):
            found.append(index)
    return found


def settle_on_bounds(objective: Objective, optimum: Optimum) -> Floats:
    """Moves the optimum onto each bound that is near and fits no worse, since SciPy stays strictly inside them."""
    assert optimum.plan is not None
    point = optimum.point
    plan = optimum.plan
    allowed = objective.loss_at(point, plan) * (1 + 1e-7)
    for bounds in objective.space.bounds:
        for index in np.flatnonzero(np.abs(point - bounds) < _NEAR):
            moved = point.copy()
            moved[index] = bounds[index]
            if objective.loss_at(moved, plan) <= allowed:
                point = moved
    return point


def bound_warnings(objective: Objective, point: Floats) -> list[Message]:
    """One warning for each parameter that ended on a bound, with the advice that suits it."""
    space = objective.space
    found: dict[str, Message] = {}
    # A value of 1e-13 is far from 0 on a scale that is made for it.
    is_near = np.abs(point - np.array(space.bounds)).min(axis=0) < _NEAR
    for index, (name, value) in enumerate(space.named(point).items()):
        low = space.low[index]
        high = space.high[index]
        if space.is_stretched[index] and not is_near[index]:
            continue
        for side, bound in (("lower", low), ("upper", high)):
            if np.isfinite(bound) and abs(value - bound) <= 1e-6 * min(abs(bound) or 1e-6, high - low):
                advice = _advice(objective.problem.project, name, side, bound)
                owner = owner_of(name)
                found[owner] = note(f"at-bound.{advice}", name=owner, bound=float(bound))
    return list(found.values())


def _advice(project: Project, name: str, side: str, bound: float) -> str:
    """Picks the wording of `at-bound`. Moving a bound is advised only where what lies beyond it is possible."""
    if name == project.model.order and bound == 1:
        return "classical"
    if name == project.fit.dispersion_in_use and side == "upper" and bound >= 100:
        return "poisson"
    entry = project.parameter(name)
    if name not in project.parameters:
        return "over-time"
    is_share = entry.role == "reported" or (not entry.rate and (entry.min or 0.0) >= 0 and 0.5 <= bound <= 1)
    is_everyone = entry.role in ("population", "final_size", "seed") and project.disease is not None
    if bound == 0 or (side == "upper" and (is_share or is_everyone)):
        return "limit"
    return "rate" if entry.rate or entry.role == "lag" else side
