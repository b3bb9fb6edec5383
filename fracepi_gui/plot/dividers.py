"""Upright lines on a plot that can be dragged along its time axis."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QObject, Qt, Signal

from engine.data.timeline import Moment, moment_at
from engine.project.document import Project
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.figure import ORANGE, VERMILION

_GRIP_HEIGHT = 0.82  # as a share of the frame's


def nearest_point(project: Project, position: float) -> Moment:
    """The time of the closest observation."""
    positions = np.concatenate([data.series.positions for data in project.data])
    return moment_at(float(positions[np.abs(positions - position).argmin()]), project.timeline.dated)


class Dividers(QObject):
    """Lets the user move dates, such as the ends of a fit, by dragging lines on a canvas."""

    moved = Signal(int, float)  # which line, and where it was let go

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.lines: list[Any] = []  # reused, so that none is left for the collector on a worker's thread

    def show_at(self, positions: Sequence[float]) -> None:
        """Shows one line at each position."""
        while len(self.lines) < len(positions):
            line = pg.InfiniteLine(movable=True, pen=pg.mkPen(ORANGE, width=1.5), hoverPen=pg.mkPen(VERMILION, width=3))
            line.addMarker("<|>", position=_GRIP_HEIGHT, size=7)
            line.setCursor(Qt.CursorShape.SizeHorCursor)
            line.setZValue(2)
            line.sigPositionChangeFinished.connect(partial(self._let_go, len(self.lines)))
            self._canvas.getViewBox().addItem(line, ignoreBounds=True)
            self.lines.append(line)
        self._canvas.keep_clear(positions)
        for index, line in enumerate(self.lines):
            line.setVisible(index < len(positions))
            if index < len(positions) and not line.moving:
                line.setValue(positions[index])

    def _let_go(self, index: int, line: Any) -> None:
        self.moved.emit(index, float(line.value()))
