"""The typeset equations, as they are really solved."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from engine.messages import InputError
from engine.model.lowering import Variant
from engine.project.edits import model_of
from engine.project.variant import variant_of
from fracepi_gui.editors.model.export_button import ExportButton
from fracepi_gui.export.drawing import Drawing, save_drawing
from fracepi_gui.export.exporter import Exporter
from fracepi_gui.export.typesetting import draw_equations
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import error_text


class _Sheet(QWidget):
    drawing: Drawing | None = None

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.drawing:
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setClipRect(event.rect())
                self.drawing.paint(painter, self.palette().text().color())


class EquationsView(QWidget):
    """Typesets the document's equations on a worker, and only while it is on show."""

    def __init__(self, document: Document, pool: JobPool, exporter: Exporter) -> None:
        super().__init__()
        self._document = document
        self._queue = LatestOnlyQueue(pool)
        self._wanted: tuple[str, Variant] | None = None
        self.sheet = _Sheet()
        self.problem = Notice()
        self._key = Paragraph(quiet=True)
        self.export = ExportButton(exporter, self.tr("equations"), self._writer)
        area = QScrollArea()
        set_role(area, "card")
        area.setWidget(self.sheet)
        self.sheet.setAutoFillBackground(False)
        row = QHBoxLayout()
        row.addWidget(self._key, 1)
        row.addWidget(self.export)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(row)
        layout.addWidget(self.problem)
        layout.addWidget(area)
        document.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        project = self._document.project
        try:
            wanted = (project.model.equations, variant_of(project)) if model_of(project) else None
        except InputError:
            wanted = None
        self.sheet.setEnabled(wanted is not None)  # the last good equations stay, greyed
        self.export.setEnabled(wanted is not None)
        if wanted and wanted != self._wanted:
            self._wanted = wanted
            key = self.tr("The equations that are solved.")
            if wanted[1].fractional:
                key = self.tr("ᶜD is the Caputo fractional derivative.")
            self._key.show_text(key)
            self._queue.submit(Job(lambda job: draw_equations(*wanted, job.cancel), self._show, self._fail))

    def _show(self, drawing: Drawing | None) -> None:
        self.problem.hide()
        self.sheet.drawing = drawing
        self.sheet.resize(drawing.size.toSize() if drawing else self.sheet.minimumSize())
        self.sheet.update()

    def _fail(self, error: Exception) -> None:
        self._show(None)
        self.problem.show_text(error_text(error))

    def _writer(self) -> Callable[[Path], None]:
        assert self._wanted is not None
        draw = partial(draw_equations, *self._wanted)
        return lambda path: save_drawing(draw(), path)
