"""A copy of unsaved work, kept aside in case the program is killed. The user's own file is never touched."""

import secrets
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QDateTime, QLocale, QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from engine.files import write_atomically, writing
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.shell.files import Opened, read_project, write_project
from fracepi_gui.state import preferences
from fracepi_gui.state.jobs import Job
from fracepi_gui.widgets import dialogs
from fracepi_gui.wording.text import error_text

_DELAY_MS = 2000  # the most work that a kill can cost


class Recovery(QObject):
    """Each window has a copy of its own, and holds a lock on it. A copy whose lock is free was left behind."""

    remarked = Signal(str)

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window = window
        self._document = document = workspace.document
        self._pool = workspace.pool
        self._store = workspace.store
        self._copy = preferences.own_folder() / "recovery" / f"{secrets.token_hex(6)}.fracepi"
        self._lock = _lock_of(self._copy)
        self._written = False
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.keep_copy)
        document.changed.connect(self._schedule)
        document.modified_changed.connect(self._follow_saving)

    def keep_copy(self, inherited: Path | None = None) -> None:
        """On the thread that writes files, so that copies and removals stay in order."""
        project = self._document.project
        origin = self._document.path
        modified = self._document.modified
        results = self._store.results

        def work(_: Job) -> None:
            if not modified:
                _remove(self._copy)
                return
            with writing(self._copy):
                self._copy.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            write_atomically(self._copy.with_suffix(".origin"), str(origin or "").encode("utf-8", "replace"))
            write_project(project, results, self._copy)
            if inherited:
                _remove(inherited)

        if modified or self._written:
            self._written = modified
            self._pool.start(Job(work, lambda _: None, self._failed), writes=True)

    def close(self) -> None:
        """Once the pool has stopped, and the user has saved or given up the changes."""
        self._timer.stop()
        _remove(self._copy)
        self._lock.unlock()

    def offer(self, otherwise: Callable[[], object]) -> None:
        """The newest copy that was left behind. Any others wait for a later start."""
        for copy in _left_behind(self._copy.parent):
            when = QDateTime.fromSecsSinceEpoch(int(copy.stat().st_mtime))
            text = self.tr(
                "FracEpi was closed with changes that were not saved, last made on {when}. Cancel keeps them for later."
            )
            title = self.tr("Recover unsaved work")
            options = [self.tr("Recover them"), self.tr("Discard them")]
            answer = dialogs.choose(
                self._window, title, text.format(when=QLocale().toString(when, QLocale.FormatType.ShortFormat)), options
            )
            if answer == 0:
                self._pool.start(Job(partial(_read, copy), partial(self._adopt, copy), self._unreadable))
                return
            if answer is None:
                break
            _remove(copy)
        otherwise()

    def _adopt(self, copy: Path, found: tuple[Opened, Path | None]) -> None:
        opened, origin = found
        self._document.open(opened.project, origin, is_saved=False, results=opened.results)
        self.keep_copy(copy)

    def _unreadable(self, error: Exception) -> None:
        dialogs.tell(self._window, self.tr("The work was not recovered"), error_text(error))

    def _follow_saving(self) -> None:
        if self._document.modified:
            self._schedule()
        else:
            self.keep_copy()

    def _schedule(self) -> None:
        if not self._timer.isActive():  # not restarted, or steady work would put the copy off for ever
            self._timer.start()

    def _failed(self, error: Exception) -> None:
        self.remarked.emit(
            self.tr("No copy for recovery could be kept, so save often. {cause}").format(cause=error_text(error))
        )


def _lock_of(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # it is stale when its process is gone, however long it has been held
    return lock


def _left_behind(folder: Path) -> list[Path]:
    with suppress(OSError):
        copies = sorted(folder.glob("*.fracepi"), key=lambda copy: -copy.stat().st_mtime)
        return [copy for copy in copies if _lock_of(copy).tryLock(0)]
    return []


def _read(copy: Path, _: Job) -> tuple[Opened, Path | None]:
    origin = ""
    with suppress(OSError, ValueError):
        origin = copy.with_suffix(".origin").read_text("utf-8")
    return read_project(copy), Path(origin) if origin else None


def _remove(copy: Path) -> None:
    for path in (copy, copy.with_suffix(".origin")):
        with suppress(OSError):
            path.unlink()
