"""Finds the order of magnitude of parameters whose bounds do not give it.

Between 0 and 1, no even sample comes near a rate of 1e-8. So such ranges are first scanned decade by decade, with crude
solves. Curves are compared with the data on a log scale, where a far miss still shows which way the data lie.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy.optimize import least_squares
from scipy.stats import qmc

from engine.arrays import Floats
from engine.fitting.space import TINY, Space

Curves = Callable[[Floats], Floats]  # from values as [run, parameter] to [run, observation], with NaN for a failure

_JOINT_POINTS = 256
_PER_DECADE = 4
_EVEN_POINTS = 24  # across a range that is not wide
_STARTS = 8
_MOST_TRIES = 40
_NUDGE = 1e-6
_FAILED = 1e3  # the gap that stands for a failed solve, and is wider than any other
_DECADES_DOWN = 17  # from the upper bound, or from 1 if that is lower
_MOST_DECADES = 45
_BEYOND = 30.0  # times the usual range: what a descent reaches by itself where a bound is open
_CLEARLY = 0.9  # of a distance
_FELT = 0.01  # of the data's size


def scouted(space: Space, curves: Curves, data: list[Floats]) -> dict[str, float]:
    """Rough values for the curve's parameters, or none if the usual ranges suit them all. `data` are the series."""
    scout = _Scout(space, curves, data)
    starts = scout.starts()
    best, is_unusual = scout.sweep(starts[0])
    if not (is_unusual or space.is_stretched.any()):
        return {}
    if len(best) > 1:  # one at a time, parameters cannot follow a valley, such as that of a rate times a population
        found = np.array([scout.descend(values) for values in (best, *(scout.sweep(each)[0] for each in starts[1:]))])
        best = found[scout.distances(found).argmin()]
    best, is_unusual = scout.sweep(best)
    return dict(zip(space.names, best.tolist(), strict=False)) if is_unusual or space.is_stretched.any() else {}


class _Scout:
    """Looks for values whose curves are of the size and shape of the data."""

    def __init__(self, space: Space, curves: Curves, data: list[Floats]) -> None:
        self._space = space
        self._curves = curves
        self._floors = np.concatenate([np.full(len(series), _floor(series)) for series in data])
        self._target = np.arcsinh(np.concatenate(data) / self._floors)
        self._axes = [_axis(space, index) for index in range(space.curve_count)]

    def starts(self) -> Floats:
        """The best few among the user's values and a sample of all decades, the best first."""
        shares = qmc.Sobol(len(self._axes), rng=0).random(_JOINT_POINTS).T
        joint = [axis[(share * len(axis)).astype(int)] for axis, share in zip(self._axes, shares, strict=True)]
        tried = np.vstack([self._space.values(self._space.start)[: len(joint)], np.transpose(joint)])
        return tried[self.distances(tried).argsort(kind="stable")[:_STARTS]]

    def sweep(self, values: Floats) -> tuple[Floats, bool]:
        """Moves each parameter in turn to its best value. Also says whether one lies where no even search looks."""
        is_unusual = False
        for index, axis in enumerate(self._axes):
            line = _along(values, index, np.append(axis, values[index]))
            found = self.distances(line)
            if np.isfinite(found.min()):
                # Of values that do equally well, the largest tells where the parameter begins to matter.
                values = line[np.where(found <= 1.001 * found.min(), np.abs(line[:, index]), -1.0).argmax()]
                shares = np.abs(line[:, index]) / self._space.reach[index]
                usual = found[(shares >= TINY) & (shares <= _BEYOND)].min(initial=np.inf)
                is_unusual |= bool(self._space.is_wide[index] and found.min() < _CLEARLY * usual)
        return values, is_unusual

    def descend(self, values: Floats) -> Floats:
        """A short descent of all parameters together, on stretched scales."""
        knees = np.array([np.abs(axis[axis != 0]).min() for axis in self._axes])
        low, high = np.arcsinh(np.array([axis[[0, -1]] for axis in self._axes]).T / knees)

        def gaps(points: Floats) -> Floats:
            return np.nan_to_num(self._gaps(knees * np.sinh(points)), nan=_FAILED, posinf=_FAILED, neginf=_FAILED)

        def slopes(point: Floats) -> Floats:
            nudges = np.where(point + _NUDGE > high, -_NUDGE, _NUDGE)
            found = gaps(np.vstack([point, point + np.diag(nudges)]))
            return (found[1:] - found[0]).T / nudges

        start = np.arcsinh(values / knees).clip(low, high)
        with np.errstate(all="ignore"):
            reached = least_squares(
                lambda point: gaps(point[np.newaxis])[0], start, slopes, (low, high), ftol=1e-4, max_nfev=_MOST_TRIES
            )
        return knees * np.sinh(reached.x)

    def distances(self, values: Floats) -> Floats:
        """How far each row's curves are from the data. It is infinite where the solve fails."""
        found = np.square(self._gaps(values)).sum(axis=1)
        return np.where(np.isfinite(found), found, np.inf)

    def _gaps(self, values: Floats) -> Floats:
        with np.errstate(all="ignore"):
            return np.arcsinh(self._curves(values) / self._floors) - self._target


def felt_sizes(space: Space, curves: Curves, data: Floats) -> dict[str, float]:
    """For parameters that stand at 0, the least value that moves the curves, where that is tiny beside their range."""
    start = space.values(space.start)[: space.curve_count]
    sizes = {}
    for index in map(int, np.flatnonzero((start == 0) & space.is_wide[: len(start)])):
        values = _axis(space, index)
        solved = curves(_along(start, index, np.append(0.0, values)))
        with np.errstate(all="ignore"):
            is_felt = np.linalg.norm(solved[1:] - solved[0], axis=1) > _FELT * np.linalg.norm(data)
        size = float(np.abs(values[is_felt]).min(initial=np.inf))
        if size < _FELT * TINY * space.reach[index]:
            sizes[space.names[index]] = size
    return sizes


def _floor(series: Floats) -> float:
    """Below it, values count as alike."""
    sizes = np.abs(series[series != 0])
    return float(max(sizes.min(), 1e-6 * sizes.max())) if len(sizes) else 1.0


def _along(values: Floats, index: int, line: Floats) -> Floats:
    rows = np.tile(values, (len(line), 1))
    rows[:, index] = line
    return rows


def _axis(space: Space, index: int) -> Floats:
    """The values at which a parameter is tried, in rising order."""
    low = space.low[index]
    high = space.high[index]
    if not space.is_wide[index]:
        points = _along(space.start, index, np.linspace(1.0, 2.0, _EVEN_POINTS))
        return space.values(points)[:, index]
    top = max(abs(low), abs(high))
    if math.isinf(top):
        top = max(1e12, 1e3 * space.reach[index])
    last = math.log10(top)
    first = max(min(last, 0) - _DECADES_DOWN, last - _MOST_DECADES)
    sizes = np.logspace(first, last, round(_PER_DECADE * (last - first)) + 1)
    values = np.concatenate([-sizes[::-1], sizes])
    return values[(low <= values) & (values <= high)]
