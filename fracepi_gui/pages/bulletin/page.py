"""The Bulletin page: the report as it will be sent, page by page."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QLabel, QPushButton, QVBoxLayout

from engine.store.analysis import Runner
from fracepi_gui.bulletin.choice import analyses_behind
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
        side = card(holder(column(self.export, self.export_editable, self.choices, stretch=self.choices)))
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
        return dict.fromkeys(analyses_behind(self.project))

    def show_results(self) -> None:
        is_waiting = any(map(self.store.is_running, self.analyses()))
        if not is_waiting and self.has_changed("preview", self.project, self.store.results):
            self._draw()
        # While comments are typed the pages stay as they are, and do not flicker.
        self.pages.setEnabled(not is_waiting)
        if is_waiting or (self._is_drawing and not self.sheets):
            self.answer.show_text(self.tr("Writing the bulletin…"))
            self.show_warnings(())
        elif self._failure:
            self.show_waiting("", self._failure)
        else:
            self.show_warnings(())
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
