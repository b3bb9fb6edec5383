"""The main window: it builds the parts and places them."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QEvent, QSize, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QPaintEvent, QSyntaxHighlighter
from PySide6.QtWidgets import QMainWindow, QStackedWidget

import resources
from engine.store.analysis import Frontend
from fracepi_gui.export.exporter import Exporter
from fracepi_gui.export.headless import describe, write_png
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.shell.counts import CountsFiles
from fracepi_gui.shell.files import PROJECT_SUFFIX, ProjectFiles
from fracepi_gui.shell.header import Header
from fracepi_gui.shell.menus import Menus
from fracepi_gui.shell.page_stack import PageStack
from fracepi_gui.shell.recovery import Recovery
from fracepi_gui.shell.sidebar import Sidebar
from fracepi_gui.shell.status import StatusBar
from fracepi_gui.shell.steps import Steps
from fracepi_gui.shell.tab_order import move_focus
from fracepi_gui.shell.welcome import Welcome
from fracepi_gui.state import preferences
from fracepi_gui.state.document import Document
from fracepi_gui.state.fit_actions import FitActions
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.state.season import SeasonFollower
from fracepi_gui.state.store import ResultStore
from fracepi_gui.widgets.dialogs import dropped_files
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.layout import column, holder, row
from fracepi_gui.widgets.roomy import Roomy
from fracepi_gui.wording.bundled import example
from fracepi_gui.wording.language import current_language

_USUAL_SIZE = QSize(1366, 768)
_LEAST_ROOM = QSize(1200, 590)
_FRAME_HEIGHT = 60  # pixels that a desktop may add around a window


class MainWindow(QMainWindow):
    """Shows the welcome screen, or the sidebar and one page of the open project."""

    first_painted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._is_leaving = False
        self._is_painted = False
        self.pool = JobPool(self)
        self.document = Document(example(resources.FIRST_EXAMPLE), self)
        self.store = ResultStore(self.document, self.pool, _frontend())
        self.fits = FitActions(self.document, self.pool, self.store)
        self.exporter = Exporter(self, self.document, self.pool)
        season = SeasonFollower(self.document, self.store, self.fits)
        workspace = Workspace(self.document, self.pool, self.store, self.fits, season, self.exporter, self._carry_out)

        self.files = ProjectFiles(self, workspace)
        self.counts = CountsFiles(self, workspace, self.files)
        self.recovery = Recovery(self, workspace)
        self.pages = PageStack(workspace)
        self.steps = Steps(self, workspace, self.pages, self.counts)
        self.commands = Menus(self, workspace, self.pages, self.files, self.counts)
        self.sidebar = Sidebar()
        self.header = Header(workspace, [self.commands.undo, self.commands.redo, self.commands.save])
        self.welcome = Welcome(workspace, self.files, self.counts)
        self.status = StatusBar(self.pool)
        self._lay_out()
        self._connect()
        self._retitle()

    def _lay_out(self) -> None:
        page = column(self.header, self.pages, stretch=self.pages, spacing=0)
        self._project_screen = holder(row(self.sidebar, page, stretch=page, spacing=0))
        self._screens = QStackedWidget()
        self._screens.addWidget(self.welcome)
        self._screens.addWidget(self._project_screen)
        self.welcome.back.hide()  # the example behind the first screen is nothing to go back to
        self.setCentralWidget(Roomy(self._screens, _LEAST_ROOM))
        self.setMinimumSize(_LEAST_ROOM.boundedTo(self.screen().availableSize() * 0.8))
        self.setStatusBar(self.status)
        self.setAcceptDrops(True)
        self.resize(self.screen().availableSize().boundedTo(_USUAL_SIZE))

    def _connect(self) -> None:
        self.first_painted.connect(self.pool.release)
        self.sidebar.chosen.connect(self.show_page)
        self.sidebar.start_chosen.connect(self.show_welcome)
        self.commands.start_chosen.connect(self.show_welcome)
        self.pages.turned.connect(self._show_project)
        self.exporter.remarked.connect(self.status.say)
        self.recovery.remarked.connect(self.status.say)
        self.document.opened.connect(lambda: self.show_page(self.steps.opening_page()))
        self.document.changed.connect(self._retitle)
        self.document.modified_changed.connect(self._retitle)

    def show_page(self, key: str) -> Any:
        """Shows that page of the open project, and returns it."""
        return self.pages.turn_to(key)

    def show_welcome(self) -> None:
        """Shows the screen from which another project is begun. The open one stays behind it."""
        commit_typing(self)
        self._screens.setCurrentWidget(self.welcome)
        self._retitle()

    def show_as_remembered(self) -> None:
        """Opens the window where it last was, or filling a small screen."""
        is_remembered = self.restoreGeometry(preferences.recall_bytes("geometry"))
        is_cramped = self.screen().availableSize().height() < self.height() + _FRAME_HEIGHT
        if is_cramped and not is_remembered:
            self.showMaximized()
        else:
            self.show()

    def remember_layout(self) -> None:
        """Keeps the window's place for the next start."""
        preferences.remember("geometry", self.saveGeometry())

    def leave(self) -> None:
        """Closes the window without asking about unsaved changes."""
        self._is_leaving = True
        QTimer.singleShot(0, self, self.close)

    def _carry_out(self, action: str, subject: str) -> None:
        self.steps.carry_out(action, subject)

    def _show_project(self, key: str) -> None:
        self.sidebar.show_chosen(key)
        self._screens.setCurrentWidget(self._project_screen)
        self.welcome.back.show()
        self._retitle()

    def _retitle(self) -> None:
        document = self.document
        name = document.path.name if document.path else document.project.title or self.tr("Untitled")
        title = self.tr("{name}[*] – FracEpi").format(name=name.replace("[*]", "[*][*]"))
        self.setWindowTitle(title if self.pages.key else "FracEpi[*]")
        self.setWindowModified(document.modified)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return move_focus(self, forwards=forwards) or super().focusNextPrevChild(forwards)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._is_painted:  # the solvers' imports would hold the interpreter, and so the first picture, back
            self._is_painted = True
            QTimer.singleShot(0, self, self.first_painted.emit)

    def closeEvent(self, event: QCloseEvent) -> None:
        commit_typing(self)
        if self.document.modified and not self._is_leaving:
            event.ignore()
            self.files.when_safe(self.leave)
            return
        self.remember_layout()
        self.hide()  # a kernel that is being compiled cannot be interrupted, and need not be watched
        self.pool.close()
        self.recovery.close()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "status"):
            QTimer.singleShot(0, self, self._follow_theme)  # once every child has the new palette

    def _follow_theme(self) -> None:
        for highlighter in self.findChildren(QSyntaxHighlighter):
            highlighter.rehighlight()
        for part in (self.commands, self.sidebar, self.welcome):
            part.follow_theme()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := dropped_files(event.mimeData()):  # later, or the file manager would wait on our questions
            QTimer.singleShot(0, self, partial(self._take_files, paths))

    def _take_files(self, paths: list[Path]) -> None:
        """Several are the parts of one series, such as a file for each year."""
        if len(paths) == 1:
            self._take_file(paths[0])
        elif self.welcome.isVisible():
            self.counts.begin_project(paths[0], joined=paths[1:])
        else:
            self.counts.open_counts(paths[0], paths[1:])

    def _take_file(self, path: Path) -> None:
        """Outlines, and on the Regions page populations too, go to that page."""
        as_usual = partial(self.counts.open_any, path, afresh=self.welcome.isVisible())
        is_for_regions = self.pages.key == "regions" or path.suffix.casefold() == ".geojson"
        if is_for_regions and self.pages.isVisible() and path.suffix.casefold() != PROJECT_SUFFIX:
            self.show_page("regions").take_file(path, as_usual)
        else:
            as_usual()


def _frontend() -> Frontend:
    """Its functions name their language, since a batch sends them to other processes."""
    language = current_language()
    return Frontend(partial(describe, language=language), example, partial(write_png, language=language))
