"""Opening, saving and exporting: the questions on the window's thread, the work on the pool."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

import resources
from engine.cancel import Cancelled
from engine.data.recipe import Recipe
from engine.project.attaching import read_awaited_from, with_awaited
from engine.project.document import DataSet, FitSettings, Project
from engine.project.reading import load
from engine.project.writing import save
from fracepi_gui.editors.data.importing.dialog import ImportDialog
from fracepi_gui.editors.data.update_dialog import UpdateDialog
from fracepi_gui.export.exporter import Exporter
from fracepi_gui.state import preferences
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.dialogs import Button
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.wording.bundled import example
from fracepi_gui.wording.text import error_text

PROJECT_SUFFIX = ".fracepi"


class Files(Exporter):
    started_afresh = Signal()  # counts were taken into a new project
    updated = Signal()  # from a newer file

    def __init__(self, window: QWidget, document: Document, pool: JobPool) -> None:
        super().__init__(window, document, pool)
        self._window, self._document, self._pool, self._opening = window, document, pool, LatestOnlyQueue(pool)
        self._opened = 0  # counts projects, so that a late save is not credited to the next one
        document.replaced.connect(self._count_project)

    def open_any(self, path: Path, *, afresh: bool = False) -> None:
        if path.suffix.casefold() == PROJECT_SUFFIX:
            self.when_safe(partial(self.open_project, path))
        else:
            self.open_counts(path, afresh=afresh)

    def choose_project(self) -> None:
        if path := dialogs.file_to_open(self._window, self.tr("Open a project"), self.folder, self._projects()):
            self.when_safe(partial(self.open_project, path))

    def open_project(self, path: Path, *, is_example: bool = False) -> None:
        """An example has no place of its own, so saving it asks for one."""
        before, place = self._document.project, None if is_example else path.absolute()

        def loaded(project: Project) -> None:
            show = partial(self._show, project, place)
            show() if self._document.project is before else self.when_safe(show)

        failed = partial(self.explain, self.tr("The project was not opened"))
        self._opening.submit(
            Job(lambda _: (example if is_example else load)(path), loaded, failed, title=self.tr("Opening…"))
        )

    def _show(self, project: Project, path: Path | None) -> None:
        if path:
            self.folder = path.parent
            preferences.remember_project(path)
        self._document.open(project, path)

    def _count_project(self) -> None:
        self._opened += 1

    def choose_counts(self, *, afresh: bool = False) -> None:
        if path := dialogs.file_to_open(self._window, self.tr("Open counts"), self.folder, dialogs.table_kinds()):
            self.open_counts(path, afresh=afresh)

    def open_counts(self, path: Path, *, afresh: bool = False) -> None:
        """`afresh` begins another project with them. Otherwise a project that awaits a file tries its recipes first."""
        self.folder, path = path.absolute().parent, path.absolute()
        project = self._document.project

        def begin() -> None:
            self._show(replace(example(resources.FIRST_EXAMPLE), title="", data=(), fit=FitSettings()), None)
            self._import(path).accepted.connect(self.started_afresh)

        def attach(series: list[DataSet]) -> None:
            if self._document.project.awaited == project.awaited:
                self._document.edit(with_awaited(self._document.project, series), self.tr("attach the counts"))

        def unsuited(error: Exception) -> None:
            if not isinstance(error, Cancelled):
                text = self.tr(
                    "This is not the file that the project was made for. {cause} Counts of another kind or period "
                    "start a new analysis with this model; Undo brings the project back."
                )
                self._import(path).remark.show_text(text.format(cause=error_text(error)))

        if afresh:
            self.when_safe(begin)
        elif project.awaited:
            self._opening.submit(
                Job(
                    lambda job: read_awaited_from(project, path, job.watch), attach, unsuited, title=self.tr("Reading…")
                )
            )
        else:
            self._import(path)

    def _import(self, path: Path) -> ImportDialog:
        dialog = ImportDialog(self._window, self._document, self._pool, Recipe(path))
        dialog.open()
        return dialog

    def paste_counts(self) -> None:
        if (text := QGuiApplication.clipboard().text()).strip():
            ImportDialog(self._window, self._document, self._pool, Recipe(), pasted=text).open()
        else:
            advice = self.tr("Select the cells in the spreadsheet, with their headings, and copy them first.")
            dialogs.tell(self._window, self.tr("There is nothing to paste"), advice)

    def update_counts(self, name: str | None = None) -> None:
        """Every series that came from the same file as this one, or as the first."""
        known = [data for data in self._document.project.data if data.recipe and data.recipe.file]
        files = {data.name: data.recipe.file for data in known if data.recipe and data.recipe.file}
        old = files.get(name or next(iter(files), ""))
        title = self.tr("Choose the newer file")
        if old and (path := dialogs.file_to_open(self._window, title, old.parent, dialogs.table_kinds())):
            names = [name for name, file in files.items() if file == old]
            dialog = UpdateDialog(self._window, self._document, self._pool, names, path.absolute())
            dialog.accepted.connect(self.updated)
            dialog.open()

    def when_safe(self, then: Callable[[], object]) -> None:
        """Go on once unsaved changes are saved or given up."""
        commit_typing(self._window)
        if not self._document.modified:
            then()
            return
        question = self.tr("The project has changes that are not saved. Save them first?")
        answer = dialogs.ask(
            self._window, self.tr("Unsaved changes"), question, Button.Save | Button.Discard | Button.Cancel
        )
        if answer == Button.Save:
            self.save(then=partial(self.when_safe, then))
        elif answer == Button.Discard:
            then()

    def save(self, *, elsewhere: bool = False, then: Callable[[], object] = lambda: None) -> None:
        if not commit_typing(self._window):
            return
        path = self._document.path
        if elsewhere or path is None:
            path = self.ask_path(self.tr("Save the project"), PROJECT_SUFFIX, self._projects())
        if (target := path) is None:
            return
        project, opened = self._document.project, self._opened

        def saved() -> None:
            if opened == self._opened:
                self._document.mark_saved(project, target)
            preferences.remember_project(target.absolute())
            then()

        self.write(lambda _: save(project, target), target, saved)

    @property
    def folder(self) -> Path:
        return preferences.last_folder()

    @folder.setter
    def folder(self, folder: Path) -> None:
        preferences.remember_folder(folder)

    def _projects(self) -> str:
        return self.tr("FracEpi projects (*.fracepi)")
