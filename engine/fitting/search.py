"""Global optimisation: the lowest loss from many starts.

No choice depends on timing, so any number of workers gives one answer.
"""

import math
import threading
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import repeat

import numpy as np
from scipy.stats import qmc

from engine.arrays import Floats
from engine.fitting.descent import Descent
from engine.fitting.objective import Objective, Optimum
from engine.project.over_time import flat_level

_CANDIDATES = 128  # Sobol points that are looked at once
_FEWEST_STARTS = 12
_ROUGH_STEPS = 20_000
_FINALISTS = 3
_STEPS_IN_A_CALL = 20_000  # short solves go together, and long ones are reported one by one


@dataclass(frozen=True)
class Progress:
    """How far a fit has come, and the best values that it has found so far."""

    fraction: float
    loss: float  # the best so far; infinite before the first solve
    parameters: Mapping[str, float]


class Search:
    """Descends roughly from many starts, and then at full accuracy from the best few places reached."""

    def __init__(
        self, objective: Objective, seed: int, report: Callable[[Progress], None], extra: Sequence[Floats] = ()
    ) -> None:
        self.objective = objective
        self.seed = seed
        self.report = report
        self.best = Optimum(math.inf, objective.space.start)  # what a cancelled search keeps
        self._start_count = max(_FEWEST_STARTS, min(2 * len(objective.space.names), _CANDIDATES))
        if objective.space.is_stretched.any():  # there are many decades to cover
            self._start_count = min(2 * self._start_count, _CANDIDATES)
        self._extra = extra  # starts besides the usual ones
        self.loss_histories: list[list[float]] = []  # for each start, the lowest loss after each solve
        self._done = 0
        self._finalist_count = _FINALISTS
        self._lock = threading.Lock()

    def run(self, workers: int) -> Optimum:
        """The best optimum, found on that many threads. Its loss is infinite if no start could be solved."""
        if self.objective.knots:
            return self._over_time()
        space = self.objective.space
        if not np.array_equal(space.start, space.centre):
            self._extra = [space.start, *self._extra]
        starts = [*self.starts(), *self._extra]
        self.loss_histories = [[] for _ in starts]
        with ThreadPoolExecutor(workers, thread_name_prefix="fit") as pool:
            rough = list(pool.map(self._descend, starts, repeat(_ROUGH_STEPS), self.loss_histories))
            fine = list(pool.map(lambda optimum: self._descend(optimum.point, None, []), _finalists_among(rough)))
        return min(fine, key=lambda optimum: optimum.loss, default=Optimum(math.inf, starts[0]))

    def _over_time(self) -> Optimum:
        """Dozens of levels are too many to sample. Smoothness leaves one valley, so flat and as they are will do."""
        space = self.objective.space
        entries = self.objective.problem.project.parameters
        levels = {level: flat_level(entries[name]) for name, names in self.objective.knots.items() for level in names}
        flat = space.nearest(levels)
        starts = [flat, *(point for point in (space.start, *self._extra) if not np.allclose(point, flat))]
        self._start_count = len(starts)
        self._extra = ()
        self._finalist_count = 0
        self.loss_histories = [[] for _ in starts]
        found = [
            self._descend(start, _ROUGH_STEPS, history)
            for start, history in zip(starts, self.loss_histories, strict=True)
        ]
        return min(found, key=lambda optimum: optimum.loss)

    def starts(self) -> list[Floats]:
        """The likeliest values; then Sobol points, a third of them as drawn and the rest the best of many."""
        objective = self.objective
        start = objective.space.centre
        candidates = sobol_points(objective, _CANDIDATES, self.seed)
        plan = objective.attempt(start, _ROUGH_STEPS).plan
        tried = []
        points = np.vstack([start, candidates])
        times = objective.sampler.times
        per_call = max(1, int(_STEPS_IN_A_CALL / (times[-1] / plan.step + len(times))))
        for group in np.split(points, range(per_call, len(points), per_call)):
            for point, modelled in zip(group, objective.predict(group, plan), strict=True):
                tried.append(Optimum(objective.loss(modelled, point), point, plan, modelled))
                self._keep_if_best(tried[-1])
        losses = np.array([optimum.loss for optimum in tried[1:]])
        unranked = self._start_count // 3
        ranked = unranked + np.argsort(losses[unranked:], kind="stable")
        return [start, *candidates[ranked[: self._start_count - unranked - 1]], *candidates[:unranked]]

    def _descend(self, point: Floats, rough_steps: int | None, history: list[float]) -> Optimum:
        def on_trial(optimum: Optimum) -> None:
            history.append(min([optimum.loss, *history[-1:]]))
            self._keep_if_best(optimum)

        if self.objective.knots:
            tolerance = 2e-5
        elif rough_steps:
            tolerance = 1e-6
        else:
            tolerance = 1e-10
        reached = Descent(self.objective, on_trial).run(point, rough_steps, tolerance)
        history.append(reached.loss)
        self._record(reached, finished=1)
        return reached

    def _keep_if_best(self, optimum: Optimum) -> None:
        if optimum.loss < self.best.loss:
            self._record(optimum)

    def _record(self, optimum: Optimum, finished: int = 0) -> None:
        with self._lock:
            self._done += finished
            if optimum.loss < self.best.loss:
                self.best = optimum
            fraction = self._done / (self._start_count + len(self._extra) + self._finalist_count)
            self.report(Progress(fraction, self.best.loss, self.objective.space.named(self.best.point)))


def sobol_points(objective: Objective, count: int, seed: int) -> Floats:
    """[point, coordinate]: seeded points that cover the parameters' usual ranges."""
    start = objective.space.start
    points = objective.space.spread(qmc.Sobol(len(start), rng=seed).random(count))
    if (dispersion := objective.dispersion_coordinate) is not None:  # so that the points are ranked by their curves
        points[:, dispersion] = start[dispersion]
    return points


def _finalists_among(rough: list[Optimum]) -> list[Optimum]:
    """The best few that differ, among those close enough for a finer step to change their rank."""
    finalists: list[Optimum] = []
    for optimum in sorted(rough, key=lambda optimum: optimum.loss):
        if math.isinf(optimum.loss) or (finalists and optimum.loss > 1.05 * finalists[0].loss):
            break
        if all(np.abs(optimum.point - other.point).max() > 0.01 for other in finalists):
            finalists.append(optimum)
    return finalists[:_FINALISTS]
