"""Opening and saving projects: the questions on the window's thread, the work on the pool."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.messages import Message
from engine.project.document import ModelSettings, Project, RunSettings
from engine.project.reading import load
from engine.project.surveying import watched_data
from engine.project.writing import save
from engine.situation.replacing import is_of_another_place
from engine.store.analysis import Results
from engine.store.saving import results_of, with_results
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state import preferences
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.dialogs import Button
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.wording.bundled import example
from fracepi_gui.wording.text import message_text

PROJECT_SUFFIX = ".fracepi"
_EMPTY = Project(ModelSettings(""), RunSettings(200.0))


class Opened(NamedTuple):
    """What a project's file held."""

    project: Project
    results: Results
    remarks: Sequence[Message]  # about results that could not be read


def read_project(path: Path, loader: Callable[[Path], Project] = load) -> Opened:
    """A project with its saved results set apart, since the window keeps those in its store. For a worker."""
    project = loader(path)
    results, remarks = results_of(project)
    return Opened(with_results(project, Results())[0], results, remarks)


def write_project(project: Project, results: Results, path: Path) -> Sequence[Message]:
    """Saves a project with its results, and says which of them did not fit. For a worker."""
    whole, remarks = with_results(project, results)
    save(whole, path)
    return remarks


class ProjectFiles(QObject):
    """Replaces the open project only once its unsaved changes are saved or given up."""

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self._document = workspace.document
        self._opening = LatestOnlyQueue(workspace.pool)
        self._opened = 0  # counts projects, so that a late save is not credited to the next one
        self._document.replaced.connect(self._count_project)

    def choose_project(self) -> None:
        """Asks for a project's file, and opens it."""
        path = dialogs.file_to_open(self._window, self.tr("Open a project"), preferences.last_folder(), self._kinds())
        if path:
            self.when_safe(partial(self.open_project, path))

    def open_project(self, path: Path, *, is_example: bool = False) -> None:
        """Opens a project with its results. An example has no place of its own, so saving it asks for one."""
        place = None if is_example else path.absolute()
        self.open_when_read(lambda _: read_project(path, example if is_example else load), place)

    def open_when_read(self, read: Callable[[Job], Opened], place: Path | None, *, is_saved: bool = True) -> None:
        """Opens what `read` returns from a worker. Edits that were made meanwhile are asked about first."""
        before = self._document.project

        def loaded(opened: Opened) -> None:
            show = partial(self._show, opened, place, is_saved)
            if self._document.project is before:
                show()
            else:
                self.when_safe(show)

        failed = partial(self._workspace.exporter.explain, self.tr("The project was not opened"))
        self._opening.submit(Job(read, loaded, failed, title=self.tr("Opening…")))

    def start_empty(self, *, with_library: bool) -> None:
        """Begins a project with no model and no counts, and may open the library for it."""

        def begin() -> None:
            self._document.open(_EMPTY, None)
            if with_library:
                self._workspace.carry_out("choose-model", "")

        self.when_safe(begin)

    def when_safe(self, then: Callable[[], object]) -> None:
        """Goes on once unsaved changes are saved or given up."""
        commit_typing(self._window)
        if not self._document.modified:
            then()
            return
        question = self.tr("The project has changes or results that are not saved. Save them first?")
        buttons = Button.Save | Button.Discard | Button.Cancel
        answer = dialogs.ask(self._window, self.tr("Unsaved changes"), question, buttons)
        if answer == Button.Save:
            self.save(then=partial(self.when_safe, then))
        elif answer == Button.Discard:
            then()

    def save(self, *, elsewhere: bool = False, then: Callable[[], object] = lambda: None) -> None:
        """Writes the project and its results, asking where if it has no file yet."""
        if not commit_typing(self._window):
            return
        exporter = self._workspace.exporter
        path = self._document.path
        if elsewhere or path is None or self._has_left_its_place():
            path = exporter.ask_path(self.tr("Save the project"), PROJECT_SUFFIX, self._kinds())
        if (target := path) is None:
            return
        project = self._document.project
        results = self._workspace.store.results
        result_count = self._document.result_count
        opened = self._opened
        remarks: list[Message] = []

        def saved() -> None:
            if opened == self._opened:
                self._document.mark_saved(project, target, result_count)
            preferences.remember_project(target.absolute())
            self._tell(self.tr("Some results were not saved"), remarks)
            then()

        exporter.write(lambda _: remarks.extend(write_project(project, results, target)), target, saved)

    def _has_left_its_place(self) -> bool:
        """Whether counts of another place have replaced those of its file, which saving would then overwrite."""
        saved = self._document.saved
        project = self._document.project
        if saved is None or not (saved.data and project.data) or saved.title == project.title:
            return False
        data = watched_data(project)
        return data.recipe != watched_data(saved).recipe and is_of_another_place(saved, data)

    def _show(self, opened: Opened, path: Path | None, is_saved: bool) -> None:
        if path:
            preferences.remember_folder(path.parent)
            preferences.remember_project(path)
        self._document.open(opened.project, path, is_saved=is_saved, results=opened.results)
        self._tell(self.tr("Some results were not opened"), opened.remarks)

    def _tell(self, title: str, remarks: Sequence[Message]) -> None:
        if remarks:
            dialogs.tell(self._window, title, "\n".join(map(message_text, remarks)))

    def _count_project(self) -> None:
        self._opened += 1

    def _kinds(self) -> str:
        return self.tr("FracEpi projects (*.fracepi)")
