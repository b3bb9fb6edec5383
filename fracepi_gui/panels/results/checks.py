"""Two plots by which to judge a fit: what it leaves unexplained, and how its starts fared."""

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.figure import INK, PALETTE, Figure, Mark
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.solving import Solving
from fracepi_gui.widgets.labels import Paragraph

_CLOSEST = 1e-4  # what is nearer than this to the best is drawn at it


class _Check(QWidget):
    """Drawn only while it is on show."""

    def __init__(self, explanation: str) -> None:
        super().__init__()
        self.canvas, about, layout = Canvas(), Paragraph(explanation, quiet=True), QHBoxLayout(self)
        self.canvas.reads_out = False
        self.canvas.setMinimumHeight(110)
        about.setFixedWidth(190)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(about)

    def figure(self) -> Figure:
        raise NotImplementedError

    def refresh(self) -> None:
        if self.isVisible():
            self.canvas.show_figure(self.figure())

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()


class ResidualsView(_Check):
    def __init__(self, solving: Solving) -> None:
        super().__init__(
            self.tr("Each count less the curve. They should scatter around zero, with no long runs on one side.")
        )
        self._solving = solving
        solving.changed.connect(self.refresh)

    def figure(self) -> Figure:
        curves = self._solving.curves
        if curves is None or self._solving.error or not (residuals := curves.main.residuals):
            return Figure()
        colours = [INK] if len(residuals) == 1 else PALETTE
        marks = [
            Mark(name, name, x, y, colours[index % len(colours)], "points")
            for index, (name, (x, y)) in enumerate(residuals.items())
        ]
        span = min(float(mark.x[0]) for mark in marks), max(float(mark.x[-1]) for mark in marks)
        zero = Mark("zero", "", np.array(span), np.zeros(2), INK, "guide")
        return Figure((*marks, zero), curves.main.project.timeline.dated).framed(span)


class StartsView(_Check):
    def __init__(self, fitting: Fitting) -> None:
        super().__init__(
            self.tr(
                "One line for each start of the last fit: how far its error was above the best, as a share, try by "
                "try. Several should reach the bottom."
            )
        )
        self._fitting = fitting
        fitting.changed.connect(self.refresh)

    def figure(self) -> Figure:
        courses = [np.array(course) for course in (self._fitting.result.loss_histories if self._fitting.result else ())]
        if not courses:
            return Figure()
        best = min(course[-1] for course in courses)
        marks = tuple(
            Mark(
                "start",
                "",
                np.arange(1.0, len(course) + 1),
                np.clip((course - best) / (abs(best) or 1.0), _CLOSEST, 1 / _CLOSEST**0.5),
                PALETTE[index % len(PALETTE)],
                "solid",
            )
            for index, course in enumerate(courses)
        )
        return Figure(marks, log=True).framed((1.0, float(max(map(len, courses)))))
