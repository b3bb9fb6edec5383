"""Local optimisation: from one start to the nearest minimum of the loss, by SciPy's bounded least squares."""

import math
from collections.abc import Callable

import numpy as np
from scipy.optimize import least_squares, minimize_scalar

from engine.arrays import Floats
from engine.fitting.objective import Objective, Optimum
from engine.solvers.plan import Plan

_ROUNDS = 4  # of searching, then checking the step at the place reached
_TURNS = 12  # between the dispersion and the curve
# With dozens of levels each try costs dozens of solves, and a path that the data allow needs few.
_TURNS_OVER_TIME = 5
_TRIES_OVER_TIME = 40


class Descent:
    """Minimises an objective from a start.

    `on_trial` hears of every point tried, and the coordinate `held` stays put.
    """

    def __init__(
        self, objective: Objective, on_trial: Callable[[Optimum], None] | None = None, held: int | None = None
    ) -> None:
        self._objective = objective
        self._on_trial = on_trial
        self._turns = _TURNS_OVER_TIME if objective.knots else _TURNS
        self._moving = [index for index in objective.curve_coordinates if index != held]
        self._dispersion = None if objective.dispersion_coordinate == held else objective.dispersion_coordinate

    def run(self, point: Floats, rough_steps: int | None = None, tolerance: float = 1e-10) -> Optimum:
        """The minimum nearest to `point`, with an infinite loss if the model cannot be solved there.

        It searches at a fixed step, so that the loss is smooth, and goes on at a finer one if the place reached needs
        it.
        """
        objective = self._objective
        reached = Optimum(math.inf, point)
        plan: Plan | None = None
        for round_ in range(_ROUNDS + 1):
            run = objective.attempt(point, rough_steps)
            if run.failure:
                break
            modelled = objective.modelled(run.values)
            loss = objective.loss(modelled, point)
            if math.isinf(loss):
                break
            reached = Optimum(loss, point, run.plan, modelled)
            was_fine_enough = plan is not None and plan.method == run.plan.method and plan.step <= run.plan.step
            if round_ == _ROUNDS or was_fine_enough:
                break
            plan = run.plan
            point = self._minimum(point, plan, tolerance)
        return reached

    def _minimum(self, point: Floats, plan: Plan, tolerance: float) -> Floats:
        """The dispersion and the curve take turns. Each hardly moves the other's best value, so few are needed."""
        if self._dispersion is None:
            return self._best_curve(point, plan, tolerance)
        loss = math.inf
        for _ in range(self._turns):
            before = loss
            point = self._best_curve(point, plan, tolerance)
            point, loss = self._best_dispersion(point, plan, self._dispersion)
            if not before - loss > tolerance * abs(loss):
                break
        return point

    def _best_curve(self, point: Floats, plan: Plan, tolerance: float) -> Floats:
        objective = self._objective
        moving = self._moving
        if not moving:
            return point

        def residuals(part: Floats) -> Floats:
            trial = moved(point, moving, part)
            modelled = objective.predict_one(trial, plan)
            if self._on_trial:
                self._on_trial(Optimum(objective.loss(modelled, trial), trial, plan, modelled))
            return objective.residuals(modelled, trial)

        try:
            with np.errstate(all="ignore"):
                found = least_squares(
                    residuals,
                    point[moving],
                    lambda part: objective.jacobian(moved(point, moving, part), plan, moving),
                    bounds=[side[moving] for side in objective.space.bounds],
                    ftol=tolerance,
                    xtol=1e-12,
                    gtol=1e-14,
                    max_nfev=_TRIES_OVER_TIME if objective.knots else 100 + 30 * len(moving),
                )
        except (ValueError, np.linalg.LinAlgError):  # the solve fails just inside a bound, where SciPy starts
            return point
        return moved(point, moving, found.x)

    def _best_dispersion(self, point: Floats, plan: Plan, index: int) -> tuple[Floats, float]:
        objective = self._objective
        modelled = objective.predict_one(point, plan)
        space = objective.space

        def at(logarithm: float) -> Floats:
            return moved(point, index, space.coordinate(index, math.exp(logarithm)))

        found = minimize_scalar(
            lambda logarithm: min(objective.loss(modelled, at(logarithm)), 1e300),
            bounds=np.log([space.low[index], space.high[index]]),
            method="bounded",
            options={"xatol": 1e-6},
        )
        return at(found.x), found.fun


def moved(point: Floats, where: int | list[int], to: float | Floats) -> Floats:
    """A copy of the point with one coordinate or several changed."""
    copy = point.copy()
    copy[where] = to
    return copy
