"""A model's flow diagram as geometry: boxes, arrows that avoid them, and labels that avoid both."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, islice, repeat

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF

from engine.arrays import Floats
from fracepi_gui.plot.diagram.grid import Cell, place

BOX_HEIGHT = 36.0
LABEL_HEIGHT = 16.0
SMALLEST_SCALE = 0.72  # below it the text would be unreadable, so the diagram scrolls instead
_ROW_PITCH = 78.0
_ROW_PITCH_WITH_STUBS = 100.0
_EXTRA_PITCHES = (30.0, 60.0, 90.0)  # tried where the labels find no room between the rows
_STUB = 26.0  # the length of an entry's or an exit's arrow
_MARGIN = 8.0
_TRIALS = 4
_OVERLAP = 100.0
_ASTRAY = 15.0  # the cost of a label that seems to belong to another arrow
_CLASH = 0.1  # the loss of scale that is worth one label less crossed
_BENDS = (0.0, 26.0, -26.0, 52.0, -52.0, 84.0, -84.0, 120.0, -120.0, 170.0, -170.0, 240.0, -240.0)
_EXIT_ANGLES = (90, 270, 55, 125, 305, 235, 0, 180)  # in degrees, clockwise from the right; the best first
_ENTRY_ANGLES = (270, 180, 235, 305, 90, 125, 55, 0)
_ALONG = np.linspace(0.0, 1.0, 81)[:, np.newaxis]


@dataclass(frozen=True, eq=False)
class Layout:
    """Where everything of a diagram lies. Arrows and labels are in the order of the flows."""

    boxes: list[QRectF]
    arrows: list[Floats]  # the points of each, [point, x or y]
    labels: list[QRectF]
    size: QSizeF
    clashes: int  # labels and boxes that an arrow runs through, and labels on a box or by the wrong arrow


def lay_out(
    box_widths: Sequence[float], ends: Sequence[tuple[int, int]], label_sizes: Sequence[QSizeF], room: QSizeF
) -> Layout:
    """The layout that best fits `room`. `ends` are each flow's two box numbers, with -1 for the world outside."""
    edges = [edge for edge in dict.fromkeys(ends) if min(edge) >= 0]
    has_stubs = any(min(edge) < 0 for edge in ends)
    pitch = _ROW_PITCH_WITH_STUBS if has_stubs else _ROW_PITCH
    pitch += max((size.height() - LABEL_HEIGHT for size in label_sizes), default=0.0)
    border = QSizeF(2 * _MARGIN + 30, 80) if has_stubs else QSizeF(2 * _MARGIN, 40)

    def boxes_in(columns: int, extra: float = 0.0) -> list[QRectF]:
        return _boxes(place(len(box_widths), edges, columns), box_widths, ends, label_sizes, pitch + extra)

    def scale_of(boxes: list[QRectF]) -> float:
        extent = _extent(boxes).size() + border
        return min(1.0, room.width() / extent.width(), room.height() / extent.height())

    def merit(layout: Layout) -> float:
        scale = min(1.0, room.width() / layout.size.width(), room.height() / layout.size.height())
        leftward = sum(layout.boxes[source].center().x() > layout.boxes[target].right() for source, target in edges)
        untidiness = layout.clashes + 2 * leftward / max(1, len(edges))
        if leftward:
            untidiness += 0.5
        return scale - 3 * max(0.0, SMALLEST_SCALE - scale) - _CLASH * untidiness

    grids: dict[int, list[QRectF]] = {}
    for columns in range(min(max(len(box_widths), 2), 12), 1, -1):
        if (boxes := boxes_in(columns)) not in grids.values():
            grids[columns] = boxes
    likeliest = sorted(grids, key=lambda columns: scale_of(grids[columns]), reverse=True)[:_TRIALS]
    layouts = {columns: _routed(grids[columns], ends, label_sizes) for columns in likeliest}
    best = max(layouts, key=lambda columns: merit(layouts[columns]))
    if not layouts[best].clashes:
        return layouts[best]
    spread = (boxes_in(best, extra) for extra in _EXTRA_PITCHES)
    roomier = [_routed(boxes, ends, label_sizes) for boxes in spread if scale_of(boxes) >= SMALLEST_SCALE]
    return max([layouts[best], *roomier], key=merit)


