"""MathML → a drawing of the equations, aligned on their equals signs. For a worker's thread."""

import re
import threading
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from PySide6.QtCore import QByteArray, QRectF, QSizeF
from PySide6.QtGui import QColor, QPainter
from PySide6.QtSvg import QSvgRenderer

from engine.cancel import NEVER, CancelFlag
from engine.messages import InputError
from engine.model.checked import read_model
from engine.model.lowering import Variant
from engine.model.mathml import typeset
from fracepi_gui.export.drawing import Drawing

MAX_LINES = 300
_LONGEST = 20_000  # characters of MathML in a line
_SIZE = 17
_MARGIN, _LEADING = 12.0, 7.0
_TYPESETTING = threading.Lock()  # ziamath reads its font through one shared file position


class _Piece(NamedTuple):
    svg: str
    box: QRectF  # with the baseline at y = 0


@lru_cache(maxsize=1024)
def _piece(mathml: str) -> _Piece:
    with _TYPESETTING:
        import ziamath

        ziamath.config.svg2 = False  # Qt reads only SVG Tiny
        svg = ziamath.Math(f'<math display="block"><mrow>{mathml}</mrow></math>', size=_SIZE).svg()
    return _Piece(svg, _view_box(svg))


def _view_box(svg: str) -> QRectF:
    return QRectF(*map(float, re.findall(r'viewBox="([^"]*)"', svg)[0].split()))


def _as_group(svg: str, box: QRectF) -> str:
    shift = box.topLeft() - _view_box(svg).topLeft()
    content = svg.partition(">")[2].removesuffix("</svg>")
    return f'<g transform="translate({shift.x():.2f} {shift.y():.2f})">{content}</g>'


def draw_equations(equations: str, variant: Variant, cancel: CancelFlag = NEVER) -> Drawing:
    """The model's equations under one kind of memory, typeset with their equals signs in a column."""
    lines = list(islice(typeset(read_model(equations), variant), MAX_LINES + 1))
    if len(lines) > MAX_LINES or any(len(right) > _LONGEST for _, right in lines):
        raise InputError("too-long-to-typeset", limit=MAX_LINES)
    rows = []
    for line in lines:
        cancel.check()
        rows.append([_piece(part or "<mspace/>") for part in line])
    middle = _MARGIN + max(left.box.width() for left, _ in rows)
    y = _MARGIN
    placed = []
    for left, right in rows:
        y -= min(left.box.top(), right.box.top(), -0.7 * _SIZE)
        placed += [
            (left.svg, left.box.translated(middle - left.box.right(), y)),
            (right.svg, right.box.translated(middle + 3, y)),
        ]
        y += max(left.box.bottom(), right.box.bottom(), 0.2 * _SIZE) + _LEADING

    def paint(painter: QPainter, ink: QColor) -> None:
        for svg, box in placed:
            if not painter.hasClipping() or painter.clipBoundingRect().intersects(box):
                coloured = svg.replace('"black"', f'"{ink.name()}"').replace("<svg ", f'<svg fill="{ink.name()}" ', 1)
                QSvgRenderer(QByteArray(coloured.encode())).render(painter, box)

    size = QSizeF(max(box.right() for _, box in placed) + _MARGIN, y - _LEADING + _MARGIN)
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" width="{size.width():.0f}" height="{size.height():.0f}">'
    parts = (_as_group(svg, box) for svg, box in placed)
    return Drawing(size, paint, f'{opening}<rect width="100%" height="100%" fill="white"/>{"".join(parts)}</svg>')
