"""Paints a map: the shapes in their shades, hatching where there are no data, and the leading regions' names."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np
from pyqtgraph.functions import arrayToQPolygonF
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF

from engine.arrays import Floats
from engine.cancel import NEVER, CancelFlag
from engine.maps.atlas import RegionMap
from engine.maps.outlines import Box, Rings
from fracepi_gui.plot.regions.figure import RegionFigure
from fracepi_gui.widgets.colours import Colours

_MARGIN = 3.0
_CLUSTER = 0.3  # of the map's width and height; regions that all lie within less are shown closer
_HATCH_STEP = 5.0
_MOST_LABELS = 8
_ROOM_FOR_A_LABEL = 26_000  # square pixels of map
_LONGEST_LABEL = 150
_DISTANCES = (5, 16, 30, 48)  # from a region to its label
_DIRECTIONS = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (1, 1), (-1, -1), (-1, 1))


class Viewport(NamedTuple):
    """Turns a map's coordinates into the pixels of an area, and back."""

    area: QRectF
    centre: tuple[float, float]
    scale: float

    @classmethod
    def fitting(cls, box: Box, area: QRectF) -> "Viewport":
        """The largest view in which the whole box is seen."""
        left, top, right, bottom = box
        across = max(area.width() - 2 * _MARGIN, 1) / max(right - left, 1e-9)
        down = max(area.height() - 2 * _MARGIN, 1) / max(bottom - top, 1e-9)
        return cls(area, ((left + right) / 2, (top + bottom) / 2), min(across, down))

    @property
    def box(self) -> Box:
        """The box that `fitting` turns into this view."""
        inner = self.area.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        return (*self.place_at(inner.topLeft()), *self.place_at(inner.bottomRight()))

    def pixels(self, points: Floats) -> Floats:
        """Where these points of the map are painted."""
        middle = self.area.center()
        return (points - self.centre) * self.scale + (middle.x(), middle.y())

    def point(self, x: float, y: float) -> QPointF:
        """The same for one point."""
        return self.area.center() + QPointF(x - self.centre[0], y - self.centre[1]) * self.scale

    def place_at(self, pixel: QPointF) -> tuple[float, float]:
        """The point of the map under a pixel."""
        offset = (pixel - self.area.center()) / self.scale
        return self.centre[0] + offset.x(), self.centre[1] + offset.y()


class Label(NamedTuple):
    """A region's name, and the point that it belongs to."""

    text: str
    box: QRectF
    anchor: QPointF


def usual_box(region_map: RegionMap, is_partial: bool = False) -> Box:
    """The whole map, unless the regions are a small cluster in it, as the towns around a capital are."""
    whole = region_map.outlines.box_of()
    left, top, right, bottom = region_map.outlines.box_of(list(region_map.shape_of.values()))
    reach = max(right - left, bottom - top)
    if is_partial or reach > _CLUSTER * max(whole[2] - whole[0], whole[3] - whole[1]):
        return whole
    return left - reach / 6, top - reach / 6, right + reach / 6, bottom + reach / 6


def viewport_of(figure: RegionFigure, area: QRectF) -> Viewport:
    """How the figure's map lies in this area."""
    assert figure.map is not None
    return Viewport.fitting(figure.view or usual_box(figure.map, figure.trends.is_partial), area)


def paint_map(
    painter: QPainter, figure: RegionFigure, area: QRectF, theme: Colours, cancel: CancelFlag = NEVER
) -> None:
    """Shapes are cut to the area by geometry, since an SVG file loses the painter's clipping."""
    assert figure.map is not None
    outlines = figure.map.outlines
    view = viewport_of(figure, area)
    corners = view.pixels(outlines.boxes.reshape(-1, 2)).reshape(-1, 4)
    low = (area.left(), area.top())
    high = (area.right(), area.bottom())
    is_seen = (corners[:, 2:] > low).all(axis=1) & (corners[:, :2] < high).all(axis=1)
    is_whole = np.all((corners[:, :2] >= low) & (corners[:, 2:] <= high), axis=1)
    classes = {figure.map.shape_of[name]: place for name, place in figure.classes.items()}
    colours = [shade.tone.on(theme) for shade in figure.measure.shades]
    typical_size = float(np.median(corners[:, 2] - corners[:, 0]))

    painter.setPen(_border_pen(theme, typical_size))
    blank: list[Floats] = []
    # The largest first, so that an enclave is not hidden where a file has no hole for it.
    for index in sorted(np.flatnonzero(is_seen).tolist(), key=lambda index: corners[index, 0] - corners[index, 2]):
        cancel.check()
        rings = [view.pixels(ring) for ring in outlines.shapes[index].rings]
        rings = rings if is_whole[index] else _cut(rings, area)
        place = classes.get(index)
        painter.setBrush(QColor(theme.card) if place is None else colours[place])
        draw_rings(painter, rings)
        if place is None:
            blank += rings
    painter.setPen(QPen(QColor(theme.disabled), 0.5))
    painter.drawLines(list(_hatching(blank)))
    painter.setPen(QPen(QColor(theme.quiet), 0.8, j=Qt.PenJoinStyle.RoundJoin))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    draw_rings(painter, _cut(map(view.pixels, outlines.borders), area))


def draw_rings(painter: QPainter, rings: Sequence[Floats] | Rings) -> None:
    """Draws one shape with its holes and islands."""
    polygons: list[QPolygonF] = [arrayToQPolygonF(ring[:, 0], ring[:, 1]) for ring in rings]
    if len(polygons) == 1:
        painter.drawPolygon(polygons[0])
        return
    path = QPainterPath()
    for polygon in polygons:
        path.addPolygon(polygon)
        path.closeSubpath()
    painter.drawPath(path)


