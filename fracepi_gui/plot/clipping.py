"""Cutting lines and outlines to a rectangle.

The geometry itself is cut because Qt's SVG writer ignores a painter's clipping, and because Qt is slow to dash a
line that runs far out of view.
"""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QRectF

from engine.arrays import Floats, Mask

Points = Floats  # as [point, x or y]


def clip_line(points: Points, box: QRectF) -> list[Points]:
    """The unbroken stretches of a line that lie in the box. A point with a NaN breaks the line."""
    for axis, edge, inward in _edges(box):
        points, depths = _with_crossings(points, axis, edge, inward)
        points = np.where((depths >= 0)[:, np.newaxis], points, np.nan)
    return [points[rows] for rows in runs(~np.isnan(points[:, 0] + points[:, 1])) if rows.stop - rows.start > 1]


def clip_outline(points: Points, box: QRectF) -> Points:
    """The part of a polygon that lies in the box, by the method of Sutherland and Hodgman (1974)."""
    for axis, edge, inward in _edges(box):
        points, depths = _with_crossings(np.vstack([points, points[:1]]), axis, edge, inward)
        points = points[:-1][depths[:-1] >= 0]
    return points


def runs(holds: Mask) -> list[slice]:
    """Each stretch of consecutive places at which something holds."""
    changes = np.flatnonzero(np.diff(holds, prepend=False, append=False)).tolist()
    return [slice(start, stop) for start, stop in zip(changes[::2], changes[1::2], strict=True)]


def _edges(box: QRectF) -> Iterator[tuple[int, float, float]]:
    yield 0, box.left(), 1.0
    yield 0, box.right(), -1.0
    yield 1, box.top(), 1.0
    yield 1, box.bottom(), -1.0


def _with_crossings(points: Points, axis: int, edge: float, inward: float) -> tuple[Points, Floats]:
    """With a point added wherever the path crosses the edge, and how far inside the edge each point is."""
    depths = inward * (points[:, axis] - edge)
    before = np.flatnonzero(depths[:-1] * depths[1:] < 0)
    if not len(before):
        return points, depths
    shares = depths[before] / (depths[before] - depths[before + 1])
    crossings = points[before] + shares[:, np.newaxis] * (points[before + 1] - points[before])
    crossings[:, axis] = edge
    return np.insert(points, before + 1, crossings, axis=0), np.insert(depths, before + 1, 0.0)
