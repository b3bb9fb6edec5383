"""A model's flow diagram, ready to paint on the screen or in a file."""

import math
import re
from typing import Literal

import numpy as np
from PySide6.QtCore import QPointF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from engine.analysis.structure import infected_in, structure_of
from engine.arrays import Floats
from engine.messages import InputError
from engine.model.checked import read_model
from engine.model.printing import text_of
from engine.model.rewriting import own_formula
from engine.model.symbols import GREEK
from engine.project.document import Project
from fracepi_gui.plot.diagram.layout import lay_out
from fracepi_gui.plot.figure import PALETTE
from fracepi_gui.plot.pens import font

Item = tuple[Literal["box", "arrow"], int]

MAX_BOXES, MAX_ARROWS = 30, 80
_WIDEST_NAME = 130.0
_HEAD = 8.0


def _short(rate: str) -> str:
    rate = re.sub(r"\b[A-Za-z]+(?=[\d_]|\b)", lambda word: GREEK.get(word[0], word[0]), rate)
    return rate.replace(" * ", "·").replace(" / ", "/").replace(" - ", "−").replace(" + ", "+").replace(", ", ",")


class Picture:
    def __init__(self, project: Project, room: QSizeF, widest_label: float) -> None:
        model, structure = read_model(project.model.equations), structure_of(project.model.equations)
        if len(structure.names) > MAX_BOXES or len(structure.ends) > MAX_ARROWS:
            raise InputError("too-large-to-draw", boxes=MAX_BOXES, arrows=MAX_ARROWS)
        if not structure.names:
            raise InputError("empty-model")
        self.names, self.ends, self.infected = structure.names, structure.ends, infected_in(project)
        self.rates = [
            text_of(model.formulas.get(own_formula(model, flow) or "", flow.rate)) for flow in structure.transfers
        ]
        large, small, cut = QFontMetricsF(font(14, bold=True)), QFontMetricsF(font(12)), Qt.TextElideMode.ElideRight
        self._captions = [large.elidedText(name, cut, _WIDEST_NAME) for name in self.names]
        self._labels = [small.elidedText(_short(rate), cut, widest_label) for rate in self.rates]
        boxes = [max(38.0, large.horizontalAdvance(caption) + 16) for caption in self._captions]
        self.layout = lay_out(boxes, self.ends, [small.horizontalAdvance(label) + 2 for label in self._labels], room)

    @property
    def items(self) -> list[Item]:
        return [
            *(("box", index) for index in range(len(self.names))),
            *(("arrow", index) for index in range(len(self.ends))),
        ]

    def item_at(self, point: QPointF) -> Item | None:
        for index, box in enumerate(self.layout.boxes):
            if box.contains(point):
                return "box", index
        for index, label in enumerate(self.layout.labels):
            if label.contains(point):
                return "arrow", index
        distances = [np.hypot(*(arrow - [point.x(), point.y()]).T).min() for arrow in self.layout.arrows]
        return ("arrow", int(np.argmin(distances))) if distances and min(distances) < 8 else None

    def paint(self, painter: QPainter, ink: QColor, selected: Item | None = None) -> None:
        painter.setFont(font(12))
        for index, (arrow, label) in enumerate(zip(self.layout.arrows, self.layout.labels, strict=True)):
            chosen = selected == ("arrow", index)
            draw_arrow(painter, arrow, QPen(QColor(PALETTE[0]) if chosen else ink, 2.6 if chosen else 1.3))
            painter.setPen(ink)
            painter.drawText(label, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, self._labels[index])
        painter.setFont(font(14, bold=True))
        for index, box in enumerate(self.layout.boxes):
            colour = QColor(PALETTE[1] if index in self.infected else PALETTE[0])
            painter.setPen(QPen(ink, 2.6) if selected == ("box", index) else QPen(colour, 1.4))
            painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 50))
            painter.drawRoundedRect(box, 6, 6)
            painter.setPen(ink)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._captions[index])


def draw_arrow(painter: QPainter, points: Floats, pen: QPen) -> None:
    tip = points[-1]
    shaft = points[np.hypot(*(points - tip).T) > 0.8 * _HEAD]
    if len(shaft) == 0:
        return
    angle = math.atan2(tip[1] - shaft[-1][1], tip[0] - shaft[-1][0])
    barbs = [tip - _HEAD * np.array([math.cos(angle + turn), math.sin(angle + turn)]) for turn in (-0.42, 0.42)]
    painter.setPen(pen)
    painter.drawPolyline(QPolygonF([QPointF(*point) for point in (*shaft, (barbs[0] + barbs[1]) / 2)]))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(pen.color())
    painter.drawPolygon(QPolygonF([QPointF(*point) for point in (tip, *barbs)]))
