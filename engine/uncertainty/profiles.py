"""95% intervals by profile likelihood: how far one parameter can go while the others make up for it."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import stats

from engine.arrays import Floats
from engine.cancel import CancelFlag, Watch
from engine.fitting.descent import Descent, moved
from engine.fitting.diagnoses import doubts_about_noise
from engine.fitting.objective import Objective, Optimum
from engine.messages import ComputationError, InputError, Message, note
from engine.parallel import parallel_map
from engine.project.document import Project

_STRIDE = 0.6  # of the height, between the points of a profile
_MOST_POINTS = 45  # on each side
_FARTHEST = 1e6  # usual ranges, where there is no bound


class Profile(NamedTuple):
    """How much worse the best fit is with one parameter held at each of some values.

    `heights` are the square root of the test statistic, which makes a well-behaved profile a V.
    """

    values: Floats
    heights: Floats
    interval: tuple[float | None, float | None]  # None where the data set no limit inside the bounds


@dataclass(frozen=True)
class Profiles:
    """The profiles and 95% intervals of a fit's parameters."""

    by_name: Mapping[str, Profile]
    threshold: float  # the height at an interval's ends
    warnings: tuple[Message, ...]


class _Point(NamedTuple):
    """The best fit with one parameter held away from its estimate."""

    distance: float  # from the estimate
    height: float
    optimum: Optimum


class _Side(NamedTuple):
    """Half of a profile."""

    points: list[_Point]  # from the estimate outwards
    closed: bool  # whether the last one is the end of the interval


def profiles_of(fitted: Project, names: Sequence[str], report: Callable[[float], None], cancel: CancelFlag) -> Profiles:
    """The profile and the 95% interval of each named parameter. `fitted` has a fit's estimates as its values."""
    profiler = _Profiler(Objective(fitted, cancel))
    space = profiler.objective.space
    tasks = [(space.names.index(name), direction) for name in names for direction in (-1, 1)]
    found = parallel_map(lambda task: profiler.side(*task), tasks, Watch(cancel, report))
    sides = dict(zip(tasks, found, strict=True))
    by_name = {}
    for name in names:
        index = space.names.index(name)
        lower = sides[index, -1]
        upper = sides[index, 1]
        points = [*reversed(lower.points[1:]), *upper.points]  # both sides begin with the estimate
        values = np.array([space.values(point.optimum.point)[index] for point in points])
        low = float(values[0]) if lower.closed else None
        high = float(values[-1]) if upper.closed else None
        by_name[name] = Profile(values, np.array([point.height for point in points]), (low, high))
    return Profiles(by_name, profiler.threshold, tuple(profiler.warnings(sides)))