def _routed(boxes: list[QRectF], ends: Sequence[tuple[int, int]], label_sizes: Sequence[QSizeF]) -> Layout:
    router = _Router(boxes)
    arrows, labels = router.route(ends, label_sizes)
    points = [
        QRectF(QPointF(*arrow.min(axis=0)), QPointF(*arrow.max(axis=0))).adjusted(-4, -4, 4, 4) for arrow in arrows
    ]
    whole = _extent([*boxes, *labels, *points]).adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN)
    shift = -whole.topLeft()
    covering = sum(label.intersects(box) for label in labels for box in boxes)
    return Layout(
        [box.translated(shift) for box in boxes],
        [arrow + np.array([shift.x(), shift.y()]) for arrow in arrows],
        [label.translated(shift) for label in labels],
        whole.size(),
        sum(map(router.is_astray, labels, arrows)) + router.crossed(labels) + 3 * (router.crossed(boxes) + covering),
    )


def _extent(boxes: Sequence[QRectF]) -> QRectF:
    whole = QRectF()
    for box in boxes:
        whole = whole.united(box)
    return whole


def _boxes(
    cells: list[Cell], widths: Sequence[float], ends: Sequence[tuple[int, int]], labels: Sequence[QSizeF], pitch: float
) -> list[QRectF]:
    """Each gap between columns is as wide as the labels that must sit in it."""
    count = 1 + max(column for column, _ in cells)
    wide = [
        max((w for w, cell in zip(widths, cells, strict=True) if cell[0] == column), default=0.0)
        for column in range(count)
    ]
    gaps = [44.0] * count
    for (source, target), label in zip(ends, labels, strict=True):
        if min(source, target) >= 0 and abs(cells[source][0] - cells[target][0]) == 1:
            gap = min(cells[source][0], cells[target][0])
            gaps[gap] = max(gaps[gap], label.width() + 14)
    lefts = [0.0, *accumulate(width + gap for width, gap in zip(wide, gaps, strict=True))]
    return [
        QRectF(lefts[c] + (wide[c] - width) / 2, row * pitch, width, BOX_HEIGHT)
        for (c, row), width in zip(cells, widths, strict=True)
    ]


def _inside(points: Floats, box: QRectF, margin: float) -> np.ndarray:
    x = points[:, 0]
    y = points[:, 1]
    return (
        (x > box.left() - margin) & (x < box.right() + margin) & (y > box.top() - margin) & (y < box.bottom() + margin)
    )


def _centre(box: QRectF) -> Floats:
    return np.array([box.center().x(), box.center().y()])


