"""The free parameters as coordinates of one scale, for the search."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.messages import InputError
from engine.project.document import Parameter, Project, owner_of
from engine.project.over_time import flat_level

TINY = 1e-3  # of a range: less than an even sample or a slider can tell from 0
_KNEE = 0.1  # of the value
_WIDE_LOG = 1e8  # a logarithmic range is wide when its ends are this far apart
_NEAR = math.log(10)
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


def knee_of(value: float, low: float, high: float) -> float | None:
    """Where a scale should turn from even to logarithmic, if the value is too small to be set evenly in its range."""
    return _KNEE * abs(value) if 0 < abs(value) < TINY * max(abs(low), abs(high)) else None


class Space:
    """Converts between the free parameters' values and the points of the search.

    A scale is linear, logarithmic or stretched. A stretched one, asinh(value / knee), is logarithmic above its knee
    and yet reaches 0. It serves a value that is tiny beside its range, and a wide range for which `around` gives a
    rough value. Each usual range maps to [1, 2]. Not to [0, 1], because SciPy sizes its first move by the start's norm.
    """

    def __init__(self, project: Project, names: list[str], around: Mapping[str, float] | None = None) -> None:
        around = around or {}
        self.names = names
        self.curve_count = len(names) - (project.fit.dispersion_in_use in names)
        parameters = [project.parameter(name) for name in names]
        self.low, self.high = np.array([bounds_of(project, name) for name in names]).T
        for name, parameter, low, high in zip(names, parameters, self.low, self.high, strict=True):
            _check(name, parameter, float(low), float(high))
        self._log = np.array([parameter.log for parameter in parameters])
        values = np.clip([parameter.value for parameter in parameters], self.low, self.high)
        centre = np.array([around.get(name, value) for name, value in zip(names, values, strict=True)])

        # Wide bounds say little of a parameter's size. Levels over time and the dispersion keep their own scales.
        ratios = np.where(self._log, _WIDE_LOG, 1 / TINY)
        smallest = np.abs(np.clip(0.0, self.low, self.high))
        self.is_wide = np.maximum(np.abs(self.low), np.abs(self.high)) > ratios * smallest
        self.is_wide &= [name in project.parameters and name != project.fit.dispersion_in_use for name in names]
        is_sized = self.is_wide & (centre != 0) & [name in around for name in names]
        first, last = np.array([usual_range(project, name) for name in names]).T
        room = np.where(is_sized, _OPEN_REACH**2, 0.0) * np.abs(centre)
        lowest = np.where(self._log, centre / _OPEN_REACH**2, -room)
        first = np.where(is_sized, np.clip(lowest, self.low, first), first)
        last = np.where(is_sized, np.clip(room, last, self.high), last)
        self.reach = np.maximum(np.abs(first), np.abs(last))
        is_tiny = np.array([knee_of(*each) is not None for each in zip(centre, first, last, strict=True)])
        self.is_stretched = self.is_wide & ~self._log & (is_sized | is_tiny)
        self._is_tiny = is_tiny
        self._has_knees = bool(self.is_stretched.any())
        self._knees = np.where(self.is_stretched, _KNEE * np.abs(centre), 1.0)

        self._origin = self._to_scale(first)
        self.span = self._to_scale(last) - self._origin
        self.bounds = self.point(self.low), self.point(self.high)
        self.start = np.clip(self.point(values), *self.bounds)
        self.centre = np.clip(self.point(centre), *self.bounds)  # the likeliest place: the start, unless told otherwise
        self._small = np.where(values == 0, 1e-2 * self.span, np.minimum(1e-2 * self.span, np.abs(values)))

    def suits(self, values: Mapping[str, float]) -> bool:
        """Whether no value is so small that its scale has no room for it."""
        sizes = np.abs([values[name] for name in self.names])
        even_part = np.where(self.is_stretched, self._knees, self.reach)
        return not np.any(self.is_wide & ~self._log & (sizes > 0) & (sizes < TINY * even_part))

    def spread(self, shares: Floats) -> Floats:
        """Points over the usual ranges, from shares of them as [point, coordinate].

        On a stretched scale, half lie near the centre, a quarter in any decade, and a quarter evenly in value.
        Where the centre is not tiny, it is the even ones that make half.
        """
        points = 1.0 + shares
        near = np.clip(self.centre + _NEAR * (2 * shares - 1) / self.span, 1.0, 2.0)
        first, last = self.values(np.outer([1.0, 2.0], np.ones(len(self.names))))
        even = self.point(first + shares * (last - first))
        kinds = np.random.default_rng(0).permutation(len(shares))[:, np.newaxis] % 4
        return np.where(
            self.is_stretched, np.choose(kinds, [near, np.where(self._is_tiny, near, even), points, even]), points
        )

    def point(self, values: Floats) -> Floats:
        """The point that stands for these values."""
        return 1.0 + (self._to_scale(values) - self._origin) / self.span

    def nearest(self, values: Mapping[str, float]) -> Floats:
        """The point closest to these values. Those that are missing are the start's."""
        wanted = [values.get(name, value) for name, value in self.named(self.start).items()]
        return np.clip(self.point(np.clip(wanted, self.low, self.high)), *self.bounds)

    def coordinate(self, index: int, value: float) -> float:
        """The coordinate that stands for one parameter's value."""
        scaled = self._to_scale(np.full(len(self.names), value))[index]
        return 1.0 + float((scaled - self._origin[index]) / self.span[index])

    def values(self, points: Floats) -> Floats:
        """The values that points stand for, kept within their bounds. Both are [..., parameter]."""
        scaled = self._origin + (points - 1.0) * self.span
        np.exp(np.minimum(scaled, 700), out=scaled, where=self._log)
        if self._has_knees:
            scaled = np.where(self.is_stretched, self._knees * np.sinh(scaled.clip(-600, 600)), scaled)
        return np.minimum(np.maximum(scaled, self.low), self.high)  # quicker than `np.clip`

    def named(self, point: Floats) -> Mapping[str, float]:
        """A point's values by name. One that is on a bound is exactly that bound."""
        lowest, highest = self.bounds
        values = np.where(point >= highest, self.high, self.values(point))
        values = np.where(point <= lowest, self.low, values)
        return dict(zip(self.names, values.tolist(), strict=True))

    def nudges(self, point: Floats, size: float = 1e-7) -> Floats:
        """Steps for finite differences: small beside the value, however wide its bounds, and pointing inwards."""
        is_relative = self._log | self.is_stretched
        relative = np.where(is_relative, 1.0, np.maximum(np.abs(self.values(point)), self._small)) / self.span
        steps = np.minimum(np.maximum(size * relative, 1e-13 * np.abs(point)), 0.1 * (self.bounds[1] - self.bounds[0]))
        return np.where(point + 2 * steps > self.bounds[1], -steps, steps)

    def _to_scale(self, values: Floats) -> Floats:
        with np.errstate(divide="ignore", invalid="ignore"):
            scaled = np.where(self._log, np.log(values), values)
        return np.where(self.is_stretched, np.arcsinh(values / self._knees), scaled)


def _check(name: str, parameter: Parameter, low: float, high: float) -> None:
    if not low < high:
        raise InputError("bad-bounds", name=name, low=low, high=high)
    if parameter.log and (low < 0 or max(low, min(parameter.value, high)) <= 0):
        raise InputError("bad-bounds.log", name=name)
