"""Writing tables and figures to files: the questions on the window's thread, the writing on the pool."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QLocale, QObject, Signal
from PySide6.QtWidgets import QApplication, QWidget

from engine.cancel import Cancelled
from engine.files import write_atomically
from engine.results.sheet import CsvStyle, csv_bytes
from fracepi_gui.export.dialog import FigureDialog
from fracepi_gui.export.painter import AnyFigure
from fracepi_gui.plot.figure import Figure
from fracepi_gui.state import preferences
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool
from fracepi_gui.widgets import dialogs
from fracepi_gui.wording.text import error_text, file_stem

if TYPE_CHECKING:
    from pandas import DataFrame


class Exporter(QObject):
    """Asks where a file should go, writes it in the background, and says how that went."""

    remarked = Signal(str)

    def __init__(self, window: QWidget, document: Document, pool: JobPool) -> None:
        super().__init__(window)
        self._window = window
        self._document = document
        self._pool = pool

    def export_table(
        self, ending: str, sheet: "Callable[[Job], DataFrame]", *, hub: bool = False, name: str = ""
    ) -> None:
        """Writes a CSV file. The kind of file picks its style; a forecast `hub` takes only the international one."""
        kinds: dict[CsvStyle, str] = {"international": self.tr("CSV with commas and decimal points (*.csv)")}
        if not hub:
            kinds["brazilian"] = self.tr("CSV for a Brazilian spreadsheet (*.csv)")
        usual = preferences.recall("csv") or ("brazilian" if QLocale().decimalPoint() == "," else "international")
        styles = sorted(kinds, key=lambda style: style != usual)
        offered = ";;".join(kinds[style] for style in styles)
        proposal = self._proposal(f"_{ending}.csv")
        proposal = proposal.with_name(name) if name else proposal
        path, kind = dialogs.file_to_write(self._front, self.tr("Export a table"), proposal, offered)
        if path is None:
            return
        style = next((style for style in styles if kinds[style] == kind), styles[0])
        preferences.remember_folder(path.parent)
        if not hub:
            preferences.remember("csv", style)
        self.write(lambda job: write_atomically(path, csv_bytes(sheet(job), job.cancel, style)), path)

    def export_figure(self, figure: AnyFigure, parts: Mapping[str, Figure] | None = None) -> None:
        """Opens the dialog that sizes and words a figure. `parts` can be written beside it, each under its name."""
        if isinstance(figure, Figure):
            marks = tuple(mark for mark in figure.marks if mark.key != "preview")
            figure = replace(figure, marks=marks, heading=self._document.project.title)
        FigureDialog(self._front, self._pool, figure, parts or {}, self.ask_path, self.remarked.emit).open()

    def export(self, title: str, ending: str, kinds: str, write: Callable[[Path], None]) -> None:
        """Asks for a path, and has `write` fill it on a worker."""
        if path := self.ask_path(title, ending, kinds):
            self.write(lambda _: write(path), path)

    def ask_path(self, title: str, ending: str, kinds: str) -> Path | None:
        """Asks for a file to write, proposing the project's name with this ending."""
        path, _ = dialogs.file_to_write(self._front, title, self._proposal(ending), kinds)
        if path:
            preferences.remember_folder(path.parent)
        return path

    def write(self, work: Callable[[Job], None], path: Path, then: Callable[[], None] = lambda: None) -> None:
        """Runs `work` on the thread that writes files, and `then` once it has succeeded."""

        def written(_: Any) -> None:
            self.remarked.emit(self.tr("Saved {path}").format(path=path))
            then()

        failed = partial(self.explain, self.tr("The file was not written"))
        title = self.tr("Writing {name}…").format(name=path.name)
        self._pool.start(Job(work, written, failed, title=title), writes=True)

    def explain(self, title: str, error: Exception) -> None:
        """Tells the user of a failure. Cancelling is none."""
        if not isinstance(error, Cancelled):
            dialogs.tell(self._front, title, error_text(error))

    def _proposal(self, ending: str) -> Path:
        document = self._document
        stem = document.path.stem if document.path else file_stem(document.project.title)
        return preferences.last_folder() / ((stem or self.tr("project")) + ending)

    @property
    def _front(self) -> QWidget:
        """The dialog in front, if there is one, or it would hide what opens next."""
        return QApplication.activeModalWidget() or self._window
