"""Finding a place for each label beside its mark, clear of the other labels, the marks and the axes.

The frame is cut into small cells, and each mark covers some of them. Many places around a mark are tried at once,
and sums over a table of running totals (Crow 1984) tell how much each would cover.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF

from engine.arrays import Floats, Integers, Mask
from fracepi_gui.plot.shapes import Shape

_CELL = 4.0  # pixels
_ANCHORS = 40  # the most points of a mark's edge that are tried
_GAPS = (6.0, 13.0, 24.0)  # between a label and its anchor
_APART = 3.0  # the least room between two labels
_CROWDED = 0.2  # the share of a neighbourhood from which other marks count in full
_TOGETHER = 1.5  # curves that are closer look like one
_NEIGHBOURHOOD = 14.0  # within which another mark might be taken for the labelled one
# From the anchor to the label, and what each way costs: above reads best.
_DIRECTIONS = np.array([(0, -1), (1, -1), (-1, -1), (1, 0), (-1, 0), (0, 1), (1, 1), (-1, 1), (0, 0)], float)
_OFFSET_COSTS = np.add.outer(_GAPS, [0, 1, 1, 2, 3, 3, 4, 4, 0])
_OFFSETS = np.multiply.outer(_GAPS, _DIRECTIONS / np.hypot(*_DIRECTIONS.T).clip(1)[:, np.newaxis])

# The other costs, in the same unit: about one for each pixel that the label could be further away.
_OVER_A_TINT = 0.9  # for each pixel of the label's height
_OVER_THE_GRID = 2.5
_NEAR_ANOTHER = 30.0
_NEAR_BARS = 6.0  # the same for the label of bars, which are hard to mistake for a curve
_LOW_DOWN = 14.0
_TO_THE_LEFT = 4.0
_MOVING = 9.0
_NEXT_SIZE = 10.0


class _Cover(NamedTuple):
    """For each column of cells that a mark reaches, its highest and lowest pixel, from the frame's corner."""

    columns: Integers
    tops: Floats
    bottoms: Floats


def place_labels(
    shapes: Sequence[Shape],
    sizes: Mapping[Shape, Sequence[QSizeF]],
    box: QRectF,
    grid_lines: Sequence[float] = (),
    earlier: Mapping[str, QPointF] | None = None,
) -> dict[Shape, QRectF]:
    """A rectangle within `box` for each label in `sizes` that has room, in one of its sizes: the first if it can.

    `earlier` holds where the labels were, by their text, so that they do not jump about while a slider moves.
    """
    if not sizes:
        return {}
    room = _Room(shapes, box, grid_lines)
    placed: dict[Shape, QRectF] = {}
    for shape in sorted(sizes, key=room.breadth_of):  # those with the least choice go first
        before = (earlier or {}).get(shape.mark.label)
        if before is not None and room.still_suits(shape, QRectF(before, sizes[shape][0]), list(placed.values())):
            placed[shape] = QRectF(before, sizes[shape][0])
            continue
        least = np.inf
        for rank, size in enumerate(sizes[shape]):
            if least <= rank * _NEXT_SIZE + _GAPS[0]:  # it cannot do better
                break
            spot, cost = room.best_place(
                shape, size, [each for key, each in placed.items() if key is not shape], before
            )
            if cost + rank * _NEXT_SIZE < least:
                placed[shape] = spot
                least = cost + rank * _NEXT_SIZE
    return placed


