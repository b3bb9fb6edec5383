"""Bringing counts into the window: from a file, from the clipboard, from a newer file, or from one region."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from engine.cancel import Cancelled
from engine.data.recipe import Recipe
from engine.project.attaching import read_awaited_from, with_awaited
from engine.project.document import DataSet, ModelSettings, Project, RunSettings
from engine.project.edits import with_regions
from engine.project.titles import title_for
from engine.situation.region_report import RegionTrends
from engine.store.analyses import REGION_TRENDS
from engine.store.analysis import Results
from fracepi_gui.editors.data.importing.dialog import ImportDialog
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.shell.files import PROJECT_SUFFIX, Opened, ProjectFiles
from fracepi_gui.shell.updates import WeeklyUpdates, file_of
from fracepi_gui.state import preferences
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.wording.bundled import bundled_text
from fracepi_gui.wording.text import error_text, message_text

_BLANK = Project(ModelSettings(""), RunSettings(1.0))


class CountsFiles(QObject):
    """Opens the dialogs that read counts, and then the page that answers for them."""

    def __init__(self, window: QWidget, workspace: Workspace, files: ProjectFiles) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self._document = workspace.document
        self._files = files
        self._updates = WeeklyUpdates(window, workspace)
        self._attaching = LatestOnlyQueue(workspace.pool)

    def open_any(self, path: Path, *, afresh: bool = False) -> None:
        """Opens a project, or counts that may carry on the open one. With `afresh`, counts begin their own."""
        if path.suffix.casefold() == PROJECT_SUFFIX:
            self._files.when_safe(partial(self._files.open_project, path))
        elif afresh:
            self.begin_project(path)
        else:
            self._updates.update_or(path, partial(self.open_counts, path))

    def choose_counts(self) -> None:
        """Asks for a file, or one for each year, and reads the counts into the open project."""
        if paths := self._ask_for_counts():
            self.open_counts(paths[0], paths[1:])

    def choose_for_new_project(self, page: str = "situation") -> None:
        """Asks for a file, begins a project with its counts, and shows that page."""
        if paths := self._ask_for_counts():
            self.begin_project(paths[0], page, paths[1:])

    def begin_project(self, path: Path, page: str = "situation", joined: Sequence[Path] = ()) -> None:
        """Begins a project with the counts of a file, and shows that page."""
        self._begin(partial(self._import, path=path, joined=joined), page)

    def open_counts(self, path: Path, joined: Sequence[Path] = ()) -> None:
        """Reads counts into the open project. One that awaits a file tries its own recipes first."""
        project = self._document.project
        if joined or not project.awaited:
            self._import(self._document, path, joined).accepted.connect(self._show_answer)
            return
        read = partial(read_awaited_from, project, path.absolute())
        attach = partial(self._attach, project)
        unsuited = partial(self._import_unsuited, path)
        self._attaching.submit(Job(lambda job: read(job.watch), attach, unsuited, title=self.tr("Reading…")))

    def paste_counts(self, *, afresh: bool = False) -> None:
        """Reads the cells on the clipboard into the open project, or `afresh` into one of their own."""
        text = QGuiApplication.clipboard().text()
        if not text.strip():
            advice = self.tr("Select the cells in the spreadsheet, with their headings, and copy them first.")
            dialogs.tell(self._window, self.tr("There is nothing to paste"), advice)
        elif afresh:
            self._begin(partial(self._open_dialog, recipe=Recipe(), pasted=text), "situation")
        else:
            self._open_dialog(self._document, Recipe(), text).accepted.connect(self._show_answer)

    def read_probable_cases(self) -> None:
        """Offers the project's list of notifications again, without the cases that were discarded."""
        project = self._document.project
        recipes = (data.recipe for data in project.data if data.recipe and data.recipe.file)
        recipe = next((each for each in recipes if each.count and not each.probable), None)
        if recipe is None:
            self.choose_counts()
        else:
            self._open_dialog(self._document, replace(recipe, probable=True)).accepted.connect(self._show_answer)

    def update_counts(self, name: str = "") -> None:
        """Updates every series that came from the same file as this one, or as the first."""
        old = file_of(self._document.project, name)
        if old is None:
            self.choose_counts()
        elif path := self._ask_for_file(self.tr("Choose the newer file"), old.parent):
            self._updates.update_from(path, old)

    def reread_counts(self, name: str) -> None:
        """Opens a series' file again as it was read, so that another place or column can be chosen."""
        if recipe := self._document.project.data_set(name).recipe:
            self._open_dialog(self._document, recipe).accepted.connect(self._show_answer)

    def open_region(self, region: str) -> None:
        """Begins a project with one region of the ranking. The ranking comes along, to go on to the next."""
        store = self._workspace.store
        if trends := store.partial(REGION_TRENDS) or store.fresh(REGION_TRENDS):
            read = partial(_read_region, self._document.project, trends, region)
            self._files.when_safe(partial(self._files.open_when_read, read, None))

    def _ask_for_file(self, title: str, folder: Path) -> Path | None:
        return dialogs.file_to_open(self._window, title, folder, dialogs.table_kinds())

    def _ask_for_counts(self) -> list[Path]:
        return dialogs.files_to_open(
            self._window, self.tr("Open counts"), preferences.last_folder(), dialogs.table_kinds()
        )

    def _import(self, document: Document, path: Path, joined: Sequence[Path] = ()) -> ImportDialog:
        preferences.remember_folder(path.absolute().parent)
        return self._open_dialog(document, Recipe(path.absolute(), joined=tuple(each.absolute() for each in joined)))

    def _open_dialog(self, document: Document, recipe: Recipe, pasted: str | None = None) -> ImportDialog:
        dialog = ImportDialog(self._window, document, self._workspace.pool, recipe, pasted)
        dialog.open()
        return dialog

    def _begin(self, open_dialog: Callable[[Document], ImportDialog], page: str) -> None:
        """The open project stays until the counts are accepted, so that cancelling costs nothing."""

        def ask() -> None:
            blank = Document(_BLANK, self)
            dialog = open_dialog(blank)
            dialog.accepted.connect(lambda: self._take_over(blank.project, page))
            dialog.destroyed.connect(blank.deleteLater)

        self._files.when_safe(ask)

    def _take_over(self, project: Project, page: str) -> None:
        self._document.open(project, None, is_saved=False)
        self._workspace.carry_out("show-page", page)

    def _attach(self, asked_for: Project, series: list[DataSet]) -> None:
        project = self._document.project
        if project.awaited == asked_for.awaited:
            self._document.edit(with_awaited(project, series), self.tr("attach the counts"))

    def _import_unsuited(self, path: Path, error: Exception) -> None:
        if isinstance(error, Cancelled):
            return
        text = self.tr(
            "This is not the file that the project was made for. {cause} Counts of another kind or period "
            "start a new analysis with this model; Undo brings the project back."
        )
        self._import(self._document, path).remark.show_text(text.format(cause=error_text(error)))

    def _show_answer(self) -> None:
        self._workspace.carry_out("show-counts", "")


def _read_region(project: Project, trends: RegionTrends, region: str, job: Job) -> Opened:
    from engine.situation.regions import region_project  # on the worker, with SciPy

    project = with_regions(project, populations=trends.populations)
    own = region_project(project, trends.file, trends.column, region, job.watch)
    own = replace(own, title=title_for(own.data[0], message_text, bundled_text))
    # The project of a subtotal ranks the regions of its own level.
    if trends.is_partial or all(place.name != region for place in trends.places):
        return Opened(own, Results(), ())
    return Opened(own, Results().including(REGION_TRENDS, trends, own), ())
