"""What the dialogs that read a file share: a curve, its messages, progress, and one button that applies the result."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QProgressBar, QVBoxLayout, QWidget

from engine.cancel import Cancelled, Watch
from engine.project.document import Project
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.wording.text import error_text


class SeriesDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, title: str, action: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.document, self._queue, self._action = document, LatestOnlyQueue(pool), action
        self.canvas, self.state, self.bar = Canvas(), Paragraph(), QProgressBar(textVisible=False)
        self.error, self.warnings = Notice(), Notice(warning=True)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        self.use = self.buttons.addButton(action, QDialogButtonBox.ButtonRole.AcceptRole)
        self.bar.setFixedWidth(200)

        messages = QWidget()
        below = QVBoxLayout(messages)
        below.setContentsMargins(0, 0, 0, 0)
        for widget in (self.error, self.state, self.warnings):
            below.addWidget(widget)
        below.addStretch()
        right, self.columns, self.footer = QVBoxLayout(), QHBoxLayout(), QHBoxLayout()
        right.addWidget(self.canvas, 3)
        right.addWidget(scrolling(messages), 2)
        self.columns.addLayout(right, 1)
        self.footer.addStretch()
        self.footer.addWidget(self.bar)
        self.footer.addWidget(self.buttons)
        layout = QVBoxLayout(self)
        layout.addLayout(self.columns, 1)
        layout.addLayout(self.footer)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def changed_project(self) -> Project | None:
        raise NotImplementedError

    def start(self, work: Callable[[Watch], Any], show: Callable[[Any], None]) -> None:
        def finish(result: Any) -> None:
            self.bar.hide()
            show(result)

        self.allow(False)
        self.state.show_text(self.tr("Reading…"))
        self.bar.setMaximum(0)
        self.bar.show()
        self._queue.submit(Job(lambda job: work(job.watch), finish, self._fail, progressed=self._advance))

    def allow(self, allowed: bool) -> None:
        self.use.setEnabled(allowed)
        self.use.setDefault(allowed)

    def _advance(self, share: float) -> None:
        self.bar.setMaximum(100)
        self.bar.setValue(round(100 * share))

    def _fail(self, error: Exception) -> None:
        self.bar.hide()
        self.state.show_text("")
        self.error.show_text("" if isinstance(error, Cancelled) else error_text(error))

    def accept(self) -> None:
        if project := self.changed_project():
            self.document.edit(project, self._action[0].lower() + self._action[1:])
            super().accept()

    def done(self, result: int) -> None:
        self._queue.clear()
        super().done(result)
