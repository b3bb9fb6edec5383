"""Marks as geometry on the screen or the page, cut to their axes and thinned to what can be seen."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF

from engine.arrays import Floats, Integers
from fracepi_gui.plot.clipping import Points, clip_line, clip_outline, runs
from fracepi_gui.plot.figure import Figure, Mark, Range, heights_of

_FAR = 1e9  # pixels; anything further out is as good as infinitely far
_SLACK = 0.01  # pixels, so that rounding error does not break up a curve that runs along zero
_BAR_SHARE = 0.76  # of its period
_NARROWEST_BAR = 3.0  # pixels for each period, below which bars are drawn without gaps
_WIDEST_BAR = 56.0
_STRIDE = 6  # the most points of a smooth curve that one straight line stands for
_STRAIGHT = 0.1  # of a grain, by which it may miss them
_DOTS_APART = 2.0  # pixels; of dots that are closer, one is painted


class Frame(NamedTuple):
    """The rectangle within a figure's axes, which turns its positions and values into pixels."""

    figure: Figure
    box: QRectF

    def across(self, x: Floats) -> Floats:
        """The horizontal pixels of these positions."""
        return self.box.left() + _shares(x, self.figure.x_range) * self.box.width()

    def down(self, heights: Floats) -> Floats:
        """The vertical pixels of these heights on the axis."""
        return self.box.bottom() - _shares(heights, self.figure.y_range) * self.box.height()

    def down_to(self, values: Floats) -> Floats:
        """NaN for a value that has no place on the axis."""
        return self.down(heights_of(values, self.figure.log))

    def edge_at(self, values: Floats) -> Floats:
        """For the edge of an area, which on a log axis goes down to the bottom where it is zero."""
        return np.where(self.figure.log & (values <= 0), self.box.bottom(), self.down_to(values))


def _shares(values: Floats, span: Range) -> Floats:
    with np.errstate(all="ignore"):
        return np.clip((values - span[0]) / (span[1] - span[0]), -_FAR, _FAR)


@dataclass(frozen=True, eq=False)
class Shape:
    """What is painted for one mark."""

    mark: Mark
    lines: list[Points] = field(default_factory=list)
    outlines: list[Points] = field(default_factory=list)
    boxes: Floats = field(default_factory=lambda: np.zeros((0, 4)))  # as left, top, right and bottom
    dots: Points = field(default_factory=lambda: np.zeros((0, 2)))

    @property
    def is_empty(self) -> bool:
        """Whether nothing of its mark is in view."""
        return not (self.lines or self.outlines or len(self.boxes) or len(self.dots))


def shape_of(mark: Mark, frame: Frame, grain: float) -> Shape:
    """The geometry of a mark. `grain` is the width of the finest detail that is worth keeping, in pixels."""
    x = frame.across(mark.x)
    box = frame.box.adjusted(-_SLACK, -_SLACK, _SLACK, _SLACK)
    if mark.style in ("period", "moment"):
        return _upright(mark, x, box)
    if mark.is_bars:
        return _bars(mark, x, frame, grain)
    if mark.is_points:
        return Shape(mark, dots=_dots(x, frame.down_to(mark.y), box))
    if mark.upper is None:
        return Shape(mark, lines=clip_line(_thinned(x, frame.down_to(mark.y), box, grain), box))
    lower = frame.edge_at(mark.y)
    upper = frame.edge_at(mark.upper)
    if mark.style == "whiskers":
        ends = np.column_stack([lower, upper, np.full(len(x), np.nan)])
        return Shape(mark, lines=clip_line(np.column_stack([x.repeat(3), ends.ravel()]), box))
    outlines = []
    for rows in runs(~np.isnan(lower + upper)):
        edges = [_thinned(x[rows], edge[rows], box, grain) for edge in (lower, upper)]
        outlines.append(clip_outline(np.vstack([edges[0], edges[1][::-1]]), box))
    return Shape(mark, outlines=[outline for outline in outlines if len(outline) > 2])


def _upright(mark: Mark, x: Floats, box: QRectF) -> Shape:
    edges = [np.array([[each, box.top()], [each, box.bottom()]]) for each in x]
    lines = clip_line(edges[0], box)
    if mark.style == "moment":
        return Shape(mark, lines=lines)
    outline = clip_outline(np.vstack([edges[0], edges[1][::-1]]), box)
    return Shape(mark, lines=lines, outlines=[outline] if len(outline) > 2 else [])


