"""Shapes on a plane, ready to be drawn: east is to the right and south is down."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats

Rings = tuple[Floats, ...]  # each [point, 2] and not closed. What an odd number of them surround is inside.
Box = tuple[float, float, float, float]  # left, top, right, bottom

_SCAN_LINES = (0.5, 0.4, 0.6, 0.3, 0.7)  # of a shape's height


class Shape(NamedTuple):
    """The outline of one place."""

    name: str
    rings: Rings

    def contains(self, x: float, y: float) -> bool:
        """Whether the point lies in it, and not in one of its holes."""
        return bool(np.count_nonzero(_crossings(self.rings, y) < x) % 2)

    def anchor(self) -> tuple[float, float]:
        """A point well inside its largest part, for a label. The centroid of a crescent would lie outside."""
        largest = max(self.rings, key=lambda ring: abs(area_of(ring)))
        top = float(largest[:, 1].min())
        height = float(np.ptp(largest[:, 1]))
        best = (0.0, float(largest[0, 0]), float(largest[0, 1]))
        for share in _SCAN_LINES:
            y = top + share * height
            for left, right in np.sort(_crossings(self.rings, y)).reshape(-1, 2).tolist():
                best = max(best, ((right - left) * (1 - 2 * abs(share - 0.5)), (left + right) / 2, y))
        return best[1:]


@dataclass(frozen=True, eq=False)
class Outlines:
    """The shapes of one map."""

    shapes: tuple[Shape, ...]
    borders: Rings = ()  # of larger places, drawn over the shapes

    @cached_property
    def boxes(self) -> Floats:
        """[shape, 4]: the box around each."""
        points = np.concatenate([ring for shape in self.shapes for ring in shape.rings])
        sizes = [sum(map(len, shape.rings)) for shape in self.shapes]
        starts = np.cumsum([0, *sizes[:-1]])
        return np.hstack([np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)])

    def box_of(self, indices: Sequence[int] | None = None) -> Box:
        """The box around these shapes, or around all."""
        boxes = self.boxes if indices is None else self.boxes[list(indices)]
        left, top = boxes[:, :2].min(axis=0).tolist()
        right, bottom = boxes[:, 2:].max(axis=0).tolist()
        return left, top, right, bottom

    def shape_at(self, x: float, y: float) -> int | None:
        """The shape under a point. Where two overlap, the smaller."""
        left, top, right, bottom = self.boxes.T
        near = np.flatnonzero((left <= x) & (x <= right) & (top <= y) & (y <= bottom))
        by_size = near[np.argsort(((right - left) * (bottom - top))[near])]
        return next((int(index) for index in by_size if self.shapes[index].contains(x, y)), None)


def area_of(ring: Floats) -> float:
    """The area within a ring, with the sign of its direction."""
    x, y = (ring - ring[0]).T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def scale_of_degrees(rings: Iterable[Floats]) -> Floats:
    """What longitudes and latitudes are multiplied by, so that shapes are true at the middle latitude."""
    latitudes = np.concatenate([ring[:, 1] for ring in rings])
    middle = (latitudes.min() + latitudes.max()) / 2
    return np.array([max(math.cos(math.radians(middle)), 0.1), -1.0])


def _crossings(rings: Rings, y: float) -> Floats:
    """Where the edges cross the horizontal line at `y`."""
    starts = np.concatenate(rings)
    ends = np.concatenate([np.roll(ring, -1, axis=0) for ring in rings])
    crosses = (starts[:, 1] > y) != (ends[:, 1] > y)
    (x0, y0), (x1, y1) = starts[crosses].T, ends[crosses].T
    return x0 + (y - y0) * (x1 - x0) / (y1 - y0)