class _Profiler:
    """Traces profiles around a fit's optimum.

    A likelihood is tested by its ratio, 2 (L − L₀). Squares have an unknown variance, and so take the F test, (S − S₀)
    / (S₀ / (n − p)), with n points and p parameters.
    """

    def __init__(self, objective: Objective) -> None:
        self.objective = objective
        self._space = objective.space
        best = Descent(objective).run(objective.space.start)
        if best.modelled is None:
            raise ComputationError("fit-failed")
        self._best = best
        degrees_of_freedom = len(objective.residuals(best.modelled, best.point)) - len(best.point)
        if degrees_of_freedom <= 0:
            raise InputError("too-few-points", points=len(best.modelled), free=len(best.point))
        # A height is the square root of the rise in the loss, in this unit.
        if objective.is_likelihood:
            self._unit = 0.5
            self.threshold = float(stats.norm.ppf(0.975))
        else:
            self._unit = max(best.loss, objective.negligible_loss) / degrees_of_freedom
            self.threshold = float(stats.t.ppf(0.975, degrees_of_freedom))

    def side(self, index: int, direction: int) -> _Side:
        """Walks outwards from the estimate until the threshold is passed, and then closes in on it."""
        lowest, highest = self._space.bounds
        bound = highest[index] if direction > 0 else lowest[index]
        reach = min(abs(bound - self._best.point[index]), _FARTHEST)
        inside = [_Point(0.0, 0.0, self._best)]
        step = self._first_step(index)
        beyond: _Point | None = None
        for turn in range(_MOST_POINTS):
            last = inside[-1]
            if beyond is None:
                if last.distance >= reach:
                    break
                distance = min(last.distance + step, reach)
            elif beyond.distance - last.distance < 1e-4 * beyond.distance:
                break
            else:
                share = (self.threshold - last.height) / (beyond.height - last.height)
                has_stalled = turn % 2 == 1 and not 0.1 < share < 0.9  # as interpolation does at a sharp bend
                if has_stalled or share == 0:
                    share = 0.5
                distance = last.distance + (beyond.distance - last.distance) * share
            point = self._point_at(index, direction, distance, inside)
            if abs(point.height - self.threshold) < 1e-3:
                return _Side([*inside, point], closed=True)
            if point.height > self.threshold:
                beyond = point
            else:
                step *= min(max(_STRIDE / max(point.height - last.height, 1e-9), 0.5), 4.0)
                inside.append(point)
        # Of a jump, the outer side is the cautious end. Where the model cannot be solved, the data set none.
        if beyond and math.isfinite(beyond.height):
            return _Side([*inside, beyond], closed=True)
        return _Side(inside, closed=False)

    def _point_at(self, index: int, direction: int, distance: float, inside: list[_Point]) -> _Point:
        """Tries the line through the last two points, which follows a curved valley; if need be, the last one too."""
        last = inside[-1]
        found = []
        guesses = [last.optimum.point]
        if len(inside) > 1:
            ahead = (distance - last.distance) / (last.distance - inside[-2].distance)
            guesses.insert(0, last.optimum.point + ahead * (last.optimum.point - inside[-2].optimum.point))
        for guess in guesses:
            start = np.clip(moved(guess, index, self._best.point[index] + direction * distance), *self._space.bounds)
            optimum = Descent(self.objective, held=index).run(start, tolerance=1e-9)
            found.append(_Point(distance, math.sqrt(max(optimum.loss - self._best.loss, 0.0) / self._unit), optimum))
            if found[-1].height < self.threshold:
                break
        return min(found, key=lambda point: point.height)

    def _on_bounds(self, point: Floats) -> set[int]:
        near = np.abs(point - np.array(self._space.bounds)).min(axis=0) < 1e-6
        return set(np.flatnonzero(near).tolist()) - {self.objective.dispersion_coordinate}

    def warnings(self, sides: Mapping[tuple[int, int], _Side]) -> Iterator[Message]:
        """Warns of a better fit, of ends that are open or cut by a bound, and of noise that is not as assumed."""
        names = self._space.names
        lowest = min(point.optimum.loss for side in sides.values() for point in side.points)
        if (self._best.loss - lowest) / self._unit > 0.05:
            yield note("better-fit-exists")
        # A dispersion with no upper end only means that the counts may vary by chance alone.
        dispersion = self.objective.dispersion_coordinate
        unclosed = sorted({index for (index, _), side in sides.items() if not side.closed and index != dispersion})
        if unclosed:
            yield note("interval-open", names=[names[index] for index in unclosed])
        stops = {
            (index, other)
            for (index, _), side in sides.items()
            for other in self._on_bounds(side.points[-1].optimum.point) - self._on_bounds(self._best.point)
            if side.closed and other != index
        }
        if stops:
            cut = [names[index] for index in sorted({index for index, _ in stops})]
            bounded = [names[other] for other in sorted({other for _, other in stops})]
            yield note("interval-cut", names=cut, known=bounded)
        yield from doubts_about_noise(self.objective, self._best)

    def _first_step(self, index: int) -> float:
        """What would raise the height by one stride if the others could not follow. So it is never too long."""
        best = self._best
        assert best.plan is not None
        if index == self.objective.dispersion_coordinate:
            value = self._space.values(best.point)[index]
            return abs(self._space.coordinate(index, 0.9 * value) - best.point[index]) or 0.01
        slopes = self.objective.jacobian(best.point, best.plan, [index])[:, 0]
        curvature = self.objective.rise(slopes, best.point) / self._unit
        return min(_STRIDE / math.sqrt(curvature), 0.05) if curvature > 0 else 0.05