def _border_pen(theme: Colours, typical_size: float) -> QPen:
    """Fainter between small shapes, or the borders would outweigh the colours."""
    colour = QColor(theme.quiet)
    colour.setAlphaF(float(np.interp(typical_size, (3, 15, 60), (0.2, 0.45, 0.7))))
    return QPen(colour, float(np.interp(typical_size, (3, 60), (0.25, 0.7))), j=Qt.PenJoinStyle.BevelJoin)


def _cut(rings: Iterable[Floats], area: QRectF) -> list[Floats]:
    """The parts of the rings within the area, by Sutherland and Hodgman's method."""
    kept = []
    for ring in rings:
        for axis, edge, side in (
            (0, area.left(), 1),
            (0, area.right(), -1),
            (1, area.top(), 1),
            (1, area.bottom(), -1),
        ):
            depth = side * (ring[:, axis] - edge)
            if (depth >= 0).all():
                continue
            following = np.roll(depth, -1)
            crosses = (depth >= 0) != (following >= 0)
            share = depth / np.where(crosses, depth - following, 1.0)
            crossing = ring + share[:, None] * (np.roll(ring, -1, axis=0) - ring)
            ring = np.stack([ring, crossing], axis=1)[np.column_stack([depth >= 0, crosses])]
        if len(ring) >= 3:
            kept.append(ring)
    return kept


def _hatching(rings: list[Floats]) -> Iterator[QLineF]:
    """Slanted lines within the rings. They are geometry, since a brush's pattern depends on the resolution."""
    if not rings:
        return
    starts = np.concatenate(rings)
    sizes = np.array([len(ring) for ring in rings])
    following = np.arange(1, len(starts) + 1)
    following[sizes.cumsum() - 1] -= sizes
    ends = starts[following]
    first, second = (each.sum(axis=1) / _HATCH_STEP for each in (starts, ends))  # line k is where x + y = k steps
    lowest = np.ceil(np.minimum(first, second)).astype(int)
    counts = np.ceil(np.maximum(first, second)).astype(int) - lowest
    edge = np.repeat(np.arange(len(starts)), counts)
    line = lowest[edge] + np.arange(len(edge)) - np.repeat(counts.cumsum() - counts, counts)
    points = starts[edge] + ((line - first[edge]) / (second - first)[edge])[:, None] * (ends - starts)[edge]
    for x0, y0, x1, y1 in points[np.lexsort((points[:, 0], line))].reshape(-1, 4).tolist():
        yield QLineF(x0, y0, x1, y1)


def labels_of(figure: RegionFigure, area: QRectF, style: QFont) -> list[Label]:
    """The names of the highest-ranked regions in view. One that finds no free place is left out."""
    if figure.map is None:
        return []
    view = viewport_of(figure, area)
    metrics = QFontMetricsF(style)
    most = min(_MOST_LABELS, max(2, round(view.area.width() * view.area.height() / _ROOM_FOR_A_LABEL)))
    anchors = dict(islice(_anchors_in_view(figure, view), most))
    taken = [QRectF(anchor - QPointF(3, 3), anchor + QPointF(3, 3)) for anchor in anchors.values()]
    labels = []
    for name, anchor in anchors.items():
        text = metrics.elidedText(figure.name_of(name), Qt.TextElideMode.ElideRight, _LONGEST_LABEL)
        for box in _places_around(anchor, metrics.horizontalAdvance(text) + 6, metrics.height()):
            if view.area.contains(box) and not any(box.adjusted(-1, -1, 1, 1).intersects(other) for other in taken):
                labels.append(Label(text, box, anchor))
                taken += [box, QRectF(anchor, _nearest(box, anchor)).normalized().adjusted(-1, -1, 1, 1)]
                break
    return labels


def _anchors_in_view(figure: RegionFigure, view: Viewport) -> Iterator[tuple[str, QPointF]]:
    assert figure.map is not None
    outlines = figure.map.outlines
    left, top, right, bottom = view.box
    boxes = outlines.boxes
    is_near = (boxes[:, 2] > left) & (boxes[:, 0] < right) & (boxes[:, 3] > top) & (boxes[:, 1] < bottom)
    for name in figure.classes:
        index = figure.map.shape_of[name]
        if is_near[index] and view.area.contains(anchor := view.point(*outlines.shapes[index].anchor())):
            yield name, anchor


def _places_around(anchor: QPointF, width: float, height: float) -> Iterator[QRectF]:
    for distance in _DISTANCES:
        for across, down in _DIRECTIONS:
            reach = distance / math.hypot(across, down)
            box = QRectF(0, 0, width, height)
            box.moveCenter(anchor + QPointF(across * (reach + width / 2), down * (reach + height / 2)))
            yield box


def _nearest(box: QRectF, point: QPointF) -> QPointF:
    return QPointF(min(max(point.x(), box.left()), box.right()), min(max(point.y(), box.top()), box.bottom()))


def paint_labels(painter: QPainter, labels: Sequence[Label], style: QFont, theme: Colours) -> None:
    """Each on a pale ground, with a line to a dot in its region."""
    ground = QColor(theme.card)
    ground.setAlphaF(0.86)
    painter.setFont(style)
    for _, box, anchor in labels:
        painter.setPen(QPen(QColor(theme.text), 0.8))
        painter.drawLine(QLineF(anchor, _nearest(box, anchor)))
        painter.setPen(QPen(QColor(theme.card), 0.8))
        painter.setBrush(QColor(theme.text))
        painter.drawEllipse(anchor, 2.0, 2.0)
    for text, box, _ in labels:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(ground)
        painter.drawRoundedRect(box, 3, 3)
        painter.setPen(QColor(theme.text))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