def _dots(x: Floats, y: Floats, box: QRectF) -> Points:
    inside = (x >= box.left()) & (x <= box.right()) & (y >= box.top()) & (y <= box.bottom())
    x = x[inside]
    y = y[inside]
    _, distinct = np.unique(x // _DOTS_APART + 1j * (y // _DOTS_APART), return_index=True)
    return np.column_stack([x[distinct], y[distinct]])


def _bars(mark: Mark, x: Floats, frame: Frame, grain: float) -> Shape:
    box = frame.box
    first, last = frame.figure.x_range
    pitch = mark.width / (last - first) * box.width()
    values = (np.zeros(len(x)), mark.y) if mark.upper is None else (mark.y, mark.upper)
    ends = np.clip([frame.edge_at(each) for each in values], box.top(), box.bottom())
    tops = ends.min(axis=0)
    bottoms = ends.max(axis=0)
    is_crowded = pitch < _NARROWEST_BAR
    reach = pitch / 2 if is_crowded else min(_BAR_SHARE * pitch, _WIDEST_BAR) / 2
    lefts, rights = np.clip([x - reach, x + reach], box.left(), box.right())
    seen = (rights > lefts) & (bottoms > tops)
    boxes = np.column_stack([lefts, tops, rights, bottoms])[seen]
    if is_crowded and len(boxes):
        return Shape(mark, outlines=[_silhouette(boxes, pitch, grain)])
    return Shape(mark, boxes=boxes)


def _silhouette(boxes: Floats, pitch: float, grain: float) -> Points:
    """One outline for bars that are too many to tell apart. Of those within a grain, the tallest shows."""
    starts = _group_starts(np.floor(boxes[:, 0] / grain))
    lefts = boxes[starts, 0]
    tops = np.minimum.reduceat(boxes[:, 1], starts)
    rights = np.maximum.reduceat(boxes[:, 2], starts)
    bottoms = np.maximum.reduceat(boxes[:, 3], starts)
    touches_next = np.append(lefts[1:] - rights[:-1] < pitch / 2, False)
    rights = np.where(touches_next, np.roll(lefts, -1), rights)
    # Where a period is missing, the upper edge comes down to the lower one.
    x = np.column_stack([lefts, lefts, rights, rights])
    y = np.column_stack([bottoms, tops, tops, bottoms])
    always = np.ones(len(lefts), bool)
    kept = np.column_stack([~np.roll(touches_next, 1), always, always, ~touches_next])
    upper = np.column_stack([x[kept], y[kept]])
    if np.ptp(bottoms) == 0:
        return upper
    lower = np.column_stack([x[:, 1:3].ravel(), bottoms.repeat(2)])
    return np.vstack([upper, lower[::-1]])


def _thinned(x: Floats, y: Floats, box: QRectF, grain: float) -> Points:
    """Without what is far out of view, and with only the highest and lowest point within each grain."""
    if len(x) < 2 or not np.all(np.diff(x) >= 0):
        return np.column_stack([x, y])
    first, last = np.searchsorted(x, [box.left(), box.right()])
    near = slice(max(first - 1, 0), last + 1)
    x = x[near]
    y = y[near]
    starts = _group_starts(np.floor(x / grain))
    if len(x) <= 2 * len(starts):
        return _without_straight_runs(x, y, grain)
    groups = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(x)))
    by_height = np.lexsort((y, groups))
    stops = np.append(starts[1:], len(x))
    breaks = np.flatnonzero(np.isnan(y))
    kept = np.unique(np.concatenate([[0, len(x) - 1], breaks, by_height[starts], by_height[stops - 1]]))
    return np.column_stack([x[kept], y[kept]])


def _without_straight_runs(x: Floats, y: Floats, grain: float) -> Points:
    """Without the points that lie on the line between their neighbours a few places away."""
    is_kept = np.arange(len(x)) % _STRIDE == 0
    is_kept[-1:] = True
    if len(x):
        is_kept |= ~(np.abs(np.interp(x, x[is_kept], y[is_kept]) - y) < _STRAIGHT * grain)
    return np.column_stack([x[is_kept], y[is_kept]])


def _group_starts(groups: Floats) -> Integers:
    return np.flatnonzero(np.diff(groups, prepend=np.nan) != 0)