class _Room:
    """What the marks leave free of a frame."""

    def __init__(self, shapes: Sequence[Shape], box: QRectF, grid_lines: Sequence[float]) -> None:
        self._box = box
        self._grid_lines = np.array(grid_lines) - box.top()
        self._size = int(box.height() // _CELL) + 1, int(box.width() // _CELL) + 1
        self._covers = {shape: _cover(_trail(shape, box.left()), box) for shape in shapes}
        self._inked: dict[str, Mask] = {}  # by key, the cells that no label may lie on
        tinted = np.zeros(self._size, np.int64)
        for shape, cover in self._covers.items():
            if shape.mark.style in ("band", "excess", "guide"):
                tinted += self._cells(cover)
            else:
                self._inked[shape.mark.key] = self._cells(cover) | self._inked.get(shape.mark.key, False)
        self._tints = _running_totals(tinted)
        self._ink = _running_totals(np.sum([np.zeros(self._size, bool), *self._inked.values()], axis=0))

    def breadth_of(self, shape: Shape) -> int:
        return len(self._covers[shape].columns)

    def still_suits(self, shape: Shape, place: QRectF, taken: Sequence[QRectF]) -> bool:
        """Whether a label is still free, beside its own mark and near no other. That spares a slider the search."""
        own = self._inked.get(shape.mark.key)
        is_alone = not any(place.adjusted(-3 * _APART, -_APART, 3 * _APART, _APART).intersects(each) for each in taken)
        if own is None or shape.mark.is_annotation or not (is_alone and self._box.contains(place)):
            return False
        inside = place.translated(-self._box.topLeft())
        spot = np.array([[inside.left(), inside.top(), inside.right(), inside.bottom()]])
        around = spot + _NEIGHBOURHOOD * np.array([-1, -1, 1, 1])
        covered, nearby = _share_covered(self._ink, np.vstack([spot, around]))
        own_nearby = _share_covered(_running_totals(own), around)[0]
        return bool(covered == 0 and 0 < nearby == own_nearby)

    def best_place(
        self, shape: Shape, size: QSizeF, taken: Sequence[QRectF], before: QPointF | None
    ) -> tuple[QRectF, float]:
        """The cheapest free place and its cost, which is infinite if there is none."""
        spots, anchors, costs = self._candidates(shape, size, taken)
        if not len(spots):
            return QRectF(), np.inf
        own = self._inked.get(shape.mark.key)
        others = self._ink if own is None else self._ink - _running_totals(own)
        if not shape.mark.is_annotation:
            is_clear = _is_way_clear(others, anchors, spots)
            if not is_clear.any():
                return QRectF(), np.inf
            spots = spots[is_clear]
            anchors = anchors[is_clear]
            costs = costs[is_clear]
        around = np.hstack([anchors - _NEIGHBOURHOOD, anchors + _NEIGHBOURHOOD])
        beside = spots + _NEIGHBOURHOOD * np.array([-0.6, -0.6, 0.6, 0.6])
        for neighbourhood in (around, beside):
            crowding = np.minimum(_share_covered(others, neighbourhood) / _CROWDED, 1.0)
            costs += (_NEAR_BARS if shape.mark.is_bars else _NEAR_ANOTHER) * crowding
        own_tint = 1.0 if shape.mark.style == "band" else 0.0
        costs += _OVER_A_TINT * size.height() * np.clip(_share_covered(self._tints, spots) - own_tint, 0.0, 1.0)
        is_crossed = (spots[:, [1]] + 2 < self._grid_lines) & (self._grid_lines < spots[:, [3]] - 2)
        costs += _OVER_THE_GRID * is_crossed.any(axis=1)
        if before is not None:
            start = before - self._box.topLeft()
            costs += _MOVING * np.minimum(np.hypot(spots[:, 0] - start.x(), spots[:, 1] - start.y()) / 60, 1.0)
        left, top = spots[costs.argmin(), :2].tolist()
        return QRectF(self._box.topLeft() + QPointF(left, top), size), float(costs.min())

    def _candidates(self, shape: Shape, size: QSizeF, taken: Sequence[QRectF]) -> tuple[Floats, Floats, Floats]:
        """The free places around a mark as left, top, right and bottom; the anchor of each; and its cost so far."""
        anchors, anchor_costs = self._anchors(shape)
        half = np.array([size.width(), size.height()]) / 2
        offsets = _DIRECTIONS * half + _OFFSETS
        left, top = (np.add.outer(anchors[:, axis], offsets[..., axis] - half[axis]).ravel() for axis in (0, 1))
        right = left + size.width()
        bottom = top + size.height()
        is_free = (left >= 0) & (top >= 0) & (right <= self._box.width()) & (bottom <= self._box.height())
        for other in taken:
            near = other.translated(-self._box.topLeft()).adjusted(-3 * _APART, -_APART, 3 * _APART, _APART)
            is_free &= (right <= near.left()) | (left >= near.right()) | (bottom <= near.top()) | (top >= near.bottom())
        spots = np.column_stack([left, top, right, bottom])
        free = np.flatnonzero(is_free)
        free = free[_share_covered(self._ink, spots[free]) == 0]
        costs = np.add.outer(anchor_costs, _OFFSET_COSTS).ravel()
        return spots[free], anchors[free // _OFFSET_COSTS.size], costs[free]

    def _anchors(self, shape: Shape) -> tuple[Floats, Floats]:
        """Points of a mark that its label might stand beside, and the cost of each."""
        cover = self._covers[shape]
        mark = shape.mark
        height = self._box.height()
        if mark.style in ("period", "moment"):
            start = min(float(part[:, 0].min()) for part in (*shape.lines, *shape.outlines)) - self._box.left()
            y = np.arange(0.0, height, 2 * _CELL)
            return np.column_stack([np.full(len(y), start), y]), 4 * _LOW_DOWN * y / height
        usable = self._apart(shape) if mark.is_curve else np.arange(len(cover.columns))
        if not len(usable):
            return np.zeros((0, 2)), np.zeros(0)
        picked = usable[np.unique(np.linspace(0, len(usable) - 1, _ANCHORS).astype(int))]
        x = (cover.columns[picked] + 0.5) * _CELL
        tops = cover.tops[picked]
        bottoms = cover.bottoms[picked]
        is_thick = (bottoms - tops > 2 * _CELL) & (not mark.is_bars)
        levels = [bottoms, (tops + bottoms) / 2] if mark.style == "band" else [bottoms]
        x = np.concatenate([x, *(x[is_thick] for _ in levels)])
        y = np.concatenate([tops, *(level[is_thick] for level in levels)])
        # A mark is easiest to tell from the others where it is high.
        costs = _LOW_DOWN * (y - y.min()) / max(float(np.ptp(y)), height / 4)
        return np.column_stack([x, y]), costs + _TO_THE_LEFT * (1 - x / self._box.width())

    def _apart(self, shape: Shape) -> Integers:
        """The places in a curve's cover where it runs alone, as scenarios do only once they part."""
        own = self._covers[shape]
        is_alone = np.ones(len(own.columns), bool)
        for other, cover in self._covers.items():
            if other.mark.is_curve and other.mark.key != shape.mark.key:
                tops = np.full(self._size[1], np.inf)
                tops[cover.columns] = cover.tops
                is_alone &= np.abs(tops[own.columns] - own.tops) > _TOGETHER
        return np.flatnonzero(is_alone)

    def _cells(self, cover: _Cover) -> Mask:
        cells = np.zeros(self._size, bool)
        rows = np.arange(self._size[0])[:, np.newaxis]
        cells[:, cover.columns] = (rows >= (cover.tops - 1) // _CELL) & (rows <= (cover.bottoms + 1) // _CELL)
        return cells


def _is_way_clear(others: Integers, anchors: Floats, spots: Floats) -> Mask:
    """Whether no other mark passes between each anchor and its label, which would seem to name that one."""
    nearest = anchors.clip(spots[:, :2], spots[:, 2:])
    lengths = np.hypot(*(nearest - anchors).T)
    # Marks that run together at the anchor share it, so the way begins a little further out.
    starts = anchors + (nearest - anchors) * (_GAPS[0] / np.maximum(lengths, _GAPS[0]))[:, np.newaxis]
    ways = np.hstack([np.minimum(starts, nearest), np.maximum(starts, nearest)])
    return np.asarray(_share_covered(others, ways) == 0)


def _trail(shape: Shape, left_edge: float) -> Floats:
    """Points on what is painted, with one on every border between columns that it crosses."""
    left, top, right, bottom = shape.boxes.T
    steps = np.linspace(0, 1, int((right - left).max(initial=0.0) // _CELL) + 2)[:, np.newaxis]
    x = (left + steps * (right - left)).ravel()
    parts = [np.column_stack([x, np.tile(edge, len(steps))]) for edge in (top, bottom)]
    parts += [shape.dots - 2, shape.dots + 2]
    # A period's tint is too faint to be in a label's way.
    outlines = [] if shape.mark.style == "period" else shape.outlines
    for path in (*shape.lines, *(np.vstack([outline, outline[:1]]) for outline in outlines)):
        parts += [path, _at_borders(path, left_edge)]
    return np.vstack(parts)


def _at_borders(path: Floats, left_edge: float) -> Floats:
    """The points at which a path crosses from one column of cells to the next."""
    columns = ((path[:, 0] - left_edge) // _CELL).astype(int)
    counts = np.abs(np.diff(columns))
    segments = np.repeat(np.arange(len(counts)), counts)
    nth = np.arange(len(segments)) - np.repeat(counts.cumsum() - counts, counts)
    x = left_edge + _CELL * (np.minimum(columns[:-1], columns[1:])[segments] + 1 + nth)
    x0, y0 = path[segments].T
    x1, y1 = path[segments + 1].T
    return np.column_stack([x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)])


def _cover(trail: Floats, box: QRectF) -> _Cover:
    count = int(box.width() // _CELL) + 1
    y = trail[:, 1] - box.top()
    tops = np.full(count, np.inf)
    bottoms = np.full(count, -np.inf)
    for side in (-1.0, 1.0):  # a point near a border counts in both columns, so that a steep line leaves no hole
        columns = ((trail[:, 0] + side - box.left()) // _CELL).astype(int).clip(0, count - 1)
        np.minimum.at(tops, columns, y)
        np.maximum.at(bottoms, columns, y)
    reached = np.flatnonzero(np.isfinite(tops))
    return _Cover(reached, tops[reached], bottoms[reached])


def _running_totals(cells: Mask | Integers) -> Integers:
    totals = np.zeros((cells.shape[0] + 1, cells.shape[1] + 1), np.int64)
    np.cumsum(cells.cumsum(axis=1), axis=0, out=totals[1:, 1:])
    return totals


def _share_covered(totals: Integers, spots: Floats) -> Floats:
    """The mean over the cells that each rectangle touches."""
    rows, columns = totals.shape
    left, top, right, bottom = (np.maximum(spots.T, 0) / _CELL).astype(int)
    right = np.minimum(right + 1, columns - 1)
    bottom = np.minimum(bottom + 1, rows - 1)
    covered = totals[bottom, right] - totals[top, right] - totals[bottom, left] + totals[top, left]
    return np.asarray(covered / np.maximum((right - left) * (bottom - top), 1))
