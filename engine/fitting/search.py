"""Bounded least squares from many starts. No choice depends on timing, so any number of workers gives one answer."""

import math
import threading
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares
from scipy.stats import qmc

from engine.arrays import Floats
from engine.fitting.objective import Objective
from engine.solvers.plan import Plan

_CANDIDATES = 128  # Sobol points that are looked at once
_FEWEST_STARTS = 12
_ROUGH_STEPS = 20_000
_FINALISTS = 3
_ROUNDS = 4  # of searching, then checking the step at the place reached


@dataclass(frozen=True)
class Progress:
    fraction: float
    loss: float  # the best so far; infinite before the first solve
    parameters: Mapping[str, float]


class Optimum(NamedTuple):
    loss: float
    point: Floats
    plan: Plan | None = None
    modelled: Floats | None = None


class Search:
    def __init__(self, objective: Objective, seed: int, report: Callable[[Progress], None]) -> None:
        self.objective, self.seed, self.report = objective, seed, report
        self.best = Optimum(math.inf, objective.space.start)  # what a cancelled search keeps
        self._count = max(_FEWEST_STARTS, min(2 * len(objective.space.names), _CANDIDATES))
        self._done = 0
        self._lock = threading.Lock()

    def run(self, workers: int) -> Optimum:
        starts = self._starts()
        with ThreadPoolExecutor(workers, thread_name_prefix="fit") as pool:
            rough = list(pool.map(lambda start: self._descend(start, _ROUGH_STEPS), starts))
            fine = list(pool.map(lambda optimum: self._descend(optimum.point, None), _finalists(rough)))
        return min(fine, key=lambda optimum: optimum.loss, default=Optimum(math.inf, starts[0]))

    def _starts(self) -> list[Floats]:
        """The user's values; then Sobol points, a third of them as drawn and the rest the best of many."""
        objective, start = self.objective, self.objective.space.start
        candidates = 1.0 + qmc.Sobol(len(start), rng=self.seed).random(_CANDIDATES)
        plan = objective.attempt(start, _ROUGH_STEPS).plan
        self._residuals(start, plan)
        losses = np.array([objective.loss(self._residuals(candidate, plan)) for candidate in candidates])
        drawn = self._count // 3
        ranked = drawn + np.argsort(losses[drawn:], kind="stable")
        return [start, *candidates[ranked[: self._count - drawn - 1]], *candidates[:drawn]]

    def _descend(self, point: Floats, rough_steps: int | None) -> Optimum:
        """Search at a fixed step, so that the loss is smooth; go on at a finer one if the place reached needs it."""
        reached, plan = Optimum(math.inf, point), None
        for round_ in range(_ROUNDS + 1):
            run = self.objective.attempt(point, rough_steps)
            if run.failure:
                break
            modelled = self.objective.modelled(run.values)
            if math.isinf(loss := self.objective.loss(self.objective.residuals(modelled))):
                break
            reached = Optimum(loss, point, run.plan, modelled)
            if round_ == _ROUNDS or (plan and plan.implicit == run.plan.implicit and plan.step <= run.plan.step):
                break
            plan = run.plan
            point = self._least_squares(point, plan, 1e-6 if rough_steps else 1e-10)
        self._note(reached, finished=1)
        return reached

    def _least_squares(self, point: Floats, plan: Plan, tolerance: float) -> Floats:
        space = self.objective.space
        try:
            with np.errstate(all="ignore"):
                return least_squares(
                    lambda x: self._residuals(x, plan),
                    point,
                    lambda x: self.objective.jacobian(x, plan),
                    bounds=space.bounds,
                    ftol=tolerance,
                    xtol=1e-12,
                    gtol=1e-14,
                    max_nfev=100 + 30 * len(point),
                ).x
        except (ValueError, np.linalg.LinAlgError):  # the solve fails just inside a bound, where SciPy starts
            return point

    def _residuals(self, point: Floats, plan: Plan) -> Floats:
        modelled = self.objective.predict(point[np.newaxis], plan)[0]
        residuals = self.objective.residuals(modelled)
        if (loss := self.objective.loss(residuals)) < self.best.loss:
            self._note(Optimum(loss, point.copy(), plan, modelled))
        return residuals

    def _note(self, optimum: Optimum, finished: int = 0) -> None:
        with self._lock:
            self._done += finished
            if optimum.loss < self.best.loss:
                self.best = optimum
            fraction = self._done / (self._count + _FINALISTS)
            self.report(Progress(fraction, self.best.loss, self.objective.space.named(self.best.point)))


def _finalists(rough: list[Optimum]) -> list[Optimum]:
    """The best few that differ, among those close enough for a finer step to change their rank."""
    finalists: list[Optimum] = []
    for optimum in sorted(rough, key=lambda optimum: optimum.loss):
        if math.isinf(optimum.loss) or (finalists and optimum.loss > 1.05 * finalists[0].loss):
            break
        if all(np.abs(optimum.point - other.point).max() > 0.01 for other in finalists):
            finalists.append(optimum)
    return finalists[:_FINALISTS]
