"""The Bulletin page: the report as it will be sent, page by page."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QLabel, QPushButton, QVBoxLayout

from engine.store.analyses import CURVES, SCENARIO_BANDS, SCENARIOS, SITUATION, SUMMARY
from engine.store.analysis import Analysis, Runner
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column, discard, holder, row, scrolling
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.plurals import counted

_SHEET_WIDTH = 820
_SIDE_WIDTH = 260


class BulletinPage(Page):
    """Shows what will be sent, made of the results that the other pages show, and exports it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.sheets: list[QLabel] = []
        self.export = QPushButton(self.tr("Export as PDF…"))
        self.export.setMinimumHeight(34)
        set_role(self.export, "primary")
        self.export.clicked.connect(workspace.step("export-bulletin"))
        self._previews = LatestOnlyQueue(workspace.pool)
        self._is_drawing = False
        self._failure: Exception | None = None
        self._list = QVBoxLayout()
        self._list.setSpacing(12)
        about = self.tr(
            "Its numbers are those of the other pages. A fit, a comparison, a sweep or the regions join it once you "
            "have run them, and leave it when they are out of date."
        )
        side = holder(column(self.export, Paragraph(about, quiet=True)))
        side.setFixedWidth(_SIDE_WIDTH)
        self.pages = scrolling(holder(column(self._list)))
        self.pages.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.pages.setAccessibleName(self.tr("Preview"))
        self.body.setLayout(row(self.pages, side, stretch=self.pages, spacing=14))
        self.document.replaced.connect(partial(self._show_sheets, ()))

    def lack(self) -> Lack | None:
        if self.project.model.equations.strip():
            return None
        return self.lack_of_counts(self.tr("Open counts or choose a model, and the bulletin is written for you."))

    def analyses(self) -> Wants:
        return bulletin_needs(self.workspace)

    def show_results(self) -> None:
        is_waiting = any(map(self.store.is_running, self.analyses()))
        if not is_waiting and self.has_changed("preview", self.project, self.store.results):
            self._draw()
        self.pages.setEnabled(not (is_waiting or self._is_drawing))
        if is_waiting or self._is_drawing:
            self.answer.show_text(self.tr("Writing the bulletin…"))
            self.show_warnings(())
        elif self._failure:
            self.show_waiting("", self._failure)
        else:
            one = self.tr("The bulletin is ready to send, on {count} page.")
            self.answer.show_text(
                counted(len(self.sheets), one, self.tr("The bulletin is ready to send, on {count} pages."))
            )

    def _draw(self) -> None:
        runner = self.workspace.runner()
        work = partial(_preview, runner, round(_SHEET_WIDTH * self.devicePixelRatio()))
        self._is_drawing = True
        self._previews.submit(Job(work, self._drawn, self._failed, title=self.tr("Writing the bulletin…")))

    def _drawn(self, images: Sequence[QImage]) -> None:
        self._show_sheets(images)
        self._end(None)

    def _failed(self, error: Exception) -> None:
        self._show_sheets(())
        self._end(error)

    def _end(self, failure: Exception | None) -> None:
        self._is_drawing = False
        self._failure = failure
        self.refresh_if_shown()

    def _show_sheets(self, images: Sequence[QImage]) -> None:
        for sheet in self.sheets:
            discard(sheet)
        self.sheets = []
        for image in images:
            image.setDevicePixelRatio(image.width() / _SHEET_WIDTH)
            sheet = QLabel(pixmap=QPixmap.fromImage(image))
            set_role(sheet, "sheet")
            self._list.addWidget(sheet, 0, Qt.AlignmentFlag.AlignHCenter)
            self.sheets.append(sheet)


def bulletin_needs(workspace: Workspace) -> Wants:
    """The quick analyses that the bulletin always holds. Computed by the store, they serve the other pages too."""
    project = workspace.document.project
    needed: list[Analysis[Any]] = [SITUATION] if project.data else []
    if project.model.equations.strip():
        needed += [CURVES, SUMMARY]
    if project.scenarios:
        needed.append(SCENARIOS)
    if project.scenarios and project.outlook.bands and project.fit.targets:
        needed.append(SCENARIO_BANDS)
    return dict.fromkeys(needed)


def _preview(runner: Runner, width: int, job: Job) -> list[QImage]:
    from fracepi_gui.bulletin.contents import preview  # on the worker, with the solvers

    return preview(runner, job.watch, width)
