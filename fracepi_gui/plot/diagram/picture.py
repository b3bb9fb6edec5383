"""A model's flow diagram, ready to paint on the screen or in a file."""

import math
import re
from typing import Literal

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from engine.analysis.structure import infected_in, structure_of
from engine.arrays import Floats
from engine.messages import InputError
from engine.model.checked import read_model
from engine.model.printing import text_of
from engine.model.rewriting import own_formula
from engine.model.symbols import GREEK
from engine.project.document import Project
from fracepi_gui.plot.diagram.layout import LABEL_HEIGHT, lay_out
from fracepi_gui.plot.figure import PALETTE
from fracepi_gui.plot.pens import font
from fracepi_gui.wording.labels import output_label

Item = tuple[Literal["box", "arrow"], int]

MAX_BOXES = 30
MAX_ARROWS = 80
_WIDEST_NAME = 180.0
_NARROWEST_BOX = 38.0
_TINT = 50  # of 255, inside a box
_HEAD = 8.0
_MOST_LINES = 3  # of a rate; the rest is left to its tooltip
_LONGEST_PIECE = 1.5  # times the widest label, for a name that cannot be broken


def _short(rate: str) -> str:
    rate = re.sub(r"\b[A-Za-z]+(?=[\d_]|\b)", lambda word: GREEK.get(word[0], word[0]), rate)
    return rate.replace(" * ", "·").replace(" / ", "/").replace(" - ", "−").replace(" + ", "+").replace(", ", ",")


def _wrapped(rate: str, metrics: QFontMetricsF, width: float) -> list[str]:
    """The rate in lines of about that width, broken after its signs."""
    lines = [""]
    for piece in re.split(r"(?<=[·/+,])", rate):
        if lines[-1] and len(lines) < _MOST_LINES and metrics.horizontalAdvance(lines[-1] + piece) > width:
            lines.append("")
        lines[-1] += piece
    return [metrics.elidedText(line, Qt.TextElideMode.ElideRight, _LONGEST_PIECE * width) for line in lines]


class Picture:
    """A model's diagram laid out for some room. Each box has its label, and below it the symbol that the rates use."""

    def __init__(self, project: Project, room: QSizeF, widest_label: float) -> None:
        model = read_model(project.model.equations)
        structure = structure_of(project.model.equations)
        if len(structure.names) > MAX_BOXES or len(structure.ends) > MAX_ARROWS:
            raise InputError("too-large-to-draw", boxes=MAX_BOXES, arrows=MAX_ARROWS)
        if not structure.names:
            raise InputError("empty-model")
        self.names = structure.names
        self.labels = [output_label(project, name) for name in self.names]
        self.ends = structure.ends
        self.infected = infected_in(project)
        self.rates = [
            text_of(model.formulas.get(own_formula(model, flow) or "", flow.rate)) for flow in structure.transfers
        ]
        bold = QFontMetricsF(font(12, bold=True))
        plain = QFontMetricsF(font(12))
        cut = Qt.TextElideMode.ElideRight
        self._captions = [bold.elidedText(label, cut, _WIDEST_NAME) for label in self.labels]
        self._symbols = [
            "" if name.replace("_", " ") == label.replace("_", " ") else plain.elidedText(name, cut, _WIDEST_NAME)
            for name, label in zip(self.names, self.labels, strict=True)
        ]
        wrapped = [_wrapped(_short(rate), plain, widest_label) for rate in self.rates]
        self.rate_labels = ["\n".join(lines) for lines in wrapped]
        box_widths = [
            max(_NARROWEST_BOX, bold.horizontalAdvance(caption) + 12, plain.horizontalAdvance(symbol) + 12)
            for caption, symbol in zip(self._captions, self._symbols, strict=True)
        ]
        label_sizes = [
            QSizeF(max(map(plain.horizontalAdvance, lines)) + 2, LABEL_HEIGHT * len(lines)) for lines in wrapped
        ]
        self.layout = lay_out(box_widths, self.ends, label_sizes, room)

    @property
    def items(self) -> list[Item]:
        """Everything that can be selected, in the order in which the arrow keys visit it."""
        boxes: list[Item] = [("box", index) for index in range(len(self.names))]
        arrows: list[Item] = [("arrow", index) for index in range(len(self.ends))]
        return boxes + arrows

    def item_at(self, point: QPointF) -> Item | None:
        """The box, or else the arrow, at or near a point of the layout."""
        for index, box in enumerate(self.layout.boxes):
            if box.contains(point):
                return "box", index
        for index, label in enumerate(self.layout.labels):
            if label.contains(point):
                return "arrow", index
        distances = [np.hypot(*(arrow - [point.x(), point.y()]).T).min() for arrow in self.layout.arrows]
        return ("arrow", int(np.argmin(distances))) if distances and min(distances) < 8 else None

    def paint(self, painter: QPainter, ink: QColor, selected: Item | None = None) -> None:
        """Paints it with text and arrows in `ink`. The infected compartments have a colour of their own."""
        painter.setFont(font(12))
        for index, (arrow, label) in enumerate(zip(self.layout.arrows, self.layout.labels, strict=True)):
            chosen = selected == ("arrow", index)
            draw_arrow(painter, arrow, QPen(QColor(PALETTE[0]) if chosen else ink, 2.6 if chosen else 1.3))
            painter.setPen(ink)
            painter.drawText(label, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, self.rate_labels[index])
        for index, box in enumerate(self.layout.boxes):
            colour = QColor(PALETTE[1] if index in self.infected else PALETTE[0])
            painter.setPen(QPen(ink, 2.6) if selected == ("box", index) else QPen(colour, 1.4))
            colour.setAlpha(_TINT)
            painter.setBrush(colour)
            painter.drawRoundedRect(box, 6, 6)
            painter.setPen(ink)
            self._write_in(painter, box, self._captions[index], self._symbols[index])

    @staticmethod
    def _write_in(painter: QPainter, box: QRectF, caption: str, symbol: str) -> None:
        centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
        shift = 7.0 if symbol else 0.0
        painter.setFont(font(12, bold=True))
        painter.drawText(box.translated(0, -shift), centred, caption)
        painter.setFont(font(12))
        painter.drawText(box.translated(0, shift), centred, symbol)


def draw_arrow(painter: QPainter, points: Floats, pen: QPen) -> None:
    """Draws a line through the points, with a head at the last."""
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
