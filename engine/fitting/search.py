"""The lowest loss from many starts. No choice depends on timing, so any number of workers gives one answer."""

import math
import threading
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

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
    fraction: float
    loss: float  # the best so far; infinite before the first solve
    parameters: Mapping[str, float]


class Search:
    def __init__(
        self, objective: Objective, seed: int, report: Callable[[Progress], None], extra: Sequence[Floats] = ()
    ) -> None:
        self.objective, self.seed, self.report = objective, seed, report
        self.best = Optimum(math.inf, objective.space.start)  # what a cancelled search keeps
        self._count = max(_FEWEST_STARTS, min(2 * len(objective.space.names), _CANDIDATES))
        self._extra = extra  # starts besides the usual ones
        self.loss_histories: list[list[float]] = []  # for each start, the lowest loss after each solve
        self._done, self._finalists = 0, _FINALISTS
        self._lock = threading.Lock()

    def run(self, workers: int) -> Optimum:
        if self.objective.knots:
            return self._over_time()
        starts = [*self.starts(), *self._extra]
        self.loss_histories = [[] for _ in starts]
        with ThreadPoolExecutor(workers, thread_name_prefix="fit") as pool:
            rough = list(
                pool.map(lambda start, course: self._descend(start, _ROUGH_STEPS, course), starts, self.loss_histories)
            )
            fine = list(pool.map(lambda optimum: self._descend(optimum.point, None, []), _finalists(rough)))
        return min(fine, key=lambda optimum: optimum.loss, default=Optimum(math.inf, starts[0]))

    def _over_time(self) -> Optimum:
        """Dozens of levels are too many to sample. Smoothness leaves one valley, so flat and as they are will do."""
        space, entries = self.objective.space, self.objective.problem.project.parameters
        levels = {level: flat_level(entries[name]) for name, names in self.objective.knots.items() for level in names}
        flat = space.nearest(levels)
        starts = [flat, *(point for point in (space.start, *self._extra) if not np.allclose(point, flat))]
        self._count, self._extra, self._finalists = len(starts), (), 0
        self.loss_histories = [[] for _ in starts]
        found = [
            self._descend(start, _ROUGH_STEPS, course)
            for start, course in zip(starts, self.loss_histories, strict=True)
        ]
        return min(found, key=lambda optimum: optimum.loss)

    def starts(self) -> list[Floats]:
        """The user's values; then Sobol points, a third of them as drawn and the rest the best of many."""
        objective, start = self.objective, self.objective.space.start
        candidates = sobol_points(objective, _CANDIDATES, self.seed)
        plan, tried = objective.attempt(start, _ROUGH_STEPS).plan, []
        points, times = np.vstack([start, candidates]), objective.sampler.times
        together = max(1, int(_STEPS_IN_A_CALL / (times[-1] / plan.step + len(times))))
        for group in np.split(points, range(together, len(points), together)):
            for point, modelled in zip(group, objective.predict(group, plan), strict=True):
                tried.append(Optimum(objective.loss(modelled, point), point, plan, modelled))
                self._seen(tried[-1])
        losses = np.array([optimum.loss for optimum in tried[1:]])
        drawn = self._count // 3
        ranked = drawn + np.argsort(losses[drawn:], kind="stable")
        return [start, *candidates[ranked[: self._count - drawn - 1]], *candidates[:drawn]]

    def _descend(self, point: Floats, rough_steps: int | None, course: list[float]) -> Optimum:
        def seen(optimum: Optimum) -> None:
            course.append(min([optimum.loss, *course[-1:]]))
            self._seen(optimum)

        tolerance = 2e-5 if self.objective.knots else 1e-6 if rough_steps else 1e-10
        reached = Descent(self.objective, seen).run(point, rough_steps, tolerance)
        course.append(reached.loss)
        self._note(reached, finished=1)
        return reached

    def _seen(self, optimum: Optimum) -> None:
        if optimum.loss < self.best.loss:
            self._note(optimum)

    def _note(self, optimum: Optimum, finished: int = 0) -> None:
        with self._lock:
            self._done += finished
            if optimum.loss < self.best.loss:
                self.best = optimum
            fraction = self._done / (self._count + len(self._extra) + self._finalists)
            self.report(Progress(fraction, self.best.loss, self.objective.space.named(self.best.point)))


def sobol_points(objective: Objective, count: int, seed: int) -> Floats:
    """[point, coordinate]: seeded points that cover the parameters' usual ranges evenly."""
    start = objective.space.start
    points = 1.0 + qmc.Sobol(len(start), rng=seed).random(count)
    if (dispersion := objective.dispersion_coordinate) is not None:  # so that the points are ranked by their curves
        points[:, dispersion] = start[dispersion]
    return points


def _finalists(rough: list[Optimum]) -> list[Optimum]:
    """The best few that differ, among those close enough for a finer step to change their rank."""
    finalists: list[Optimum] = []
    for optimum in sorted(rough, key=lambda optimum: optimum.loss):
        if math.isinf(optimum.loss) or (finalists and optimum.loss > 1.05 * finalists[0].loss):
            break
        if all(np.abs(optimum.point - other.point).max() > 0.01 for other in finalists):
            finalists.append(optimum)
    return finalists[:_FINALISTS]
