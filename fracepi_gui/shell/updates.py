"""The weekly routine: a newer file of the project's counts, chosen or dropped."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QWidget

from engine.cancel import Cancelled, Watch
from engine.project.document import Project
from engine.project.surveying import watched_data
from engine.project.updating import Update
from engine.situation.adopting import follows_the_counts
from fracepi_gui.editors.data.update_dialog import UpdateDialog
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state import preferences
from fracepi_gui.state.jobs import Job, LatestOnlyQueue


def file_of(project: Project, name: str = "") -> Path | None:
    """The file that a series came from; without a name, that of the watched series or else the first."""
    files = {data.name: data.recipe.file for data in project.data if data.recipe and data.recipe.file}
    if not files:
        return None
    return files.get(name or watched_data(project).name) or next(iter(files.values()))


class WeeklyUpdates(QObject):
    """Reads a newer file by the project's own recipes, and shows what it changes before that is applied."""

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self._trials = LatestOnlyQueue(workspace.pool)

    def update_from(self, path: Path, old: Path) -> None:
        """Offers to update every series that came from the file `old`."""
        self._open(path, partial(_read, self._workspace.document.project, old, path))

    def update_or(self, path: Path, otherwise: Callable[[], None]) -> None:
        """Offers the update if the file carries the project's counts on, and does `otherwise` with any other file."""
        project = self._workspace.document.project
        old = file_of(project)
        if old is None:
            otherwise()
            return

        def decide(updates: list[Update]) -> None:
            if self._workspace.document.project.data != project.data:
                return
            if any(update.changes for update in updates) and not any(update.doubts for update in updates):
                self._open(path, lambda _: updates)
            else:
                otherwise()

        def failed(error: Exception) -> None:
            if not isinstance(error, Cancelled):
                otherwise()

        self._trials.submit(
            Job(lambda job: _read(project, old, path, job.watch), decide, failed, title=self.tr("Reading…"))
        )

    def _open(self, path: Path, read: Callable[[Watch], list[Update]]) -> None:
        preferences.remember_folder(path.absolute().parent)
        dialog = UpdateDialog(self._window, self._workspace.document, self._workspace.pool, path, read)
        dialog.accepted.connect(self._move_on, Qt.ConnectionType.QueuedConnection)
        dialog.open()

    def _move_on(self) -> None:
        """After an update, the user's own model is fitted again. The default one follows by itself."""
        project = self._workspace.document.project
        if project.fit.targets and not follows_the_counts(project):
            self._workspace.fits.start()
        self._workspace.carry_out("show-counts", "")


def _read(project: Project, old: Path, path: Path, watch: Watch) -> list[Update]:
    from engine.situation.issuing import weekly_updates  # on the worker, with SciPy

    names = [data.name for data in project.data if data.recipe and data.recipe.file == old]
    return weekly_updates(project, names, path.absolute(), watch)
