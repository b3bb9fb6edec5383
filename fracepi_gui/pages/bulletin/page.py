"""The Bulletin page: the report as it will be sent, page by page."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QLabel, QPushButton, QVBoxLayout

from engine.answers.warnings import severity_of
from engine.cancel import Cancelled
from engine.project.bulletin import with_bulletin
from engine.store.analyses import REGION_TRENDS, SITUATION
from engine.store.analysis import Analysis, Runner
from fracepi_gui.bulletin.choice import analyses_behind, sections_of
from fracepi_gui.pages.bulletin.choices import BulletinChoices
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.layout import card, column, discard, holder, row, scrolling
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.plurals import counted

_SHEET_WIDTH = 794
_SIDE_WIDTH = 300


class BulletinPage(Page):
    """Shows what will be sent, made of the results that the other pages show, and exports it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.sheets: list[QLabel] = []
        self.export = QPushButton(self.tr("Export as PDF…"))
        self.export.setMinimumHeight(34)
        set_role(self.export, "primary")
        self.export.clicked.connect(workspace.step("export-bulletin"))
        self.export_editable = QPushButton(self.tr("Export for Word or LibreOffice…"))
        self.export_editable.clicked.connect(workspace.step("export-bulletin", "docx"))
        self._previews = LatestOnlyQueue(workspace.pool)
        self._is_drawing = False
        self._failure: Exception | None = None
        self._list = QVBoxLayout()
        self._list.setSpacing(12)
        self.choices = BulletinChoices(workspace)
        side = card(scrolling(holder(column(self.export, self.export_editable, self.choices, stretch=self.choices))))
        side.setFixedWidth(_SIDE_WIDTH)
        self.pages = scrolling(holder(column(self._list)))
        self.pages.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.pages.setAccessibleName(self.tr("Preview"))
        self.body.setLayout(row(self.pages, side, stretch=self.pages, spacing=14))
        self.choices.comments.textChanged.connect(self._show_comments)
        self.document.replaced.connect(partial(self._show_sheets, ()))

    def lack(self) -> Lack | None:
        if self.project.model.equations.strip():
            return None
        return self.lack_of_counts(self.tr("Open counts or choose a model, and the bulletin is written for you."))

    def analyses(self) -> Wants:
        return dict.fromkeys(analyses_behind(self.project))

    def show_results(self) -> None:
        needed = self.analyses()
        lacks_regions = REGION_TRENDS in needed and self._is_unfinished(REGION_TRENDS)
        unfinished = [each for each in needed if each is not REGION_TRENDS and self._is_unfinished(each)]
        if not unfinished and self.has_changed("preview", self.project, self.store.results, lacks_regions):
            self._draw(lacks_regions)
        # While comments are typed the pages stay as they are, and do not flicker.
        self.pages.setEnabled(not unfinished)
        if unfinished or (self._is_drawing and not self.sheets):
            cancelled = next(filter(None, map(self.store.error, unfinished)), None)
            self.show_waiting(self.tr("Writing the bulletin…"), cancelled)
        elif self._failure:
            self.show_waiting("", self._failure)
        else:
            self._show_readiness(lacks_regions)

    def _is_unfinished(self, analysis: Analysis[Any]) -> bool:
        """One that has failed is finished: the bulletin then says why."""
        return self.store.is_running(analysis) or isinstance(self.store.error(analysis), Cancelled)

    def _show_readiness(self, lacks_regions: bool) -> None:
        situation = self.store.fresh(SITUATION)
        spoiling = [each for each in (situation.warnings if situation else ()) if severity_of(each) == "spoils"]
        self.show_warnings(spoiling)
        if lacks_regions and self.store.is_running(REGION_TRENDS):
            self.answer.show_text(self.tr("The first page is ready. The regions are being added…"))
        elif lacks_regions:
            self.answer.show_text(
                self.tr("The regions were cancelled. Exporting finishes them, unless you untick them.")
            )
        elif spoiling:
            self.answer.show_text(self.tr("Check this warning before you send the bulletin."))
        else:
            one = self.tr("The bulletin is ready to send, on {count} page.")
            several = self.tr("The bulletin is ready to send, on {count} pages.")
            self.answer.show_text(counted(len(self.sheets), one, several))

    def _show_comments(self) -> None:
        """They stand at the foot of the first page."""
        if self.sheets:
            self.pages.ensureVisible(0, self.sheets[0].geometry().bottom(), 0, 0)

    def _draw(self, lacks_regions: bool) -> None:
        """The regions can take a while, and the other pages do not wait for them."""
        runner = self.workspace.runner()
        if lacks_regions:
            others = tuple(section for section in sections_of(runner.project) if section != "regions")
            runner.project = with_bulletin(runner.project, sections=others)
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
        """The sheets that are there take the new pictures, so that the view stays where it was scrolled to."""
        while len(self.sheets) > len(images):
            discard(self.sheets.pop())
        while len(self.sheets) < len(images):
            self.sheets.append(QLabel())
            set_role(self.sheets[-1], "sheet")
            self._list.addWidget(self.sheets[-1], 0, Qt.AlignmentFlag.AlignHCenter)
        for sheet, image in zip(self.sheets, images, strict=True):
            image.setDevicePixelRatio(image.width() / _SHEET_WIDTH)
            sheet.setPixmap(QPixmap.fromImage(image))


def _preview(runner: Runner, width: int, job: Job) -> list[QImage]:
    from fracepi_gui.bulletin.contents import preview  # on the worker, with the solvers

    return preview(runner, job.watch, width)
