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
from fracepi_gui.widgets.caveats import Caveats
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.wording.text import error_text


class SeriesDialog(QDialog):
    """Reads on a worker, and keeps its button off until there is something to apply. `action` is that button's text."""

    def __init__(self, parent: QWidget, document: Document, pool: JobPool, title: str, action: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.document = document
        self._queue = LatestOnlyQueue(pool)
        self._action = action
        self.canvas = Canvas()
        self.state = Paragraph()
        self.bar = QProgressBar(textVisible=False)
        self.error = Notice()
        self.warnings = Caveats(narrow=True)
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
        self.columns = QHBoxLayout()
        self.footer = QHBoxLayout()
        right = QVBoxLayout()
        right.addWidget(self.canvas, 3)
        right.addWidget(scrolling(messages), 2)
        self.columns.addLayout(right, 1)
        self.footer.addStretch()
        self.footer.addWidget(self.bar)
        self.footer.addWidget(self.buttons)
        self.column = QVBoxLayout(self)
        self.column.addLayout(self.columns, 1)
        self.column.addLayout(self.footer)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def start(self, work: Callable[[Watch], Any], show: Callable[[Any], None]) -> None:
        """Runs `work` on a worker in place of any that is under way, and passes its result to `show`."""

        def finish(result: Any) -> None:
            self.bar.hide()
            show(result)

        self.allow(False)
        self.state.show_text(self.tr("Reading…"))
        self.bar.setMaximum(0)
        self.bar.show()
        self._queue.submit(Job(lambda job: work(job.watch), finish, self.fail, progressed=self._advance))

    def allow(self, allowed: bool) -> None:
        """Switches the dialog's button on or off."""
        self.use.setEnabled(allowed)
        self.use.setDefault(allowed)

    def _advance(self, share: float) -> None:
        self.bar.setMaximum(100)
        self.bar.setValue(round(100 * share))

    def fail(self, error: Exception) -> None:
        """Shows why the work gave no result."""
        self.bar.hide()
        self.state.show_text("")
        self.error.show_text("" if isinstance(error, Cancelled) else error_text(error))

    def apply(self, project: Project) -> None:
        """Gives the document the changed project, as one step to undo, and closes the dialog."""
        self.document.edit(project, self._action[0].lower() + self._action[1:])
        super().accept()

    def done(self, result: int) -> None:
        self._queue.clear()
        super().done(result)
