"""The free parameters as coordinates of one scale, for the search."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.messages import InputError
from engine.project.document import Parameter, Project, owner_of
from engine.project.over_time import flat_level

_LOWEST_ORDER = 0.05
_OPEN_REACH = 10.0  # where a bound is missing, starts spread to this multiple of the value
_DISPERSIONS = (1e-3, 1e8)


def bounds_of(project: Project, name: str) -> tuple[float, float]:
    """The stated bounds. Where one is missing, a parameter keeps its sign, and an order stays an order."""
    parameter = project.parameter(name)
    high = math.inf if parameter.max is None else parameter.max
    low = parameter.min
    if low is None:
        low = 0.0 if parameter.value >= 0 and high > 0 else -math.inf
    if name == project.model.order:
        low = low if low > 0 else _LOWEST_ORDER
        high = min(high, 1.0)
    if name == project.fit.dispersion_in_use:
        low = low if low > 0 else _DISPERSIONS[0]
        high = min(high, _DISPERSIONS[1])
    return low, high


def usual_range(project: Project, name: str) -> tuple[float, float]:
    """The bounds, closed by a multiple of the value where they are open: for starts and for sliders."""
    parameter = project.parameter(name)
    low, high = bounds_of(project, name)
    if name not in project.parameters:  # the levels of one parameter share a range
        parameter = replace(parameter, value=flat_level(project.parameters[owner_of(name)]))
    inside = min(max(parameter.value, low), high)
    size = abs(inside) or 1.0
    if parameter.log and low <= 0 < inside:
        low = inside / _OPEN_REACH**2
    reach = (_OPEN_REACH - 1) * size
    if math.isinf(low):
        low = inside - reach
    if math.isinf(high):
        high = inside + reach
    return low, high


class Space:
    """Converts between the free parameters' values and the points of the search, on a linear or a log scale.

    Each usual range maps to [1, 2]. Not to [0, 1], because SciPy sizes its first move by the start's norm.
    """

    def __init__(self, project: Project, names: list[str]) -> None:
        self.names = names
        parameters = [project.parameter(name) for name in names]
        self.low, self.high = np.array([bounds_of(project, name) for name in names]).T
        for name, parameter, low, high in zip(names, parameters, self.low, self.high, strict=True):
            _check(name, parameter, float(low), float(high))
        self._log = np.array([parameter.log for parameter in parameters])
        first, last = self._to_scale(np.array([usual_range(project, name) for name in names]).T)
        self._origin = first
        self.span = last - first
        self.bounds = self.point(self.low), self.point(self.high)
        values = np.clip([parameter.value for parameter in parameters], self.low, self.high)
        self.start = np.clip(self.point(values), *self.bounds)
        self._small = np.where(values == 0, 1e-2 * self.span, np.minimum(1e-2 * self.span, np.abs(values)))

    def point(self, values: Floats) -> Floats:
        """The point that stands for these values."""
        return 1.0 + (self._to_scale(values) - self._origin) / self.span

    def nearest(self, values: Mapping[str, float]) -> Floats:
        """The point closest to these values. Those that are missing are the start's."""
        wanted = [values.get(name, value) for name, value in self.named(self.start).items()]
        return np.clip(self.point(np.clip(wanted, self.low, self.high)), *self.bounds)

    def coordinate(self, index: int, value: float) -> float:
        """The coordinate that stands for one parameter's value."""
        scaled = math.log(value) if self._log[index] else value
        return 1.0 + float((scaled - self._origin[index]) / self.span[index])

    def values(self, points: Floats) -> Floats:
        """The values that points stand for, kept within their bounds. Both are [..., parameter]."""
        scaled = self._origin + (points - 1.0) * self.span
        np.exp(np.minimum(scaled, 700), out=scaled, where=self._log)
        return np.minimum(np.maximum(scaled, self.low), self.high)  # quicker than `np.clip`

    def named(self, point: Floats) -> Mapping[str, float]:
        """A point's values by name. One that is on a bound is exactly that bound."""
        lowest, highest = self.bounds
        values = np.where(point >= highest, self.high, self.values(point))
        values = np.where(point <= lowest, self.low, values)
        return dict(zip(self.names, values.tolist(), strict=True))

    def nudges(self, point: Floats, size: float = 1e-7) -> Floats:
        """Steps for finite differences: small beside the value, however wide its bounds, and pointing inwards."""
        relative = np.where(self._log, 1.0, np.maximum(np.abs(self.values(point)), self._small)) / self.span
        steps = np.minimum(np.maximum(size * relative, 1e-13 * np.abs(point)), 0.1 * (self.bounds[1] - self.bounds[0]))
        return np.where(point + 2 * steps > self.bounds[1], -steps, steps)

    def _to_scale(self, values: Floats) -> Floats:
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(self._log, np.log(values), values)


def _check(name: str, parameter: Parameter, low: float, high: float) -> None:
    if not low < high:
        raise InputError("bad-bounds", name=name, low=low, high=high)
    if parameter.log and (low < 0 or max(low, min(parameter.value, high)) <= 0):
        raise InputError("bad-bounds.log", name=name)
