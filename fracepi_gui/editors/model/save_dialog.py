"""Saving the model in the user's own library."""

from pathlib import Path

from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from engine.project.library import entries_in, own_folder, path_for, save_own
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import error_text


class SaveModelDialog(EditDialog):
    """Asks for a name and writes the model to the library. The project itself does not change."""

    def __init__(self, parent: QWidget, document: Document, pool: JobPool) -> None:
        super().__init__(parent, document, self.tr("Save as my model"))
        self._pool = pool
        self._job: Job | None = None
        self.name = QLineEdit(document.project.model.name)
        self.description = QLineEdit()
        self.name.selectAll()
        add_row(self.form, self.tr("Name"), self.name)
        add_row(self.form, self.tr("Description"), self.description)
        remark = self.tr("The equations and the parameters are kept in your library. The counts are not.")
        self.form.addRow(Paragraph(remark, quiet=True))

    def accept(self) -> None:
        name = self.name.text().strip()
        self.ok.setEnabled(False)
        self._job = self._pool.start(Job(lambda _: path_for(name, entries_in(own_folder())), self._write, self._fail))

    def _write(self, path: Path) -> None:
        project = self.document.project
        name = self.name.text()
        description = self.description.text()
        question = self.tr("You already have a model called “{name}”. Replace it?").format(name=name)
        answers = dialogs.Button.Yes | dialogs.Button.No
        if path.exists() and dialogs.ask(self, self.windowTitle(), question, answers) != dialogs.Button.Yes:
            self.ok.setEnabled(True)
            return
        job = Job(lambda _: save_own(project, name, description, path), lambda _: QDialog.accept(self), self._fail)
        self._job = self._pool.start(job, writes=True)

    def _fail(self, error: Exception) -> None:
        self.ok.setEnabled(True)
        self.error.show_text(error_text(error))

    def done(self, result: int) -> None:
        if self._job:
            self._job.drop()
        super().done(result)