class _Router:
    """Greedy: each arrow, and then each label, takes the place where it hits least of what is already there."""

    def __init__(self, boxes: list[QRectF]) -> None:
        self.boxes = boxes
        self.taken = list(boxes)
        self.ink = np.zeros((0, 2))

    def route(self, ends: Sequence[tuple[int, int]], sizes: Sequence[QSizeF]) -> tuple[list[Floats], list[QRectF]]:
        """The arrow and the label of each flow."""

        def length(index: int) -> float:
            return float(np.linalg.norm(_centre(self.boxes[ends[index][0]]) - _centre(self.boxes[ends[index][1]])))

        inner = sorted((index for index, edge in enumerate(ends) if min(edge) >= 0), key=length)
        arrows: dict[int, Floats] = {}
        labels: dict[int, QRectF] = {}
        for index in inner:  # short ones first, each with its label, so that the long ones go around both
            curves = self._curves(*ends[index], two_way=ends[index][::-1] in ends)
            arrows[index] = self._draw(min(curves, key=lambda curve: curve[0])[1])
            labels[index] = self._write(arrows[index], sizes[index])
        for index in inner:
            is_hit = self._label_cost(labels[index]) > _OVERLAP  # it always overlaps itself
            if is_hit or self.is_astray(labels[index], arrows[index]):
                self.taken.remove(labels[index])
                labels[index] = self._write(arrows[index], sizes[index])
        for index in (index for index, edge in enumerate(ends) if min(edge) < 0):
            arrows[index], labels[index] = self._stub(*ends[index], sizes[index])
        return [arrows[index] for index in range(len(ends))], [labels[index] for index in range(len(ends))]

    def crossed(self, areas: Sequence[QRectF]) -> int:
        """How many of the areas an arrow runs through."""
        return sum(bool(_inside(self.ink, area, 0).any()) for area in areas)

    def is_astray(self, label: QRectF, arrow: Floats) -> bool:
        """Whether another arrow passes nearer to the label's middle than its own, and so seems to own it."""
        own, nearest = (np.linalg.norm(points - _centre(label), axis=1).min() for points in (arrow, self.ink))
        return bool(nearest < own)

    def _draw(self, arrow: Floats) -> Floats:
        self.ink = np.vstack([self.ink, arrow])
        return arrow

    def _write(self, arrow: Floats, size: QSizeF) -> QRectF:
        def cost(option: tuple[int, QRectF]) -> float:
            rank, label = option
            doubt = _ASTRAY if self.is_astray(label, arrow) else 0.0
            return self._label_cost(label) + doubt + 0.2 * rank

        label = min(enumerate(self._beside(arrow, size)), key=cost)[1]
        self.taken.append(label)
        return label

    def _arrow_cost(self, arrow: Floats) -> float:
        hits = sum(
            weight for box, weight in zip(self.taken, self._weights(), strict=False) if _inside(arrow, box, 0).any()
        )
        near = (np.abs(arrow[::2, np.newaxis] - self.ink[::2]).max(axis=2) < 6).any(axis=1)
        return _OVERLAP * hits + 60.0 * float(near.mean())

    def _weights(self) -> Iterator[float]:
        """Of what is taken: a label can still move out of the way, and a box cannot."""
        return chain(repeat(5.0, len(self.boxes)), repeat(0.04))

    def _label_cost(self, label: QRectF) -> float:
        grown = label.adjusted(-2, 0, 2, 0)
        crossed = int(_inside(self.ink, label, 1).sum())
        return _OVERLAP * sum(grown.intersects(box) for box in self.taken) + (20.0 + crossed if crossed else 0.0)

    def _curves(self, source: int, target: int, two_way: bool) -> Iterator[tuple[float, Floats]]:
        start = _centre(self.boxes[source])
        end = _centre(self.boxes[target])
        normal = np.array([end[1] - start[1], start[0] - end[0]]) / np.linalg.norm(end - start)
        others = [box for index, box in enumerate(self.boxes) if index not in (source, target)]
        bends = _BENDS[1:] if two_way else _BENDS  # two straight arrows would lie on each other
        for bend in bends:
            control = (start + end) / 2 + bend * normal
            curve = (1 - _ALONG) ** 2 * start + 2 * _ALONG * (1 - _ALONG) * control + _ALONG**2 * end
            curve = curve[~(_inside(curve, self.boxes[source], 1) | _inside(curve, self.boxes[target], 2))]
            grazed = sum(bool(_inside(curve, box, 7).any()) for box in others)
            cost = self._arrow_cost(curve) + 40.0 * grazed
            yield cost + abs(bend) / 20, curve
            if cost == 0:
                return

    def _beside(self, arrow: Floats, size: QSizeF) -> Iterator[QRectF]:
        width = size.width()
        height = size.height()
        for share in (0.5, 0.35, 0.65, 0.22, 0.78):
            at = round(share * (len(arrow) - 2))
            dx, dy = (arrow[at + 1] - arrow[at]) / np.linalg.norm(arrow[at + 1] - arrow[at])
            reach = 3 + abs(dy) * width / 2 + abs(dx) * height / 2
            runs_forward = dx > 0 or (dx == 0 and dy > 0)
            sides = (1, -1) if runs_forward else (-1, 1)
            for side in sides:
                x, y = arrow[at] + side * reach * np.array([dy, -dx])
                yield QRectF(x - width / 2, y - height / 2, width, height)

    def _stub(self, source: int, target: int, size: QSizeF) -> tuple[Floats, QRectF]:
        """Exits point down and entries come from above, where there is room."""
        box = self.boxes[max(source, target)]
        width = size.width()
        height = size.height()
        leaving = source >= 0
        options = []
        for rank, degrees in enumerate(_EXIT_ANGLES if leaving else _ENTRY_ANGLES):
            heading = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
            ray = _centre(box) + np.arange(0.0, box.width() + 2 * _STUB, 2.0)[:, np.newaxis] * heading
            arrow = ray[~_inside(ray, box, 2)][: int(_STUB / 2)]
            beyond = arrow[-1] + heading * [width / 2 + 3, height / 2 + 2]
            at_the_end = QRectF(beyond[0] - width / 2, beyond[1] - height / 2, width, height)
            for extra, label in enumerate([*islice(self._beside(arrow, size), 2), at_the_end]):
                options.append((self._arrow_cost(arrow) + self._label_cost(label) + rank + 0.3 * extra, arrow, label))
        _, arrow, label = min(options, key=lambda option: option[0])
        self.taken.append(label)
        return self._draw(arrow if leaving else arrow[::-1]), label
