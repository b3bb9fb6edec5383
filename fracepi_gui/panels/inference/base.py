"""A dialog with choices on the left, and on the right the plot and table of a long job."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from engine.cancel import Cancelled, Watch
from engine.messages import InputError, Message
from engine.project.document import Project
from engine.project.kept_fits import with_kept_fit
from engine.project.variant import parameters_in_use
from engine.results.sheet import Column
from fracepi_gui.export.tables import figure_sheet
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.legend import Legend
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.text import bullets, error_text

if TYPE_CHECKING:
    from engine.comparison.refitting import Fitted


class InferenceDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.document, self.pool, self.files, self._queue = document, pool, files, LatestOnlyQueue(pool)
        self._action, self._running = "", False
        self.columns: Sequence[Column] = ()
        self.about, self.verdict = Paragraph(quiet=True), Paragraph(bold=True)
        self.canvas, self.legend, self.table = Canvas(), Legend(), ReadingTable([], wide=True)
        self.error, self.warnings = Notice(), Notice(warning=True)
        self.bar, self.run = QProgressBar(maximum=100), QPushButton(default=True)
        self.export_csv = QPushButton(self.tr("Export the table…"), autoDefault=False)
        self.export_png = QPushButton(self.tr("Export the plot…"), autoDefault=False)
        self.export_curves = QPushButton(self.tr("Export the curves…"), autoDefault=False)
        self.choices, self.footer = QVBoxLayout(), QHBoxLayout()
        self._fits: Mapping[str, Fitted] = {}
        self.keep = QPushButton(self.tr("Keep these fits in the project"), autoDefault=False)
        self.footer.addWidget(self.keep)
        self._lay_out()
        self.keep.clicked.connect(self.keep_result)
        self.run.clicked.connect(self.start_or_cancel)
        self.legend.toggled.connect(self._choose)
        self.export_csv.clicked.connect(self._export_table)
        self.export_curves.clicked.connect(self._export_curves)
        self.export_png.clicked.connect(lambda: files.export_figure(self.canvas.figure_in_view()))

    def _lay_out(self) -> None:
        side, results, close = QWidget(), QWidget(), QPushButton(self.tr("Close"), autoDefault=False)
        left, below, right, footer = QVBoxLayout(side), QVBoxLayout(results), QVBoxLayout(), self.footer
        left.addWidget(self.about)
        left.addLayout(self.choices)
        for widget in (self.run, self.bar, self.error):
            left.addWidget(widget)
        self.below, self.right = below, right
        for part in (self.verdict, self.table, self.warnings):
            below.addWidget(part)
        for column in (left, below):
            column.setContentsMargins(0, 0, 4, 0)
            column.addStretch(1)
        right.addWidget(self.legend)
        right.addWidget(self.canvas, 3)
        right.addWidget(scrolling(results), 2)
        footer.addStretch()
        for button in (self.export_csv, self.export_curves, self.export_png, close):
            footer.addWidget(button)
        body, layout = QHBoxLayout(), QVBoxLayout(self)
        body.addWidget(area := scrolling(side))
        body.addLayout(right, 1)
        area.setFixedWidth(290)
        layout.addLayout(body, 1)
        layout.addLayout(footer)
        close.clicked.connect(self.reject)
        self.resize(QSize(1280, 680).boundedTo(self.screen().availableSize()))

    def introduce(self, title: str, about: str, action: str) -> None:
        self.setWindowTitle(title)
        self.about.show_text(about)
        self._action = action
        self.clear()

    def work(self) -> Callable[[Watch], Any]:
        """What is to run on a worker, with the choices as they are now."""
        raise NotImplementedError

    def present(self, result: Any) -> None:
        raise NotImplementedError

    def idle_figure(self) -> Figure:
        return figure_of_fits(self.document.project, {})

    def clear(self) -> None:
        """Results go as soon as a choice that they rest on changes."""
        self._queue.clear()
        self.error.show_text("")
        self.show_results((), ())
        self.offer_to_keep({})
        self.show_figure(self.idle_figure())
        self._set_running(False)

    def show_results(self, columns: Sequence[Column], warnings: Sequence[Message], verdict: str = "") -> None:
        self.show_table(columns)
        self.verdict.show_text(verdict)
        self.warnings.show_text(bullets(warnings))
        self.offer_export(columns)

    def offer_export(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        for button in (self.export_csv, self.export_curves, self.export_png):
            button.setEnabled(bool(columns))

    def show_table(self, columns: Sequence[Column]) -> None:
        self.table.show_columns(columns)

    def show_figure(self, figure: Figure) -> None:
        self.canvas.is_zoomed = False
        self.canvas.show_figure(figure)
        self.legend.show_marks(figure.marks)

    def heading(self, key: str) -> str:
        return heading(key, self.document.project)

    def offer_to_keep(self, fits: "Mapping[str, Fitted]") -> None:
        self._fits = fits
        self.keep.setVisible(bool(fits))
        self.keep.setEnabled(True)

    def keep_result(self) -> None:
        project = self.document.project
        for name, fitted in self._fits.items():
            project = with_kept_fit(project, name, fitted.result.project, fitted.result.loss)
        self.document.edit(project, self.tr("keep the fits"))
        self.keep.setEnabled(False)

    def start_or_cancel(self) -> None:
        was_running = self._running
        if not (was_running or commit_typing(self)):
            return
        self.clear()
        if was_running:
            return
        work = self.work()
        self._set_running(True)
        self._queue.submit(Job(lambda job: work(job.watch), self._finish, self.fail, progressed=self._advance))

    def _set_running(self, running: bool) -> None:
        self._running = running
        self.run.setText(self.tr("Cancel") if running else self._action)
        self.bar.setVisible(running)
        self.bar.setValue(0)

    def _advance(self, share: float) -> None:
        self.bar.setValue(round(100 * share))

    def _finish(self, result: Any) -> None:
        self._set_running(False)
        self.present(result)

    def fail(self, error: Exception) -> None:
        self._set_running(False)
        self.error.show_text("" if isinstance(error, Cancelled) else error_text(error))

    def _choose(self, key: str, visible: bool) -> None:
        figure = self.canvas.figure
        marks = tuple(replace(mark, visible=visible) if mark.key == key else mark for mark in figure.marks)
        self.canvas.show_figure(replace(figure, marks=marks))

    def _export_table(self) -> None:
        columns = self.columns
        self.files.export_table(self.tr("table"), lambda _: columns)

    def _export_curves(self) -> None:
        figure = self.canvas.figure
        self.files.export_table(self.tr("curves"), lambda _: figure_sheet(figure))

    def done(self, result: int) -> None:
        self._queue.clear()
        super().done(result)


def names_in_use(project: Project) -> list[str]:
    try:
        return parameters_in_use(project)
    except InputError:  # running the job will say what is wrong with the model
        return list(project.parameters)
